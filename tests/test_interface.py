"""Nothing that was released may go. `make interface` records what is new, and never removes a line."""

from importlib import import_module

import pytest
from support import interface
from support.every_algorithm import INPUTS


def compare(now, is_relevant):
    now, before = set(now), set(filter(is_relevant, interface.released()))
    assert interface.breaks(before, now) == []
    assert sorted(now - before) == [], "new names are promised for good; if that is meant, run make interface"


def test_algorithms(qgis_application):
    compare(interface.algorithms(), lambda line: line.startswith("bedrock:") and " writes " not in line)


@pytest.mark.parametrize("name", INPUTS)
def test_output_fields(qgis_application, name, tmp_path):
    compare(interface.fields(name, tmp_path), lambda line: line.startswith(f"bedrock:{name} writes "))


def test_public_names():
    compare(interface.public_names(), lambda line: line.startswith("core."))


@pytest.mark.parametrize(
    ("now", "count"),
    [
        ({"f", "f takes x at 0 (optional)", "f takes y at 1 (optional)", "g", "g takes z at 0"}, 0),
        ({"f", "f takes y at 0 (optional)", "f takes x at 1 (optional)"}, 2),
        ({"f", "f takes x at 0", "f takes y at 1"}, 2),
        ({"f", "f takes x at 0", "f takes y at 1 (optional)", "f takes z"}, 1),
    ],
)
def test_what_counts_as_a_break(now, count):
    assert len(interface.breaks({"f", "f takes x at 0", "f takes y at 1 (optional)"}, now)) == count


# What docs/scripting.md promises of results whose classes have no public name.
RESULT_ATTRIBUTES = {
    "planning.design_spread": "crossover spacing length",
    "planning.founding_depths": "toe length",
    "planning.pit_volumes": "mapped ranges",
    "downhole.invert_downhole": "profile velocity_sd flags findings",
    "downhole.rock_depth": "depth sd min_depth",
    "surface_waves.hvsr_curve": "f0 a0 frequency mean log_sd trusted findings",
    "surface_waves.hvsr_depths": "depth depth_sd findings",
    "surface_waves.active_dispersion": "curve findings",
    "surface_waves.passive_dispersion": "curve findings",
    "surface_waves.invert_dispersion": (
        "profile ground vs30_range investigation_depth depth depth_sd min_depth findings"
    ),
}


@pytest.mark.parametrize(("name", "attributes"), RESULT_ATTRIBUTES.items())
def test_results_keep_their_attributes(name, attributes):
    package, _, function = name.partition(".")
    function = getattr(import_module(f"seismic_bedrock.core.{package}"), function)
    result = function.__globals__[function.__annotations__["return"]]
    assert set(attributes.split()) <= {*dir(result), *result.__annotations__}
