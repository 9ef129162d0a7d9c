import os

import numpy as np
import pytest
from support.pick_files import read_pick_file

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.picks.interface import ImportOptions
from seismic_bedrock.core.formats.picks.reading import read_picks

SHOTS, GEOPHONES = (-1.5, 8.75, 19.0), tuple(2.5 * place for place in range(8))
PAIRS = [(shot, geophone) for shot in SHOTS for geophone in GEOPHONES]


def ms(shot, geophone):
    return round(min(abs(geophone - shot) / 0.4, 12 + abs(geophone - shot) / 2), 4)


def by_row(heading, row):
    return heading + "\n" + "".join(row(s, g, ms(s, g)) + "\n" for s, g in PAIRS)


def by_column(heading):
    return heading + "\n" + "".join(";".join(map(str, [g, *(ms(s, g) for s in SHOTS)])) + "\n" for g in GEOPHONES)


NUMBERED = by_row("shot,geophone,time_ms", lambda s, g, t: f"{SHOTS.index(s) + 1},{8 - GEOPHONES.index(g)},{t}")
STATIONS = "type,number,x\n" + "".join(
    f"{kind},{number},{x}\n"
    for kind, places in (("shot", SHOTS), ("geophone", GEOPHONES[::-1]))
    for number, x in enumerate(places, 1)
)
LAYOUTS = [
    by_row("shot_x,geophone_x,time_ms", lambda s, g, t: f"{s},{g},{t}"),
    by_row("Tempo (s);Geofono (m);Scoppio (m)", lambda s, g, t: f"{t / 1000};{g};{s}".replace(".", ",")),
    by_row("tx tz rx rz ft", lambda s, g, t: f"{s} 5 {g} 5 {t}"),
    by_row("sx (cm),gx (m),t", lambda s, g, t: f"{s * 100},{g},{t}"),
    by_row("", lambda s, g, t: f"{s} {g} {t / 1000}"),
    by_row("", lambda s, g, t: f"{g}\t{s}\t{t}"),
    by_column("x;-1.5;8.75;19"),
    by_column(";-1.5;8.75;19"),
    by_column("Progressiva;S1 (-1,5 m);S2 (8,75 m);S3 (19 m)"),
    by_column("Position;S1;S2;S3\nShot at;-1.5;8.75;19"),
]


def read(tmp_path, text, stations=None, **options):
    (tmp_path / "picks.txt").write_text(text, encoding="utf-8")
    if stations:
        options["coordinates"] = tmp_path / "stations.csv"
        options["coordinates"].write_text(stations, encoding="utf-8")
    return read_pick_file(tmp_path / "picks.txt", ImportOptions(**options))


def assert_survey(file, pairs=PAIRS, metres=1.0):
    found = sorted(zip(file.x[file.picks.shot], file.x[file.picks.geophone], 1000 * file.picks.time))
    np.testing.assert_allclose(found, [(s * metres, g * metres, ms(s, g)) for s, g in pairs], atol=1e-6)


@pytest.mark.parametrize("text", LAYOUTS)
def test_every_layout_gives_the_same_picks(tmp_path, text):
    assert_survey(read(tmp_path, text))


def test_numbers_are_looked_up_in_a_station_table_and_never_taken_for_metres(tmp_path):
    assert_survey(read(tmp_path, NUMBERED, STATIONS))
    wide = "".join(";".join(map(str, [8 - n, *(ms(s, g) for s in SHOTS)])) + "\n" for n, g in enumerate(GEOPHONES))
    assert_survey(read(tmp_path, "geophone;S1;S2;S3\n" + wide, STATIONS))
    with pytest.raises(BedrockError, match="by number"):
        read(tmp_path, NUMBERED)
    with pytest.raises(BedrockError, match="does not say where the shots were"):
        read(tmp_path, by_column("x;Shot 1;Shot 2;Shot 3"))
    with pytest.raises(BedrockError, match="has no shot 2"):
        read(tmp_path, NUMBERED, STATIONS.replace("shot,2", "shot,4"))
    backwards = by_row("shot,geophone,t", lambda s, g, t: f"{SHOTS.index(s) + 1},{GEOPHONES.index(g) + 1},{t}")
    with pytest.raises(BedrockError, match="from the other end"):
        read(tmp_path, backwards, STATIONS)


@pytest.mark.parametrize(("heading", "scale", "unit"), [("time_s", 1, "ms"), ("time_ms", 0.001, "s")])
def test_times_in_the_wrong_unit_are_caught(tmp_path, heading, scale, unit):
    file = read(tmp_path, by_row(f"sx,gx,{heading}", lambda s, g, t: f"{s},{g},{t * scale}"))
    assert_survey(file)
    assert any(one.warning and f"read as {unit}" in one.message for one in file.findings)


def test_overrides_are_honoured_and_reported(tmp_path):
    text = by_row("shot,geophone,time,x", lambda s, g, t: f"{t * 1000},7,{g},{s}")
    file = read(tmp_path, text, columns=("t", "-", "gx", "sx"), time_unit="us", length_unit="ft")
    assert_survey(file, metres=0.3048)
    assert (
        "time = shot; geophone position or x = time; shot position or x = x; not read: geophone"
        in file.findings[0].message
    )


def test_lines_errors_and_flags_are_kept(tmp_path):
    rows = [f"{line},{s},{g},{ms(s, g) / 1000},0.5,{'no' if g else 'sì'}\n" for line in "AB" for s, g in PAIRS]
    (tmp_path / "a.csv").write_text("line,sx,gx,time_s,error_ms,used\n" + "".join(rows), encoding="utf-8")
    files = [file for file, _ in read_picks(tmp_path / "a.csv")]
    assert [file.name for file in files] == ["A", "B"]
    assert_survey(files[1])
    assert files[1].picks.error == pytest.approx(5e-4)
    assert files[1].picks.used.sum() == 3


@pytest.mark.parametrize(
    ("title", "options"), [("", {}), ("", {"shot_position": -1.5}), ("Shot at -1.5 m", {}), ("-1.5 is the shot", {})]
)
def test_a_single_shot_is_placed(tmp_path, title, options):
    file = read(tmp_path, title + "\n" + "".join(f"{g} {ms(-1.5, g)}\n" for g in GEOPHONES), **options)
    assert_survey(file, PAIRS[:8])
    assert any(one.code == "shots_assumed" for one in file.findings) == (not title and not options)


@pytest.mark.parametrize(("line", "count"), [(1000, 671), (2000, 672)])
def test_ashton_prairie_needs_its_station_table(shared, line, count):
    picks = shared / f"field/ashton_prairie/line_{line}_first_break_picks.csv"
    file = read_pick_file(picks, ImportOptions(coordinates=picks.with_name(f"line_{line}_positions_utm.txt")))
    assert (len(file.picks.time), len(set(file.picks.shot)), len(set(file.picks.geophone))) == (count, 28, 24)
    assert file.offsets()[0] == pytest.approx(50, abs=0.01)  # geophone 1 is at the far end
    with pytest.raises(BedrockError, match="cannot be right"):
        read_pick_file(picks)


def test_mouse_clicks_and_reversed_pairs(shared):
    clicks = read_pick_file(shared / "field/graphseg2/102.txt", ImportOptions(shot_position=1.5))
    assert clicks.offsets() == pytest.approx(1.5 + 3 * np.arange(24), abs=0.1)
    pair = read_pick_file(shared / "field/su_grm_examples/DATA2")
    assert pair.picks.time[pair.offsets() == 350] == pytest.approx([0.1101, 0.1101])


@pytest.mark.filterwarnings("error")
def test_damaged_tables_end_in_picks_or_our_own_error(tmp_path):
    random, outcomes = np.random.default_rng(1), set()
    pieces = [*',;\t \n"#-.0', "", "", "1e308", "1e-320", "nan", "9" * 30, "²", "x", "shot", "line", "\n\n", "0;0;0"]
    for _ in range(int(os.environ.get("FUZZ_ROUNDS", "400"))):
        texts = [str(random.choice([*LAYOUTS, NUMBERED, NUMBERED, "0 3\n2 8\n4 13\n6 15\n8 16\n"])), STATIONS]
        which = int(texts[0] == NUMBERED and random.random() < 0.5)
        for _ in range(random.integers(1, 5)):
            text = texts[which]
            at = random.integers(len(text) + 1) // random.choice([1, 1, 8])
            texts[which] = text[:at] + random.choice(pieces) + text[at + random.choice([0, 1, 3, 9, 400]) :]
        try:
            file = read(tmp_path, texts[0], texts[1] if random.random() < 0.6 else None, format="table")
        except BedrockError:
            outcomes.add("refused")
        else:
            assert np.isfinite(file.x).all()
            assert np.isfinite(file.picks.time).all()
            outcomes.add("read")
    assert outcomes == {"read", "refused"}
