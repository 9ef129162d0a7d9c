"""What a map knows of its own errors, as a short text that travels in the metadata of its rasters."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.ndimage import distance_transform_edt, map_coordinates

from ..findings import Finding
from ..mapping.covariance import LINE_SHARE, NEIGHBOUR_SHARE
from ..numerics import Floats
from ..translation import tr

if TYPE_CHECKING:
    from ..mapping import Surface

# It rises only when an older reader would misread the record. Further keys are ignored.
VERSION = 1
# A GeoTIFF of an older GDAL holds 32,000 characters of metadata, and these keep the record well below that.
MOST_CELLS_ACROSS, MOST_LEVELS, MOST_OF_A_KIND, MOST_CAVEAT_CHARACTERS = 64, 100, 3, 9000
SAMPLES_ACROSS_CELL = 3
UNSHARED = 0.75  # empirical: from the correlation of true errors on realistic sites, less each site's common factor
ISOTROPY_ASSUMED = "anisotropy_assumed"
# Warnings that leave the mapped depths as good as their standard deviations say. Any other is a caveat.
HARMLESS = ("interface_unseen", "shot_without_picks", "stations_without_depth", "trigger_delay", "unmapped_gap")


class NewerRecord(ValueError):
    """The record is of a later version."""


@dataclass(frozen=True, eq=False)
class MapRecord:
    """The `shared` share of the variance, top row first, on cells that fill `box`: left, bottom, right and top.

    The rest of the error stays alike over `length` m. Rock may be `shallower` by that share of its depth, beyond what
    the standard deviations allow. `levels` are rows of x, y, ground level in m and line number at some stations.
    Positions are in the `crs` (a code or WKT; empty for none) that the map was made in, so that they still hold when
    its rasters are clipped or warped.
    """

    crs: str
    box: tuple[float, ...]
    shared: Floats
    length: float
    shallower: float
    caveats: tuple[Finding, ...]
    levels: Floats

    @classmethod
    def of(cls, surface: Surface, findings: Sequence[Finding], crs: str) -> MapRecord:
        """Return the record of a surface, given all that was noticed on the way to it."""
        # Imported here, so that reading a record does not load the inversions.
        from ..site.anisotropy import STRONG_ANISOTROPY

        grid, stations = surface.grid, surface.model.stations
        side = -(-max(grid.rows, grid.columns) // MOST_CELLS_ACROSS)
        shape, step = (-(-grid.rows // side), -(-grid.columns // side)), max(side // SAMPLES_ACROSS_CELL, 1)
        rows, columns = np.nonzero(np.isfinite(surface.sd[::step, ::step]))
        rows, columns = (step * rows, step * columns) if len(rows) else np.nonzero(np.isfinite(surface.sd))
        x, y = grid.centres_of(rows, columns)
        variance = surface.sd[rows, columns].astype(float) ** 2
        shared = np.minimum(surface.model.shared_sd_at(x, y) ** 2, variance)

        cell = rows // side * shape[1] + columns // side
        part, whole = (np.bincount(cell, one, shape[0] * shape[1]).reshape(shape) for one in (shared, variance))
        share = part / np.maximum(whole, 1e-12)
        if whole.any():
            share = share[tuple(distance_transform_edt(whole == 0, return_distances=False, return_indices=True))]
        right, bottom = grid.left + shape[1] * side * grid.cell_width, grid.top - shape[0] * side * grid.cell_height

        known = np.flatnonzero(np.isfinite(stations.ground))
        some = known[np.linspace(0, len(known) - 1, min(len(known), MOST_LEVELS)).astype(int)]
        east, north = grid.projection.from_local(stations.x[some], stations.y[some])
        line = np.unique(stations.line[some], return_inverse=True)[1]
        is_assumed = not stations.calibrated and any(one.code == ISOTROPY_ASSUMED for one in findings)
        return cls(
            crs,
            (grid.left, bottom, right, grid.top),
            share,
            _correlation_length(surface, np.column_stack([x, y]), variance - shared),
            1 - 1 / STRONG_ANISOTROPY if is_assumed else 0.0,
            _caveats(findings, is_assumed),
            np.column_stack([east, north, stations.ground[some], line]),
        )

    def shared_at(self, x: Floats, y: Floats) -> Floats:
        """Return the shared share of the variance at points in the record's CRS; beyond the box, that at its edge."""
        (left, bottom, right, top), (rows, columns) = self.box, self.shared.shape
        place = [(top - y) / (top - bottom) * rows - 0.5, (x - left) / (right - left) * columns - 0.5]
        return map_coordinates(self.shared, place, order=1, mode="nearest")

    def as_text(self) -> str:
        """Return the record as JSON in ASCII. The shares are whole percentages, a byte each, in zlib and base64."""
        percentages = np.rint(100 * self.shared).astype(np.uint8).tobytes()
        levels = [[float(f"{x:.11g}"), float(f"{y:.11g}"), round(z, 2), int(n)] for x, y, z, n in self.levels.tolist()]
        content = {
            "version": VERSION,
            "correlation_length": round(self.length, 1),
            "shallower": round(self.shallower, 4),
            "caveats": [[one.code, one.message] for one in self.caveats],
            "crs": self.crs,
            "box": [float(edge) for edge in self.box],
            "shape": self.shared.shape,
            "shared": base64.b64encode(zlib.compress(percentages)).decode("ascii"),
            "levels": levels,
        }
        return json.dumps(content, separators=(",", ":"))

    @classmethod
    def from_text(cls, text: str) -> MapRecord:
        """Return what `as_text` wrote. Anything else is a `ValueError`."""
        try:
            return cls._from_content(json.loads(text))
        except (TypeError, LookupError, OverflowError, RecursionError, zlib.error) as error:
            raise ValueError(error) from None

    @classmethod
    def _from_content(cls, content: Any) -> MapRecord:
        if content["version"] > VERSION:
            raise NewerRecord
        rows, columns = map(int, content["shape"])
        packed = base64.b64decode(content["shared"], validate=True)
        percentages = zlib.decompressobj().decompress(packed, MOST_CELLS_ACROSS**2)
        shared = np.frombuffer(percentages, np.uint8).reshape(rows, columns) / 100
        left, bottom, right, top = box = tuple(map(float, content["box"]))
        length, shallower = float(content["correlation_length"]), float(content["shallower"])
        levels = np.array(content["levels"], float).reshape(-1, 4)
        caveats = tuple(Finding(str(code), str(message)) for code, message in content["caveats"])
        is_placed = np.isfinite(box).all() and left < right and bottom < top and np.isfinite(levels).all()
        is_numbered = np.all((levels[:, 3] >= 0) & (levels[:, 3] < MOST_LEVELS))
        if not (is_placed and is_numbered and shared.max() <= 1 and 1 <= length <= 1e5 and 0 <= shallower < 1):
            raise ValueError
        return cls(str(content["crs"]), box, shared, length, shallower, caveats, levels)


def _correlation_length(surface: Surface, points: Floats, variance: Floats) -> float:
    """The L in m of exp(-(d/L)²) for the local errors, whose `variance` in m² is given at points all over the map.

    What counts in a volume is the area under the correlation, here sqrt(pi) L / 2. A station's error is partly that of
    its line, on which two points lie a third of its length apart on average, and partly that of its neighbours: a
    Matern 3/2, whose area is 2 / sqrt(3) of its length. The error of interpolation is one swell across a gap, which is
    four times as wide as the mean distance to a station, unless the rock itself changes sooner. The two kinds of error
    are weighted by their variances. What all lines have in common belongs to the shared error, so the rest cancels
    over the site, and is alike over less.
    """
    observations, covariance = surface.model.kriging.observations, surface.model.kriging.covariance
    area = LINE_SHARE * observations.line_length / 3 + NEIGHBOUR_SHARE * 2 / np.sqrt(3) * covariance.error_length
    along = 2 / np.sqrt(np.pi) * area if observations.line_length else observations.spacing / 2
    distance, nearest = observations.tree.query(points)
    own = np.minimum(observations.sd[nearest] ** 2, variance)
    between = variance - own + 1e-12
    across = min(2 * np.average(distance, weights=between), covariance.length)
    length = np.average([along, across], weights=[own.sum(), between.sum()])
    return float(np.clip(length * (UNSHARED if np.any(surface.model.stations.shared_sd > 0) else 1), 1, 1e5))


def _caveats(findings: Sequence[Finding], is_assumed: bool) -> tuple[Finding, ...]:
    """The warnings that bear on depths. Every kind gets its first before any gets a second; the rest are counted."""
    kinds: dict[str, list[str]] = {}
    for one in dict.fromkeys(findings):
        if is_assumed if one.code == ISOTROPY_ASSUMED else one.warning and one.code not in HARMLESS:
            kinds.setdefault(one.code, []).append(one.message)
    kept: dict[str, list[Finding]] = {code: [] for code in kinds}
    room = MOST_CAVEAT_CHARACTERS
    for rank in range(MOST_OF_A_KIND):
        for code, messages in kinds.items():
            if rank < len(messages) and (size := len(json.dumps([code, messages[rank]]))) <= room:
                kept[code].append(Finding(code, messages[rank]))
                room -= size
    caveats = [one for group in kept.values() for one in group]
    if left_out := sum(map(len, kinds.values())) - len(caveats):
        text = tr("Further warnings ({count}) are in the log and the report of the run that made the map.")
        caveats.append(Finding("more_caveats", text.format(count=left_out)))
    return tuple(caveats)
