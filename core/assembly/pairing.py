"""Pairs coordinate files and height profiles with pick files: by name where names tell, and else by order."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.tables.line_names import name_parts
from ..translation import tr

Parts = frozenset[str]


def pair_files(picks: Sequence[Path], others: Sequence[Path], what: str) -> tuple[list[Path | None], list[Finding]]:
    """Return the file of `others` that goes with each pick file, or None. `what` names their kind.

    Names tell where the words and numbers that set a file apart in its own list recur in just one of the other list.
    """
    named = paired_by_name(picks, others)
    moved = [
        (picks[mine], others[theirs]) for mine, theirs in named.items() if others[theirs] not in others[mine : mine + 1]
    ]
    pairs = name_some(f"{_shown(one, picks)} + {_shown(other, others)}" for one, other in moved)
    if len(named) == min(len(picks), len(others)):
        findings = []
        if moved:
            text = tr("The {others} were paired with the pick files by name, not by order: {pairs}.")
            findings.append(Finding("paired_by_name", text.format(others=what, pairs=pairs), warning=False))
        if spare := [other.name for place, other in enumerate(others) if place not in named.values()]:
            text = tr("{files} are named after no pick file, and were not read.")
            findings.append(Finding("unpaired", text.format(files=name_some(spare))))
        return [others[named[place]] if place in named else None for place in range(len(picks))], findings
    if len(picks) != len(others):
        text = tr(
            "There are {picks} pick files but {count} {others}. Give one for each, in order or named after it, or "
            "one table with a column line."
        )
        raise BedrockError(text.format(picks=len(picks), count=len(others), others=what))
    if moved:
        text = tr(
            "The names of the {others} pair {pairs}, but their order does not, and the rest match no name. "
            "Name each after its pick file."
        )
        raise BedrockError(text.format(others=what, pairs=pairs))
    unnamed = [(one, other) for place, (one, other) in enumerate(zip(picks, others)) if place not in named]
    pairs = name_some(f"{_shown(one, picks)} + {_shown(other, others)}" for one, other in unnamed)
    text = tr("These {others} were paired with the pick files by their order: {pairs}.")
    finding = Finding("paired_by_order", text.format(others=what, pairs=pairs), warning=len(picks) > 1)
    return list(others), [finding] if len(picks) > 1 else []


def paired_by_name(picks: Sequence[Path], others: Sequence[Path]) -> dict[int, int]:
    """Return the place in `others` for each place in `picks` where the two are each other's one best match."""
    mine, theirs = _parts(picks), _parts(others)
    scores = [[_likeness(one, other) for other in theirs] for one in mine]
    pairs = {}
    for place, row in enumerate(scores):
        best = max(row, default=0.0)
        if best > 0 and row.count(best) == 1:
            column = [other[row.index(best)] for other in scores]
            if max(column) == best and column.count(best) == 1:
                pairs[place] = row.index(best)
    return pairs


def _parts(paths: Sequence[Path]) -> list[tuple[Parts, Parts]]:
    """Return all parts of each name, and those that set it apart. The folder counts where names alone do not differ."""
    unique = len({path.stem.casefold() for path in paths}) == len(paths)
    names = [name_parts(path.stem if unique else f"{path.absolute().parent.name} {path.stem}") for path in paths]
    common = frozenset.intersection(*map(frozenset, names)) if len(names) > 1 else frozenset()
    return [(frozenset(name), frozenset(name) - common) for name in names]


def _likeness(one: tuple[Parts, Parts], other: tuple[Parts, Parts]) -> float:
    """Return 0 unless what sets one name apart is all in the other; else the share of their parts that both have."""
    (mine, my_own), (theirs, their_own) = one, other
    if not (my_own <= theirs and (my_own or mine <= theirs)) and not (their_own and their_own <= mine):
        return 0.0
    return len(mine & theirs) / max(len(mine | theirs), 1)


def _shown(path: Path, among: Sequence[Path]) -> str:
    return path.name if sum(other.name == path.name for other in among) == 1 else f"{path.parent.name}/{path.name}"
