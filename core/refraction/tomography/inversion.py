"""Tomography from survey to sections: where the rays went, and the levels at which velocities are reached."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter, median_filter

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Booleans, Floats, Integers, finite_median, round_down
from ...progress import Progress
from ...section import Interpretation, Section, seen_refractor
from ...survey import Line, Survey
from ...tomogram import Rays, Tomogram, VelocityColumns
from ...translation import tr
from ..adjust import with_candidate
from ..bedrock import BedrockRule
from ..checks.review import review_sections
from ..layered.family import Family
from ..layered.inversion import LayeredInversion, fit_models
from ..memory import Memory
from ..neighbourhoods import each_neighbourhood, line_names
from ..profile import Profile, prepare_profiles
from ..solver import AnisotropyEstimate
from .fitting import SmoothModel, TomographyFit, fitted_gradient, from_layers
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
BAND = np.exp(
    np.linspace(-0.12, 0.12, 7)
)  # a contour is the mean of these, or it would jump where velocity hardly grows
# Checks that presume layers, which contours are not.
LAYER_CHECKS = ("hidden_layer", "parallel_branches")


@dataclass(frozen=True, eq=False)
class LineTomography:
    """What is kept of a fit.

    Per pick: `model_time` in s, `used`, and `ray_velocity`, the greatest on its ray in m/s. Per shot: `delay` in s.
    `columns` are the velocities under the geophones, seen as deep as enough rays pass.
    """

    tomogram: Tomogram
    model_time: Floats
    used: Booleans
    ray_velocity: Floats
    delay: Floats
    columns: VelocityColumns

    @classmethod
    def of(cls, fit: TomographyFit, progress: Progress) -> LineTomography:
        """Collect the results, so that the network can be freed."""
        network, state, mesh = fit.network, fit.state, fit.network.mesh
        line, usable, paths = mesh.profile.line, mesh.profile.usable, state.paths
        starts = np.searchsorted(paths.pick, np.arange(usable.sum()))
        nodes = np.insert(paths.node, starts, network.receiver)
        starts += np.arange(len(starts))
        chainage, depth = network.chainage[nodes], network.depth[nodes]
        rays = Rays(np.flatnonzero(usable), starts, chainage, network.elevation[nodes], depth)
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
        velocity = np.array([np.interp(line.chainage, mesh.chainage, row) for row in state.velocity])
        columns = VelocityColumns(mesh.depth[:, None] + 0 * seen, velocity, seen)
        return cls(tomogram, model_time, per_pick(fit.kept) == 1, per_pick(fastest), delay, columns)


def build_contours(fitted: LineTomography, line: Line, levels: Sequence[float]) -> Section:
    """Return a section with an iso-velocity line for each of the rising `levels` in m/s. The last is bedrock."""
    refractors, columns = [], fitted.columns
    for level in levels:
        # A fast pocket under one geophone is that geophone's timing error more often than it is rock.
        own = columns.level(level)
        own = np.where(
            own <= columns.seen,
            np.mean([np.minimum(columns.level(level * factor), columns.seen) for factor in BAND], axis=0),
            own,
        )
        depth = median_filter(own, 3, mode="mirror")
        # Rock can crop out, but a slower level that the surface already exceeds has no contour.
        found = (depth <= columns.seen) & ((own > 0) | (level == levels[-1]))
        depth = np.minimum(depth, columns.seen)
        sd = np.hypot(_contour_sd(columns, line, level, depth), (depth - np.minimum(own, columns.seen)) / 2)
        velocity = np.full(len(depth), level, float)
        if level == levels[-1]:
            velocity = np.maximum(columns.at(np.linspace(depth, columns.seen, 21)[1::2]).mean(axis=0), level)
        refractors.append(seen_refractor(depth, sd, velocity, found))
    # Rock may begin above the contour, and so above the deepest ray that missed it.
    shallowest = np.minimum(columns.level(levels[-1] / CONTOUR_FACTOR), (1 - DEPTH_ERROR) * columns.seen)
    layer = np.where(np.isnan(fitted.ray_velocity), 0, 1 + np.searchsorted(levels, fitted.ray_velocity))
    return Section(
        line=line,
        refractors=tuple(refractors),
        bedrock=refractors[-1],
        min_depth=np.where(found, np.nan, shallowest),
        surface_velocity=columns.velocity[:2].mean(axis=0),
        model_time=fitted.model_time,
        layer=layer,
        used=fitted.used,
        trigger_delay=fitted.delay,
        tomogram=fitted.tomogram,
        columns=columns,
    )


def _contour_sd(columns: VelocityColumns, line: Line, level: float, depth: Floats) -> Floats:
    """How far in m a contour may lie from an interface. Beside this, the picks' noise hardly counts."""
    above = depth - np.minimum(columns.level(level / CONTOUR_FACTOR), depth)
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
    profile: Profile,
    anisotropy: float,
    smoothing: float | None,
    start: Section | None,
    progress: Progress,
    memory: Memory | None = None,
) -> LineTomography:
    """Fit one line: from where the `memory` left it, or else from a layered section, or else from a gradient."""
    mesh, model, memory = Mesh.of(profile, anisotropy), (smoothing, start is None), memory or Memory()
    earlier = memory.recall(model, [profile], anisotropy)
    if earlier is not None and earlier.start.shape == mesh.shape:
        fit = TomographyFit(mesh, earlier, progress)
        fit.settle(1)
    else:
        velocity = fitted_gradient(mesh) if start is None else from_layers(mesh, start)
        fit = TomographyFit(mesh, SmoothModel.at(velocity, profile), progress)
        fit.run(smoothing)
    memory.keep(model, [profile], anisotropy, fit.model())
    return LineTomography.of(fit, progress)


class Tomography:
    """One survey's tomography. A given bedrock velocity is contoured as it is; otherwise see `Contrast.crossing`."""

    def __init__(
        self, survey: Survey, smoothing: float | None, from_layers: bool, rule: BedrockRule, memory: Memory | None
    ) -> None:
        if smoothing is not None and not SMOOTHING_RANGE[0] <= smoothing <= SMOOTHING_RANGE[1]:
            message = tr("A smoothing of {value:g} is not possible. Give {low:g} to {high:g}, or none.")
            raise BedrockError(message.format(value=smoothing, low=SMOOTHING_RANGE[0], high=SMOOTHING_RANGE[1]))
        self._profiles, self._skipped, self._findings = prepare_profiles(survey)
        self._memory = memory or Memory()
        self._layered = LayeredInversion(survey, memory=self._memory)
        self._scouts = Family.of(self._profiles, None, None, rule.is_shear).scouts
        self._smoothing, self._from_layers, self._rule = smoothing, from_layers, rule
        self._latest: Interpretation | None = None

    def solve(self, anisotropy: float, progress: Progress) -> Interpretation:
        """Return the sections for a known anisotropy."""
        if self._latest is not None and self._latest.anisotropy == anisotropy:
            return self._latest
        starts: dict[Line, Section] = {}
        if self._from_layers:
            starts = {one.line: one for one in self._layered.solve(anisotropy, progress.part(0, 0.5)).sections}
            progress = progress.part(0.5, 1)
        found: dict[Profile, Section] = {}
        findings = list(self._findings)
        for group, part in each_neighbourhood(self._profiles, progress):
            sections, notes = self._interpret(group, anisotropy, starts, part)
            found.update(zip(group, sections))
            findings += notes
        ordered = tuple(found[profile] for profile in self._profiles)
        reviewed = review_sections(ordered, progress=progress.part(1, 1))
        findings += [one for one in reviewed if not one.code.startswith(LAYER_CHECKS)]
        self._latest = Interpretation(tr("Tomography"), ordered, tuple(self._skipped), tuple(findings), anisotropy)
        return self._latest

    def _interpret(
        self, group: Sequence[Profile], anisotropy: float, starts: dict[Line, Section], progress: Progress
    ) -> tuple[list[Section], list[Finding]]:
        """The sections of one neighbourhood. A smooth model cannot tell if there is a step, so layers are asked."""
        level, layers, count = self._rule.velocity, None, len(group)
        if self._rule.given is None:
            _, layers = fit_models(self._scouts, group, anisotropy, self._rule, self._memory, progress.part(0, 0.7))
            crossing = finite_median(np.array([layers.top_of_rock(line)[0] for line in range(count)]))
            level, progress = round(float(np.fmin(crossing, level)), -1), progress.part(0.7, 1)
        lines, sections = [], []
        for index, profile in enumerate(group):
            part = progress.part(index / count, (index + 1) / count)
            lines.append(
                invert_line(profile, anisotropy, self._smoothing, starts.get(profile.line), part, self._memory)
            )
            section = build_contours(lines[-1], profile.line, _levels(level))
            if layers is not None:
                section = with_candidate(section, layers.candidate(index, section.bedrock.depth))
            sections.append(section)
        return sections, [*_at_a_step(group, level, self._rule), *_too_high(lines, sections, level)]

    def from_buried_shots(self, progress: Progress) -> list[AnisotropyEstimate]:
        # A smooth model would rather grow a pocket around each shot than admit anisotropy; layers cannot.
        return self._layered.from_buried_shots(progress)


def _deep_velocity(lines: Sequence[LineTomography]) -> float:
    return float(np.quantile(np.concatenate([one.ray_velocity[one.used] for one in lines]), DEEP_RAYS))


def _at_a_step(group: Sequence[Profile], level: float, rule: BedrockRule) -> list[Finding]:
    if level == rule.velocity:
        return []
    message = tr(
        "Lines {lines}: the times show a step into rock. A smooth model crosses it at about {level:.0f} m/s, so this "
        "contour is taken as the top of rock."
    ).format(lines=line_names(group), level=level)
    return [Finding("bedrock_level", message, warning=False)]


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
        "The bedrock velocity of {level:.0f} m/s is near or above the {rock:.0f} m/s of the deeper rays. A smooth "
        "model reaches it only well below a sharp top of rock, so these depths may be much too great. Compare the "
        "layered inversion."
    )
    return [Finding("bedrock_level_high", message.format(level=level, rock=round(rock, -1)))]
