"""The report on excavation volumes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from ...findings import Finding
from ...planning.bill import Earthworks, Material
from ...planning.cut_sections import CutSection
from ...planning.cuts import Slopes
from ...planning.shapes import Shape
from ...planning.tally import ROCK, SOIL
from ...planning.volumes import Excavation, Quantities
from ...progress import SILENT, Progress
from ...translation import tr
from ..plots.cuts import plan_figure, section_figure
from ..render.document import Block, Detail, Document, Heading, Item, Items, Plot, Table
from .parts import DASH, finding_items, number
from .site import Particulars

MOST_SECTIONS, MOST_LISTED = 100, 1000
LONGEST_TITLE = 70  # characters


def excavation_document(
    works: Earthworks,
    findings: Sequence[Finding],
    of_features: Sequence[Finding],
    particulars: Particulars,
    progress: Progress = SILENT,
) -> Document:
    """Return the report. Of the `findings`, which concern the whole, warnings are caveats and notes are assumptions."""
    volumes = np.array([one.mapped[SOIL] + one.mapped[ROCK] for one in works.excavations])
    drawn = sorted(index for index in np.argsort(-volumes)[:MOST_SECTIONS].tolist() if np.isfinite(volumes[index]))
    shapes = (Shape(works.cuts[index], works.terrain, works.method.slopes, progress) for index in progress.each(drawn))
    sections = {index: CutSection.through(shape, works.method) for index, shape in zip(drawn, shapes)}
    sections = {index: one for index, one in sections.items() if np.isfinite(one.face).any()}

    subject = tr("Excavation volumes")
    credit = tr("Prepared by {author}").format(author=particulars.author) if particulars.author else ""
    byline = (subject if particulars.title else "", credit, particulars.date)
    blocks: list[Block] = [" \N{MIDDLE DOT} ".join(filter(None, byline))]
    blocks += _quantities(works)
    warnings = [one for one in findings if one.warning]
    blocks += [Heading(tr("Caveats")), finding_items(warnings) if warnings else tr("Nothing to report.")]
    if of_features:
        blocks += [Heading(tr("Single excavations"), 3), finding_items(of_features[:MOST_SECTIONS])]
    if len(of_features) > MOST_SECTIONS:
        blocks.append(tr("The field note of the output layer holds the rest."))
    blocks += [Heading(tr("Assumptions")), _assumptions(works, findings)]

    # A cut far off the map would shrink the others to dots.
    shown = np.flatnonzero(np.isfinite(volumes)).tolist()
    cuts, hachures = {index + 1: works.cuts[index] for index in shown}, [works.excavations[i].hachures for i in shown]
    draw = partial(
        plan_figure, cuts, hachures, [one.points for one in sections.values()], works.terrain, particulars.north
    )
    caption = tr("Coordinates: {crs}. Sections run from A to B; those of pits run towards the right or the top.")
    blocks += [
        Heading(tr("Plan")),
        Plot(draw, tr("Plan"), caption.format(crs=particulars.crs_name or tr("Local metres"))),
    ]
    blocks += _each_cut(works)
    blocks += [Heading(tr("Sections"), new_page=True), tr("What is dug is in full colour, and what stays is pale.")]
    if len(sections) < len(works.cuts):
        text = tr("Sections are drawn for {drawn} of the {count} excavations: the largest that are on the map.")
        blocks.append(text.format(drawn=len(sections), count=len(works.cuts)))
    for index, section in sections.items():
        title = f"{index + 1}. {works.cuts[index].name}"[:LONGEST_TITLE]
        blocks.append(Plot(partial(section_figure, section, title), title, few_colours=True))
    blocks.append(Heading(tr("Inputs and settings")))
    if particulars.version:
        blocks.append(tr("Made with Seismic Bedrock {version} for QGIS.").format(version=particulars.version))
    blocks += [
        Table((tr("Input"), tr("Value")), particulars.inputs),
        Table((tr("Setting"), tr("Value")), particulars.settings),
    ]
    return Document(particulars.title or subject, particulars.author, blocks)


def _volume(value: float) -> str:
    return number(value, 0 if value >= 100 or value == 0 else 1)


def _quantities(works: Earthworks) -> list[Block]:
    total = works.total
    is_net = total.overlaps and np.isfinite(total.net.mapped[SOIL])
    text = tr("Cubic metres. P10 is the low figure: there is a 10 % chance of less. Percentiles do not add up.")
    blocks: list[Block] = [Heading(tr("Quantities")), text]
    if is_net:
        blocks.append(tr("These are net totals: ground that excavations share counts once."))
    blocks += _totals(works, total.net if is_net else total)
    if works.method.ground is not None:
        blocks.append(tr("The classes divide the volumes in place in two ways. Do not add one table to another."))
    if total.unknown:
        text = tr("A further {volume} m³ lies where the rock is not mapped. It may be soil or rock.")
        if is_net:
            text += " " + tr("That figure counts what excavations share more than once.")
        blocks.append(text.format(volume=_volume(total.unknown)))
    return blocks


def _totals(works: Earthworks, total: Quantities) -> list[Block]:
    blocks: list[Block] = []
    ranges, figures = total.ranges, (tr("As mapped"), "P10", "P50", "P90")
    for kinds, title in (
        (("place", "loose"), tr("Material")),
        (("dig",), tr("All ground, by its velocity")),
        (("class",), tr("Bedrock alone, by the velocity of its top")),
    ):
        rows = []
        for index, one in enumerate(one for one in works.materials if one.kind in kinds):
            slow, fast = one.limits
            span = f"\N{GREATER-THAN OR EQUAL TO} {slow:g}" if math.isnan(fast) else f"{slow:g}{DASH}{fast:g}"
            name = one.name if math.isnan(slow) else f"{index + 1}. {works.method.classes.names[index]} ({span} m/s)"
            rows.append((name, *map(_volume, one.figures(total.mapped, ranges))))
        blocks += [Table((title, *figures), rows)] if rows else []
    return blocks


def _each_cut(works: Earthworks) -> list[Block]:
    def cell(material: Material, dug: Excavation) -> str:
        mapped, low, _, high = material.figures(dug.mapped, dug.ranges)
        return _volume(mapped) + ("" if math.isnan(low) else f" ({_volume(low)}{DASH}{_volume(high)})")

    listed = list(enumerate(zip(works.cuts[:MOST_LISTED], works.excavations), 1))
    plain, classes = ([one for one in works.materials if one.kind == kind] for kind in ("place", "dig"))
    rows = [(str(at), cut.name, _volume(dug.area), *(cell(one, dug) for one in plain)) for at, (cut, dug) in listed]
    blocks: list[Block] = [
        Heading(tr("Each excavation")),
        tr("Cubic metres in place as mapped, with P10 to P90 in brackets. Each is dug from today's ground."),
        Table(("", tr("Name"), tr("Area (m²)"), *(one.name for one in plain)), rows),
    ]
    if classes:
        headings = ("", *(tr("Class {number}").format(number=at + 1) for at in range(len(classes))))
        table = Table(headings, [(str(at), *(cell(one, dug) for one in classes)) for at, (_, dug) in listed])
        blocks.append(table if len(listed) <= MOST_SECTIONS else Detail(tr("All ground, by its velocity"), table))
    if len(works.cuts) > MOST_LISTED:
        blocks.append(tr("Only the first {most} are listed. The output layer holds them all.").format(most=MOST_LISTED))
    return blocks


def _assumptions(works: Earthworks, findings: Sequence[Finding]) -> Items:
    said = [_slopes(works.method.slopes)]
    if swell := [100 * (one.factor - 1) for one in works.materials if one.kind == "loose"]:
        text = tr("Volumes are in place, except the loose ones: soil swells by {soil:.4g} % and rock by {rock:.4g} %.")
        said.append(text.format(soil=swell[0], rock=swell[1]))
    else:
        said.append(tr("Volumes are in place, without bulking."))
    said += [one.message for one in findings if not one.warning]
    if works.terrain.sd is not None:
        text = tr("The ranges come from {count} realisations of the ground. They leave out errors of the DEM.")
        said.append(text.format(count=works.method.errors.count))
    said.append(tr("Fill, overbreak and working space are not measured, and no slope is checked for stability."))
    return Items([Item(text) for text in said])


def _slopes(slopes: Slopes) -> str:
    text = tr("Faces go {soil:g} m across for each metre up in soil, and {rock:g} m in rock.")
    words = text.format(soil=slopes.soil, rock=slopes.rock) if slopes.soil or slopes.rock else tr("Faces are vertical.")
    benches = tr("There is a bench {width:g} m wide after every {height:g} m above the floor.")
    return (
        f"{words} {benches.format(width=slopes.bench_width, height=slopes.bench_height)}" if slopes.setback else words
    )
