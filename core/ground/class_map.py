"""Vs30, Vs,eq, ground classes and resonance over a mapped bedrock surface."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import ndtri

from ..errors import BedrockError
from ..findings import Finding
from ..numerics import Floats
from ..progress import SILENT, Progress
from ..translation import tr
from .classes import CODE_DEPTH, ROCK_VELOCITY, ec8_class, ntc2018_class
from .profile import VelocityProfile
from .resonance import MODEL_ERROR, ResonanceTable

LETTERS = "ABCDE"  # a raster holds 1 to 5 for these, and 0 for no class
SURE = 0.9  # a class that is less probable than this is uncertain
HIGHEST_FREQUENCY = 50.0  # Hz; bare rock has no resonance, and gets this
MOST_NODES = 301
CELLS_PER_STEP = 4000
# A Fibonacci lattice covers the errors of depth and velocity evenly, and gives the same answer every time.
TRIALS, LATTICE_STEP = 55, 34
DEPTH_SCORES = ndtri((np.arange(TRIALS) + 0.5) / TRIALS)
VELOCITY_SCORES = DEPTH_SCORES[(np.arange(TRIALS) * LATTICE_STEP + TRIALS // 3) % TRIALS]


@dataclass(frozen=True, eq=False)
class ShearVelocities:
    """Shear velocities: of the cover, as `covers` measured at `positions` (n by 2, local m), and of the `rock` in m/s.

    One cover holds everywhere. `error` is the relative standard deviation of its velocity.
    """

    covers: Sequence[VelocityProfile]
    positions: Floats
    rock: float
    error: float


@dataclass(frozen=True, eq=False)
class ClassMap:
    """The class `code` of each cell's best estimate, its `probability`, and the most probable `other` class."""

    code: Floats
    probability: Floats
    other: Floats


@dataclass(frozen=True, eq=False)
class GroundMaps:
    """Cell values in m/s and Hz, NaN off the map. `frequency_error` is a relative standard deviation."""

    vs30: Floats
    vs_eq: Floats
    frequency: Floats
    frequency_error: Floats
    ntc2018: ClassMap
    ec8: ClassMap

    @property
    def uncertain(self) -> Floats:
        """0 where both classes are sure, 1 where that of NTC 2018 is not, 2 for Eurocode 8 and 3 for both."""
        uncertain = np.where(self.ntc2018.probability < SURE, 1, 0) + np.where(self.ec8.probability < SURE, 2, 0)
        return np.where(np.isnan(self.vs30), np.nan, uncertain)


def cover_of(profile: VelocityProfile) -> VelocityProfile | None:
    """Return the layers above a profile's own rock, since the map says where rock is; None if it is all rock."""
    rock = profile.rock_layer(ROCK_VELOCITY)
    return None if rock == 0 else VelocityProfile(profile.bases[:rock], profile.velocities[:rock])


def map_ground(
    x: Floats, y: Floats, depth: Floats, sd: Floats, ground: ShearVelocities, progress: Progress = SILENT
) -> GroundMaps:
    """Return the maps for cells at `x` and `y` with rock at `depth` and its standard deviation `sd`, all in m.

    Travel times and periods are interpolated between the covers by inverse squared distance. Probabilities are shares
    of trials with a Gaussian depth and a log-normal velocity, which are taken as independent.
    """
    cells = np.flatnonzero(np.isfinite(depth + sd))
    if not cells.size:
        raise BedrockError(tr("The depth and its uncertainty have no cell in common. Choose the rasters of one map."))
    nodes = np.unique(np.concatenate([[CODE_DEPTH], *(one.tops[one.tops < CODE_DEPTH] for one in ground.covers)]))
    nodes = nodes if len(nodes) <= MOST_NODES else np.linspace(0, CODE_DEPTH, MOST_NODES)
    times = np.array([cover.vertical_time(nodes) for cover in ground.covers])
    tables = [ResonanceTable(cover) for cover in ground.covers]
    maps = np.full((10, depth.size), np.nan, np.float32)
    for part in progress.each(np.array_split(cells, len(cells) // CELLS_PER_STEP + 1)):
        east, north, rock, error = (one.flat[part].astype(float) for one in (x, y, depth, sd))
        rock = np.maximum(rock, 0)
        weights = 1 / (1e-6 + (east - ground.positions[:, :1]) ** 2 + (north - ground.positions[:, 1:]) ** 2)
        weights /= weights.sum(axis=0)
        spans = np.array([rock, np.maximum(rock - error, rock / 4), rock + error])
        periods = np.array([1 / table.frequency(spans) for table in tables])
        period, shortest, longest = (weights[:, None] * periods).sum(axis=0)
        # Where the profiles disagree, so much less is known between them.
        logs = np.log([np.interp(np.maximum(rock, 1), nodes, row) for row in times])
        spread = np.sqrt(ground.error**2 + (weights * (logs - (weights * logs).sum(axis=0)) ** 2).sum(axis=0))
        # The first trial is the best estimate itself.
        depths = np.maximum(rock[:, None] + error[:, None] * np.append(0, DEPTH_SCORES), 0)
        factors = np.exp(spread[:, None] * np.append(0, VELOCITY_SCORES))
        vs30, vs_eq, seismic_rock = _averages(nodes, weights.T @ times, depths, factors, ground.rock)
        maps[:, part] = (
            vs30[:, 0],
            vs_eq[:, 0],
            np.minimum(1 / period, HIGHEST_FREQUENCY),
            np.sqrt(spread**2 + (np.log(longest / shortest) / 2) ** 2 + MODEL_ERROR**2),
            *_class_probabilities(ntc2018_class(vs_eq, seismic_rock)),
            *_class_probabilities(ec8_class(vs30, vs_eq, seismic_rock)),
        )
    grids = maps.reshape(-1, *depth.shape)
    return GroundMaps(grids[0], grids[1], grids[2], grids[3], ClassMap(*grids[4:7]), ClassMap(*grids[7:]))


def map_findings(maps: GroundMaps, depth: Floats, ground: ShearVelocities) -> list[Finding]:
    """Return what limits the maps."""
    mapped = np.isfinite(maps.vs30)
    known = max(cover.bottom for cover in ground.covers)
    findings = []
    if share := np.mean(maps.uncertain[mapped] > 0):
        text = tr(
            "The ground class is uncertain in {share:.1%} of the map. There, consider both classes, or measure Vs."
        )
        findings.append(Finding("class_uncertain", text.format(share=share)))
    if share := np.mean(maps.ntc2018.code[mapped] == 0):
        text = tr("In {share:.1%} of the map Vs,eq is below 100 m/s, and NTC 2018 requires a site-response analysis.")
        findings.append(Finding("no_class", text.format(share=share)))
    if share := np.mean(np.minimum(depth[mapped], CODE_DEPTH) > known):
        text = tr(
            "In {share:.1%} of the map the profiles' cover, known to {depth:g} m, reaches neither 30 m nor rock. "
            "Its last layer was continued."
        )
        findings.append(Finding("profile_too_short", text.format(share=share, depth=known)))
    if ground.rock < ROCK_VELOCITY:
        text = tr("The rock is slower than 800 m/s, so it is not the codes' bedrock, and Vs,eq is Vs30.")
        findings.append(Finding("soft_rock", text))
    return findings


def _averages(nodes: Floats, times: Floats, depth: Floats, factor: Floats, rock: float) -> tuple[Floats, ...]:
    """Vs30, Vs,eq and the depth of the codes' bedrock, by cell and trial. `times` are by cell and node."""
    slowness = np.diff(times, axis=1) / np.diff(nodes)

    def time_to(level: Floats) -> Floats:
        layer = np.clip(np.searchsorted(nodes, level) - 1, 0, len(nodes) - 2)
        above = np.take_along_axis(times, layer, 1)
        return (above + np.take_along_axis(slowness, layer, 1) * (level - nodes[layer])) / factor

    cover = np.minimum(depth, CODE_DEPTH)
    vs30 = CODE_DEPTH / (time_to(cover) + (CODE_DEPTH - cover) / rock)
    if rock < ROCK_VELOCITY:
        return vs30, vs30, np.full(depth.shape, np.inf)
    # Cover that itself reaches 800 m/s for good is bedrock to the codes.
    soft = slowness > (1 + 1e-9) / ROCK_VELOCITY
    hard_from = np.where(soft[:, -1], np.inf, np.where(soft, nodes[1:], 0).max(axis=1))
    depth = np.minimum(depth, hard_from[:, None])
    cover = np.clip(depth, 1e-9, CODE_DEPTH)
    return vs30, np.where(depth > 0, cover / time_to(cover), rock), depth


def _class_probabilities(letters: Any) -> tuple[Floats, Floats, Floats]:
    """The first trial's code, the share of the others that agree, and the next likeliest (NaN if it has none)."""
    codes = np.maximum(np.ascontiguousarray(letters, "U1").view(np.int32) - ord(LETTERS[0]) + 1, 0)
    shares = np.column_stack([(codes[:, 1:] == code).mean(axis=1) for code in range(len(LETTERS) + 1)])
    own = np.arange(len(codes)), codes[:, 0]
    probability = shares[own]
    shares[own] = 0
    return codes[:, 0], probability, np.where(probability < 1, shares.argmax(axis=1), np.nan)
