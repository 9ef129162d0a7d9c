"""The one test for a wrong unit of time, which pick files, survey layers and well times share."""

import numpy as np
import pytest
from support.pick_files import read_pick_file

from seismic_bedrock.core.units import METRES, SECONDS, UNIT_WORDS, implausible_times, possible_time_units


def test_a_time_at_either_limit_is_plausible():
    too_short, too_long = implausible_times(20_000.0, np.array([0.999, 1.0, 1000.0, 1001.0]))
    assert too_short.tolist() == [True, False, False, False]
    assert too_long.tolist() == [False, False, False, True]


@pytest.mark.parametrize(("slowness", "units"), [(0.002, ["s"]), (2.0, ["ms"]), (2000.0, ["us"]), (1e-9, [])])
def test_one_unit_fits_the_velocity_of_soil(slowness, units):
    assert possible_time_units(slowness) == units


def test_a_file_whose_offsets_are_all_tiny_still_shows_its_unit(tmp_path):
    """Single picks this near a shot are not judged, but the median of a whole file is."""
    path = tmp_path / "bench.csv"
    path.write_text("shot_x,geophone_x,time\n" + "".join(f"0,{n / 20},{100 * n}\n" for n in range(1, 9)))
    file = read_pick_file(path)
    assert file.offsets() / file.picks.time == pytest.approx(500)


def test_every_word_for_a_unit_has_a_size():
    assert set(UNIT_WORDS.values()) <= {*METRES, *SECONDS}
