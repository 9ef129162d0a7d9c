"""One known line on the map, and its coordinates and heights written as different people would."""

from dataclasses import dataclass

import numpy as np

from seismic_bedrock.core.assembly.coordinates import place_sensors
from seismic_bedrock.core.assembly.file_lines import LineFiles, read_lines
from seismic_bedrock.core.assembly.map_axes import MapSpace
from seismic_bedrock.core.assembly.placing import Distances
from seismic_bedrock.core.formats.tables.columns import split_choice

from .pick_files import Spread, first_arrival, vs

FOOT = 0.3048
X, SHOTS = 2.0 * np.arange(24), np.array([-4.0, 11, 23, 35, 50])
ORIGIN = 512_300 + 5_034_100j
# A plane stands in for a projection: 9.157 E, 45.46 N is the origin.
PER_DEGREE = 78_200.0, 111_140.0
SPACE = MapSpace(
    covers=lambda x, y: 2e5 < x < 8e5 and 4e6 < y < 6e6,
    from_degrees=lambda lon, lat: (
        ORIGIN.real + (lon - 9.157) * PER_DEGREE[0],
        ORIGIN.imag + (lat - 45.46) * PER_DEGREE[1],
    ),
)


def point(along, bearing=0.6435):
    return ORIGIN + np.asarray(along) * np.exp(1j * bearing)


def height(along):
    return 250 + 0.11 * np.asarray(along)


def picks(x=X, shots=SHOTS):
    return vs(Spread(x, 0 * x, shots, 0 * shots, first_arrival(np.abs(x - shots[:, None]))))


def placed(folder, table, roles="", space=SPACE, pick_text=None, profile=False, **distances):
    """Return the line with `table`, text or bytes, as its coordinate file or its profile."""
    (folder / "a.txt").write_text(pick_text or picks())
    (folder / "a_map.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
    others = {"profiles" if profile else "coordinates": [folder / "a_map.csv"]}
    chosen = Distances(**distances, **{"profile_columns" if profile else "coordinate_columns": split_choice(roles)})
    (file,), (path,) = read_lines(LineFiles([folder / "a.txt"], **others), distances=chosen)
    return place_sensors(file, path, space, chosen) if path else file


def geophones(file):
    """Return x + iy and z of the geophones, in the order of the pick file."""
    own = np.unique(file.picks.geophone)
    return file.position[own], file.z[own]


HEADINGS = {
    "name": ("Name", "Point", "Punto", "ID", "Nome punto", "Station"),
    "g": ("Geophone", "Geofono", "N. geofono", "Receiver no", "Channel"),
    "chainage": ("Chainage", "Progressiva", "Distance", "Distanza progressiva", "Position along line"),
    "z": ("Elevation", "Quota", "Quota s.l.m.", "Z", "Height", "Ortho height", "Ground level", "H", "Altitudine"),
    "map": (
        *(("Easting", "Northing"), ("Est", "Nord"), ("E", "N"), ("X", "Y"), ("Coord. Est", "Coord. Nord")),
        *(("UTM_E", "UTM_N"), ("Est UTM32N", "Nord UTM32N"), ("X (Est)", "Y (Nord)"), ("Y (East)", "X (North)")),
    ),
    "degrees": (("lon", "lat"), ("Longitude", "Latitude"), ("Longitudine WGS84", "Latitudine WGS84")),
}
EXTRAS = {
    "PDOP": lambda random, count: random.uniform(1, 3.5, count).round(1),
    "Satelliti": lambda random, count: random.integers(7, 20, count),
    "Antenna height": lambda random, count: np.full(count, 2.0),
    "Precisione quota": lambda random, count: random.uniform(0.01, 0.05, count).round(3),
    "Note": lambda random, count: random.choice(["ok", "già", "fix"], count),
}


@dataclass
class Written:
    """A table's bytes, whether it has headings and heights, and the bearing of its line."""

    content: bytes
    headed: bool
    has_heights: bool
    bearing: float


def write_table(seed, profile=False):
    """Write the line with a random choice of rows, labels, order, columns, units, language and encoding."""
    random = np.random.default_rng(seed)

    def one(*choices):
        return choices[random.integers(len(choices))]

    headed, bearing = random.random() < 0.75, one(0.0, np.pi / 2, *random.uniform(0, 2 * np.pi, 6))
    label = one("g", "name", "chainage", "both", *([] if profile else ["none"]))
    index = one(np.arange(24), np.arange(24), np.array([0, 23]), np.array([0, 5, 11, 17, 23]))
    prefix = one("G", "g", "GEO", "L1_G", "R")
    along, names = X[index], [f"{prefix}{at + 1}" for at in index]
    if label in ("name", "both") and random.random() < 0.4:
        along, names = np.append(along, SHOTS), names + [f"S{number}" for number in random.permutation(5) + 1]
    feet = headed and random.random() < 0.3
    unit, mark = (FOOT, one(" (ft)", " [feet]", "_ft")) if feet else (1.0, one("", "", " (m)", " [m]"))
    columns = []
    if label in ("g", "name", "both"):
        columns.append([(one(*HEADINGS["g"]), index + 1) if label == "g" else (one(*HEADINGS["name"]), names)])
    if label in ("chainage", "both"):
        columns.append([(one(*HEADINGS["chainage"]) + mark, (along / unit).round(3))])
    if not profile:
        at = point(along, bearing)
        pair = list(zip(one(*HEADINGS["map"]), (at.real.round(3), at.imag.round(3))))
        if random.random() < 0.3:
            angles = 9.157 + (at - ORIGIN).real / PER_DEGREE[0], 45.46 + (at - ORIGIN).imag / PER_DEGREE[1]
            pair = list(zip(one(*HEADINGS["degrees"]), (values.round(9) for values in angles)))
        columns.append(pair[:: one(1, -1)])
    has_heights = profile or random.random() < 0.8
    if has_heights:
        columns.append([(one(*HEADINGS["z"]) + mark, (height(along) / unit).round(3))])
    for name in random.permutation(list(EXTRAS))[: random.integers(3) if has_heights or headed else 0]:
        columns.append([(name, EXTRAS[name](random, len(along)))])
    order = random.permutation(len(columns)) if headed else range(len(columns))
    headings, values = zip(*(column for at in order for column in columns[at]))
    rows = list(zip(*values))
    if label != "none":
        rows = one(rows, rows[::-1], [rows[at] for at in random.permutation(len(rows))])
    separator = one(",", ";", "\t")
    decimal = one(".", ",") if separator != "," else "."
    text = [separator.join(str(cell).replace(".", decimal) for cell in row) for row in rows]
    if headed:
        text = [*one([], [], ["Località Prà, rilievo GPS", ""]), separator.join(headings), *text]
    content = one("\n", "\r\n").join([*text, ""]).encode(one("utf-8", "utf-8-sig", "utf-16", "cp1252"))
    return Written(content, headed, has_heights, bearing)
