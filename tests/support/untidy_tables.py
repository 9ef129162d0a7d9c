"""Writes one known survey as people keep it: in many layouts, column orders, units, languages and encodings."""

from dataclasses import dataclass
from xml.sax.saxutils import escape

import numpy as np

from .large_tables import pack

# 5 m of 600 m/s on 3000 m/s: t = min(x / v1, x / v2 + 2 h sqrt(1 / v1^2 - 1 / v2^2)).
DEPTH, COVER, ROCK = 5.0, 600.0, 3000.0
GEOPHONES, SHOTS = 3.0 * np.arange(12), np.array([-4.5, 16.5, 37.5])
METRES = {"m": 1.0, "ft": 0.3048}
MILLISECONDS = {"ms": 1.0, "s": 1000.0}
WORDS = {
    "en": {
        "sx": ["Shot position", "Source location", "shot_x", "ShotX", "SOURCE X", "Position of the shot", "X shot"],
        "gx": ["Geophone position", "Receiver location", "geophone_x", "RecX", "Chainage", "Distance along line"],
        "distance": ["Distance"],
        "offset": ["Offset", "Distance from shot", "Source-receiver distance"],
        "t": ["Time", "First arrival time", "Travel time", "first_break", "Picked time", "P-wave time", "Arrival"],
        "p": ["Time P", "P time", "Tp"],
        "s wave": ["Time S", "S-wave time", "Ts"],
        "g": ["Geophone No.", "Channel", "No.", "Receiver #"],
        "gz": ["Elevation", "Ground elevation", "Geophone height"],
        "shot": ["Shot at {at}", "S{n} ({at})", "SP{n}-{at}", "Shot {n}: x = {at}", "Shot {n} - {at}", "Source {at}"],
        "times": ["First arrival times", "Time"],
        "extra": ["Gain", "SNR", "Water depth (m)", "Temperature", "Amplitude 1", "Delay (ms)", "PDOP"],
        "title": ["Site: Mill Lane", "Surveyed 12/05/2021 at 10:30", "Line 2, 12 geophones of 4.5 Hz, spikes of 10 cm"],
        "units": "Distances and elevations in {length}, times in {time}",
    },
    "it": {
        "sx": ["Posizione scoppio", "Progressiva dello scoppio", "X sorgente", "ascissa sparo"],
        "gx": ["Posizione geofono", "Dist. progressiva", "Progressiva", "X geofono", "Posizione del ricevitore"],
        "distance": ["Distanza"],
        "offset": ["Offset", "Distanza dallo scoppio"],
        "t": ["Tempo", "Tempi di primo arrivo", "Primo arrivo", "Tempo di arrivo", "TEMPO ONDE P"],
        "p": ["Tempo P", "Tempi onde P"],
        "s wave": ["Tempo S", "Tempi onde SH"],
        "g": ["N.", "Geofono n°", "Canale", "N. geofono"],
        "gz": ["Quota", "Quota terreno", "Quota geofono"],
        "shot": ["Scoppio a {at}", "Scoppio {n} ({at})", "Tiro {n} x={at}", "Sparo n. {n} - {at}", "Battuta {at}"],
        "times": ["Tempi di primo arrivo", "Tempi"],
        "extra": ["Guadagno", "Qualità", "Profondità falda (m)", "Ampiezza 2", "Ritardo (ms)"],
        "title": ["Località: Cà Bianca", "Stendimento SS1 del 12.05.2021", "Mazza da 8 kg"],
        "units": "Distanze e quote in {length}, tempi in {time}",
    },
}
LAYOUTS = ("picks", "offsets", "bare", "columns", "two rows", "label row", "rows", "blocks", "sheets", "side by side")


def milliseconds(shot, geophone):
    offset = abs(geophone - shot)
    return 1000 * min(offset / COVER, offset / ROCK + 2 * DEPTH * np.sqrt(COVER**-2 - ROCK**-2))


def height(geophone):
    return 250 + geophone / 30


def true_picks():
    """Rows of shot and geophone in m and time in ms, sorted."""
    return np.array([(shot, geophone, milliseconds(shot, geophone)) for shot in SHOTS for geophone in GEOPHONES])


@dataclass
class Writer:
    """One person's habits, drawn at random."""

    random: np.random.Generator

    def __post_init__(self):
        self.layout = self.pick(LAYOUTS)
        self.words = WORDS[self.pick(list(WORDS))]
        self.length, self.time = self.pick(["m", "m", "ft"]), self.pick(["ms", "ms", "s"])
        self.length = "m" if self.layout == "bare" else self.length
        self.is_workbook = self.layout == "sheets" or self.chance(0.1)
        self.separator = self.pick([";", ",", "\t", "|"])
        self.mark = "," if self.separator != "," and self.chance(0.5) else "."
        self.minus = self.pick(["-", "-", "\N{EN DASH}", "\N{MINUS SIGN}", "\N{EM DASH}", "\N{HYPHEN}", "- "])
        self.unit_style = self.pick(["{} ({})", "{} [{}]", "{}_{}", "{} in {}", "title"])
        self.shot_style = self.pick(self.words["shot"])
        self.has_heights = self.layout not in ("bare", "rows", "side by side") and self.chance(0.4)

    def pick(self, choices):
        return choices[self.random.integers(len(choices))]

    def chance(self, share):
        return self.random.random() < share

    def number(self, value):
        text = f"{value:.6f}".rstrip("0").rstrip(".")
        return text.replace(".", self.mark).replace("-", self.minus)

    def metres(self, value):
        return self.number(round(value / METRES[self.length], 4))

    def ms(self, value):
        return self.number(round(value, 2) / MILLISECONDS[self.time])

    def heading(self, role, unit=""):
        name = self.pick(self.words[role])
        return self.unit_style.format(name, unit) if unit and self.unit_style != "title" else name

    def shot(self, number):
        return self.shot_style.format(n=number + 1, at=f"{self.metres(SHOTS[number])} {self.length}")

    def titles(self):
        lines = [[line] for line in self.words["title"] if self.chance(0.3)]
        units = self.words["units"].format(length=self.length, time=self.time)
        return [*lines, [units]] if self.unit_style == "title" and self.layout != "bare" else lines

    def about_geophones(self, role="gx"):
        """Columns that do not depend on the shot, each a heading and a function of the geophone's position."""
        columns = [(self.heading(role, self.length), self.metres)] if role else []
        if self.chance(0.5):
            columns.append((self.heading("g"), lambda x: str(round(x / 3) + 1)))
        if self.has_heights:
            columns.append((self.heading("gz", self.length), lambda x: self.metres(height(x))))
        if self.chance(0.4):
            columns.append((self.heading("extra"), lambda _: self.number(round(self.random.uniform(1, 40), 1))))
        return [columns[place] for place in self.random.permutation(len(columns))]

    def of_picks(self, role):
        """The same for one pick to a row, as functions of shot and geophone. `role` is that of the distances."""
        columns = [(name, lambda _, x, cell=cell: cell(x)) for name, cell in self.about_geophones("" if role else "gx")]
        if role:
            signed = self.chance(0.5)
            columns.append((self.heading(role, self.length), lambda s, x: self.metres(x - s if signed else abs(x - s))))
        has_s = self.chance(0.3)
        columns.append((self.heading("p" if has_s else "t", self.time), lambda s, x: self.ms(milliseconds(s, x))))
        if has_s:
            columns.append((self.heading("s wave", self.time), lambda s, x: self.ms(2.1 * milliseconds(s, x))))
        return columns

    def tables(self):
        """The rows of each sheet, by its name."""
        if self.layout in ("picks", "offsets", "bare"):
            return {"Picks": self.titles() + self.a_row_a_pick()}
        if self.layout in ("columns", "two rows", "label row"):
            return {"Picks": self.titles() + self.a_column_a_shot()}
        if self.layout == "rows":
            top = [self.heading("sx", self.length), *(f"{self.metres(x)} {self.length}" for x in GEOPHONES)]
            rows = [[self.metres(s), *(self.ms(milliseconds(s, x)) for x in GEOPHONES)] for s in SHOTS]
            return {"Picks": [*self.titles(), top, *rows]}
        columns = self.of_picks(self.pick(["", "", "offset"]))
        columns = [columns[place] for place in self.random.permutation(len(columns))]
        top = [name for name, _ in columns]
        blocks = [[top, *([cell(s, x) for _, cell in columns] for x in GEOPHONES)] for s in SHOTS]
        if self.layout == "sheets":
            return {f"Sheet{n}": [*self.titles(), [self.shot(n)], *block] for n, block in enumerate(blocks)}
        if self.layout == "side by side":
            groups = [cell for n in range(len(SHOTS)) for cell in [self.shot(n), *[""] * (len(top) - 1)]]
            return {
                "Picks": [*self.titles(), groups, *([cell for row in rows for cell in row] for rows in zip(*blocks))]
            }
        again = self.chance(0.7)
        rows = [row for n, block in enumerate(blocks) for row in [[self.shot(n)], *block[not (again or not n) :], []]]
        return {"Picks": self.titles() + rows}

    def a_row_a_pick(self):
        if self.layout == "bare":
            columns = [("", lambda _, x: self.metres(x)), ("", lambda s, x: self.ms(milliseconds(s, x)))]
        else:
            columns = self.of_picks(self.pick(["offset", "distance"]) if self.layout == "offsets" else "")
        once = self.layout != "bare" and self.chance(0.2)
        columns.append((self.heading("sx", self.length), lambda s, x: "" if once and x else self.metres(s)))
        columns = [columns[place] for place in self.random.permutation(len(columns))]
        rows = [[cell(s, x) for _, cell in columns] for s in SHOTS for x in GEOPHONES]
        return rows if self.layout == "bare" else [[name for name, _ in columns], *rows]

    def a_column_a_shot(self):
        columns = self.about_geophones(self.pick(["gx", "distance"]))
        names, gaps, order = [name for name, _ in columns], [""] * len(columns), self.random.permutation(len(SHOTS))
        rows = [
            [*(cell(x) for _, cell in columns), *(self.ms(milliseconds(s, x)) for s in SHOTS[order])] for x in GEOPHONES
        ]
        if self.layout == "columns":
            return [[*names, *map(self.shot, order)], *rows]
        if self.layout == "two rows":
            return [[*names, self.heading("times", self.time), "", ""], [*gaps, *map(self.shot, order)], *rows]
        label = [self.heading("sx", self.length), *gaps[1:], *map(self.metres, SHOTS[order])]
        top = [*names, *(f"S{n + 1}" for n in order)]
        return [label, top, *rows] if self.chance(0.5) else [top, label, *rows]

    def write(self, folder):
        """Write the file, and return its path."""
        tables = self.tables()
        if self.is_workbook:
            return workbook(folder / "picks.xlsx", tables)
        rows = tables["Picks"]
        width = max(map(len, rows)) if self.chance(0.5) else 0
        quoted = [[f'"{cell}"' if self.separator in cell else cell for cell in row] for row in rows]
        lines = [self.separator.join(row + [""] * (width - len(row))) for row in quoted]
        lines = [f"sep={self.separator}", *lines] if self.chance(0.15) else lines
        text = self.pick(["\n", "\r\n"]).join([*lines, ""])
        encoding = self.pick(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
        can_hold = encoding != "cp1252" or self.minus not in "\N{MINUS SIGN}\N{HYPHEN}"
        (folder / "picks.csv").write_bytes(text.encode(encoding if can_hold or self.minus == "-" else "utf-8"))
        return folder / "picks.csv"


def workbook(path, tables):
    """Write an xlsx file from the rows of each sheet, by its name."""
    main, office = "http://schemas.openxmlformats.org/spreadsheetml/2006/main", "officeDocument/2006/relationships"
    base = "http://schemas.openxmlformats.org"
    parts, sheets, links = {}, "", ""
    for number, (name, rows) in enumerate(tables.items(), 1):
        body = ""
        for line, row in enumerate(rows, 1):
            cells = [(chr(65 + place), escape(str(cell))) for place, cell in enumerate(row) if cell != ""]
            body += f'<row r="{line}">'
            body += (
                "".join(f'<c r="{at}{line}" t="inlineStr"><is><t>{cell}</t></is></c>' for at, cell in cells) + "</row>"
            )
        parts[f"xl/worksheets/sheet{number}.xml"] = (
            f'<worksheet xmlns="{main}"><sheetData>{body}</sheetData></worksheet>'
        )
        sheets += f'<sheet name="{name}" sheetId="{number}" r:id="rId{number}"/>'
        links += (
            f'<Relationship Id="rId{number}" Type="{base}/{office}/worksheet" Target="worksheets/sheet{number}.xml"/>'
        )
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    parts["[Content_Types].xml"] = (
        f'<Types><Override PartName="/xl/worksheets/sheet1.xml" ContentType="{kind}"/></Types>'
    )
    parts["xl/workbook.xml"] = (
        f'<workbook xmlns="{main}" xmlns:r="{base}/{office}"><sheets>{sheets}</sheets></workbook>'
    )
    parts["xl/_rels/workbook.xml.rels"] = (
        f'<Relationships xmlns="{base}/package/2006/relationships">{links}</Relationships>'
    )
    pack(path, parts)
    return path
