"""The headings of each kind of table, one kind to a file. `roles.Role` explains how they are written."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from ..cells import to_flag
from ..headings import split_unit
from ..roles import Role
from . import boreholes, coordinates, layers, picks

# The roles that a reader asks for one at a time, by name.
FIELDS = {role.name: role for kind in (layers, coordinates, boreholes) for role in kind.FIELDS}
# The roles that tell a row of headings from a title, but for words that any title may hold.
_TELLING = (
    *(role for name, role in FIELDS.items() if "." not in name),
    *(role for kind in (picks, coordinates, boreholes) for role in kind.VOCABULARY.roles),
    Role("other", "y name nome file"),
)
_COMMON = frozenset({"to", "from", "da", "site", "no", "id", "number", "numero", *"aeghnrs"})


def field_role(name: str) -> Role:
    """Return the role of a name in `FIELDS`. Any other name is its own only heading."""
    return FIELDS.get(name) or Role(name, name.lower())


def says_rejected(value: Any) -> bool:
    """Tell whether a cell is a word such as "rejected", and nothing else."""
    return isinstance(value, str) and FIELDS["pick.rejected"].rank(value) is not None


def to_rejected(value: Any) -> bool:
    """Read a cell under a heading such as "Rejected": a yes, a cross or such a word. Raises like `to_flag`."""
    return str(value).strip().lower() in ("x", "*") or says_rejected(value) or to_flag(value, False)


def find_heading(headings: Sequence[str], role: str) -> int | None:
    """Return the place of the best heading for a role of `FIELDS`, without a look at the values."""
    return next(iter(field_role(role).best(headings)), None)


def count_known(cells: Sequence[str]) -> int:
    """Count the different cells that read as the heading of a column that the plugin knows."""
    return len({split_unit(cell)[0] for cell in cells if _is_known(cell)})


@lru_cache(maxsize=4096)
def _is_known(cell: str) -> bool:
    if not any(map(str.isalpha, cell)) or split_unit(cell)[0] in _COMMON:
        return False
    return any(role.rank(cell) is not None for role in _TELLING)
