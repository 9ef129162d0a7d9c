"""Gives every geophone and shot a height, all on one datum: the DEM's if there is one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..numerics import Floats, fill_gaps
from ..survey import Line
from ..translation import tr
from .burial import bury_shots
from .records import Ground
from .spreads import end_slopes, known_heights

# All empirical.
NEGLIGIBLE_SHIFT = 0.005  # m
DISAGREEMENT = 1.0  # m; more than levelling and a good DEM differ by
STEEPEST = 1.0  # slope of the ground between a shot and its line


def settle_heights(lines: Sequence[Line], ground: Ground | None, borrow: bool) -> tuple[list[Line], list[Finding]]:
    """Return the lines without NaN heights, and what was done to get there."""
    buried = [bury_shots(line) for line in lines]
    lines, findings = [line for line, _ in buried], [finding for _, noticed in buried for finding in noticed]
    dem = _sample(lines, ground)
    levels = [_geophone_heights(line, under, ground is not None, findings) for line, (under, _) in zip(lines, dem)]
    known = [index for index, level in enumerate(levels) if np.isfinite(level).all()]
    centres = np.array([complex(line.geophones.x.mean(), line.geophones.y.mean()) for line in lines])
    settled, flat = [], []
    for line, level, centre, (under, under_shots) in zip(lines, levels, centres, dem):
        if not np.isfinite(level).all():
            flat.append(line.name)
            level = np.zeros(len(level))
            if known and borrow:
                nearest = known[np.abs(centres[known] - centre).argmin()]
                level += np.median(levels[nearest])
        shot_z = _shot_heights(line, level, under, under_shots, findings)
        settled.append(replace(line, geophones=replace(line.geophones, z=level), shots=replace(line.shots, z=shot_z)))
    if flat:
        text = tr(
            "Lines {lines} have no heights and were taken as level, so their elevations are not real and relief "
            "would distort their depths. Give Z values, a height field or a DEM that covers them."
        )
        findings.append(Finding("no_heights", text.format(lines=name_some(flat))))
    return settled, findings


def _sample(lines: Sequence[Line], ground: Ground | None) -> list[tuple[Floats, Floats]]:
    """Return the DEM under each line's geophones and under its shots."""
    x = [part.x for line in lines for part in (line.geophones, line.shots)]
    y = np.concatenate([part.y for line in lines for part in (line.geophones, line.shots)])
    heights = np.full(len(y), np.nan) if ground is None else ground(np.concatenate(x), y)
    parts = np.split(heights, np.cumsum([len(part) for part in x])[:-1])
    if ground is not None and not np.isfinite(np.concatenate(parts[::2])).any():
        text = tr(
            "The DEM misses the site: it has no height under any geophone of lines {lines}. "
            "Check the CRS of the DEM and of the survey, choose a DEM that covers the site, or leave it out."
        )
        raise BedrockError(text.format(lines=name_some(line.name for line in lines)))
    return list(zip(parts[::2], parts[1::2]))


def _geophone_heights(line: Line, dem: Floats, has_dem: bool, findings: list[Finding]) -> Floats:
    def report(code: str, text: str, warning: bool = True, **values: object) -> None:
        findings.append(Finding(code, text.format(line=line.name, **values), line.name, warning))

    z, numbers = line.geophones.z, line.geophones.number
    measured, covered = np.isfinite(z), np.isfinite(dem)
    if has_dem and not covered.any():
        report("dem_misses_line", tr("The DEM misses line {line}, which is not tied to it. Use a larger DEM."))
    elif has_dem and not covered.all():
        text = tr("The DEM has no height at geophones {numbers} of line {line}. Use a DEM that covers them.")
        report("dem_misses_part", text, numbers=name_some(numbers[~covered]))
    if (measured & covered).any():
        difference = (dem - z)[measured & covered]
        shift = float(np.median(difference))
        scatter = float(np.sqrt(np.mean((difference - shift) ** 2)))
        z = z + shift
        if abs(shift) > NEGLIGIBLE_SHIFT:
            text = tr("Line {line}: heights were shifted by {shift:+.2f} m to meet the DEM (scatter {scatter:.2f} m).")
            report("height_shift", text, abs(shift) > DISAGREEMENT, shift=shift, scatter=scatter)
        if scatter > DISAGREEMENT:
            text = tr(
                "Line {line}: even after shifting, its heights differ from the DEM by {scatter:.1f} m RMS. "
                "Check the height unit, and the line's position and direction."
            )
            report("height_scatter", text, scatter=scatter)
    if measured.any() and not measured.all():
        text = tr("Line {line}: geophones {numbers} have no height, and took that of the DEM or of their neighbours.")
        report("height_filled", text, numbers=name_some(numbers[~measured]))
    z = np.where(measured, z, dem)
    if not np.isfinite(z).any() and len(z) > 1:
        shot_z = known_heights(line.shots.z)
        levelled = np.flatnonzero(np.isfinite(shot_z))
        if levelled.size:
            report("heights_from_shots", tr("Line {line}: the geophones have no heights, and took those of the shots."))
            levelled = levelled[np.argsort(line.shot_chainage[levelled])]
            return np.interp(line.chainage, line.shot_chainage[levelled], shot_z[levelled])
    return fill_gaps(line.chainage, z)


def _shot_heights(line: Line, level: Floats, dem: Floats, dem_at_shots: Floats, findings: list[Finding]) -> Floats:
    """Return shot heights on the datum of `level`, the geophones' final heights."""
    shots = line.shots
    if len(level) < 2 or not shots.label:
        return np.full(len(shots.label), level[0])
    along, beside = line.locate(shots.x, shots.y)
    beyond = along - np.clip(along, 0, line.chainage[-1])
    on_line = np.interp(along, line.chainage, level)
    # Off the line the ground follows the DEM, or else keeps the slope of the line's last quarter.
    slopes = end_slopes(line.chainage, level)
    rise = dem_at_shots - np.interp(along, line.chainage, dem)
    expected = on_line + np.where(np.isfinite(rise), rise, beyond * np.where(beyond < 0, *slopes))

    own = known_heights(shots.z)
    measured = np.isfinite(own)
    if not measured.any():
        return expected
    moved = (level - line.geophones.z)[np.isfinite(line.geophones.z)]
    z = own + (np.median(moved) if moved.size else 0.0)
    distance = np.hypot(beside, beyond)
    nearest = measured & (distance <= distance[measured].min() + line.spacing)
    offset = float(np.median((expected - z)[nearest]))
    # Geophones that stand on the DEM leave no doubt; their own heights differ a little from any shot's.
    on_dem = not moved.size and np.isfinite(dem).any()
    tolerance = NEGLIGIBLE_SHIFT if on_dem else (DISAGREEMENT + STEEPEST * distance[measured].min()) / 2
    if abs(offset) > tolerance:
        z = z + offset
        text = tr("Line {line}: the shots' heights were shifted by {shift:+.2f} m to the datum of its geophones.")
        message = text.format(line=line.name, shift=np.median((z - own)[measured]))
        findings.append(Finding("shot_datum", message, line.name, not on_dem or abs(offset) > DISAGREEMENT))
    stray = measured & (np.abs(np.nan_to_num(z - on_line)) > DISAGREEMENT + STEEPEST * distance + line.spacing / 4)
    if stray.any():
        text = tr(
            "Line {line}: shots {shots} are not at ground level, and were put there. "
            "Correct their heights; a buried shot takes the height of the ground and a field named depth."
        )
        labels = name_some(shots.label[index] for index in np.flatnonzero(stray))
        findings.append(Finding("shot_height", text.format(line=line.name, shots=labels), line.name))
    return np.where(measured & ~stray, z, expected)
