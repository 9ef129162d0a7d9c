"""Which layer each first arrival ran in.

Straight lines fitted to a shot's times mistake relief for layers, so the branches are taken from rays traced through
a layered model of the site. Only the labels, the mispicks and the trigger delays are kept from it, never its depths.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import least_squares

from ...errors import BedrockError
from ...numerics import Booleans, Floats, Integers, finite_median, robust_sd
from ...progress import Progress
from ...section import Section
from ...survey import Line, Survey
from ...translation import tr
from ..layered.family import MOST_LAYERS
from ..layered.inversion import LayeredInversion
from ..layered.starts import flat_model
from ..noise import SOFT_LIMIT, USUAL_ERROR, robust_loss
from ..physics.plane_layers import intercept_times
from ..profile import FEWEST_PICKS_A_SHOT, Profile, shot_sides

# Empirical values, unless a comment gives their origin.
LEAST_ERROR = 2e-4  # s
LEAST_SPIKE, SPIKE_LIMIT = 3e-3, 6.0  # s, and standard deviations
LEAST_CONTRAST = 1.4  # a smaller change of slope is as likely to be a bend in the refractor above
FEWEST_PICKS = 5  # of a refractor
LEAST_GAIN = 20.0  # in chi-square, for one more layer


@dataclass(frozen=True, eq=False)
class Branches:
    """A line's picks, sorted by layer.

    Per pick: `layer` (1 = direct wave, 0 = none), `time` in s with the trigger delay taken off, and `used`, which is
    False for mispicks. Per shot: `trigger_delay` in s. `error` is a typical pick's, in s.
    """

    profile: Profile
    layer: Integers
    time: Floats
    used: Booleans
    trigger_delay: Floats
    error: float

    @property
    def line(self) -> Line:
        """The line that the picks belong to."""
        return self.profile.line

    def of(self, layer: int) -> Booleans:
        """Tell which picks are sound arrivals from a layer."""
        return self.used & (self.layer == layer)


class BranchLabels:
    """Labels a survey's picks once. A layer that a pick carries is kept.

    Anisotropy stretches the layers but leaves the times and branches of surface shots as they are, so only buried
    shots call for labelling again under another.
    """

    def __init__(
        self,
        profiles: Sequence[Profile],
        layers: int | None = None,
        cover_velocity: float | None = None,
        cover_exponent: float | None = None,
    ) -> None:
        self._labelled = max(int(each.assigned.max()) for each in profiles)
        if not max(self._labelled, 2) <= (layers or MOST_LAYERS) <= MOST_LAYERS:
            text = tr(
                "The number of layers must be from 2 to {most}, and no pick may belong to a deeper one. "
                "Check that setting and the picks' layer field."
            )
            raise BedrockError(text.format(most=MOST_LAYERS))
        self._profiles, self._layers = profiles, layers
        lines = [each.line for each in profiles if not (each.is_single_shot or _needs_no_rays(each, cover_velocity))]
        self._rays = LayeredInversion(Survey(tuple(lines)), layers, cover_exponent) if lines else None
        self._found: tuple[list[Branches], int] | None = None

    def at(self, anisotropy: float, progress: Progress) -> tuple[list[Branches], int]:
        """Return each profile's branches, and the site's number of layers."""
        if self._found is not None and not any(each.has_buried_shots for each in self._profiles):
            return self._found
        sections = () if self._rays is None else self._rays.solve(anisotropy, progress).sections
        traced = {section.line: section for section in sections}
        count = max(self._layers or 2, self._labelled, *(len(section.refractors) + 1 for section in sections))
        labels, count = _label_single_shots(self._profiles, list(sections), count, fixed=self._layers is not None)
        branches = [
            _from_rays(each, traced[each.line]) if each.line in traced else _as_given(each, labels.get(each, count))
            for each in self._profiles
        ]
        self._found = branches, count
        return self._found


def _needs_no_rays(profile: Profile, cover_velocity: float | None) -> bool:
    """True if every pick has its layer, or the line was shot from its ends only and shows no direct wave."""
    line = profile.line
    if profile.assigned.all():
        return True
    at = line.shot_chainage[np.unique(line.picks.shot[profile.usable])]
    if ((at > line.spacing) & (at < line.chainage[-1] - line.spacing)).any():
        return False
    sides = [picks for _, _, picks in shot_sides(line, profile.usable) if len(picks) >= 3]
    curves = [(line.offset[picks], line.picks.time[picks]) for picks in sides]
    if not curves:
        return False
    # Straight curves through the origin are direct waves, with no refractor in reach.
    intercepts = [abs(time.mean() - _slope(offset, time) * offset.mean()) / time.max() for offset, time in curves]
    if cover_velocity is None and max(intercepts) < 0.02:
        return False
    # Slopes, unlike times, do not depend on where the shots are said to be.
    far = np.mean([_slope(offset[len(offset) // 3 :], time[len(offset) // 3 :]) for offset, time in curves])
    steep = 1.5 * far if cover_velocity is None else (far + 1 / cover_velocity) / 2
    for offset, time in curves:
        near = _slope(offset[:3], time[:3])
        if near > steep and time[0] - near * offset[0] < 0.5 * time[2]:
            return False
    return cover_velocity is None or bool(far * cover_velocity < 0.9)


def _slope(offset: Floats, time: Floats) -> float:
    centred = offset - offset.mean()
    return float(centred @ time / max(centred @ centred, 1e-12))


def _from_rays(profile: Profile, section: Section) -> Branches:
    picks = profile.line.picks
    time = picks.time - section.trigger_delay[picks.shot]
    error = max(float(robust_sd(section.residuals)), LEAST_ERROR)
    layer = np.where(profile.usable & (picks.layer > 0), picks.layer, section.layer)
    return Branches(profile, layer, time, section.used, section.trigger_delay, error)


def _as_given(profile: Profile, others: Integers | int) -> Branches:
    """Keep the picks' own layers, give the rest those of `others`, and set lone spikes aside."""
    line, picks = profile.line, profile.line.picks
    layer = np.where(profile.usable, np.where(picks.layer > 0, picks.layer, others), 0)
    given = Branches(profile, layer, picks.time, profile.usable, np.zeros(len(line.shots.x)), USUAL_ERROR)
    kink, spike = np.full(len(layer), np.nan), np.zeros(len(layer))
    for number in range(1, layer.max() + 1):
        for _, _, side in shot_sides(line, given.of(number)):
            if len(side) >= 4:
                offset, time = line.offset[side], picks.time[side]
                trend = np.median(np.diff(time) / np.maximum(np.diff(offset), 1e-6))
                steps = np.diff(time - trend * offset)
                kink[side[1:-1]] = np.diff(steps)
                # A spike leaves the curve and comes back; a step in the ground does not.
                turns_back = steps[:-1] * steps[1:] < 0
                spike[side[1:-1]] = np.where(turns_back, np.minimum(np.abs(steps[:-1]), np.abs(steps[1:])), 0)
    if np.isnan(kink).all():
        return given
    # A second difference has 1 + 4 + 1 times a pick's variance.
    error = max(robust_sd(kink) / np.sqrt(6), LEAST_ERROR)
    wild = spike > max(SPIKE_LIMIT * error, LEAST_SPIKE)
    # What every shot shows at one geophone is in the ground.
    share = np.bincount(picks.geophone, wild) / np.maximum(np.bincount(picks.geophone, np.isfinite(kink)), 1)
    return replace(given, used=given.used & ~(wild & (share[picks.geophone] < 0.6)), error=error)


@dataclass(frozen=True, eq=False)
class ShotSegments:
    """The `velocity` in m/s of each straight segment, and per pick the `segment` it lies on, from 0."""

    velocity: Floats
    segment: Integers

    def layers(self, site_velocity: Floats) -> Integers:
        """Return each pick's layer. With fewer segments than the site has layers, each takes the likest velocity."""
        numbers, spare = [1], len(site_velocity) - len(self.velocity)
        for index, velocity in enumerate(self.velocity[1:], 2):
            candidates = np.arange(numbers[-1] + 1, index + max(spare, 0) + 1)
            unlike = np.abs(np.log(velocity / site_velocity[candidates - 1])) if spare > 0 else np.zeros(1)
            numbers.append(int(candidates[np.nan_to_num(unlike, nan=np.inf).argmin()]))
        return np.array(numbers)[self.segment]


def _label_single_shots(
    profiles: Sequence[Profile], traced: Sequence[Section], count: int, *, fixed: bool
) -> tuple[dict[Profile, Integers], int]:
    """Return the picks' layers for each profile that has one shot and lacks them, and the site's number of layers.

    No model of a whole section can be fitted to one shot, so its branches are straight segments.

    That stays at `count` if it is `fixed` or other lines were `traced`; their layers then lend their numbers.
    """
    most = count if fixed or traced else MOST_LAYERS
    unlabelled = [each for each in profiles if each.is_single_shot and not each.assigned.all()]
    found = {each: _split(each, most, exactly=fixed) for each in unlabelled}
    count = max([count, *(len(segments.velocity) for segments in found.values())])
    velocity = np.full(count, np.nan)
    for layer in range(1, count):
        known = [each.refractors[layer - 1].velocity for each in traced if len(each.refractors) >= layer]
        known += [one.velocity[[layer]] for one in found.values() if len(one.velocity) == count]
        velocity[layer] = finite_median(*known)
    return {each: segments.layers(velocity) for each, segments in found.items()}, count


def _split(profile: Profile, most: int, *, exactly: bool) -> ShotSegments:
    """Fit the times with up to `most` straight segments, as few as will do unless `exactly` that many are wanted."""
    fits = [fit for count in range(1, most + 1) if (fit := _fit_segments(profile, count))]
    error = max(min(robust_sd(residuals) for _, residuals in fits), USUAL_ERROR / 2)
    costs = [robust_loss(residuals, error).sum() + LEAST_GAIN * len(found.velocity) for found, residuals in fits]
    return fits[-1 if exactly else int(np.argmin(costs))][0]


def _fit_segments(profile: Profile, count: int) -> tuple[ShotSegments, Floats] | None:
    """The segments and the usable picks' residuals in s; None if they make no layers."""
    line, usable = profile.line, profile.usable
    offset, slant = line.offset, np.hypot(line.offset, line.shots.depth[line.picks.shot])
    side = np.sign(line.chainage[line.picks.geophone] - line.shot_chainage[line.picks.shot])
    if min((side[usable] > 0).sum(), (side[usable] < 0).sum()) < FEWEST_PICKS_A_SHOT:
        side = np.zeros(len(side))

    def branches(values: Floats) -> Floats:
        # In ms. The two sides of a split spread share their intercepts but not their slopes.
        slope, intercept, tilt = values[1:].reshape(3, -1, 1)
        return np.vstack([values[0] * slant, intercept + (slope + tilt * side) * offset])

    def misfit(values: Floats) -> Floats:
        return (1000 * line.picks.time - branches(values).min(axis=0))[usable]

    flat = flat_model([profile], count)
    intercepts = intercept_times(flat.thickness, flat.velocity)
    values = np.concatenate([1000 / flat.velocity, 1000 * intercepts, np.zeros(count - 1)])
    for loss in ("soft_l1", "cauchy"):
        values = least_squares(misfit, values, loss=loss, max_nfev=50).x
    times, slopes = branches(values), values[:count]
    segment = times.argmin(axis=0)
    if count > 1:
        # A first segment that merely continues the second is no direct wave.
        if not ((times[1] - times[0])[usable & (segment == 0)] > 1000 * SOFT_LIMIT * USUAL_ERROR).any():
            segment, slopes = np.maximum(segment, 1), np.append(np.inf, slopes[1:])
        picks = np.bincount(segment[usable], minlength=count)[1:]
        if slopes[-1] <= 0 or (picks < FEWEST_PICKS).any() or (slopes[:-1] < LEAST_CONTRAST * slopes[1:]).any():
            return None
    return ShotSegments(1000 / np.maximum(slopes, 1e-6), segment), misfit(values) / 1000
