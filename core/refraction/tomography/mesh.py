"""The nodes that carry a line's velocities, and first arrivals as shortest paths between them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...numerics import Floats, Integers
from ...progress import Progress
from ..profile import Profile

# Empirical values, unless a comment gives their origin.
MOST_COLUMNS, MOST_ROWS = 300, 32  # under the spread
FEW_GEOPHONES = 30  # up to here there is a column between each two
TOP_ROW, ROW_GROWTH = 0.18, 1.15  # geophone spacings; ratio of one row's thickness to that above
COLUMN_GROWTH = 1.2  # off the ends, where one or two shots are all that is known
DEPTH_SHARE = 0.4  # of the longest distance from shot to geophone; first arrivals seldom turn below a quarter
# Rows down and columns along. Deep rows are thick, so rays that are nearly level need the long, flat edges.
STENCIL = (
    (0, 1),
    (1, 0),
    *((1, side * along) for along in (1, 2, 3, 4, 6, 9) for side in (1, -1)),
    *((down, side * along) for down, along in ((2, 1), (2, 3), (3, 1), (3, 2), (5, 1)) for side in (1, -1)),
)
SENSOR_ROWS, SENSOR_COLUMNS = 5, 3  # how far a shot or geophone is joined to the nodes around it
EDGES_A_CALL = 4_000_000  # times shots; bounds the wait for Cancel


@dataclass(frozen=True, eq=False)
class Mesh:
    """Columns along the line, and rows that follow the ground and thicken downwards.

    `chainage` of the columns and `depth` of the rows are in m. Values on it are arrays of (rows, columns).
    """

    profile: Profile
    chainage: Floats
    depth: Floats
    anisotropy: float

    @classmethod
    def of(cls, profile: Profile, anisotropy: float) -> Mesh:
        """Lay a mesh under all usable picks."""
        line = profile.line
        shots = np.unique(line.picks.shot[profile.usable])
        length = line.chainage[-1]
        step = max(line.spacing / (2 if len(line.chainage) <= FEW_GEOPHONES else 1), length / MOST_COLUMNS)
        # Counting in whole steps from geophone to geophone puts a column on each, where there are enough.
        steps = np.diff(line.chainage) / step
        counted = np.append(0, np.cumsum(np.round(steps) if steps.min() > 0.5 else steps))
        inner = np.interp(np.linspace(0, counted[-1], round(counted[-1]) + 1), counted, line.chainage)
        # The ground at a shot delays all its picks alike, so a shot between two columns gets one of its own.
        for shot in np.sort(line.shot_chainage[shots]):
            if 0 < shot < length and len(inner) < MOST_COLUMNS and np.abs(inner - shot).min() > 0.3 * step:
                inner = np.insert(inner, np.searchsorted(inner, shot), shot)
        before = _growing(step, COLUMN_GROWTH, -line.shot_chainage[shots].min())
        after = _growing(step, COLUMN_GROWTH, line.shot_chainage[shots].max() - length)

        # Depths shrink with the anisotropy, so the mesh does too and the fit stays the same.
        top = TOP_ROW * max(line.spacing, step)
        longest = np.hypot(profile.offset.max(), np.ptp(profile.ground_height))
        base = max(DEPTH_SHARE * longest, 1.3 * anisotropy * line.shots.depth[shots].max())
        growth = ROW_GROWTH
        while len(depth := _growing(top, growth, max(base, 8 * top))) > MOST_ROWS:
            growth += 0.01
        return cls(profile, np.concatenate([-before[:0:-1], inner, length + after[1:]]), depth / anisotropy, anisotropy)

    @property
    def shape(self) -> tuple[int, int]:
        """The number of rows and of columns."""
        return len(self.depth), len(self.chainage)

    def corners(self, chainage: Floats, depth: Floats) -> tuple[Integers, Floats]:
        """Return the four nodes around each point and their bilinear weights, along a new last axis."""
        (row, down), (column, along) = _cell(self.depth, depth), _cell(self.chainage, chainage)
        width = len(self.chainage)
        weights = [(1 - down) * (1 - along), (1 - down) * along, down * (1 - along), down * along]
        return (row * width + column)[..., None] + np.array([0, 1, width, width + 1]), np.stack(weights, axis=-1)


def _growing(first: float, growth: float, reach: float) -> Floats:
    """Distances from 0 to `reach` or just beyond, in steps that grow."""
    count = np.ceil(np.log1p(max(reach, 0) * (growth - 1) / first) / np.log(growth) - 1e-3)
    return first * (growth ** np.arange(count + 1) - 1) / (growth - 1)


def _cell(edges: Floats, values: Floats) -> tuple[Integers, Floats]:
    place = np.interp(values, edges, np.arange(len(edges)))
    index = np.minimum(place.astype(int), len(edges) - 2)
    return index, place - index


@dataclass(frozen=True, eq=False)
class Paths:
    """The rays of the usable picks, with their `time` in s.

    Each is a run of steps from geophone to shot: `pick` and `edge` per step, and the `node` where the step ends.
    Per pick, `fastest` is the edge on which the ray turns.
    """

    time: Floats
    pick: Integers
    edge: Integers
    node: Integers
    fastest: Integers


class Network:
    """The mesh's nodes, then a node for each geophone and each shot, at `chainage` and `depth` in m.

    `shots` are those of the line that have usable picks, and `shot` is each usable pick's place among them.
    """

    def __init__(self, mesh: Mesh, progress: Progress) -> None:
        self.mesh = mesh
        line, usable = mesh.profile.line, mesh.profile.usable
        self.shots, self.shot = np.unique(line.picks.shot[usable], return_inverse=True)
        rows, columns = mesh.shape
        self.chainage = np.concatenate([np.tile(mesh.chainage, rows), line.chainage, line.shot_chainage[self.shots]])
        self.depth = np.concatenate([np.repeat(mesh.depth, columns), 0 * line.chainage, line.shots.depth[self.shots]])
        self.elevation = mesh.profile.ground(self.chainage) - self.depth
        geophones = rows * columns + np.arange(len(line.chainage))
        self._sources = geophones[-1] + 1 + np.arange(len(self.shots))
        self.receiver = geophones[line.picks.geophone[usable]]
        self._detour = mesh.profile.detour[usable]

        inner = [self._stencil_edges(down, along) for down, along in STENCIL]
        source = self._sources[self.shot]
        near = np.abs(self.chainage[source] - self.chainage[self.receiver]) < 2 * np.median(np.diff(mesh.chainage))
        direct = np.unique([source[near], self.receiver[near]], axis=1)
        groups = [*inner, self._sensor_edges(self._sources), self._sensor_edges(geophones)[::-1], direct]
        samples = [max(down, abs(along), 2) for down, along in STENCIL] + [SENSOR_ROWS + 1] * 3
        blocks = []
        for group, count in zip(groups, samples):
            progress.check()
            blocks.append(self._lengths_by_node(group[0], group[1], count))
        self._lengths = sparse.vstack(blocks, format="csr")
        self._length = self._lengths @ np.ones(rows * columns)

        # Edges of the mesh run both ways. Those of a sensor run one way, so no ray takes a short cut through it.
        start, end = np.concatenate(groups, axis=1)
        both = np.arange(sum(group.shape[1] for group in inner))
        numbers = np.concatenate([np.arange(len(start)), both]) + 1
        ends = np.append(start, end[both]), np.append(end, start[both])
        self._numbers = sparse.csr_matrix((numbers, ends), shape=(len(self.depth),) * 2)

    def trace(self, slowness: Floats, progress: Progress) -> Paths:
        """Return the first arrivals for a slowness in s/m at each node of the mesh.

        This is the shortest-path method, by Dijkstra's algorithm. Rays bend only at nodes, so times err on the late
        side.
        """
        edge_time, numbers = self._lengths @ slowness.ravel(), self._numbers
        graph = sparse.csr_matrix((edge_time[numbers.data - 1], numbers.indices, numbers.indptr), numbers.shape)
        batch, steps = max(1, EDGES_A_CALL // numbers.nnz), []
        for first in range(0, len(self._sources), batch):
            progress.check()
            before = dijkstra(graph, indices=self._sources[first : first + batch], return_predecessors=True)[1]
            pick = np.flatnonzero((self.shot >= first) & (self.shot < first + batch))
            node = self.receiver[pick]
            while len(pick):
                previous = before[self.shot[pick] - first, node]
                steps.append((pick, previous, node))
                going = previous < self._sources[0]
                pick, node = pick[going], previous[going]
        progress.check()
        pick, previous, node = np.concatenate(steps, axis=1)
        order = np.argsort(pick, kind="stable")
        pick, previous, node = pick[order], previous[order], node[order]
        progress.check()
        edge = np.asarray(numbers[previous, node]).ravel() - 1

        starts = np.searchsorted(pick, np.arange(len(self.shot)))
        along = (edge_time / self._length)[edge]
        turning = np.flatnonzero(along == np.minimum.reduceat(along, starts)[pick])
        turning = turning[np.searchsorted(pick[turning], np.arange(len(starts)))]
        # On a crooked line or from a shot beside it, the extra distance is covered where the ray turns.
        time = np.add.reduceat(edge_time[edge], starts) + self._detour * along[turning]
        return Paths(time, pick, edge, previous, edge[turning])

    def lengths(self, paths: Paths) -> sparse.csr_matrix:
        """Return the metres of each ray that each node answers for, as (picks, nodes): times are this by slowness."""
        count = len(self.shot)
        shares = np.append(np.ones(len(paths.edge)), self._detour / self._length[paths.fastest])
        places = np.append(paths.pick, np.arange(count)), np.append(paths.edge, paths.fastest)
        return sparse.csr_matrix((shares, places), shape=(count, len(self._length))) @ self._lengths

    def _stencil_edges(self, down: int, along: int) -> Integers:
        rows, columns = self.mesh.shape
        row, column = np.arange(rows - down), np.arange(max(-along, 0), columns - max(along, 0))
        start = (row[:, None] * columns + column).ravel()
        return np.array([start, start + down * columns + along])

    def _sensor_edges(self, sensors: Integers) -> Integers:
        mesh = self.mesh
        rows, columns = mesh.shape
        # Rounded, so that a sensor on a node is treated alike whichever side the last digit puts it.
        row = np.interp(self.depth[sensors], mesh.depth, np.arange(rows)).round(3)
        column = np.interp(self.chainage[sensors], mesh.chainage, np.arange(columns)).round(3)
        near_row = np.abs(np.arange(rows) - row[:, None]) <= SENSOR_ROWS
        near_column = np.abs(np.arange(columns) - column[:, None]) <= SENSOR_COLUMNS
        sensor, node = np.nonzero((near_row[:, :, None] & near_column[:, None, :]).reshape(len(sensors), -1))
        return np.array([sensors[sensor], node])

    def _lengths_by_node(self, start: Integers, end: Integers, samples: int) -> sparse.csr_matrix:
        """Each edge's length in m, stretched across the bedding, shared among the nodes it passes."""
        mesh, share = self.mesh, np.linspace(0, 1, samples + 1)
        x, z = (v[start, None] + (v[end] - v[start])[:, None] * share for v in (self.chainage, self.elevation))
        ground = mesh.profile.ground(x)
        # An edge that would cross the air of a hollow follows the ground instead.
        depth = np.maximum(ground - z, 0)
        run, sink = np.diff(x), np.diff(depth)
        squares = run**2 + np.diff(ground - depth) ** 2
        if mesh.anisotropy != 1:
            slope = (mesh.profile.ground(x[:, 1:] + 1e-3) - ground[:, :-1]) / (run + 1e-3 + 1e-12)
            squares += (mesh.anisotropy**2 - 1) * sink**2 / (1 + slope**2)
        nodes, weights = mesh.corners(x[:, :-1] + run / 2, depth[:, :-1] + sink / 2)
        # To the path search, an edge of no length would be no edge.
        weights *= np.sqrt(np.maximum(squares, 1e-12))[..., None]
        layout = (weights.ravel(), nodes.ravel(), 4 * samples * np.arange(len(start) + 1))
        lengths = sparse.csr_matrix(layout, shape=(len(start), mesh.shape[0] * mesh.shape[1]))
        lengths.sum_duplicates()
        lengths.eliminate_zeros()
        return lengths
