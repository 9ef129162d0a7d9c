"""Finds positions that lie astray, before a grid or a row of samples is stretched to reach them."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .errors import BedrockError
from .findings import name_some
from .numerics import Floats
from .translation import tr

# Both empirical, and drawn wide.
WIDEST_GAP = 50_000.0  # m between the parts of a site, or of a drawn feature
LARGEST_SITE = 300_000.0  # m across


def central(points: Floats) -> int:
    """Return which of the points (n by 2) is nearest their middle, wherever a few strays may lie."""
    return int(np.hypot(*(points - np.median(points, axis=0)).T).argmin())


def refuse_strays(points: Floats, name_of: Callable[[int], str], widest_gap: float = WIDEST_GAP) -> None:
    """Refuse points (n by 2, in m) that an empty ring of `widest_gap` m parts from those in the middle."""
    distance = np.hypot(*(points - points[central(points)]).T)
    order = np.argsort(distance, kind="stable")
    gaps = np.diff(distance[order])
    if (gaps > widest_gap).any():
        first = int((gaps > widest_gap).argmax())
        raise astray(name_some(dict.fromkeys(map(name_of, np.sort(order[first + 1 :]).tolist())), 3), gaps[first])


def astray(names: str, distance: float) -> BedrockError:
    """Return the error for positions that lie `distance` m from the others."""
    text = tr(
        "The position of {names} is {distance:.0f} km from the others. Correct it and check the layer's CRS, or "
        "treat it in a run of its own."
    )
    return BedrockError(text.format(names=names, distance=distance / 1000))


def check_site(points: Floats, name_of: Callable[[int], str]) -> None:
    """Refuse points (n by 2, in m) that are not one site."""
    refuse_strays(points, name_of)
    one = int(np.hypot(*(points - points[central(points)]).T).argmax())
    across = np.hypot(*(points - points[one]).T)
    if across.max() > LARGEST_SITE:
        text = tr(
            "It is {distance:.0f} km from {one} to {other}, and the limit is {limit:.0f} km. "
            "Check the layer's CRS, or work on one part at a time."
        )
        ends = {"one": name_of(one), "other": name_of(int(across.argmax()))}
        raise BedrockError(text.format(distance=across.max() / 1000, limit=LARGEST_SITE / 1000, **ends))


def check_outline(points: Floats, feature: str) -> None:
    """Like `check_site`, for the vertices of one feature. A vertex is told by its number from 1."""
    # The vertex that closes a ring must not vote twice on where the middle is.
    distinct = np.sort(np.unique(points @ [1, 1j], return_index=True)[1])
    check_site(points[distinct], lambda at: name_vertex(distinct[at], feature))


def name_vertex(index: int, feature: str) -> str:
    """Name a vertex for a message."""
    return tr("vertex {number} of {feature}").format(number=index + 1, feature=feature)
