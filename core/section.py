"""What every refraction method returns: a section for each line."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from .error_budget import SHARED, Term, variance
from .findings import Finding
from .numerics import Booleans, Floats, Integers, rms
from .survey import Line
from .tomogram import Rays, Tomogram, VelocityColumns


@dataclass(frozen=True, eq=False)
class Refractor:
    """An interface under a line's geophones.

    `depth` is vertical and `depth_sd` one standard deviation, in m; `velocity` is that just below, in m/s. All are
    NaN where no ray reached the interface. `errors` are the named parts of `depth_sd`; the rest is the method's own.
    """

    depth: Floats
    depth_sd: Floats
    velocity: Floats
    errors: Mapping[Term, Floats] = field(default_factory=dict)

    @property
    def shared_sd(self) -> Floats:
        """The part of `depth_sd`, in m, by which all of a site's depths are wrong together."""
        return np.sqrt(variance(self.errors, SHARED) + 0 * self.depth)

    @property
    def local_sd(self) -> Floats:
        """The rest of `depth_sd`, in m."""
        return np.sqrt(np.maximum(self.depth_sd**2 - variance(self.errors, SHARED), 0)) + 0 * self.depth


@dataclass(frozen=True, eq=False)
class Candidate:
    """Where a layer may be weak rock or wet soil: bedrock's other `depth` in m, and the `doubt`, from 0 to 1."""

    depth: Floats
    doubt: Floats

    def sd(self, depth: Floats) -> Floats:
        """Return the error in m that puts a candidate in half doubt or more two standard deviations from a depth."""
        return np.nan_to_num(np.sqrt(np.minimum(2 * self.doubt, 1)) * np.abs(self.depth - depth) / 2)


def unseen_refractor(count: int) -> Refractor:
    """Return an interface that no ray reached under any of `count` geophones."""
    return Refractor(*np.full((3, count), np.nan))


def seen_refractor(depth: Floats, depth_sd: Floats, velocity: Floats, seen: Booleans) -> Refractor:
    """Return an interface under the geophones that have `seen` it, with NaN under the others."""
    depth, depth_sd, velocity = (np.where(seen, part, np.nan) for part in (depth, depth_sd, velocity))
    return Refractor(depth, depth_sd, velocity)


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
    `workings` are the method's customary plots. Tomography and the combined method add a velocity section, the
    `tomogram`, and the layered inversion its `rays`. `columns` are the velocities from which bedrock and its other
    `candidate` were read.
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
    columns: VelocityColumns | None = None
    candidate: Candidate | None = None

    @property
    def has_contours(self) -> bool:
        """Whether the refractors are iso-velocity contours of a smooth model, and so no boundaries between layers."""
        return self.tomogram is not None and self.tomogram.smoothing is not None

    @property
    def alt_depth(self) -> Floats:
        """Bedrock's other possible depth in m where a layer may be weak rock or wet soil, and NaN elsewhere."""
        if self.candidate is None:
            return np.full(len(self.min_depth), np.nan)
        return np.where(self.candidate.doubt > 0.5, self.candidate.depth, np.nan) + 0 * self.bedrock.depth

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
