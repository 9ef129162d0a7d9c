"""Files of one shot join into lines, and side files find their lines by name."""

from pathlib import Path

import numpy as np
import pytest
from support.known_line import SHOTS, X, picks, point
from support.pick_files import codes, first_arrival, lines

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.assembly.file_lines import LineFiles, read_lines
from seismic_bedrock.core.assembly.pairing import pair_files
from seismic_bedrock.core.formats import read_survey


def shot_files(folder, names, shots=SHOTS[::2]):
    paths = [folder / f"{name}.vs" for name in names.split()]
    for path, shot in zip(paths, np.resize(shots, len(paths))):
        path.parent.mkdir(exist_ok=True)
        path.write_text(picks(shots=np.array([shot])))
    return paths


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        ("a1 a2 a3", "a"),
        ("L1_shot1 L1_shot2 L1_shot3 L2_shot1 L2_shot2 L2_shot3", "L1 L2"),
        ("S1_linea2 S2_linea2 S3_linea2", "linea2"),
        ("L1S1 L1S2 L1S3 L2S1 L2S2 L2S3", "L1 L2"),
        ("L1-1 L1-2 L1-3 L2-1 L2-2 L2-3", "L1 L2"),
        ("L1a L1b L1c", "L1"),
        ("north_forward north_centre north_reverse", "north"),
        ("road_-4m road_23m road_50.5m", "road"),
        ("A/101 A/102 A/103 B/101 B/102 B/103", "A B"),
    ],
)
def test_a_file_for_each_shot(tmp_path, names, expected):
    survey = read_survey(shot_files(tmp_path, names))
    assert [line.name for line in survey.lines] == expected.split()
    for line in survey.lines:
        assert (line.geophones.x.tolist(), line.shots.x.tolist()) == (X.tolist(), [-4, 23, 50])
        assert 1000 * line.picks.time == pytest.approx(first_arrival(line.offset))
        assert len(line.picks.time) == 72
    assert "duplicate_position" not in codes(survey)


def test_files_named_as_lines_stay_apart_unless_joined(tmp_path):
    paths = shot_files(tmp_path, "line1 line2")
    survey = read_survey(paths)
    assert (len(survey.lines), "lone_shots" in codes(survey)) == (2, True)
    assert len(read_lines(LineFiles(paths, join=True))[0]) == 1


def test_shots_that_may_be_of_two_lines_are_refused(tmp_path):
    paths = shot_files(tmp_path, "101 102 103 201 202 203")
    with pytest.raises(BedrockError, match=r"101\.vs and 201\.vs are shot at the same place\. Set Joining of files"):
        read_survey(paths)
    assert len(read_lines(LineFiles(paths, join=False))[0]) == 6


def test_joined_lines_find_their_coordinates(tmp_path):
    paths = shot_files(tmp_path, "L1_s1 L1_s2 L1_s3 L2_s1 L2_s2 L2_s3")
    ends = {name: point([0, 46], bearing) for name, bearing in (("L2", 2.0), ("L1", 1.0))}
    rows = {name: [f"{name},{at.real},{at.imag}" for at in points] for name, points in ends.items()}
    for name, own in (*rows.items(), ("all", rows["L2"] + rows["L1"])):
        (tmp_path / f"gps {name}.csv").write_text(lines(["line,E,N", *own]))
    for names in (["L2", "L1"], ["all"]):
        for line in read_survey(paths, coordinates=[tmp_path / f"gps {name}.csv" for name in names]).lines:
            assert (line.geophones.x + 1j * line.geophones.y)[[0, -1]] - ends[line.name] == pytest.approx(
                [0, 0], abs=1e-6
            )


def paired(picks, others):
    found, findings = pair_files(*([Path(name) for name in names.split()] for names in (picks, others)), "tables")
    return " ".join(str(path) for path in found), [finding.code for finding in findings if finding.warning]


@pytest.mark.parametrize(
    ("picks", "others", "expected", "warnings"),
    [
        ("TL1 TL10 TL2", "TL2_topo TL1_topo TL10_topo", "TL1_topo TL10_topo TL2_topo", []),
        ("north south", "map_South map_North", "map_North map_South", []),
        ("L1 L1b", "L1b_gps L1_gps", "L1_gps L1b_gps", []),
        ("line_01_picks line_02_picks", "gps2 gps1", "gps1 gps2", []),
        ("a/picks b/picks", "b/map a/map", "a/map b/map", []),
        ("L1 L2 L3", "L2_topo", "None L2_topo None", []),
        ("L1", "L2_topo L1_topo", "L1_topo", ["unpaired"]),
        ("one", "other", "other", []),
        ("north south", "first second", "first second", ["paired_by_order"]),
    ],
)
def test_pairing(picks, others, expected, warnings):
    assert paired(picks, others) == (expected, warnings)


@pytest.mark.parametrize(("others", "cause"), [("gps1 gps2", "their order does not"), ("map", "2 pick files but 1")])
def test_pairing_that_names_do_not_settle(others, cause):
    with pytest.raises(BedrockError, match=cause):
        paired("L2 L3", others)
