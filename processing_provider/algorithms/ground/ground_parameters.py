"""`bedrock:groundparameters`: velocities to moduli, indicative strengths and ground classes."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np
from qgis.core import QgsFeature, QgsProcessingParameterFeatureSource

from ....core import BedrockError, Finding
from ....core.ground.parameters import (
    GRAVITY,
    GroundAssumptions,
    GroundParameters,
    RockStation,
    SoilColumn,
    ground_parameters,
    pair_stations,
    validity_notes,
)
from ....core.numerics import Floats
from ....core.translation import tr
from ....core.units import P_VELOCITY, POSSIBLE_VELOCITY, S_VELOCITY, VelocityRange
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.parameters import POINTS, TABLE, layer_output, number_parameter
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...framework.tables import Table
from ...layers.boreholes import read_length
from ...layers.profiles import Places, add_class_outputs, add_foundation_parameter, write_classes
from ...layers.stations import DEPTH, GEOPHONE, LINE, SHEAR_VELOCITY, VELOCITY, StationField, StationLayer

MOST_ALIKE = 10


class DeriveGroundParameters(BedrockAlgorithm):
    """From any layered profile, or from P and S refraction on one line."""

    ID = "groundparameters"

    def displayName(self) -> str:
        return tr("Ground parameters")

    def tags(self) -> list[str]:
        return tr("modulus,stiffness,poisson,friction angle,undrained strength,rqd,vs30,ntc,eurocode").split(",")

    def shortHelpString(self) -> str:
        text = tr(
            "Gives the small-strain moduli, Poisson's ratio, and the Rayleigh and Lysmer velocities of each layer, "
            "with Vs30, Vs,eq and the ground class of each profile. Give a table of layers, or the stations of P and "
            "S refraction on the same line. Fields that begin with ind_ are empirical:"
        )
        return "\n".join([text, *validity_notes()])

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Velocity layers"), [TABLE], optional=True),
            tr(
                "A row for each layer, with bottom, thickness or top (m), and vs, vp or both (m/s). Optional: name, "
                "and density (kg/m3) or unit_weight (kN/m3). A last layer without an end continues downwards."
            ),
        )
        for name, label in (
            ("P_STATIONS", tr("Stations of P refraction")),
            ("S_STATIONS", tr("Stations of S refraction")),
        ):
            self.add(
                QgsProcessingParameterFeatureSource(name, label, [POINTS], optional=True),
                tr("In place of the layers: the stations that a refraction method wrote for this wave."),
            )
        self.add(
            number_parameter("WATER_DEPTH", tr("Depth of the water table (m)"), None, 0, 1000),
            tr("Sets the effective stress. If empty, it is the top of the first soil whose Vp is that of water."),
        )
        add_foundation_parameter(self)
        cover = tr("Stations hold only the bedrock's velocity. The cover's is needed for its moduli and the class.")
        density = tr("Serves the layers that have none. Moduli are in proportion to it.")
        for name, label, default, low, high, text in (
            ("COVER_VS", tr("Stations: S velocity of the cover (m/s)"), None, 10, 4500, cover),
            ("COVER_VP", tr("Stations: P velocity of the cover (m/s)"), None, 10, 8000, cover),
            ("SOIL_DENSITY", tr("Density of soil (kg/m3)"), 1900, 500, 5000, density),
            ("ROCK_DENSITY", tr("Density of rock (kg/m3)"), 2400, 500, 5000, density),
        ):
            self.add(number_parameter(name, label, default, low, high), text)
        for parameter, text in (
            (
                number_parameter("INTACT_VELOCITY", tr("P velocity of intact rock (m/s)"), 5000, 500, 8000),
                tr("For RQD. Measure it on cores: it varies widely from rock to rock."),
            ),
            (
                number_parameter("SAFETY_FACTOR", tr("Safety factor for the working modulus"), 2, 1.1, 100),
                tr("Strength over working stress. At 2, the working modulus is 19 % of Young's modulus."),
            ),
            (
                number_parameter("STATION_DISTANCE", tr("Greatest distance between P and S stations (m)"), 5, 0, 1000),
                tr("Each S station takes the nearest P station within this distance."),
            ),
        ):
            self.add(parameter, text, advanced=True)
        self.add(
            layer_output("OUTPUT", tr("Ground parameters"), TABLE),
            tr("A row for each layer. An empirical value is empty outside its range of validity."),
        )
        add_class_outputs(self)
        add_report_output(self, tr("The classes, and velocities and moduli against depth."))

    def execute(self, run: Run) -> None:
        from ....core.figures.reports.ground_columns import parameters_document

        given = [name for name in ("INPUT", "P_STATIONS", "S_STATIONS") if run.is_set(name)]
        if given not in (["INPUT"], ["P_STATIONS", "S_STATIONS"]):
            raise BedrockError(tr("Choose either velocity layers, or the stations of both P and S refraction."))
        columns, places = read_columns(run) if given == ["INPUT"] else read_station_columns(run)
        soil, rock, foundation, intact, safety = (
            run.number(name) or 0.0
            for name in ("SOIL_DENSITY", "ROCK_DENSITY", "FOUNDATION_DEPTH", "INTACT_VELOCITY", "SAFETY_FACTOR")
        )
        assumed = GroundAssumptions(soil, rock, run.number("WATER_DEPTH"), foundation, intact, safety)
        points = [ground_parameters(column, assumed) for column in run.progress.part(0.1, 0.3).each(columns)]
        findings = _fewer([finding for point in points for finding in point.findings])
        run.log(findings)
        for note in validity_notes():
            run.feedback.pushInfo(note)
        if run.is_set("REPORT"):
            write_report(run, parameters_document(points, assumed, findings), run.progress.part(0.3, 0.95))
        fields = {"name": str, **dict.fromkeys(_values(points[0]), float), "saturated": int}
        rows = ((one.column.name, *row) for one in points for row in zip(*_values(one).values(), one.saturated))
        places.write(run, "OUTPUT", fields, rows)
        write_classes(run, places, {point.column.name: point.ground_class for point in points})


def _fewer(findings: list[Finding]) -> list[Finding]:
    """Count the findings of a kind beyond the first few: every station of a line would say the same."""
    kept = []
    for code in dict.fromkeys(finding.code for finding in findings):
        alike = [finding for finding in findings if finding.code == code]
        kept += alike[:MOST_ALIKE]
        if len(alike) > MOST_ALIKE:
            text = tr("The same holds for {count} more profiles.").format(count=len(alike) - MOST_ALIKE)
            kept.append(Finding(code, text, warning=alike[0].warning))
    return kept


def _values(point: GroundParameters) -> dict[str, Floats]:
    column, elastic = point.column, point.elastic
    return {
        "top": column.top,
        "bottom": np.where(np.isinf(column.bottom), np.nan, column.bottom),
        "vs": column.vs,
        "vp": column.vp,
        "density": point.density,
        "poisson": elastic.poisson,
        "g_mpa": elastic.shear / 1e6,
        "e_mpa": elastic.young / 1e6,
        "k_mpa": elastic.bulk / 1e6,
        "m_mpa": elastic.oedometric / 1e6,
        "v_rayleigh": point.rayleigh,
        "v_lysmer": point.lysmer,
        "vs1": point.vs1,
        "ind_e_mpa": point.working_modulus / 1e6,
        "ind_phi": np.degrees(point.friction_angle),
        "ind_su_kpa": point.undrained_strength / 1e3,
        "ind_rqd": point.rqd,
    }


def read_columns(run: Run) -> tuple[list[SoilColumn], Places]:
    """Return the profiles in the table INPUT, and their places."""
    table = Table(run, "INPUT")
    name, places = table.find("sounding.name"), Places(table.crs)
    lengths = table.find("layer.top"), table.find("layer.bottom"), table.find("layer.thickness")
    vs, vp = table.find("layer.vs"), table.find("layer.vp")
    density = table.find("layer.density")
    weight = table.find("layer.unit_weight")
    if lengths == (None, None, None) or (vs is None and vp is None):
        text = tr("The layer {layer} needs a field called bottom, thickness or top, and one called vs or vp.")
        raise BedrockError(text.format(layer=table.name))
    rows = defaultdict(list)
    for feature in table.features():
        label = table.key(feature, name) or table.name
        places.note(label, feature)
        mass = _within(table, feature, density, 500, 5000, "kg/m3")
        if math.isnan(mass):
            mass = 1000 / GRAVITY * _within(table, feature, weight, 5, 50, "kN/m3")
        speeds = _velocity(table, feature, vs, S_VELOCITY), _velocity(table, feature, vp, P_VELOCITY)
        rows[label].append((*(read_length(table, feature, field) for field in lengths), *speeds, mass))
    if not rows:
        text = tr("The layer {layer} has no rows. Add some, or check the selection.")
        raise BedrockError(text.format(layer=table.name))
    return [_complete_layers(label, own) for label, own in rows.items()], places


def read_station_columns(run: Run) -> tuple[list[SoilColumn], Places]:
    """Return a profile at each of S_STATIONS that has one of P_STATIONS beside it, and their places."""
    s_layer, p_layer = StationLayer(run, "S_STATIONS"), StationLayer(run, "P_STATIONS")
    frame = s_layer.frame()
    shear, compression = _stations(s_layer, SHEAR_VELOCITY, frame), _stations(p_layer, VELOCITY, frame)
    covers = [run.number(name) or math.nan for name in ("COVER_VS", "COVER_VP")]
    reach = run.number("STATION_DISTANCE") or 0.0
    columns, findings = pair_stations(shear, compression, reach, covers[0], covers[1], run.progress.part(0, 0.1))
    run.log(findings)
    places = Places(s_layer.table.crs)
    for index, column in columns.items():
        places.note(column.name, s_layer.features[index])
    return list(columns.values()), places


def _stations(layer: StationLayer, velocity: StationField, frame: Frame) -> list[RockStation]:
    columns = (*layer.local(frame), layer.numbers(DEPTH, required=True), layer.numbers(velocity, required=True))
    stations: dict[str, RockStation] = {}
    for feature, line, geophone, *values in zip(layer.features, layer.names(LINE), layer.names(GEOPHONE), *columns):
        line = line or layer.table.name
        name = f"{line}/{geophone or feature.id()}"
        if name in stations:
            name = f"{name} ({feature.id()})"
        stations[name] = RockStation(name, line, *values)
    return list(stations.values())


def _velocity(table: Table, feature: QgsFeature, field: int | None, limits: VelocityRange) -> float:
    return _within(table, feature, field, POSSIBLE_VELOCITY.slowest, limits.fastest, "m/s")


def _within(table: Table, feature: QgsFeature, field: int | None, low: float, high: float, unit: str) -> float:
    value = table.number(feature, field)
    if field is not None and (value < low or value > high):
        expected = tr("{low:g} to {high:g} {unit}, or leave it empty").format(low=low, high=high, unit=unit)
        raise table.bad_value(value, feature.id(), field, expected)
    return value


def _complete_layers(name: str, rows: list[tuple[float, ...]]) -> SoilColumn:
    """Complete the tops and bottoms from one another. A last layer without an end is a half-space."""
    for key in (0, 1):
        if all(math.isfinite(row[key]) for row in rows):
            rows = sorted(rows, key=lambda row: row[key])
    top, bottom, thickness, *values = np.array(rows).T
    reached = 0.0
    for index, following in enumerate(np.append(top[1:], math.inf)):
        if math.isnan(top[index]):
            top[index] = reached
        if math.isnan(bottom[index]):
            bottom[index] = top[index] + thickness[index] if thickness[index] > 0 else following
        if not reached - 0.011 <= top[index] < bottom[index]:
            text = tr(
                "{name}: layer {number} has no thickness, or overlaps the one above. Correct its depths; if the table "
                "holds several profiles, add a field called name."
            )
            raise BedrockError(text.format(name=name, number=index + 1))
        reached = bottom[index]
    return SoilColumn(name, top, bottom, *values)
