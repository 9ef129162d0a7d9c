import pytest
from support.algorithms import Refused
from support.large_tables import unpacking
from support.layers import memory_layer, read, start_run

from seismic_bedrock.core import BedrockError
from seismic_bedrock.processing_provider.framework.inputs import Inputs

pytestmark = pytest.mark.usefixtures("qgis_application")

TIMES = [4.5, 9.25, 13.5, 18.0, 22.5, 27.0, 45.5, 36.0, 40.5, 45.0]
CLEAN = "line,shot,geophone,time_ms\n" + "".join(f"Città,1,{n},{time}\n" for n, time in enumerate(TIMES, 1))
ITALIAN = CLEAN.replace(",", ";").replace(".", ",").replace("line;shot;geophone;time_ms", "Linea;Sparo;Geofono;Tempo")


def layers(depth="0"):
    return {
        "GEOPHONES": memory_layer([(f"Point({2 * n} 0)", {"line": "Città", "geophone": n}) for n in range(1, 11)]),
        "SHOTS": memory_layer([("Point(0 0)", {"line": "Città", "shot": 1, "Depth (m)": depth})]),
    }


def saved(tmp_path, content):
    (tmp_path / "picks.csv").write_bytes(content)
    return str(tmp_path / "picks.csv")


@pytest.mark.parametrize(
    "content",
    [ITALIAN.encode("cp1252"), ITALIAN.encode("utf-16"), f"Rilievo, maggio\n\n{ITALIAN}".encode(), CLEAN.encode()],
)
def test_a_picks_file_that_qgis_misreads_comes_out_right(tmp_path, content):
    (line,) = read(**layers("0,5"), PICKS=saved(tmp_path, content)).lines
    assert (1000 * line.picks.time).tolist() == pytest.approx(TIMES)
    assert line.shots.depth.tolist() == [0.5]


def test_unquoted_decimal_commas_are_not_cut_off(tmp_path):
    with pytest.raises(BedrockError, match="line 2: there are 5 cells"):
        read(**layers(), PICKS=saved(tmp_path, CLEAN.replace(".", ",").encode()))


def test_a_quoted_number_that_may_have_thousands_is_refused_as_the_importer_refuses_it(tmp_path):
    rows = "".join(f'1,{n},"{n},500"\n' for n in range(1, 11))
    with pytest.raises(BedrockError, match=r'"1,500".* 1500 or 1,5000'):
        read(**layers(), PICKS=saved(tmp_path, f"shot,geophone,time_ms\n{rows}".encode()))
    semicolons = "shot;geophone;time_ms\n" + "".join(f"1;{n};{n},500\n" for n in range(1, 11))
    (line,) = read(**layers(), PICKS=saved(tmp_path, semicolons.encode())).lines
    assert line.picks.time[0] == pytest.approx(0.0015)


def test_a_doubtful_attribute_is_named():
    rows = [(None, {"shot": 1, "geophone": n, "time": time}) for n, time in enumerate(["1,5", "1.234"], 1)]
    with pytest.raises(BedrockError, match=r'feature 2 .* "1\.234".* 1234 or 1\.2340'):
        read(**layers(), PICKS=memory_layer(rows))


def test_check_picks_writes_flags_and_a_report(run_algorithm, tmp_path):
    report = tmp_path / "check.html"
    picks = saved(tmp_path, ITALIAN.encode("utf-16"))
    outcome = run_algorithm("checkpicks", **layers(), PICKS=picks, OUTPUT="memory:", REPORT=str(report))
    (flag,) = outcome.rows("OUTPUT")
    assert (flag["line"], flag["shot"], flag["geophone"], flag["kind"]) == ("Città", "1", 7, "outlier")
    assert (flag["size_ms"], flag["geometry"].asPoint().x()) == (14, 14)
    assert flag["message"] in report.read_text(encoding="utf-8")
    with pytest.raises(Refused, match=r'of picks.* holds "soon"'):
        run_algorithm("checkpicks", **layers(), PICKS=saved(tmp_path, CLEAN.replace("4.5", "soon", 1).encode()))


@pytest.mark.parametrize("sheet", ["", "|layername=Sheet1"])
def test_a_workbook_that_is_too_large_is_refused_before_qgis_opens_it(run_algorithm, tmp_path, monkeypatch, sheet):
    book = tmp_path / "picks.xlsx"
    unpacking(book, 60)
    monkeypatch.setattr(
        Inputs, "_snapshot", lambda self, name, layer: pytest.fail("opened") if name == "PICKS" else None
    )
    with pytest.raises(Refused, match=r"picks\.xlsx is too large"):
        run_algorithm("checkpicks", **layers(), PICKS=f"{book}{sheet}")
    # A model or a batch row runs without that check of the parameters.
    with pytest.raises(BedrockError, match=r"picks\.xlsx is too large"):
        start_run(PICKS=f"{book}{sheet}").inputs.layer("PICKS")
