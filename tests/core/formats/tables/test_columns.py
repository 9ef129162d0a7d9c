"""How headings, units and titles give columns their roles."""

import pytest

from seismic_bedrock.core.formats.tables.cells import to_number
from seismic_bedrock.core.formats.tables.columns import ColumnsError, give_roles
from seismic_bedrock.core.formats.tables.headings import units_in_titles
from seismic_bedrock.core.formats.tables.vocabulary import find_heading
from seismic_bedrock.core.formats.tables.vocabulary.picks import VOCABULARY


def roles(headings, title=""):
    return give_roles("a", headings.split(";"), lambda place: [place], VOCABULARY, (), units_in_titles([title])).text


@pytest.mark.parametrize(
    ("headings", "expected"),
    [
        ("Time;Tempo P [ms];Tempo S (ms)", "- t:ms -"),
        ("Distance;Geophone position (US survey feet);Quota (m s.l.m.)", "- gx:usft gz:m"),
        ("Water depth (m);Shot time;Depth error;Geophone spacing", "- - - -"),
        ("Sorgente (m);Sorgente;posizione del geofono in piedi", "sx:m s gx:ft"),
        ("stendiment;primo_arri;position_f;shot_eleva", "line t gx:ft sz"),
        ("Distance from shot;Time (m)", "offset -"),
    ],
)
def test_headings_decide(headings, expected):
    assert roles(headings) == expected


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Units: ft, ms", "gx:ft gz:ft t:ms"),
        ("Distances in metres, elevations in feet", "gx:m gz:ft t"),
        ("Quote in cm", "gx gz:cm t"),
        ("Spikes of 10 cm, sampled at 125 us, cable in m", "gx gz t"),
    ],
)
def test_titles_give_units_to_what_they_name(title, expected):
    assert roles("x;z;t", title) == expected


def test_a_cut_name_is_not_a_longer_one_and_its_numbered_twin_is_its_rival():
    assert find_heading(["profondita"], "station.min_depth") is None
    with pytest.raises(ColumnsError, match=r"profondita \(1\), profondi_1 \(2\)"):
        roles("profondita;profondi_1")


@pytest.mark.parametrize("dash", "-\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63\uff0d")
def test_any_dash_is_a_minus(dash):
    assert [to_number(f"{dash}{gap}4,5") for gap in ("", " ", "\u00a0", "\u2009")] == [-4.5] * 4
