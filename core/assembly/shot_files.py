"""Joins pick files that each hold one shot into their line."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import BedrockError
from ..findings import name_some
from ..formats.picks.pick_file import PickFile, first_at_each_place
from ..formats.tables.line_names import name_parts
from ..survey import Picks
from ..translation import tr

_NUMBER = r"(?:(?<![^\W_])[-+])?[0-9]+(?:[.,][0-9]+)?(?: ?(?:m|ft)(?![a-z]))?"
_SHOT = r"shot(?:point)?|sp|source|src|record|rec|scoppio|sparo|tiro|battuta|energizzazione|s|t"
_LINE = r"line|linea|l|profile|profilo|stendimento|stesa|spread|base|traversa"
_WHERE = (
    r"forward|fwd|reverse|rev|back|cent(?:re|er|ro|rale)|mid(?:dle)?|left|right|start|end|off|near|far|andata|ritorno"
    r"|diretto|inverso|esterno|estremo|intermedio|sinistr[oa]|destr[oa]|sx|dx"
)
SAME_HEIGHT = 0.1  # m; empirical


def line_of_shot_file(path: Path) -> str:
    """Return what is left of a file's name without the part that tells its shot: "L2" for L2_shot3, L2_rev or L2-3."""
    stem = path.stem
    for pattern in (
        rf"(?<![a-z])(?:{_SHOT})[ ._]*(?:{_NUMBER}|-[0-9]+|(?<![a-z])[a-z](?![a-z]))",
        rf"(?<![a-z])(?:(?:{_WHERE}|shot|scoppio|tiro)[ ._-]*)+(?:{_NUMBER})?(?![a-z])",
        r"(?<=[0-9 ._-])[a-h]$|^[a-z]$",
        _NUMBER,
    ):
        for found in list(re.finditer(pattern, stem, re.IGNORECASE))[-1:]:
            before = stem[: found.start()]
            if pattern != _NUMBER or not re.search(rf"(?<![a-z])(?:{_LINE})[ ._-]*$", before, re.IGNORECASE):
                return re.sub(r"[ ._-]{2,}", "_", before + stem[found.end() :]).strip(" ._-")
    return stem


def shot_groups(files: Sequence[PickFile]) -> list[list[int]]:
    """Return the places of the files that make each line. Those of one shot join if their folder and name agree."""
    groups: dict[object, list[int]] = {}
    for place, file in enumerate(files):
        name = file.name or line_of_shot_file(file.path)
        key = (file.path.absolute().parent, name_parts(name), file.mapped) if is_one_shot(file) else place
        groups.setdefault(key, []).append(place)
    joined = []
    for places in groups.values():
        joined += [places] if _is_one_line([files[place] for place in places]) else [[place] for place in places]
    return sorted(joined)


def is_one_shot(file: PickFile) -> bool:
    """Tell whether all picks of a file come from one shot."""
    return len(np.unique(file.picks.shot)) == 1


def _is_one_line(files: list[PickFile]) -> bool:
    """Tell whether shots at different places share a spread. Refuse if they may as well be several lines."""
    shots = np.array([file.position[file.picks.shot[0]] for file in files])
    first = first_at_each_place(shots)
    if len(set(first.tolist())) == 1:
        return False
    position = np.concatenate([file.position[np.unique(file.picks.geophone)] for file in files])
    z = np.concatenate([file.z[np.unique(file.picks.geophone)] for file in files])
    station = first_at_each_place(position)
    if files[0].mapped and len(set(station.tolist())) == len(station):
        return False
    cause = ""
    if repeated := np.flatnonzero(first != np.arange(len(files))).tolist():
        cause = tr("{one} and {other} are shot at the same place")
        cause = cause.format(one=files[first[repeated[0]]].path.name, other=files[repeated[0]].path.name)
    elif (np.abs(z - z[station]) > SAME_HEIGHT).any():
        cause = tr("they give different heights for one geophone")
    if cause:
        text = tr(
            "{files} hold one shot each, and may be one line or several: {cause}. Set Joining of files, or name them "
            "by line and shot, such as L1_shot2."
        )
        raise BedrockError(text.format(files=name_some(file.path.name for file in files), cause=cause))
    return True


def join_files(files: Sequence[PickFile]) -> PickFile:
    """Return the files as one line, whose geophones at one place are one. It is named by what their names share."""
    if len(files) == 1:
        return files[0]
    if len({file.mapped for file in files}) > 1:
        text = tr("{files} have no map coordinates, but the other files do. Import them separately.")
        raise BedrockError(text.format(files=name_some(file.path.name for file in files if not file.mapped)))
    starts = np.cumsum([0, *(len(file.x) for file in files)])
    columns = {
        name: np.concatenate([getattr(file.picks, name) for file in files])
        for name in ("time", "error", "layer", "used")
    }
    shot, geophone = (
        np.concatenate([getattr(file.picks, end) + start for file, start in zip(files, starts)])
        for end in ("shot", "geophone")
    )
    x, y, z = (np.concatenate([getattr(file, axis) for file in files]) for axis in "xyz")
    depth = np.concatenate([np.zeros(len(file.x)) if file.depth is None else file.depth for file in files])
    numbers = np.concatenate([np.full(len(file.x), np.nan) if file.numbers is None else file.numbers for file in files])
    receivers, sources = np.unique(geophone), np.unique(shot)
    stations = receivers[first_at_each_place(x[receivers] + 1j * y[receivers])]
    geophone = stations[np.searchsorted(receivers, geophone)]
    # The geophones come first, so that one which also served as a shot is two sensors.
    stations = np.unique(stations)
    kept = np.concatenate([stations, sources])
    picks = Picks(len(stations) + np.searchsorted(sources, shot), np.searchsorted(stations, geophone), **columns)
    first = files[0]
    names = {name_parts(file.name or line_of_shot_file(file.path)) for file in files}
    name = (first.name or line_of_shot_file(first.path)) if len(names) == 1 else first.line_name
    if name_parts(name) in ((), ("picks",), ("pick",)):
        name = first.path.absolute().parent.name or first.line_name
    path = first.path.with_name(name_some((file.path.name for file in files), 3))
    findings = tuple(finding for file in files for finding in file.findings)
    joined = PickFile(path, x[kept], y[kept], z[kept], first.mapped, picks, findings, depth[kept], name, first.unit)
    text = tr("{file} were joined into the line {line}, with {shots} shots and {geophones} geophones.")
    counts = {"line": name, "shots": len(sources), "geophones": len(stations)}
    return replace(joined, numbers=numbers[kept]).reporting("files_joined", text, False, **counts)
