"""What scripts and models can rely on, as lines of text. `python -m support.interface` adds today's to the snapshot."""

import dataclasses
import importlib
import inspect
import os
import pkgutil
import tempfile
from pathlib import Path

from . import ROOT

SNAPSHOT = ROOT / "tests/interface.txt"
OPTIONAL = " (optional)"


def released():
    return set(SNAPSHOT.read_text(encoding="utf-8").splitlines())


def algorithms():
    """Ids, parameters with their types, choices with their places, and outputs."""
    from qgis.core import QgsApplication

    for algorithm in QgsApplication.processingRegistry().providerById("bedrock").algorithms():
        name = algorithm.id()
        yield name
        yield from (f"{name} gives {one.name()}: {one.type()}" for one in algorithm.outputDefinitions())
        for one in algorithm.parameterDefinitions():
            is_optional = one.flags() & one.Flag.FlagOptional or one.defaultValue() is not None
            yield f"{name} takes {one.name()}: {one.type()}{OPTIONAL if is_optional else ''}"
            for place, choice in enumerate(one.options() if one.type() == "enum" else ()):
                yield f"{name} takes {one.name()} = {place}: {choice}"


def fields(name, folder):
    """The fields of the layers that an algorithm writes for its smallest inputs."""
    from qgis.core import QgsApplication

    from .algorithms import run_algorithm
    from .every_algorithm import INPUTS, Site

    outputs = QgsApplication.processingRegistry().algorithmById(f"bedrock:{name}").destinationParameterDefinitions()
    sinks = {one.name(): "memory:" for one in outputs if one.type() == "sink"}
    if sinks:
        outcome = run_algorithm(name, **INPUTS[name](Site(folder / name)), **sinks)
        for sink in sinks.keys() & outcome.results.keys():
            yield from (
                f"bedrock:{name} writes {sink}.{one.name()}: {one.typeName()}" for one in outcome.layer(sink).fields()
            )


def public_names():
    """The names in each `__all__` of the core, with their attributes and arguments."""
    core = importlib.import_module("seismic_bedrock.core")
    for package in ["core", *(f"core.{one.name}" for one in pkgutil.iter_modules(core.__path__) if one.ispkg)]:
        module = importlib.import_module(f"seismic_bedrock.{package}")
        for name in getattr(module, "__all__", ()):
            thing, label = getattr(module, name), f"{package}.{name}"
            yield label
            if inspect.isclass(thing) and issubclass(thing, Exception):
                continue
            yield from _arguments(label, thing)
            if inspect.isclass(thing):
                own = [one.name for one in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
                for member in (one for one in {*own, *dir(thing)} if not one.startswith("_")):
                    yield f"{label}.{member}"
                    if member not in own and callable(getattr(thing, member)):
                        yield from _arguments(f"{label}.{member}", getattr(thing, member))


def _arguments(label, function):
    for place, one in enumerate(inspect.signature(function).parameters.values()):
        is_optional = one.default is not one.empty or one.kind in (one.VAR_KEYWORD, one.VAR_POSITIONAL)
        position = f" at {place}" if one.kind is one.POSITIONAL_OR_KEYWORD else ""
        yield f"{label} takes {one.name}{position}{OPTIONAL if is_optional else ''}"


def breaks(before, now):
    """What has gone, and what an old call would now lack."""
    gone = {line for line in before - now if line + OPTIONAL not in now}
    required = {
        line
        for line in now - before
        if " takes " in line and " = " not in line and not line.endswith(OPTIONAL) and line.split()[0] in before
    }
    return sorted([*(f"gone: {line}" for line in gone), *(f"now required: {line}" for line in required)])


if __name__ == "__main__":
    from qgis.core import QgsApplication

    from seismic_bedrock import classFactory

    from .every_algorithm import INPUTS

    application = QgsApplication([], True)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    lines = {*algorithms(), *public_names(), *(released() if SNAPSHOT.exists() else ())}
    with tempfile.TemporaryDirectory() as scratch:
        lines |= {line for name in INPUTS for line in fields(name, Path(scratch))}
    SNAPSHOT.write_text("".join(f"{line}\n" for line in sorted(lines)), encoding="utf-8")
    os._exit(0)
