"""Placing imported lines, and exporting them again."""

import csv
from pathlib import Path

import numpy as np
import pytest
from support import pick_files as files
from support.algorithms import Refused
from support.layers import memory_layer, raster, read
from support.pick_files import pick_rows, spread

LAYERS = dict.fromkeys(("GEOPHONES", "SHOTS", "PICKS"), "TEMPORARY_OUTPUT")
EAST, NORTH, UTM = 500_000.0, 4_000_000.0, "EPSG:32632"
COSINE, TANGENT = np.cos(np.radians(30)), np.tan(np.radians(30))
TAPED = spread(slope=0.5)  # 44 m of tape up a slope of 30 degrees


def save(folder, name, text):
    (folder / name).write_text(text)
    return [str(folder / name)]


def layers(outcome):
    return {name: outcome.layer(name) for name in LAYERS}


def imported(run_algorithm, **parameters):
    outcome = run_algorithm("importpicks", **LAYERS, **parameters)
    return read(**layers(outcome)).lines, outcome


def drawn(*lines, crs=UTM):
    rows = [(",".join(f"{EAST + x} {NORTH + y}" for x, y in points), name) for name, points in lines]
    return memory_layer([(f"LineString({points})", {"name": name}) for points, name in rows], crs)


@pytest.mark.parametrize("unit", [1.0, 0.3048])
@pytest.mark.parametrize("heights", ["file", "profile", "dem"])
@pytest.mark.parametrize("way", ["table", "chainages", "ends", "drawn"])
def test_a_tape_on_a_30_degree_slope(run_algorithm, tmp_path, way, heights, unit):
    end, given = 44 * COSINE * unit, {"CRS": UTM, "DISTANCES": 1, "LENGTH_UNIT": 0 if unit == 1 else 2}
    given["INPUT"] = save(tmp_path, "a.txt", (files.tom if heights == "file" else files.vs)(TAPED))
    if heights == "profile":
        given["PROFILES"] = save(tmp_path, "heights.csv", "Quota;Progressiva\n50;0\n72,0;44\n")
    elif heights == "dem":
        slope = lambda x, y: 50 * unit + TANGENT * (y - NORTH)  # noqa: E731
        given["DEM"] = raster(tmp_path / "dem.tif", slope, EAST - 100, NORTH + 100, crs=UTM)
    table = [(EAST, NORTH), (EAST, NORTH + end)]
    given |= {
        "table": {"COORDINATES": save(tmp_path, "ends.txt", files.lines(table))},
        "chainages": {"COORDINATES": save(tmp_path, "map.txt", files.lines([(0, *table[0]), (44, *table[1])]))},
        "ends": {"START_POINT": f"{EAST},{NORTH}", "END_POINT": f"{EAST},{NORTH + end} [{UTM}]"},
        "drawn": {"LINES": drawn(("any", [(0, 0), (0, end)]))},
    }[way]
    (line,), outcome = imported(run_algorithm, **given)
    for part, tape in ((line.geophones, TAPED.x), (line.shots, TAPED.shot_x)):
        expected = np.column_stack([0 * tape, tape * COSINE, 50 + tape / 2]) * unit
        assert np.column_stack([part.x - EAST, part.y - NORTH, part.z]) == pytest.approx(expected, abs=2e-3)
    assert outcome.layer("SHOTS").crs().authid() == UTM


def test_drawn_lines_are_matched_by_name_and_followed(run_algorithm, tmp_path):
    inputs = [*save(tmp_path, "a.vs", files.vs(spread())), *save(tmp_path, "b.vs", files.vs(spread(start=100)))]
    lines = drawn(("B", [(0, 50), (-44, 50)]), ("a", [(0, 0), (20, 0), (20 + 19.2, 14.4)]))
    (a, b), _ = imported(run_algorithm, INPUT=inputs, LINES=lines)
    assert (a.geophones.x[6] - EAST, a.geophones.y[6] - NORTH) == pytest.approx((23.2, 2.4))
    assert b.geophones.x - EAST == pytest.approx(-spread().x, abs=1e-6)
    with pytest.raises(Refused, match="No drawn line is named b"):
        imported(run_algorithm, INPUT=inputs, LINES=drawn(("a", [(0, 0), (44, 0)])))


def test_a_drawn_line_of_another_length_needs_its_start(run_algorithm, tmp_path):
    given = {"INPUT": save(tmp_path, "a.vs", files.vs(spread())), "LINES": drawn(("a", [(0, 0), (100, 0)]))}
    with pytest.raises(Refused, match=r"100\.0 m, but the geophones of a\.vs span 44\.0"):
        imported(run_algorithm, **given)
    (line,), _ = imported(run_algorithm, START_POSITION=-10, **given)
    assert line.geophones.x - EAST == pytest.approx(spread().x + 10)


def test_ends_in_degrees_and_a_drawn_line_in_another_crs(run_algorithm, tmp_path):
    given = {"INPUT": save(tmp_path, "a.vs", files.vs(spread()))}
    ends = {"START_POINT": "9,0 [EPSG:4326]", "END_POINT": f"{9 + 44 / 111_319.49},0 [EPSG:4326]"}
    layer = memory_layer([(f"LineString(9 0,{9 + 44 / 111_319.49} 0)", {"name": "a"})], "EPSG:4326")
    for way in (ends, {"LINES": layer}):
        (line,), _ = imported(run_algorithm, CRS=UTM, **given, **way)
        assert line.geophones.x - EAST == pytest.approx(spread().x, abs=0.01)
        (line,), _ = imported(run_algorithm, **given, **way)
        assert line.chainage == pytest.approx(spread().x, abs=0.01)


def test_a_short_profile_is_refused(run_algorithm, tmp_path):
    given = {"INPUT": save(tmp_path, "a.vs", files.vs(spread())), "PROFILES": save(tmp_path, "z.txt", "0 5\n20 6\n")}
    with pytest.raises(Refused, match=r"runs from 0\.0 to 20\.0 m"):
        imported(run_algorithm, **given)


def there_and_back(run_algorithm, given, folder, choice, **again):
    exported = run_algorithm("exportpicks", FORMAT=choice, OUTPUT=str(folder), **given)
    return imported(run_algorithm, INPUT=sorted(map(str, folder.iterdir())), **again)[0], exported.log


@pytest.mark.parametrize("choice", [0, 2], ids=["sgt", "csv"])
@pytest.mark.parametrize("crs", ["", UTM, "EPSG:4326"])
def test_export_then_import(run_algorithm, tmp_path, choice, crs):
    one = spread(slope=0.1 * bool(crs), level=50 * bool(crs))
    rows = [
        (12 + s, g, t / 1000, g / 1e4, g % 2 + 1, int(g != 3)) for s, _, _, own in one.shots() for g, _, _, t in own
    ]
    origin, scale = {"": (10 + 30j, 1), UTM: (EAST + 1j * NORTH, 1), "EPSG:4326": (9 + 45j, 1e-5)}[crs]
    points = origin + np.concatenate([one.x, one.shot_x]) * scale * (-0.8 + 0.6j)
    sensors = list(zip(points.real, points.imag, [*one.z, *one.shot_z]))
    text = files.sgt_text(sensors, rows, "x y z", "s g t err layer valid")
    first = {"INPUT": save(tmp_path, "città.sgt", text), "COLUMNS": "x y z", "CRS": crs}
    (before,), outcome = imported(run_algorithm, **first)
    (after,), log = there_and_back(run_algorithm, layers(outcome), tmp_path / "out", choice, CRS=crs)
    assert after.name == "città"
    assert pick_rows(after) == pytest.approx(pick_rows(before), abs=1e-5)
    for name in ("shot", "geophone", "time", "error", "layer", "used"):
        assert name == "origin" or getattr(after.picks, name) == pytest.approx(getattr(before.picks, name)), name
    assert not [warning for warning in log.warnings if "does not hold" in warning]


@pytest.mark.parametrize("choice", [0, 1, 2], ids=["sgt", "vs", "csv"])
def test_field_files_come_back(run_algorithm, shared, tmp_path, choice):
    names = ["pine_creek/pinecreek.txt", "refrapy_ex01/pick_comp.vs", "untidy_sgt/picking_NS_20240607.sgt"]
    before, outcome = imported(run_algorithm, INPUT=[str(shared / "field" / name) for name in names])
    after, _ = there_and_back(run_algorithm, layers(outcome), tmp_path / "out", choice)
    assert [line.name for line in after] == [line.name for line in before]
    held = [1, 1, choice != 1] * 2 + [1]
    for one, other in zip(before, after):
        assert pick_rows(other) == pytest.approx(pick_rows(one) * held)


def test_vs_says_what_it_cannot_hold(run_algorithm, tmp_path):
    given = {
        "INPUT": save(tmp_path, "a.grm", files.gremix(spread(), depth=1)),
        "LINES": drawn(("a", [(0, 0), (0, 44)])),
    }
    _, outcome = imported(run_algorithm, **given)
    (line,), log = there_and_back(run_algorithm, layers(outcome), tmp_path / "out", 1)
    assert pick_rows(line) == pytest.approx(files.expected_rows(spread(), heights=False))
    assert "a.vs does not hold, of line a: map coordinates, the depths of buried shots, heights." in log.warnings
    with pytest.raises(Refused, match="exists already"):
        run_algorithm("exportpicks", FORMAT=1, OUTPUT=str(tmp_path / "out"), **layers(outcome))


def test_names_stay_text_and_inside_the_folder(run_algorithm):
    name = '=SUM(1,2)/../"a"'
    geophones = memory_layer([("LineString(0 0,10 0,20 0)", {"line": name})])
    shots = memory_layer([("Point(-5 0)", {"line": name, "shot": "@x", "t1": 10, "t2": 20, "t3": 25})])
    folder = Path(run_algorithm("exportpicks", FORMAT=2, GEOPHONES=geophones, SHOTS=shots).results["OUTPUT"])
    (path,) = folder.iterdir()
    assert list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))[1][:4] == ["'" + name, "'@x", "1", "-5"]
    assert imported(run_algorithm, INPUT=[str(path)])[0][0].name == name
