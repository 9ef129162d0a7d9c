"""Each pick format with a fixed layout: generated files, damaged ones, and the public samples."""

import numpy as np
import pytest
from support import pick_files as files
from support.pick_files import codes, expected_rows, import_file, import_text, pick_rows, spread

from seismic_bedrock.core import BedrockError

each_format = pytest.mark.parametrize("write", files.WRITERS, ids=lambda write: write.__name__)


@each_format
def test_random_spreads_come_back(tmp_path, write):
    for seed in range(8):
        random = np.random.default_rng(seed)
        sizes = random.integers([5, 1], [40, 8])
        one = spread(*sizes, *random.uniform([0.5, -300, -0.58, -15], [10, 300, 0.58, 15]))
        files.write_geo_files(one, tmp_path)
        (line,) = import_text(tmp_path, write(one)).lines
        assert pick_rows(line) == pytest.approx(expected_rows(one, write not in files.WITHOUT_HEIGHTS), abs=1e-8)


@each_format
@pytest.mark.parametrize("factor", [1e3, 1e-3])
def test_times_in_another_unit_than_the_formats(tmp_path, write, factor):
    one, wrong = spread(), spread()
    wrong.ms = wrong.ms * (1e3 if write in (files.sgt, files.pyrefra) and factor < 1 else factor)
    files.write_geo_files(one, tmp_path)
    survey = import_text(tmp_path, write(wrong))
    assert pick_rows(survey.lines[0])[:, -1] == pytest.approx(one.ms.ravel())
    assert codes(survey) & {"milliseconds", "time_unit"}


@each_format
def test_feet_and_z_down(tmp_path, write):
    one = spread()
    files.write_geo_files(one, tmp_path)
    survey = import_text(tmp_path, write(one), length_unit="ft", z_down=write is not files.tom_of_six)
    scale = [0.3048, 1, -0.3048] * 2 + [1]
    assert pick_rows(survey.lines[0]) == pytest.approx(expected_rows(one, write not in files.WITHOUT_HEIGHTS) * scale)
    assert "lengths in ft" in survey.findings[0].message


@each_format
@pytest.mark.filterwarnings("error")
def test_damage_ends_in_a_survey_or_our_own_error(tmp_path, write):
    one, random, refused = spread(6, 2), np.random.default_rng(7), 0
    files.write_geo_files(one, tmp_path)
    words = [
        "999999999",
        "-1",
        "0",
        "1e308",
        "1e-320",
        "nan",
        "",
        "\n",
        "#",
        "/",
        "SHOT",
        "x",
        "1.5",
        ",",
        "\x00",
        "1e11",
    ]
    for trial in range(100):
        parts = write(one).replace("\t", " ").replace("\n", " \n ").split(" ")
        for place in random.integers(len(parts), size=random.choice([1, 1, 3])):
            parts[place] = random.choice(words) if trial % 4 else parts[place] + "1"
        text = " ".join(parts)
        chosen = random.choice([None] * 24 + ["sgt", "vs", "tom", "pck", "gremix", "gli", "refrapy", "pyrefra"])
        try:
            survey = import_text(tmp_path, text[: random.integers(3 * len(text))], format=chosen)
        except BedrockError:
            refused += 1
        else:
            assert all(np.isfinite(pick_rows(line)).all() for line in survey.lines)
    assert 0 < refused < 100


@each_format
def test_a_file_cut_within_a_row_is_refused(tmp_path, write):
    one = spread()
    files.write_geo_files(one, tmp_path)
    rows = write(one).splitlines()[:-6]
    with pytest.raises(BedrockError, match=r"line\.txt, line \d+"):
        import_text(tmp_path, "\n".join([*rows[:-1], " ".join(rows[-1].split()[:2])]))


def test_a_file_cut_within_its_last_number_is_doubted(tmp_path):
    text = files.sgt_text([(x, 0) for x in range(0, 40, 10)], [(1, 2, 0.0125), (1, 3, 0.0245), (1, 4, 0.0365)])
    assert "cut_short" in codes(import_text(tmp_path, text[:-3]))
    assert "cut_short" not in codes(import_text(tmp_path, text[:-1]))


@pytest.mark.parametrize("declared", [5, 999_999_999])
@pytest.mark.parametrize(("write", "header"), [(files.vs, "0 {} 4.0"), (files.refrapy, "{} 12")])
def test_a_header_that_declares_more_shots(tmp_path, write, header, declared):
    one = spread(shots=1)
    survey = import_text(tmp_path, write(one).replace(header.format(1), header.format(declared), 1))
    assert pick_rows(survey.lines[0]) == pytest.approx(expected_rows(one, False))
    assert any("shots but holds 1" in finding.message and finding.warning for finding in survey.findings)


@pytest.mark.parametrize("count", [11, 13, 999_999_999])
def test_a_false_pick_count_is_refused(tmp_path, count):
    with pytest.raises(BedrockError, match=r"line \d+"):
        import_text(tmp_path, files.vs(spread()).replace(" 12 0.0", f" {count} 0.0", 1))


def test_gremix_states_feet_and_buried_shots(tmp_path):
    (line,) = import_text(tmp_path, files.gremix(spread(), "ft", 2.0)).lines
    assert (line.spacing, *line.shots.depth) == pytest.approx([1.2192, 0.6096, 0.6096, 0.6096])


def test_columns_and_format_can_be_chosen(tmp_path):
    one = spread()
    text = files.lines((x, t, at, 0, up, x, z) for _, at, up, own in one.shots() for _, x, z, t in own)
    assert "unread_values" in codes(import_text(tmp_path, text))
    survey = import_text(tmp_path, text, format="pck", columns=("-", "t", "sx", "-", "sz", "gx", "gz"))
    assert pick_rows(survey.lines[0]) == pytest.approx(expected_rows(one))
    with pytest.raises(BedrockError, match="columns are fixed"):
        import_text(tmp_path, files.vs(one), columns=("gx", "t"))
    with pytest.raises(BedrockError, match="times in s would mean"):
        import_text(tmp_path, files.vs(one), time_unit="s")


def test_pyrefra_geometry_elsewhere(tmp_path):
    one, folder = spread(), tmp_path / "geometry"
    folder.mkdir()
    files.write_geo_files(one, folder)
    with pytest.raises(BedrockError, match=r"shots\.geo is not in"):
        import_text(tmp_path, files.pyrefra(one))
    (line,) = import_text(tmp_path, files.pyrefra(one), coordinates=folder / "receivers.geo").lines
    assert pick_rows(line) == pytest.approx(expected_rows(one))
    assert line.picks.error == pytest.approx(0.001)
    with pytest.raises(BedrockError, match=r"number 13 is not in receivers\.geo"):
        import_text(tmp_path, files.pyrefra(spread(13)), coordinates=folder / "shots.geo")


@pytest.mark.parametrize(
    ("name", "counts", "first", "code"),  # shots, geophones and picks; the file's first pick as x, z, x, z and ms
    [
        ("refrapy_ex01/pick_comp.vs", (5, 24, 120), (-20, 0, 0, 0, 54.641462), "format"),
        ("pine_creek/line1s.tom", (7, 85, 154), (-1, -0.11, 8, -1.02, 27.52), "format"),
        ("pine_creek/pinecreek.txt", (19, 253, 578), (-1, 0, 7.93, -1.01, 27.52), "false_origin"),
        ("graphseg2/102_reflexw.PCK", (1, 24, 25), (-1.5, 0, 0, 0, 9.565217), "repeated_pair"),
        ("koenigsee/koenigsee.grm", (15, 48, 720), (-4.5, 0, 0, 0, 26.9), "far_earliest_pick"),
        ("fontaines_salees/picks.dat", (31, 60, 1858), (0, 0, 0, 0, -0.17), "time_at_shot"),
    ],
)
def test_field_files(shared, name, counts, first, code):
    survey = import_file(shared / "field" / name)
    (line,) = survey.lines
    assert (len(line.shots.label), len(line.chainage), len(line.picks.time)) == counts
    assert pick_rows(line)[0, [0, 2, 3, 5, 6]] == pytest.approx(first)
    assert code in codes(survey)
