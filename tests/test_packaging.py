"""The zip meets the rules of the QGIS plugin repository, and the Makefile works wherever the checkout is."""

import configparser
import re
import shutil
import subprocess
import zipfile

import pytest
from support import ROOT

LARGEST = 25 * 2**20
ALLOWED_SUFFIXES = {"py", "txt", "md", "svg", "png", "qm", "ts", "seismic_bedrock/LICENSE"}


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    if not (ROOT / ".git").exists():
        pytest.skip("the zip is made from a git checkout")
    folder = tmp_path_factory.mktemp("zip") / "new folder"
    subprocess.run(["make", "-C", ROOT, "zip", f"ZIP={folder}/plugin.zip"], check=True, capture_output=True)
    with zipfile.ZipFile(folder / "plugin.zip") as opened:
        yield opened


def test_it_holds_one_plugin_folder_and_nothing_executable(archive):
    files = [entry for entry in archive.infolist() if not entry.is_dir()]
    names = {entry.filename for entry in files}
    assert {name.partition("/")[0] for name in names} == {"seismic_bedrock"}
    assert {f"seismic_bedrock/{name}" for name in ("__init__.py", "metadata.txt", "LICENSE")} <= names
    assert {name.rpartition(".")[2] for name in names} <= ALLOWED_SUFFIXES
    assert [name for name in names if "/." in name or "/tests/" in name] == []
    assert [entry.filename for entry in files if entry.external_attr >> 16 & 0o111] == []
    assert sum(entry.compress_size for entry in files) < LARGEST


def test_its_metadata_parses_and_names_files_that_are_there(archive):
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("seismic_bedrock/metadata.txt").decode())
    general = dict(metadata["general"])
    assert all(general[key] for key in ("name", "description", "version", "qgisminimumversion", "author", "about"))
    # These need the publisher's own addresses; docs/development.md says so.
    assert {"email", "homepage", "tracker", "repository"} <= general.keys()
    assert f"seismic_bedrock/{general['icon']}" in archive.namelist()


@pytest.mark.parametrize("version", ["3.22.0", "3.44.9", "4.0.0", "4.2.1"])
def test_qgis_accepts_its_range_of_versions(version):
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt")
    least = metadata["general"]["qgisMinimumVersion"]
    most = metadata["general"].get("qgisMaximumVersion", f"{least[0]}.99")  # what QGIS assumes without it
    least, version, most = ([int(part) for part in one.split(".")[:2]] for one in (least, version, most))
    assert least <= version <= most


def test_the_oldest_packages_tested_are_the_oldest_allowed():
    floors = dict(re.findall(r'"(\w+)>=(\d+\.\d+)"', (ROOT / "pyproject.toml").read_text()))
    pins = dict(re.findall(r"(\w+)==(\d+\.\d+)", (ROOT / ".ci" / "oldest.txt").read_text()))
    assert "numpy" in floors
    assert floors.items() <= pins.items()


@pytest.mark.skipif(shutil.which("make") is None, reason="needs make")
def test_the_tools_are_found_from_a_folder_with_a_space(tmp_path):
    checkout = tmp_path / "field work" / "the plugin"
    tools = checkout / ".venv" / "bin"
    tools.mkdir(parents=True)
    for name in ("ruff", "bandit", "mypy", "python"):
        (tools / name).write_text(f'#!/bin/sh\nprintf "%s\\n" "ran {name}" "$@"\n')
        (tools / name).chmod(0o755)
    command = ["make", "--silent", "-C", checkout, "-f", ROOT / "Makefile", "--assume-old=.venv/installed", "test"]
    lines = subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()
    assert {"ran ruff", "ran bandit", "ran mypy", "ran python", str(checkout / ".mypy_cache")} <= set(lines)
