"""Rules about the tree that nothing else would notice being broken."""

import ast
import configparser
import re
from graphlib import TopologicalSorter

import pytest
from support import ROOT

SOURCE_FOLDERS = ("core", "processing_provider", "ui")
FILES = sorted(path.relative_to(ROOT) for folder in SOURCE_FOLDERS for path in (ROOT / folder).rglob("*.py"))
MOST_MODULES = 21  # in one folder
# A package imports only itself and those before it. A module belongs to the longest name that fits.
ORDER = (
    "core",
    *(f"core.formats{part}" for part in ("", ".tables", ".picks", ".records", ".noise", ".boreholes")),
    "core.assembly",
    "core.picking",
    "core.refraction.physics",
    *(f"core.refraction{part}" for part in ("", ".checks", ".pick_check", ".law_fit", ".layered", ".tomography")),
    "core.refraction.classical",
    "core.refraction.combined",
    "core.mapping",
    "core.site",
    "core.example",
    "core.ground",
    "core.planning",
    "core.downhole",
    *(f"core.surface_waves{part}" for part in ("", ".forward", ".active", ".passive", ".hvsr", ".inversion")),
    *(f"core.figures{part}" for part in ("", ".render", ".plots", ".reports")),
    "processing_provider.requirements",
    *(f"processing_provider.{part}" for part in ("framework", "layers", "algorithms", "provider")),
    "ui",
)


def module_of(path):
    return ".".join(path.with_suffix("").parts).removesuffix(".__init__")


def imports(path):
    """Yield every module that a file imports, at its top or later, with relative ones spelt out."""
    for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            package = path.parts[: len(path.parts) - node.level] if node.level else ()
            module = ".".join([*package, *filter(None, [node.module])])
            for alias in node.names:
                yield f"{module}.{alias.name}" if f"{module}.{alias.name}" in MODULES else module


def rank(module):
    fitting = [name for name in ORDER if f"{module}.".startswith(f"{name}.")]
    return ORDER.index(max(fitting, key=len))


MODULES = {module_of(path): path for path in FILES}
OWN_IMPORTS = {module: set(imports(path)) & MODULES.keys() for module, path in MODULES.items()}


def test_core_imports_neither_qgis_nor_qt():
    imported = {name.split(".")[0] for path in FILES if path.parts[0] == "core" for name in imports(path)}
    assert "numpy" in imported
    assert not imported & {"qgis", "PyQt5", "PyQt6", "processing"}


def test_imports_run_one_way():
    pairs = [(module, other) for module, others in OWN_IMPORTS.items() for other in others]
    assert ("core.site.workflow", "core.mapping.anomalies") in pairs
    assert [pair for pair in pairs if rank(pair[1]) > rank(pair[0])] == []


def test_no_modules_import_each_other():
    inner = {module: others for module, others in OWN_IMPORTS.items() if MODULES[module].stem != "__init__"}
    assert set(TopologicalSorter(inner).static_order()) >= inner.keys()


@pytest.mark.parametrize("top", SOURCE_FOLDERS)
def test_no_folder_is_a_heap(top):
    folders = [path.parent for path in FILES if path.parts[0] == top and path.stem != "__init__"]
    assert {str(folder) for folder in folders if folders.count(folder) > MOST_MODULES} == set()


def test_tests_mirror_the_source():
    folders = {path.parent.relative_to(ROOT / "tests") for path in (ROOT / "tests").rglob("test_*.py")}
    assert [str(folder) for folder in folders if not (ROOT / folder).is_dir()] == ["desktop"]


def test_pyproject_lists_every_package():
    listed = set(re.findall(r'^    "seismic_bedrock\.([\w.]+)",$', (ROOT / "pyproject.toml").read_text(), re.MULTILINE))
    assert listed == {".".join(path.parent.parts) for path in FILES}


def test_plugin_and_package_versions_agree():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt")
    assert f'\nversion = "{metadata["general"]["version"]}"\n' in (ROOT / "pyproject.toml").read_text()
