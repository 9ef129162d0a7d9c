"""Finds the layers of a site, by growing models on a sample of its lines and comparing them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...progress import Progress
from ..physics.cover import Cover
from ..profile import Profile
from .graph import Graph
from .line_fit import LineFit
from .race import Race
from .scoring import leaves_a_pattern, noise_yardstick, scores, streakiness
from .site_fit import SiteFit
from .starts import curve_starts, flat_model, flat_start, graded_start, split_start
from .unknowns import Layering

MOST_LAYERS = 4
START_SPEEDUP, SLIGHT_SPEEDUP, STRONG_SPEEDUP = 1.4, 1.15, 4.5  # across a graded layer
OTHER_EXPONENTS = (0.5, 0.25)
FAR_BEHIND = 1.0  # a lag in score per pick that no other exponent will make up
FAINT_STREAKS, GRADUAL_STREAKS = 0.01, 0.15
FEW_DIRECT_WAVES = 3.5  # geophone spacings
CLEAR_CONTRAST = 2.0  # a refractor this much faster than what lies on it is no mere gradient


class Search:
    """Decides which kinds of model are worth trying. `fits` holds the best fit found of each."""

    def __init__(
        self, profiles: Sequence[Profile], anisotropy: float, exponent: float | None, progress: Progress
    ) -> None:
        """`exponent` fixes the top layer's law, 0 meaning uniform; None leaves it open."""
        self._race = Race(progress)
        self.fits = self._race.fits
        self._profiles, self._exponent = profiles, exponent
        self._uniform = Cover(anisotropy=anisotropy)
        self._graphs: dict[int, list[Graph]] = {}
        self._linear: SiteFit | None = None

    def run(self, fewest: int, most: int) -> SiteFit:
        """Return the best fit with a number of layers in the given range."""
        # Picks that are assigned to a layer cannot be traced in a model without it.
        assigned = max(int(profile.line.picks.layer[profile.usable].max()) for profile in self._profiles)
        parent = None
        # One layer more than was asked for is tried if the picks call for it, so that the uncertainty can say so.
        for layers in range(max(2, assigned), min(most + 1, MOST_LAYERS) + 1):
            parent = self._race.enter(self._uniform_starts(layers, parent))
            self._vary_exponent()
            if self._exponent:
                self.fits.remove(parent)
                self._try_graded(parent)
            elif self._exponent is None and (layers == 2 or self._is_worth_grading(parent, fewest)):
                self._try_graded(parent)
            # A first glance may call for another layer, but only finished fits can rule one out.
            leaders = (self._race.leader(fewest, MOST_LAYERS, final) for final in (False, True))
            if layers >= fewest and not any(_is_worth_growing(leader, layers) for leader in leaders):
                break
        self._vary_exponent()
        if fewest == 1 and not _has_clear_refractor(self._race.leader(fewest, MOST_LAYERS)):
            self._try_without_refractor()
            self._vary_exponent()
        return self._race.leader(fewest, most, final=True)

    def _is_worth_grading(self, fit: SiteFit, fewest: int) -> bool:
        """Whether no model explains the picks yet, and this is the best uniform one."""
        self._race.leader(min(fewest, fit.layering.layers), MOST_LAYERS)
        rivals = [other for other in self.fits if other.layering.layers >= fewest or other is fit]
        uniform = [other for other in rivals if not other.layering.graded]
        unexplained = all(leaves_a_pattern(other, clearly=other is not fit) for other in rivals)
        return unexplained and uniform[int(scores(uniform).argmin())] is fit

    def _uniform_starts(self, layers: int, parent: SiteFit | None) -> Iterator[list[LineFit]]:
        layering = Layering(layers, self._uniform)
        yield self._flat_lines(layering)
        # Under a gradient that explains the picks, the further layer is only a rival, and one start will do.
        if parent is not None and all(
            leaves_a_pattern(fit, clearly=True)
            for fit in self.fits
            if fit.layering.graded and _speedup(fit) > SLIGHT_SPEEDUP
        ):
            for on_top in (True, False):
                yield [split_start(*pair, layering, on_top) for pair in zip(parent.lines, self._graphs_for(layers))]

    def _graded_starts(self, parent: SiteFit) -> Iterator[list[LineFit]]:
        cover, depth = replace(self._uniform, exponent=self._exponent or 1.0), _top_thickness(parent)
        if parent.layering.layers == 2 and leaves_a_pattern(parent, clearly=True):
            yield curve_starts(self._profiles, self._graphs_for(2), cover)
        layering = Layering(parent.layering.layers, cover.with_speedup(START_SPEEDUP, depth), depth)
        yield [graded_start(line, layering) for line in parent.lines]

    def _flat_lines(self, layering: Layering) -> list[LineFit]:
        flat = flat_model(self._profiles, layering.layers)
        return [flat_start(*pair, layering, flat) for pair in zip(self._profiles, self._graphs_for(layering.layers))]

    def _try_graded(self, parent: SiteFit) -> None:
        layers = parent.layering.layers
        graded = self._race.enter(self._graded_starts(parent), to_beat=parent)
        if layers == 2 and parent.direct_reach < FEW_DIRECT_WAVES:
            # So few direct waves may also suit a much stronger gradient over deeper rock.
            strong = self._try_law(parent, self._exponent or 1.0, 3.0, 1.5 * _top_thickness(parent))
            graded = strong if self._race.leader(layers, layers) is strong else graded
        if self._exponent or self._race.leader(layers, layers) is not graded:
            return
        if _speedup(graded) < SLIGHT_SPEEDUP:
            # The gradient may have won only by its head start, so the uniform model gets the same.
            self.fits.remove(parent)
            self._race.enter([[graded_start(line, parent.layering) for line in graded.lines]], graded.roughness)
        else:
            self._linear = graded

    def _vary_exponent(self) -> None:
        """Try the other laws on the latest linear one that won, unless a further layer has since left it far behind."""
        graded, self._linear = self._linear, None
        if graded is None:
            return
        score, yardstick = scores(self.fits), noise_yardstick(self.fits)
        lag = (score[self.fits.index(graded)] - score.min()) / sum(len(noise.sd) for noise in yardstick)
        if lag > FAR_BEHIND and streakiness(yardstick) < FAINT_STREAKS:
            return
        layers, depth = graded.layering.layers, _top_thickness(graded)
        for exponent in OTHER_EXPONENTS:
            graded = self._try_law(graded, exponent, _speedup(graded), depth)
            if self._race.leader(layers, layers) is not graded:
                break

    def _try_law(self, parent: SiteFit, exponent: float, speedup: float, depth: float) -> SiteFit:
        """Try the parent's layers with a top one that is `speedup` times faster at a depth in m."""
        cover = replace(self._uniform, exponent=exponent).with_speedup(speedup, depth)
        layering = Layering(parent.layering.layers, cover, depth)
        if layering.layers == 1:
            return self._race.enter([self._flat_lines(layering)])
        if layering.layers == 2 and speedup > STRONG_SPEEDUP:
            return self._race.enter([curve_starts(self._profiles, self._graphs_for(2), cover)])
        return self._race.enter([[graded_start(line, layering) for line in parent.lines]], parent.roughness)

    def _try_without_refractor(self) -> None:
        depth = max(float(profile.line.offset.max()) for profile in self._profiles) / 10
        uniform = self._race.enter([self._flat_lines(Layering(1, self._uniform))])
        if self._exponent:
            self.fits.remove(uniform)
        if self._exponent != 0:
            graded = self._try_law(uniform, self._exponent or 1.0, 2.0, depth)
            if self._exponent is None and self._race.leader(1, 1) is graded:
                self._linear = graded

    def _graphs_for(self, layers: int) -> list[Graph]:
        if layers not in self._graphs:
            self._graphs[layers] = [Graph(profile, layers) for profile in self._profiles]
        return self._graphs[layers]


def _is_worth_growing(best: SiteFit, layers: int) -> bool:
    if best.layering.layers == layers:
        # A gradient and one more layer can explain the same picks, so a graded winner always meets that rival.
        return best.layering.graded or leaves_a_pattern(best)
    if streakiness([line.noise for line in best.lines]) > GRADUAL_STREAKS:
        # Ground that no layers explain has no right number of them, and the uncertainty needs the deeper readings.
        return True
    # A strong gradient can beat three layers and still stand in for four.
    return best.layering.graded and (leaves_a_pattern(best, clearly=True) or _speedup(best) > STRONG_SPEEDUP)


def _has_clear_refractor(fit: SiteFit) -> bool:
    contrasts, shares = [], []
    for line in fit.lines:
        ground = line.unknowns.ground(line.values)
        above = ground.cover.speedup(ground.depth[1]) if fit.layering.layers == 2 else 1.0
        contrasts.append(np.median(ground.slowness[-2] / ground.slowness[-1] / above))
        shares.append(np.mean(line.rays.layer == fit.layering.layers - 1))
    return bool(np.median(contrasts) > CLEAR_CONTRAST and np.mean(shares) > 0.2)


def _top_thickness(fit: SiteFit) -> float:
    """The usual thickness of the top layer in m, or a depth that the rays reach if it has no base."""
    if fit.layering.layers == 1:
        return fit.layering.gradient_depth
    return float(np.median([line.unknowns.ground(line.values).depth[1].mean() for line in fit.lines]))


def _speedup(fit: SiteFit) -> float:
    """How much faster the top layer usually is at its base than at its top."""
    depth = _top_thickness(fit)
    return float(np.median([line.unknowns.cover(line.values).speedup(depth) for line in fit.lines]))
