import numpy as np
import pytest
from support.known_line import FOOT, X, geophones, height, picks, placed
from support.pick_files import lines

from seismic_bedrock.core import BedrockError

NUMBER, Z = np.arange(1, 25), height(X).round(3)
LEVEL = (X * np.sqrt(1 - 0.11**2)).round(2)


def heights(folder, heading, *columns, **settings):
    rows = [";".join(map(str, row)) for row in zip(*columns)]
    return geophones(placed(folder, lines([heading, *rows]), profile=True, **settings))[1]


@pytest.mark.parametrize(
    ("heading", "columns"),
    [
        ("", (X, Z)),
        ("", (Z, X)),
        ("", (NUMBER, Z)),
        ("", (NUMBER, X, Z)),
        ("", (X, 0 * X, Z)),
        ("", (X, Z, NUMBER)),
        ("", (LEVEL, Z, X)),
        ("", (X, LEVEL, Z)),
        ("Geofono;Quota", (NUMBER[::-1], Z[::-1])),
        ("Punto;Distanza parziale;Distanza progressiva;Quota terreno", (NUMBER, 0 * X + 2, X, Z)),
        ("Horizontal distance;Slope distance;Elevation", (LEVEL, X, Z)),
        ("Distance (ft);Elevation", (X / FOOT, Z / FOOT)),
        ("Abstand;Höhe", (X, Z)),
        ("Station;Elevation", (X, Z)),
        ("Station;Elevation", (NUMBER, Z)),
        ("Geofono;Progressiva;Quota", (NUMBER, X + 1200, Z)),
        ("Chainage (m);Staff reading (m);Reduced level (m)", (X, 300 - Z, Z)),
    ],
    ids=range(17),
)
def test_layouts(tmp_path, heading, columns):
    assert heights(tmp_path, heading, *columns) == pytest.approx(Z)


def test_a_profile_across_the_page(tmp_path):
    rows = [["Progressive", *X], ["Quote", *Z]]
    assert heights(tmp_path, "Profilo 1", *zip(*rows)) == pytest.approx(Z)


def test_numbers_are_not_positions_at_a_spacing_of_one_metre(tmp_path):
    for columns in ((NUMBER, Z), (NUMBER, X / 2, Z)):
        assert heights(tmp_path, "", *columns, pick_text=picks(X / 2)) == pytest.approx(Z)


def test_taped_positions_are_pointed_out(tmp_path):
    file = placed(tmp_path, lines(zip(LEVEL, Z, X)), profile=True)
    assert "seems_taped" in [finding.code for finding in file.findings]


@pytest.mark.parametrize(
    ("heading", "columns", "cause"),
    [
        ("", (X, Z, Z - 8), '"chainage z -" if the ground runs from 250 to 255.06, or "chainage - z"'),
        ("x;PDOP;sats", (X, 0 * X + 2, 0 * X + 9), "not a height profile"),
        ("x;PDOP", (X, 0 * X + 2), "not a height profile"),
        ("x;z", (np.tile(X, 2), np.append(Z, Z + 5)), "add a column line"),
        ("x;z", (X, np.where(X < 30, Z.astype(str), "")), r"runs from 0\.0 to 28\.0 m"),
        ("x;z", (X, [""] * 24), "column z is empty"),
        ("geophone;x;z", (NUMBER, X[::-1], Z), "more than one way"),
    ],
    ids=range(7),
)
def test_refusals(tmp_path, heading, columns, cause):
    with pytest.raises(BedrockError, match=cause):
        heights(tmp_path, heading, *columns)
