"""Findings that can be read off any method's sections."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...findings import Finding, name_some
from ...numerics import finite_median
from ...progress import SILENT, Progress
from ...section import Section
from ...translation import tr
from ...units import USUAL_P_VELOCITY
from .ground import hidden_layer_range, reversed_cover, steep_dips, velocity_inversion
from .times import Curves, parallel_branches, reciprocal_times

# Empirical values, unless a comment gives their origin.
MANY_MISPICKS = 0.1  # share of a line's picks
POOR_FIT = 0.08  # misfit as a share of the mean time
STEEPEST_DIP = float(np.radians(30))  # beyond it even traced first arrivals miss the foot of a slope


def review_sections(
    sections: Sequence[Section], *, dip_limit: float = STEEPEST_DIP, progress: Progress = SILENT
) -> list[Finding]:
    """Return what was set aside, corrected or not seen on each line, and what the checks found.

    `dip_limit` is the steepest dip that the method can be trusted on, in radians.
    """
    findings: list[Finding] = []
    for section in progress.each(sections):
        for review in (_silent_shots, _mispicks, _triggers, _too_slow, _unseen, _poor_fit, _too_fast):
            findings += review(section)
        curves = Curves.of(section)
        for check in (reciprocal_times, parallel_branches, reversed_cover, velocity_inversion):
            findings += check(curves)
        findings += steep_dips(section, dip_limit)
    return [*findings, *hidden_layer_range(sections)]


def misfit_share(section: Section) -> float:
    """Return the RMS misfit as a share of the mean time."""
    return section.rms / max(float(section.line.picks.time[section.used].mean()), 1e-6)


def _mispicks(section: Section) -> Iterator[Finding]:
    line = section.line
    aside = np.flatnonzero(np.isfinite(section.model_time) & ~section.used & line.picks.used)
    if len(aside):
        shots, geophones = line.picks.shot[aside], line.geophones.number[line.picks.geophone[aside]]
        names = (f"{line.shots.label[shot]}/{geophone}" for shot, geophone in zip(shots, geophones))
        message = tr(
            "Line {line}: {count} of {total} picks lie too far from the model and were set aside "
            "(shot/geophone {picks}). They have used = 0 in the residuals table."
        ).format(line=line.name, count=len(aside), total=len(section.used), picks=name_some(names))
        yield Finding("mispicks", message, line.name, warning=len(aside) > MANY_MISPICKS * len(section.used))


def _triggers(section: Section) -> Iterator[Finding]:
    line = section.line
    delays = [
        f"{label} ({delay * 1000:+.1f} ms)" for label, delay in zip(line.shots.label, section.trigger_delay) if delay
    ]
    if delays:
        text = tr("Line {line}: a trigger delay was found and allowed for at shot {shots}.")
        yield Finding("trigger_delay", text.format(line=line.name, shots=name_some(delays)), line.name)


def _unseen(section: Section) -> Iterator[Finding]:
    line = section.line
    unseen = np.isnan(section.bedrock.depth)
    if unseen.any():
        message = tr(
            "Line {line}: the rays give no depth to bedrock under {count} of {total} geophones ({geophones}); "
            "min_depth says how deep they saw. Shoot from farther off the ends, or lay a longer spread."
        )
        geophones = name_some(line.geophones.number[unseen])
        message = message.format(line=line.name, count=unseen.sum(), total=len(unseen), geophones=geophones)
        yield Finding("bedrock_unseen", message, line.name)


def _poor_fit(section: Section) -> Iterator[Finding]:
    line = section.line
    if misfit_share(section) > POOR_FIT:
        message = tr(
            "Line {line}: the model misses the picks by {rms:.1f} ms RMS, which is much for times this short. "
            "Check the picks and the shots' positions before trusting its depths."
        ).format(line=line.name, rms=section.rms * 1000)
        yield Finding("poor_fit", message, line.name)


def _too_fast(section: Section) -> Iterator[Finding]:
    velocity = finite_median(section.bedrock.velocity)
    if velocity > USUAL_P_VELOCITY.fastest:
        message = tr(
            "Line {line}: bedrock comes out at {velocity:.0f} m/s, faster than rock near the surface. Do not use its "
            "depths until you have checked the units, the spacing and the order of shots and geophones."
        ).format(line=section.line.name, velocity=velocity)
        yield Finding("too_fast", message, section.line.name)


def _too_slow(section: Section) -> Iterator[Finding]:
    velocity = finite_median(section.surface_velocity)
    if velocity < USUAL_P_VELOCITY.slowest:
        message = tr(
            "Line {line}: the top layer comes out at {velocity:.0f} m/s, slower than nearly any soil. A delay common "
            "to all shots looks like this; check the recorder's time zero."
        ).format(line=section.line.name, velocity=velocity)
        yield Finding("too_slow", message, section.line.name)


def _silent_shots(section: Section) -> Iterator[Finding]:
    line = section.line
    silent = np.setdiff1d(np.arange(len(line.shots.label)), line.picks.shot)
    if len(silent):
        message = tr("Line {line}: these shots have no picks, and play no part: {shots}.")
        shots = name_some(line.shots.label[shot] for shot in silent)
        yield Finding("shot_without_picks", message.format(line=line.name, shots=shots), line.name)
