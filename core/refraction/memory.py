"""Where each fit last stood, so that it can go on after a small edit or under another anisotropy."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..numerics import Floats
from .profile import Profile

# Empirical values.
SMALL_EDIT = 0.03  # share of the picks; after a larger one the old solution is no better a start than level layers
SMALL_STRETCH = 0.06  # of the anisotropy; with buried shots a larger change may call for other layers


@dataclass(frozen=True, eq=False)
class _Entry:
    """The `profiles` and `anisotropy` are those of the first fit, so that many small edits add up to a large one."""

    profiles: Sequence[Profile]
    anisotropy: float
    state: Any


@dataclass(frozen=True, eq=False)
class Memory:
    """A state for each model of each group of lines. States are never changed, so a `copy` is cheap."""

    _entries: dict[Hashable, _Entry] = field(default_factory=dict)

    def copy(self) -> Memory:
        """Return a memory that a run may change without harm to this one."""
        return Memory(dict(self._entries))

    def keep(self, model: Hashable, profiles: Sequence[Profile], anisotropy: float, state: Any) -> None:
        """Remember a model's state."""
        first = self._entry(model, profiles, anisotropy) or _Entry(profiles, anisotropy, state)
        self._entries[_key(model, profiles)] = _Entry(first.profiles, first.anisotropy, state)

    def recall(self, model: Hashable, profiles: Sequence[Profile], anisotropy: float) -> Any:
        """Return a model's state on much the same picks, or None."""
        entry = self._entry(model, profiles, anisotropy)
        return None if entry is None else entry.state

    def _entry(self, model: Hashable, profiles: Sequence[Profile], anisotropy: float) -> _Entry | None:
        entry = self._entries.get(_key(model, profiles))
        if entry is None or not all(map(_is_small_edit, entry.profiles, profiles)):
            return None
        is_buried = any(profile.has_buried_shots for profile in profiles)
        return None if is_buried and abs(anisotropy - entry.anisotropy) > SMALL_STRETCH else entry


def _key(model: Hashable, profiles: Sequence[Profile]) -> Hashable:
    return model, *(profile.line.name for profile in profiles)


def _is_small_edit(before: Profile, after: Profile) -> bool:
    """Whether two profiles have the same layout, the same shots in use and nearly the same picks."""
    if before is after:
        return True
    if not all(map(np.array_equal, _layout(before), _layout(after))):
        return False
    old, new = _picks(before), _picks(after)
    return np.count_nonzero((old != new).any(axis=0)) <= SMALL_EDIT * np.count_nonzero(before.usable)


def _layout(profile: Profile) -> list[Floats]:
    line = profile.line
    fired = np.unique(line.picks.shot[profile.usable])
    places = [line.chainage, line.shot_chainage, line.shots.depth, profile.ground_height, np.array(profile.breaks)]
    return [*places, fired, np.array([profile.assigned.max()])]


def _picks(profile: Profile) -> Floats:
    """The time, stated error and assigned layer of each shot at each geophone."""
    picks, usable = profile.line.picks, profile.usable
    table = np.zeros((3, len(profile.line.shots.x), len(profile.line.chainage)))
    table[:, picks.shot[usable], picks.geophone[usable]] = profile.time, picks.error[usable], profile.assigned
    return np.nan_to_num(table)
