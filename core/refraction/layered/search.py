"""The model search: finds a site's layers by growing models on a sample of its lines and comparing them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...numerics import Floats
from ...progress import Progress
from ..physics.cover import Cover
from ..profile import Profile
from .graph import Graph
from .line_fit import LineFit
from .model_choice import has_systematic_misfit, reference_noise, residual_autocorrelation, scores
from .site_fit import SiteFit
from .starts import curve_starts, flat_model, flat_start, graded_start, split_start
from .unknowns import Layering

# Empirical values, unless a comment gives their origin.
FIRST_STEPS, MOST_STEPS = 3, 12
PATIENCE = 6  # steps in which a fit must be able to catch up with the best, at its present rate
LEAST_GAIN, CORRELATED_LEAST_GAIN = 0.01, 0.1  # in score per pick, for a fit to earn another step
HOPELESS_AUTOCORRELATION = 0.25  # a best fit with this much needs another model, not more steps
CLEAR_LEAD = 0.7  # ratio of scores
EXPECTED_TRIALS = 8
MOST_LAYERS = 4
START_SPEEDUP, SLIGHT_SPEEDUP, STRONG_SPEEDUP = 1.4, 1.15, 4.5  # across a graded layer
OTHER_EXPONENTS = (0.5, 0.25)
FAR_BEHIND = 1.0  # a lag in score per pick that no other exponent will make up
FAINT_AUTOCORRELATION, GRADUAL_AUTOCORRELATION = 0.01, 0.15
FEW_DIRECT_WAVES = 3.5  # geophone spacings
CLEAR_CONTRAST = 2.0  # a refractor this much faster than what lies on it is no mere gradient


class CandidateFits:
    """The competing fits of a site, of which only those that could still win are given more steps.

    `fits` holds the best fit found of each kind of model that was added.
    """

    def __init__(self, progress: Progress) -> None:
        self.fits: list[SiteFit] = []
        self._progress = progress
        self._finished: list[SiteFit] = []
        self._trials = 0.0

    def add(
        self, starts: Iterable[list[LineFit]], roughness: Floats | None = None, to_beat: SiteFit | None = None
    ) -> SiteFit:
        """Give each start a few steps, until one explains the picks or leaves `to_beat` far behind; keep the best."""
        trials = []
        for lines in starts:
            trial = SiteFit(lines, roughness)
            trial.iterate(FIRST_STEPS, self._next_part())
            trials.append(trial)
            if not has_systematic_misfit(trial):
                break
            if to_beat is not None and np.divide(*scores([trial, to_beat])) < CLEAR_LEAD:
                break
        self.fits.append(trials[int(scores(trials).argmin())])
        return self.fits[-1]

    def best(self, fewest: int, most: int, final: bool = False) -> SiteFit:
        """Return the best fit with a number of layers in a range, after stepping those that gain fast enough."""
        allowed = [fit for fit in self.fits if fewest <= fit.layering.layers <= most]
        while True:
            running = [fit for fit in allowed if not (fit.settled or fit.steps >= MOST_STEPS or fit in self._finished)]
            reference = reference_noise(allowed)
            before, autocorrelation = scores(allowed, reference), residual_autocorrelation(reference)
            best = allowed[int(before.argmin())]
            is_hopeless = residual_autocorrelation([line.noise for line in best.lines]) > HOPELESS_AUTOCORRELATION
            if not running or (is_hopeless and not final):
                return best
            part = self._next_part(0.25)
            for fit in part.each(running):
                fit.iterate(1, Progress(is_cancelled=part.is_cancelled))
            after = scores(allowed, reference)
            picks = sum(len(noise.sd) for noise in reference)
            least_gain = picks * (LEAST_GAIN + CORRELATED_LEAST_GAIN * autocorrelation)
            for fit, gain, lag in zip(allowed, before - after, after - after.min()):
                if fit in running and gain < max(lag / PATIENCE, least_gain):
                    self._finished.append(fit)

    def _next_part(self, trials: float = 1.0) -> Progress:
        """The number of trials is not known beforehand, so each takes a share of what is left."""
        self._trials += trials
        start, end = (1 - np.exp(-2 * count / EXPECTED_TRIALS) for count in (self._trials - trials, self._trials))
        return self._progress.part(start, end)


class ModelSearch:
    """Decides which kinds of model are worth trying. `fits` holds the best fit found of each."""

    def __init__(
        self, profiles: Sequence[Profile], anisotropy: float, exponent: float | None, progress: Progress
    ) -> None:
        """`exponent` fixes the top layer's law, 0 meaning uniform; None leaves it open."""
        self._candidates = CandidateFits(progress)
        self.fits = self._candidates.fits
        self._profiles, self._exponent = profiles, exponent
        self._uniform = Cover(anisotropy=anisotropy)
        self._graphs: dict[int, list[Graph]] = {}
        self._linear: SiteFit | None = None

    def run(self, fewest: int, most: int) -> SiteFit:
        """Return the best fit with a number of layers in the given range."""
        # Picks that are assigned to a layer cannot be traced in a model without it.
        assigned = max(int(profile.assigned.max()) for profile in self._profiles)
        parent = None
        # One layer more than was asked for is tried if the picks call for it, so that the uncertainty can say so.
        for layers in range(max(2, assigned), min(most + 1, MOST_LAYERS) + 1):
            parent = self._candidates.add(self._uniform_starts(layers, parent))
            self._vary_exponent()
            if self._exponent:
                self.fits.remove(parent)
                self._try_graded(parent)
            elif self._exponent is None and (layers == 2 or self._is_worth_grading(parent, fewest)):
                self._try_graded(parent)
            # A first glance may call for another layer, but only finished fits can rule one out.
            best_fits = (self._candidates.best(fewest, MOST_LAYERS, final) for final in (False, True))
            if layers >= fewest and not any(_is_worth_growing(fit, layers) for fit in best_fits):
                break
        self._vary_exponent()
        if fewest == 1 and not _has_clear_refractor(self._candidates.best(fewest, MOST_LAYERS)):
            self._try_without_refractor()
            self._vary_exponent()
        return self._candidates.best(fewest, most, final=True)

    def _is_worth_grading(self, fit: SiteFit, fewest: int) -> bool:
        """Whether no model explains the picks yet, and this is the best uniform one."""
        self._candidates.best(min(fewest, fit.layering.layers), MOST_LAYERS)
        alternatives = [other for other in self.fits if other.layering.layers >= fewest or other is fit]
        uniform = [other for other in alternatives if not other.layering.graded]
        unexplained = all(has_systematic_misfit(other, clearly=other is not fit) for other in alternatives)
        return unexplained and uniform[int(scores(uniform).argmin())] is fit

    def _uniform_starts(self, layers: int, parent: SiteFit | None) -> Iterator[list[LineFit]]:
        layering = Layering(layers, self._uniform)
        yield self._flat_lines(layering)
        # Under a gradient that explains the picks, the further layer is only an alternative, and one start will do.
        if parent is not None and all(
            has_systematic_misfit(fit, clearly=True)
            for fit in self.fits
            if fit.layering.graded and _speedup(fit) > SLIGHT_SPEEDUP
        ):
            for on_top in (True, False):
                yield [split_start(*pair, layering, on_top) for pair in zip(parent.lines, self._graphs_for(layers))]

    def _graded_starts(self, parent: SiteFit) -> Iterator[list[LineFit]]:
        cover, depth = replace(self._uniform, exponent=self._exponent or 1.0), _top_thickness(parent)
        if parent.layering.layers == 2 and has_systematic_misfit(parent, clearly=True):
            yield curve_starts(self._profiles, self._graphs_for(2), cover)
        layering = Layering(parent.layering.layers, cover.with_speedup(START_SPEEDUP, depth), depth)
        yield [graded_start(line, layering) for line in parent.lines]

    def _flat_lines(self, layering: Layering) -> list[LineFit]:
        flat = flat_model(self._profiles, layering.layers)
        return [flat_start(*pair, layering, flat) for pair in zip(self._profiles, self._graphs_for(layering.layers))]

    def _try_graded(self, parent: SiteFit) -> None:
        layers = parent.layering.layers
        graded = self._candidates.add(self._graded_starts(parent), to_beat=parent)
        if layers == 2 and parent.direct_reach < FEW_DIRECT_WAVES:
            # So few direct waves may also suit a much stronger gradient over deeper rock.
            strong = self._try_law(parent, self._exponent or 1.0, 3.0, 1.5 * _top_thickness(parent))
            graded = strong if self._candidates.best(layers, layers) is strong else graded
        if self._exponent or self._candidates.best(layers, layers) is not graded:
            return
        if _speedup(graded) < SLIGHT_SPEEDUP:
            # The gradient may have won only by its head start, so the uniform model gets the same.
            self.fits.remove(parent)
            self._candidates.add([[graded_start(line, parent.layering) for line in graded.lines]], graded.roughness)
        else:
            self._linear = graded

    def _vary_exponent(self) -> None:
        """Try the other laws on the latest linear one that won, unless a further layer has since left it far behind."""
        graded, self._linear = self._linear, None
        if graded is None:
            return
        score, reference = scores(self.fits), reference_noise(self.fits)
        lag = (score[self.fits.index(graded)] - score.min()) / sum(len(noise.sd) for noise in reference)
        if lag > FAR_BEHIND and residual_autocorrelation(reference) < FAINT_AUTOCORRELATION:
            return
        layers, depth = graded.layering.layers, _top_thickness(graded)
        for exponent in OTHER_EXPONENTS:
            graded = self._try_law(graded, exponent, _speedup(graded), depth)
            if self._candidates.best(layers, layers) is not graded:
                break

    def _try_law(self, parent: SiteFit, exponent: float, speedup: float, depth: float) -> SiteFit:
        """Try the parent's layers with a top one that is `speedup` times faster at a depth in m."""
        cover = replace(self._uniform, exponent=exponent).with_speedup(speedup, depth)
        layering = Layering(parent.layering.layers, cover, depth)
        if layering.layers == 1:
            return self._candidates.add([self._flat_lines(layering)])
        if layering.layers == 2 and speedup > STRONG_SPEEDUP:
            return self._candidates.add([curve_starts(self._profiles, self._graphs_for(2), cover)])
        return self._candidates.add([[graded_start(line, layering) for line in parent.lines]], parent.roughness)

    def _try_without_refractor(self) -> None:
        depth = max(float(profile.line.offset.max()) for profile in self._profiles) / 10
        uniform = self._candidates.add([self._flat_lines(Layering(1, self._uniform))])
        if self._exponent:
            self.fits.remove(uniform)
        if self._exponent != 0:
            graded = self._try_law(uniform, self._exponent or 1.0, 2.0, depth)
            if self._exponent is None and self._candidates.best(1, 1) is graded:
                self._linear = graded

    def _graphs_for(self, layers: int) -> list[Graph]:
        if layers not in self._graphs:
            self._graphs[layers] = [Graph(profile, layers) for profile in self._profiles]
        return self._graphs[layers]


def _is_worth_growing(best: SiteFit, layers: int) -> bool:
    if best.layering.layers == layers:
        # A gradient and one more layer can explain the same picks, so a graded winner always meets that alternative.
        return best.layering.graded or has_systematic_misfit(best)
    if residual_autocorrelation([line.noise for line in best.lines]) > GRADUAL_AUTOCORRELATION:
        # Ground that no layers explain has no right number of them, and the uncertainty needs the deeper models.
        return True
    # A strong gradient can beat three layers and still stand in for four.
    return best.layering.graded and (has_systematic_misfit(best, clearly=True) or _speedup(best) > STRONG_SPEEDUP)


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
