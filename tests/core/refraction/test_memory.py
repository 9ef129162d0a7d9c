"""After an edit the fits go on from the last solution."""

import numpy as np
import pytest
from support.realistic import realistic_line
from support.synthetic import with_picks

from seismic_bedrock.core import Progress, Survey
from seismic_bedrock.core.numerics import rms
from seismic_bedrock.core.refraction.memory import Memory
from seismic_bedrock.core.site import MapSettings
from seismic_bedrock.core.site.interpretation import interpret

LINE = realistic_line("fractured")[0]
ONE = np.arange(len(LINE.picks.time)) == 60


def solve(line, memory, method="combined"):
    """The section, and how often the work stopped to look at Cancel, which counts its steps."""
    looks = []
    result = interpret(Survey((line,)), MapSettings(method), Progress(is_cancelled=lambda: looks.append(1)), memory)
    return result.sections[0], len(looks)


@pytest.mark.parametrize("method", ["combined", "layered", "tomography"])
@pytest.mark.parametrize("edit", [{"time": LINE.picks.time + 0.002 * ONE}, {"used": ~ONE}], ids=["moved", "dropped"])
def test_one_edit_takes_few_steps_to_much_the_same_answer(method, edit):
    memory, edited = Memory(), with_picks(LINE, **edit)
    first, many = solve(LINE, memory, method)
    warm, few = solve(edited, memory, method)
    cold, _ = solve(edited, None, method)
    assert few < many / 3
    assert not np.array_equal(warm.bedrock.depth, first.bedrock.depth)
    assert rms(warm.bedrock.depth - cold.bedrock.depth) < 0.05 * cold.bedrock.depth.mean()
    assert not (warm.used & ~edited.picks.used).any()


def test_many_small_edits_add_up_to_a_fresh_start():
    memory, line = Memory(), LINE
    solve(line, memory)
    for start in (0, 4):
        line = with_picks(line, time=line.picks.time + 0.001 * np.isin(np.arange(len(ONE)), np.arange(4) + start))
        section, _ = solve(line, memory)
    assert np.array_equal(section.bedrock.depth, solve(line, None)[0].bedrock.depth)


def test_a_run_on_a_copy_leaves_the_memory_as_it_was():
    memory = Memory()
    _, many = solve(LINE, memory.copy())
    assert solve(LINE, memory)[1] == many
