import json
import struct
import tracemalloc
from datetime import datetime

import numpy as np
import pytest
from support.record_files import seg2, segy, su, text_columns

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.records.reading import read_records

TRACES = np.random.default_rng(1).integers(-100, 100, (3, 40))
WRITERS = (seg2, segy, su, text_columns)


@pytest.fixture
def read(tmp_path):
    def read(data, interval=None):
        (tmp_path / "record.xyz").write_bytes(data)
        return read_records(tmp_path / "record.xyz", interval)

    return read


def codes(record):
    return [finding.code for finding in record.findings]


def test_real_samples_match_their_reference_values(shared):
    folder = shared / "field/formats_obspy"
    listed = json.loads((folder / "reference.json").read_text())["records_as_obspy_reads_them"]
    references = {name: one for name, one in listed.items() if one["format"] in ("SEG2", "SEGY", "SU")}
    assert len(references) == 8
    for name, reference in references.items():
        (record,) = read_records(folder / name)
        raw = record.samples / [[float(one.get("DESCALING_FACTOR", 1))] for one in record.headers or [{}]]
        assert record.format.replace("-", "") == reference["format"]
        assert raw.shape == (reference["n_traces"], reference["n_samples"])
        assert (record.interval, record.start) == pytest.approx((reference["dt"], reference["delay_s"]))
        np.testing.assert_allclose(raw[0, :5], reference["first5"], rtol=1e-6)
        np.testing.assert_allclose(np.abs(raw[0]).sum(), reference["sum_abs"], rtol=1e-6, err_msg=name)


def test_a_real_packed_trace_matches_its_listing(shared):
    stem = shared / "field/seg2_oddities/20180307_031245000.0"
    (record,) = read_records(stem.with_name(stem.name + ".seg2"))
    np.testing.assert_allclose(record.samples[0], np.loadtxt(f"{stem}.DAT.gz"), rtol=1e-6)
    assert record.recorded == datetime(2018, 3, 7, 3, 12, 45)


@pytest.mark.parametrize("order", "<>")
def test_every_sample_format_in_both_byte_orders(read, order):
    generator = np.random.default_rng(2)
    for _ in range(5):
        traces = generator.integers(-127, 128, (generator.integers(1, 9), generator.integers(1, 300)))
        files = [seg2(traces, code, order) for code in (1, 2, 4, 5)] + [su(traces, order)]
        for data in files + [segy(traces, code, order) for code in (2, 3, 5, 6, 8)]:
            (record,) = read(data)
            np.testing.assert_array_equal(record.samples, traces)
            assert record.interval == 0.00025
    # Exponents 0, 1, 4 and 15; in one's complement FFFE is -1 and FFFF is zero.
    assert read(seg2([[0xF410, 5, 0xFFFE, 0xFFFF, 3]], 3, order))[0].samples.tolist() == [[5, -2, 0, 3 * 2**15]]
    assert read(segy([[0xC276A000, 0x41100000, 0]], 1, order))[0].samples.tolist() == [[-118.625, 1, 0]]


def test_a_length_that_reads_the_same_in_both_byte_orders(read):
    traces = np.random.default_rng(3).normal(size=(2, 0x0202)).astype("f4")
    for order in "<>":
        np.testing.assert_array_equal(read(su(traces, order))[0].samples, traces)


def test_recording_delay(read):
    assert read(seg2(TRACES, DELAY=-0.01))[0].start == -0.01
    assert read(seg2(TRACES, DELAY=0.2))[0].start == 0.2
    assert read(seg2(TRACES, DELAY=0.2, UNIT_UNIQUE_ID="01"))[0].start == -0.2
    assert read(segy(TRACES, delay_ms=-100))[0].times[4] == pytest.approx(-0.099)


def test_positions_are_metres_or_missing(read):
    (record,) = read(seg2(TRACES, common={"UNITS": "FEET"}, receivers=[0, 10, "20 1 2"], SOURCE_LOCATION=-5, STACK=7))
    np.testing.assert_allclose(record.receivers[2], [6.096, 0.3048, 0.6096])
    assert (record.source[0], record.blows) == (-1.524, 7)
    assert read(segy(TRACES, shot=-2.5, feet=True))[0].source[0] == pytest.approx(-0.762)
    (bare,) = read(seg2(TRACES))
    assert np.isnan(bare.receivers).all()
    assert np.isnan(bare.source).all()
    assert (bare.blows, bare.recorded, bare.start) == (1, None, 0)


@pytest.mark.parametrize("date", ["17/10/2021", "10/17/2021", "17/OCT/2021", "Oct 17, 2021", "2021-10-17", "17.10.21"])
def test_dates(read, date):
    common = {"ACQUISITION_DATE": date, "ACQUISITION_TIME": "2:44:15 PM"}
    assert read(seg2(TRACES, common=common))[0].recorded == datetime(2021, 10, 17, 14, 44, 15)
    assert read(seg2(TRACES, common={"ACQUISITION_DATE": date.replace("17", "0")}))[0].recorded is None


@pytest.mark.parametrize(
    ("stated", "true"),
    [("0.000063", 62.5e-6), ("0.000021", 1 / 48000), ("3.1E-005", 31.25e-6), ("0.000020", 20e-6), ("0.000128", 128e-6)],
)
def test_rounded_sample_intervals(read, stated, true):
    (record,) = read(seg2(TRACES, SAMPLE_INTERVAL=stated))
    assert record.interval == pytest.approx(true, rel=1e-12)
    assert ("interval_rounded" in codes(record)) == (true != float(stated))
    assert read(su(TRACES, microseconds=62))[0].interval == 62.5e-6


@pytest.mark.parametrize("write", [seg2, segy, su])
def test_a_truncated_file_gives_its_whole_traces(read, write):
    (record,) = read(write(TRACES)[:-9])
    np.testing.assert_array_equal(record.samples, TRACES[:2])
    assert codes(record) == ["record_truncated"]
    with pytest.raises(BedrockError, match=r"record\.xyz"):
        read(write(TRACES[:1])[:-9])


def test_a_file_of_several_shots(read):
    records = read(segy(TRACES, shot=-2) + su(-TRACES, shot=6, number=2))
    assert [(one.name, one.source[0]) for one in records] == [("record.xyz#1", -2), ("record.xyz#2", 6)]
    np.testing.assert_array_equal(records[1].samples, -TRACES)


def test_text_columns(read):
    rows = "".join(f"{0.5 * at - 2};{a};{b};{c}\r\n" for at, (a, b, c) in enumerate(TRACES.T)).replace(".", ",")
    (record,) = read(f"Shot 3\r\nTime (ms);a;b;c\r\n{rows}".encode("utf-16"))
    np.testing.assert_array_equal(record.samples, TRACES)
    assert (record.interval, record.start) == pytest.approx((0.0005, -0.002))
    bare = "".join(f"{a}\t{b}\t{c}\n" for a, b, c in TRACES.T).encode()
    np.testing.assert_array_equal(read(bare, 0.001)[0].samples, TRACES)
    with pytest.raises(BedrockError, match="give the sample interval"):
        read(bare)


def test_a_false_count_allocates_nothing(read):
    data = bytearray(seg2(TRACES))
    struct.pack_into("<I", data, struct.unpack_from("<I", data, 32)[0] + 8, 2**32 - 1)
    tracemalloc.start()
    with pytest.raises(BedrockError, match="damaged"):
        read(bytes(data))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1e6


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("write", WRITERS)
def test_damaged_files_give_a_record_or_our_error(read, write):
    generator, outcomes = np.random.default_rng(4), set()
    header = {"DELAY": -0.01, "DESCALING_FACTOR": 1e-4, "STACK": 2, "common": {"ACQUISITION_DATE": "1/2/2003"}}
    whole = np.frombuffer(write(TRACES, **(header if write is seg2 else {})), np.uint8)
    for _ in range(500):
        data = whole.copy()
        places = generator.integers(3200 if write is segy else 0, len(data), generator.integers(1, 30))
        data[places] = generator.choice([0, 1, 127, 128, 255, *b"9e-. \n"], len(places))
        data = data[: generator.integers(len(data))] if generator.random() < 0.2 else data
        try:
            records = read(data.tobytes())
        except BedrockError:
            outcomes.add("refused")
            continue
        outcomes.add("read")
        assert sum(one.samples.size for one in records) <= 4 * len(data)
        assert all(np.isfinite(one.samples).all() and np.isfinite(one.times).all() for one in records)
    assert outcomes == {"read", "refused"}
