import codecs
import contextlib

import numpy as np
import pytest

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.tables.cells import to_number
from seismic_bedrock.core.formats.tables.table import read_table

CLEAN = "line,shot,geophone,time_ms\nCittà,1,1,1.5\nCittà,1,2,12.25\nCittà,2,1,103\n"
ITALIAN = "LINEA;Scoppio;Geofono;Tempo (ms)\nCittà;1;1;1,5\nCittà;1;2;12,25\nCittà;2;1;103\n"


def table(tmp_path, content):
    path = tmp_path / "picks.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_table(path)


def assert_clean(sheet):
    assert sheet.keys(sheet.find("line")) == ["Città"] * 3
    assert sheet.whole_numbers(sheet.find("geophone")).tolist() == [1, 2, 1]
    assert sheet.numbers(sheet.find("time_ms")).tolist() == [1.5, 12.25, 103]


@pytest.mark.parametrize(
    "content",
    [
        *(ITALIAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        codecs.BOM_UTF8 + ITALIAN.encode("cp1252"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", ", "),
        CLEAN.replace(",", "   "),
        ITALIAN.replace(";", "\t"),
        ITALIAN.replace(";", " "),
        "sep=;\n" + ITALIAN,
        "Rilievo del 3 maggio, linea 1;;;\n;;;\nPasso;2;24;1\n" + ITALIAN.replace("\n", "\n;;;\n"),
        "# exported 2026\n# " + CLEAN,
        CLEAN.replace("time_ms\n", "time\n,,,[ms]\n"),
        CLEAN.replace("1.5", '"1,5"').replace("12.25", "'12.25").replace("103", "103 ms"),
        CLEAN.replace("\nCittà,2", "\nline,shot,geophone,time_ms\nCittà,2"),
        CLEAN + "Total,4,4,116.75\n",
        CLEAN + "Picked on site\n",
        "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    ],
)
def test_every_way_of_saving_gives_the_clean_table(tmp_path, content):
    assert_clean(table(tmp_path, content))


@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_a_workbook_is_read_past_its_cover_sheet_and_title(tmp_path, extension):
    ogr = pytest.importorskip("osgeo.ogr")
    path = tmp_path / f"picks.{extension}"
    book = ogr.GetDriverByName(extension.upper()).CreateDataSource(str(path))
    for name, text in (("Cover", "Client;Town hall"), ("Picks", "Rilievo 2026\n" + ITALIAN)):
        layer = book.CreateLayer(name)
        for column in range(4):
            layer.CreateField(ogr.FieldDefn(f"Field{column + 1}"))
        for line in text.splitlines():
            feature = ogr.Feature(layer.GetLayerDefn())
            for column, cell in enumerate(line.split(";")):
                feature.SetField(column, cell)
            layer.CreateFeature(feature)
    del feature, layer, book
    sheet = read_table(path)
    assert_clean(sheet)
    assert [row.number for row in sheet.rows] == [3, 4, 5]
    assert "not Cover" in sheet.findings[0].message
    path.write_bytes(path.read_bytes()[:-300])
    with pytest.raises(BedrockError, match="damaged"):
        read_table(path)


@pytest.mark.parametrize("text", ["1,234.5", "1.234,5", "1 234,5", "1\xa0234,5", "1'234.5", "1234,5", "1,2345E3"])
def test_thousands_are_read_in_any_notation(text):
    assert to_number(text) == 1234.5


@pytest.mark.parametrize("text", ["1,23,4", "1.2.3", "12 5", "1_000", "inf", "1e999", "1,234,5"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(ValueError, match=r"\w"):
        to_number(text)


@pytest.mark.parametrize(("other", "value"), [("0.5", 1.234), ("2.345,6", 1234), ("7", 1.234)])
def test_a_columns_other_numbers_decide_what_a_mark_means(tmp_path, other, value):
    assert table(tmp_path, f"shot;time\n1;1.234\n2;{other}\n").numbers(1)[0] == value


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("shot;time\n1;1,5\n2;1.234\n", r'line 3: column time holds "1\.234".* 1234 or 1\.2340'),
        ('shot,time\n1,"1,234"\n2,950\n', r'line 2: column time holds "1,234"'),
        ("shot,time\n1,1,5\n2,2,5\n", "line 2: there are 3 cells under 2 headings"),
        ("shot,time\n1,1.5\n#REF!,#REF!\n2,3\n", "line 3: column time"),
        ('shot,time\n1,"1.5\n2,3\n', "line 2: a quotation mark"),
        ("shot,time,Time\n1,2,3\n", "several columns"),
        ("1 1O\n2 11\n3 12\n4 13\n", 'line 1: column 2 holds "1O"'),
        ("shot,time\n", "no rows"),
    ],
)
def test_a_doubtful_table_is_refused_with_the_cause(tmp_path, content, message):
    def read():
        sheet = table(tmp_path, content)
        return sheet.numbers(sheet.find("time_ms") or 1)

    with pytest.raises(BedrockError, match=message):
        read()


@pytest.mark.parametrize("seed", range(60))
def test_random_tables_come_back_as_written(tmp_path, seed):
    random = np.random.default_rng(seed)
    values = np.round(
        random.uniform(-500, 3000, (random.integers(3, 30), random.integers(2, 5))), random.integers(1, 5)
    )
    separator = random.choice([";", "\t", " ", ",", "|"])
    mark = "." if separator == "," else random.choice([".", ","])
    lines = [separator.join(str(value).replace(".", mark) for value in row) for row in values.tolist()]
    if random.random() < 0.5:
        lines.insert(0, separator.join(["shot", "geophone", "time", "error"][: values.shape[1]]))
        lines[:0] = ["Survey of 12 May 2026", ""][: random.integers(3)]
    sheet = table(tmp_path, random.choice(["\n", "\r\n"]).join(lines).encode(random.choice(["utf-8", "utf-16"])))
    assert np.column_stack([sheet.numbers(column) for column in range(values.shape[1])]).tolist() == values.tolist()


def test_a_damaged_workbook_ends_in_a_table_or_our_own_error(tmp_path):
    random, refused = np.random.default_rng(0), 0
    for start in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0") * 5:
        refused += 1
        with contextlib.suppress(BedrockError):
            table(tmp_path, start + random.bytes(600))
            refused -= 1
    assert refused == 10


@pytest.mark.parametrize(
    ("top", "headings"),
    [
        ("Shot;;Geophone;;Time\nx;z;x;z;ms", "Shot x|Shot z|Geophone x|Geophone z|Time (ms)"),
        ("Site A\nHole;Coordinates;;Depth (ft);\n;East;North;total;to rock", None),
        (
            "Hole;East;North;Depth to;Total\n;(m);(m);rock (ft);depth",
            "Hole|East (m)|North (m)|Depth to rock (ft)|Total depth",
        ),
        ("Geofono;x;Tempi (ms);;\n;;-2 m;23 m;48 m", "Geofono|x|Tempi (ms) -2 m|Tempi (ms) 23 m|Tempi (ms) 48 m"),
        ("Geofono;x;Tempi;;\n;m;-2;23;48", "Geofono|x (m)|Tempi -2|Tempi 23|Tempi 48"),
        ("g;x;S1;S2;S3\n;;-2 m;23 m;48 m\n;m;ms;ms;ms", "g|x (m)|S1 -2 m (ms)|S2 23 m (ms)|S3 48 m (ms)"),
        (";Shot at 0 m;;Shot at 9 m;\nx;P;S;P;S", "x|Shot at 0 m P|Shot at 0 m S|Shot at 9 m P|Shot at 9 m S"),
        ("Line;7;Operator;Rossi;\nshot;geophone;x;z;time", "shot|geophone|x|z|time"),
        ("Shot;;;;\nfile;geophone;x;z;time", "file|geophone|x|z|time"),
        ("s;g;x (m);z;time (ms)\n;;m;m;ms", "s|g|x (m)|z (m)|time (ms)"),
        ("shot;geophone;x;time;", "shot|geophone|x|time|"),
    ],
)
def test_headings_in_several_rows_are_joined_and_titles_are_not(tmp_path, top, headings):
    headings = headings or "Hole|Coordinates East|Coordinates North|Depth (ft) total|Depth (ft) to rock"
    (tmp_path / "a.csv").write_text(f"sep=;\n{top}\n1;2;3;4;5\n2;3;4;5;6\n3;4;5;6;7\n", encoding="utf-16")
    sheet = read_table(tmp_path / "a.csv")
    assert sheet.headings == headings.split("|")
    assert sheet.cells(4) == ["5", "6", "7"]


@pytest.mark.parametrize(
    "rows", [["S1;>12.5;n.r.;clay"], ["S1;n.r.;n.r.;rock", "S2;4;5;sand"], ["S1;0;2;top", "S1;2;3;base"]]
)
def test_a_first_row_of_text_stays_data(tmp_path, rows):
    (tmp_path / "a.csv").write_text("\n".join(["Boreholes", "name;depth;elevation;description", *rows]))
    assert [";".join(row.fields) for row in read_table(tmp_path / "a.csv").rows] == rows


def test_headings_of_several_words_are_found_between_blanks(tmp_path):
    (tmp_path / "a.txt").write_text(
        "Shot position (m)  Geophone position (m)  First break (ms)\n-2 0 3\n-2 2 6\n-2 4 9\n"
    )
    assert read_table(tmp_path / "a.txt").headings == ["Shot position (m)", "Geophone position (m)", "First break (ms)"]
