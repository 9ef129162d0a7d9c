"""bedrock:rollingmasw"""

from __future__ import annotations

import io
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPoint, QgsPointXY, QgsWkbTypes

from ....core import BedrockError, Finding, Picks
from ....core.findings import name_some
from ....core.formats.picks.pick_file import PickFile
from ....core.numerics import Floats
from ....core.surface_waves.curve import WAVES
from ....core.surface_waves.inversion.appraisal import Appraisal, ShearSection, appraise, shear_section
from ....core.surface_waves.inversion.invert import invert
from ....core.surface_waves.inversion.targets import dispersion_targets
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.parameters import POINTS, file_output, layer_output, number_parameter
from ...framework.reports import add_report_output, write_reports
from ...framework.run import Run
from ...framework.styles import velocity_style
from ...framework.vectors import write_layer
from ...layers.curves import SiteCurve, add_curve_outputs, write_curves
from ...layers.placing import add_placing_parameters, chosen_crs, or_crs_of_dem, place_recorded
from ...layers.profiles import Places
from ...layers.survey_parameters import add_dem_unit_parameter
from .shot_input import add_shot_parameters, have_map_coordinates, read_search, read_shots
from .vs_inversion import Refraction, add_inversion_outputs, add_inversion_parameters, read_settings, write_sites

if TYPE_CHECKING:
    from ....core.surface_waves.active.rolling import RolledLine, RollingWindow

COLUMNS = {"name": str, **dict.fromkeys(("distance", "x", "y", "z", "depth", "velocity", "vs_low", "vs_high"), float)}


@dataclass(frozen=True)
class PlacedLine:
    """A line's windows, with their middles at `x` and `y` in `crs`, and the ground `level` there in m."""

    name: str
    windows: list[RollingWindow]
    x: list[float]
    y: list[float]
    level: Floats
    crs: QgsCoordinateReferenceSystem
    findings: list[Finding]


def add_rolling_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_line` reads, with the wave and the limits of the search."""
    add_shot_parameters(algorithm)
    # These describe a single spread.
    for name in ("SPACING", "OFFSET", "CHANNELS", "LOCATION", "SITE", "CRS"):
        algorithm.removeParameter(name)
    algorithm.parameterDefinition("INPUT").setHelp(tr("The shot records of one line, in SEG-2, SEG-Y, SU or text."))
    algorithm.add(
        number_parameter("WINDOW", tr("Geophones in a window"), None, 8, 2000, whole=True),
        tr("More see deeper, and blur more. If empty, a spread that moves or half of one that stays, from 12 to 24."),
    )
    algorithm.add(
        number_parameter("STEP", tr("Step between windows (geophones)"), None, 1, 2000, whole=True),
        tr("If empty, a quarter of a window."),
    )
    algorithm.add(
        number_parameter("MAX_OFFSET", tr("Greatest distance from a shot to a window (m)"), None, 0.1, 10_000),
        tr("If empty, the window's length."),
        advanced=True,
    )
    add_placing_parameters(algorithm)
    add_dem_unit_parameter(algorithm)


def read_line(run: Run) -> PlacedLine:
    """Return the windows of the records in INPUT."""
    from ....core.picking.batch import in_local_metres
    from ....core.surface_waves.active.rolling import roll

    blows, findings = read_shots(run, run.progress.part(0, 0.1))
    if len(lines := list(dict.fromkeys(blow.line for blow in blows))) > 1:
        text = tr("The records belong to several lines ({names}). Give one line at a time.")
        raise BedrockError(text.format(names=name_some(lines)))
    mapped = have_map_coordinates(blows)
    crs = map_crs(or_crs_of_dem(run, chosen_crs(run))) if mapped else QgsCoordinateReferenceSystem()
    origin = blows[0].origin if mapped else 0j
    frame = Frame.around(origin.real, origin.imag, crs, run.context.transformContext())
    blows = [in_local_metres(blow, frame.to_local) for blow in blows] if mapped else blows
    if lost := [blow.name for blow in blows if not blow.located]:
        text = tr("{files} do not give the positions of their shots and geophones. Give a geometry table.")
        raise BedrockError(text.format(files=name_some(lost)))
    channels, step = (int(run.number(name) or 0) or None for name in ("WINDOW", "STEP"))
    return _place(run, roll(blows, channels, step, run.number("MAX_OFFSET")), lines[0], frame, mapped, findings)


def _place(run: Run, line: RolledLine, name: str, frame: Frame, mapped: bool, findings: list[Finding]) -> PlacedLine:
    """The geophones are placed as those of a pick file are, so that both kinds of section lie alike."""
    every = np.arange(len(line.distance))
    picks = Picks(0 * every, every, 0.0 * every, 0.0 * every, 0 * every, every >= 0)
    file = PickFile(Path(name), line.position.real, line.position.imag, line.level, mapped, picks, name=name)
    (file,), frame, dem = place_recorded(run, [file], frame, mapped)
    middles = [one.distance for one in line.windows]
    east, north, level = (np.interp(middles, line.distance, values) for values in (file.x, file.y, file.z))
    level = level if dem is None else dem.sample(east, north)
    if not np.isfinite(level).all() or not level.any():
        text = tr("The ground level is not known all along the line, so z counts from a level ground at 0.")
        findings.append(Finding("no_ground_level", text, warning=dem is not None))
        level = np.zeros(len(middles))
    x, y = frame.from_local(east, north)
    return PlacedLine(name, list(line.windows), x.tolist(), y.tolist(), level, frame.crs, [*findings, *file.findings])


class RollingMasw(BedrockAlgorithm):
    """A shear-velocity section from shot records along a line."""

    ID = "rollingmasw"

    def displayName(self) -> str:
        return tr("Vs section by rolling MASW")

    def tags(self) -> list[str]:
        return tr("masw,roll-along,2d,section,shear velocity,vs30,surface waves,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Moves a window of geophones along one line, picks a dispersion curve in each from the shots beyond its "
            "ends, inverts it, and sets the profiles side by side on the map. The spread may move or stay.\n"
            "Each profile is an average over its window, and sees to about 0.4 of its length. Look at the "
            "curves in the report. To correct them, edit the curves and give them to Vs profile from dispersion curves."
        )

    def declare(self) -> None:
        add_rolling_parameters(self)
        add_inversion_parameters(self, 32)
        self.add(
            layer_output("OUTPUT", tr("Vs section"), POINTS),
            tr("3-D points down to the depth of investigation. The field velocity is the median Vs (m/s)."),
        )
        add_inversion_outputs(self)
        add_curve_outputs(self, image=False)
        self.add(
            file_output("PICTURE", tr("Picture of the section"), tr("PNG files (*.png)"), by_default=False),
            tr("Vs and the width of its range, as in the report."),
        )
        add_report_output(self, tr("The section, and the curve and profiles of each window."))

    def execute(self, run: Run) -> None:
        from ....core.surface_waves.active.masw import masw

        settings, search, line = read_settings(run), read_search(run), read_line(run)
        wave = WAVES[self.parameterAsEnum(run.parameters, "WAVE", run.context)]
        refraction = Refraction(run, line.crs)
        findings = list(line.findings)
        curves, sites, solved, unshot = [], [], [], []
        share = 0.7 / len(line.windows)
        for index, (window, x, y) in enumerate(zip(line.windows, line.x, line.y)):
            name = f"{line.name}/{window.distance:.2f}".rstrip("0").rstrip(".")
            progress = run.progress.part(0.1 + index * share, 0.1 + (index + 1) * share)
            if not window.blows:
                unshot.append(name)
                continue
            try:
                picked = masw(window.gathers(), search=search, wave=wave, progress=progress.part(0, 0.2))
                curves.append(SiteCurve(picked.curve, name, x, y))
                targets, _ = dispersion_targets([picked.curve], name)
            except BedrockError as error:
                findings.append(Finding("no_curve", f"{name}: {error}"))
                continue
            held, unmatched = refraction.hold(settings, name, x, y)
            site = appraise(invert(targets, held, progress.part(0.2, 1)), name, run.number("FOUNDATION_DEPTH") or 0.0)
            findings += [replace(one, message=f"{name}: {one.message}") for one in picked.findings]
            # Few windows reach 30 m, and each one's point says so.
            findings += [*unmatched, *(one for one in site.findings if one.code != "profile_too_short")]
            sites.append(site)
            if site.profile is not None:
                solved.append((index, site))
        if unshot:
            text = tr(
                "No shot stands near enough beyond the ends of {names}. Change the window or the greatest offset."
            )
            findings.append(Finding("no_shot", text.format(names=name_some(unshot))))
        if not solved:
            reasons = [one.message for one in findings if one.code in ("no_curve", "no_fit", "no_shot")]
            raise BedrockError(" ".join([tr("No window gave a profile."), *reasons[:2]]))
        run.log(findings)
        kept = [index for index, _ in solved]
        distance = np.array([line.windows[index].distance for index in kept])
        section = shear_section([site for _, site in solved], distance, line.level[kept])
        write_reports(run, self._drawings(run, section, line.windows, sites, findings))
        self._write_section(run, section, line, kept)
        write_sites(run, sites, Places(line.crs, {one.site: QgsPointXY(one.x, one.y) for one in curves}))
        write_curves(run, curves, line.crs)

    def _drawings(
        self,
        run: Run,
        section: ShearSection,
        windows: list[RollingWindow],
        sites: list[Appraisal],
        findings: list[Finding],
    ) -> dict[str, bytes]:
        if not (run.is_set("PICTURE") or run.is_set("REPORT")):
            return {}
        from ....core.figures.plots.vs_section import section_figure
        from ....core.figures.render.document import Plot
        from ....core.figures.render.html import as_html
        from ....core.figures.reports.vs_profiles import inversion_document

        steps = np.diff([one.distance for one in windows])
        draw = partial(section_figure, section, float(np.median(steps)) if len(steps) else windows[0].length)
        contents = {}
        if run.is_set("PICTURE"):
            stream = io.BytesIO()
            draw().savefig(stream, format="png", dpi=200)
            contents["PICTURE"] = stream.getvalue()
        if run.is_set("REPORT"):
            caption = tr("Each column is an average over about {length:.0f} m, and ends at its depth of investigation.")
            plot = Plot(draw, tr("Vs section"), caption.format(length=np.median([one.length for one in windows])))
            document = inversion_document(sites, findings, int(run.number("SEED") or 0), [plot])
            contents["REPORT"] = as_html(document, run.progress.part(0.8, 1)).encode("utf-8")
        return contents

    def _write_section(self, run: Run, section: ShearSection, line: PlacedLine, kept: list[int]) -> None:
        rows = []
        for column, row in np.argwhere(np.isfinite(section.vs.T)):
            x, y, depth = line.x[kept[column]], line.y[kept[column]], section.depth[row]
            z = float(section.level[column] - depth)
            speeds = (part[row, column] for part in (section.vs, section.low, section.high))
            values = (section.sites[column].name, section.distance[column], x, y, z, depth, *speeds)
            rows.append((QgsGeometry(QgsPoint(x, y, z)), values))
        style = velocity_style(*np.nanpercentile(section.vs, [1, 99]))
        write_layer(run, "OUTPUT", COLUMNS, rows, QgsWkbTypes.Type.PointZ, line.crs, style)
