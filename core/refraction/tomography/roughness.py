"""What the smoothing penalises, as a change of variables in which the penalty is a plain sum of squares."""

from __future__ import annotations

import numpy as np

from ...numerics import Floats
from .mesh import Mesh

VERTICAL = 0.2  # weight of squared vertical gradients beside horizontal ones; ground is layered
BENDING = 0.5  # nodes; below this length curvature costs more than slope, which keeps rays from printing through
STIFFENING = 0.6  # fast ground varies less: the freedom of a row falls with this power of its velocity
FADING = 1e-3  # pulls ground that no ray sees back to the start


class Roughness:
    """The penalty is separable, so cosines along the rows and columns diagonalise it.

    Solving in those variables converges in tens of steps, and an unfinished solve errs on the smooth side.
    """

    def __init__(self, mesh: Mesh, start: Floats) -> None:
        # Distances count in nodes, so the smoothing widens with depth and off the ends, as resolution falls.
        line = mesh.profile.line
        fine = max(round(line.spacing / np.quantile(np.diff(mesh.chainage), 0.6)), 1)
        (down, self._rows), (along, self._columns) = (_modes(count) for count in mesh.shape)
        level = start.mean(axis=1, keepdims=True)
        self._rows *= np.exp(STIFFENING * (level.mean() - level))
        slope = VERTICAL * down[:, None] + fine**2 * along
        self._scale = np.sqrt(fine / (FADING + slope * (1 + BENDING**2 * (down[:, None] + fine**2 * along))))

    def expand(self, weights: Floats) -> Floats:
        """Return the change at each node, flattened, whose penalty is the sum of the squared weights."""
        return (self._rows @ (weights.reshape(self._scale.shape) * self._scale) @ self._columns.T).ravel()

    def gather(self, values: Floats) -> Floats:
        """Apply the transpose of `expand`."""
        return (self._rows.T @ values.reshape(self._scale.shape) @ self._columns * self._scale).ravel()


def _modes(count: int) -> tuple[Floats, Floats]:
    """The eigenvalues and eigenvectors of the sum of squared differences of a row of values: cosines."""
    angle = np.pi * np.arange(count) / count
    vectors = np.cos(np.outer(np.arange(count) + 0.5, angle))
    return 2 - 2 * np.cos(angle), vectors / np.linalg.norm(vectors, axis=0)
