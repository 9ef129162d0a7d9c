"""Lets a package offer names without importing their modules until a script asks for them."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from importlib import import_module
from typing import Any, Callable

from .errors import BedrockError
from .translation import tr


def on_first_use(package: str, homes: Mapping[str, Sequence[str]]) -> Callable[[str], Any]:
    """Return a `__getattr__` for a package. `homes` has the names that each module, relative to it, defines.

    QGIS imports parts of every package to list the algorithms, and must manage that without scipy.
    """

    def find(name: str) -> Any:
        for module, names in homes.items():
            if name in names:
                return getattr(import_module(module, package), name)
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return find


def check_choice(name: str, choices: Collection[str]) -> None:
    """Refuse a word that a script gives where a dialog would show a list."""
    if name not in choices:
        raise BedrockError(
            tr("{name} is not known. Choose one of: {names}.").format(name=name, names=", ".join(choices))
        )
