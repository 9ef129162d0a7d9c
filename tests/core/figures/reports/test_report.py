import re
import shutil
import subprocess
from dataclasses import replace
from html import unescape

import numpy as np
import pytest
from support.known_surfaces import flat_section

from seismic_bedrock.core import Cancelled, Finding, Interpretation, Progress
from seismic_bedrock.core.figures.plots.line_sheets import LineSheet, line_figure
from seismic_bedrock.core.figures.plots.maps import Plan, depth_figure, north_on_paper
from seismic_bedrock.core.figures.render.document import Document, Heading, Plot, Table
from seismic_bedrock.core.figures.render.html import as_html
from seismic_bedrock.core.figures.render.pdf import as_pdf
from seismic_bedrock.core.figures.reports import site as report_module
from seismic_bedrock.core.figures.reports.site import Particulars, site_document
from seismic_bedrock.core.geology import Boreholes, Fault
from seismic_bedrock.core.mapping import Stations, cross_validate, fit_depth, map_surface
from seismic_bedrock.core.section import Mistie

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="reading a PDF back needs poppler-utils")


def site_report(interpretation, surface, findings):
    return as_html(site_document(interpretation, surface, findings, Particulars()))


def pdf_pages(document, *options):
    command = ["pdftotext", "-layout", *options, "-", "-"]
    text = subprocess.run(command, input=as_pdf(document), capture_output=True, check=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f") if page.strip()]


def mm_per_unit(axes):
    return np.diff(axes.transData.transform([(0, 0), (1, 1)]), axis=0)[0] / axes.figure.dpi * 25.4


@pytest.fixture(scope="module")
def plan():
    sections = (flat_section("A"), flat_section("B", 30))
    return Plan(map_surface(fit_depth(Stations.from_sections(sections))), [one.line for one in sections], 0.5, 200)


def curve(axes, label):
    return next(line for line in axes.lines if line.get_label() == label)


def test_a_line_shows_its_set_aside_pick_and_its_gap():
    section = flat_section(unseen=range(8, 12))
    times, ground = line_figure(LineSheet.of(section, None, (), ())).axes
    np.testing.assert_allclose(curve(times, "Set aside").get_xydata(), [[40, 1000 * section.line.picks.time[10]]])
    np.testing.assert_allclose(curve(ground, "Bedrock").get_ydata(), [95] * 8 + [np.nan] * 4 + [95] * 12)
    band = next(one for one in ground.collections if "standard deviations" in one.get_label())
    extents = [path.get_extents().extents for path in band.get_paths()]
    np.testing.assert_allclose(extents, [[0, 94.4, 28, 95.6], [48, 94.4, 92, 95.6]])


def test_the_report_is_self_contained_and_keeps_names_as_text():
    name = r"<b>$\frac$ & co"
    sections = (flat_section(name), flat_section("B", 30, unseen=range(24)))
    surface = map_surface(fit_depth(Stations.from_sections(sections)))
    interpretation = Interpretation("Test", sections, skipped=(flat_section("C").line,))
    report = site_report(interpretation, surface, [Finding("test", f"Line {name} is odd.", name)])
    assert name not in report
    assert report.count(r"Line &lt;b&gt;$\frac$ &amp; co is odd.") == 4  # summary, section, checks, appendix
    assert [link[:5] for link in re.findall(r'src="([^"]*)"', report)] == ["data:"] * 5
    assert "<td>94 of 144</td>" in report
    assert "<td>S1</td><td>By the method</td><td>11: " in report
    assert "<td>C</td><td></td><td>0 of 48</td><td>Skipped</td>" in report


def test_a_site_without_rock_still_gets_its_lines():
    report = site_report(Interpretation("Test", (flat_section(unseen=range(24)),)), None, [])
    assert report.count("<img") == 1
    assert "<td>0 of 24</td>" in report


def test_a_large_site_draws_the_worst_fit_and_the_warned_line(monkeypatch):
    monkeypatch.setattr(report_module, "MOST_DRAWN_LINES", 2)
    sections = [flat_section(name) for name in "ABCD"]
    sections[3] = replace(sections[3], model_time=sections[3].model_time + 0.002)
    report = site_report(Interpretation("Test", tuple(sections)), None, [Finding("test", "Odd.", "B")])
    assert re.findall(r'<h3 id="line-(.)"', report) == re.findall(r'href="#line-(.)"', report) == ["1", "3"]
    assert "Only the 2 lines" in report


def test_the_report_states_its_assumptions_and_its_checks():
    sections = (flat_section("A"), flat_section("B", 30))
    meaning = Finding("bedrock_meaning", "The fast layer.", warning=False)
    ties = (Mistie("A", "B", False, 0, 0, 0.1, 0.0, 0.4), Mistie("B", "$<P>", True, 8, 30, -0.9, -0.2, 0.3))
    interpretation = Interpretation("Test", sections, (), (meaning,), 1.12, 0.04, ties)
    surface = map_surface(cross_validate(fit_depth(Stations.from_sections(sections))))
    report = site_report(interpretation, surface, [])
    assert "<td>Bedrock</td><td>The fast layer.</td>" in report
    assert "<td>1.12 ± 0.04</td>" in report
    assert "<td>Borehole $&lt;P&gt;</td><td>-0.90</td><td>0.30</td><td>-0.20</td></tr><tr><td>A</td>" in report
    assert "<td>Stations of 2 of the 2 lines</td><td>48</td><td>0.00</td>" in report


def test_a_map_has_its_stated_scale_and_points_north(plan):
    stated = float(re.search(r"1:(\d+)", plan.scale_note)[1])
    np.testing.assert_allclose(mm_per_unit(depth_figure(plan, 1).axes[0]), 1000 / stated)
    np.testing.assert_allclose(north_on_paper(plan), [np.sin(0.5), np.cos(0.5)])
    assert "north is unknown" in replace(plan, north=None).scale_note


def test_a_section_has_its_stated_scales_and_marks_what_it_meets():
    section = flat_section("A")
    x, y = section.line.geophones.x[0], section.line.geophones.y[0]
    east, north, depth = x + np.array([20.0, 30]), y + np.array([3.0, 50]), np.array([6.0, 7])
    holes = Boreholes(("near", "far"), east, north, depth, depth / 30, np.array([False, True]))
    fault = Fault("F", x + np.array([50.0, 70]), y + np.array([-10.0, 10]))
    sheet = LineSheet.of(section, holes, [Mistie("B", "A", False, x + 8, y, 0, 0, 1)], [fault])
    assert sheet.crossings == [(pytest.approx(8), "Line B"), (pytest.approx(60), "Fault F")]
    assert "ground level: near (no rock to 6.0 m, 3 m off the line)." in sheet.caption
    # 92 m need 1:590 to fit the frame.
    assert "scale 1:750, vertical scale 1:250 on A4 paper: vertical exaggeration 3." in sheet.caption
    np.testing.assert_allclose(mm_per_unit(line_figure(sheet).axes[1]), [1000 / 750, 1000 / 250])


@needs_poppler
def test_the_scale_holds_on_the_page_of_the_pdf():
    sheet = LineSheet.of(flat_section(), None, (), ())
    words = " ".join(pdf_pages(Document("T", "", [Plot(lambda: line_figure(sheet), "")]), "-bbox"))
    assert 'width="595.27' in words
    ticks = [re.findall(rf'xMin="([\d.]+)"[^>]*>{tick}<', words)[-1] for tick in (20, 80)]
    assert (float(ticks[1]) - float(ticks[0])) / 72 * 25.4 == pytest.approx(60_000 / sheet.scale, abs=0.05)


@needs_poppler
def test_both_formats_keep_names_and_a_crowded_summary_fits_one_page(plan):
    name = '<i>Łódź</i> $a_1$ "d\'été" &amp;'
    findings = [Finding(f"kind{kind}", "Many long words. " * 30, line) for kind in range(7) for line in (name, "B")]
    findings += [Finding("poor_fit", f"Misfit {count}.", f"L{count}") for count in range(30)]
    interpretation = Interpretation("Test", (flat_section(name),))
    document = site_document(interpretation, plan.surface, findings, Particulars(name, name))
    pages, text = pdf_pages(document), unescape(re.sub("<[^>]*>", " ", as_html(document)))
    for shown in (" ".join(pages), text):
        assert f"Prepared by {name}" in shown
        assert f"Line {name}" in shown
        assert "Misfit 0. 29 more of this kind" in shown
        assert shown.count("Misfit 17.") == 1
    assert "L0, L1, L2, L3 and 26 more" in pages[0]
    assert "building on them." in pages[0]


@needs_poppler
def test_a_long_table_repeats_its_headings_and_keeps_rows_whole():
    rows = [(f"start{row} " + "word " * 60 + f"end{row}", "x") for row in range(60)]
    pages = pdf_pages(Document("T", "", [Heading("H"), Table(("First", "Second"), rows)]))
    assert len(pages) > 2
    assert len(re.findall(r"end\d+", " ".join(pages))) == 60
    for number, page in enumerate(pages, 1):
        assert "First Second" in page
        assert page.endswith(f"Page {number}")
        assert re.findall(r"start(\d+)", page) == re.findall(r"end(\d+)", page)


@pytest.mark.parametrize("write", [as_html, as_pdf])
def test_cancel_stops_between_figures(write):
    drawn = []

    def draw():
        drawn.append(line_figure(LineSheet.of(flat_section(), None, (), ())))
        return drawn[-1]

    with pytest.raises(Cancelled):
        write(Document("T", "", [Plot(draw, "")] * 3), Progress(is_cancelled=lambda: bool(drawn)))
    assert len(drawn) == 1
