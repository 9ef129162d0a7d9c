"""Writes one survey in each pick format, from the formats' descriptions and without the plugin's own writers."""

from dataclasses import dataclass

import numpy as np

from seismic_bedrock.core.assembly.pick_files import survey_from_files
from seismic_bedrock.core.formats.picks.interface import AUTOMATIC, ImportOptions
from seismic_bedrock.core.formats.picks.reading import read_picks


def read_pick_file(path, options=AUTOMATIC):
    """Return the only line of a pick file."""
    ((file, _),) = read_picks(path, options)
    return file


@dataclass
class Spread:
    """Positions and heights in m, and a row of times in ms for each shot."""

    x: np.ndarray
    z: np.ndarray
    shot_x: np.ndarray
    shot_z: np.ndarray
    ms: np.ndarray

    def shots(self):
        """Yield each shot's number, x and z, and its picks as geophone number, x, z and ms."""
        for number, (x, z, times) in enumerate(zip(self.shot_x, self.shot_z, self.ms), 1):
            yield number, x, z, list(zip(range(1, len(times) + 1), self.x, self.z, times))


def first_arrival(offset):
    """In ms, for 500 m/s over 2500 m/s."""
    return np.round(np.minimum(offset / 0.5, 12 + offset / 2.5), 3)


def spread(geophones=12, shots=3, spacing=4.0, start=0.0, slope=0.1, level=50.0):
    x = np.round(start + spacing * np.arange(geophones), 3)
    shot_x = np.round(np.linspace(x[0] - 0.4 * spacing, x[-1] + 0.3 * spacing, shots) + 0.0137, 4)
    z, shot_z = (np.round(level + slope * (at - start), 4) for at in (x, shot_x))
    return Spread(x, z, shot_x, shot_z, first_arrival(np.abs(x - shot_x[:, None])))


def lines(rows):
    return "".join((row if isinstance(row, str) else " ".join(map(str, row))) + "\n" for row in rows)


def sgt_text(sensors, picks, sensor_names="x z", pick_names="s g t"):
    return lines([str(len(sensors)), f"#{sensor_names}", *sensors, str(len(picks)), f"#{pick_names}", *picks])


def sgt(one):
    sensors = [*zip(one.x, one.z), *zip(one.shot_x, one.shot_z)]
    return sgt_text(sensors, [(len(one.x) + s, g, t / 1000) for s, _, _, own in one.shots() for g, _, _, t in own])


def vs(one):
    rows = ["1996 0 3.0", (0, len(one.shot_x), 4.0)]
    for _, at, _, own in one.shots():
        rows += [(at, len(own), 0.0), *((x, t, 1) for _, x, _, t in own)]
    return lines([*rows, "0 0 ", " 0 ", " 0 0 "])


def tom(one):
    return lines((t, 0, at, 0, up, x, 0, z) for _, at, up, own in one.shots() for _, x, z, t in own)


def tom_of_six(one):
    return lines((t, 0, at, -up, x, -z) for _, at, up, own in one.shots() for _, x, z, t in own)


def pck(one):
    return lines((x, t, at, 0, 0, x, 0) for _, at, _, own in one.shots() for _, x, _, t in own)


def gremix(one, unit="m", depth=0.0):
    rows = [f"   L1   {unit}   2.000   0.000GREMIX1", *["0.000 0.000"] * 20, "crew"]
    for number, at, up, own in one.shots():
        rows += [f" SHOT:{number:5} LOCATION:{at} ELEVATION: {up} DEPTH: {depth}", "POSITION TRAVEL TIME ELEVATION"]
        rows += [*((x, t, z) for _, x, z, t in own), " "]
    return lines(rows)


def gli(one):
    rows = []
    for number, at, up, own in one.shots():
        rows += [("SHOT", number, 1e5 + at, "", 100000, up, 0.0)]
        rows += [("TRACE", g, 1e5 + x, 100000, z, t, "", "") for g, x, z, t in own]
    return lines([*rows, "   "]).replace(" ", "\t")


def refrapy(one):
    rows = [one.ms.shape, (one.x[0], 4.0)]
    for _, at, _, own in one.shots():
        rows += [*((x, t, 1) for _, x, _, t in own), ("/", at)]
    return lines(rows)


def pyrefra(one):
    return lines((s, g, t / 1e3, t / 1e3 - 1e-3, t / 1e3 + 1e-3) for s, _, _, own in one.shots() for g, _, _, t in own)


def write_geo_files(one, folder):
    for name, xs, zs, letter in (("shots", one.shot_x, one.shot_z, ""), ("receivers", one.x, one.z, "Z")):
        (folder / f"{name}.geo").write_text(lines((n, x, 0, z, letter) for n, (x, z) in enumerate(zip(xs, zs), 1)))


WRITERS = (sgt, vs, tom, tom_of_six, pck, gremix, gli, refrapy, pyrefra)
WITHOUT_HEIGHTS = (vs, pck, refrapy)


def import_file(path, **options):
    return survey_from_files([file for file, _ in read_picks(path, ImportOptions(**options))])


def import_text(folder, text, **options):
    (folder / "line.txt").write_text(text)
    return import_file(folder / "line.txt", **options)


def pick_rows(line):
    """A sorted row for each pick: the shot's x, y and z, the geophone's, and the time in ms."""
    picks = line.picks
    ends = ((line.shots, picks.shot), (line.geophones, picks.geophone))
    rows = np.column_stack([*(getattr(part, axis)[at] for part, at in ends for axis in "xyz"), 1000 * picks.time])
    return rows[np.lexsort(np.round(rows, 4).T[::-1])]


def expected_rows(one, heights=True):
    return np.array(
        [(at, 0, up * heights, x, 0, z * heights, t) for _, at, up, own in one.shots() for _, x, z, t in own]
    )


def codes(survey):
    return {finding.code for finding in survey.findings}
