"""What every refraction method returns: a section for each line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .findings import Finding
from .numerics import Booleans, Floats, Integers, rms
from .survey import Line
from .tomogram import Rays, Tomogram


@dataclass(frozen=True, eq=False)
class Refractor:
    """An interface under a line's geophones.

    `depth` is vertical and `depth_sd` one standard deviation, in m; `velocity` is that just below, in m/s. All are
    NaN where no ray reached the interface.
    """

    depth: Floats
    depth_sd: Floats
    velocity: Floats


def unseen_refractor(count: int) -> Refractor:
    """Return an interface that no ray reached under any of `count` geophones."""
    return Refractor(*np.full((3, count), np.nan))


def seen_refractor(depth: Floats, depth_sd: Floats, velocity: Floats, seen: Booleans) -> Refractor:
    """Return an interface under the geophones that have `seen` it, with NaN under the others."""
    return Refractor(*(np.where(seen, part, np.nan) for part in (depth, depth_sd, velocity)))


@dataclass(frozen=True, eq=False)
class Curve:
    """Values to draw, with NaN for gaps. An empty `label` stays out of the legend.

    `style` is "line", "points", "marks", "both", "bold", "dashed" or "faint". Curves of one `group` share a colour.
    """

    label: str
    x: Floats
    y: Floats
    style: str = "line"
    group: int | None = None


@dataclass(frozen=True, eq=False)
class Working:
    """A plot by which a method's steps can be checked. It is for display, so its units are those of its labels."""

    title: str
    x_label: str
    y_label: str
    curves: tuple[Curve, ...]
    caption: str = ""


@dataclass(frozen=True, eq=False)
class Section:
    """The ground under one line, and how well it explains the picks.

    Per geophone: `refractors` from the top down; `bedrock`, which is one of them (all NaN and not among them if
    the line never saw rock); `min_depth`, how deep the rays saw in m where bedrock has no depth and NaN elsewhere;
    `surface_velocity` in m/s. Per pick: `model_time` in s, trigger delay included (NaN if not modelled); `layer`,
    the deepest layer its ray entered (1 = direct wave, 0 = none); `used`. Per shot: `trigger_delay` in s.
    At a depth z in m, the top layer's velocity is `surface_velocity` (1 + `cover_gradient` z)^`cover_exponent`.
    `workings` are the method's customary plots. Tomography adds its `tomogram`, and the layered inversion of a
    single line its `rays`.
    """

    line: Line
    refractors: tuple[Refractor, ...]
    bedrock: Refractor
    min_depth: Floats
    surface_velocity: Floats
    model_time: Floats
    layer: Integers
    used: Booleans
    trigger_delay: Floats
    cover_gradient: float = 0.0
    cover_exponent: float = 1.0
    workings: tuple[Working, ...] = ()
    tomogram: Tomogram | None = None
    rays: Rays | None = None

    @property
    def has_contours(self) -> bool:
        """Whether the refractors are iso-velocity contours of a smooth model, and so no boundaries between layers."""
        return self.tomogram is not None

    @property
    def residuals(self) -> Floats:
        """Picked minus modelled time of the used picks, in s."""
        return (self.line.picks.time - self.model_time)[self.used]

    @property
    def rms(self) -> float:
        """Root-mean-square misfit of the used picks, in s."""
        return rms(self.residuals)


@dataclass(frozen=True)
class Mistie:
    """The depth of bedrock on `line` less that on the line or borehole `other`, where they meet at (`x`, `y`).

    `before` is the difference with each taken alone and `sd` its standard deviation; `after` is that in the result.
    All are in m, and NaN where either has no depth.
    """

    line: str
    other: str
    at_borehole: bool
    x: float
    y: float
    before: float
    after: float
    sd: float


@dataclass(frozen=True, eq=False)
class Interpretation:
    """A method's result for a site.

    `method` is its name for display. `skipped` holds the lines that could not be inverted; `findings` say why.
    `anisotropy` is the ratio of the cover's velocity along its bedding to that across it; its standard
    deviation `anisotropy_sd` is already in those of the depths.
    """

    method: str
    sections: tuple[Section, ...]
    skipped: tuple[Line, ...] = ()
    findings: tuple[Finding, ...] = ()
    anisotropy: float = 1.0
    anisotropy_sd: float = 0.0
    misties: tuple[Mistie, ...] = ()

    @property
    def rms(self) -> float:
        """Root-mean-square misfit of the site's used picks, in s."""
        return rms(np.concatenate([section.residuals for section in self.sections]))
