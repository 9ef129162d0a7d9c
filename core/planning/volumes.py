"""Volumes of soil and rock in excavations, as mapped and in realisations of the bedrock surface."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from shapely.geometry import Polygon

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..numerics import Floats
from ..progress import SILENT, Progress
from ..translation import tr
from .cuts import Cut, Prisms, Slopes
from .rippability import Rippability
from .shapes import FARTHEST_SLOPE, Shape
from .tally import ROCK, SOIL, ExcavationMethod, Tally
from .terrain import PERCENTILES, ErrorField, Sampler, Terrain, mismatch_findings, raised

DEEPEST_LIKELY_CUT = 60.0  # m
SMALLEST_OVERLAP = 0.001  # of a cut's volume
NOTABLE_UNSEEN = 0.1  # of a cut's volume
MOST_NEIGHBOURS = 50  # earlier cuts that one cut may overlap; the work grows with the square
SHAPES_KEPT, MOST_HACHURES = 128, 64


@dataclass(frozen=True, eq=False)
class Quantities:
    """The m³ of each material in the `mapped` ground, and a row of `realised` ones for each.

    The materials are those of `ExcavationMethod`. What cannot be known is NaN.
    """

    mapped: Floats
    realised: Floats

    @property
    def ranges(self) -> Floats:
        """P10, P50 and P90 in m³, a row for each material. P10 is the low figure."""
        return np.percentile(self.realised, PERCENTILES, axis=1).T


@dataclass(frozen=True, eq=False)
class Total(Quantities):
    """The sum over all cuts, and the `net` one, in which what they share counts once; NaN if too many overlap.

    `unknown` and `shallower` are sums of those in `Excavation`.
    """

    net: Quantities
    overlaps: bool
    unknown: float
    shallower: float


@dataclass(frozen=True, eq=False)
class Excavation:
    """One cut's m³ as `mapped`, and their `ranges`, as in `Quantities`.

    `unknown` is the m³ dug where there is ground but no map of the rock, and `shallower` the m³ of rock if that is as
    much shallower as the method allows. `area` is the m² of floor and slopes, `outside` the share of that off the map,
    and `velocity` the mean in m/s of the rock dug. `hachures` run up the slopes, as (lines, 2, 2) in local m.
    """

    mapped: Floats
    ranges: Floats
    unknown: float
    shallower: float
    area: float
    outside: float
    velocity: float
    hachures: Floats
    findings: tuple[Finding, ...]


def pit_volumes(
    outline: Floats,
    level: float,
    *,
    ground: Sampler,
    rock: Sampler,
    sd: Sampler | None = None,
    slopes: tuple[float, float] = (0.0, 0.0),
    progress: Progress = SILENT,
) -> Excavation:
    """Return the volumes of a pit whose floor has the corners `outline` (n by 2) and lies at `level`, all in m.

    `ground`, `rock` and the rock's `sd` are functions of arrays x and y that return levels in m, or NaN. `slopes` are
    those in soil and in rock, in m across for each m up. The errors are those of a default `ErrorField`.
    """
    floor = Polygon(outline if len(outline) > 2 else None)
    if not (floor.is_valid and floor.area) or min(slopes) < 0:
        raise BedrockError(tr("A pit needs an outline that does not cross itself, and slopes that are not negative."))
    method = ExcavationMethod(Slopes(*slopes), ErrorField(), Rippability.published())
    (pit,), _, findings = excavate([Cut.footprint("1", floor, level)], Terrain(ground, rock, sd), method, progress)
    return replace(pit, findings=(*pit.findings, *findings))


def excavate(
    cuts: Sequence[Cut], terrain: Terrain, method: ExcavationMethod, progress: Progress = SILENT
) -> tuple[list[Excavation], Total, list[Finding]]:
    """Return each cut's volumes, the total of those on the map, and what concerns them all.

    A volume is the sum of area times thickness over vertical prisms, in the ground and without bulking. Its range comes
    from Monte Carlo realisations rock + sd Z of the surface, with Z a correlated Gaussian field. The ground is exact.
    For the net total, each cut counts only what lies below all the cuts before it.
    """
    shape_of = lru_cache(SHAPES_KEPT)(lambda index: Shape(cuts[index], terrain, method.slopes, progress))
    excavations, covers, overlapping, is_crowded = [], [], set(), False
    mapped, realised = np.zeros((2, method.materials)), np.zeros((2, method.materials, method.errors.count))
    boxes = np.zeros((len(cuts), 2, 2))
    for index in progress.each(range(len(cuts))):
        shape = shape_of(index)
        boxes[index] = shape.box
        near = np.flatnonzero(((boxes[:index, 0] < shape.box[1]) & (boxes[:index, 1] > shape.box[0])).all(axis=1))
        near = near[:0] if is_crowded else near
        floors = [cuts[other].floor for other in near]
        prisms, ray = shape.prisms(floors)
        tally, shared = Tally(prisms.take(prisms.mapped), ray[prisms.mapped], method), {}
        for other in near.tolist():
            progress.check()
            shared[other] = tally.dig_first(shape_of(other))
            if is_crowded := len(tally.earlier) > MOST_NEIGHBOURS:
                tally.earlier.clear()
                break
        part = progress.part(index / len(cuts), (index + 1) / len(cuts))
        excavation, own, own_realised = _measure(shape, prisms.take(~prisms.mapped), tally, method, part)
        excavations.append(excavation)
        if excavation.outside < 1:
            covers.append(float(np.median(tally.prisms.ground - tally.prisms.rock)))
            mapped += own
            realised += own_realised
        for other, volume in shared.items():
            smaller = min(each.mapped[SOIL] + each.mapped[ROCK] for each in (excavation, excavations[other]))
            if volume > SMALLEST_OVERLAP * smaller:
                overlapping |= {index, other}
    if not covers:
        text = tr(
            "Every excavation ({names}) lies outside the mapped area, where both the DEM and bedrock have values. "
            "Check the CRS of the layers, or extend the map."
        )
        raise BedrockError(text.format(names=name_some(cut.name for cut in cuts)))
    if is_crowded:
        mapped[1] = realised[1] = np.nan
    names = [cuts[index].name for index in sorted(overlapping)]
    findings = [*mismatch_findings(np.array(covers)), *_overlap_findings(names, mapped, is_crowded)]
    unknown, shallower = np.nansum([(each.unknown, each.shallower) for each in excavations], axis=0).tolist()
    net = Quantities(mapped[1], realised[1])
    return excavations, Total(mapped[0], realised[0], net, bool(names) or is_crowded, unknown, shallower), findings


def _measure(
    shape: Shape, blind: Prisms, tally: Tally, method: ExcavationMethod, progress: Progress
) -> tuple[Excavation, Floats, Floats]:
    """A cut's result, and its whole and net volumes as mapped and as realised. `blind` are its prisms off the map."""
    known = tally.prisms
    # Where the rock is not mapped, the slopes are those of soil.
    as_soil = replace(blind, rock=blind.level, crest=blind.level).thicknesses(method.slopes)[0][:, 0]
    dug = (known.distance == 0) | (tally.soil + tally.rock > 0)
    inside, outside = known.area[dug].sum(), blind.area[(blind.distance == 0) | (as_soil != 0)].sum()
    share = float(outside / (inside + outside)) if inside else 1.0
    mapped = tally.mapped() if share < 1 else np.full((2, method.materials), np.nan)
    findings = _cut_findings(shape.cut, tally, share, float(mapped[0, SOIL] + mapped[0, ROCK]))
    realised = np.full((*mapped.shape, method.errors.count), np.nan)
    if share < 1 and shape.terrain.sd is not None:
        sd, gaps = _deviations(shape.cut, shape.terrain.sd(*known.points[tally.sample].T))
        findings += gaps
        if not np.isnan(sd).any():
            realised = tally.realised(sd, progress)
    shallower, rock = math.nan, mapped[0, ROCK]
    if method.shallower and share < 1:
        rise = raised(known.ground, known.rock, method.shallower) - known.rock
        shallower = float(known.area @ known.thicknesses(method.slopes, rise[:, None])[1][:, 0])
    excavation = Excavation(
        mapped[0],
        Quantities(mapped[0], realised[0]).ranges,
        float(np.nansum(as_soil * blind.area)),
        shallower,
        float(inside + outside),
        share,
        float((tally.velocity * tally.rock) @ known.area / rock) if rock > 0 else math.nan,
        shape.hachures(tally.ray[dug], known.distance[dug], MOST_HACHURES),
        tuple(findings),
    )
    return excavation, mapped, realised


def _deviations(cut: Cut, sd: Floats) -> tuple[Floats, list[Finding]]:
    missing = np.isnan(sd)
    if not missing.any():
        return sd, []
    if missing.all():
        text = tr("The uncertainty raster misses {name}, so it and the total have no range. Give one that covers it.")
        return sd, [Finding("no_uncertainty", text.format(name=cut.name))]
    text = tr("The uncertainty raster misses part of {name}. Its largest value there, {sd:.2f} m, fills the gap.")
    return np.where(missing, np.nanmax(sd), sd), [Finding("sd_gap", text.format(name=cut.name, sd=np.nanmax(sd)))]


def _cut_findings(cut: Cut, tally: Tally, outside: float, volume: float) -> list[Finding]:
    if outside == 1:
        text = tr("The excavation {name} lies outside the mapped area, and has no volumes. Move it, or extend the map.")
        return [Finding("off_map", text.format(name=cut.name))]
    findings, known = [], tally.prisms
    if outside > 0:
        text = tr("{share:.1f} % of {name} lies outside the mapped area. Its soil and rock are those of the rest only.")
        findings.append(Finding("partly_off_map", text.format(name=cut.name, share=max(100 * outside, 0.1))))
    if volume <= 0:
        text = tr("The floor of {name} is at or above the ground, so there is nothing to dig. Check its level.")
        findings.append(Finding("nothing_to_dig", text.format(name=cut.name)))
    if (depth := float((known.ground - known.level).max())) > DEEPEST_LIKELY_CUT:
        text = tr(
            "The floor of {name} is up to {depth:.0f} m deep. Check that its level is an elevation like the DEM's."
        )
        findings.append(Finding("very_deep", text.format(name=cut.name, depth=depth)))
    if known.distance.max() > 0.99 * FARTHEST_SLOPE:
        text = tr("The slopes of {name} were followed for {reach:.0f} m, and may go on beyond. Choose steeper slopes.")
        findings.append(Finding("open_slope", text.format(name=cut.name, reach=FARTHEST_SLOPE)))
    unseen = known.area @ np.maximum(tally.rock - tally.lookups[1].seen, 0) if tally.lookups else 0
    if unseen > NOTABLE_UNSEEN * volume:
        text = tr(
            "{share:.0%} of {name} lies deeper than the rays went, and takes the deepest velocity that they measured. "
            "Rock there is likely to be harder."
        )
        findings.append(Finding("below_rays", text.format(name=cut.name, share=unseen / volume)))
    return findings


def _overlap_findings(names: Sequence[str], mapped: Floats, is_crowded: bool) -> list[Finding]:
    if is_crowded:
        text = tr(
            "An excavation overlaps more than {most} others, so there is no net total, and the plain one counts what "
            "they share more than once. Merge those that have one level, or measure alternatives in separate runs."
        )
        return [Finding("overlap", text.format(most=MOST_NEIGHBOURS))]
    text = tr(
        "The excavations {names} overlap. Each is measured from today's ground, so the plain total counts {twice:.1f} "
        "m³ more than once. Use the net total."
    )
    twice = (mapped[0] - mapped[1])[[SOIL, ROCK]].sum()
    return [Finding("overlap", text.format(names=name_some(names), twice=twice))] if names else []
