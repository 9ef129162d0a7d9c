"""Which lines lie close enough together to share their layers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..findings import name_some
from ..numerics import Floats, Integers
from ..progress import Progress
from ..survey import Line
from ..translation import tr
from .profile import Profile

# Empirical values.
REACH = 1.5  # lengths of the longer of two lines; across a wider gap they are on separate sites
MOST_LINES = 12
POINTS_A_LINE = 5


def tracks_of(lines: Iterable[Line]) -> list[Floats]:
    """Return each line's geophones, n by 2, in m."""
    return [np.column_stack([line.geophones.x, line.geophones.y]) for line in lines]


def span(track: Floats) -> float:
    """Return a line's length from end to end in m, whatever the order of its points."""
    return float(np.hypot(*np.ptp(track, axis=0)))


def separate_sites(lines: Sequence[Floats]) -> list[Integers]:
    """Return the indices of each group of lines that are linked by gaps of no more than `REACH`."""
    points = np.vstack([line[np.linspace(0, len(line) - 1, POINTS_A_LINE).round().astype(int)] for line in lines])
    owner = np.repeat(np.arange(len(lines)), POINTS_A_LINE)
    near = cKDTree(points).query_ball_point(points, np.array([REACH * span(line) for line in lines])[owner])
    ends = np.repeat(owner, [len(one) for one in near]), owner[np.concatenate(near)]
    links = sparse.coo_matrix((np.ones(len(ends[0])), ends), (len(lines),) * 2)
    count, site = connected_components(links, directed=False)
    return [np.flatnonzero(site == number) for number in range(count)]


def neighbourhoods(lines: Sequence[Floats]) -> list[Integers]:
    """Return the separate sites, a large one halved across its length until no part has over `MOST_LINES`."""
    centres = np.array([line.mean(axis=0) for line in lines])
    return [part for site in separate_sites(lines) for part in _halved(site, centres)]


def each_neighbourhood(profiles: Sequence[Profile], progress: Progress) -> Iterator[tuple[list[Profile], Progress]]:
    """Yield the profiles of each neighbourhood with its share of the progress, and say which lines they are."""
    done = 0
    for members in neighbourhoods(tracks_of(one.line for one in profiles)):
        group = [profiles[index] for index in members]
        progress.announce(tr("Fitting models to lines {lines}").format(lines=line_names(group)))
        yield group, progress.part(done / len(profiles), (done + len(group)) / len(profiles))
        done += len(group)


def line_names(group: Sequence[Profile]) -> str:
    """Name some lines for a message."""
    return name_some(profile.line.name for profile in group)


def _halved(members: Integers, centres: Floats) -> Iterator[Integers]:
    if len(members) <= MOST_LINES:
        yield np.sort(members)
        return
    places = centres[members]
    order = np.argsort(places[:, np.ptp(places, axis=0).argmax()], kind="stable")
    for half in np.array_split(members[order], 2):
        yield from _halved(half, centres)
