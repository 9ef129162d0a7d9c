"""The same survey gives the same depths however it is referenced, and whichever way it is numbered."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from support.layers import memory_layer
from support.synthetic import random_line

EAST, NORTH, HOME = 500_000.0, 3_750_000.0, "EPSG:32611"
LINE, TRUTH = random_line(3)


def depths(run_algorithm, crs=HOME, order=1, lift=0.0, **inputs):
    transform = QgsCoordinateTransform(*map(QgsCoordinateReferenceSystem, (HOME, crs)), QgsProject.instance())

    def vertices(points):
        # The line runs north-east, so that both axes' scales count.
        moved = [transform.transform(QgsPointXY(EAST + 0.6 * along, NORTH + 0.8 * along)) for along in points.x]
        return [f"{point.x()!r} {point.y()!r} {float(z + lift)!r}" for point, z in zip(moved, points.z)]

    times = 1000 * LINE.picks.time.reshape(len(LINE.shots.x), -1)[:, ::order]
    shots = [
        (f"Point Z ({place})", {"line": "A", "shot": shot} | {f"t{n + 1}": time for n, time in enumerate(times[shot])})
        for shot, place in enumerate(vertices(LINE.shots))
    ]
    spread = [(f"LineString Z ({','.join(vertices(LINE.geophones)[::order])})", {"line": "A"})]
    outcome = run_algorithm(
        "layered", GEOPHONES=memory_layer(spread, crs), SHOTS=memory_layer(shots, crs), STATIONS="memory:", **inputs
    )
    return np.array([row["depth"] for row in outcome.rows("STATIONS")])[::order]


@pytest.mark.parametrize(
    "change",
    [{"crs": "EPSG:4326"}, {"crs": "EPSG:2230"}, {"crs": "EPSG:3857"}, {"order": -1}, {"lift": 1000.0}],
    ids=str,
)
def test_depths_do_not_change(run_algorithm, change):
    changed, plain = depths(run_algorithm, **change), depths(run_algorithm)
    print(f"largest change {np.abs(changed / plain - 1).max():.2%}")
    assert changed == pytest.approx(plain, rel=0.02)


def test_a_temporary_output_of_a_survey_without_crs_has_none(run_algorithm):
    places = zip(LINE.shots.x, 1000 * LINE.picks.time.reshape(len(LINE.shots.x), -1))
    shots = [(f"Point ({x} 0)", {f"t{n + 1}": time for n, time in enumerate(times)}) for x, times in places]
    spread = [(f"LineString ({','.join(f'{x} 0' for x in LINE.geophones.x)})", {"line": "A"})]
    outcome = run_algorithm("layered", GEOPHONES=memory_layer(spread), SHOTS=memory_layer(shots), STATIONS="memory:")
    assert not outcome.layer("STATIONS").crs().isValid()


def test_boreholes_in_another_crs_with_italian_fields_calibrate(run_algorithm):
    to_degrees = QgsCoordinateTransform(*map(QgsCoordinateReferenceSystem, (HOME, "EPSG:4326")), QgsProject.instance())
    rows = []
    for at in (12, 34):
        place = to_degrees.transform(QgsPointXY(EAST + 0.6 * LINE.chainage[at], NORTH + 0.8 * LINE.chainage[at]))
        rows.append((place.asWkt(), {"Nome": f"S{at}", "Profondità": f"{TRUTH[at] / 1.2:.2f}".replace(".", ",")}))
    holes = memory_layer(rows, "EPSG:4326")
    assert depths(run_algorithm, BOREHOLES=holes) == pytest.approx(TRUTH / 1.2, rel=0.08)
