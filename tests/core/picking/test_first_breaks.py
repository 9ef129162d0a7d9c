from pathlib import Path

import numpy as np
import pytest
from support import authors_picks
from support.record_files import GEOPHONES, INTERVAL, arrival, gather

from seismic_bedrock.core.formats.records.record import Record
from seismic_bedrock.core.picking.first_breaks import best_path, pick_first_breaks


def pick(traces, offset, interval=INTERVAL, start=-0.02):
    nowhere = np.full((len(traces), 3), np.nan)
    return pick_first_breaks(Record(Path("a"), "text", traces, interval, start, nowhere[0], nowhere), offset)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("frequency", "interval", "start"), [(30, 0.0005, 0), (70, 0.00025, -0.02), (160, 0.000125, 0)]
)
def test_picks_lie_on_the_onsets(sign, frequency, interval, start):
    offset = np.abs(GEOPHONES - 15)
    traces = sign * gather(15, frequency=frequency, interval=interval, start=start, noise=0.05)
    for given in (offset, None):
        breaks = pick(traces, given, interval, start)
        assert np.abs(breaks.time - arrival(offset)).max() < 0.1 / frequency
        assert np.mean(np.abs(breaks.time - arrival(offset)) < 2 * breaks.error) > 0.9


@pytest.mark.parametrize("air", [0.5, 2.0])
def test_an_air_wave_that_comes_first_is_passed_over(air):
    ground, offset = {"cover": 200.0, "depth": 5.0}, GEOPHONES + 2
    assert np.sum(offset / 340 < arrival(offset, **ground) - 0.004) >= 6
    assert np.abs(pick(gather(-2, air=air, **ground), offset).time - arrival(offset, **ground)).max() < 0.0015


def test_dead_channels_get_no_pick_and_a_reversed_one_its_true_time():
    traces = gather(-2)
    traces[3], traces[9] = 7.0, np.random.default_rng(0).normal(size=1200)
    traces[15] = np.sin(2 * np.pi * 50 * INTERVAL * np.arange(1200))
    traces[19] *= -1
    breaks = pick(traces, GEOPHONES + 2)
    assert np.flatnonzero(np.isnan(breaks.time)).tolist() == np.flatnonzero(breaks.dead).tolist() == [3, 9, 15]
    assert np.nanmax(np.abs(breaks.time - arrival(GEOPHONES + 2))) < 0.001


def test_picks_beyond_a_leap_of_a_cycle_get_errors_to_match():
    traces = np.vstack([gather(-2)[:14], gather(-2, delay=0.016)[14:]])
    breaks = pick(traces, GEOPHONES + 2)
    assert np.flatnonzero(breaks.leapt).tolist() == list(range(14, 24))
    assert breaks.error[14:] == pytest.approx(0.008, abs=0.001)
    assert breaks.error[:14].max() < 0.002


def test_errors_grow_with_noise():
    quiet, noisy = (pick(gather(-2, noise=noise), GEOPHONES + 2) for noise in (0.01, 0.5))
    assert np.nanmean(noisy.error) > 1.1 * quiet.error.mean()
    assert np.nanmedian(np.abs(noisy.time - arrival(GEOPHONES + 2))) < 0.001


@pytest.mark.filterwarnings("error")
def test_odd_traces_give_picks_inside_the_record_or_none():
    generator = np.random.default_rng(5)
    for _ in range(60):
        count, length = generator.integers(1, 10), generator.integers(2, 200)
        traces = generator.normal(size=(count, length)) * (generator.random((count, length)) < generator.random() ** 3)
        time = pick(traces, generator.random(count) * 50, start=0.0).time
        assert (np.isnan(time) | ((time >= 0) & (time <= length * INTERVAL))).all()


def test_the_path_is_the_best_of_all():
    generator = np.random.default_rng(6)
    every = np.indices((7,) * 4).reshape(4, -1).T
    for _ in range(20):
        score, least = generator.random((4, 7)), generator.integers(-3, 2, 3)
        most, step = least + generator.integers(0, 4, 3), np.diff(every)
        cost = np.minimum(0.2 * (np.maximum(least - step, 0) + np.maximum(step - most, 0)), 0.5).sum(axis=1)
        best = every[(score[np.arange(4), every].sum(axis=1) - cost).argmax()]
        assert best_path(score, least, most, 0.2, 0.5).tolist() == best.tolist()


@pytest.mark.parametrize("name", ["refrapy_ex01", "fontaines_salees", "soda_lakes"])
def test_agreement_with_the_authors_of_field_records(shared, tmp_path, name):
    pairs = getattr(authors_picks, name)(shared / "field" / name, tmp_path)
    flagged = [(one.shot.name, one.fault.code) for one, _ in pairs if one.fault]
    assert flagged == ([("Rec_00006.seg2", "mistriggered")] if name == "fontaines_salees" else [])
    # A trace without a pick counts as a miss.
    gap = np.nan_to_num(np.abs(authors_picks.gaps(pairs)[0]), nan=np.inf)
    assert np.median(gap) <= 1.5
    assert np.mean(gap <= 3) >= 0.85
