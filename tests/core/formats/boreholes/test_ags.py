"""AGS files. Their headings are those of the standard dictionaries of AGS 3.1 and 4.1.1."""

import pytest
from support.borehole_files import HOLES, TRUTH, ags_of, ags_text, depths, read

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.boreholes.ags import read_ags

GEOL = (
    ["LOCA_ID", "GEOL_TOP", "GEOL_BASE", "GEOL_DESC", "GEOL_LEG"],
    ["", "m", "m", "", ""],
    [("A", 0, 10, "Firm CLAY", "201"), ("A", 10, 14, "Strong SANDSTONE", "803")],
)
LOCA = (["LOCA_ID", "LOCA_NATE", "LOCA_NATN"], ["", "m", "m"], [("A", 284600, 308790)])


def saved(folder, text):
    (folder / "site.ags").write_bytes(text.encode())
    return folder / "site.ags"


@pytest.mark.parametrize("version", [3, 4])
@pytest.mark.parametrize("kind", ["GEOL", "WETH", "CORE"])
def test_each_version_and_kind_of_log(version, kind, tmp_path):
    assert depths(read(saved(tmp_path, ags_of(HOLES, version, [kind])))[0]) == TRUTH


def test_continued_lines_join_within_a_word(tmp_path):
    holes, _ = read(saved(tmp_path, ags_of(HOLES, 3)))
    assert [one.description for one in holes["S2"].log] == [ground[0] for _, _, ground in HOLES[1].rows]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Firm CLAY", 'Firm CLAY, cased 6" wide'),
        ("Firm CLAY", "Firm\r\nCLAY"),
        ("Strong SANDSTONE", ""),
        ('"m"', '""'),
        ("\r\n", ",,\n"),
        ('"GROUP","GEOL"', '"GROUP","LLPL"\r\n"HEADING","LOCA_ID"\r\n"DATA","A","broken\r\n\r\n"GROUP","GEOL"'),
    ],
)
def test_untidy_files(old, new, tmp_path):
    text = ags_text({"LOCA": LOCA, "GEOL": GEOL})
    assert old in text
    assert depths(read(saved(tmp_path, text.replace(old, new)))[0]) == {"A": (10, True)}


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"10","14"', '"14"', "line 12: there are 4 values under 5 headings"),
        ('"10","14"', '"1O","14"', 'line 12: column GEOL_TOP holds "1O"'),
        ('"10","14"', '"14","10"', "below the top"),
        ('"","m","m","",""', '"","fathom","fathom","",""', "no known unit"),
        ('"284600","308790"', '"0","0"', "no positions"),
        ("GROUP", "GRUPPO", "no AGS groups"),
    ],
)
def test_refusals(old, new, cause, tmp_path):
    with pytest.raises(BedrockError, match=f"site.ags.*{cause}"):
        read(saved(tmp_path, ags_text({"LOCA": LOCA, "GEOL": GEOL}).replace(old, new)))


def test_inclination_is_from_the_horizontal(tmp_path):
    horn = (["LOCA_ID", "HORN_TOP", "HORN_ORNT", "HORN_INCL"], ["", "m", "deg", "deg"], [("A", 0, 270, 30)])
    hole = read(saved(tmp_path, ags_text({"LOCA": LOCA, "GEOL": GEOL, "HORN": horn})))[0]["A"]
    assert (hole.depth, hole.x, hole.y) == pytest.approx((5, 284600 - 75**0.5, 308790), abs=1e-6)
    for angle, depth in ((30, 5), (90, 10), (0, 10)):
        head = (["HOLE_ID", "HOLE_NATE", "HOLE_NATN", "HOLE_INCL"], ["", "m", "m", "deg"], [("A", 1, 2, angle)])
        holes, said = read(saved(tmp_path, ags_text({"HOLE": head, "GEOL": (["HOLE_ID", *GEOL[0][1:]], *GEOL[1:])}, 3)))
        assert holes["A"].depth == pytest.approx(depth) and ("zero_inclination" in said) == (angle == 0)


def test_grids_and_degrees(tmp_path):
    assert [read_ags(saved(tmp_path, ags_of(grid=grid))).crs for grid in ("OSGB", "ITM", "LOCAL")] == [
        "EPSG:27700",
        "EPSG:2157",
        "",
    ]
    loca = (["LOCA_ID", "LOCA_LAT", "LOCA_LON"], [""] * 3, [("A", "51:28:30", "-0:07:30")])
    delivery = read_ags(saved(tmp_path, ags_text({"LOCA": loca})))
    assert (delivery.holes[0].x, delivery.holes[0].y) == pytest.approx((-0.125, 51.475)) and delivery.crs == "degrees"


def test_python_ags4_reads_the_same_strata(tmp_path):
    ags4 = pytest.importorskip("python_ags4.AGS4", reason="python-ags4 is not installed")
    path = saved(tmp_path, ags_of())
    geol = ags4.AGS4_to_dict(str(path))[0]["GEOL"]
    rows = zip(*(geol[name][2:] for name in ("LOCA_ID", "GEOL_TOP", "GEOL_BASE", "GEOL_DESC")))
    ours = [(hole.name, one.top, one.base, one.description) for hole in read_ags(path).holes for one in hole.intervals]
    assert ours == [(name, float(top), float(base), text) for name, top, base, text in rows]
