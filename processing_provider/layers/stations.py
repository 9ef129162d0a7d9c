"""The one reader of the stations layer, which the refraction methods write and the other algorithms build on."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsProcessingParameterFeatureSource

from ...core import BedrockError, Finding
from ...core.extent import central, check_site, refuse_strays
from ...core.findings import name_some
from ...core.numerics import Floats
from ...core.translation import tr
from ...core.units import POSSIBLE_VELOCITY
from ..framework.algorithm import BedrockAlgorithm
from ..framework.frame import Frame
from ..framework.parameters import POINTS, add_field_parameter
from ..framework.run import Run
from ..framework.tables import MOST_STATIONS, Table, features_up_to
from .boreholes import DEEPEST

if TYPE_CHECKING:
    from ...core.mapping import Stations
    from ...core.mapping.anomalies import RockLine
    from ...core.mapping.stations import Interface

HIGHEST_LEVEL = 9000.0  # m above or below the sea; no land lies beyond


class StationField(NamedTuple):
    """The `role` of a field's heading, and the parameter that may name the field instead.

    A number beyond the limits is a code for "no value", or is in another unit.
    """

    role: str
    parameter: str = ""
    least: float = 0.0
    most: float = DEEPEST


LINE = StationField("line", "LINE_FIELD")
GEOPHONE = StationField("geophone")
CHAINAGE = StationField("station.chainage", "CHAINAGE_FIELD", -math.inf, math.inf)
DEPTH = StationField("depth", "DEPTH_FIELD")
DEPTH_SD = StationField("station.depth_sd", "DEPTH_SD_FIELD")
SHARED_SD = StationField("shared_sd")
CALIBRATED = StationField("calibrated", most=1.0)
MIN_DEPTH = StationField("station.min_depth", "MIN_DEPTH_FIELD")
# Not the usual synonyms of height: in a stations layer, elevation is that of the rock.
GROUND = StationField("station.ground", "GROUND_FIELD", -HIGHEST_LEVEL, HIGHEST_LEVEL)
ELEVATION = StationField("elevation", "", -HIGHEST_LEVEL, HIGHEST_LEVEL)
VELOCITY = StationField("rock.velocity", "VELOCITY_FIELD", *POSSIBLE_VELOCITY)
SHEAR_VELOCITY = VELOCITY._replace(role="layer.velocity")  # for which a field named vp will not do


def add_stations_parameter(algorithm: BedrockAlgorithm, help_text: str, optional: bool = False) -> None:
    """Declare STATIONS."""
    source = QgsProcessingParameterFeatureSource("STATIONS", tr("Stations"), [POINTS], optional=optional)
    algorithm.add(source, help_text)


def add_station_fields(algorithm: BedrockAlgorithm, *fields: StationField) -> None:
    """Declare the parameters that name these fields of STATIONS."""
    labels = {
        LINE: tr("Line field"),
        CHAINAGE: tr("Chainage field (m)"),
        DEPTH: tr("Depth field (m)"),
        DEPTH_SD: tr("Standard deviation field (m)"),
        MIN_DEPTH: tr("Minimum depth field (m)"),
        GROUND: tr("Ground level field (m)"),
        VELOCITY: tr("Velocity field (m/s)"),
    }
    for field in fields:
        add_field_parameter(algorithm, field.parameter, labels[field], "STATIONS")


class StationLayer:
    """The `features` of a layer that have a position, with their `x` and `y` in its CRS. The others are logged."""

    def __init__(self, run: Run, parameter: str = "STATIONS") -> None:
        self._run, self._parameter = run, parameter
        self.table = table = Table(run, parameter)
        self.features: list[QgsFeature] = []
        places, nowhere = [], []
        for feature in features_up_to(table, MOST_STATIONS):
            points = [(point.x(), point.y()) for point in feature.geometry().vertices()]
            if len(points) > 1:
                text = tr("There are {count} points in {source}. Make each station a feature of its own.")
                raise BedrockError(text.format(count=len(points), source=table.describe(feature.id())))
            if points and math.isfinite(sum(points[0])):
                self.features.append(feature)
                places += points
            else:
                nowhere.append(feature.id())
        self.x, self.y = np.array(places).reshape(-1, 2).T
        if nowhere:
            text = tr("Features {features} of {layer} have no position and were left out. Draw them, or delete them.")
            run.log([Finding("no_geometry", text.format(features=name_some(nowhere), layer=table.name))])

    def find(self, field: StationField, required: bool = False) -> int | None:
        """Return the index of a field, or None if the layer lacks one that is not `required`."""
        # An algorithm may have a parameter of that name for another of its layers.
        choice = self._run.algorithm.parameterDefinition(field.parameter)
        is_own = choice is not None and choice.parentLayerParameterName() == self._parameter
        search = self.table.require if required else self.table.find
        return search(field.role, field.parameter if is_own else None)

    def names(self, field: StationField, required: bool = False) -> list[str | None]:
        """Return a field's text at each station."""
        index = self.find(field, required)
        return [self.table.key(feature, index) for feature in self._run.while_reading(self.features)]

    def numbers(self, field: StationField, required: bool = False) -> Floats:
        """Return a field's number at each station, NaN where it has none, and refuse one beyond the limits."""
        index = self.find(field, required)
        if index is None:
            return np.full(len(self.features), np.nan)
        values = np.array([self.table.number(feature, index) for feature in self._run.while_reading(self.features)])
        wrong = np.flatnonzero((values < field.least) | (values > field.most))
        if wrong.size:
            expected = tr("a number from {least:g} to {most:g}, or leave it empty").format(**field._asdict())
            raise self.table.bad_value(float(values[wrong[0]]), self.features[wrong[0]].id(), index, expected)
        return values

    def shared_sd(self) -> Floats:
        """Return the part of each depth's standard deviation that all share, in m; 0 if the layer does not say."""
        return np.nan_to_num(np.minimum(self.numbers(SHARED_SD), self.numbers(DEPTH_SD)))

    def frame(self) -> Frame:
        """Return the frame around the middle station."""
        if not self.features:
            text = tr("The layer {layer} has no features with a position. Add some, or check the selection.")
            raise BedrockError(text.format(layer=self.table.name))
        middle = central(np.column_stack([self.x, self.y]))
        transforms = self._run.context.transformContext()
        return Frame.around(float(self.x[middle]), float(self.y[middle]), self.table.crs, transforms)

    def local(self, frame: Frame) -> tuple[Floats, Floats]:
        """Return x and y in the local metres of a frame."""
        return frame.to_local(self.x, self.y, self.table.crs)

    def describe(self, station: int) -> str:
        """Name a station for a message."""
        return self.table.describe(self.features[station].id())


def read_stations(run: Run, one_site: bool = True) -> tuple[Stations, Frame]:
    """Return the parameter STATIONS for a map, and their frame. With `one_site`, strays are refused."""
    from ...core.mapping import Stations

    layer = StationLayer(run)
    depth, depth_sd, min_depth = layer.numbers(DEPTH, required=True), layer.numbers(DEPTH_SD), layer.numbers(MIN_DEPTH)
    frame = layer.frame()
    x, y = layer.local(frame)
    if one_site:
        check_site(np.column_stack([x, y]), layer.describe)
    if layer.find(LINE) is None:
        text = tr(
            "The layer {layer} has no field named line, so the stations' errors are taken as independent. If they lie "
            "along seismic lines, add the field."
        )
        run.log([Finding("no_line_field", text.format(layer=layer.table.name), warning=False)])
    # A station without a line is a line of its own.
    lines = [name or layer.describe(station) for station, name in enumerate(layer.names(LINE))]
    numbers = {name: number for number, name in enumerate(dict.fromkeys(lines))}
    line = np.array([numbers[name] for name in lines])
    above, below = _interfaces(layer, "above"), _interfaces(layer, "below")
    columns = (x, y, line, layer.numbers(GROUND), depth, depth_sd, min_depth)
    is_calibrated = bool(np.any(layer.numbers(CALIBRATED) > 0))
    return Stations(*columns, above, below, tuple(numbers), layer.shared_sd(), is_calibrated), frame


def _interfaces(layer: StationLayer, side: str) -> tuple[Interface, ...]:
    """The interfaces "above" or "below" bedrock, from the fields above1, above1_sd and so on."""
    from ...core.mapping.stations import Interface

    names = [f"{side}{number}" for number in range(1, len(layer.table.field_names))]
    while names and layer.table.find(names[-1]) is None:
        names.pop()
    return tuple(Interface(*(layer.numbers(StationField(role)) for role in (name, f"{name}_sd"))) for name in names)


def read_rock_lines(run: Run) -> tuple[list[RockLine], Frame]:
    """Return the parameter STATIONS line by line, in order of chainage, and their frame."""
    from ...core.assembly.spreads import FARTHEST_GEOPHONE
    from ...core.mapping.anomalies import RockLine

    layer = StationLayer(run)
    names, chainage = layer.names(LINE, required=True), layer.numbers(CHAINAGE, required=True)
    depth, velocity = layer.numbers(DEPTH, required=True), layer.numbers(VELOCITY, required=True)
    by_line: dict[str, list[int]] = {}
    unplaced = []
    for station, name in enumerate(names):
        if name is None or not math.isfinite(chainage[station]):
            unplaced.append(layer.features[station].id())
        else:
            by_line.setdefault(name, []).append(station)
    if not by_line:
        text = tr("No feature of {layer} has a position, a line and a chainage. Fill them in, or check the selection.")
        raise BedrockError(text.format(layer=layer.table.name))
    if unplaced:
        text = tr("Features {features} of {layer} have no position, line or chainage, and were left out.")
        run.log([Finding("no_geometry", text.format(features=name_some(unplaced), layer=layer.table.name))])

    frame = layer.frame()
    local_sd = np.sqrt(layer.numbers(DEPTH_SD) ** 2 - layer.shared_sd() ** 2)
    columns = np.array([chainage, depth, local_sd, layer.numbers(ELEVATION), velocity])
    lines = []
    for name, stations in by_line.items():
        stations.sort(key=chainage.item)
        steps = np.diff(chainage[stations])
        if (steps == 0).any():
            text = tr("Line {line} of {layer} has two stations at chainage {at:g} m. Delete one, or rename a line.")
            raise BedrockError(text.format(line=name, layer=layer.table.name, at=chainage[stations[steps.argmin()]]))
        x, y = frame.to_local(layer.x[stations], layer.y[stations])
        labels = [layer.describe(station) for station in stations]
        refuse_strays(np.column_stack([x, y]), labels.__getitem__, FARTHEST_GEOPHONE)
        lines.append(RockLine(name, x, y, *columns[:, stations]))
    return lines, frame
