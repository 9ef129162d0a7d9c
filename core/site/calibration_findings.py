"""Says what the boreholes did to the depths, why, and which of them were not believed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..findings import Finding, name_some
from ..numerics import Booleans
from ..translation import tr
from .calibration import Calibration, District
from .readings import Cause
from .vote import Verdicts

QUOTE_DEPTHS = ("model", "rival_model", "hidden_layer")
RIVAL = 0.2  # empirical: the chance at which a second cause is named


def describe_calibration(calibration: Calibration, names: Sequence[str], velocity: float = np.nan) -> list[Finding]:
    """Return the findings, given the lines' `names` and the `velocity` in m/s now just under the top of rock."""
    verdicts, districts = calibration.verdicts, calibration.districts
    findings = []
    for district in districts:
        lines = [names[line] for line in district.lines]
        where = "" if len(lines) == len(names) else tr("Lines {lines}:").format(lines=name_some(lines)) + " "
        if not verdicts.alone[district.used].all():
            code, text, is_warning = _outcome(district, verdicts, velocity)
            findings.append(Finding(code, where + text, warning=is_warning))
    reached = {line for district in districts for line in district.lines.tolist()}
    if districts and len(reached) < len(names):
        text = tr("Lines {lines} lie too far from the boreholes to be calibrated. Drill one there too.")
        far = name_some(name for line, name in enumerate(names) if line not in reached)
        findings.append(Finding("calibration_partial", text.format(lines=far)))
    return findings + describe_verdicts(verdicts)


def in_hindsight(findings: Sequence[Finding], calibration: Calibration | None) -> list[Finding]:
    """Return a method's findings, those that quote depths marked as from before the calibration."""
    if calibration is None or not calibration.districts:
        return list(findings)
    text = tr("Before calibration: {message}")
    return [
        replace(one, message=text.format(message=one.message)) if one.code in QUOTE_DEPTHS else one for one in findings
    ]


def _outcome(district: District, verdicts: Verdicts, velocity: float) -> tuple[str, str, bool]:
    used = np.isin(np.arange(len(verdicts.expected)), district.used)
    if not district.reconciled:
        text = tr(
            "The lines cannot be reconciled with {holes}. Their depths stand, with the disagreement in their standard "
            "deviations. Check the units and positions, and whether the refractor is the rock that was drilled."
        )
        return "calibration_failed", text.format(holes=_compared(verdicts, used)), True
    text = tr("Calibrated on {holes}, the depths are typically {factor:.2f} ± {error:.2f} times the lines' own.")
    holes = name_some(verdicts.holes.take(used & ~verdicts.outvoted & ~verdicts.alone).name)
    causes = _causes(velocity)
    first, *others = sorted(district.causes, key=lambda cause: -district.causes[cause])
    sentences = [
        text.format(holes=holes, factor=district.factor, error=district.factor * district.share),
        tr("The likeliest cause is {cause}.").format(cause=causes[first]),
    ]
    if others and district.causes[others[0]] >= RIVAL:
        sentences.append(tr("It could also be {cause}.").format(cause=causes[others[0]]))
    return "calibration", " ".join(sentences), first is not Cause.USUAL


def _causes(velocity: float) -> dict[Cause, str]:
    speed = "" if np.isnan(velocity) else " " + tr("(about {speed:.0f} m/s)").format(speed=round(velocity, -1))
    return {
        Cause.USUAL: tr("no more than the stated error of the lines"),
        Cause.ANISOTROPY: tr("anisotropy: cover that is faster along its bedding than across it"),
        Cause.HIDDEN_LAYER: tr("a hidden layer: hard ground on the rock, too thin to arrive first"),
        Cause.SLOW_LAYER: tr("a slow layer under a faster one, such as soft clay, which gives no first arrival"),
        Cause.OTHER_VELOCITY: tr("that the ground hardens gradually, and the driller's rock has another velocity")
        + speed,
        Cause.OTHER_INTERFACE: tr("that the driller's rock is another of the lines' interfaces") + speed,
    }


def describe_verdicts(verdicts: Verdicts) -> list[Finding]:
    """Name the holes that were not believed, or took no part."""
    holes = verdicts.holes
    outvoted = tr(
        "The lines and the other holes outvote {holes}. Such a hole may have met a boulder or a cavity, or be "
        "mistyped. It calibrates nothing, and the map is unsure around it. Check its log and position."
    )
    alone = tr(
        "{holes} alone disagrees with the lines, and nothing shows which is right. It may have met a boulder or be "
        "mistyped, or the lines may be as wrong throughout. Their depths stand, and the standard deviations span both "
        "readings. Drill another hole, or set the field doubtful of this one to 1."
    )
    findings = [
        Finding(code, text.format(holes=_compared(verdicts, which)))
        for code, text, which in (
            ("borehole_outvoted", outvoted, verdicts.outvoted),
            ("borehole_alone", alone, verdicts.alone),
        )
        if which.any()
    ]
    doubtful = tr("Marked as doubtful, and so kept out of the calibration: {names}.")
    idle = tr("Too shallow, or too far from well-known depths, to calibrate the lines: {names}.")
    for code, text, which in (
        ("borehole_doubtful", doubtful, np.asarray(holes.doubtful)),
        ("calibration_vague", idle, verdicts.is_drilled & holes.reached & ~(verdicts.took_part | holes.doubtful)),
    ):
        if which.any():
            findings.append(Finding(code, text.format(names=name_some(holes.take(which).name)), warning=False))
    return findings


def _compared(verdicts: Verdicts, which: Booleans) -> str:
    found = tr("{name} (rock at {drilled:.1f} m, not {mapped:.1f} m)")
    stopped = tr("{name} (no rock down to {drilled:.1f} m, though mapped at {mapped:.1f} m)")
    holes = verdicts.holes.take(which)
    return name_some(
        (found if reached else stopped).format(name=name, drilled=depth, mapped=expected)
        for name, depth, reached, expected in zip(holes.name, holes.depth, holes.reached, verdicts.expected[which])
    )
