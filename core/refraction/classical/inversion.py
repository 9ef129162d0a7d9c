"""Runs a textbook method over the lines of a survey, and makes sections of its depths."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats, fill_gaps, finite_median
from ...progress import Progress
from ...section import Interpretation, Refractor, Section, Working, seen_refractor, unseen_refractor
from ...survey import Line, Survey
from ...tomogram import VelocityColumns
from ...translation import tr
from ..bedrock import BedrockRule
from ..checks.review import STEEPEST_DIP, review_sections
from ..layered.inversion import LayeredInversion
from ..neighbourhoods import neighbourhoods, tracks_of
from ..physics.cover import Cover, layered_columns
from ..physics.plane_layers import UNSEEN_CONTRAST, least_delay
from ..profile import nothing_to_invert, prepare_profiles, skipped_line
from ..solver import AnisotropyEstimate
from .branches import BranchLabels
from .overburden import TopLayer, fit_top_layers
from .spread import LabelledSpread, Unexplained

# Empirical values, unless a comment gives their origin.
LEAST_SD, METHOD_ERROR = 0.05, 0.015  # m; share of the depth
MISSING_LAYER_ERROR = 0.2  # share of the depth, under a layer that other lines saw and this one did not


@dataclass(frozen=True, eq=False)
class TextbookResult:
    """What a method made of one line.

    `refractors` are keyed by the layer beneath them (2 = the first), with vertical depths; `depth_sd` holds the
    method's own errors, to which `_build_section` adds the cover's. `head_time` is each pick's modelled time in s,
    without trigger delay and from the shot's true depth, or NaN; direct waves left NaN are filled in.
    """

    refractors: Mapping[int, Refractor]
    head_time: Floats
    workings: Sequence[Working] = ()
    findings: Sequence[Finding] = ()


def _build_section(spread: LabelledSpread, result: TextbookResult, rock_velocity: float) -> Section:
    """Return the line's section, in which no interface lies above the ground or above a shallower one.

    `rock_velocity` is the site's, in m/s, or NaN; it says how deep the picks saw where they met no rock.
    """
    line, branches, top = spread.line, spread.branches, spread.top
    refractors, above = [], np.zeros(len(line.chainage))
    share = np.hypot(top.error, METHOD_ERROR)
    for layer in range(2, spread.layers + 1):
        given = result.refractors.get(layer)
        if given is None:
            refractors.append(unseen_refractor(len(above)))
            share = np.hypot(share, MISSING_LAYER_ERROR)
            continue
        depth = np.maximum(given.depth, above)
        sd = np.sqrt(given.depth_sd**2 + (share * depth) ** 2 + (depth - given.depth) ** 2 + LEAST_SD**2)
        known = np.isfinite(depth) & np.isfinite(sd) & np.isfinite(given.velocity)
        refractors.append(seen_refractor(depth, sd, given.velocity, known))
        above = np.fmax(above, refractors[-1].depth)

    is_direct = np.isnan(result.head_time) & (branches.layer == 1)
    model_time = np.where(is_direct, top.direct_times(branches), result.head_time)
    used = branches.used & np.isfinite(model_time)
    if not used.any():
        raise Unexplained(tr("none of its picks fits a layer. Check the picks and their layers."))
    unseen = np.isnan(refractors[-1].depth)
    min_depth = np.full(len(unseen), np.nan)
    if unseen.any():
        min_depth[unseen] = _min_depth(spread, refractors, rock_velocity)[unseen]
    return Section(
        line=line,
        refractors=tuple(refractors),
        bedrock=refractors[-1],
        min_depth=min_depth,
        surface_velocity=top.velocity(),
        model_time=model_time + branches.trigger_delay[line.picks.shot],
        layer=branches.layer,
        used=used,
        trigger_delay=branches.trigger_delay,
        cover_gradient=top.law.gradient,
        cover_exponent=top.law.exponent,
        workings=tuple(result.workings),
    )


def _columns(section: Section) -> VelocityColumns:
    """The velocities of a section's layers. One that was not measured under a geophone continues the one above."""
    seen = np.fmax.reduce([section.min_depth, *(1.001 * one.depth for one in section.refractors)])
    tops = np.fmin.accumulate([seen, *(one.depth for one in section.refractors[::-1]), 0 * seen], axis=0)[:0:-1]
    cover, velocities = Cover.of(section), [section.surface_velocity]
    above = section.surface_velocity * cover.speedup(tops[1])
    for refractor in section.refractors:
        above = np.where(np.isnan(refractor.depth), above, refractor.velocity)
        velocities.append(above)
    return layered_columns(tops, np.array(velocities), [cover, *[Cover()] * len(section.refractors)], seen)


def _min_depth(spread: LabelledSpread, refractors: Sequence[Refractor], rock_velocity: float) -> Floats:
    """The depth in m at which the top layer reaches the `least_delay` of the picks that start or end nearby."""
    line, branches, top = spread.line, spread.branches, spread.top
    speeds = [top.velocity(), *(each.velocity for each in refractors[:-1])]
    rock = UNSEEN_CONTRAST * float(np.nanmax(speeds)) if np.isnan(rock_velocity) else rock_velocity
    lead = least_delay(branches.time, branches.error, line.offset, rock)
    lead = np.where(branches.used & (branches.layer < spread.layers), lead, 0.0)
    delay, by_shot = np.zeros(len(line.chainage)), np.zeros(len(line.shots.x))
    np.maximum.at(delay, line.picks.geophone, lead)
    np.maximum.at(by_shot, line.picks.shot, lead)
    near = np.abs(line.chainage[:, None] - line.shot_chainage) <= line.spacing
    delay = np.maximum(delay, np.where(near, by_shot, 0).max(axis=1))
    # All of the delay is put in the slowest layer, which gives the least depth.
    depth = np.nan_to_num(top.depth_from_delay(delay, rock))
    if np.isfinite(refractors[-1].depth).any():
        # Half the lead overstates the delay at the shallow end of a path.
        depth = np.minimum(depth, fill_gaps(line.chainage, refractors[-1].depth))
    return np.fmax.reduce([depth, *(each.depth for each in refractors[:-1])])


@dataclass(frozen=True)
class TextbookMethod:
    """What sets one method apart. `name` is displayed, and `dip_limit` is its range in radians.

    `read_line` interprets a line that recorded a head wave, or raises `Unexplained`. `guess_top` supplies the cover of
    a site without direct waves. `single_shots` admits lines shot from one position.
    """

    name: str
    read_line: Callable[[LabelledSpread, Progress], TextbookResult]
    dip_limit: float = STEEPEST_DIP
    guess_top: Callable[[LabelledSpread], TopLayer] | None = None
    single_shots: bool = False


class TextbookInversion:
    """One survey under a method that works line by line, at a known anisotropy."""

    def __init__(
        self,
        survey: Survey,
        method: TextbookMethod,
        rule: BedrockRule,
        *,
        layers: int | None = None,
        cover_velocity: float | None = None,
        cover_exponent: float | None = None,
    ) -> None:
        if cover_velocity is not None and not 0 < cover_velocity < np.inf:
            raise BedrockError(tr("The cover's velocity must be above 0. Correct it, or leave it out."))
        self._survey, self._method, self._rule = survey, method, rule
        self._cover = {"cover_velocity": cover_velocity, "cover_exponent": cover_exponent}
        profiles, self._skipped, self._findings = prepare_profiles(survey, single_shots=method.single_shots)
        self._labels = BranchLabels(profiles, layers, cover_velocity, cover_exponent)
        self._latest: Interpretation | None = None

    def solve(self, anisotropy: float, progress: Progress) -> Interpretation:
        """Return the sections for a known anisotropy."""
        if self._latest is None or self._latest.anisotropy != anisotropy:
            self._latest = self.interpret(self._method, anisotropy, progress)
        return self._latest

    def from_buried_shots(self, progress: Progress) -> list[AnisotropyEstimate]:
        """To a delay-time method a deeper shot is only an earlier one, so rays have to be traced."""
        try:
            return LayeredInversion(self._survey).from_buried_shots(progress)
        except BedrockError:
            return []

    def interpret(self, method: TextbookMethod, anisotropy: float, progress: Progress) -> Interpretation:
        """Return any method's sections from the same labelled branches."""
        site, count = self._labels.at(anisotropy, progress.part(0, 0.7))
        tops = fit_top_layers(site, anisotropy=anisotropy, progress=progress, **self._cover)
        spreads = [LabelledSpread(branches, top, count, anisotropy) for branches, top in zip(site, tops)]
        skipped, findings = list(self._skipped), list(self._findings)
        sections = _read_lines(method, spreads, skipped, findings, progress.part(0.7, 1))
        sections = [replace(section, columns=_columns(section)) for section in sections]
        for group in neighbourhoods(tracks_of(section.line for section in sections)):
            for index, section in zip(group, self._rule.apply([sections[index] for index in group])):
                sections[index] = section
        findings += review_sections(sections, dip_limit=method.dip_limit)
        return Interpretation(method.name, tuple(sections), tuple(skipped), tuple(findings), anisotropy)


def _read_lines(
    method: TextbookMethod,
    spreads: list[LabelledSpread],
    skipped: list[Line],
    findings: list[Finding],
    progress: Progress,
) -> list[Section]:
    """Return the sections, and add to `skipped` and `findings`. Raises `BedrockError` if no line is left."""
    count, guess_top = spreads[0].layers, method.guess_top
    any_refractor = any(spread.seen_layers for spread in spreads)

    results = []
    for spread in progress.part(0, 0.85).each(spreads):
        try:
            if not any_refractor:
                text = tr(
                    "its first arrivals show no faster layer under the cover. Lay a longer spread to see deeper; "
                    "or, if rock may be at the surface, use the layered inversion."
                )
                raise Unexplained(text)
            ready = spread if spread.known_top or not guess_top else replace(spread, known_top=guess_top(spread))
            blank = TextbookResult({}, np.full(len(spread.branches.time), np.nan))
            results.append((ready, method.read_line(ready, progress) if spread.seen_layers else blank))
        except Unexplained as reason:
            skipped.append(spread.line)
            findings.append(skipped_line(spread.line, str(reason)))

    rock = [result.refractors[count].velocity for _, result in results if count in result.refractors]
    rock_velocity = finite_median(*rock)
    sections = []
    for spread, result in progress.part(0.85, 1).each(results):
        try:
            sections.append(_build_section(spread, result, rock_velocity))
            findings += [*result.findings, *_missing_layers(spread, result)]
        except Unexplained as reason:
            skipped.append(spread.line)
            findings.append(skipped_line(spread.line, str(reason)))
    if not sections:
        raise nothing_to_invert(findings)
    return sections


def _missing_layers(spread: LabelledSpread, result: TextbookResult) -> list[Finding]:
    message = tr(
        "Line {line}: layer {layer} gave too few first arrivals to be measured, so the depths beneath it may be too "
        "shallow. Shoot more often along the line, or use fewer layers."
    )
    return [
        Finding("layer_unmeasured", message.format(line=spread.line.name, layer=layer), spread.line.name)
        for layer in range(2, max(result.refractors, default=0))
        if layer not in result.refractors
    ]
