"""Runs a textbook method over the lines of a survey."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...progress import Progress
from ...section import Interpretation, Section
from ...survey import Line, Survey
from ...translation import tr
from ..checks.review import STEEPEST_DIP, remark_on
from ..layered.inversion import LayeredInversion
from ..misties import DepthDifferences
from ..profile import nothing_to_invert, prepare_profiles, skipped_line
from ..solver import AnisotropyEstimate, DefineBedrock
from .branches import BranchLabels
from .direct_waves import TopLayer, fit_top_layers
from .sections import Reading, build_section
from .spread import Spread, Unexplained


@dataclass(frozen=True)
class TextbookMethod:
    """What sets one method apart. `name` is displayed, and `dip_limit` is its range in radians.

    `read_line` interprets a line that recorded a head wave, or raises `Unexplained`. `guess_top` supplies the cover of
    a site without direct waves. `single_shots` admits lines shot from one position.
    """

    name: str
    read_line: Callable[[Spread, Progress], Reading]
    dip_limit: float = STEEPEST_DIP
    guess_top: Callable[[Spread], TopLayer] | None = None
    single_shots: bool = False


class TextbookInversion:
    """One survey under a method that works line by line, at a known anisotropy.

    `anchored` is the same method starting from boreholes. It would agree with them at any anisotropy, so it gives only
    the final sections, after `method` has served to calibrate that.
    """

    def __init__(
        self,
        survey: Survey,
        method: TextbookMethod,
        define_bedrock: DefineBedrock,
        *,
        layers: int | None = None,
        cover_velocity: float | None = None,
        cover_exponent: float | None = None,
        anchored: TextbookMethod | None = None,
    ) -> None:
        if cover_velocity is not None and not 0 < cover_velocity < np.inf:
            raise BedrockError(tr("The cover's velocity must be above 0. Correct it, or leave it out."))
        self._survey, self._method, self._anchored, self._define_bedrock = survey, method, anchored, define_bedrock
        self._cover = {"cover_velocity": cover_velocity, "cover_exponent": cover_exponent}
        profiles, self._skipped, self._findings = prepare_profiles(survey, single_shots=method.single_shots)
        self._labels = BranchLabels(profiles, layers, cover_velocity, cover_exponent)
        self._alone: Interpretation | None = None

    def solve(self, anisotropy: float, progress: Progress) -> Interpretation:
        """Return the sections for a known anisotropy."""
        self._alone = self._interpret(self._method, anisotropy, progress)
        return self._alone

    def from_buried_shots(self, progress: Progress) -> list[AnisotropyEstimate]:
        """To a delay-time method a deeper shot is only an earlier one, so rays have to be traced."""
        try:
            return LayeredInversion(self._survey).from_buried_shots(progress)
        except BedrockError:
            return []

    def finish(self, anisotropy: float, alone: DepthDifferences, progress: Progress) -> Interpretation:
        """Return the final sections. These methods cannot tie lines together."""
        if self._alone is not None and self._alone.anisotropy == anisotropy and self._anchored is None:
            return self._alone
        return self._interpret(self._anchored or self._method, anisotropy, progress)

    def _interpret(self, method: TextbookMethod, anisotropy: float, progress: Progress) -> Interpretation:
        site, count = self._labels.at(anisotropy, progress.part(0, 0.7))
        tops = fit_top_layers(site, anisotropy=anisotropy, progress=progress, **self._cover)
        spreads = [Spread(branches, top, count, anisotropy) for branches, top in zip(site, tops)]
        skipped, findings = list(self._skipped), list(self._findings)
        sections = _read_lines(method, spreads, skipped, findings, progress.part(0.7, 1))
        sections = list(map(self._define_bedrock(sections).apply, sections))
        findings += remark_on(sections, dip_limit=method.dip_limit)
        return Interpretation(method.name, tuple(sections), tuple(skipped), tuple(findings), anisotropy)


def _read_lines(
    method: TextbookMethod, spreads: list[Spread], skipped: list[Line], findings: list[Finding], progress: Progress
) -> list[Section]:
    """Return the sections, and add to `skipped` and `findings`. Raises `BedrockError` if no line is left."""
    count, guess_top = spreads[0].layers, method.guess_top
    any_refractor = any(spread.seen_layers for spread in spreads)

    readings = []
    for spread in progress.part(0, 0.85).each(spreads):
        try:
            if not any_refractor:
                raise Unexplained(
                    tr(
                        "its first arrivals show no faster layer under the cover. Lay a longer spread to see deeper; "
                        "or, if rock may be at the surface, use the layered inversion."
                    )
                )
            ready = spread if spread.known_top or not guess_top else replace(spread, known_top=guess_top(spread))
            blank = Reading({}, np.full(len(spread.branches.time), np.nan))
            readings.append((ready, method.read_line(ready, progress) if spread.seen_layers else blank))
        except Unexplained as reason:
            skipped.append(spread.line)
            findings.append(skipped_line(spread.line, str(reason)))

    rock = [reading.refractors[count].velocity for _, reading in readings if count in reading.refractors]
    speeds = np.concatenate([[], *rock])
    rock_velocity = float(np.nanmedian(speeds)) if np.isfinite(speeds).any() else None
    sections = []
    for spread, reading in progress.part(0.85, 1).each(readings):
        try:
            sections.append(build_section(spread, reading, rock_velocity))
            findings += [*reading.findings, *_missing_layers(spread, reading)]
        except Unexplained as reason:
            skipped.append(spread.line)
            findings.append(skipped_line(spread.line, str(reason)))
    if not sections:
        raise nothing_to_invert(findings)
    return sections


def _missing_layers(spread: Spread, reading: Reading) -> list[Finding]:
    message = tr(
        "Line {line}: layer {layer} gave too few first arrivals to be measured, so the depths beneath it may be too "
        "shallow. Shoot more often along the line, or use fewer layers."
    )
    return [
        Finding("layer_unmeasured", message.format(line=spread.line.name, layer=layer), spread.line.name)
        for layer in range(2, max(reading.refractors, default=0))
        if layer not in reading.refractors
    ]
