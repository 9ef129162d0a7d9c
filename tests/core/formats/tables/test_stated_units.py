"""Units that stand in a footnote, in a column of their own or in the cells."""

import pytest
from support.borehole_files import depths, read
from support.pick_files import read_pick_file

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.picks.interface import ImportOptions

FOOT = 0.3048
HEAD = "Shot position,Geophone position,Time"


def picks(folder, heading, row, foot=""):
    """A shot at 0 and geophones at 10 to 120, with a time of 2 for each unit of length."""
    rows = [row.format(x=x, t=2 * x, s=x / 500) for x in range(10, 130, 10)]
    (folder / "a.csv").write_text("\n".join([heading, *rows, foot]))
    return read_pick_file(folder / "a.csv", ImportOptions())


@pytest.mark.parametrize(
    ("heading", "row", "foot", "last"),
    [
        (HEAD, "0,{x},{t}", "\nNote: all distances are in feet", 120 * FOOT),
        (HEAD, "0,{x},{t}", "# Units: ft", 120 * FOOT),
        (HEAD, "0,{x},{t}", "Positions are feet", 120 * FOOT),
        (HEAD, "0,{x},{t}", "Shot at the foot of the slope", 120),
        (HEAD + ",Distance unit", "0,{x},{t},ft", "", 120 * FOOT),
        (HEAD + ",U.M.,Time unit", "0,{x},{s},piedi,s", "", 120 * FOOT),
        (HEAD + ",Unit", "0,{x},{t},clay", "", 120),
        ("Shot position,Unit,Geophone position,Unit,Time,Unit", "0,ft,{x},ft,{s},s", "", 120 * FOOT),
        (HEAD, "0,{x},{t} ms", "", 120),
        (HEAD, "0 ft,{x} feet,{s}sec", "", 120 * FOOT),
        (HEAD, "1+000,1+{x:03}.0,{t}", "", 1120),
        ("Shot chainage (km),Geophone chainage (km),Time", "1+000,1+{x:03}.0,{t}", "", 1120),
    ],
)
def test_picks(tmp_path, heading, row, foot, last):
    file = picks(tmp_path, heading, row, foot)
    assert (file.x.max(), file.picks.time.max()) == pytest.approx((last, 0.24))


@pytest.mark.parametrize(
    ("heading", "row", "foot", "message"),
    [
        (HEAD + ",Units", "0,{x},{t},ft", "0,130,260,m", "more than one unit"),
        ("Distances in metres\n" + HEAD, "0,{x},{t}", "Distances in feet", "more than one unit"),
        (HEAD, "0,{x},{t}", "Measured with a tape marked in feet", "speaks of feet"),
        (HEAD, "0,{x},{t} ms", "0,130,0.26 s", "Change it to a number"),
    ],
)
def test_unclear_units_are_refused(tmp_path, heading, row, foot, message):
    with pytest.raises(BedrockError, match=message):
        picks(tmp_path, heading, row, foot)


@pytest.mark.parametrize(
    "text",
    [
        "Boring,X,Y,Depth to rock,Total depth\nA,500010,5000010,20,30\nAll depths in feet",
        "Boring,X,Y,Depth to rock,Total depth,Units\nA,500010,5000010,20,30,ft",
        "Boring,X,Y,From,To,Description\nA,500010,5000010,0,20,Clay\nA,500010,5000010,20,30,Granite\nDepths in feet",
    ],
)
def test_boreholes(tmp_path, text):
    (tmp_path / "a.csv").write_text(text)
    holes, _ = read(tmp_path / "a.csv")
    assert depths(holes) == {"A": (round(20 * FOOT, 2), True)}
