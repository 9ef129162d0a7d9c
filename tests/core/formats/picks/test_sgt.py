"""The variants of sgt files, and their coordinate files."""

import numpy as np
import pytest
from support.pick_files import read_pick_file

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.assembly.coordinates import place_sensors
from seismic_bedrock.core.assembly.map_axes import MapSpace
from seismic_bedrock.core.assembly.pick_files import survey_from_files

PLAIN = "3\n#x z\n0 5\n10 6\n20 7\n2\n#s g t\n1 2 0.02\n1 3 0.03\n"


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "line.sgt").write_bytes(text.encode(encoding))
    return read_pick_file(tmp_path / "line.sgt")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        "# città\r\n" + PLAIN.replace("\n", "\r\n") + "0\r\n",
        PLAIN.replace("#x z\n", ""),
        PLAIN.replace(".", ","),
        PLAIN.replace(" ", ","),
        PLAIN.replace("#x z", "#x\\sy").replace("#s g t", "#S\\sG\\st"),
        PLAIN.replace("0.02", "20").replace("0.03", "30"),
        PLAIN + "1\n5 5.5\n",
        "3# sensors\n#x y # label\n0 5 101\n10 6 102\n20 7 103\n2\n#g s t/(ms)\n002 001 20\n003 001 30\n",
        "3\n# x y z\n0 0 5\n10 0 6\n20 0 7\n2\n#a m t\n1 2 .02 9\n1 3 .03 9\n",
        "3\n# x y z\n0 5 0\n10 6 0\n20 7 0\n2\n#s g t/s\n1 2 .02\n1 3 .03\n",
        "3\n#x/mm z/m\n0 5\n10000 6\n20000 7\n2\n#s g t\n1 2 .02\n1 3 .03\n",
    ],
)
def test_variants_read_alike(tmp_path, text, encoding):
    file = read(tmp_path, text, encoding)
    assert (file.x.tolist(), file.z.tolist(), file.mapped) == ([0, 10, 20], [5, 6, 7], False)
    assert (file.picks.shot.tolist(), file.picks.geophone.tolist()) == ([0, 0], [1, 2])
    assert file.picks.time == pytest.approx([0.02, 0.03])


@pytest.mark.parametrize(("token", "value"), [("err", 0.0006), ("err", 0.03), ("err/%", 3), ("std/ms", 0.6)])
def test_errors_and_valid(tmp_path, token, value):
    picks = read(tmp_path, f"2\n0 0\n10 0\n1\n#s g t {token} valid\n1 2 0.02 {value} 0\n").picks
    assert (picks.error[0], picks.used[0]) == (pytest.approx(0.0006), False)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "not recognised"),
        ("1996 0 3.0\n0 2 5\n", "holds no picks"),
        (PLAIN.replace("1 3 0.03\n", ""), "line 6: 2 rows are announced, but 1 follow"),
        (PLAIN + "2 3 0.02\n", "2 rows are announced, but 3 follow"),
        (PLAIN.replace("1 3 ", "1 4 "), "line 9: sensor 4 is out of range"),
        (PLAIN.replace("0.03", "soon"), "line 9: column t"),
        (PLAIN.replace("s g t", "a b m n"), "no column t"),
        (PLAIN[: PLAIN.index("2\n#s")], "no picks"),
    ],
)
def test_bad_files(tmp_path, text, expected):
    with pytest.raises(BedrockError, match=expected):
        read(tmp_path, text)


@pytest.mark.parametrize(
    "text",
    [
        "500000 4000000\n500000 4000010\n500000 4000020\n",
        "500000 4000000 0\n500000 4000010 10\n500000 4000020 20\n",
        "0 500000 4000000\n20 500000 4000020\n",
        "0 500000 4000000\n15 500000 4000015\n",
        "500000 4000000\n500000 4000020\n",
        "name;North;East\nG1;4000000,0;500000\nG2;4000010;500000\nG3;4000020;500000\n",
        "1,500000,4000000\n2,500000,4000010\n3,500000,4000020\n",
    ],
)
def test_coordinate_columns_are_found_by_content(tmp_path, text):
    (tmp_path / "map.txt").write_text(text)
    file = place_sensors(read(tmp_path, PLAIN), tmp_path / "map.txt", MapSpace())
    assert np.column_stack([file.x - 5e5, file.y - 4e6, file.z]) == pytest.approx(
        np.array([[0, 0, 5], [0, 10, 6], [0, 20, 7]])
    )


def test_heights_in_a_coordinate_file_set_the_datum(tmp_path):
    (tmp_path / "map.txt").write_text("0 500000 4000000 105\n20 500012 4000016 107\n")
    assert place_sensors(read(tmp_path, PLAIN), tmp_path / "map.txt", MapSpace()).z.tolist() == [105, 106, 107]


def test_coordinates_of_another_line_are_refused(tmp_path):
    (tmp_path / "map.txt").write_text("500000 4000000\n500000 4000030\n500000 4000060\n")
    with pytest.raises(BedrockError, match="do not match"):
        place_sensors(read(tmp_path, PLAIN), tmp_path / "map.txt", MapSpace())


@pytest.mark.parametrize(
    ("name", "counts"),  # shots, geophones and picks, as each folder's SOURCE.txt gives them
    [
        ("guenther_lines/example_topo.sgt", (27, 55, 641)),
        ("guenther_lines/jmulda-a0.sgt", (20, 48, 941)),
        ("guenther_lines/parkdeck.sgt", (5, 47, 205)),
        ("guenther_lines/plattenweg1.sgt", (13, 48, 593)),
        ("fontaines_salees/line1_2020_picks.sgt", (53, 104, 4404)),
        ("untidy_sgt/GESP19LP1.sgt", (65, 177, 5892)),
        ("untidy_sgt/picking_NS_20240607.sgt", (9, 24, 211)),
    ],
)
def test_field_files(shared, name, counts):
    file = read_pick_file(shared / "field" / name)
    (line,) = survey_from_files([file]).lines
    assert (len(line.shots.label), len(line.chainage), len(line.picks.time)) == counts
    offsets = np.abs(file.x[file.picks.shot] - file.x[file.picks.geophone])
    assert line.offset @ line.picks.time == pytest.approx(offsets @ file.picks.time)
