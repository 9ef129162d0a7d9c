"""Writes small workbooks and text files that stand for very large tables."""

import struct
import zipfile

HEADINGS = ("line", "shot", "geophone", "time_ms")
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
OFFICE = "urn:oasis:names:tc:opendocument:xmlns"
NUMBER = "<c><v>1</v></c>"
ODS_NUMBER = '<table:table-cell office:value-type="float" office:value="1"{}/>'


def pack(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else None)
    return path


def xlsx(path, rows="", shared="", sheets=1, dimension="A1:D3", encoding="utf-8", prologue="", **further):
    """Each sheet has a table of two picks, followed by the XML `rows`."""
    head = "".join(f'<c t="inlineStr"><is><t>{name}</t></is></c>' for name in HEADINGS)
    table = "".join(f'<row r="{row}">{cells}</row>' for row, cells in enumerate((head, NUMBER * 4, NUMBER * 4), 1))
    sheet = f'<worksheet xmlns="{MAIN}"><dimension ref="{dimension}"/><sheetData>{table}{rows}</sheetData></worksheet>'
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    numbers = range(1, sheets + 1)
    listed = "".join(f'<sheet name="S{n}" sheetId="{n}" r:id="r{n}"/>' for n in numbers)
    links = "".join(
        f'<Relationship Id="r{n}" Type="{RELATIONS}/worksheet" Target="worksheets/sheet{n}.xml"/>' for n in numbers
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{PACKAGE}/content-types"><Override ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{PACKAGE}/relationships">{links}</Relationships>',
        "xl/sharedStrings.xml": f'<sst xmlns="{MAIN}">{shared}</sst>',
    }
    content = (prologue + sheet).encode(encoding)
    return pack(path, parts | {f"xl/worksheets/sheet{n}.xml": content for n in numbers} | further)


def xlsx_rows(cells, count):
    return "".join(f'<row r="{row}">{cells}</row>' for row in range(4, count + 4))


def ods(path, rows=""):
    """A table of two picks, followed by the XML `rows`."""
    head = "".join(ods_text(name) for name in HEADINGS)
    table = ods_row(head) + ods_row(ODS_NUMBER.format("") * 4) * 2
    spaces = " ".join(f'xmlns:{name}="{OFFICE}:{name}:1.0"' for name in ("office", "table", "text"))
    content = (
        f'<?xml version="1.0"?><office:document-content {spaces}><office:body><office:spreadsheet>'
        f'<table:table table:name="S1">{table}{rows}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    return pack(path, {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def ods_row(cells, repeats=1):
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'


def ods_text(text):
    return f'<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>'


def across(count):
    return f' table:number-columns-repeated="{count}"'


def xls(path, rows, columns):
    """A table of three rows of numbers, in a sheet that claims to reach `rows` and `columns`."""

    def record(kind, layout="", *values):
        return struct.pack(f"<HH{layout}", kind, struct.calcsize(f"<{layout}"), *values)

    def opening(offset):
        start = record(0x809, "HH12x", 0x600, 5) + record(0x42, "H", 1200) + record(0xE0, "20x")
        return start + record(0x85, "IHBB2s", offset, 0, 2, 0, b"S1") + record(0xA)

    cells = b"".join(record(0x203, "HHHd", row, column, 0, 1.0) for row in range(3) for column in range(4))
    sheet = record(0x809, "HH12x", 0x600, 0x10) + record(0x200, "IIHHH", 0, rows, 0, columns, 0) + cells + record(0xA)
    stream, end = (opening(len(opening(0))) + sheet).ljust(4096, b"\0"), -2

    def entry(name, kind, child, start, size):
        label = name.encode("utf-16-le")
        return struct.pack("<64sHBB3i36xiI4x", label, len(label) + 2, kind, 1, -1, -1, child, start, size)

    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack(
        "<16x5H10x8i109i", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, end, 0, end, 0, 0, *[-1] * 108
    )
    sectors = struct.pack("<128i", -3, end, *range(3, 10), end, *[-1] * 118)
    directory = entry("Root Entry", 5, 1, end, 0) + entry("Workbook", 2, -1, 2, len(stream))
    path.write_bytes(header + sectors + directory.ljust(512, b"\0") + stream)
    return path


def text(path, rows, separator=","):
    table = (HEADINGS, "1111", "1111")
    path.write_bytes(("".join(separator.join(row) + "\n" for row in table) + rows).encode())
    return path


def understated(path):
    """Make an archive claim that no part of it unpacks to more than a kilobyte."""
    data = path.read_bytes()
    with zipfile.ZipFile(path) as archive:
        for one in archive.infolist():
            start = struct.pack("<II", one.CRC, one.compress_size)
            data = data.replace(
                *(start + struct.pack("<I", size) for size in (one.file_size, min(one.file_size, 1000)))
            )
    path.write_bytes(data)
    return path


def unpacking(path, megabytes):
    return xlsx(path, xlsx_rows(NUMBER * 200, megabytes * 333))


# By file name: what writes it, and what its refusal says.
TOO_LARGE = {
    "unpacks.xlsx": (lambda path: unpacking(path, 66), "unpacks to more than 50 MB"),
    "understated.xlsx": (lambda path: understated(unpacking(path, 66)), "unpacks to more than 50 MB"),
    "many_cells.xlsm": (lambda path: unpacking(path, 40), "row 13323 and column 200"),
    "wide.xlsx": (lambda path: xlsx(path, xlsx_rows(NUMBER * 16_384, 100)), "column 2001"),
    "empty_rows.xlsx": (lambda path: xlsx(path, xlsx_rows('<c s="1"/>', 1_000_000)), "row 250001"),
    "utf16.xlsx": (lambda path: xlsx(path, "<row/>" * 300_000, encoding="utf-16"), "row 250001"),
    "far_cell.xlsx": (lambda path: xlsx(path, '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'), "row 1048576"),
    "far_column.xlsx": (lambda path: xlsx(path, '<row r="4"><c s="1" r="XFD4"><v>1</v></c></row>'), "column 16384"),
    "many_sheets.xlsx": (lambda path: xlsx(path, xlsx_rows("", 60_000), sheets=10), "all sheets together"),
    "one_long_text.xlsx": (
        lambda path: xlsx(path, xlsx_rows('<c t="s"><v>0</v></c>', 30_000), f"<si><t>{'x' * 30_000}</t></si>"),
        "unpacks to more than",
    ),
    "many_texts.xlsx": (lambda path: xlsx(path, shared="<si><t>x</t></si>" * 2_500_000), "unpacks to more than"),
    "entities.xlsx": (lambda path: xlsx(path, "&r;", prologue='<!DOCTYPE a [<!ENTITY r "<row/>">]>'), "damaged"),
    "repeated_rows.ods": (lambda path: ods(path, ods_row(ODS_NUMBER.format(""), 90_000) * 11), "row 270003"),
    "repeated_cells.ods": (lambda path: ods(path, ods_row(ODS_NUMBER.format(across(1000)), 90) * 100), "column 1000"),
    "repeated_text.ods": (lambda path: ods(path, ods_row(ods_text("x" * 30_000), 300) * 100), "unpacks to more than"),
    "far_cell.ods": (
        lambda path: ods(path, ods_row("", 1_048_572) + ods_row(f"<table:table-cell{across(1023)}/>{ods_text(1)}")),
        "row 1048576 and column 1024",
    ),
    "empty_cells.ods": (lambda path: ods(path, ods_row("<table:table-cell/>" * 16_384) * 100), "column 2001"),
    "full_sheet.xls": (lambda path: xls(path, 65_536, 256), "row 65536 and column 256"),
    "overstated.xls": (lambda path: xls(path, 500_000, 256), "row 500000"),
    "many_rows.csv": (lambda path: text(path, "1,1,1,1\n" * 3_000_000), "more than 2000000 rows"),
    "many_cells.csv": (lambda path: text(path, ("1;" * 99 + "1\n") * 110_000, ";"), "more than 10000000 cells"),
    "wide.csv": (lambda path: text(path, ("1," * 100_000 + "1\n") * 90), "more than 2000 columns"),
    "wide.txt": (lambda path: text(path, ("1 " * 100_000 + "1\n") * 90, " "), "more than 2000 columns"),
    "line_ends.csv": (lambda path: text(path, "\r" * 20_000_000), "more than 5000000 lines"),
    "heavy.csv": (lambda path: text(path, ("1,1,1," + "x" * 1000 + "\n") * 51_000), "larger than 50 MB"),
}
# These only look large.
HARMLESS = {
    "overstated.xlsx": lambda path: xlsx(path, dimension="A1:XFD1048576"),
    "formatted.xlsx": lambda path: xlsx(path, xlsx_rows('<c s="1"/>' * 4, 65_000)),
    "picture.xlsx": lambda path: xlsx(path, **{"xl/media/site.bmp": b"BM" + bytes(60_000_000)}),
    "formatted.ods": lambda path: ods(path, ods_row(f"<table:table-cell{across(1024)}/>", 1_048_573)),
    "empty_rows.csv": lambda path: text(path, ",,,\r\n" * 1_000_000),
    "line_ends.txt": lambda path: text(path, "\r" * 300_000),
    "outline.csv": lambda path: text(path, '1,1,1,"' + "1 1," * 5000 + '"\n'),
    "small.xls": lambda path: xls(path, 3, 4),
}
