"""Volumes of soil and rock in excavations, as mapped and in realisations of the bedrock surface."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..numerics import Floats
from ..progress import SILENT, Progress
from ..translation import tr
from .cuts import FARTHEST_SLOPE, Cut, Prisms, Slopes, lay_prisms, slope_reach
from .rippability import Rippability
from .terrain import ErrorField, Sampler, Terrain, mismatch_findings

FINE_PRISMS, COARSE_PRISMS, PRISMS_PER_STEP = 40_000, 2000, 256
DEEPEST_LIKELY_CUT = 60.0  # m
SMALLEST_OVERLAP = 0.001  # of the smaller outline
SOIL, ROCK, FIRST_CLASS = 0, 1, 2


@dataclass(frozen=True)
class ExcavationMethod:
    """How to dig and how to count. Rock is split into `classes` if its `velocity` in m/s is given."""

    slopes: Slopes
    errors: ErrorField
    classes: Rippability
    velocity: Sampler | None = None


@dataclass(frozen=True, eq=False)
class Quantities:
    """The m³ of soil, of rock and of each class of rock in the `mapped` surface, and a row of `realised` ones for each.

    What cannot be known is NaN. `unknown` is the m³ dug where there is ground but no map of the rock.
    """

    mapped: Floats
    realised: Floats
    unknown: float

    @property
    def ranges(self) -> Floats:
        """P10, P50 and P90 in m³, a row for each material. P10 is the low figure."""
        return np.percentile(self.realised, (10, 50, 90), axis=1).T


@dataclass(frozen=True, eq=False)
class Excavation:
    """One cut's m³ as `mapped`, their `ranges` and the `unknown` part, as in `Quantities`.

    `area` is the m² of floor and slopes, `outside` the share of that off the map, `outline` what holds them, and
    `velocity` the mean in m/s of the rock dug.
    """

    mapped: Floats
    ranges: Floats
    unknown: float
    area: float
    outside: float
    velocity: float
    outline: BaseGeometry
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
) -> tuple[list[Excavation], Quantities, list[Finding]]:
    """Return each cut's volumes, the total of those on the map, and what concerns them all.

    A volume is the sum of area times thickness over vertical prisms, in the ground and without bulking. Its range comes
    from Monte Carlo realisations rock + sd Z of the surface, with Z a correlated Gaussian field. The ground is exact.
    """
    excavations, covers = [], []
    total: Quantities | None = None
    for index, cut in enumerate(progress.each(cuts)):
        part = progress.part(index / len(cuts), (index + 1) / len(cuts))
        excavation, own, thickness_of_cover = _excavate(cut, terrain, method, part)
        excavations.append(excavation)
        if excavation.outside < 1:
            covers.append(thickness_of_cover)
            total = own if total is None else Quantities(total.mapped + own.mapped, total.realised + own.realised, 0)
    if total is None:
        text = tr(
            "Every excavation ({names}) lies outside the mapped area, where both the DEM and bedrock have values. "
            "Check the CRS of the layers, or extend the map."
        )
        raise BedrockError(text.format(names=name_some(cut.name for cut in cuts)))
    findings = [*mismatch_findings(np.array(covers)), *_overlaps(cuts, excavations, progress)]
    return excavations, replace(total, unknown=sum(each.unknown for each in excavations)), findings


def _excavate(
    cut: Cut, terrain: Terrain, method: ExcavationMethod, progress: Progress
) -> tuple[Excavation, Quantities, float]:
    reach = slope_reach(cut, terrain, method.slopes, progress)
    prisms = lay_prisms(cut, terrain, method.slopes, reach, FINE_PRISMS, progress, resolve=True)
    known, blind = prisms.take(prisms.mapped), prisms.take(~prisms.mapped)
    soil, rock = (each[:, 0] for each in known.thicknesses(method.slopes))
    velocity = _velocity(known, method)
    mapped = _add_up(known.area, soil[:, None], rock[:, None], velocity, method)[:, 0]
    # Where the rock is not mapped, the slopes are those of soil.
    as_soil = replace(blind, rock=blind.level, crest=blind.level).thicknesses(method.slopes)[0][:, 0]
    dug = (known.distance == 0) | (soil + rock > 0)
    inside, outside = known.area[dug].sum(), blind.area[(blind.distance == 0) | (as_soil != 0)].sum()
    share = float(outside / (inside + outside)) if inside else 1.0
    realised = np.full((len(mapped), method.errors.count), np.nan)
    findings = _cut_findings(cut, known, share, reach, float(mapped[SOIL] + mapped[ROCK]))
    if share == 1:
        mapped[:] = np.nan
    elif terrain.sd is not None:
        coarse = lay_prisms(cut, terrain, method.slopes, reach, COARSE_PRISMS, progress)
        # A sliver of map may slip between the coarse prisms.
        coarse = coarse.take(coarse.mapped)
        if len(known.area) <= 4 * COARSE_PRISMS or not len(coarse.area):
            coarse = known
        sd, gaps = _deviations(cut, terrain.sd(*coarse.points.T))
        findings += gaps
        if not np.isnan(sd).any():
            realised = _realise(coarse, sd, mapped, method, progress.part(0.3, 1))
    own = Quantities(mapped, realised, float(np.nansum(as_soil * blind.area)))
    mean_velocity = float((velocity * rock) @ known.area / mapped[ROCK]) if mapped[ROCK] > 0 else math.nan
    outline = cut.widened(float(known.distance[dug].max(initial=0)))
    area = float(inside + outside)
    excavation = Excavation(mapped, own.ranges, own.unknown, area, share, mean_velocity, outline, tuple(findings))
    return excavation, own, float(np.median(known.ground - known.rock)) if inside else math.nan


def _velocity(prisms: Prisms, method: ExcavationMethod) -> Floats:
    return np.full(len(prisms.area), np.nan) if method.velocity is None else method.velocity(*prisms.points.T)


def _add_up(area: Floats, soil: Floats, rock: Floats, velocity: Floats, method: ExcavationMethod) -> Floats:
    """The m³ of each material (rows) in each realisation."""
    member = method.classes.classify(velocity) == np.arange(len(method.classes.names))[:, None]
    area = area.astype(rock.dtype)
    volumes = np.vstack([area @ soil, area @ rock, (member * area) @ rock]).astype(float)
    if method.velocity is None:
        volumes[FIRST_CLASS:] = np.nan
    return volumes


def _realise(prisms: Prisms, sd: Floats, mapped: Floats, method: ExcavationMethod, progress: Progress) -> Floats:
    velocity = _velocity(prisms, method)
    realised = np.zeros((len(mapped), method.errors.count))
    for chosen in progress.each(np.array_split(np.arange(len(sd)), math.ceil(len(sd) / PRISMS_PER_STEP))):
        some = prisms.take(chosen)
        rise = method.errors.at(some.points) * sd[chosen, None].astype(np.float32)
        soil, rock = some.thicknesses(method.slopes, rise)
        realised += _add_up(some.area, soil, rock, velocity[chosen], method)
    # Take out what the fewer prisms cost in accuracy, in such a way that no rock stays no rock.
    soil, rock = prisms.thicknesses(method.slopes)
    rough = _add_up(prisms.area, soil, rock, velocity, method)
    return realised + (mapped[:, None] - rough) * np.where(realised < rough, realised / np.maximum(rough, 1e-12), 1)


def _deviations(cut: Cut, sd: Floats) -> tuple[Floats, list[Finding]]:
    missing = np.isnan(sd)
    if not missing.any():
        return sd, []
    if missing.all():
        text = tr("The uncertainty raster misses {name}, so it and the total have no range. Give one that covers it.")
        return sd, [Finding("no_uncertainty", text.format(name=cut.name))]
    text = tr("The uncertainty raster misses part of {name}. Its largest value there, {sd:.2f} m, fills the gap.")
    return np.where(missing, np.nanmax(sd), sd), [Finding("sd_gap", text.format(name=cut.name, sd=np.nanmax(sd)))]


def _cut_findings(cut: Cut, known: Prisms, outside: float, reach: float, volume: float) -> list[Finding]:
    if outside == 1:
        text = tr("The excavation {name} lies outside the mapped area, and has no volumes. Move it, or extend the map.")
        return [Finding("off_map", text.format(name=cut.name))]
    findings = []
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
    if reach >= FARTHEST_SLOPE:
        text = tr("The slopes of {name} were followed for {reach:.0f} m, and may go on beyond. Choose steeper slopes.")
        findings.append(Finding("open_slope", text.format(name=cut.name, reach=reach)))
    return findings


def _overlaps(cuts: Sequence[Cut], excavations: Sequence[Excavation], progress: Progress) -> list[Finding]:
    outlines = [each.outline for each in excavations]
    boxes, overlapping = np.array([outline.bounds for outline in outlines]), set()
    for index, outline in enumerate(outlines):
        progress.check()
        near = (boxes[:index, :2] < boxes[index, 2:]).all(axis=1) & (boxes[:index, 2:] > boxes[index, :2]).all(axis=1)
        for other in np.flatnonzero(near).tolist():
            if outline.intersection(outlines[other]).area > SMALLEST_OVERLAP * min(outline.area, outlines[other].area):
                overlapping |= {index, other}
    if not overlapping:
        return []
    text = tr(
        "The excavations {names} overlap, or their slopes may. Each is measured from today's ground, so the total "
        "counts what they share more than once."
    )
    return [Finding("overlap", text.format(names=name_some(cuts[index].name for index in sorted(overlapping))))]
