"""The plugin in a Python that lacks a package, or has a broken one."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from support import ROOT

SCRIPT = """
import json, sys
import support
from qgis.core import QgsApplication  # on 3.40 this imports shapely and numpy itself, if they are installed
site, missing, broken = json.loads(sys.argv[1])
for name in [name for name in sys.modules if name.split(".")[0] in missing + broken]:
    del sys.modules[name]
sys.modules.update(dict.fromkeys(missing))
sys.path.insert(0, site)
application = QgsApplication([], False)
application.initQgis()
from seismic_bedrock import classFactory
from seismic_bedrock.processing_provider.provider import ALGORITHMS
from seismic_bedrock.processing_provider.requirements import missing_packages_message
from support.algorithms import Refused, run_algorithm
plugin = classFactory(None)
plugin.initProcessing()
import seismic_bedrock.ui.dock
provider = application.processingRegistry().providerById("bedrock")
message = provider.warningMessage() and missing_packages_message()  # the dock's, which covers every package
if provider.algorithms():
    try:
        run_algorithm("examplesurvey")
    except Refused as error:
        message = str(error)
loaded = [one for one in provider.algorithms() if one.parameterDefinitions()]
print(json.dumps({"all loaded": len(loaded) == len(ALGORITHMS), "message": message}), flush=True)
"""


def start_plugin(folder, missing=(), broken=None):
    """`broken` gives the source of files, by their path in a folder of packages that comes first on the path."""
    site, broken = folder / "site", broken or {}
    for name, source in broken.items():
        (site / name).parent.mkdir(parents=True, exist_ok=True)
        (site / name).write_text(source)
    settings = {"QT_QPA_PLATFORM": "offscreen", "QGIS_CUSTOM_CONFIG_PATH": str(folder)}
    command = [sys.executable, "-c", SCRIPT, json.dumps([str(site), missing, [name.split("/")[0] for name in broken]])]
    done = subprocess.run(command, cwd=ROOT / "tests", env=os.environ | settings, capture_output=True, text=True)
    assert done.stdout, done.stderr
    answer = json.loads(done.stdout.splitlines()[-1])
    return answer["all loaded"], answer["message"]


@pytest.mark.parametrize(("missing", "loads"), [(("scipy", "shapely", "matplotlib"), True), (("numpy",), False)])
def test_a_missing_package_is_named_with_its_remedy(missing, loads, tmp_path):
    loaded, message = start_plugin(tmp_path, missing=[*missing, "contourpy"])
    assert loaded == loads
    assert f"{', '.join(missing)}. Install it, then restart QGIS" in message
    assert "is installed" not in message
    assert "contourpy" not in message


def test_a_scipy_built_for_another_numpy_is_named_with_its_first_error(tmp_path):
    source = """
import sys
if hasattr(sys, "scipy_was_tried"):
    raise ImportError("cannot load module more than once per process")
sys.scipy_was_tried = True
raise ValueError("numpy.dtype size changed")
"""
    loaded, message = start_plugin(tmp_path, broken={"scipy/__init__.py": "", "scipy/sparse/__init__.py": source})
    assert loaded
    assert "scipy is installed, but Seismic Bedrock cannot import it: ValueError: numpy.dtype size changed" in message
    assert f"scipy ({tmp_path / 'site'}), numpy ({Path(np.__file__).parents[1]})" in message
    assert "pip uninstall" in message
    assert "Install it" not in message


def test_each_package_gets_its_own_reason(tmp_path):
    broken = {
        "shapely/__init__.py": "raise ImportError('See below') from OSError('Could not find geos_c')",
        "matplotlib/__init__.py": "import absent_dependency",
        "contourpy/__init__.py": "raise SystemExit('Wrong processor')",
    }
    _, message = start_plugin(tmp_path, missing=["scipy"], broken=broken)
    assert "package scipy. Install it" in message
    for package, reason in (
        ("shapely", "OSError: Could not find geos_c"),
        ("matplotlib", "ModuleNotFoundError: No module named 'absent_dependency'"),
        ("contourpy", "SystemExit: Wrong processor"),
    ):
        assert f"{package} is installed, but Seismic Bedrock cannot import it: {reason}" in message


def test_a_broken_numpy_takes_the_blame_alone_and_briefly(tmp_path):
    source = "raise RuntimeError('Loading failed.' + 500 * '\\nAdvice.' + ' The cause is libblas.')"
    loaded, message = start_plugin(tmp_path, broken={"numpy/__init__.py": source})
    assert not loaded
    assert "numpy is installed, but Seismic Bedrock cannot import it: RuntimeError: Loading failed." in message
    assert "The cause is libblas." in message
    assert "scipy" not in message
    assert message.count("Advice.") < 60
