"""One known set of boreholes, written as tables, logs and AGS files in many ways."""

import csv
import io
from dataclasses import dataclass

from seismic_bedrock.core.formats.boreholes.joining import join
from seismic_bedrock.core.formats.boreholes.reading import read_borehole_files, read_together
from seismic_bedrock.core.formats.boreholes.results import resolve
from seismic_bedrock.core.formats.boreholes.rockhead import RockRule

FOOT = 0.3048
# English, Italian, weathering grade, and total core recovery.
GROUNDS = {
    "top": ("TOPSOIL", "Terreno vegetale", "", 0),
    "clay": ("Stiff sandy CLAY with sandstone cobbles", "Argilla sabbiosa con ciottoli di arenaria", "VI", 20),
    "block": ("Strong grey GRANITE", "Granito grigio, compatto", "II", 95),
    "gravel": ("Dense GRAVEL of limestone, wet", "Ghiaia di calcare; umida", "VI", 30),
    "decayed": ("Weak, completely weathered SANDSTONE", "Arenaria completamente alterata", "V", 35),
    "rock": ("Strong SANDSTONE with clay on joints", "Arenaria con giunti riempiti di argilla", "II", 100),
}


@dataclass(frozen=True)
class Drilled:
    """`strata` are the base and the kind of each. `rock` is None for a hole that found none."""

    name: str
    x: float
    y: float
    ground: float
    rock: float
    strata: tuple

    @property
    def final(self):
        return self.strata[-1][0]

    @property
    def rows(self):
        tops = [0.0, *(base for base, _ in self.strata)]
        return [(top, base, GROUNDS[kind]) for top, (base, kind) in zip(tops, self.strata)]


HOLES = (
    Drilled("S1", 512308.0, 5034106.5, 21.4, 5.2, ((0.4, "top"), (5.2, "clay"), (9.0, "rock"))),
    Drilled("S2", 512319.25, 5034114.4, 22.1, 7.5, ((2.0, "clay"), (3.1, "block"), (7.5, "gravel"), (11.0, "rock"))),
    Drilled("S3", 512330.4, 5034122.8, 23.0, None, ((0.3, "top"), (4.0, "clay"), (4.6, "block"), (12.5, "gravel"))),
    Drilled("S4", 512341.0, 5034131.0, 20.6, 6.0, ((3.5, "gravel"), (6.0, "decayed"), (14.0, "rock"))),
)
TRUTH = {hole.name: (hole.rock or hole.final, hole.rock is not None) for hole in HOLES}


def read(*paths, columns="", unit=None, **rule):
    """Return the holes by name, and the findings by code."""
    deliveries = read_together(read_borehole_files(paths, columns, unit))
    results, findings = resolve(join([one.holes for one in deliveries]), RockRule(**rule))
    told = [*(finding for one in deliveries for finding in one.told), *findings]
    return {one.name: one for one in results}, {one.code: one for one in told}


def depths(holes):
    return {name: (round(one.depth, 2), one.reached) for name, one in holes.items()}


def ags_text(groups, version=4):
    """`groups` are name: (headings, units, rows). AGS 3 breaks its headings, and texts within a word."""
    lines = []

    def put(cells, end=""):
        lines.append(",".join('"{}"'.format(str(cell).replace('"', '""')) for cell in cells) + end)

    for name, (headings, units, rows) in groups.items():
        if version == 4:
            for cells in (["GROUP", name], ["HEADING", *headings], ["UNIT", *units], ["TYPE", *"X" * len(units)]):
                put(cells)
        else:
            put([f"**{name}"])
            put([f"*{one}" for one in headings[:2]], ",")
            put([f"*{one}" for one in headings[2:]])
            put(["<UNITS>", *units[1:]])
        for row in rows:
            put(["DATA", *row] if version == 4 else [str(cell)[:17] for cell in row])
            if version == 3 and any(len(str(cell)) > 17 for cell in row):
                put(["<CONT>", *(str(cell)[17:] for cell in row[1:])])
        lines.append("")
    return "\r\n".join(lines)


def ags_of(holes=HOLES, version=4, kinds=("GEOL",), unit="m", grid="", order=list):
    key, place = ("LOCA_ID", "LOCA") if version == 4 else ("HOLE_ID", "HOLE")
    size = FOOT if unit == "ft" else 1
    rows = order(
        [(one.name, f"{top / size:.2f}", f"{base / size:.2f}", of) for one in holes for top, base, of in one.rows]
    )
    groups = {
        place: (
            [key, *(f"{place}_{one}" for one in ("NATE", "NATN", "GL", "FDEP", "GREF"))],
            ["", "m", "m", unit, unit, ""],
            [(one.name, one.x, one.y, f"{one.ground / size:.2f}", f"{one.final / size:.2f}", grid) for one in holes],
        )
    }
    for name, base, value, part in (
        ("GEOL", "BASE", "DESC", 0),
        ("WETH", "BASE", "WETH" if version == 4 else "GRAD", 2),
        ("CORE", "BASE" if version == 4 else "BOT", "PREC", 3),
    ):
        if name in kinds:
            headings = [key, *(f"{name}_{one}" for one in ("TOP", base, value))]
            groups[name] = (headings, ["", unit, unit, ""], [(*row[:3], row[3][part]) for row in rows if row[3][part]])
    return ags_text(groups, version)


# For each thing, its headings in English and in Italian.
HEADINGS = {
    "name": ("name|Borehole|Hole ID|BH No.|Location ID|ID", "Sondaggio|Sigla|Nome|ID sondaggio|Codice"),
    "x": ("X|Easting|Easting (m)|E|UTM_X", "Est|X|Coord. X|Est (m)|X UTM"),
    "y": ("Y|Northing|Northing (m)|N|UTM_Y", "Nord|Y|Coord. Y|Nord (m)|Y UTM"),
    "ground": ("Ground level|Elevation|GL|Collar RL|Z", "Quota p.c.|Quota|Quota boccaforo|Quota terreno"),
    "rock": (
        "Depth to rock|depth_to_bedrock|Rockhead depth|Rock depth|Overburden thickness|Rockhead|Depth to top of rock",
        "Profondità substrato|Prof. roccia|Profondità del substrato roccioso|Spessore copertura|Substrato",
    ),
    "level": (
        "Rockhead level|Bedrock elevation|Top of rock level|Rockhead",
        "Quota substrato|Quota tetto roccia|Substrato",
    ),
    "final": (
        "Depth|Total depth|Final depth|EOH|Hole depth",
        "Profondità|Profondità totale|Fondo foro|Prof. sondaggio",
    ),
    "depth": ("Depth", "Profondità|Prof."),
    "reached": ("reached|Rock reached|Bedrock encountered", "Raggiunto|Substrato raggiunto"),
    "top": ("From|Top|Depth from|Top depth", "Da|Tetto|Profondità da"),
    "base": ("To|Base|Depth to|Bottom", "A|Letto|Profondità a"),
    "range": ("Depth|Interval", "Profondità|Intervallo"),
    "thickness": ("Thickness", "Spessore"),
    "text": ("Description|Lithology|Stratum description", "Descrizione|Litologia|Descrizione litologica"),
    "grade": ("Weathering grade|Grade", "Grado di alterazione"),
    "tcr": ("TCR (%)|Core recovery", "Recupero (%)"),
}
EXTRAS = (
    ("Water depth (m)", "Profondità falda (m)", lambda rng: rng.uniform(1, 4)),
    ("Water level", "Quota falda", lambda rng: rng.uniform(15, 19)),
    ("Casing depth", "Rivestimento (m)", lambda rng: rng.uniform(2, 6)),
    ("Diameter (mm)", "Diametro (mm)", lambda rng: "101"),
    ("Date", "Data", lambda rng: f"{rng.randint(10, 28)}/03/2021"),
    ("Remarks", "Note", lambda rng: rng.choice(["", "piezometer", "falda non raggiunta"])),
    ("SPT N", "Nspt", lambda rng: str(rng.randint(5, 50))),
)
LENGTHS = ("ground", "rock", "level", "final", "depth", "top", "base", "range", "thickness")
LAYOUTS = (
    "depth",
    "level",
    "flag",
    "log",
    "range",
    "bases",
    "thickness",
    "grades",
    "cores",
    "two files",
    "two sheets",
    "ags",
)


def write_any(folder, rng, layout):
    """Write `HOLES` in a layout, with all else drawn at random, and return the files."""
    if layout == "ags":
        kinds = rng.choice([("GEOL",), ("WETH",), ("CORE",), ("GEOL", "WETH", "CORE")])
        text = ags_of(
            HOLES, rng.choice([3, 4]), kinds, rng.choice(["m", "ft"]), order=lambda rows: rng.sample(rows, len(rows))
        )
        path = folder / rng.choice(["site.ags", "SITE.AGS", "site.txt"])
        path.write_bytes(text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"])))
        return [path]
    writer, holes = _Writer(rng), rng.sample(HOLES, len(HOLES))
    if layout in ("depth", "level", "flag"):
        return [writer.save(folder / "holes", writer.table([writer.summary(hole, layout) for hole in holes]))]
    if not layout.startswith("two"):
        return [
            writer.save(
                folder / "logs", writer.table([row for hole in holes for row in writer.log(hole, layout, True)])
            )
        ]
    collars = writer.table([writer.collar(hole) | {"final": writer.length(hole.final)} for hole in holes])
    logs = writer.table([row for hole in holes for row in writer.log(hole, "log", False)])
    if layout == "two sheets":
        return [workbook(folder / "site.xlsx", {"Notes": [["Drilled in March"]], "Holes": collars, "Logs": logs})]
    return rng.sample([writer.save(folder / "collars", collars), writer.save(folder / "logs", logs)], 2)


class _Writer:
    def __init__(self, rng):
        self.rng, self.language, self.feet = rng, rng.randrange(2), rng.random() < 0.3
        self.separator = rng.choice(";;\t" if self.language else ",,;\t")
        self.mark = "," if self.language and rng.random() < 0.8 else "."
        self.repeats = rng.random() < 0.5
        self.dry = rng.choice(
            [">{}", "> {}", "{}+", "n.r.", ("not reached", "non raggiunto")[self.language], "NR ({})"]
        )

    def number(self, value):
        return f"{value:.2f}".replace(".", self.mark)

    def length(self, metres):
        return self.number(metres / FOOT if self.feet else metres)

    def collar(self, hole):
        return {
            "name": hole.name,
            "x": self.number(hole.x),
            "y": self.number(hole.y),
            "ground": self.length(hole.ground),
        }

    def summary(self, hole, layout):
        if layout == "flag":
            words = ("no", "yes") if not self.language else ("no", "sì")
            flag = (words if self.repeats else "01")[hole.rock is not None]
            return self.collar(hole) | {"depth": self.length(hole.rock or hole.final), "reached": flag}
        if layout == "level":
            dry = f"<{self.length(hole.ground - hole.final)}" if "{" in self.dry else self.dry
            rock = {"level": self.length(hole.ground - hole.rock) if hole.rock else dry}
        else:
            rock = {"rock": self.length(hole.rock) if hole.rock else self.dry.format(self.length(hole.final))}
        return self.collar(hole) | rock | {"final": self.length(hole.final)}

    def log(self, hole, layout, placed):
        head = self.collar(hole) if placed else {"name": hole.name}
        for top, base, ground in hole.rows:
            extent = {
                "range": {"range": f"{self.length(top)} - {self.length(base)}"},
                "bases": {"depth": self.length(base)},
                "thickness": {"thickness": self.length(base - top)},
            }.get(layout, {"top": self.length(top), "base": self.length(base)})
            told = {"grades": {"grade": ground[2] or "VI"}, "cores": {"tcr": str(ground[3])}}
            yield (
                (head if self.repeats or not top else dict.fromkeys(head, ""))
                | extent
                | told.get(layout, {"text": ground[self.language]})
            )

    def table(self, rows):
        rng, columns = self.rng, []
        unit, style = (
            "ft" if self.feet else "m",
            rng.choice(["({})", "[{}]", "row", "title", "" if not self.feet else "_"]),
        )
        axes = rng.randrange(5)
        for key in rows[0]:
            names = HEADINGS[key][self.language].split("|")
            heading, below = names[axes] if key in "xy" else rng.choice(names), ""
            if key in LENGTHS and style == "row":
                below = f"({unit})"
            elif key in LENGTHS and style not in ("", "title"):
                heading += f"_{unit}" if style == "_" else " " + style.format(unit)
            columns.append([heading, below, *(row[key] for row in rows)])
        for *names, draw in rng.sample(EXTRAS, rng.randrange(4)):
            values = [draw(rng) for _ in rows]
            columns.append(
                [names[self.language], "", *(one if isinstance(one, str) else self.number(one) for one in values)]
            )
        rng.shuffle(columns)
        lines = [list(line) for line in zip(*columns) if any(line)]
        if rng.random() < 0.3:
            lines[0] = [heading.upper() for heading in lines[0]]
        titles = [[("Borehole summary", "Riepilogo sondaggi")[self.language]], ["Job 2021-14", "", "rev. 2"], []][
            : rng.randrange(4)
        ]
        if style == "title":
            said = ("All measurements in {}", "Misure in {}")[self.language]
            titles.append([said.format(("feet", "piedi")[self.language] if self.feet else "m")])
        return titles + lines

    def save(self, path, lines):
        if self.rng.random() < 0.15:
            return workbook(path.with_suffix(".xlsx"), {"Sheet1": lines})
        text = io.StringIO()
        text.write(f"sep={self.separator}\r\n" if self.rng.random() < 0.2 else "")
        csv.writer(text, delimiter=self.separator).writerows(lines)
        path.with_suffix(".csv").write_bytes(
            text.getvalue().encode(self.rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))
        )
        return path.with_suffix(".csv")


def workbook(path, sheets):
    """Write sheets of text cells."""
    from osgeo import ogr

    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    for name, lines in sheets.items():
        layer = book.CreateLayer(name)
        for place in range(max(map(len, lines))):
            layer.CreateField(ogr.FieldDefn(f"Field{place + 1}"))  # such names are not written
        for line in lines:
            feature = ogr.Feature(layer.GetLayerDefn())
            for place, cell in enumerate(line):
                feature[place] = cell
            layer.CreateFeature(feature)
    del layer, book
    return path
