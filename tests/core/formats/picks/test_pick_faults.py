"""The faults that hand-made and converted pick files have, and the splitting of 3-D files."""

import numpy as np
import pytest
from support.pick_files import (
    codes,
    expected_rows,
    first_arrival,
    import_file,
    import_text,
    pick_rows,
    sgt,
    sgt_text,
    spread,
)

from seismic_bedrock.core import BedrockError

ONE = spread(24, 5)
GEOPHONES, SHOTS = list(zip(ONE.x, ONE.z)), list(zip(ONE.shot_x, ONE.shot_z))


def numbered(shot=lambda s: s + 24, geophone=lambda g: g, scale=1e-3):
    return [(shot(s), geophone(g), t * scale) for s, _, _, own in ONE.shots() for g, _, _, t in own]


def test_faulty_numbering_and_units_give_the_clean_survey(tmp_path):
    merged = sorted(GEOPHONES + SHOTS)
    order = np.random.default_rng(1).permutation(29)
    row = np.argsort(order) + 1
    mixed = [(GEOPHONES + SHOTS)[at] for at in order]
    for code, text in [
        ("milliseconds", sgt_text(GEOPHONES + SHOTS, numbered(scale=1), pick_names="s g t/s")),
        ("time_unit", sgt_text(GEOPHONES + SHOTS, numbered(), pick_names="s g t/ms")),
        ("counted_from_zero", sgt_text(GEOPHONES + SHOTS, numbered(lambda s: s + 23, lambda g: g - 1))),
        ("own_numbering", sgt_text(GEOPHONES + SHOTS, numbered(lambda s: s))),
        ("own_numbering", sgt_text(SHOTS + GEOPHONES, numbered(lambda s: s))),
        ("own_numbering", sgt_text(merged, numbered(lambda s: s, lambda g: merged.index(GEOPHONES[g - 1]) + 1))),
        ("format", sgt_text(mixed, numbered(lambda s: row[s + 23], lambda g: row[g - 1]))),
    ]:
        survey = import_text(tmp_path, text)
        assert pick_rows(survey.lines[0]) == pytest.approx(expected_rows(ONE)), code
        assert codes(survey) == {"format", code}


@pytest.mark.parametrize(("which", "axis"), [("shot", 0), ("geophone", 1)])
def test_a_list_that_runs_backwards(tmp_path, which, axis):
    wrong = spread(24, 5)
    wrong.ms = np.flip(wrong.ms, axis)
    assert any("runs backwards" in finding.message for finding in import_text(tmp_path, sgt(wrong)).findings)
    assert pick_rows(import_text(tmp_path, sgt(wrong), backwards=which).lines[0]) == pytest.approx(expected_rows(ONE))


def test_shots_of_a_list_that_is_missing(tmp_path):
    with pytest.raises(BedrockError, match="numbered 1 to 5 in a list of their own"):
        import_text(tmp_path, sgt_text(GEOPHONES, numbered(lambda s: s)))


def test_numbers_from_0_that_also_reach_the_last_sensor(tmp_path):
    with pytest.raises(BedrockError, match="line 34: sensor 0 is out of range"):
        import_text(tmp_path, sgt_text(GEOPHONES + SHOTS, numbered(geophone=lambda g: g - 1)))


@pytest.mark.parametrize("which", [(2, 7), (1, slice(None))], ids=["pick", "shot"])
@pytest.mark.parametrize("factor", [1e3, 1e-3])
def test_some_times_in_the_other_unit(tmp_path, which, factor):
    wrong = spread(24, 5)
    wrong.ms[which] *= factor
    survey = import_text(tmp_path, sgt(wrong))
    assert pick_rows(survey.lines[0]) == pytest.approx(expected_rows(ONE))
    assert "mixed_units" in codes(survey)


def test_a_marker_is_not_mended_into_a_pick(tmp_path):
    wrong = spread(24, 5)
    wrong.ms[0, 1] = 9999
    survey = import_text(tmp_path, sgt(wrong))
    assert np.flatnonzero(~survey.lines[0].picks.used).tolist() == [1]


def test_shots_on_geophones_repeats_and_zero_offsets(tmp_path):
    sensors = [(0, 1), (10, 1), (20, 1), (0, 1), (20, 1)]
    picks = [(4, 1, 0), (4, 2, 0.02), (4, 3, 0.03), (4, 5, 0.032), (5, 3, 0.001), (5, 1, 0.03)]
    survey = import_text(tmp_path, sgt_text(sensors, picks))
    (line,) = survey.lines
    assert (line.geophones.x.tolist(), line.shots.x.tolist()) == ([0, 10, 20], [0, 20])
    assert (line.offset.tolist(), line.picks.used.tolist()) == ([0, 10, 20, 20, 0, 20], [False] + [True] * 5)
    assert codes(survey) == {"format", "duplicate_position", "repeated_pair", "zero_offset", "time_at_shot"}
    assert any("up to 2.0 ms" in finding.message for finding in survey.findings)


@pytest.mark.parametrize("level", [-80.0, 1200.0])
@pytest.mark.parametrize("names", ["x y", "x z", "x depth", "x elevation", "x y z", "x z y", "x y depth"])
def test_heights_under_any_name_on_a_30_degree_slope(tmp_path, names, level):
    one = spread(24, 5, slope=-np.tan(np.radians(30)), level=level)
    zeros = [0] * (len(names.split()) - 2)
    sensors = [(x, *zeros, z) for x, z in [*zip(one.x, one.z), *zip(one.shot_x, one.shot_z)]]
    (line,) = import_text(tmp_path, sgt_text(sensors, numbered(), names)).lines
    assert pick_rows(line) == pytest.approx(expected_rows(one))


def test_sgt_columns_can_be_chosen(tmp_path):
    text = sgt_text([(z, x) for x, z in GEOPHONES + SHOTS], [(t, 9, g, s) for s, g, t in numbered()])
    (line,) = import_text(tmp_path, text, columns=("z", "x", "t", "-", "g", "s")).lines
    assert pick_rows(line) == pytest.approx(expected_rows(ONE))


ALONG = 2.0 * np.arange(24)


@pytest.mark.parametrize("shuffled", [False, True])
@pytest.mark.parametrize(
    "second",
    [
        22.7 + (ALONG - 23) * np.exp(1.2j),
        22 + 1j * (ALONG - 22),
        23 + 1j * (ALONG[:8] + 4),
        ALONG + 10j,
        ALONG + 30j + 2j * np.sin(ALONG / 12),
    ],
    ids=["X", "shared geophone", "T", "parallel", "crooked"],
)
def test_a_3d_file_is_split(tmp_path, second, shuffled):
    geophones = np.array(list(dict.fromkeys([*ALONG + 0j, *second])))
    if shuffled:
        geophones = np.random.default_rng(2).permutation(geophones)
    shots = [-6 + 0j, 46 + 0j, second[3], second[-1], 70 - 60j]
    points = np.concatenate([geophones, shots])
    picks = [
        (len(geophones) + s, g, first_arrival(abs(shot - geophone)) / 1000)
        for s, shot in enumerate(shots, 1)
        for g, geophone in enumerate(geophones, 1)
    ]
    survey = import_text(tmp_path, sgt_text([(5e5 + p.real, 4e6 + p.imag, 9) for p in points], picks, "x y z"))
    found = sorted(survey.lines, key=lambda line: np.abs(line.geophones.y - 4e6).max())
    assert [len(line.shots.x) for line in found] == [2, 2]
    for line, expected in zip(found, (ALONG, second)):
        assert np.sort(line.geophones.x - 5e5 + 1j * (line.geophones.y - 4e6)) == pytest.approx(np.sort(expected))
        assert 1000 * line.picks.time == pytest.approx(first_arrival(line.offset), abs=2e-3)
    assert any(f"{len(geophones)} picks from 1 shots that stand on no line" in one.message for one in survey.findings)


def test_soda_lakes_is_split_and_every_pick_accounted_for(shared):
    path = shared / "field/soda_lakes/picks_20220714T104939.pck"
    survey = import_file(path)
    shot, geophone = np.loadtxt(path, skiprows=120, max_rows=10935)[:, :2].T
    # Sensors 1 to 48 and 49 to 96 are the lines. One shot of each stands within a metre of the other line.
    assert [(len(line.shots.x), len(line.chainage)) for line in survey.lines] == [(49, 48)] * 2
    kept = [
        np.sum((((shot - 1) // 48 == line) | (shot == crossing)) & ((geophone - 1) // 48 == line))
        for line, crossing in ((0, 73), (1, 25))
    ]
    assert [len(line.picks.time) for line in survey.lines] == kept
    off = np.sum(shot > 96)
    account = f"{10935 - sum(kept) - off} picks across lines, {off} picks from 20 shots"
    assert any(account in finding.message for finding in survey.findings)


def test_koenigsee_in_gremix_is_its_sgt_with_the_shots_backwards(shared):
    folder = shared / "field/koenigsee"
    mended, clean = import_file(folder / "koenigsee.grm", backwards="shot"), import_file(folder / "koenigsee.dat")
    # The files give the off-end shots different heights.
    assert pick_rows(mended.lines[0])[:, [0, 3, 5, 6]] == pytest.approx(pick_rows(clean.lines[0])[:, [0, 3, 5, 6]])
