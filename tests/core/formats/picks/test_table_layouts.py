"""Each layout and each kind of misreading, on 5 m of 600 m/s over 3000 m/s."""

import os
from collections import Counter

import numpy as np
import pytest
from support.pick_files import read_pick_file
from support.untidy_tables import COVER, DEPTH, LAYOUTS, ROCK, Writer, height, milliseconds, true_picks, workbook

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.picks.interface import ImportOptions
from seismic_bedrock.core.formats.tables.columns import ColumnsError, split_choice
from seismic_bedrock.core.formats.tables.watching import watching_tables

X, SHOTS = [2.0 * n for n in range(24)], (-4.0, 23.0, 50.0)
FOOT = 0.3048


def ms(shot, x):
    return f"{milliseconds(shot, x):.3f}"


def by_row(heading, row, shots=SHOTS):
    return heading + "\n" + "".join(row(s, x, ms(s, x)) + "\n" for s in shots for x in X)


def by_column(heading, shots=SHOTS, first="{x}", unit=1.0):
    rows = [[first.format(x=x / unit, n=n), *(ms(s, x) for s in shots)] for n, x in enumerate(X, 1)]
    return heading + "\n" + "".join(";".join(row) + "\n" for row in rows)


def by_block(title, heading="x;t", row="{x};{t}", shots=SHOTS):
    return "".join(
        f"{title.format(s=s, n=n)}\n{heading}\n" + "".join(row.format(x=x, t=ms(s, x), d=abs(x - s)) + "\n" for x in X)
        for n, s in enumerate(shots, 1)
    )


def read(tmp_path, text, columns="", **options):
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    return read_pick_file(tmp_path / "a.csv", ImportOptions(columns=split_choice(columns), **options))


def picks_of(file):
    return np.array(sorted(zip(file.x[file.picks.shot], file.x[file.picks.geophone], 1000 * file.picks.time)))


def assert_picks(file, shots=SHOTS):
    expected = [(s, x, milliseconds(s, x)) for s in sorted(shots) for x in X]
    np.testing.assert_allclose(picks_of(file), expected, atol=0.002)


def messages(file):
    return " ".join(finding.message for finding in file.findings)


RIGHT = {
    "en dash": by_column("Distanza (m);Scoppio 1 (\N{EN DASH}4 m);Scoppio 2 (23 m);Scoppio 3 (50 m)"),
    "spaced minus": by_column("x;Shot \N{MINUS SIGN} 4 m;Shot 23 m;Shot 50 m"),
    "dash as minus and as hyphen": by_column("x;S1-4m;S2-23m;S3-50m"),
    "plus signs": by_column("x;S1-4m;S2+23m;S3+50m"),
    "file names": by_column("x;File 1001 (-4 m);File 1002 (23 m);File 1003 (50 m)"),
    "row number first": by_column("N.;Dist. progressiva;-4 m;23 m;50 m", first="{n};{x}"),
    "unheaded row number": by_column(";;-4 m;23 m;50 m", first="{n};{x}"),
    "unknown language": by_column("Nr;Entfernung;Schuss -4 m;Schuss 23 m;Schuss 50 m", first="{n};{x}").replace(
        "Nr", ""
    ),
    "positions headed geophone": by_column("Geophone;-4 m;23 m;50 m"),
    "positions headed offset": by_column("Offset (m);-4 m;23 m;50 m"),
    "feet in the shots": by_column(f"Distance;Shot at {-4 / FOOT} ft;Shot at {23 / FOOT} ft;{50 / FOOT} ft", unit=FOOT),
    "feet beside metres": by_column("Distance (ft);-4 m;23 m;50 m", unit=FOOT),
    "feet in a title": by_column(f"All distances in feet\nx;{-4 / FOOT};{23 / FOOT};{50 / FOOT}", unit=FOOT),
    "other numbered columns": by_column("x;Elevation 2019;Layer 1;-4 m;23 m;50 m", first="{x};25{n};1"),
    "labels decide": by_column("x;S1;S2;S3\nShot elevation;10;20;30\nShot no.;4;5;6\nShot position;-4;23;50"),
    "labels below": by_column("x;S1;S2;S3") + "Shot position (m);-4;23;50\n",
    "labels with units": by_column("x;S1;S2;S3\nShot at;-4 m;23 m;50 m"),
    "labels above": by_column("Shot position (m);-4;23;50\nx (m);t (ms);t (ms);t (ms)"),
    "corner that heads the row": by_column("Shot position (m);-4;23;50"),
    "corner with a slash": by_column("G\\S;-4;23;50"),
    "merged over numbers": by_column("Geofono;Distanza (m);Posizione scoppio (m);;\n;;-4;23;50", first="{n};{x}"),
    "p beside s": by_row("Sorgente (m);Geofono (m);Tempo S (ms);Tempo P (ms)", lambda s, x, t: f"{s};{x};99;{t}"),
    "p beside s, no units": by_row("sx;gx;Tempo S;Tempo P", lambda s, x, t: f"{s};{x};99;{t}"),
    "p beside s for each shot": ";Shot -4 m;;Shot 23 m;;Shot 50 m;\nx;S;P;S;P;S;P\n"
    + "".join(f"{x};" + ";".join(f"99;{ms(s, x)}" for s in SHOTS) + "\n" for x in X),
    "p and s rows": by_row("sx;gx;wave;t", lambda s, x, t: f"{s};{x};S;99\n{s};{x};P;{t}"),
    "one time in two units": by_row("sx;gx;Time (s);Time (ms)", lambda s, x, t: f"{s};{x};{float(t) / 1000:.6f};{t}"),
    "time of day": by_row("Time;sx;gx;Pick (ms)", lambda s, x, t: f"10:31:07;{s};{x};{t}"),
    "signed offset": by_row("Shot position (m),Offset (m),Time (ms)", lambda s, x, t: f"{s},{x - s},{t}"),
    "offset the other way": by_row("Shot position (m),Offset (m),Time (ms)", lambda s, x, t: f"{s},{s - x},{t}"),
    "distance from the shot": by_row("sx,Geophone,Distance,t", lambda s, x, t: f"{s},{x / 2 + 1},{abs(x - s)},{t}"),
    "distance along the line": by_row("sx,Distance,t", lambda s, x, t: f"{s},{x},{t}"),
    "offset beside position": by_row("sx,offset,Position,t", lambda s, x, t: f"{s},{abs(x - s)},{x},{t}"),
    "offset beside distance": by_row("sx,offset,Distance,t", lambda s, x, t: f"{s},{abs(x - s)},{x},{t}"),
    "shots headed just shot": by_row("Shot,Position,Time", lambda s, x, t: f"{s},{x},{t}"),
    "shots named with their place": by_row("Shot;x;t", lambda s, x, t: f"S{SHOTS.index(s) + 1} ({s} m);{x};{t}"),
    "shot written once": by_row("sx;gx;t", lambda s, x, t: f"{'' if x else s};{x};{t}"),
    "times first": by_row("", lambda s, x, t: f"{float(t) / 1000} {s} {x}"),
    "times between": by_row("", lambda s, x, t: f"{x} {t} {s}"),
    "row numbers, no headings": by_row("", lambda s, x, t: f"{24 * SHOTS.index(s) + x / 2 + 1:.0f} {s} {x} {t}"),
    "unknown headings": by_row("Schuss;Empfaenger;Laufzeit", lambda s, x, t: f"{s};{x};{t}"),
    "long headings": by_row("Receiver location (m),Source location (m),First arrival time (ms)", "{1},{0},{2}".format),
    "shot distance": by_row("Distanza scoppio;Distanza geofono;Tempo [msec]", "{};{};{}".format),
    "shot offset": by_row("Shot offset (m);Geophone offset (m);t", "{};{};{}".format),
    "feet as a tick": by_row("sx ('),gx ('),t", lambda s, x, t: f"{s / FOOT},{x / FOOT},{t}"),
    "feet as a tick after shots": by_column(f"x;Shot at {-4 / FOOT}';{23 / FOOT}';{50 / FOOT}'", unit=FOOT),
    "yards": by_row("sx (yd),gx (yd),t", lambda s, x, t: f"{s / FOOT / 3},{x / FOOT / 3},{t}"),
    "calculated beside observed": by_column("x;calc -4 m;obs -4 m;obs 23 m;obs 50 m", first="{x};9"),
    "blocks that name a geophone": by_block("Shot {n}  Source X = {s}  First geophone = 0"),
    "blocks": by_block("\nScoppio a {s} m", "Distanza (m)\tTempo (ms)", "{x}\t{t}"),
    "blocks behind #": by_block("# shot {n} at {s}", "# x t", "{x} {t}"),
    "bare blocks": by_block("Shot {s}", "", "{x} {t}"),
    "blocks of offsets": by_block("Shot at {s} m", "Distance;Time", "{d};{t}"),
    "blocks under several titles": by_block("Shot no.;{n}\nDate;12/05/2020\nPosition (m);{s}\nStacks;5"),
    "blocks with a dash": by_block("Shot {n} - x = {s} m, hammer 8 kg, spacing 2 m"),
    "a row a shot": "Shot (m);"
    + ";".join(map(str, X))
    + "".join(f"\n{s};" + ";".join(ms(s, x) for x in X) for s in SHOTS),
    "a row a shot, no corner": ";"
    + ";".join(map(str, X))
    + "".join(f"\n{s};" + ";".join(ms(s, x) for x in X) for s in SHOTS),
    "a row a shot, named geophones": f"Shot position;{';'.join(f'G{n}' for n in range(1, 25))}\nGeophone position;"
    + ";".join(map(str, X))
    + "".join(f"\n{s};" + ";".join(ms(s, x) for x in X) for s in SHOTS),
}


@pytest.mark.parametrize("name", RIGHT)
def test_a_table_is_read_by_what_it_says_and_its_roles_read_it_again(tmp_path, name):
    with watching_tables() as seen:
        assert_picks(read(tmp_path, RIGHT[name]))
    assert_picks(read(tmp_path, RIGHT[name], seen[-1].columns.text))


@pytest.mark.parametrize(
    ("heading", "shots"),
    [
        ("Distance (m);S1 (G1);S2 (G12);S3 (G24)", (0, 22, 46)),
        ("x;Shot at G1;Shot between G12 and G13;S3 (G23-G24)", (0, 23, 45)),
        ("Distance (m);SP1-1m;SP2-23m;SP3-45m", (1, 23, 45)),
        ("x;Shot 1 - 5 m;Shot 2 - 23 m;Shot 3 - 50 m", (5, 23, 50)),
    ],
)
def test_shots_at_geophones_and_after_hyphens(tmp_path, heading, shots):
    assert_picks(read(tmp_path, by_column(heading, shots)), shots)


REFUSED = {
    "times from two pickers": (
        by_row("sx;gx;Time;Pick", lambda s, x, t: f"{s};{x};{t};{x}"),
        'Columns to "sx gx t -" if',
    ),
    "twin times": (by_row("sx;gx;t;t", lambda s, x, t: f"{s};{x};{t};{x}"), 'or "sx gx - t" if'),
    "a shot off its geophone": (by_column("x;S1 (G1);S2 (G12);S3 (G24)"), "names a geophone"),
    "geophone numbers in brackets": (by_column("x;S1 (1);S2 (12);S3 (24)", (0, 22, 46)), "would put its shot at 24"),
    "a hyphen or a minus": (by_column("x;S1-1m;S2-23m;S3-45m", (-1, 23, 45)), "at -1 or at 1"),
    "shot heights only": (by_column("x;S1;S2;S3\nShot elevation;250.1;250.7;251.2"), "where the shots were"),
    "stations of 100 feet": (by_column("x;Shot 0+04;Shot 0+23;Shot 0+50"), "where the shots were|not recognised"),
    "geophone numbers": (by_column("N.;-4 m;23 m;50 m", first="{n}"), r"by number \(N.\)"),
    "numbered blocks": (by_block("Shot {n}"), 'such as "Shot 1" do not say where'),
    "a block with other columns": (by_block("Shot at {s} m").replace("23.0 m\nx;t", "23.0 m\nt;x"), "same columns"),
    "offsets from the ends": (by_column("x;S1 (offset 4 m);S2 (23 m);S3 (offset 4 m)"), "where the shots were"),
    "blocks of two lines": (f"Line 1\n{by_block('Shot at {s} m')}Line 2\n{by_block('Shot at {s} m')}", "several lines"),
    "blocks of two waves": (by_block("Shot at {s} m") + by_block("Shot at {s} m", row="{x};1{t}"), "twice"),
    "an unknown unit": (by_row("sx (chains),gx (chains),t", "{},{},{}".format), "not recognised"),
    "feet in passing": (by_column("Spacing 10 ft\nx;-4;23;50"), '"gx:ft t t t" if they are feet'),
    "velocities": ("Distance;Velocity\n" + "".join(f"{x};{600 + x * x}\n" for x in X), "No heading names a time"),
    "no pattern": (by_row("", lambda s, x, t: f"{s} {x} {x * 7919 % 31 + 1}"), "no column grows"),
    "two sides in order of offset": (
        "sx;offset;t\n" + "".join(f"23;{abs(x - 23)};{ms(23, x)}\n" for x in sorted(X, key=lambda x: abs(x - 23))),
        "have no sign",
    ),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_names_the_cause(tmp_path, name):
    with pytest.raises(BedrockError, match=REFUSED[name][1]):
        read(tmp_path, REFUSED[name][0])


def test_each_reading_that_a_refusal_offers_can_be_chosen(tmp_path):
    text = by_row("sx;gx;Pick (ms);Time (ms)", lambda s, x, t: f"{s};{x};{float(t) + 2};{t}")
    with pytest.raises(ColumnsError) as refusal:
        read(tmp_path, text)
    (_, first), (_, second) = refusal.value.readings
    assert picks_of(read(tmp_path, text, first.text))[0, 2] == pytest.approx(milliseconds(-4, 0) + 2, abs=0.001)
    assert_picks(read(tmp_path, text, second.text))


def test_roles_units_and_shots_can_be_given(tmp_path):
    text = by_column("a;b;c;d;e", first="{n};{x}", unit=FOOT)
    assert_picks(read(tmp_path, text, f"- gx:feet t:ms@{-4 / FOOT} T @ {23 / FOOT} t@{50 / FOOT}"))
    for columns, problem in (
        ("- gx:ms t", "units of gx"),
        ("gx gx t", "once"),
        ("- x t", "roles are"),
        ("gx@1 t", "@"),
    ):
        with pytest.raises(BedrockError, match=problem):
            read(tmp_path, text, columns)


def test_the_log_names_what_was_read_and_what_was_not(tmp_path):
    file = read(tmp_path, RIGHT["p beside s"])
    assert "time in ms = Tempo P (ms); not read: Tempo S (ms)" in messages(file)
    alone = read(tmp_path, by_row("sx;gx;Tempo S (ms)", "{};{};{}".format))
    assert [finding.code for finding in alone.findings if finding.warning] == ["s_times"]


def test_each_length_and_error_keeps_its_own_unit(tmp_path):
    heading = "sx;gx;Quota (cm s.l.m.);Shot depth (ft);time;error (ms)"
    file = read(tmp_path, by_row(heading, lambda s, x, t: f"{s};{x};{25000 + x};5;{float(t) / 1000};0.5"))
    assert_picks(file)
    assert file.z[file.picks.geophone] == pytest.approx(250 + file.x[file.picks.geophone] / 100)
    assert file.depth[file.picks.shot] == pytest.approx(5 * FOOT)
    assert file.picks.error == pytest.approx(0.0005)


def test_titles_and_labels_give_the_depth_and_height_of_shots(tmp_path):
    for text in (
        by_block("Shot at {s} m, depth 1.5 m, elevation 250 m"),
        by_column("x;-4 m;23 m;50 m\nShot depth (cm);150;150;150\nShot elevation (m);250;250;250"),
    ):
        file = read(tmp_path, text)
        assert_picks(file)
        assert (file.depth[file.picks.shot], file.z[file.picks.shot]) == (pytest.approx(1.5), pytest.approx(250))


def test_one_shot_takes_the_unit_of_its_title_and_the_origin_of_its_distances(tmp_path):
    for heading, cell in (("x;t", lambda x: x / FOOT), ("Distance;t", lambda x: (x + 4) / FOOT), ("t;x", None)):
        rows = [f"{cell(x)};{ms(-4, x)}" if cell else f"{ms(-4, x)};{x / FOOT}" for x in X]
        assert_picks(read(tmp_path, "\n".join([f"Source altitude 250\nShot at {-4 / FOOT} ft", heading, *rows])), [-4])


def test_a_sheet_for_each_shot_is_one_line_but_copies_are_not(tmp_path):
    sheets = {f"{s} m": [["x", "t"], *([x, ms(s, x)] for x in X)] for s in SHOTS}
    file = read_pick_file(workbook(tmp_path / "a.xlsx", {"Notes": [["Rain"]], **sheets}))
    assert_picks(file)
    assert "and not Notes" in messages(file)
    table = [row.split(";") for row in by_row("sx;gx;t", "{};{};{}".format).splitlines()]
    assert_picks(read_pick_file(workbook(tmp_path / "b.xlsx", {"Shot 1": table, "Shot 2": table})))


def test_other_formats_name_the_missing_row(tmp_path):
    sgt = "3\n// x z\n0 0\n2 0\n4 0\n// s g t\n1 2 0.003\n1 3 0.006\n"
    with pytest.raises(BedrockError, match=r"line 7: .* count is missing"):
        read(tmp_path, sgt)
    assert read(tmp_path, sgt.replace("// s", "2\n// s")).picks.time == pytest.approx([0.003, 0.006])
    refrapy = "1 24\n0.00 2.00\n" + "".join(f"{x} {ms(-4, x)} 1\n" for x in X)
    with pytest.raises(BedrockError, match="no shot position follows"):
        read(tmp_path, refrapy)
    assert_picks(read(tmp_path, refrapy, shot_position=-4), [-4])


def test_tables_of_other_things_are_not_taken_for_picks(shared):
    for name in ("masw_wghs/nz_wghs_rayleigh_0.txt", "ashton_prairie/line_1000_positions_wgs84.csv"):
        with pytest.raises(BedrockError, match="not recognised as picks"):
            read_pick_file(shared / "field" / name)


def test_one_survey_in_any_layout_reads_back_the_same_or_is_refused(tmp_path):
    outcomes, rounds = Counter(), int(os.environ.get("FUZZ_ROUNDS", "300"))
    for seed in range(rounds):
        writer = Writer(np.random.default_rng(seed))
        path = writer.write(tmp_path)
        try:
            file = read_pick_file(path)
        except ColumnsError:
            continue
        outcomes[writer.layout] += 1
        picks, geophone = picks_of(file), file.picks.geophone
        np.testing.assert_allclose(picks, true_picks(), atol=0.006, err_msg=f"seed {seed}")
        assert file.z[geophone] == pytest.approx(height(file.x[geophone]) * writer.has_heights, abs=0.001), seed
        # h = t_i / (2 sqrt(1 / v1^2 - 1 / v2^2)), from the farthest pick.
        intercept = picks[11, 2] / 1000 - (picks[11, 1] - picks[11, 0]) / ROCK
        assert intercept / (2 * np.sqrt(COVER**-2 - ROCK**-2)) == pytest.approx(DEPTH, abs=0.01), seed
    assert set(outcomes) == set(LAYOUTS)
    assert sum(outcomes.values()) > 0.95 * rounds


@pytest.mark.parametrize("name", ["dry_creek/TL1.txt", "pine_creek/pinecreek.txt", "pine_creek/line1s.tom"])
def test_field_picks_read_the_same_where_the_times_must_decide(shared, tmp_path, name):
    picks = picks_of(read_pick_file(shared / "field" / name)).round(2)
    known = {(s, x): t for s, x, t in picks.tolist() if t > 0}
    shots, along = (sorted({pair[end] for pair in known}) for end in (0, 1))
    grid = "".join(f"\n{x};" + ";".join(str(known.get((s, x), "")) for s in shots) for x in along)
    texts = [
        "".join(f"{t} {s} {x}\n" for (s, x), t in known.items()),
        "sx;Distance;t\n" + "".join(f"{s};{x};{t}\n" for (s, x), t in known.items()),
        "sx;Distance;t\n" + "".join(f"{s};{abs(x - s):.2f};{t}\n" for (s, x), t in known.items()),
        "Distance;" + ";".join(f"SP{n}-{s:g}m" for n, s in enumerate(shots, 1)) + grid,
    ]
    for text in texts:
        np.testing.assert_allclose(
            picks_of(read(tmp_path, text)), [(*pair, t) for pair, t in known.items()], atol=0.011
        )


@pytest.mark.parametrize(
    ("heading", "yes", "no"), [("Scartato", "sì", "no"), ("Bad pick", "x", ""), ("Exclude (Y/N)", "Y", "N")]
)
def test_rejected_rows_are_not_used(tmp_path, heading, yes, no):
    file = read(tmp_path, by_row(f"sx;gx;t;{heading}", lambda s, x, t: f"{s};{x};{t};{yes if x == 30 else no}"))
    assert file.x[file.picks.geophone[~file.picks.used]].tolist() == [30] * 3


def test_a_remark_that_rejects_a_row_is_pointed_out(tmp_path):
    file = read(tmp_path, by_row("sx;gx;t;Status", lambda s, x, t: f"{s};{x};{t};{'rejected' if x == 30 else 'ok'}"))
    assert "seems_rejected" in [finding.code for finding in file.findings]


def test_a_wrong_column_of_line_names_is_refused(tmp_path):
    with pytest.raises(ColumnsError, match="24 of 24 lines have only one or two geophones"):
        read(tmp_path, by_row("sx;gx;t;peg", lambda s, x, t: f"{s};{x};{t};P{x}"), "sx gx t line")
