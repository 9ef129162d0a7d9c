"""The layer, the totals and the report of Excavation volumes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFillSymbol, QgsVectorLayer, QgsWkbTypes

from ....core import Finding, Progress
from ....core.translation import tr
from ...framework.frame import Frame
from ...framework.reports import draw_reports, particulars_of, wants_report
from ...framework.run import Run
from ...framework.styles import set_labels, set_rules
from ...framework.vectors import write_layer
from ...layers.designs import DesignFeature, write_items

if TYPE_CHECKING:
    from ....core.planning.bill import Earthworks

FIGURES = ("m3", "p10", "p50", "p90")
TOTAL_COLUMNS = (
    {"material": str, "field": str, "volume_m3": float}
    | dict.fromkeys((*FIGURES[1:], "vp_from", "vp_to"), float)
    | {"note": str}
    | {f"net_{figure}": float for figure in FIGURES}
)


def write_excavations(
    run: Run, items: Sequence[DesignFeature], measured: Sequence[DesignFeature], works: Earthworks, frame: Frame
) -> None:
    """Write OUTPUT with all the `items`. Those that were `measured` are in the order of the cuts."""
    for item, dug in zip(measured, works.excavations):
        for material in works.materials:
            item.results.update(zip(material.fields, material.figures(dug.mapped, dug.ranges)))
        item.results.update(
            area_m2=dug.area, outside_pc=100 * dug.outside, unknown_m3=dug.unknown, velocity=dug.velocity
        )

    def fields(*kinds: str) -> list[str]:
        return [field for material in works.materials if material.kind in kinds for field in material.fields]

    names = [*fields("place"), "area_m2", "outside_pc", "unknown_m3", *fields("class")]
    names += [*(["velocity"] if fields("class") else []), *fields("dig", "loose")]
    write_items(run, items, dict.fromkeys(names, float), QgsWkbTypes.Type.MultiPolygon, frame, _style_excavations)


def write_totals(run: Run, works: Earthworks, findings: Sequence[Finding]) -> None:
    """Write TOTALS, and give them in the log and as numbers. The warnings among `findings` go into its notes."""
    total, source = works.total, works.method.classes.source
    caveats = " ".join(one.message for one in findings if one.warning)
    basis = " ".join(one.message for one in findings if one.code in ("dig_velocity", "cover_unclassed"))
    notes = {"place": caveats, "loose": caveats, "class": source, "dig": f"{source}. {basis}"}
    ranges, net_ranges = total.ranges, total.net.ranges
    rows: list[list[Any]] = []
    for one in works.materials:
        figures, net = one.figures(total.mapped, ranges), one.figures(total.net.mapped, net_ranges)
        rows.append([one.name, one.fields[0], *figures, *one.limits, notes[one.kind] or None, *net])
        said = _in_words(tr("{name}: {volume:.1f} m³ in all."), one.name, figures)
        if total.overlaps and not math.isnan(net[0]):
            said += " " + _in_words(tr("Net: {volume:.1f} m³."), one.name, net)
        run.feedback.pushInfo(said)
        if one.kind == "place":
            numbers = [*zip(one.fields, figures), *zip((f"net_{field}" for field in one.fields), net)]
            run.results.update({name.upper(): value for name, value in numbers if not math.isnan(value)})
    if total.unknown:
        rows.append([tr("Soil or rock, off the map"), "unknown_m3", total.unknown, *[None] * 10])
    if works.method.shallower:
        run.results["ROCK_IF_SHALLOWER_M3"] = total.shallower
    write_layer(run, "TOTALS", TOTAL_COLUMNS, [(None, row) for row in rows])


def _in_words(text: str, name: str, figures: Sequence[float]) -> str:
    volume, low, middle, high = figures
    span = tr("P10 {low:.1f}, P50 {middle:.1f}, P90 {high:.1f}.").format(low=low, middle=middle, high=high)
    return text.format(name=name, volume=volume) + ("" if math.isnan(low) else f" {span}")


def draw_excavation_report(
    run: Run,
    items: Sequence[DesignFeature],
    works: Earthworks,
    findings: Sequence[Finding],
    frame: Frame,
    progress: Progress,
) -> dict[str, bytes]:
    """Return the contents of the reports that were asked for, by output."""
    if not wants_report(run):
        return {}
    from ....core.figures.reports.excavation import excavation_document

    particulars = particulars_of(run, "", frame, *works.cuts[0].floor.bounds[:2])
    if frame.local != frame.crs:
        particulars = replace(particulars, crs_name="")
    of_features = [finding for item in items for finding in item.findings]
    document = excavation_document(works, findings, of_features, particulars, progress.part(0, 0.1))
    return draw_reports(run, document, progress.part(0.1, 1))


def _style_excavations(layer: QgsVectorLayer) -> None:
    """Colour by whether rock is to be dug, and label with its volume and range."""
    whole, possible = '"outside_pc" = 0', 'coalesce("rock_p90", 0) >= 0.5'
    rules = (
        (tr("Rock expected"), f'{whole} AND "rock_m3" >= 0.5', "215,48,39,170"),
        (tr("Rock possible"), f'{whole} AND "rock_m3" < 0.5 AND {possible}', "253,174,97,170"),
        (tr("No rock expected"), f'{whole} AND "rock_m3" < 0.5 AND NOT {possible}', "255,255,191,170"),
        (tr("Partly off the map"), '"outside_pc" > 0 AND "rock_m3" IS NOT NULL', "153,112,171,170"),
        (tr("No result: see the note"), '"rock_m3" IS NULL', "150,150,150,170"),
    )
    set_rules(layer, [(label, rule, QgsFillSymbol.createSimple({"color": colour})) for label, rule, colour in rules])
    volume = tr("{volume} m³ of rock").replace("'", "''").format(volume="' || round(\"rock_m3\") || '")
    span = "'\\n(' || round(\"rock_p10\") || '\N{EN DASH}' || round(\"rock_p90\") || ')'"
    caveat = tr("in the mapped part").replace("'", "''")
    partial = f"""if("outside_pc" > 0 AND "rock_m3" IS NOT NULL, '\\n{caveat}', '')"""
    set_labels(layer, f"concat('{volume}', {span}, {partial})")
