"""Judges the map at each borehole as if that one had not been drilled."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..findings import Finding, name_some
from ..geology import Boreholes
from ..mapping import DepthModel
from ..mapping.coverage import Coverage
from ..mapping.validation import Comparison
from ..numerics import Floats
from ..progress import SILENT, Progress
from ..refraction.solver import AnisotropyEstimate
from ..section import Interpretation
from ..survey import Survey
from ..translation import tr
from .anisotropy import settle_anisotropy
from .anisotropy_evidence import SHALLOWEST, from_well_times

CLEAR_MISS = 3.0  # combined standard deviations


@dataclass(frozen=True, eq=False)
class BoreholeValidation:
    """The `names` of the boreholes that were judged, their `depths`, and what to say about them."""

    names: tuple[str, ...]
    depths: Comparison
    findings: tuple[Finding, ...]


def leave_out_boreholes(
    model: DepthModel, result: Interpretation, survey: Survey, calibrated: bool, progress: Progress = SILENT
) -> BoreholeValidation | None:
    """Predict each borehole that reached rock near the lines; None if the survey has no boreholes.

    If the anisotropy was `calibrated` rather than given, that is redone from the other boreholes and the wells.
    """
    holes = survey.boreholes
    if holes is None or not len(holes.name):
        return None
    coverage = Coverage.of(model.kriging)
    near = coverage.depths.query(np.column_stack([holes.x, holes.y]))[0] <= coverage.reach
    judged = np.flatnonzero(holes.reached & near)
    depth, sd = _untied(model, result, holes, progress.part(0, 0.5))
    estimates = {
        index: AnisotropyEstimate(
            holes.name[index],
            result.anisotropy * depth[index] / holes.depth[index],
            float(np.hypot(sd[index] / depth[index], holes.depth_sd[index] / holes.depth[index])),
        )
        for index in judged
        if min(depth[index], holes.depth[index]) > SHALLOWEST
    }
    wells = from_well_times(result, survey)[0] if calibrated else []
    for index in progress.part(0.5, 1).each(judged.tolist()):
        anisotropy, share = result.anisotropy, result.anisotropy_sd / result.anisotropy
        if calibrated:
            others = [estimate for other, estimate in estimates.items() if other != index]
            anisotropy, share, _ = settle_anisotropy([*others, *wells], None, 0.0, result)
        depth[index] *= result.anisotropy / anisotropy
        sd[index] = np.hypot(sd[index] * result.anisotropy / anisotropy, share * depth[index])
    names = tuple(holes.name[index] for index in judged)
    depths = Comparison(holes.depth[judged], holes.depth_sd[judged], depth[judged], sd[judged])
    alone = calibrated and len(estimates) == 1 and not wells
    return BoreholeValidation(names, depths, tuple(_findings(names, depths, holes, calibrated, alone)))


def _untied(model: DepthModel, result: Interpretation, holes: Boreholes, progress: Progress) -> tuple[Floats, Floats]:
    """The seismic depth in m at each borehole, and its standard deviation without the anisotropy's share."""
    depth, sd = model.predict_undrilled(holes.x, holes.y, progress)
    sd = np.sqrt(np.maximum(sd**2 - (depth * result.anisotropy_sd / result.anisotropy) ** 2, 0))
    # A line that passes a borehole was pulled towards it, and the map with it: take the line as it was before.
    ties = [tie for tie in result.misties if tie.at_borehole and np.isfinite(tie.before)]
    for index, place in enumerate(zip(holes.name, holes.x, holes.y)):
        own = [(tie.before, tie.sd) for tie in ties if (tie.other, tie.x, tie.y) == place]
        if own:
            before, combined = np.mean(own, axis=0)
            depth[index] = holes.depth[index] + before
            sd[index] = np.sqrt(max(combined**2 - holes.depth_sd[index] ** 2, 0))
    return depth, sd


def _findings(
    names: tuple[str, ...], depths: Comparison, holes: Boreholes, calibrated: bool, alone: bool
) -> list[Finding]:
    sentences = []
    if names:
        text = tr(
            "Left out in turn, boreholes were missed by {rms:.2f} m RMS; {within} of {count} lay within two combined "
            "standard deviations."
        )
        sentences.append(text.format(rms=depths.rms, within=int(depths.is_within.sum()), count=len(names)))
        if alone:
            sentences.append(tr("Without the one borehole that calibrates it, the cover was taken as isotropic."))
        elif calibrated:
            sentences.append(tr("The anisotropy was calibrated again without each."))
    if len(names) < len(holes.name):
        text = tr("{count} boreholes stopped above rock or lie too far from the lines, and do not test the map.")
        sentences.append(text.format(count=len(holes.name) - len(names)))
    findings = [Finding("borehole_validation", " ".join(sentences), warning=False)]
    missed = np.flatnonzero(np.abs(depths.error) > CLEAR_MISS * depths.sd)
    if len(missed) and not alone:
        message = tr(
            "Made without them, the map misses these boreholes by more than three standard deviations (positive is "
            "too deep): {names}. It may be as wrong where nothing was drilled. Check the logs and positions."
        ).format(names=name_some(f"{names[index]} ({depths.error[index]:+.1f} m)" for index in missed))
        findings.append(Finding("borehole_missed", message))
    return findings
