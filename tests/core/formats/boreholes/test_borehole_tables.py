"""Tables of holes and of strata. Unless a case says otherwise, hole A met rock at 5 m and B found none to 8 m."""

import pytest
from support.borehole_files import depths, read, workbook

from seismic_bedrock.core import BedrockError

RIGHT = {"A": (5.0, True), "B": (8.0, False)}


def table(folder, text, name="holes.csv", encoding="utf-8"):
    """Rows are parted by " // ". P and Q stand for two places, and XY for their headings."""
    for mark, cells in ((";XY", ";X;Y"), (";P;", ";512300;5034100;"), (";Q;", ";512320;5034110;"), (" // ", "\n")):
        text = text.replace(mark, cells)
    (folder / name).write_text(text, encoding=encoding)
    return folder / name


@pytest.mark.parametrize(
    "text",
    [
        "name;XY;depth;reached // A;P;5;1 // B;Q;8;0",
        "name;XY;depth;depth_to_rock // A;P;7;5 // B;Q;8;n.r.",
        "name;XY;depth;depth_to_rock;reached // A;P;7;5;yes // B;Q;8;;no",
        "name;XY;depth;rock_reach // A;P;5;1 // B;Q;8;0",
        "name;XY;depth;depth_to_r // A;P;7;5 // B;Q;8;NE",
        "name;XY;depth;Bedrock // A;P;5;yes // B;Q;8;no",
        "name;XY;depth;Bedrock // A;P;5;granite // B;Q;>8;",
        "name;XY;depth;Rock encountered (m) // A;P;7;5 // B;Q;8;not encountered",
        "name;XY;depth;remarks // A;P;5;water not reached // B;Q;8;Bedrock not reached",
        "name;XY;depth;Esito // A;P;5;rifiuto // B;Q;8;nessun rifiuto",
        "name;XY;depth;notes // A;P;5;refusal // B;Q;8;Refusal not reached",
        "name;XY;depth;Refusal // A;P;5;yes // B;Q;8;no",
        "name;XY;rock depth;final depth;remarks // A;P;5;9;no refusal // B;Q;0;8;No rock encountered",
        "name;XY;rock depth;final depth;reached // A;P;5;9;1 // B;Q;0;8;0",
        "name;XY;depth;Substrato raggiunto // A;P;5;x // B;Q;8;NO",
        "name;XY;depth;Bedrock // A;P;5;X // B;Q;8;",
        "name;XY;depth;reached // A;P;5;✓ // B;Q;8;x",
        "name;XY;top;bottom;rock // A;P;0;5; // A;P;5;9;x // B;Q;0;8;",
        "name;XY;depth;litologia // A;P;p.c.-5,0;limo // ;;;5,0-f.f.;calcare // B;Q;0-8;limo",
        "name;XY;depth;litologia // A;P;5;limo // ;;;9;calcare // B;Q;0-8;limo",
        "name;XY;rock depth // A;P;5 // B;Q;>8 // C;Q;-999",
        "name;XY;from;to;lithology // A;P;0;5;clay // A;P;5;EOH;shale // B;Q;0;8;sand",
        "name;XY;depth;rock_velocity;water depth // A;P;5;3000;2 // B;Q;8+;;1",
        "name;XY;Depth to rock (ft) // A;P;16.4 // B;Q;>26.25",
        "name;XY;Depth to rock // A;P;16'5\" // B;Q;> 26.25 ft",
        "name;XY;Depth to rock (ft);Total depth // A;P;16.4;30 // B;Q;N/R;26.25",
        "Depths in feet // name;XY;depth // B;Q;>26.25 // A;P;16.4",
        "sep=; // Sondaggi 2021 // sigla;XY;substrato // ;m;m;m // B;Q;non raggiunto a 8,0 m // A;P;5,0",
        "Hole;Coordinates;;Depth (m); // ;Easting;Northing;to rock;total // A;P;5;7 // B;Q;n.r.;8",
        "Sondaggio;XY;Substrato; // ;;;Profondità (m);Quota (m s.l.m.) // A;P;5;7 // B;Q;>8;",
        "name;XY;ground_level;rockhead (mAOD) // A;P;12;7 // B;Q;6;<-2",
        "name;XY;ground_level;rockhead;total depth // A;P;12;7;6 // B;Q;12;n.r.;8",
        "name;XY;quota;substrato // A;P;312;307 // B;Q;310;<302",
        "name;XY;quota;substrato;profondità // A;P;312;5;9 // B;Q;310;assente;8",
        "name;XY;quota;Quota substrato (m dal p.c.);Fondo foro // A;P;12;-5;9 // B;Q;12;n.r.;8",
        "name;XY;depth;ground;rock level // A;P;9;12;7 // B;Q;8;12;n.r.",
        "name;XY;from;to;lithology // A;P;5;9;shale // B;Q;0;8;sand // A;P;0;5;clay",
        "name;XY;depth;description // A;P;0;clay // ;;;5;shale // B;Q;0;sand // ;;;8;gravel",
        "name;XY;top level;base level;description // A;P;20;15;clay // A;P;15;9;shale // B;Q;21;13;sand",
        "name;XY;da;a;quota;litologia // A;P;0;5;95;limo // A;P;5;9;91;calcare // B;Q;0;8;92;sabbia",
        "name;XY;top;bottom;soil type;rock type // A;P;GL;5;clay; // A;P;5;9;;granite // B;Q;0;8;sand;",
        "name;XY;top;bottom;rock // A;P;0;5;no // A;P;5;9;yes // B;Q;0;8;no",
        "name;XY;top;strata // A;P;0;clay // A;P;5;granite // A;P;9;End of hole // B;Q;0;sand // B;Q;8;End of hole",
        "name;N.;E;N;depth;height;direction // A;1;P;5;about 12;3a // B;2;Q;>8;13;NE",
        "name;XY;depth;reached;hole dip angle // A;P;5.774;1;60 // B;Q;8;0;90",
        "name;XY;depth;reached;angle from vertical // A;P;5.774;1;30 // B;Q;8;0;vertical",
        "name;XY;from;to;TCR // A;P;3;5;0.2 // A;P;5;9;1 // B;Q;0;8;0.1",
        "name;XY;depth;reached;dip;azimuth // A;P;10;1;-30;0 // B;Q;8;0;-90;0",
        "name;XY;depth;reached;inclinazione // A;P;5.774;1;30° // B;Q;8;0;0",
        "name;XY;depth;reached;inclination // A;P;5.774;1;60 // B;Q;8;0;90",
        "name;XY;vertical depth to rock;angle from vertical // A;P;5;30 // B;Q;>8;",
        "name;XY;ground;rock level;angle from vertical // A;P;12;7;30 // B;Q;12;<4;0",
    ],
)
def test_layouts(text, tmp_path):
    assert depths(read(table(tmp_path, text, encoding="utf-16"))[0]) == RIGHT


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "name;XY;ground_level;rockhead // A;P;12;7",
            "depth, with the first rock 7.0 m.*level, with the first rock 5.0",
        ),
        ("name;XY;rockhead // A;P;307 // B;Q;305", "depth or a level"),
        ("name;XY;rock level // A;P;7", "no ground level"),
        ("name;XY;ground;rock level // A;P;3;7", "above its ground"),
        ("name;XY;ground;rock level;rock depth // A;P;12;7;6", "levels put it at 5.00"),
        ("name;XY;rock depth;total depth // A;P;16.4;7", "below its final depth"),
        ("name;XY;depth;elevation (ft) // A;P;7;300", "states no unit"),
        ("name;XY;depth;Prof. calcare // A;P;7;5", "speaks of rock"),
        ("name;XY;depth;rh_depth // A;P;7;5", "speaks of rock"),
        ("name;XY;rock depth // A;P;5 // B;Q;999", "n.r."),
        ("name;XY;total depth // A;P;7", "no column for the depth to rock"),
        ("name;XY;depth;depth to sound granite rock // A;P;7;5", "speaks of rock"),
        ("name;XY;depth;rock not reached // A;P;7;yes", "speaks of rock"),
        ("name;XY;profondita;profondi_1 // A;P;7;5", "more than one way"),
        ("name;XY;depth;reached // A;P;>7;1", "another that it was not"),
        ("name;XY;depth // A;P;5 // B;Q;<3", 'line 3.*"<3"'),
        ("name;XY;depth // A;P;5 // B;Q;-9999", "from 0 to 5000"),
        ("name;XY;depth;N SPT // A;P;1.5;12 // A;P;3;30", "another depth"),
        ("name;XY;depth;inclination // A;P;7;60", "horizontal or from the vertical"),
        ("name;XY;from;to;description // A;P;20;15;clay", "If they are levels"),
        ("name;depth // A;5 // B;6", "no positions"),
    ],
)
def test_refusals_name_the_cause(text, cause, tmp_path):
    with pytest.raises(BedrockError, match=f"holes.csv.*{cause}"):
        read(table(tmp_path, text))


def test_each_reading_that_a_refusal_offers_gives_the_depth_that_it_promises(tmp_path):
    path = table(tmp_path, "name;XY;ground_level;rockhead // A;P;12;7")
    with pytest.raises(BedrockError) as refusal:
        read(path)
    assert [read(path, columns=offer)[0]["A"].depth for offer in str(refusal.value).split('"')[1::2]] == [7, 5]


def test_the_log_says_what_was_taken_and_left(tmp_path):
    holes, said = read(table(tmp_path, "name;XY;depth;rock depth (ft);casing // A;P;30;10;2 // B;Q;8;;2"))
    assert depths(holes) == {"A": (3.05, True)}
    assert "depth to rock in ft = rock depth (ft); not read: casing" in said["columns"].message
    assert "Boreholes B" in said["incomplete_borehole"].message and said["feet_assumed"].warning


@pytest.mark.parametrize(
    ("text", "warning", "doubtful"),
    [
        ("name;XY;depth;base // A;P;5;granite // B;Q;8;clay", "may_be_dry", True),
        ("name;XY;depth;Esito // A;P;5;rifiuto // B;Q;8;aste finite", "may_be_dry", True),
        ("name;XY;depth;Outcome // A;P;5;rock // B;Q;8;", "may_be_dry", True),
        (
            "name;XY;rock depth;total depth;notes // A;P;5;9;ended in clay // B;Q;8;8;Refusal on boulder",
            "may_be_dry",
            True,
        ),
        ("name;XY;depth;Esito // A;P;5;roccia // B;Q;8;rifiuto", "refusal_as_rock", False),
        ("name;XY;depth;reached // A;P;5;yes // B;Q;8;x", "unsure_cell", True),
        ("name;XY;from;to;lithology // A;P;0;5;shale // B;Q;0;8?;sand // B;Q;8?;9;shale", "unsure_cell", True),
        ("name;XY;depth;notes // A;P;5; // B;Q;8;inclined to the north", "borehole_no_dip", True),
        ("name;XY;rock depth;total depth // A;P;5;9 // B;Q;8;8", "rock_at_foot", False),
        ("name;XY;depth;depth B // A;P;5;3 // B;Q;8;4", "other_depth", False),
        (
            "name;XY;from;to;description // A;P;0;9;shale // B;Q;0;8;clay // B;Q;8;9; // B;Q;9;10;?",
            "unclassed_strata",
            False,
        ),
    ],
)
def test_what_may_mean_another_depth_is_named(text, warning, doubtful, tmp_path):
    holes, said = read(table(tmp_path, text))
    assert said[warning].warning and (holes["A"].doubtful, holes["B"].doubtful) == (False, doubtful)


@pytest.mark.parametrize("cell", ["7.5?", "7,5 m (?)", "?7.5", "c. 7.5", "~7.5", "7,5 circa", "7-8", "7.0 to 8.0 m"])
def test_a_rough_depth_is_doubtful(cell, tmp_path):
    holes, said = read(table(tmp_path, f"name;XY;rock depth // A;P;5 // B;Q;{cell}"))
    assert [(one.depth, one.reached, one.doubtful) for one in holes.values()] == [(5, True, False), (7.5, True, True)]
    assert "lines 3 " in said["unsure_cell"].message


def test_errors_and_doubts_survive(tmp_path):
    holes, _ = read(table(tmp_path, "name;XY;depth;depth_sd (cm);doubtful // A;P;5;50;1 // B;Q;8;;"))
    assert [(one.depth_sd, one.doubtful) for one in holes.values()] == [(0.5, True), (0.2, False)]


def test_a_plain_depth_beside_logs_is_that_of_the_hole(tmp_path):
    collars = table(tmp_path, "hole;XY;depth // BH-01;P;9 // BH-02;Q;12", "collars.csv")
    logs = table(tmp_path, "hole;from;to;description // bh1;0;5;clay // bh1;5;9;shale // bh3;0;2;shale", "logs.csv")
    holes, said = read(logs, collars)
    assert depths(holes) == {"BH-01": (5, True)}
    assert "BH-02, bh3" in said["incomplete_borehole"].message


def test_a_sheet_for_each_hole_beside_sheets_of_tests(tmp_path):
    pytest.importorskip("osgeo", reason="workbooks need GDAL")
    sheets = {
        "SPT": "hole;depth;blows // A;1.5;10 // A;3;20",
        "Water": "hole;depth // A;2 // B;3",
        "Places": "hole;east;north // A;512300;5034100 // B;512320;5034110",
        "A": "from;to;description // 0;5;clay // 5;9;shale",
        "B": "from;to;description // 0;8;sand",
    }
    rows = {name: [row.split(";") for row in text.split(" // ")] for name, text in sheets.items()}
    holes, said = read(workbook(tmp_path / "site.xlsx", rows))
    assert depths(holes) == RIGHT and "SPT, Water" in said["other_sheets"].message


def test_roles_for_one_of_two_tables(tmp_path):
    collars = table(tmp_path, "hole;u;v;w // A;P;12", "collars.csv")
    logs = table(tmp_path, "hole;z1;z2;description // A;0;5;clay // A;5;9;shale", "logs.csv")
    with pytest.raises(BedrockError, match="which table"):
        read(collars, logs, columns="name top base description")
    chosen = "collars.csv = name easting northing - / logs.csv = name top base description"
    assert depths(read(collars, logs, columns=chosen)[0]) == {"A": (5, True)}
