"""The manual names every algorithm, and its links lead somewhere."""

import re

from support import ROOT

FOLDERS = ("core", "processing_provider", "ui", "tests")


def test_the_reference_lists_exactly_the_algorithms(qgis_application):
    from qgis.core import QgsApplication

    rows = re.findall(r"^\| (`.*?) \|", (ROOT / "docs/algorithms.md").read_text(encoding="utf-8"), re.MULTILINE)
    offered = {
        algorithm.name() for algorithm in QgsApplication.processingRegistry().providerById("bedrock").algorithms()
    }
    assert set(re.findall(r"\w+", " ".join(rows))) == offered


def test_the_files_that_it_names_exist():
    paths = [
        path.relative_to(ROOT).as_posix() + "/" * path.is_dir() for top in FOLDERS for path in (ROOT / top).rglob("*")
    ]
    text = "".join(page.read_text(encoding="utf-8") for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")))
    named = {*re.findall(r"[\w/]+\.py\b", text), *re.findall(r"`([a-z_]+/(?:[a-z_]+/)*)`", text)} - {
        f"{top}/" for top in FOLDERS
    }
    assert len(named) > 40
    assert {name for name in named if not any(f"/{path}".endswith(f"/{name}") for path in paths)} == set()


def test_links_lead_to_files():
    links = [
        (page, target)
        for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md"))
        for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 50
    assert [(page.name, target) for page, target in links if not (page.parent / target).exists()] == []
