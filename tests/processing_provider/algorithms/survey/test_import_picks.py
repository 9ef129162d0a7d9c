import re

import numpy as np
import pytest
from support.algorithms import Refused
from support.layers import read

SGT = "4\n#x z\n-5 5\n10 6\n20 7\n30 7\n3\n#s g t\n1 2 0.02\n1 3 0.03\n1 4 0.035\n"


def import_picks(run_algorithm, folder, extension="gpkg", **parameters):
    outputs = {name: str(folder / f"{name}.{extension}") for name in ("GEOPHONES", "SHOTS")}
    return run_algorithm("importpicks", **outputs, PICKS=str(folder / "PICKS.gpkg"), **parameters)


def test_dry_creek_as_published(run_algorithm, shared, tmp_path):
    site = shared / "field/dry_creek"
    files = {
        key: sorted(map(str, site.glob(f"TL?{end}.txt"))) for key, end in (("INPUT", ""), ("COORDINATES", "_topo"))
    }
    dem = str(site / "Fill_cz_modeling_2.tif")
    outcome = import_picks(run_algorithm, tmp_path, CRS="EPSG:26911", DEM=dem, **files)
    assert [len(outcome.rows(name)) for name in ("GEOPHONES", "SHOTS", "PICKS")] == [443, 115, 7190]
    shifts = [float(shift) for shift in re.findall(r"shifted by (\S+) m to meet", "\n".join(outcome.log.warnings))]
    # From SOURCE.txt, which does not say how it sampled the 1 m cells of these steep slopes.
    assert shifts == pytest.approx([1674.43, 1642.11, 1625.79, 1625.58, 1642.48, 1629.59, 1641.30], abs=0.15)
    survey = read(DEM=dem, **outcome.results)
    assert [line.name for line in survey.lines] == [f"TL{number}" for number in range(1, 8)]
    geophones = survey.lines[0].geophones
    assert np.column_stack([geophones.x, geophones.y]) == pytest.approx(
        np.loadtxt(site / "TL1_topo.txt")[:, :2], abs=1e-3
    )
    assert not [finding.message for finding in survey.findings if finding.warning]


@pytest.mark.parametrize("extension", ["gpkg", "shp"])
def test_a_line_without_coordinates_lies_along_x(run_algorithm, tmp_path, extension):
    (tmp_path / "north.dat").write_text(SGT)
    outcome = import_picks(run_algorithm, tmp_path, extension, INPUT=[str(tmp_path / "north.dat")])
    (line,) = read(**outcome.results).lines
    assert (line.name, line.geophones.x.tolist(), line.shots.x.tolist()) == ("north", [10, 20, 30], [-5])
    assert line.picks.time == pytest.approx([0.02, 0.03, 0.035])


def test_coordinates_in_degrees(run_algorithm, tmp_path):
    (tmp_path / "line.sgt").write_text(SGT)
    np.savetxt(tmp_path / "map.txt", [(9 + x / 111_319.49, 0) for x in (-5, 10, 20, 30)])
    files = {"INPUT": [str(tmp_path / "line.sgt")], "COORDINATES": [str(tmp_path / "map.txt")]}
    outcome = import_picks(run_algorithm, tmp_path, CRS="EPSG:4326", **files)
    assert read(**outcome.results).lines[0].offset == pytest.approx([15, 25, 35], abs=0.01)


def test_a_bad_second_file_writes_nothing(run_algorithm, tmp_path):
    (tmp_path / "good.sgt").write_text(SGT)
    with pytest.raises(Refused, match=r"absent\.sgt"):
        import_picks(run_algorithm, tmp_path, INPUT=[str(tmp_path / name) for name in ("good.sgt", "absent.sgt")])
    assert [path.name for path in tmp_path.iterdir()] == ["good.sgt"]
