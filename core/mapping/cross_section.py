"""The mapped ground cut along any line, with the boreholes, geological units and faults on it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Callable

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from ..errors import BedrockError
from ..findings import Finding
from ..geology import Boreholes
from ..numerics import Floats
from ..strata import Log
from ..translation import tr

Sampler = Callable[[Floats, Floats], Floats]

MOST_SAMPLES = 200_000
BAND = 2  # standard deviations on either side of bedrock
NOTABLE_MISMATCH = 0.5  # m


@dataclass(frozen=True, eq=False)
class MappedGround:
    """What sections are cut from. Each sampler gives m at points in local m, and NaN in a gap.

    Two of `ground`, bedrock's `elevation` and its `depth` are needed. `interfaces` are depths by name. `cell` is the
    size of the finest cell. Boreholes are shown up to `borehole_reach` from a section.
    """

    cell: float
    ground: Sampler | None = None
    elevation: Sampler | None = None
    depth: Sampler | None = None
    sd: Sampler | None = None
    interfaces: Mapping[str, Sampler] = field(default_factory=dict)
    boreholes: Boreholes | None = None
    borehole_reach: float = 25.0
    units: Mapping[str, BaseGeometry] = field(default_factory=dict)
    faults: Sequence[tuple[str, BaseGeometry]] = ()

    def levels(self, x: Floats, y: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the levels of the ground and of bedrock, and by how much the maps contradict each other, in m."""
        ground, rock, depth = (_sample(one, x, y) for one in (self.ground, self.elevation, self.depth))
        if self.ground is None:
            ground = rock + depth
        if self.elevation is None:
            rock = ground - depth
        mismatch = np.fmax(rock - ground, np.abs(ground - depth - rock))
        return ground, np.where(rock > ground, ground, rock), mismatch


@dataclass(frozen=True)
class ProjectedBorehole:
    """A hole from the level `top` down to `bottom`, `offset` from the section (left positive), all in m."""

    name: str
    chainage: float
    offset: float
    top: float
    bottom: float
    reached: bool
    log: Log = ()

    @property
    def foot(self) -> float:
        """The level down to which it is drawn: the end of its log, or else `bottom`."""
        return min([self.bottom, *(self.top - one.base for one in self.log)])

    @property
    def label(self) -> str:
        """Its name, and where it really stands."""
        if abs(self.offset) < 0.5:
            return self.name
        text = tr("{name} ({offset:.0f} m left)") if self.offset > 0 else tr("{name} ({offset:.0f} m right)")
        return text.format(name=self.name, offset=abs(self.offset))


@dataclass(frozen=True, eq=False)
class CrossSection:
    """Levels in m at each `chainage`, NaN in gaps. `units` are (name, start, end); `faults` are (name, chainage)."""

    name: str
    chainage: Floats
    x: Floats
    y: Floats
    ground: Floats
    bedrock: Floats
    sd: Floats
    interfaces: dict[str, Floats]
    boreholes: tuple[ProjectedBorehole, ...]
    units: tuple[tuple[str, float, float], ...]
    faults: tuple[tuple[str, float], ...]
    findings: tuple[Finding, ...]

    @property
    def length(self) -> float:
        """Horizontal length in m."""
        return float(self.chainage[-1])

    @property
    def band(self) -> tuple[Floats, Floats]:
        """The lowest and highest level at which bedrock is likely to lie."""
        highest = self.bedrock + BAND * self.sd
        return self.bedrock - BAND * self.sd, np.where(highest > self.ground, self.ground, highest)

    def level_range(self, start: float = 0.0, end: float = math.inf) -> tuple[float, float] | None:
        """Return the lowest and highest level to draw between two chainages, or None if there is nothing."""
        within = (self.chainage >= start) & (self.chainage <= end)
        curves = [one[within] for one in (self.ground, self.bedrock, *self.band, *self.interfaces.values())]
        holes = [hole for hole in self.boreholes if start <= hole.chainage <= end]
        levels = np.concatenate([*curves, *([hole.top, hole.bottom] for hole in holes)])
        if not np.isfinite(levels).any():
            return None
        low, high = float(np.nanmin(levels)), float(np.nanmax(levels))
        # A log that goes far deeper runs off the bottom, rather than squeeze the section.
        return max(min([low, *(hole.foot for hole in holes)]), 2 * low - high), high


def cut_section(name: str, polyline: LineString, mapped: MappedGround) -> CrossSection:
    """Cut a section along a line in local m, sampled at every bend and twice a cell."""
    vertices = np.array(polyline.coords)
    bends = np.append(0, np.cumsum(np.hypot(*np.diff(vertices, axis=0).T)))
    count = math.ceil(2 * bends[-1] / mapped.cell) + 1
    if count > MOST_SAMPLES:
        text = tr("Section {name} is {length:.0f} m long, more than {most} raster cells. Check its CRS, or split it.")
        raise BedrockError(text.format(name=name, length=bends[-1], most=MOST_SAMPLES // 2))
    chainage = np.unique(np.concatenate([bends, np.linspace(0, bends[-1], count)]).round(6))
    x, y = np.interp(chainage, bends, vertices[:, 0]), np.interp(chainage, bends, vertices[:, 1])
    ground, rock, mismatch = mapped.levels(x, y)
    sd = _sample(mapped.sd, x, y)
    interfaces = {label: ground - sample(x, y) for label, sample in mapped.interfaces.items()}
    units = [(unit, *span) for unit, area in mapped.units.items() for span in _spans(vertices, bends, area)]
    faults = [
        (fault, (start + end) / 2) for fault, trace in mapped.faults for start, end in _spans(vertices, bends, trace)
    ]
    holes, findings = _project(name, polyline, mapped, chainage, ground)
    off_map = tr("Section {name}: bedrock is not mapped along {share} % of it.")
    off_dem = tr("Section {name}: there is no ground level along {share} % of it.")
    without_sd = tr("Section {name}: bedrock is drawn without its uncertainty along {share} % of it.")
    contradiction = tr(
        "Section {name}: the DEM and the bedrock rasters contradict each other along {share} % of it, and "
        "rock is drawn no higher than the ground. Give the DEM that the map was made with, in its unit."
    )
    for code, gaps, message in (
        ("section_off_map", np.isnan(rock), off_map),
        ("section_off_dem", np.isnan(ground), off_dem),
        ("section_without_sd", np.isnan(sd) & np.isfinite(rock), without_sd),
        ("section_mismatch", mismatch > NOTABLE_MISMATCH, contradiction),
    ):
        if gaps.any():
            findings.append(Finding(code, message.format(name=name, share=math.ceil(100 * gaps.mean()))))
    on_it = tuple(unit for unit in units if unit[2] > unit[1])
    return CrossSection(
        name, chainage, x, y, ground, rock, sd, interfaces, holes, on_it, tuple(faults), tuple(findings)
    )


def _sample(sampler: Sampler | None, x: Floats, y: Floats) -> Floats:
    return np.full(len(x), np.nan) if sampler is None else sampler(x, y)


def _spans(vertices: Floats, bends: Floats, shape: BaseGeometry) -> list[tuple[float, float]]:
    """The chainages between which a line is on a shape. Leg by leg, since a line may cross itself or double back."""
    spans: list[tuple[float, float]] = []
    for start, end in sorted(_leg_spans(vertices, bends, shape)):
        if spans and start <= spans[-1][1] + 1e-6:
            spans[-1] = spans[-1][0], max(end, spans[-1][1])
        else:
            spans.append((start, end))
    return spans


def _leg_spans(vertices: Floats, bends: Floats, shape: BaseGeometry) -> Iterator[tuple[float, float]]:
    low, high = np.reshape(shape.bounds, (2, 2))
    near = (np.maximum(vertices[:-1], vertices[1:]) >= low) & (np.minimum(vertices[:-1], vertices[1:]) <= high)
    for leg in np.flatnonzero(near.all(axis=1) & (np.diff(bends) > 0)):
        cut = LineString(vertices[leg : leg + 2]).intersection(shape)
        for piece in getattr(cut, "geoms", [cut]):
            if not piece.is_empty:
                along = bends[leg] + np.hypot(*(np.array(piece.coords) - vertices[leg]).T)
                yield float(along.min()), float(along.max())


def _project(
    name: str, polyline: LineString, mapped: MappedGround, chainage: Floats, ground: Floats
) -> tuple[tuple[ProjectedBorehole, ...], list[Finding]]:
    holes, shown, findings = mapped.boreholes, [], []
    if holes is None:
        return (), []
    for index, point in enumerate(map(Point, zip(holes.x, holes.y))):
        if polyline.distance(point) > mapped.borehole_reach:
            continue
        along = polyline.project(point)
        # A hole keeps the level of its own collar, so that its rock is at its true elevation.
        top = float(mapped.levels(holes.x[[index]], holes.y[[index]])[0][0])
        if math.isnan(top):
            top = float(np.interp(along, chainage, ground))
            message = (
                tr("Borehole {hole} has no ground level, and is left off section {name}. Give a DEM that covers it.")
                if math.isnan(top)
                else tr("Borehole {hole} has no ground level of its own, and hangs from that of section {name}.")
            )
            findings.append(Finding("borehole_level", message.format(hole=holes.name[index], name=name)))
            if math.isnan(top):
                continue
        behind, ahead = polyline.interpolate(max(along - 0.01, 0)), polyline.interpolate(along + 0.01)
        side = (ahead.x - behind.x) * (point.y - behind.y) - (ahead.y - behind.y) * (point.x - behind.x)
        offset, bottom = math.copysign(polyline.distance(point), side), top - float(holes.depth[index])
        reached, log = bool(holes.reached[index]), holes.logs[index] if holes.logs else ()
        shown.append(ProjectedBorehole(holes.name[index], along, offset, top, bottom, reached, log))
    return tuple(shown), findings
