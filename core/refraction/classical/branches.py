"""Which layer each first arrival ran in.

Straight lines fitted to a shot's times mistake relief for layers, so the branches are taken from rays traced through
a layered model of the site. Only the labels, the mispicks and the trigger delays are kept from it, never its depths.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import BedrockError
from ...numerics import Booleans, Floats, Integers
from ...progress import Progress
from ...section import Section
from ...survey import Line, Survey
from ...translation import tr
from ..layered.inversion import LayeredInversion
from ..layered.search import MOST_LAYERS
from ..noise import MAD_TO_SD, USUAL_ERROR
from ..profile import Profile
from .single_shots import label_single_shots

LEAST_ERROR = 2e-4  # s
LEAST_SPIKE, SPIKE_LIMIT = 3e-3, 6.0  # s, and standard deviations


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
        self._labelled = max(int(each.line.picks.layer[each.usable].max()) for each in profiles)
        if not max(self._labelled, 2) <= (layers or MOST_LAYERS) <= MOST_LAYERS:
            raise BedrockError(
                tr(
                    "The number of layers must be from 2 to {most}, and no pick may belong to a deeper one. "
                    "Check that setting and the picks' layer field."
                ).format(most=MOST_LAYERS)
            )
        self._profiles, self._layers = profiles, layers
        lines = [each.line for each in profiles if not (each.is_single_shot or _needs_no_rays(each, cover_velocity))]
        self._rays = LayeredInversion(Survey(tuple(lines)), layers, cover_exponent) if lines else None
        self._found: tuple[list[Branches], int] | None = None

    def at(self, anisotropy: float, progress: Progress) -> tuple[list[Branches], int]:
        """Return each profile's branches, and the site's number of layers."""
        if self._found is not None and (self._rays is None or not self._rays.has_buried_shots):
            return self._found
        sections = () if self._rays is None else self._rays.solve(anisotropy, progress).sections
        traced = {section.line: section for section in sections}
        count = max(self._layers or 2, self._labelled, *(len(section.refractors) + 1 for section in sections))
        labels, count = label_single_shots(self._profiles, list(sections), count, fixed=self._layers is not None)
        branches = [
            _from_rays(each, traced[each.line]) if each.line in traced else _as_given(each, labels.get(each, count))
            for each in self._profiles
        ]
        self._found = branches, count
        return self._found


def shot_sides(line: Line, chosen: Booleans) -> Iterator[tuple[int, int, Integers]]:
    """Yield each shot, a direction (1 = up the chainage, or -1), and the chosen picks that way, nearest first."""
    ahead = line.chainage[line.picks.geophone] - line.shot_chainage[line.picks.shot]
    heading = pick_directions(line)
    for shot in np.argsort(line.shot_chainage, kind="stable"):
        for direction in (1, -1):
            picks = np.flatnonzero(chosen & (line.picks.shot == shot) & (heading == direction))
            if len(picks):
                yield int(shot), direction, picks[np.argsort(np.abs(ahead[picks]), kind="stable")]


def pick_directions(line: Line) -> Integers:
    """Return 1 for each pick whose wave ran up the chainage, and -1 for the others."""
    start = line.shot_chainage[line.picks.shot]
    ahead = line.chainage[line.picks.geophone] - start
    # A geophone at the shot itself belongs to the longer side.
    return np.where(np.where(np.abs(ahead) < 0.05 * line.spacing, line.chainage[-1] / 2 - start, ahead) >= 0, 1, -1)


def _needs_no_rays(profile: Profile, cover_velocity: float | None) -> bool:
    """True if every pick has its layer, or the line was shot from its ends only and shows no direct wave."""
    line = profile.line
    if line.picks.layer[profile.usable].all():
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
    error = max(MAD_TO_SD * float(np.median(np.abs(section.residuals))), LEAST_ERROR)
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
                spike[side[1:-1]] = np.minimum(np.abs(steps[:-1]), np.abs(steps[1:])) * (steps[:-1] * steps[1:] < 0)
    if np.isnan(kink).all():
        return given
    error = max(MAD_TO_SD * float(np.nanmedian(np.abs(kink))) / np.sqrt(6), LEAST_ERROR)
    wild = spike > max(SPIKE_LIMIT * error, LEAST_SPIKE)
    # What every shot shows at one geophone is in the ground.
    share = np.bincount(picks.geophone, wild) / np.maximum(np.bincount(picks.geophone, np.isfinite(kink)), 1)
    return replace(given, used=given.used & ~(wild & (share[picks.geophone] < 0.6)), error=error)
