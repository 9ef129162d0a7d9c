import pytest

from seismic_bedrock.core.formats.tables.degrees import to_degrees


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("45,51", 45.51),
        ("45.510°", 45.51),
        ("45°30'36\"N", 45.51),
        ("45° 30' 36,0'' S", -45.51),
        ("N45 30.6", 45.51),
        ("-0:30:36", -0.51),
        ("9.25 W", -9.25),
        ("9°15' O", -9.25),
        ("9.25E", 9.25),
    ],
)
def test_angles(text, degrees):
    assert to_degrees(text) == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize("text", ["45°61'", "45.5 30", "N45 S", "north"])
def test_what_is_no_angle(text):
    with pytest.raises(ValueError, match=r"(?i)45|north"):
        to_degrees(text)
