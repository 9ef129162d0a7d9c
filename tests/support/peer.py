"""Hands a line to pyGIMLi, which lives in an environment of its own."""

import json
import subprocess

import numpy as np

from . import ROOT


def run_pygimli(python, line, error, **settings):
    """Return pyGIMLi's processor seconds and RMS misfit in s for a line's positive picks, given their errors in s."""
    picks = line.picks
    chainage = np.r_[line.chainage, line.shot_chainage]
    # pyGIMLi keeps one list of sensors for shots and geophones.
    positions, first, sensor = np.unique(chainage.round(2), return_index=True, return_inverse=True)
    shot, geophone = sensor[len(line.chainage) + picks.shot], sensor[picks.geophone]
    keep = (picks.time > 0) & (shot != geophone)
    job = {
        "sensors": np.c_[positions, np.r_[line.geophones.z, line.shots.z][first]].tolist(),
        "s": shot[keep].tolist(),
        "g": geophone[keep].tolist(),
        "t": picks.time[keep].tolist(),
        "err": error[keep].tolist(),
        "settings": settings,
    }
    script = ROOT / "tests/benchmarks/pygimli_peer.py"
    done = subprocess.run([python, script], input=json.dumps(job), capture_output=True, text=True, check=True)
    result = json.loads(done.stdout.splitlines()[-1])
    return result["seconds"], result["rms"]


def run_pygimli_on_field_line(python, line):
    """The same, with errors of 0.5 ms and 1 %, and cells of up to two geophone spacings square."""
    return run_pygimli(python, line, 5e-4 + 0.01 * np.abs(line.picks.time), paraMaxCellSize=4 * line.spacing**2)
