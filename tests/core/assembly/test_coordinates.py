"""Coordinate files are read by their headings, units and labels, and else by what fits the line."""

from dataclasses import replace

import numpy as np
import pytest
from support.known_line import FOOT, SHOTS, SPACE, X, geophones, height, picks, placed, point
from support.pick_files import first_arrival, lines, sgt_text

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.assembly.map_axes import MapSpace


def table(heading, row, along=(0, 46)):
    """`row` is filled in with e, n, z, the chainage c and the geophone's number g. A list has one for each row."""
    along = np.asarray(along, float)
    rows = [row] * len(along) if isinstance(row, str) else row
    cells = zip(rows, point(along).round(3), height(along).round(3), along)
    text = [one.format(e=at.real, n=at.imag, z=z, c=c, g=int(c / 2 + 1)) for one, at, z, c in cells]
    return lines([heading, *text] if heading else text)


def check(file, x=X, heights=True):
    position, z = geophones(file)
    assert position - point(x) == pytest.approx(0 * x, abs=0.01)
    assert z == pytest.approx(height(x) * heights, abs=0.01)


def said(file):
    return " ".join(finding.message for finding in file.findings)


@pytest.mark.parametrize(
    "text",
    [
        table("geophone,easting,northing,z", "{g},{e},{n},{z}", (46, 0)),
        table("", "{g} {e} {n} {z}", X[::-1]),
        table("", "{e} {n} {z} {c}", X[::-1]),
        table("Picch.,E,N,Z", "{g},{e},{n},{z}", X[::-1]),
        table("Punto,E,N,Z", ["fine,{e},{n},{z}", "inizio,{e},{n},{z}"], (46, 0)),
        table("Punto,E,N,Z", ["B,{e},{n},{z}", "A,{e},{n},{z}"], (46, 0)),
        table("Point,Code,E,N,Z", "10{c:02.0f},G{g},{e},{n},{z}", (46, 20, 0)),
        table("N,X,Y,Z", "{g},{e},{n},{z}", X),
        table("Progressiva;Est;Nord;PDOP;Quota s.l.m.", "{c};{e};{n};1,{g};{z}", (0, 10, 30, 46)),
        table("E,N,Ellipsoid height,Ortho height", "{e},{n},299,{z}"),
        table("Punto;Coord. Nord;Coord. Est;Quota", "G{g};{n};{e};{z}"),
        table("Rechtswert;Hochwert;Quota", "{e};{n};{z}"),
        table("E,N,Z,chainage", "{e},{n},{z},12{c:02.0f}", (46, 20, 0)),
        table(
            "id,type,E,N,Z", ["1,shot,{e},{n},{z}", "24,geophone,{e},{n},{z}", "1,geophone,{e},{n},{z}"], (-4, 46, 0)
        ),
        table("name,E,N,Z", ["BASE,1,2,3", "G1,{e},{n},{z}", "S1,{e},{n},9", "G24,{e},{n},{z}"], (0, 0, 120, 46)),
        table("name,E,N,Z", ["G1,{e},{n},{z}", "G5,{e},{n},", "G9,{e},{n},-9999", "G24,{e},{n},{z}"], (0, 8, 16, 46)),
        table("name,E,N,Z", ["G1,{e},{n},{z}", "car park,,,", "G24,{e},{n},{z}"], (0, 8, 46)),
        table("name,E,N,Z", "S{c:.0f},{e},{n},{z}", SHOTS).replace("S-4", "S1"),
        table(
            "line,name,E,N,Z",
            ["b,G1,{n},{e},5", "b,G2,{n},{e},5", "A,G1,{e},{n},{z}", ",G24,{e},{n},{z}"],
            (0, 2, 0, 46),
        ),
        table("", "{e} {n} {z}", np.sort([*X, *SHOTS])),
        table("", "{e} {n} {z}", X),
        table("Station,E,N,Z", "{c},{e},{n},{z}", (42, 20, 0)),
        table("name,E,N,Z", "S{g},{e},{n},{z}", X[::-1]),
        table("Distanza,E,N,Z", ["0,{e},{n},{z}", "30,{e},{n},{z}", "16,{e},{n},{z}"], (0, 30, 46)),
        table("line,E,N,Z", ["Line B,{n},{e},5", "Line A,{e},{n},{z}", "Line A,{e},{n},{z}"], (0, 0, 46)),
        table("", ["1,{n},{e},{z},G24", "2,{n},{e},{z},G1"], (46, 0)),
        table(
            "Point,E,N,Z,Description", ["1,{e},{n},{z},geophone 24 (peg)", "2,{e},{n},{z},geophone 1 (peg)"], (46, 0)
        ),
        table("Point,E,N,Z,Note", ["1,{e},{n},{z},end", "2,{e},{n},{z},bend", "3,{e},{n},{z},start"], (46, 9, 0)),
        table("Point,E,N,Z", "{c} m,{e},{n},{z}", (46, 0)),
        table("Point,E,N,Z", "CH{c:.0f},{e},{n},{z}", (46, 0)),
    ],
    ids=range(30),
)
def test_headings_and_labels_decide(tmp_path, text):
    check(placed(tmp_path, text))


def test_the_log_names_each_column(tmp_path):
    file = placed(tmp_path, table("Prog,Nord,Est,PDOP,Quota (m)", "{c},{n},{e},2,{z}"))
    for part in ("position along the line = Prog", "northing = Nord", "height in m = Quota (m)", "not read: PDOP"):
        assert part in said(file)


def test_a_measure_of_quality_is_no_height(tmp_path):
    rows = [f"{{c}} {{e}} {{n}} {pdop}" for pdop in (1.3, 2.5, 1.2, 2.4, 1.3, 1.6)]
    along = (0, 10, 20, 30, 40, 46)
    check(placed(tmp_path, table("", rows, along)), heights=False)
    check(placed(tmp_path, table("", [row + " {z}" for row in rows], along)))
    check(placed(tmp_path, table("E,N,HDOP", "{e},{n},1.{g}")), heights=False)


@pytest.mark.parametrize("heading", ["E (ft),N (ft),Z (ft)", "E_ft,N_ft,Z", "All lengths in feet\nE,N,Z"])
@pytest.mark.parametrize("unit", [1.0, FOOT])
def test_feet(tmp_path, heading, unit):
    rows = [f"{at.real / FOOT},{at.imag / FOOT},{z / FOOT}" for at, z in zip(point([0, 46]), height([0, 46]))]
    space = MapSpace(lambda x, y: (x + 1j * y) * unit, unit=unit)
    file = placed(tmp_path, lines([heading, *rows]), space=space)
    check(replace(file, x=file.x * unit, y=file.y * unit))


def test_degrees_minutes_and_seconds(tmp_path):
    # 46 m north of the origin is 46 / 111140 degrees.
    text = "G1;45°27'36.000\"N;9°09'25.2\"E\nG24;45°27'37.490\"N;9°09'25.2\"E\n"
    for heading in ("", "punto;lat;lon\n"):
        assert geophones(placed(tmp_path, heading + text))[0] - point(X, np.pi / 2) == pytest.approx(0 * X, abs=0.01)


def test_geophones_without_picks_keep_their_numbers(tmp_path):
    live = np.delete(X, [4, 5, 17])
    check(placed(tmp_path, table("name,E,N,Z", "G{g},{e},{n},{z}", X), pick_text=picks(live)), live)
    with pytest.raises(BedrockError, match=r"names geophones 1 to 24, but a\.txt has picks at only 23"):
        placed(tmp_path, table("name,E,N,Z", "G{g},{e},{n},{z}", X), pick_text=picks(X[1:]))


def test_the_pick_files_own_numbers_count(tmp_path):
    rows = [f"{shot},{24 - x / 2:.0f},{x},{first_arrival(abs(x - shot))}" for shot in SHOTS for x in X]
    text = table("name,E,N,Z", ["G1,{e},{n},{z}", "G24,{e},{n},{z}"], (46, 0))
    check(placed(tmp_path, text, pick_text=lines(["shot_x,geophone,geophone_x,time_ms", *rows])))


def test_a_table_of_geophones_serves_picks_by_number(tmp_path):
    rows = [",".join(map(str, (number, *first_arrival(abs(x - SHOTS))))) for number, x in enumerate(X, 1)]
    pick_text = lines(["geophone," + ",".join(f"{shot} m" for shot in SHOTS), *rows])
    check(placed(tmp_path, table("geophone,chainage,E,N,Z", "{g},{c},{e},{n},{z}", X), pick_text=pick_text))


def test_uneven_spacing_shows_a_list_from_the_far_end(tmp_path):
    x = np.append(X[:20], [40.5, 43, 45.5, 48])
    check(placed(tmp_path, table("", "{e} {n} {z}", x[::-1]), pick_text=picks(x)), x)


def test_shots_beyond_the_ends_take_their_own_heights(tmp_path):
    rows = ["G1,{e},{n},{z}", "G24,{e},{n},{z}", "S1,{e},{n},254", "S2,{e},{n},251"]
    file = placed(tmp_path, table("name,E,N,Z", rows, (0, 46, 50, -4)))
    assert file.z[np.unique(file.picks.shot)][[0, -1]] == pytest.approx([251, 254])


def own_heights(depth=0.0):
    sensors = [*zip(X, height(X) - 250), *zip(SHOTS, height(SHOTS) - 250 - depth)]
    times = [(25 + s, g + 1, np.hypot(x - at, depth) / 600) for s, at in enumerate(SHOTS) for g, x in enumerate(X)]
    return sgt_text(sensors, times)


def test_buried_shots_stay_buried_under_other_heights(tmp_path):
    for text, profile in ((table("E,N,Z", "{e},{n},{z}"), False), (table("x,z", "{c},{z}"), True)):
        file = placed(tmp_path, text, pick_text=own_heights(2.0), profile=profile)
        assert (file.z - file.depth)[24:] == pytest.approx(height(SHOTS) - 2)


@pytest.mark.parametrize(
    ("text", "cause", "remedy"),
    [
        (table("", "{e} {n} {z} 299"), "column 3, column 4 could each be the height", "east north z -"),
        (table("E,N,H,h", "{e},{n},{z},299"), "each could be the height", "east north z -"),
        (table("Nord,Est,Z", "{e},{n},{z}"), "the headings are exchanged", "east north z"),
        (
            table("name,chainage,E,N,Z", ["G1,4,{e},{n},{z}", "G24,50,{e},{n},{z}"]),
            "lies at its chainage.*the geophone of its number",
            "name - east north z",
        ),
    ],
    ids=range(4),
)
def test_two_readings_are_shown_with_the_setting_that_decides(tmp_path, text, cause, remedy):
    with pytest.raises(BedrockError, match=cause) as refusal:
        placed(tmp_path, text)
    assert "Columns of coordinate files" in str(refusal.value)
    assert f'"{remedy}"' in str(refusal.value)
    check(placed(tmp_path, text, remedy))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (table("E,N", "{e},{n}", X[:20]), "20 rows for 24 geophones"),
        (table("E,N", "{e},{n}", (0, 49.8)), "in two ways"),
        (table("E,N", "{e},{n}", (0, 46 / FOOT)), "One is in feet"),
        (table("E,N", "{e},{n}", np.where(X == 20, 120, X)), "line 12"),
        (table("E,N", "{e},{n}", X + np.resize([0, 1.5, -1], 24)), "The points scatter"),
        (table("name,E,N", ["G1,{e},{n}", "G24,{e},{n}", "G24,{e},{n}"], (0, 46, 43)), "same point as line 3"),
        (table("E,N,Z", ["{e},{n},250", "{e},{n},2500"]), "height changes by 2250.0 m"),
        (table("line,E,N", ["L1,{e},{n}", "L2,{e},{n}"]), "holds the lines L1, L2, and none is called a"),
        (table("E,N,lon,lat", "{e},{n},15.00{g},45"), "not in the chosen CRS"),
        (table("name,Quota", "G{g},{z}"), "no pair of columns for easting and northing"),
    ],
    ids=range(10),
)
def test_a_refusal_names_the_cause(tmp_path, text, cause):
    with pytest.raises(BedrockError, match=cause):
        placed(tmp_path, text)


def test_heights_show_a_list_from_the_far_end(tmp_path):
    with pytest.raises(BedrockError, match="from the far end"):
        placed(tmp_path, table("E,N,Z", "{e},{n},{z}", X[::-1]), pick_text=own_heights())


def test_numbers_on_a_line_that_is_listed_backwards_are_refused(tmp_path):
    with pytest.raises(BedrockError, match="may stand at either"):
        placed(tmp_path, table("name,E,N", "G{g},{e},{n}"), pick_text=picks(X[::-1]))


def test_eastings_are_refused_in_a_crs_of_degrees(tmp_path):
    with pytest.raises(BedrockError, match="cannot be in the chosen CRS"):
        placed(tmp_path, table("E,N", "{e},{n}"), space=replace(SPACE, unit=None))
