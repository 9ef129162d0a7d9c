"""Joins the spreads of a line into one profile: coincident geophones merged, all in order along the ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..numerics import Booleans, Floats, Integers
from ..ordering import order_along
from ..survey import Geophones, Line, Picks, Shots
from ..translation import tr
from .spreads import SAME_PLACE, GeophoneSpread, check_size, usual_step

# Both empirical.
SPACING_LIMITS = (0.01, 2000.0)  # m
WIDE_GAP = 12  # spacings


@dataclass(frozen=True, eq=False)
class Profile:
    """A line's stations in order. `stations[k][i]` is the station of geophone `i` of spread `k`."""

    name: str
    spreads: tuple[GeophoneSpread, ...]
    stations: tuple[Integers, ...]
    position: Floats
    z: Floats
    number: Integers
    selected: Booleans
    findings: tuple[Finding, ...]

    def bare_line(self) -> Line:
        """Return the geophones as a line without shots."""
        nothing, no_index = np.zeros(0), np.zeros(0, int)
        return Line(
            self.name,
            Geophones(self.number, self.position.real.copy(), self.position.imag.copy(), self.z),
            Shots((), nothing, nothing, nothing, nothing),
            Picks.from_times(no_index, no_index, nothing),
        )


def join_spreads(name: str, spreads: Sequence[GeophoneSpread]) -> Profile:
    """Return the profile of the spreads that share the line `name`. It starts at its lowest-numbered end."""
    position = np.concatenate([spread.position for spread in spreads])
    check_size(name, len(position))
    number = np.concatenate([spread.number for spread in spreads])
    z = np.concatenate([spread.z for spread in spreads])
    owner = np.repeat(np.arange(len(spreads)), [len(spread.number) for spread in spreads])
    spacing = min((step for spread in spreads if (step := usual_step(spread.position))), default=0.0)
    if spacing and not SPACING_LIMITS[0] <= spacing <= SPACING_LIMITS[1]:
        text = tr(
            "The geophones of line {line} ({source}) are {spacing:.3g} m apart. Set the layer's CRS to the one "
            "its coordinates were measured in, or to none for local metres."
        )
        raise BedrockError(text.format(line=name, source=spreads[0].source, spacing=spacing))

    twin = _first_at_same_place(position, SAME_PLACE * spacing)
    kept = np.flatnonzero(twin == np.arange(len(twin)))
    order = kept[order_along(position[kept], len(spreads) == 1)]
    drawn = spreads[0].drawn
    ends = [(owner[end], number[end]) if drawn else (number[end], owner[end]) for end in order[[0, -1]]]
    if ends[1] < ends[0]:
        order = order[::-1]
    rank = np.zeros(len(position), int)
    rank[order] = np.arange(len(order))
    station = rank[twin]

    heights = np.full(len(order), np.nan)
    measured = np.flatnonzero(np.isfinite(z))[::-1]  # backwards, so that the first of two twins wins
    heights[station[measured]] = z[measured]
    selected = np.zeros(len(order), bool)
    selected[station[np.concatenate([spread.selected for spread in spreads])]] = True
    renumber = len(spreads) > 1 and (drawn or len(set(number[order].tolist())) < len(order))
    numbers = np.arange(1, len(order) + 1) if renumber else number[order]

    findings = []
    if len(spreads) > 1:
        text = tr("Line {line}: {spreads} spreads were joined into one profile of {count} geophones.")
        if renumber:
            text += " " + tr("The results number them from 1 along the profile.")
        message = text.format(line=name, spreads=len(spreads), count=len(order))
        findings.append(Finding("spreads_joined", message, name, False))
    doubled = np.flatnonzero((twin != np.arange(len(twin))) & (owner[twin] == owner))
    if doubled.size:
        text = tr(
            "Line {line} has duplicate positions: geophones {pairs}. Each pair was merged into one geophone. "
            "Unless spreads overlap there, correct the positions."
        )
        pairs = name_some(f"{number[twin[index]]} = {number[index]}" for index in doubled)
        findings.append(Finding("duplicate_position", text.format(line=name, pairs=pairs), name))
    elif len(spreads) == 1 and (np.diff(numbers) < 0).any():
        text = tr(
            "Line {line}: geophones {numbers} do not stand in the order of their numbers, and were put in order of "
            "position. Unless a spread was laid backwards, correct their numbers or positions."
        )
        strays = name_some(numbers[1:][np.diff(numbers) < 0])
        findings.append(Finding("geophone_order", text.format(line=name, numbers=strays), name))
    steps = np.abs(np.diff(position[order]))
    if steps.size and steps.max() > WIDE_GAP * spacing:
        text = tr(
            "Line {line} has a gap of {gap:.0f} m between geophones {one} and {other}. "
            "Check their positions, and give separate profiles separate line names."
        )
        at = int(steps.argmax())
        message = text.format(line=name, gap=steps[at], one=numbers[at], other=numbers[at + 1])
        findings.append(Finding("wide_gap", message, name))
    stations = tuple(station[owner == index] for index in range(len(spreads)))
    return Profile(name, tuple(spreads), stations, position[order], heights, numbers, selected, tuple(findings))


def _first_at_same_place(position: Floats, tolerance: float) -> Integers:
    twin = np.arange(len(position))
    for start in range(0, len(position), 256):
        block = slice(start, start + 256)
        twin[block] = (np.abs(position[block, None] - position[: start + 256]) <= tolerance).argmax(axis=1)
    while (twin[twin] != twin).any():
        twin = twin[twin]
    return twin
