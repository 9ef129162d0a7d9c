import numpy as np
import pytest
from support.algorithms import Log, Refused
from support.record_files import GEOPHONES, arrival, gather, seg2, segy, shot_file, su

from seismic_bedrock.core.picking.shots import shot_traces

SHOTS = (-2, 11, 23, 35, 48)


@pytest.fixture
def pick(run_algorithm, tmp_path):
    def pick(files, *tables, **parameters):
        paths = [tmp_path / f"geometry{index}.csv" for index in range(len(tables))]
        for path, text in zip(paths, tables):
            path.write_text(text)
        outputs = dict.fromkeys(("GEOPHONES", "SHOTS", "PICKS"), "TEMPORARY_OUTPUT")
        return run_algorithm("pickfirstbreaks", INPUT=files, GEOMETRY=list(map(str, paths)), **outputs | parameters)

    return pick


def places(outcome, layer, field):
    points = {(row["line"], row[field]): row["geometry"].vertexAt(0) for row in outcome.rows(layer)}
    return {key: complex(point.x(), point.y()) for key, point in points.items()}


def worst_gap(outcome):
    """The largest error in ms of a used pick, given where the layers put its shot and geophone."""
    shots, geophones = places(outcome, "SHOTS", "shot"), places(outcome, "GEOPHONES", "geophone")
    return max(
        abs(
            row["time_ms"]
            - 1000 * arrival(abs(shots[row["line"], row["shot"]] - geophones[row["line"], row["geophone"]]))
        )
        for row in outcome.rows("PICKS")
        if row["used"]
    )


def test_records_lead_to_the_true_depth(pick, run_algorithm, tmp_path):
    files = [shot_file(tmp_path / f"<b>${shot}.dat", shot, seed=seed) for seed, shot in enumerate(SHOTS)]
    ends = {"START_POINT": "500000,5000000", "END_POINT": "500000,5000046", "CRS": "EPSG:32632"}
    outcome = pick(files, REPORT=str(tmp_path / "report.html"), **ends)
    assert all("have no heights" in text for text in outcome.log.warnings)
    assert len(outcome.rows("PICKS")) == 120
    assert places(outcome, "SHOTS", "shot")[tmp_path.name, 2] == pytest.approx(500000 + 5000011j, abs=0.02)
    report = (tmp_path / "report.html").read_text()
    assert (report.count("<img"), report.count("<b>$")) == (5, 0)
    layers = {name: outcome.layer(name) for name in ("GEOPHONES", "SHOTS", "PICKS")}
    stations = run_algorithm("mapbedrock", STATIONS="TEMPORARY_OUTPUT", **layers).rows("STATIONS")
    assert np.median([row["depth"] for row in stations]) == pytest.approx(4.0, rel=0.08)


def test_tables_override_headers_and_picks_remember_their_channels(pick, tmp_path):
    # The cable was laid from the far end.
    files = [shot_file(tmp_path / f"Rec_00{at}.sg2", 46 - shot, stated=0) for at, shot in ((1, -2), (2, 35))]
    channels = "Canale;Progressiva;Quota\n" + "".join(f"{at + 1};{46 - x};7,5\n" for at, x in enumerate(GEOPHONES))
    outcome = pick(files, "File,Line,Shot X\n1,A,-2\nrec_002.sg2,A,35\n", channels.replace(".", ","))
    assert worst_gap(outcome) < 1
    assert {(row["line"], row["geophone"] + row["channel"]) for row in outcome.rows("PICKS")} == {("A", 25)}
    assert [row["record"] for row in outcome.rows("SHOTS")] == files
    assert {row["geometry"].vertexAt(0).z() for row in outcome.rows("GEOPHONES")} == {7.5}


def test_repeated_blows_are_stacked_but_not_different_shots(pick, tmp_path):
    files = [shot_file(tmp_path / f"{seed}.dat", 11, seed=seed, noise=0.2) for seed in range(3)]
    outcome = pick([*files, shot_file(tmp_path / "moved.dat", 35, stated=11)])
    stacked, moved = outcome.rows("SHOTS")
    record = shot_traces(stacked["record"])
    np.testing.assert_allclose(record.samples, sum(gather(11, seed, 0.2) for seed in range(3)), atol=1e-5)
    assert (record.blows, record.start) == (3, -0.02)
    assert {(row["shot"], row["used"]) for row in outcome.rows("PICKS")} == {(stacked["shot"], 1), (moved["shot"], 0)}
    assert any("moved.dat: the earliest arrival is on channel 1" in text for text in outcome.log.warnings)


@pytest.mark.parametrize("delay", [-12, 10, 70])
def test_a_mistriggered_record_is_flagged_and_can_be_corrected(pick, tmp_path, delay):
    files = [shot_file(tmp_path / f"{at}.dat", x, delay=delay / 1000 * (at == 1)) for at, x in enumerate(SHOTS)]
    outcome = pick(files)
    (warning,) = (text for text in outcome.log.warnings if "was mistriggered" in text)
    assert warning.startswith("1.dat")
    assert float(warning.split("add ")[1].split()[0]) == pytest.approx(-delay, abs=1.5)
    assert {row["shot"] for row in outcome.rows("PICKS") if not row["used"]} == {2}
    corrected = pick(files[1:2], f"file,shift_ms\n1.dat,{-delay}\n")
    assert worst_gap(corrected) < 1
    assert shot_traces(corrected.rows("SHOTS")[0]["record"]).start == pytest.approx(
        max(-0.02 - delay / 1000, -0.05), abs=3e-4
    )


def test_records_without_positions_give_times_but_no_depths(pick, run_algorithm, tmp_path):
    files = [shot_file(tmp_path / "7.dat", 11, positions=False)]
    outcome = pick(files)
    assert "no usable positions" in outcome.log.warnings[0]
    assert [row["time_ms"] for row in outcome.rows("PICKS")] == pytest.approx(
        1000 * arrival(abs(GEOPHONES - 11)), abs=1
    )
    with pytest.raises(Refused):
        run_algorithm("layered", **{name: outcome.layer(name) for name in ("GEOPHONES", "SHOTS", "PICKS")})
    assert worst_gap(pick(files, "file,shot_x,first,spacing\n7,111,100,2\n")) < 1
    with pytest.raises(Refused, match=r"7\.dat give no usable positions, but the other"):
        pick([*files, shot_file(tmp_path / "8.dat", 23)])


def test_formikoj_geometry_in_degrees(pick, tmp_path):
    degree = 111319.49  # m along the equator
    rows = [f"{9 + x / degree:.10f},0.0001,0,1,-1,-1,-1\n" for x in GEOPHONES] + [
        f"{9 + 11 / degree:.10f},0.0001,0,0,1001,1,24\n"
    ]
    outcome = pick([shot_file(tmp_path / "Shot_01001.sg2", 11, positions=False)], "".join(rows), CRS="EPSG:4326")
    assert all("have no heights" in text for text in outcome.log.warnings)
    assert places(outcome, "SHOTS", "shot")[tmp_path.name, 1] == pytest.approx(9 + 11 / degree + 0.0001j, abs=1e-8)


def test_shots_in_one_file_and_a_dead_channel(pick, tmp_path):
    traces = [gather(shot) * (np.arange(24) != 4)[:, None] for shot in (35, -2)]
    (tmp_path / "line.sgy").write_bytes(segy(traces[0], shot=35, delay_ms=-20) + su(traces[1], shot=-2, delay_ms=-20))
    outcome = pick([str(tmp_path / "line.sgy")])
    assert worst_gap(outcome) < 1
    assert (len(outcome.rows("GEOPHONES")), len(outcome.rows("PICKS"))) == (24, 46)
    assert all(row["geophone"] == row["channel"] != 5 for row in outcome.rows("PICKS"))
    np.testing.assert_allclose(shot_traces(outcome.rows("SHOTS")[0]["record"]).samples, traces[1], atol=1e-6)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("a,b\n1,2\n3,4\n", "not a geometry table"),
        ("file,shot_x\n1,2\n1,4\n", "line 3: .* says otherwise"),
        ("channel,x\n1,2\n1,4\n", "line 3: each channel needs one row"),
        ("file,shift_ms\n1,5000\n", "nothing from the first second"),
    ],
)
def test_bad_geometry_is_refused(pick, tmp_path, table, message):
    with pytest.raises(Refused, match=message):
        pick([shot_file(tmp_path / "1.dat", 11)], table)


def test_cancelling_writes_nothing(pick, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 60 and log.cancel())
    with pytest.raises(Refused, match="Cancelled"):
        pick([shot_file(tmp_path / "1.dat", 11)], log=log, REPORT=str(tmp_path / "report.html"))
    assert not (tmp_path / "report.html").exists()


def test_pyrefras_geo_files_place_the_records(run_algorithm, tmp_path):
    (tmp_path / "shots.geo").write_text("".join(f"{n} {x} 0 7\n" for n, x in enumerate(SHOTS, 1)))
    (tmp_path / "receivers.geo").write_text("".join(f"{n} {x} 0 7 Z\n" for n, x in enumerate(GEOPHONES, 1)))
    (tmp_path / "file_corrections.dat").write_text("13 3 0 0 -0.03 1\n")
    (tmp_path / "table.csv").write_text("file,shot\n14,4\n")
    # The file's number, the header's station, a correction and a table each name one shot point.
    for number, shot, station, delay in ((1, -2, None, 0), (12, 11, 2, 0), (13, 23, 5, 0.03), (14, 35, 5, 0)):
        traces = gather(shot, delay=delay)
        (tmp_path / f"Rec_{number:05}.seg2").write_bytes(seg2(traces, DELAY=-0.02, SOURCE_STATION_NUMBER=station))
    given = {"INPUT": sorted(map(str, tmp_path.glob("*.seg2")))}
    given |= dict.fromkeys(("GEOPHONES", "SHOTS", "PICKS"), "TEMPORARY_OUTPUT")
    geometry = [str(tmp_path / name) for name in ("table.csv", "receivers.geo")]
    outcome = run_algorithm("pickfirstbreaks", GEOMETRY=geometry, **given)
    assert list(places(outcome, "SHOTS", "shot").values()) == [-2, 11, 23, 35]
    assert all(row["used"] for row in outcome.rows("PICKS"))
    assert worst_gap(outcome) < 1.5
    (tmp_path / "shots.geo").write_text("1 -2 0 7\n")
    with pytest.raises(Refused, match=r"Rec_00012\.seg2 is shot point 2, which is not in shots\.geo"):
        run_algorithm("pickfirstbreaks", GEOMETRY=geometry, **given)


@pytest.mark.parametrize(
    ("headings", "crs", "origin", "metres"),
    [
        ("lon,lat", "EPSG:32632", (9, 0.001), 111_319.49),
        ("Easting (ft),Northing (ft)", "EPSG:2231", (3e6, 1e6), 0.3048),
    ],
)
def test_geometry_in_degrees_or_feet(pick, tmp_path, headings, crs, origin, metres):
    def rows(names, along):
        return "".join(f"{name},{origin[0] + x / metres:.10f},{origin[1]}\n" for name, x in zip(names, along))

    files = [shot_file(tmp_path / f"{number}.sg2", SHOTS[number], positions=False) for number in (0, 4)]
    tables = f"file,{headings}\n{rows((0, 4), (-2, 48))}", f"channel,{headings}\n{rows(range(1, 99), GEOPHONES)}"
    outcome = pick(files, *tables, CRS=crs)
    first, last = places(outcome, "SHOTS", "shot").values()
    start, unit = (500_000, 1) if "lon" in headings else (origin[0], metres)
    assert [(first.real - start) * unit, (last.real - start) * unit] == pytest.approx([-2, 48], abs=0.05)
    assert all(row["used"] for row in outcome.rows("PICKS"))
