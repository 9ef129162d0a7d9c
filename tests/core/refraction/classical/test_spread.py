import numpy as np
import pytest
from support.synthetic import flat_line

from seismic_bedrock.core.refraction.classical.branches import Branches
from seismic_bedrock.core.refraction.classical.spread import LabelledSpread
from seismic_bedrock.core.refraction.profile import Profile


def test_a_far_shots_own_delay_moves_its_mispicks_too():
    line = flat_line([5], [500, 3000], count=12, shots=[-40, 22])
    time, shot = line.picks.time, line.picks.shot
    used = np.arange(len(time)) != 3
    branches = Branches(Profile.of(line), np.full(len(time), 2), time + 0.02 * ~used, used, np.zeros(2), 3e-4)
    spread = LabelledSpread(branches, None, 2)
    assert spread.with_shot_delays(time - 0.004, 2, spread.far_shots) == pytest.approx(time - 0.004 * (shot == 1))
