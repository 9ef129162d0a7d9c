import pytest
from support.pick_files import import_text, lines, spread


def respelt(folder, names):
    picks = [(at, x, t) for _, at, _, own in spread().shots() for _, x, _, t in own]
    rows = [",".join(map(str, (name, *pick))) for name, pick in zip(names, picks * 3)]
    survey = import_text(folder, lines(["line,shot_x,geophone_x,time_ms", *rows]))
    return [finding.message for finding in survey.findings if finding.code == "line_respelt"]


@pytest.mark.parametrize("slip", ["line 1", "Line1", "Line_01", "Lnie 1", "Line l", "Line 11"])
def test_a_name_respelt_in_one_row_is_pointed_out(tmp_path, slip):
    (message,) = respelt(tmp_path, ["Line 1"] * 20 + [slip] + ["Line 1"] * 15)
    assert message.startswith(f'The line name "{slip}"')
    assert 'spelling of "Line 1"' in message


def test_lines_with_like_names_are_no_slip(tmp_path):
    assert not respelt(tmp_path, ["L1-1"] * 36 + ["L11"] * 36 + ["L12"] * 36)
