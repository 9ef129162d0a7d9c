"""Names that a spreadsheet or CAD would take for instructions."""

import csv
import re
from pathlib import Path

import pytest
from osgeo import ogr
from support.layers import memory_layer, read
from support.pick_files import read_pick_file

from seismic_bedrock.core.mapping.section_drawing import Label
from seismic_bedrock.processing_provider.algorithms.mapping.dxf import dxf_bytes


def drawn(tmp_path, *texts):
    path = tmp_path / "a.dxf"
    path.write_bytes(dxf_bytes([], [Label(text=text, chainage=0, level=0, height=1, angle=0) for text in texts]))
    drawing = ogr.Open(str(path))
    return [feature["Text"] for feature in drawing.GetLayer()], path.read_bytes().partition(b"AcDbMText")[2]


@pytest.mark.parametrize(
    "text",
    [
        "45%%d %%c8 %%p1 %%D",
        "%%uA%%u %%oB %%kC %%065 %%% %%%%d 50%",
        "x^J^I^ y^2^",
        '{\\fArial;A\\P} \\S1^2; \\U+0041 "q" \\',
        "%<\\AcVar Date>%",
        "Città 岩 €",
        "{%%d}" * 120,
    ],
)
def test_dxf_shows_a_name_letter_for_letter(tmp_path, text):
    shown, data = drawn(tmp_path, text, "text0")
    assert shown == [text, "text0"]
    assert not re.search(rb"%[%<]", data)
    assert max(map(len, data.splitlines())) <= 250


def test_dxf_marks_what_it_cannot_spell(tmp_path):
    assert drawn(tmp_path, "a\n0\nEOF\x01\U0001f600")[0] == ["a 0 EOF\ufffd\ufffd"]


@pytest.mark.parametrize("name", ["=1+1", "+A1", "-5", "-", "@SUM(A1)", "a;=1+1", "a|b", "#1", "'a", '=A("b,c")'])
def test_exported_names_are_no_formulas_and_read_back(run_algorithm, name):
    geophones = memory_layer([("LineString(0 0,10 0,20 0)", {"line": name})])
    shot = {"line": name, "shot": name}
    shots = memory_layer([("Point(5 0)", shot | {"t1": 10, "t2": 10, "t3": 25})])
    (path,) = Path(run_algorithm("exportpicks", FORMAT=2, GEOPHONES=geophones, SHOTS=shots).results["OUTPUT"]).iterdir()
    for separator in ",;":
        rows = csv.reader(path.read_text(encoding="utf-8-sig").splitlines(), delimiter=separator)
        assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    assert read_pick_file(path).name == name
    (line,) = read(GEOPHONES=geophones, SHOTS=memory_layer([("Point(5 0)", shot)]), PICKS=str(path)).lines
    assert (line.name, line.shots.label, len(line.picks.time)) == (name, (name,), 3)
