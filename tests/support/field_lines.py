"""The public field lines, read as Import picks reads them."""

import numpy as np

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.assembly.pick_files import survey_from_files
from seismic_bedrock.core.formats.picks.reading import read_picks

from . import SHARED

FIELD = SHARED / "field"
# The lines on which pyGIMLi was measured, with its RMS misfit over all positive picks in ms.
PEER_RMS = {
    "koenigsee/koenigsee.dat": 0.63,
    "guenther_lines/jmulda-a0.sgt": 0.64,
    "refrapy_ex01/field_example_01.sgt": 1.06,
} | {f"dry_creek/TL{n}.txt": rms for n, rms in enumerate((2.91, 0.97, 1.46, 1.21, 1.00, 1.12, 0.97), 1)}


def read_field_line(name):
    """Return the survey in one pick file."""
    return survey_from_files([file for file, _ in read_picks(FIELD / name)])


def importable_lines():
    """Yield the name and survey of every file that can be imported as picks."""
    for path in sorted(FIELD.rglob("*.*")):
        try:
            yield str(path.relative_to(FIELD)), read_field_line(path)
        except BedrockError:
            continue


def misfit_of_all(section):
    """RMS misfit in s over all positive picks, those set aside included. It is NaN if any was not modelled."""
    time = section.line.picks.time
    return np.sqrt(np.mean((time - section.model_time)[time > 0] ** 2))


def absurdities(section):
    """Name whatever cannot be true of the ground under a line."""
    line, rock = section.line, section.bedrock
    found = np.isfinite(rock.depth)
    faults = {
        "rock above the ground": (rock.depth < 0).any(),
        "deeper than half the longest offset": (np.fmax(rock.depth, section.min_depth) > line.offset.max() / 2).any(),
        "a depth without a standard deviation": not (rock.depth_sd[found] > 0).all(),
        "neither depth nor min_depth": not (section.min_depth[~found] >= 0).all(),
        "rock outside 100 to 8000 m/s": ((rock.velocity < 100) | (rock.velocity > 8000)).any(),
    }
    return [name for name, present in faults.items() if present]
