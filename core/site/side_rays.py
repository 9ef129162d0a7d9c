"""Rays from the side: a line hears the nearest rock, which lies up the dip and not straight beneath it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..error_budget import Term
from ..findings import Finding, name_some
from ..mapping import Stations
from ..numerics import Floats, Integers, fill_gaps, rms
from ..progress import Progress
from ..refraction.adjust import scaled, widened
from ..section import Section
from ..translation import tr

# Empirical values, unless a comment gives their origin.
LENGTH, LEAST_LENGTH = 1.2, 4.0  # over which rock keeps its dip: depths, and at least geophone spacings
MOST_NEIGHBOURS = 160
ASIDE = np.linspace(-0.6, 0.6, 13)  # where the nearest rock is sought, in depths
ROUGH, NUDGE = 0.05, 0.01  # shares of the relief, and of that length
LEAST_DIP, STEEPEST = 0.05, 1.0  # slopes
CORRECTION_ERROR = 0.4  # share of the correction; rock is no plane
NOTABLE = 0.05  # share of the depth


def to_vertical(sections: Sequence[Section], progress: Progress) -> tuple[tuple[Section, ...], list[Finding]]:
    """Return the sections corrected for the dip across each line, and widened so far as that is unknown.

    A plane with the slope p along a line and q across it, at a vertical depth z, shows in the line's section at
    z sqrt((1 + p^2) / (1 + p^2 + q^2)). In a trough the nearest rock is nearer still, so it is sought on the surface
    that the site's own lines give.
    """
    stations = Stations.from_sections(sections)
    known = np.flatnonzero(np.isfinite(stations.depth + stations.ground))
    if not len(known):
        return tuple(sections), []
    tree = cKDTree(np.column_stack([stations.x, stations.y])[known])
    corrected, largest = [], {}
    for section in progress.each(sections):
        line, depth = section.line, section.bedrock.depth
        if not np.isfinite(depth + line.geophones.z).any():
            corrected.append(section)
            continue
        places = np.column_stack([line.geophones.x, line.geophones.y])
        near = known[np.unique(np.concatenate(tree.query_ball_point(places[::4], line.chainage[-1] / 2)).astype(int))]
        factor, across_sd = _Surface(section, stations, near[:: len(near) // MOST_NEIGHBOURS + 1]).correction()
        # The mean square change of q^2 / 2 under a Gaussian error of q.
        unknown = np.sqrt((factor**2 - 1) * across_sd**2 + 0.75 * across_sd**4) / factor**2
        share = np.hypot(unknown, CORRECTION_ERROR * (1 - 1 / factor))
        corrected.append(widened(scaled(section, factor), Term.SIDE_RAYS, share))
        largest[line.name] = float(factor[np.isfinite(depth)].max()) - 1
    notable = [f"{name} ({share:.0%})" for name, share in largest.items() if share > NOTABLE]
    message = tr(
        "Rock dips across lines {lines}, which therefore hear it from the side. Their depths were made greater, by up "
        "to the shares given, to be vertical."
    )
    return tuple(corrected), [Finding("side_rays", message.format(lines=name_some(notable)), warning=False)] * bool(
        notable
    )


class _Surface:
    """The level of rock around one line, kriged from the `near` stations. Places are complex numbers, x + iy in m.

    It is a plane, plus a field with the covariance s^2 L^2 exp(-r^2 / (2 L^2)), whose slopes have the standard
    deviation s, plus an error for each line. s is what the lines show along themselves.
    """

    def __init__(self, section: Section, stations: Stations, near: Integers) -> None:
        line = section.line
        self._depth = fill_gaps(line.chainage, section.bedrock.depth)
        self._length = length = max(LENGTH * float(self._depth.mean()), LEAST_LENGTH * line.spacing)
        centre = complex(line.geophones.x.mean(), line.geophones.y.mean())
        self._here = line.geophones.x + 1j * line.geophones.y - centre
        self._points = points = (stations.x + 1j * stations.y)[near] - centre
        level, ground, sd = (stations.ground - stations.depth)[near], stations.ground[near], stations.local_sd[near]
        apart, same_line = np.abs(points - points[:, None]), stations.line[near] == stations.line[near, None]
        pairs = same_line & (apart > 0.25 * length) & (apart < length)
        self._slope = max(rms((level - level[:, None])[pairs] / apart[pairs]) if pairs.any() else 0.0, LEAST_DIP)
        # Lines whose ground differs where they meet are not on one datum.
        meeting = ~same_line & (apart < line.spacing)
        datum = rms((ground - ground[:, None])[meeting]) if meeting.any() else 0.0
        errors = same_line * (np.mean(sd**2) + datum**2) + np.diag(sd**2 / 4 + (ROUGH * self._slope * length) ** 2)
        self._precision = np.linalg.inv(self._covariance(points) + errors + np.ptp(level) ** 2)
        self._weights = self._precision @ (level - level.mean())

    def correction(self) -> tuple[Floats, Floats]:
        """Return each geophone's vertical depth over its distance from the nearest rock across the line, and the
        standard deviation of the slope that way.
        """
        heading = np.gradient(self._here) / np.abs(np.gradient(self._here))
        step = NUDGE * self._length
        ahead, beside = (
            self._covariance(self._here + way) - self._covariance(self._here - way)
            for way in step * heading * [[1], [1j]]
        )
        tilt = np.hypot(1, ahead @ self._weights / (2 * step))
        level = self._covariance(self._here + 1j * heading * self._depth * ASIDE[:, None]) @ self._weights
        rise = (level - self._covariance(self._here) @ self._weights) / np.maximum(self._depth * tilt, 1e-9)
        nearest = np.hypot(ASIDE[:, None], 1 - np.minimum(rise, STEEPEST * np.abs(ASIDE[:, None]))).min(axis=0)
        explained = np.einsum("ij,ij->i", beside @ self._precision, beside) / (2 * step) ** 2
        # The plane and the field were each given all that the lines show, which is twice too much for their sum.
        variance = np.clip(2 * self._slope**2 - explained, 0, min(self._slope, STEEPEST) ** 2)
        return 1 / nearest, np.sqrt(variance) / tilt

    def _covariance(self, places: Floats) -> Floats:
        """Between the level at some places and, along a new last axis, at the stations."""
        field = self._length**2 * np.exp(-((np.abs(places[..., None] - self._points) / self._length) ** 2) / 2)
        return self._slope**2 * (field + (places[..., None] * self._points.conj()).real)
