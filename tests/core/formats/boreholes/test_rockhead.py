"""What counts as rock, and where a log puts rockhead."""

import pytest

from seismic_bedrock.core.formats.boreholes.hole import Hole, Interval, Leg
from seismic_bedrock.core.formats.boreholes.results import resolve
from seismic_bedrock.core.formats.boreholes.rockhead import CORES, DESCRIPTIONS, GRADES, RockRule, class_log
from seismic_bedrock.core.formats.boreholes.weathering import grade_of_mark
from seismic_bedrock.core.strata import Stratum, log_from_text, log_to_text

DESCRIBED = {
    "soil": """Firm, locally stiff CLAY | brown becoming grey clay | Grey with brown mottling CLAY
        | Crushed limestone | Chalk head | Rock armour | Breccia di versante | Pezzame di arenaria
        | sandy CLAY with sandstone cobbles | Stiff brown CLAY. Gravel is of sandstone | sandstone gravel
        | SANDSTONE BOULDER | Granite boulder | BOULDER of GRANITE | Strong grey GRANITE (BOULDER) | boulder clay
        | MADE GROUND: crushed limestone | Limestone FILL | rock fill | Stiff red CLAY (weathered MUDSTONE)
        | sandstone and granite cobbles | SAND AND GRAVEL | Firm red MARL | angular fragments of shale | Concrete
        | clay and sandstone fragments | Dense grey fine to coarse limestone GRAVEL | Chalk gravel in a silt matrix
        | Residual soil | Corestone | granite sand | Argilla marnosa | Ghiaia calcarea con sabbia
        | Blocchi di calcare | Trovante granitico | Detrito di roccia | LIMO CON CLASTI DI ARENARIA | Riporto
        | Conglomerato bituminoso | Terreno vegetale | Calcare (trovante)
        | Sabbia derivante da alterazione del granito | Sandy CLAY and weathered sandstone fragments
        | Grey, strong GRANITE, boulder | Materiale detritico a clasti di calcare | Deposito alluvionale
        | Scisto ridotto a sabbia | Tufo sciolto (pozzolana) | Sandstone derived colluvium | Granite-derived sand
        | Weathered MUDSTONE recovered as soft clay | GNEISS reduced to a silty sand | Arenaria non cementata
        | Clay derived from mudstone | Clay, no rock | Rock-like hard clay | Gravel, mainly limestone
        | Stiff clay, Mercia Mudstone Group | Sandy clay, gravel is sandstone | Sabbia derivante dal granito""",
    "rock": """Weak, locally very weak MUDSTONE | No recovery. Driller reports MUDSTONE | OPEN HOLE: SST
        | Very weak and weathered SHALE
        | Strong grey SANDSTONE with clay on joints | Weak MUDSTONE recovered as gravel | clay shale | Bedrock
        | Interbedded SANDSTONE and MUDSTONE | Moderately weathered GRANITE | Sand stone
        | Hard grey shaley MUDSTONE | Strong LIMESTONE, locally highly weathered
        | Strong BASALT. Joints are completely weathered, with CLAY | Medium strong coarse sand grained SANDSTONE
        | White CHALK with flints (Grade B2) | Weak COAL | limestone, clay-filled joints | Marna argillosa
        | Calcare fratturato con livelli di argilla | Substrato roccioso | ARGILLITE | Gneiss sano
        | Roccia poco alterata | Alternanza di marne e arenarie | Moderately decomposed TUFF | Calcari marnosi
        | Slightly weathered to fresh GRANITE | Strong GRANITE, no visible weathering | Non intact MUDSTONE
        | Sand-coloured limestone | Calcare color sabbia | Brick red, fine sandstone | Calcare non alterato
        | Strong SANDSTONE, not highly weathered | Gneiss non molto alterato | Granite not decomposed
        | Gravel-sized fragments of strong GRANITE (drilling induced) | Calcare ridotto in frammenti dalla perforazione
        | Calcare senza cavità | Sandstone, no clay | Sandstone, thin clay partings | Scisto localmente ridotto a sabbia
        | Weak MUDSTONE (Oxford Clay) | Strong SANDSTONE, not calcareous | Strong limestone, no core loss
        | Strong GRANITE. Feldspars altered to clay | Strong LIMESTONE with thin mudstone bands reduced to clay
        | Weak MUDSTONE, recovered as stiff clay in places""",
    "weathered": """Weak, locally very weak highly weathered MUDSTONE | Residual granite
        | Slightly weathered becoming highly weathered SHALE
        | Highly weathered SANDSTONE | Extremely weak, completely decomposed GRANITE (sandy SILT)
        | Moderately to highly weathered SHALE | Structureless CHALK composed of silty GRAVEL | MUDSTONE (Grade IV)
        | MUDSTONE weathered to a stiff clay | Granito arenizzato | Scisto molto alterato | Saprolite
        | Weak SANDSTONE. Completely weathered. | Calcare molto fratturato e alterato | Cappellaccio di alterazione
        | Weak SILTSTONE with iron staining, highly weathered""",
    "void": "VOID | No recovery | Packed Waste. No Recovery. | Cavità | Zone of core loss | Possible workings",
    "unknown": """Sandstone over clay | Livello sabbioso con marna | Recovered as GRAVEL of sandstone
        | Ceppo | Obstruction | Possible bedrock | BOULDER or BEDROCK | Interbedded MUDSTONE and CLAY
        | Alternanza di argille e marne | Substrato argilloso | Sandstone? | GRANITE (possible boulder)
        | Refusal, no rock | Rock was not reached | Roccia non raggiunta | Substrato assente | Sandstone, clay
        | Clay - weathered mudstone | SANDSTONE recovered as sand | Calcare ridotto in frammenti | Tufo (pozzolana)
        | Gravel-sized fragments of strong GRANITE | Fragments of granite, possibly drilling induced | Loose rock
        | Limestone in a clay matrix | Calcare in matrice argillosa | Tufo da litoide a incoerente
        | Reworked mudstone | Arenaria disgregata | SANDSTONE (FILL)""",
}


@pytest.mark.parametrize("material", DESCRIBED)
def test_descriptions(material):
    texts = [" ".join(text.split()) for text in DESCRIBED[material].split("|")]
    classed = {text: class_log([Interval(0, 1, text)], RockRule())[0].material for text in texts}
    assert {text: found for text, found in classed.items() if found != material} == {}


def test_grades_as_they_are_written():
    marks = {"III": 3, "iv": 4, "W2": 2, "III/IV": 4, "II-III": 3, "Grade V": 5, "HW": 4, "CDG": 5, "Dm": 5, "Fresh": 1}
    assert {mark: grade_of_mark(mark) for mark in marks} == {mark: (grade, grade) for mark, grade in marks.items()}
    assert grade_of_mark("3", "BS EN ISO 14689-1:2003") == (4, 4)
    assert grade_of_mark("3", "ISRM") == (3, 3)
    assert grade_of_mark("3") == (3, 4)
    assert grade_of_mark("??") is None


def strata(*rows):
    """From bases and descriptions in turn."""
    return [Interval(*row) for row in zip((0, *rows[::2]), rows[::2], rows[1::2])]


def found(intervals, legs=(), **rule):
    results, findings = resolve([Hole("B", "file", 0, 0, intervals=intervals, legs=list(legs))], RockRule(**rule))
    return next(iter(results), None), {one.code: one.message for one in findings}


@pytest.mark.parametrize(
    ("rows", "depth", "reached", "warning"),
    [
        ((2, "CLAY", 3.5, "GRANITE", 6, "SAND", 9, "GRANITE"), 6, True, None),
        ((2, "CLAY", 3, "GRANITE", 8, "SAND"), 8, False, None),
        ((9, "GRANITE"), 0, True, None),
        ((7, "CLAY", 26, "MUDSTONE", 27, "Packed waste", 28, "VOID", 30, "SANDSTONE"), 7, True, None),
        ((4, "CLAY", 9, "LIMESTONE", 10, "No recovery"), 4, True, None),
        ((4, "CLAY", 9, "Ceppo"), 4, False, None),
        ((4, "CLAY", 20, "SHALE", 20.4, "CLAY", 25, "SHALE"), 20.4, True, "rock_passed_over"),
        ((4, "CLAY", 6, "Ceppo", 9, "Calcare"), 6, True, "rockhead_unsure"),
        ((4, "CLAY", 4.5, "GRANITE", 7, "No recovery", 9, "GRANITE"), 4, True, "rockhead_unsure"),
    ],
)
def test_the_last_unbroken_run(rows, depth, reached, warning):
    hole, said = found(strata(*rows))
    assert (hole.depth, hole.reached, hole.doubtful) == (depth, reached, warning is not None)
    assert warning is None or "B (" in said[warning]
    assert ('"Ceppo"' in said.get("unclassed_strata", "")) == ("Ceppo" in rows)
    assert "last unbroken run" in said["rockhead_rule"]


def test_a_log_that_starts_in_rock_below_the_ground_is_doubtful():
    hole, _ = found([Interval(12, 20, "SANDSTONE")])
    assert (hole.depth, hole.doubtful, round(hole.depth_sd)) == (12, True, 6)


def test_a_hole_with_nothing_classed_is_left_out():
    hole, said = found(strata(5, "Ceppo"))
    assert hole is None and {"incomplete_borehole", "unclassed_strata"} <= said.keys()


def test_the_rule_can_be_changed():
    log = strata(2, "CLAY", 3, "Ceppo", 5, "Highly weathered SHALE", 9, "SHALE", 9.5, "CLAY", 12, "MARL")
    assert found(log)[0].depth == 9.5
    assert found(log, thickness=3)[0].depth == 5
    assert found(log, thickness=3, worst_grade=4)[0].depth == 3
    hole, said = found(log, thickness=3, worst_grade=4, rock_words=("ceppo",))
    assert (hole.depth, hole.doubtful) == (2, False)
    assert "3 m thick" in said["rockhead_rule"] and "grade IV" in said["rockhead_rule"]
    assert not found(log, soil_words=("marl",))[0].reached
    assert found(strata(2, "gravel of SST", 5, "SST"), rock_words=("sst",))[0].depth == 2


def test_rock_that_is_only_called_weathered_is_named():
    log = strata(2, "CLAY", 4, "Weathered SHALE", 9, "SHALE")
    hole, said = found(log)
    assert hole.depth == 2 and "weathered_as_rock" in said
    assert found(log, worst_grade=2)[0].depth == 4


def test_each_kind_of_evidence():
    log = strata(3, "Stiff CLAY", 12, "GRANITE")
    log += [Interval(1, 3, grade="II"), Interval(3, 5, grade="V"), Interval(5, 12, grade="III")]
    runs = ((2, 4, 100, 0), (4, 7, 40, 10), (7, 9, 90, 30), (9, 12, 100, 80))
    cores = [Interval(top, base, recovery=recovery, rqd=rqd) for top, base, recovery, rqd in runs]
    depths = {kind: found(log + cores, evidence=kind)[0].depth for kind in (None, DESCRIPTIONS, GRADES, CORES)}
    assert depths == {None: 5, DESCRIPTIONS: 3, GRADES: 5, CORES: 7}
    assert found(cores)[0].depth == 7
    assert found(cores, least_rqd=50)[0].depth == 9
    assert found(cores, least_recovery=30)[0].depth == 4
    # London Clay has grades too.
    assert not found([*strata(9, "Stiff CLAY"), Interval(0, 9, grade="II")])[0].reached


def test_inclined_holes():
    log = strata(10, "CLAY", 16, "GRANITE")
    hole, _ = found(log, [Leg(0, 30, 90)])
    assert (hole.depth, hole.x, hole.y, hole.log[-1].base) == pytest.approx((5, 75**0.5, 0, 8))
    hole, _ = found(log, [Leg(4, 30, 180), Leg(0, 90)])
    assert (hole.depth, hole.x, hole.y) == pytest.approx((7, 0, -(27**0.5)))
    hole, said = found(log, [Leg(0, 30)])
    assert (hole.depth, hole.x) == pytest.approx((5, 0)) and hole.depth_sd > 2 and "borehole_no_azimuth" in said
    hole, said = found(log, [Leg(0, 5, 0)])
    assert hole is None and "borehole_flat" in said


def test_a_log_as_text():
    log = (Stratum(0, 1.25, "soil", "CLAY: soft | wet"), Stratum(1.25, 4, "rock"))
    text = log_to_text(log)
    assert log_from_text(text) == (Stratum(0, 1.25, "soil", "CLAY: soft / wet"), log[1])
    assert {log_from_text(text[:cut]) for cut in range(len(text))} == {None}
