import json
from datetime import datetime

import numpy as np
import pytest
from support.noise_files import miniseed, noise, saf

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.noise.reading import read_recording
from seismic_bedrock.core.surface_waves.hvsr.components import align


def written(path, data):
    path.write_bytes(data)
    return read_recording(path)


def codes(result):
    return [finding.code for finding in result.findings]


@pytest.mark.parametrize("folder", ["formats_obspy", "hvsr_thorndon"])
def test_miniseed_is_read_as_obspy_reads_it(shared, folder):
    records = json.loads((shared / "field" / folder / "reference.json").read_text())["records_as_obspy_reads_them"]
    records = {name: record for name, record in records.items() if record["format"] == "MSEED"}
    assert records
    for name, record in records.items():
        traces = read_recording(shared / "field" / folder / name).traces
        expected = sorted(record["traces"], key=lambda one: (one["id"], one["start"]))
        assert [(f"{one.station}.{one.channel}", len(one.samples), np.abs(one.samples).sum()) for one in traces] == [
            (one["id"], one["n"], one["sum_abs"]) for one in expected
        ]
        starts = [datetime.fromisoformat(one["start"].replace("Z", "+00:00")).timestamp() for one in expected]
        assert [one.start for one in traces] == pytest.approx(starts, abs=1e-6, rel=0)
        assert traces[0].samples[:5].tolist() == record["first5"]
        assert traces[0].interval == pytest.approx(record["dt"])


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("encoding", [1, 3, 4, 5, 10, 11])
def test_every_encoding_and_width_of_difference(tmp_path, encoding, order):
    scales = 2.0 ** np.repeat(np.arange(24) % (12 if encoding == 1 else 24), 50)
    samples = (np.random.default_rng(1).uniform(-1, 1, 1200) * scales).round()
    (trace,) = written(tmp_path / "a", miniseed(samples, encoding=encoding, order=order)).traces
    assert np.array_equal(trace.samples, samples)


def test_a_damaged_record_becomes_a_reported_gap(tmp_path):
    data = bytearray(miniseed(noise(seconds=32)[0], encoding=11))
    data[4096 + 103] ^= 1
    recording = written(tmp_path / "a", data[:-100])
    assert [len(trace.samples) for trace in recording.traces] == [400, 400]
    assert "2 damaged" in recording.findings[0].message


def test_fuzzed_files_end_in_a_result_or_a_message(tmp_path):
    generator, samples, outcomes = np.random.default_rng(0), noise(seconds=8), set()
    saf(tmp_path / "a", samples[:, :40], extra="START_TIME = 2021 11 22 13 31 10.0\n")
    originals = [(tmp_path / "a").read_bytes()] + [
        b"".join(miniseed(row, f"HH{part}", 0, encoding, order) for row, part in zip(samples, "ZNE"))
        for encoding in (1, 4, 10, 11)
        for order in "<>"
    ]
    for trial in range(900):
        data = bytearray(originals[trial % len(originals)])
        for _ in range(generator.integers(1, 5)):
            data[(4096 * generator.integers(3) + generator.integers(130)) % len(data)] = generator.integers(256)
        try:
            align("a", [written(tmp_path / "a", data[: None if trial % 5 else generator.integers(len(data))])])
            outcomes.add("read")
        except BedrockError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


def test_late_starts_gaps_and_numbered_channels_are_handled_and_reported(tmp_path):
    z, north, east = samples = noise(seconds=80)
    files = (
        miniseed(east, "HH2"),
        miniseed(z[150:], "HHZ", 3),
        miniseed(north[:1000], "HH1") + miniseed(north[1500:], "HH1", 30),
    )
    record = align("a", [written(tmp_path / str(index), data) for index, data in enumerate(files)])
    samples[:, 1000:1500] = np.nan
    np.testing.assert_array_equal(record.samples, samples[:, 150:])
    assert codes(record) == ["numbered_channels", "components_trimmed", "gaps_skipped"]


def test_saf_with_decimals_a_broken_row_and_its_own_order(tmp_path):
    samples, path = noise(seconds=4) / 8, tmp_path / "a.saf"
    saf(path, samples[::-1], extra="CH0_ID = E\nCH1_ID = N\nCH2_ID = V\nNORTH_ROT = 30\n")
    lines = path.read_text().splitlines()
    lines[-10] = "12 oops"
    record = align("a", [written(path, "\r\n".join(lines).encode())])
    samples[:, -10] = np.nan
    np.testing.assert_allclose(record.samples, samples)
    assert codes(record) == ["sample_count", "decimal_samples", "gaps_skipped"]
    assert record.bearing == 30


@pytest.mark.parametrize(("heading", "rows"), [("time (s) EW NS UD", [2, 1, 0]), ("", [0, 1, 2])])
def test_text_columns_follow_their_names_or_the_stated_order(tmp_path, heading, rows):
    samples = noise(seconds=4)
    np.savetxt(tmp_path / "a", np.c_[0.02 * np.arange(200), samples.T], header=heading)
    record = align("a", [read_recording(tmp_path / "a")])
    np.testing.assert_allclose(record.samples, samples[rows])
    assert record.interval == pytest.approx(0.02)
    assert ("channel_order" in codes(record)) == (not heading)


def test_seg2_components_follow_their_directions(shared):
    recording = read_recording(shared / "field/formats_obspy/20130107_103041000.CET.3c.cont.0.seg2")
    assert [trace.channel for trace in recording.traces] == ["X", "Y", "Z"]
    assert np.array_equal(align("a", [recording]).samples[0], recording.traces[2].samples)


def test_a_missing_component_is_named(tmp_path):
    row = noise(seconds=8)[0]
    with pytest.raises(BedrockError, match=r"channels HHE, HHN\. H/V needs one vertical"):
        align("a", [written(tmp_path / "a", miniseed(row, "HHN") + miniseed(row, "HHE"))])


def test_three_verticals_are_no_record(tmp_path):
    data = b"".join(miniseed(row, station=code) for row, code in zip(noise(seconds=8), "ABC"))
    with pytest.raises(BedrockError, match="one vertical and two horizontals"):
        align("a", [written(tmp_path / "a", data)])
