"""Tomography from survey to sections: where the rays went, and the levels at which velocities are reached."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter, median_filter

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Booleans, Floats, Integers, round_down
from ...progress import Progress
from ...section import Interpretation, Section, seen_refractor
from ...survey import Line, Survey
from ...tomogram import Rays, Tomogram
from ...translation import tr
from ..checks.review import review_sections
from ..crossings import DepthDifferences
from ..layered.inversion import LayeredInversion
from ..profile import Profile, prepare_profiles
from ..solver import BEDROCK_VELOCITY, AnisotropyEstimate
from .fitting import TomographyFit, fitted_gradient, from_layers
from .mesh import Mesh

# Empirical values, unless a comment gives their origin.
FEWEST_RAYS = 3  # that must pass under a level for it to be measured
GAP_ROWS, GAP_COLUMNS = 7, 5  # nodes over which ground between rays still counts as covered
# A real interface may lie at any level whose velocity is within this factor of the contour's; one standard deviation.
CONTOUR_FACTOR = 1.3
DEPTH_ERROR, LEAST_SD = 0.1, 0.1  # share of the depth; geophone spacings
SMEARING = 0.5  # share of the relief within a depth to either side that a smooth model may have lost
SMOOTHING_RANGE = (0.01, 10_000)
DEEP_RAYS = 0.75  # the quantile of the rays' greatest velocities that stands for the rock's
LEAST_CONTRAST = 1.3  # of the bedrock level over the cover's velocity
# Checks that presume layers, which contours are not.
LAYER_CHECKS = ("hidden_layer", "parallel_branches")


@dataclass(frozen=True, eq=False)
class LineTomography:
    """What is kept of a fit.

    Per pick: `model_time` in s, `used`, and `ray_velocity`, the greatest on its ray in m/s. Per shot: `delay` in s.
    Per geophone: `seen`, the depth in m that enough rays pass, and `columns` of velocity as (rows, geophones).
    """

    tomogram: Tomogram
    model_time: Floats
    used: Booleans
    ray_velocity: Floats
    delay: Floats
    seen: Floats
    columns: Floats

    @classmethod
    def of(cls, fit: TomographyFit, progress: Progress) -> LineTomography:
        """Collect the results, so that the network can be freed."""
        network, state, mesh = fit.network, fit.state, fit.network.mesh
        line, usable, paths = mesh.profile.line, mesh.profile.usable, state.paths
        starts = np.searchsorted(paths.pick, np.arange(usable.sum()))
        nodes = np.insert(paths.node, starts, network.receiver)
        starts += np.arange(len(starts))
        chainage, depth = network.chainage[nodes], network.depth[nodes]
        rays = Rays(np.flatnonzero(usable), starts, chainage, network.elevation[nodes])
        corners, weights = mesh.corners(network.chainage, network.depth)
        fastest = np.maximum.reduceat((state.velocity.ravel()[corners] * weights).sum(axis=1)[nodes], starts)

        progress.check()
        passing = _depths_passed(chainage, depth, starts, fit.kept, mesh.chainage)
        progress.check()
        lengths = (network.lengths(paths).T @ fit.kept.astype(float)).reshape(mesh.shape)
        # Off the ends a few rays pass under wide ground that none of them touches.
        inside = (mesh.chainage >= 0) & (mesh.chainage <= line.chainage[-1])
        near = np.where(inside, maximum_filter(lengths > 0, (GAP_ROWS, GAP_COLUMNS)), lengths > 0)
        covered = near & (mesh.depth[:, None] <= passing[-1])
        ground = mesh.profile.ground(mesh.chainage)
        tomogram = Tomogram(mesh.chainage, mesh.depth, ground, state.velocity, covered, rays, fit.smoothing)

        def per_pick(values: Floats) -> Floats:
            whole = np.full(len(usable), np.nan)
            whole[usable] = values
            return whole

        delay = np.zeros(len(line.shots.x))
        delay[line.picks.shot[usable]] = state.delays[network.shot]
        model_time = line.picks.time - per_pick(state.residuals)
        seen = np.interp(line.chainage, mesh.chainage, passing[0])
        columns = np.array([np.interp(line.chainage, mesh.chainage, row) for row in state.velocity])
        return cls(tomogram, model_time, per_pick(fit.kept) == 1, per_pick(fastest), delay, seen, columns)

    def level(self, velocity: float) -> Floats:
        """Return the depth in m under each geophone at which the model first reaches a velocity; inf if never."""
        depth, logs = self.tomogram.depth, np.log(self.columns / velocity)
        lower = (logs >= 0).argmax(axis=0)
        upper, station = np.maximum(lower - 1, 0), np.arange(len(lower))
        share = logs[lower, station] / np.maximum(logs[lower, station] - logs[upper, station], 1e-12)
        return np.where(logs.max(axis=0) >= 0, depth[lower] - share * (depth[lower] - depth[upper]), np.inf)

    def velocity_above(self, velocity: float) -> Floats:
        """Return depth over vertical time in m/s under each geophone, down to a velocity's level or the last rays."""
        return 1 / (1 / self._between(0 * self.seen, np.minimum(self.level(velocity), self.seen))).mean(axis=1)

    def velocity_beneath(self, top: Floats) -> Floats:
        """Return the mean velocity in m/s under each geophone between a depth and the deepest rays."""
        return self._between(top, self.seen).mean(axis=1)

    def _between(self, top: Floats, base: Floats) -> Floats:
        depths = np.linspace(top, base, 21)[1::2]
        return np.array([np.interp(at, self.tomogram.depth, one) for at, one in zip(depths.T, self.columns.T)])


def _build_section(fitted: LineTomography, line: Line, levels: Sequence[float]) -> Section:
    """Return a section with an iso-velocity line for each of the rising `levels` in m/s. The last is bedrock."""
    refractors = []
    for level in levels:
        # A fast pocket under one geophone is that geophone's timing error more often than it is rock.
        own = fitted.level(level)
        depth = median_filter(own, 3, mode="mirror")
        # Rock can crop out, but a slower level that the surface already exceeds has no contour.
        found = (depth <= fitted.seen) & ((own > 0) | (level == levels[-1]))
        depth = np.minimum(depth, fitted.seen)
        sd = np.hypot(_contour_sd(fitted, line, level, depth), (depth - np.minimum(own, fitted.seen)) / 2)
        velocity = np.full(len(depth), level, float)
        if level == levels[-1]:
            velocity = np.maximum(fitted.velocity_beneath(depth), level)
        refractors.append(seen_refractor(depth, sd, velocity, found))
    # Rock may begin above the contour, and so above the deepest ray that missed it.
    shallowest = np.minimum(fitted.level(levels[-1] / CONTOUR_FACTOR), (1 - DEPTH_ERROR) * fitted.seen)
    layer = np.where(np.isnan(fitted.ray_velocity), 0, 1 + np.searchsorted(levels, fitted.ray_velocity))
    return Section(
        line=line,
        refractors=tuple(refractors),
        bedrock=refractors[-1],
        min_depth=np.where(found, np.nan, shallowest),
        surface_velocity=fitted.columns[:2].mean(axis=0),
        model_time=fitted.model_time,
        layer=layer,
        used=fitted.used,
        trigger_delay=fitted.delay,
        tomogram=fitted.tomogram,
    )


def _contour_sd(fitted: LineTomography, line: Line, level: float, depth: Floats) -> Floats:
    """How far in m a contour may lie from an interface. Beside this, the picks' noise hardly counts."""
    above = depth - np.minimum(fitted.level(level / CONTOUR_FACTOR), depth)
    nearby = np.abs(line.chainage - line.chainage[:, None]) <= np.maximum(depth, 1.5 * line.spacing)[:, None]
    relief = np.where(nearby, np.abs(depth - depth[:, None]), 0).max(axis=1)
    parts = (median_filter(above, 3, mode="nearest"), DEPTH_ERROR * depth, SMEARING * relief)
    return np.sqrt(sum(part**2 for part in parts) + (LEAST_SD * line.spacing) ** 2)


def _depths_passed(chainage: Floats, depth: Floats, starts: Integers, kept: Booleans, columns: Floats) -> Floats:
    """The depths in m of the deepest few rays at each column, as (`FEWEST_RAYS`, columns) with the deepest last."""
    depths = np.zeros((FEWEST_RAYS + len(starts), len(columns)), np.float32)
    ends = np.append(starts[1:], len(depth))
    for ray in np.flatnonzero(kept):
        x, z = chainage[starts[ray] : ends[ray]], depth[starts[ray] : ends[ray]]
        order = np.argsort(x, kind="stable")
        depths[ray] = np.interp(columns, x[order], z[order], left=0, right=0)
    # A ray that runs along a row must count as having reached it, whatever the rounding.
    return 1.0001 * np.sort(np.partition(depths, -FEWEST_RAYS, axis=0)[-FEWEST_RAYS:], axis=0).astype(float)


def invert_line(
    profile: Profile, anisotropy: float, smoothing: float | None, start: Section | None, progress: Progress
) -> LineTomography:
    """Fit one line, from a layered section or else from a gradient."""
    mesh = Mesh.of(profile, anisotropy)
    fit = TomographyFit(mesh, fitted_gradient(mesh) if start is None else from_layers(mesh, start), progress)
    fit.run(smoothing)
    return LineTomography.of(fit, progress)


class Tomography:
    """One survey's tomography. `level` is bedrock's velocity in m/s; if None, the first solution chooses it."""

    def __init__(self, survey: Survey, smoothing: float | None, from_layers: bool, level: float | None) -> None:
        if smoothing is not None and not SMOOTHING_RANGE[0] <= smoothing <= SMOOTHING_RANGE[1]:
            message = tr("A smoothing of {value:g} is not possible. Give {low:g} to {high:g}, or none.")
            raise BedrockError(message.format(value=smoothing, low=SMOOTHING_RANGE[0], high=SMOOTHING_RANGE[1]))
        self._profiles, self._skipped, self._findings = prepare_profiles(survey)
        self._layered = LayeredInversion(survey)
        self._smoothing, self._from_layers, self.level = smoothing, from_layers, level
        self._latest: Interpretation | None = None

    def solve(self, anisotropy: float, progress: Progress) -> Interpretation:
        if self._latest is not None and self._latest.anisotropy == anisotropy:
            return self._latest
        count = len(self._profiles)
        starts: Sequence[Section | None] = [None] * count
        if self._from_layers:
            starts, progress = self._layered.solve(anisotropy, progress.part(0, 0.4)).sections, progress.part(0.4, 1)
        lines = [
            invert_line(profile, anisotropy, self._smoothing, start, progress.part(index / count, (index + 1) / count))
            for index, (profile, start) in enumerate(zip(self._profiles, starts))
        ]
        if self.level is None:
            self.level, finding = _choose_level(lines)
            self._findings.append(finding)
        levels, done = _levels(self.level), progress.part(1, 1)
        pairs = done.each(list(zip(lines, self._profiles)))
        sections = tuple(_build_section(line, profile.line, levels) for line, profile in pairs)
        reviewed = [one for one in review_sections(sections, progress=done) if not one.code.startswith(LAYER_CHECKS)]
        findings = (*self._findings, *_too_high(lines, sections, self.level), *reviewed)
        self._latest = Interpretation(tr("Tomography"), sections, tuple(self._skipped), findings, anisotropy)
        return self._latest

    def from_buried_shots(self, progress: Progress) -> list[AnisotropyEstimate]:
        # A smooth model would rather grow a pocket around each shot than admit anisotropy; layers cannot.
        return self._layered.from_buried_shots(progress)

    def finish(self, anisotropy: float, alone: DepthDifferences, progress: Progress) -> Interpretation:
        return self.solve(anisotropy, progress)


def _deep_velocity(lines: Sequence[LineTomography]) -> float:
    return float(np.quantile(np.concatenate([one.ray_velocity[one.used] for one in lines]), DEEP_RAYS))


def _choose_level(lines: Sequence[LineTomography]) -> tuple[float, Finding]:
    """One bedrock velocity in m/s for the site, and how it was chosen."""
    rock = _deep_velocity(lines)
    cover = float(np.median(np.concatenate([one.columns[0] for one in lines])))
    # The model is smooth in log velocity, so it crosses a sharp interface near the geometric mean of its two sides.
    for _ in range(3):
        cover = float(np.median(np.concatenate([one.velocity_above(np.sqrt(cover * rock)) for one in lines])))
    # Without a contrast there is no bedrock, and the level stays out of the rays' reach.
    level = float(np.clip(round(max(np.sqrt(cover * rock), LEAST_CONTRAST * cover), -1), *BEDROCK_VELOCITY))
    message = tr(
        "No bedrock velocity was given, so {level:.0f} m/s was chosen: the geometric mean of the cover's "
        "{cover:.0f} m/s and the {rock:.0f} m/s that the deeper rays travel at. Under several layers it may follow "
        "one above the rock. Look at the sections, and set the bedrock velocity from a borehole if there is one."
    ).format(level=level, cover=round(cover, -1), rock=round(rock, -1))
    return level, Finding("bedrock_level", message, warning=False)


def _levels(bedrock: float) -> list[float]:
    """A few round velocities in m/s, and then bedrock's."""
    step = round_down(bedrock / 2)
    return [*np.arange(step, 0.85 * bedrock, step).tolist(), bedrock]


def _too_high(lines: Sequence[LineTomography], sections: Sequence[Section], level: float) -> list[Finding]:
    """Warn of a level so near the rock's own velocity that its contour wanders within the rock."""
    rock = _deep_velocity(lines)
    if level < 0.75 * rock or all(np.isnan(section.bedrock.depth).all() for section in sections):
        return []
    message = tr(
        "The bedrock velocity of {level:.0f} m/s is near the {rock:.0f} m/s of the deeper rays. A smooth model reaches "
        "it only well below a sharp top of rock, so these depths may be much too great. Compare the layered inversion."
    )
    return [Finding("bedrock_level_high", message.format(level=level, rock=round(rock, -1)))]
