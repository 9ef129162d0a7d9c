"""However the same holes are written, they read back the same or are refused by cause."""

import random

import pytest
from support.borehole_files import HOLES, LAYOUTS, TRUTH, read, write_any

from seismic_bedrock.core import BedrockError

DRAWS = 20


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_way_of_writing_gives_another_depth(layout, tmp_path):
    pytest.importorskip("osgeo", reason="workbooks need GDAL")
    refused = 0
    for seed in range(DRAWS):
        (folder := tmp_path / str(seed)).mkdir()
        paths = write_any(folder, random.Random(f"{layout} {seed}"), layout)
        try:
            holes, _ = read(*paths)
        except BedrockError as error:
            # A bare "rockhead" is the only thing that these files leave open.
            assert "may be a depth or a level" in str(error), seed
            refused += 1
            continue
        assert {name: one.reached for name, one in holes.items()} == {name: one[1] for name, one in TRUTH.items()}, seed
        for hole in HOLES:
            found = holes[hole.name]
            assert (found.x, found.y, found.depth) == pytest.approx((hole.x, hole.y, TRUTH[hole.name][0]), abs=0.02), (
                seed
            )
    assert refused <= DRAWS / 4
