import pytest
from support.algorithms import Refused
from support.layers import memory_layer

SINKS = dict.fromkeys(("VELOCITY", "ANOMALIES", "UNITS"), "TEMPORARY_OUTPUT")


def stations(scale=1):
    """Slow from 80 to 96 m, a step after 84 m, and no rock under the last two. In reverse order."""
    rows = []
    for x in range(188, -1, -4):
        rock = {"depth": 8 if x < 86 else 14, "velocity": (2400 if 80 <= x <= 96 else 4200) / scale} if x < 184 else {}
        rows.append((f"Point({x} 0)", {"line": "A", "chainage": x, **rock}))
    return memory_layer(rows)


def test_velocity_marks_and_units(run_algorithm):
    name = '<b>"O\'Neil" $x$'
    geology = memory_layer(
        [
            ("Polygon((-1 -9, 30 -9, 30 9, -1 9, -1 -9))", {"rock": name}),
            ("Polygon((30 -9, 50 -9, 50 9, 30 9, 30 -9))", {"rock": name}),
            ("Polygon((78 -9, 98 9, 98 -9, 78 9, 78 -9))", {"rock": "bow tie"}),
            ("Polygon((0 20, 9 20, 9 29, 0 20))", {"rock": "unsurveyed"}),
        ]
    )
    outcome = run_algorithm("refractorvelocity", STATIONS=stations(), GEOLOGY=geology, UNIT_FIELD="rock", **SINKS)
    stretches = outcome.rows("VELOCITY")
    assert sum(row["geometry"].length() for row in stretches) == pytest.approx(182)
    assert [row["velocity"] for row in stretches if row["slow"]] == [2400] * 5
    marks = [(row["kind"], row["start"], row["end"], row["throw"], row["paired"]) for row in outcome.rows("ANOMALIES")]
    assert marks == [("slow", 78, 98, None, 1), ("step", 84, 88, 6, 1)]
    units = {row["unit"]: row for row in outcome.rows("UNITS")}
    assert (units[name]["stations"], units[name]["depth_med"], units[name]["vel_med"]) == (13, 8, 4200)
    assert units[name]["rock_types"] == "limestone, dolomite, anhydrite"
    assert "granite" in units[name]["weathered"]
    assert "chalk" in units["bow tie"]["rock_types"]
    assert (units["unsurveyed"]["depth_med"], units["unsurveyed"]["rock_types"]) == (None, None)
    assert "2 stations have no depth" in units["(outside the geological map)"]["note"]
    assert any("Polygons 3 of layer were invalid" in warning for warning in outcome.log.warnings)


def test_velocities_in_km_per_second_are_refused(run_algorithm):
    with pytest.raises(Refused, match=r'velocity of feature 3 of layer holds "4\.2"'):
        run_algorithm("refractorvelocity", STATIONS=stations(1000), **SINKS)
