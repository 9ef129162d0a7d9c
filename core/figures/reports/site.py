"""The report of a site: one function for each of its parts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...findings import Finding
from ...mapping import Surface
from ...numerics import Floats
from ...section import Interpretation, Section
from ...site.validation import BoreholeValidation
from ...survey import Survey
from ...translation import tr
from ..plots.line_sheets import LineSheet, line_figure
from ..plots.maps import Plan, depth_figure, uncertainty_figure
from ..plots.tomograms import origin_of, velocity_range
from ..render.document import Block, Detail, Document, Heading, Link, Plot, Table
from .parts import finding_items, number, working_plot
from .site_checks import misties_part, validation_part
from .site_wording import grouped_findings, line_findings, main_warnings, method_part

MOST_CALIBRATIONS = 2  # in the summary; a large site has one for each group of lines
MOST_DRAWN_LINES = 40
# The most that the frame of a map may take of a page, in mm.
SUMMARY_MAP_HEIGHT, MAP_HEIGHT, MISTIE_MAP_HEIGHT = 92, 205, 110


@dataclass(frozen=True)
class Particulars:
    """What a report states about the run. `method` is the name it was chosen by; `north` is as in `Plan`.

    `inputs` and `settings` are pairs of a label and a value.
    """

    title: str = ""
    author: str = ""
    date: str = ""
    version: str = ""
    method: str = ""
    crs_name: str = ""
    north: float | None = None
    inputs: Sequence[tuple[str, str]] = ()
    settings: Sequence[tuple[str, str]] = ()


def site_document(
    interpretation: Interpretation,
    surface: Surface | None,
    findings: Sequence[Finding],
    particulars: Particulars,
    *,
    survey: Survey | None = None,
    contour_interval: float | None = None,
    boreholes: BoreholeValidation | None = None,
) -> Document:
    """Return the report. `findings` are all that it should list; `surface` is None without a map.

    The boreholes and faults of `survey` are marked on the sections.
    """
    sections = interpretation.sections
    plan = small_plan = None
    if surface is not None:
        plan = Plan(surface, [section.line for section in sections], particulars.north, MAP_HEIGHT)
        small_plan = replace(plan, most_height=MISTIE_MAP_HEIGHT)
    by_line: dict[str | None, list[Finding]] = {}
    for finding in findings:
        by_line.setdefault(finding.line, []).append(finding)
    drawn = _most_in_need(sections, by_line)

    blocks = _summary(interpretation, plan, findings, particulars)
    if plan is not None:
        blocks += _maps(plan, contour_interval or plan.surface.contour_interval)
    blocks += _line_table(interpretation, drawn)
    velocities = velocity_range(sections)
    holes, faults = (None, ()) if survey is None else (survey.boreholes, survey.faults)
    for index in drawn:
        sheet = LineSheet.of(sections[index], holes, interpretation.misties, faults)
        blocks += _line(index, sheet, by_line.get(sheet.section.line.name, []), velocities)
    blocks += [Heading(tr("Checks"), new_page=True), _statistics(interpretation, surface), *grouped_findings(findings)]
    blocks += validation_part(None if surface is None else surface.model.validation, boreholes)
    blocks += misties_part(interpretation, small_plan)
    blocks += method_part(particulars.method, surface is not None, _anisotropy(interpretation))
    blocks += _settings(particulars)
    blocks += _appendix([sections[index] for index in drawn], findings)
    return Document(particulars.title or tr("Depth to bedrock from seismic refraction"), particulars.author, blocks)


def _most_in_need(sections: Sequence[Section], by_line: dict[str | None, list[Finding]]) -> list[int]:
    """The lines to draw: half for the worst fit, and the rest for the most warnings."""
    worst_fit = sorted(range(len(sections)), key=lambda index: -sections[index].rms)
    half = MOST_DRAWN_LINES // 2
    warnings = [sum(finding.warning for finding in by_line.get(section.line.name, [])) for section in sections]
    most_warned = sorted(worst_fit[half:], key=lambda index: -warnings[index])
    return sorted(worst_fit[:half] + most_warned[: MOST_DRAWN_LINES - half])


def _summary(
    interpretation: Interpretation, plan: Plan | None, findings: Sequence[Finding], particulars: Particulars
) -> list[Block]:
    sections = interpretation.sections
    credit = tr("Prepared by {author}").format(author=particulars.author) if particulars.author else ""
    subject = tr("Depth to bedrock from seismic refraction") if particulars.title else ""
    byline = " \N{MIDDLE DOT} ".join(text for text in (subject, credit, particulars.date) if text)
    length = sum(section.line.chainage[-1] for section in sections)
    extent = tr("{method}; lines: {count}; total length: {length:.0f} m")
    rows = [(tr("Survey"), extent.format(method=interpretation.method, count=len(sections), length=length))]
    rows += [(tr("Bedrock"), one.message) for one in interpretation.findings if one.code == "bedrock_meaning"]
    calibrations = [one.message for one in findings if one.code == "calibration"]
    rows += [(tr("Calibration"), message) for message in calibrations[:MOST_CALIBRATIONS]]
    depth, sd = (_of_bedrock(sections, name) for name in ("depth", "depth_sd"))
    rows.append((tr("Depth under the lines"), _depth_words(depth, sd)))
    if plan is not None:
        rows.append((tr("Depth over the map"), _depth_words(plan.surface.depth, plan.surface.sd)))
    rows.append((tr("Coordinates"), particulars.crs_name or tr("Local metres")))
    blocks: list[Block] = [byline] if byline else []
    blocks += [Heading(tr("Summary")), Table((), rows)]
    if plan is not None:
        small = replace(plan, most_height=SUMMARY_MAP_HEIGHT)
        blocks.append(Plot(partial(depth_figure, small, None), tr("Overview of depth"), small.scale_note))
    caution = tr(
        "The ± figures are two standard deviations: the true depth should lie within them at about "
        "19 places in 20. That does not cover what first arrivals cannot see: a slow layer under a faster one, a layer "
        "too thin to arrive first, or a narrow feature between the lines. Check the depths with a borehole before "
        "building on them."
    )
    if calibrations and not any(one.code == "anisotropy_assumed" for one in findings):
        caution = tr(
            "The ± figures are two standard deviations: the true depth should lie within them at about 19 places in "
            "20. That does not cover a narrow feature between the lines, or cover that is unlike that at the boreholes."
        )
    return [*blocks, *main_warnings([one for one in findings if one.code != "calibration"]), caution]


def _of_bedrock(sections: Sequence[Section], name: str) -> Floats:
    return np.concatenate([getattr(section.bedrock, name) for section in sections])


def _depth_words(depth: Floats, sd: Floats) -> str:
    if np.isnan(depth).all():
        return tr("Bedrock was not reached")
    text = tr("{span} m below ground").format(span=_span(depth, 1))
    known = sd[np.isfinite(sd)]
    if not len(known):
        return text
    two_sd = 2 * np.array([np.median(known), known.max()])
    # Rounded up to the decimetre, so that an uncertainty never reads as zero.
    usual, most = np.ceil(np.round(10 * two_sd, 3)) / 10
    return tr("{depths}; typically ± {usual:.1f} m, at worst ± {most:.1f} m").format(
        depths=text, usual=usual, most=most
    )


def _anisotropy(interpretation: Interpretation) -> str:
    if any(finding.code == "anisotropy_assumed" for finding in interpretation.findings):
        return tr("1, assumed; its error is not in the standard deviations")
    return f"{interpretation.anisotropy:.2f} ± {interpretation.anisotropy_sd:.2f}"


def _statistics(interpretation: Interpretation, surface: Surface | None) -> Table:
    sections, skipped = interpretation.sections, interpretation.skipped
    depth = _of_bedrock(sections, "depth")
    used = sum(int(section.used.sum()) for section in sections)
    picks = sum(len(line.picks.time) for line in (*skipped, *(section.line for section in sections)))
    rows = [
        (tr("Lines interpreted"), _share(len(sections), len(sections) + len(skipped))),
        (tr("Picks used"), _share(used, picks)),
        (tr("RMS misfit (ms)"), number(1000 * interpretation.rms, 2)),
        (tr("Stations with a depth"), _share(int(np.isfinite(depth).sum()), len(depth))),
        (tr("Standard deviation at the stations (m)"), _span(_of_bedrock(sections, "depth_sd"), 2)),
        (tr("Bedrock velocity (m/s)"), _span(_of_bedrock(sections, "velocity"), 0)),
        (tr("Anisotropy of the cover"), _anisotropy(interpretation)),
    ]
    if surface is not None:
        rows += [
            (tr("Mapped area (m²)"), number(np.isfinite(surface.depth).sum() * surface.grid.cell_size**2, 0)),
            (tr("Standard deviation over the map (m)"), _span(surface.sd, 2)),
            (tr("Cell size (m)"), f"{surface.grid.cell_size:g}"),
        ]
    return Table((), rows)


def _maps(plan: Plan, interval: float) -> list[Block]:
    depth = tr("Depth to bedrock, with contours every {interval:g} m. Blank areas are too far from any depth.")
    depth = f"{depth.format(interval=interval)} {plan.scale_note}"
    doubt = tr("Uncertainty of the depth. It includes the stations' own error, and grows away from the lines.")
    return [
        Heading(tr("Maps"), new_page=True),
        Plot(partial(depth_figure, plan, interval), tr("Map of depth"), depth),
        Plot(partial(uncertainty_figure, plan), tr("Map of uncertainty"), f"{doubt} {plan.scale_note}"),
    ]


def _line_table(interpretation: Interpretation, drawn: Sequence[int]) -> list[Block]:
    headings = (
        tr("Line"),
        tr("Length (m)"),
        tr("Picks used"),
        tr("RMS misfit (ms)"),
        tr("Depth (m)"),
        tr("Standard deviation (m)"),
        tr("Bedrock velocity (m/s)"),
    )
    rows: list[Sequence[str | Link]] = [
        (
            Link(section.line.name, f"line-{index}") if index in drawn else section.line.name,
            number(section.line.chainage[-1], 0),
            _share(int(section.used.sum()), len(section.used)),
            number(1000 * section.rms, 2),
            _span(section.bedrock.depth, 1),
            _span(section.bedrock.depth_sd, 2),
            _span(section.bedrock.velocity, 0),
        )
        for index, section in enumerate(interpretation.sections)
    ]
    rows += [
        (line.name, "", _share(0, len(line.picks.time)), tr("Skipped"), "", "", "") for line in interpretation.skipped
    ]
    parts: list[Block] = [Heading(tr("Sections"), anchor="lines", new_page=True)]
    if len(drawn) < len(interpretation.sections):
        text = tr(
            "Only the {count} lines that most need a look are drawn: those that fit worst and those "
            "with most warnings. To see others, select them and run Map bedrock on the selection."
        )
        parts.append(text.format(count=len(drawn)))
    return [*parts, Table(headings, rows)]


def _line(
    index: int, sheet: LineSheet, findings: Sequence[Finding], velocities: tuple[float, float] | None
) -> list[Block]:
    section, caption = sheet.section, sheet.caption
    description = tr("Picked and modelled times above the section of line {name}")
    if section.tomogram is not None:
        description = tr("Velocity section and rays of line {name}")
        caption += " " + tr("The lowest panel shows the rays.") + " " + origin_of(section.tomogram)
    name, draw = section.line.name, partial(line_figure, sheet, velocities)
    return [
        Heading(tr("Line {name}").format(name=name), 3, f"line-{index}"),
        Plot(draw, description.format(name=name), caption, few_colours=section.tomogram is None),
        finding_items([finding for finding in findings if finding.warning]),
    ]


def _settings(particulars: Particulars) -> list[Block]:
    blocks: list[Block] = [Heading(tr("Inputs and settings"))]
    if particulars.version:
        blocks.append(tr("Made with Seismic Bedrock {version} for QGIS.").format(version=particulars.version))
    for heading, rows in ((tr("Input"), particulars.inputs), (tr("Setting"), particulars.settings)):
        if rows:
            blocks.append(Table((heading, tr("Value")), rows))
    return blocks


def _appendix(sections: Sequence[Section], findings: Sequence[Finding]) -> list[Block]:
    blocks = [*line_findings(findings), *(_set_aside(section) for section in sections if not section.used.all())]
    for section in sections:
        if section.workings:
            blocks.append(Heading(tr("Working plots of line {name}").format(name=section.line.name), 3))
            blocks += map(working_plot, section.workings)
    return [Heading(tr("Appendix")), *blocks] if blocks else []


def _set_aside(section: Section) -> Detail:
    line, picks = section.line, section.line.picks
    by_shot: dict[tuple[int, bool], list[str]] = {}
    for pick in np.flatnonzero(~section.used):
        picked, modelled = (number(1000 * time[pick], 2) for time in (picks.time, section.model_time))
        entry = f"{line.geophones.number[picks.geophone[pick]]}: {picked} ({modelled})"
        by_shot.setdefault((picks.shot[pick], picks.used[pick]), []).append(entry)
    rows = [
        (line.shots.label[shot], tr("By the method") if offered else tr("Before inversion"), "; ".join(entries))
        for (shot, offered), entries in by_shot.items()
    ]
    title = tr("Picks set aside on line {name}: {count}").format(name=line.name, count=int((~section.used).sum()))
    return Detail(title, Table((tr("Shot"), tr("Set aside"), tr("Geophone: picked (modelled) time in ms")), rows))


def _share(part: int, whole: int) -> str:
    return tr("{part} of {whole}").format(part=part, whole=whole)


def _span(values: Floats, decimals: int) -> str:
    if np.isnan(values).all():
        return number(np.nan, decimals)
    low, high = number(np.nanmin(values), decimals), number(np.nanmax(values), decimals)
    return low if low == high else tr("{low} to {high}").format(low=low, high=high)
