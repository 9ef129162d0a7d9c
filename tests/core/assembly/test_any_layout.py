"""One known line, written in many ways: each reads back the same, or is refused with a remedy that works."""

import re

import numpy as np
import pytest
from support.known_line import X, geophones, height, placed, point, write_table

from seismic_bedrock.core import BedrockError


def is_right(file, written, profile):
    position, z = geophones(file)
    on_the_map = profile or np.abs(position - point(X, written.bearing)).max() < 0.01
    return on_the_map and np.abs(z - height(X) * written.has_heights).max() < 0.01


@pytest.mark.parametrize("profile", [False, True], ids=["coordinates", "profiles"])
def test_a_line_reads_back_the_same(tmp_path, profile):
    refused = 0
    for seed in range(100):
        written = write_table(seed, profile)
        try:
            files = [placed(tmp_path, written.content, profile=profile)]
        except BedrockError as error:
            refused += 1
            offered = re.findall(r'"([^"]+)" if', str(error))
            assert not written.headed, seed
            assert len(offered) > 1, seed
            files = [placed(tmp_path, written.content, roles, profile=profile) for roles in offered]
        assert sum(is_right(file, written, profile) for file in files) == 1, seed
    assert 0 < refused < 20
