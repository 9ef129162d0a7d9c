"""Field records beside the picks that their authors made."""

import numpy as np

from seismic_bedrock.core.picking.batch import pick_shots, read_blows
from seismic_bedrock.core.picking.geometry import Geometry

FONTAINES_SHOTS = {1: 1, 4: 4, 6: 6, 12: 11, 16: 15, 20: 19, 23: 21, 28: 25, 31: 28, 34: 31}
# Its authors counted from the first sample, which the headers put this many s before the trigger.
SODA_PRETRIGGER = 0.01


def _sgt(path):
    rows = [row for line in path.read_text().splitlines() if (row := line.partition("#")[0].split())]
    count = int(rows[0][0])
    return np.array(rows[1 : count + 1], float), np.array(rows[count + 2 :][: int(rows[count + 1][0])], float)


def _pick(paths, tables=()):
    return pick_shots(read_blows(sorted(paths), Geometry(tables))[0])[0]


def _row(picked, channel, time):
    times = np.full(len(picked.breaks.time), np.nan)
    times[np.round(channel).astype(int)] = time
    return picked, times


def refrapy_ex01(folder, scratch):
    sensors, picks = _sgt(folder / "field_example_01.sgt")
    shot, geophone = (sensors[picks[:, column].astype(int) - 1, 0] for column in (0, 1))
    pairs = [(one, shot == one.shot.origin.real) for one in _pick(folder.glob("*.dat"))]
    return [_row(one, geophone[own] / 4, picks[own, 2]) for one, own in pairs]


def fontaines_salees(folder, scratch):
    shots, geophones, picks = (np.loadtxt(folder / name) for name in ("shots.geo", "receivers.geo", "picks.dat"))
    tables = scratch / "shots.csv", scratch / "geophones.csv"
    tables[0].write_text("file,x\n" + "".join(f"{file},{shots[at - 1, 1]}\n" for file, at in FONTAINES_SHOTS.items()))
    tables[1].write_text("channel,x\n" + "".join(f"{row[0]:.0f},{row[1]}\n" for row in geophones))
    pairs = zip(_pick(folder.glob("raw/*"), tables), (picks[picks[:, 0] == at] for at in FONTAINES_SHOTS.values()))
    return [_row(one, own[:, 1] - 1, own[:, 2]) for one, own in pairs]


def soda_lakes(folder, scratch):
    picks = _sgt(next(folder.glob("*.pck")))[1]
    pairs = zip(
        _pick(folder.glob("raw/*"), [folder / "geometry.csv"]), (picks[picks[:, 0] == at] for at in (1, 24, 48, 96))
    )
    return [_row(one, own[:, 1] - 1, own[:, 2] - SODA_PRETRIGGER) for one, own in pairs]


def graphseg2(folder, scratch):
    picks = np.loadtxt(folder / "102_reflexw.PCK")
    return [_row(_pick([folder / "102.dat"])[0], picks[:, 0] / 3, picks[:, 1] / 1000)]


def csiro_segy(folder, scratch):
    picks = np.loadtxt(folder / "test.txt")
    picks = picks[picks[:, 2] < 0.5]  # two stray clicks
    return [_row(_pick([folder / "shot_00918m_stacked.sgy"])[0], (picks[:, 1] - 846) / 6, picks[:, 2])]


def gaps(pairs):
    """Our time less the authors' and our error, in ms, on every trace they picked; NaN where we have no pick."""
    sound = [(one.breaks, np.isfinite(times), times) for one, times in pairs if one.fault is None]
    gap = np.concatenate([(ours.time - times)[known] for ours, known, times in sound])
    return 1000 * gap, 1000 * np.concatenate([ours.error[known] for ours, known, _ in sound])
