import random

import pytest
from support.large_tables import HARMLESS, TOO_LARGE, xlsx, xlsx_rows

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.picks import interface
from seismic_bedrock.core.formats.picks.reading import read_picks
from seismic_bedrock.core.formats.tables import table
from seismic_bedrock.core.formats.tables.spreadsheets import read_workbook
from seismic_bedrock.core.formats.tables.table import check_table_size, read_table


@pytest.fixture
def unread(monkeypatch):
    """Fails the test if anything starts to make cells."""
    for module, name in ((table, "read_workbook"), (table, "split_table"), (interface, "read_rows")):
        monkeypatch.setattr(module, name, lambda *_: pytest.fail("the table was read"))


@pytest.mark.parametrize("name", TOO_LARGE)
def test_a_table_that_is_too_large_is_refused_unread(tmp_path, unread, name):
    write, cause = TOO_LARGE[name]
    with pytest.raises(BedrockError, match=f"{name}.*{cause}"):
        check_table_size(write(tmp_path / name))


@pytest.mark.parametrize("read", [read_table, read_picks])
@pytest.mark.parametrize("name", ["far_cell.xlsx", "wide.csv"])
def test_the_readers_measure_a_file_whatever_its_extension(tmp_path, unread, read, name):
    write, cause = TOO_LARGE[name]
    path = write(tmp_path / "line.sgt")
    check_table_size(path)
    with pytest.raises(BedrockError, match=cause):
        read(path)


@pytest.mark.parametrize("name", HARMLESS)
def test_a_table_that_only_looks_large_is_read(tmp_path, name):
    pytest.importorskip("osgeo.gdal")
    sheet = read_table(HARMLESS[name](tmp_path / name))
    assert [row.fields for row in sheet.rows[:2]] == [["1"] * 4] * 2


def test_text_is_counted_as_it_is_read_too(tmp_path):
    pytest.importorskip("osgeo.gdal")
    path = xlsx(tmp_path / "a.xlsx", xlsx_rows('<c t="s"><v>0</v></c>', 2000), f"<si><t>{'x' * 30_000}</t></si>")
    with pytest.raises(BedrockError, match="unpacks to more than"):
        read_workbook(path)


def test_a_binary_file_is_refused_as_such(tmp_path):
    path = tmp_path / "shot.dat"
    path.write_bytes(b"U:" + bytes(150) + random.Random(1).randbytes(50_000))
    with pytest.raises(BedrockError, match=r"shot\.dat is not a text table"):
        read_table(path)
