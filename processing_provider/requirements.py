"""Tells which Python packages are missing or broken, and what to do. It loads without any of them."""

from __future__ import annotations

import importlib
import sys
from importlib.machinery import PathFinder
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QCoreApplication

# The compiled parts that are used, because a broken installation can still import the top level.
REQUIRED_MODULES = (
    "numpy",
    *(
        f"scipy.{part}"
        for part in ("sparse.csgraph", "spatial", "ndimage", "optimize", "interpolate", "fft", "signal", "stats")
    ),
    "shapely.geometry",
    *(f"matplotlib.{part}" for part in ("figure", "backends.backend_agg")),
    "contourpy",
)
# It does matplotlib's contouring from 3.6 on, and is imported only when needed. Older ones do without.
MAY_BE_ABSENT = ("contourpy",)
LONGEST_REASON = 400  # characters; numpy explains itself over a whole page


class _Failure(NamedTuple):
    absent: bool
    reason: str


_broken: dict[str, _Failure] = {}


def tr(text: str) -> str:
    """Return `text` in the user's language."""
    return QCoreApplication.translate("SeismicBedrock", text)


def missing_packages_message(modules: tuple[str, ...] = REQUIRED_MODULES) -> str:
    """Return a message that names the packages that do not import, with the cause and the remedy, or "" if all do.

    Call it on the main thread before any task needs them. A pybind11 module remembers the thread state that first
    imported it; if that was a finished task's, QGIS 3.40 crashes or hangs in a later task.
    """
    failures: dict[str, _Failure] = {}
    for module in modules:
        package = module.partition(".")[0]
        failure = failures.get(package) or _try_import(package) or _try_import(module)
        if failure is not None:
            failures[package] = failure
    absent = [name for name, failure in failures.items() if failure.absent and name not in MAY_BE_ABSENT]
    broken = {name: failure.reason for name, failure in failures.items() if not failure.absent}
    if "numpy" in failures:  # the others cannot be judged without it
        broken = {name: reason for name, reason in broken.items() if name == "numpy"}
    parts = [_absent_message(absent) if absent else "", _broken_message(broken) if broken else ""]
    return "\n".join(filter(None, parts))


def _try_import(module: str) -> _Failure | None:
    """Only the first failure counts: a second attempt meets a half-imported package, and fails for another reason."""
    if module in _broken:
        return _broken[module]
    try:
        importlib.import_module(module)
    except (Exception, SystemExit) as error:  # noqa: BLE001 - an import runs the package's code, which may raise anything
        if isinstance(error, ModuleNotFoundError) and error.name in (module, module.partition(".")[0]):
            return _Failure(True, _reason(error))
        return _broken.setdefault(module, _Failure(False, _reason(error)))
    return None


def _reason(error: BaseException) -> str:
    cause = error.__cause__ or error
    text, half = " ".join(f"{type(cause).__name__}: {cause}".split()), LONGEST_REASON // 2
    return text if len(text) <= LONGEST_REASON else f"{text[:half]} … {text[-half:]}"


def _absent_message(packages: list[str]) -> str:
    names = [f"python3-{name}" for name in packages]
    if sys.platform == "win32":
        remedy = tr("Run OSGeo4W Setup and add {packages}, or use the standalone QGIS installer.").format(
            packages=", ".join(names)
        )
    elif sys.platform == "darwin":
        remedy = tr("Install the current QGIS from qgis.org, which includes it.")
    else:
        remedy = tr("On Debian or Ubuntu run: sudo apt install {packages}").format(packages=" ".join(names))
    return tr(
        "Seismic Bedrock cannot import the Python package {packages}. Install it, then restart QGIS. {remedy}"
    ).format(packages=", ".join(packages), remedy=remedy)


def _broken_message(reasons: dict[str, str]) -> str:
    text = tr("The Python package {package} is installed, but Seismic Bedrock cannot import it: {reason}")
    lines = [text.format(package=package, reason=reason) for package, reason in reasons.items()]
    # The package that fails is often sound, and the stranger is the numpy under it.
    suspects = list(dict.fromkeys([*reasons, "numpy"]))
    text = tr(
        "The usual cause is a copy added with pip that does not match those that came with QGIS. In use: {copies}. "
        "Remove any such copy with pip uninstall, then restart QGIS."
    )
    lines.append(text.format(copies=", ".join(f"{name} ({_folder(name)})" for name in suspects)))
    if sys.platform in ("win32", "darwin"):
        lines.append(tr("If there is none, reinstall QGIS."))
    else:
        text = tr("If there is none, on Debian or Ubuntu run: sudo apt install --reinstall {packages}")
        lines.append(text.format(packages=" ".join(f"python3-{name}" for name in suspects)))
    return "\n".join(lines)


def _folder(package: str) -> str:
    """Where Python finds the package, without importing it."""
    spec = PathFinder.find_spec(package)
    places = [] if spec is None else [*(spec.submodule_search_locations or ()), spec.origin]
    return next((str(Path(place).parent) for place in places if place), "?")
