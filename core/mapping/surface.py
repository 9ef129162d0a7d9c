"""A depth model on a grid: depth, elevation and uncertainty."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..errors import BedrockError
from ..findings import Finding
from ..numerics import Booleans, Floats, round_up
from ..progress import SILENT, Progress
from ..translation import tr
from .coverage import Coverage
from .edge_doubt import REACH
from .grid import Grid, LocalMetres, Projection, default_cell_size
from .kriging import Kriging
from .model import DepthModel, fit_ground
from .scattered import are_scattered

# Empirical values, unless a comment gives their origin.
CELLS_PER_STEP = 100_000
MOST_CONTOUR_LEVELS_BY_DEFAULT = 15
SMALLEST_CONTOUR_INTERVAL = 0.1  # m
NOTABLE_GAP = 0.02  # of the area that the stations enclose

GroundLevel = Callable[[Floats, Floats], Floats]
Predictor = Callable[[Floats, Floats, Progress], Sequence[Floats]]


@dataclass(frozen=True, eq=False)
class Surface:
    """Bedrock's `depth`, its standard deviation `sd` and its `elevation` in m for each cell, NaN where unmapped.

    `findings` include the model's.
    """

    model: DepthModel
    grid: Grid
    depth: Floats
    sd: Floats
    elevation: Floats
    findings: tuple[Finding, ...]

    @property
    def depth_range(self) -> tuple[float, float]:
        """The least and the greatest mapped depth, in m."""
        return float(np.nanmin(self.depth)), float(np.nanmax(self.depth))

    @property
    def contour_interval(self) -> float:
        """A round interval in m that gives a readable number of depth contours."""
        low, high = self.depth_range
        return round_up(max((high - low) / MOST_CONTOUR_LEVELS_BY_DEFAULT, SMALLEST_CONTOUR_INTERVAL))


def map_surface(
    model: DepthModel,
    *,
    ground: GroundLevel | None = None,
    cell_size: float | None = None,
    max_distance: float | None = None,
    projection: Projection | None = None,
    progress: Progress = SILENT,
) -> Surface:
    """Evaluate a model on a grid of `cell_size` ground metres, laid out in `projection`.

    `ground` gives the ground level in m at points in local m, or NaN; the stations' levels stand in for it.
    `max_distance` is how far from a depth the map goes, in m.
    """
    coverage = model.coverage(max_distance)
    observations = model.kriging.observations
    cell_size = cell_size or default_cell_size(
        coverage.low, coverage.high, observations.spacing, are_scattered(observations)
    )
    grid = Grid.covering(coverage.low, coverage.high, cell_size, projection or LocalMetres())
    lattice = Lattice(grid, model.kriging, coverage, progress.part(0, 0.1))

    mapped = lattice.fill(lattice.room, progress) >= 0
    if not mapped.any():
        text = tr("No cell of {size:g} m has its centre within {distance:.3g} m of a depth. Choose smaller cells.")
        raise BedrockError(text.format(size=cell_size, distance=coverage.margin))
    share = 0.7 if ground is None else 0.9
    depth, sd = lattice.depths(model, mapped, progress.part(0.1, share))
    level, ground_findings = _ground_level(model, ground, lattice, mapped, progress.part(share, 1))
    drilled = () if model.correction is None else model.correction.findings
    findings = [*model.findings, *drilled, *_gap_findings(lattice, coverage), *ground_findings]
    return Surface(model, grid, depth, sd, level - depth, tuple(findings))


class Lattice:
    """Every so many cell centres. Cells much finer than the data are interpolated between these nodes."""

    def __init__(self, grid: Grid, kriging: Kriging, coverage: Coverage, progress: Progress) -> None:
        step = max(1, int(1.01 * min(_finest_detail(kriging), coverage.margin / 4) / grid.cell_size))
        self.grid, self._step = grid, step
        rows, columns = (step * np.arange((count - 1) // step + 2) for count in (grid.rows, grid.columns))
        self.x, self.y, self.room, self.enclosed = np.empty((4, len(rows), len(columns)))
        for band in progress.each(list(_bands(len(rows), len(columns)))):
            self.x[band], self.y[band] = grid.centres(rows[band], columns)
            self.room[band], self.enclosed[band] = coverage.room(self.x[band], self.y[band])

    def between(self, nodes: Floats, band: slice) -> Floats:
        """Interpolate node values to a band of the grid's rows."""
        row, down = np.divmod(np.arange(self.grid.rows)[band], self._step)
        column, across = np.divmod(np.arange(self.grid.columns), self._step)
        rows = nodes[row] + (nodes[row + 1] - nodes[row]) * (down / self._step)[:, None]
        return rows[:, column] + (rows[:, column + 1] - rows[:, column]) * (across / self._step)

    def fill(self, nodes: Floats, progress: Progress) -> Floats:
        """Interpolate node values to the whole grid."""
        cells = np.empty((self.grid.rows, self.grid.columns), np.float32)
        for band in _bands(*cells.shape):
            progress.check()
            cells[band] = self.between(nodes, band)
        return cells

    def evaluate(self, predict: Predictor, wanted: Booleans, progress: Progress) -> list[Floats]:
        """Return each quantity that is predicted in the wanted cells, and NaN in the others."""
        needed = np.zeros(self.x.shape, bool)
        starts = [np.arange(0, count, self._step) for count in wanted.shape]
        squares = np.logical_or.reduceat(np.logical_or.reduceat(wanted, starts[0], axis=0), starts[1], axis=1)
        for rows in (slice(None, -1), slice(1, None)):
            for columns in (slice(None, -1), slice(1, None)):
                needed[rows, columns] |= squares
        grids = []
        for values in predict(self.x[needed], self.y[needed], progress):
            nodes = np.zeros(self.x.shape)
            nodes[needed] = values
            grids.append(self.fill(nodes, progress))
            grids[-1][~wanted] = np.nan
        return grids

    def depths(self, model: DepthModel, wanted: Booleans, progress: Progress) -> tuple[Floats, Floats]:
        """Return a model's depth and standard deviation in the wanted cells, with its steps and edges left sharp."""
        side = self._step * self.grid.cell_size
        sharp = model.sharp_places(side / 2) if self._step > 1 else np.empty((0, 2))
        share = 0.7 if len(sharp) else 1
        depth, sd = self.evaluate(model.predict, wanted, progress.part(0, share))
        if len(sharp):
            # Every square between nodes that holds a sharp place has a corner within one side of it.
            nodes = np.stack([self.x, self.y], axis=-1)
            # The nodes may also be too far apart for the band of doubt along an edge.
            tolerance = 0.0 if model.edge_doubt is None else model.edge_doubt.tolerance
            band = REACH * tolerance if side > tolerance / 2 else 0.0
            near = np.isfinite(cKDTree(sharp).query(nodes, distance_upper_bound=side + band)[0])
            rows, columns = np.nonzero(wanted & (self.fill(near.astype(float), progress) > 0))
            x, y = self.grid.centres_of(rows, columns)
            depth[rows, columns], sd[rows, columns] = model.predict(x, y, progress.part(share, 1))
        if len(model.single_places):
            # However coarse the cells, the one that holds a borehole shows the surface at the hole.
            cell = self.grid.cells_at(*model.single_places.T)
            shown = (cell >= 0) & wanted.ravel()[cell]
            cells, which = np.unique(cell[shown], return_inverse=True)
            at_holes, sd_at_holes = model.predict(*model.single_places[shown].T)
            mean = np.bincount(which, at_holes) / np.bincount(which)
            variance = np.bincount(which, sd_at_holes**2 + (at_holes - mean[which]) ** 2) / np.bincount(which)
            depth.flat[cells], sd.flat[cells] = mean, np.sqrt(variance)
        return depth, sd


def _finest_detail(kriging: Kriging) -> float:
    """The distance in m over which the surface and its uncertainty may be taken as straight."""
    spacing, covariance = kriging.observations.spacing, kriging.covariance
    if covariance.terms:
        return min(term.length for term in covariance.terms) / 2
    if covariance.smoothness < 1:
        return min(spacing / 2, covariance.length / 8)
    return min(float(np.clip(covariance.length / 30, spacing / 2, spacing)), covariance.length / 8)


def _bands(rows: int, columns: int) -> Iterator[slice]:
    height = max(1, CELLS_PER_STEP // columns)
    return (slice(top, top + height) for top in range(0, rows, height))


def _ground_level(
    model: DepthModel, ground: GroundLevel | None, lattice: Lattice, mapped: Booleans, progress: Progress
) -> tuple[Floats, list[Finding]]:
    level = np.full(mapped.shape, np.nan, np.float32)
    if ground is not None:
        for band in progress.part(0, 0.2).each(list(_bands(*mapped.shape))):
            inside = mapped[band]
            if inside.any():
                x, y = lattice.between(lattice.x, band), lattice.between(lattice.y, band)
                level[band][inside] = ground(x[inside], y[inside])
    missing = mapped & np.isnan(level)
    if not missing.any():
        return level, []

    share = max(100 * missing.sum() / mapped.sum(), 0.1)
    from_stations = fit_ground(model.stations, progress.part(0.2, 0.4))
    if from_stations is None:
        message = tr(
            "Neither a DEM nor the stations give the ground level over {share:.1f} % of the map, so bedrock has no "
            "elevation there. Give a DEM that covers the site."
        )
        return level, [Finding("no_ground_level", message.format(share=share))]
    (kriged,) = lattice.evaluate(lambda x, y, part: [from_stations.values(x, y, part)], missing, progress.part(0.4, 1))
    level[missing] = kriged[missing]
    if ground is None:
        message = tr(
            "Without a DEM, the ground between the lines is interpolated from the stations. The uncertainty covers "
            "the depth only, so bedrock's elevation is less sure than it says."
        )
    else:
        message = tr(
            "The DEM misses {share:.1f} % of the map. The ground there is interpolated from the stations, so "
            "bedrock's elevation is less sure than the uncertainty says."
        ).format(share=share)
    return level, [Finding("ground_from_stations", message)]


def _gap_findings(lattice: Lattice, coverage: Coverage) -> list[Finding]:
    enclosed = lattice.enclosed >= 0
    gap = np.sum(enclosed & (lattice.room < 0)) / max(enclosed.sum(), 1)
    if gap < NOTABLE_GAP:
        return []
    message = tr(
        "{share:.0f} % of the area between the stations is more than {distance:.0f} m from any depth, and is left "
        "blank. Add lines there, or raise the greatest distance from data."
    )
    return [Finding("unmapped_gap", message.format(share=100 * gap, distance=coverage.reach))]
