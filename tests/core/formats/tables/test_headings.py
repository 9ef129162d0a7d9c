"""The one table of headings."""

import re

from support import ROOT

from seismic_bedrock.core.formats.tables.vocabulary import FIELDS, count_known


def test_particular_headings_do_not_make_a_title_pass_for_headings():
    assert count_known(["from", "to", "site"]) == 0


def test_the_particular_roles_are_those_that_the_source_asks_for():
    files = [path for top in ("core", "processing_provider", "ui") for path in (ROOT / top).rglob("*.py")]
    source = "".join(path.read_text(encoding="utf-8") for path in files if path.parent.name != "vocabulary")
    particular = {role for role in FIELDS if "." in role}
    assert set(re.findall(r'\.(?:find|require)\("(\w+\.\w+)"', source)) <= particular
    assert {role for role in particular if f'"{role}"' not in source} == set()
