"""Reads what a table's ticks and words say of how each hole ended."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...findings import Finding, name_some
from ...strata import ROCK, SOIL
from ...translation import tr
from ..tables.cells import FLAG_WORDS, is_empty
from ..tables.headings import read_heading
from .hole import SAME_DEPTH, Hole
from .lithology import material_of, plain_text
from .table_cells import Cells
from .values import CROSSES, TICKS, to_reached

MOST_REMARKS = 2000  # different texts in a column that are worth classing
REFUSED, NOT_REFUSED = "refused", "not refused"
_REFUSAL_WORDS = frozenset({"refusal", "refused", "rifiuto"})
_OUTCOME_WORDS = _REFUSAL_WORDS | {"outcome", "result", "termination", "reason", "esito", "risultato", "arresto"}
_REFUSAL = r"(?:refus(?:al|ed?)|rifiuto)"
_NO_REFUSAL = re.compile(
    rf"\b(?:no|not|without|nessun|senza|non|assenza di|mancato)(?: (?:a|al|il|reach|raggiunto|andat[oa] a))? {_REFUSAL}"
    rf"|{_REFUSAL}:? (?:was )?(?:no|not|non|assente)\b"
)
_PLAIN_REFUSAL = re.compile(
    rf"(?:a |at )?{_REFUSAL}(?: (?:strumentale|reached|raggiunto))?(?: (?:at|a) [\d.,]+ ?m?)?\.?"
)
_STOPPED = re.compile(rf"\b(?:{_REFUSAL}|terminat|stopped|ended|abandoned|obstruct|arrest|interrott|fermat)")


def read_reached(cells: Cells) -> tuple[list[bool | None], set[int]]:
    """Return whether each row reached rock, and the rows whose mark may mean either.

    A cross is yes among blanks or beside "no", and no beside a tick. Beside "yes" alone it is open.
    """
    marks = [text.lower() for text in cells.texts("reached")]
    said = cells.read("reached", lambda cell: None if cell.lower() in CROSSES else to_reached(cell), tr("1 or 0"))
    if not (TICKS | CROSSES).intersection(marks):
        return said, set()
    has_ticks, has_crosses = bool(TICKS.intersection(marks)), bool(CROSSES.intersection(marks))
    cross = False if has_ticks else True if False in said or True not in said else None
    blank = False if len(set(marks) - {""}) == 1 or not (has_crosses or False in said) else None
    reached = [cross if mark in CROSSES else one if mark else blank for mark, one in zip(marks, said)]
    return reached, {at for at, one in enumerate(reached) if one is None}


def apply_outcomes(cells: Cells, rows: Sequence[Hole]) -> None:
    """Make a lower bound of a probe that met no refusal, and doubt a hole whose words do not bear out its rock.

    Such words are those that stop it on something else, soil where other holes have rock, and anything but rock or
    refusal in a column of outcomes.
    """
    columns = cells.columns
    is_plain = columns.has("depth") and not columns.has("depth_to_rock", "rock_level")
    for place in columns.places(""):
        texts, heading = cells.sheet.cells(place), set(read_heading(cells.sheet.headings[place]).words)
        is_flag = bool(heading & _REFUSAL_WORDS)
        if cells.sheet.is_numeric(place) and not (is_flag and set(texts) <= {"0", "1", ""}):
            continue
        is_outcome = bool(heading & _OUTCOME_WORDS) and not all(map(is_empty, texts))
        if len(set(texts)) > MOST_REMARKS and not is_outcome:
            continue
        kinds = {text: _outcome(text, is_flag) for text in set(texts)}
        is_of_rock = is_plain and not {ROCK, REFUSED}.isdisjoint(kinds.values())
        unsure, refused = [], []
        for hole, row, text in zip(rows, cells.sheet.rows, texts):
            kind, is_drilled_on = kinds[text], hole.final_depth > hole.depth + SAME_DEPTH
            if hole.reached is not None or kind == ROCK:
                continue
            ends_there = not is_drilled_on if is_plain else abs(hole.final_depth - hole.depth) <= SAME_DEPTH
            if ends_there and is_plain and kind == NOT_REFUSED:
                hole.reached = False
            elif kind == REFUSED:
                refused += [hole.name or row.number] if ends_there else []
            elif (is_of_rock and kind == SOIL) or (ends_there and (is_outcome or _STOPPED.search(text.lower()))):
                hole.doubtful = True
                unsure.append(hole.name or row.number)
        where = {"file": columns.source, "column": columns.name(place)}
        if unsure:
            message = tr(
                "In {file}, the column {column} does not say that {names} met rock. "
                "These were marked doubtful: add a column reached, with 0 for a hole that found no rock."
            )
            cells.findings.append(Finding("may_be_dry", message.format(names=name_some(unsure), **where)))
        if refused:
            message = tr(
                "In {file}, the refusal of {names} was taken as rock. A boulder or dense gravel stops a probe too."
            )
            cells.findings.append(Finding("refusal_as_rock", message.format(names=name_some(refused), **where)))


def _outcome(cell: str, is_flag: bool) -> str | None:
    """REFUSED, NOT_REFUSED or a material. `is_flag` if a yes means refusal."""
    text = plain_text(cell).lower()
    flags = FLAG_WORDS | {"0": False} | dict.fromkeys(("1", *TICKS, *CROSSES), True)
    if is_flag and text in flags:
        return REFUSED if flags[text] else NOT_REFUSED
    if _NO_REFUSAL.search(text):
        return NOT_REFUSED
    return REFUSED if _PLAIN_REFUSAL.fullmatch(text) else SOIL if text == "dry" else material_of(cell)
