"""Settles the cover's anisotropy, which surface times cannot."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.special import chdtrc

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..refraction.solver import VAGUEST, AnisotropyEstimate
from ..section import Interpretation, Section
from ..translation import tr

USUAL, PLAUSIBLE = (0.85, 1.4), (0.7, 1.7)
DISCORD_CHANCE = 0.01
STRONG_ANISOTROPY = 1.25


def check_given(value: float | None, sd: float) -> None:
    """Refuse an anisotropy that no ground has."""
    if value is not None and not (0.5 <= value <= 2 and 0 <= sd <= 0.5):
        message = tr("An anisotropy of {value:g} ± {sd:g} is not possible. Give 0.5 to 2 (usually 1 to 1.25), or none.")
        raise BedrockError(message.format(value=value, sd=sd))


def settle_anisotropy(
    estimates: Sequence[AnisotropyEstimate], given: float | None, given_sd: float, isotropic: Interpretation
) -> tuple[float, float, list[Finding]]:
    """Return the anisotropy, the standard deviation of its logarithm, and what to say about them.

    It is the one that was `given`, or else the one the estimates show, or else 1.
    """
    vague = _vague([estimate for estimate in estimates if estimate.sd > VAGUEST])
    estimates = [estimate for estimate in estimates if estimate.sd <= VAGUEST]
    if given is not None:
        return given, given_sd / given, _given(given, given_sd, estimates) + vague
    if not estimates:
        return 1.0, 0.0, _assumed(isotropic.sections) + vague
    value, sd, findings = _combine(estimates)
    return value, sd, findings + vague


def _combine(estimates: Sequence[AnisotropyEstimate]) -> tuple[float, float, list[Finding]]:
    """The anisotropy, the standard deviation of its logarithm, and what to say about them."""
    logs, weights = np.log([one.value for one in estimates]), np.array([one.sd for one in estimates]) ** -2.0
    centre = float(np.average(logs, weights=weights))
    misfit, freedom = float(weights @ (logs - centre) ** 2), len(logs) - 1
    sd = float(np.sqrt(max(misfit / max(freedom, 1), 1) / weights.sum()))
    findings = []
    if freedom and chdtrc(freedom, misfit) < DISCORD_CHANCE:
        # They are not readings of one number, so their spread does not average down.
        centre = float(np.median(logs))
        sd = float(np.sqrt(np.sum((logs - centre) ** 2) / freedom))
        worst_first = sorted(estimates, key=lambda one: -abs(np.log(one.value) - centre) / one.sd)
        message = tr(
            "No single anisotropy reconciles the evidence: {estimates}. The median is used, and the whole spread is "
            "in the depths' standard deviations. Check the logs and positions, and whether all reached the same rock."
        )
        findings.append(Finding("anisotropy_discord", message.format(estimates=_listed(worst_first))))
    value = float(np.exp(centre))
    # One borehole may have met a boulder, so an unusual value needs a second witness.
    lowest, highest = PLAUSIBLE if len(estimates) > 1 else USUAL
    if not lowest <= value <= highest:
        message = tr(
            "The evidence would need an anisotropy of {value:.2f}, which is hard to believe ({estimates}). The "
            "refractor may not be the rock that was drilled, a layer may be hidden, or the units may be wrong. The "
            "depths are left isotropic, with the disagreement in their standard deviations."
        )
        findings.append(Finding("anisotropy_implausible", message.format(value=value, estimates=_listed(estimates))))
        return 1.0, float(np.hypot(centre, sd)), findings
    message = tr(
        "The cover's anisotropy is calibrated at {value:.2f} ± {sd:.2f}, from {estimates}. It also absorbs any error "
        "from a hidden layer. Its own error is in the depths' standard deviations."
    ).format(value=value, sd=value * sd, estimates=_listed(estimates))
    return value, sd, [Finding("anisotropy", message, warning=not USUAL[0] <= value <= USUAL[1]), *findings]


def _given(value: float, sd: float, estimates: Sequence[AnisotropyEstimate]) -> list[Finding]:
    message = tr("The cover's anisotropy was given as {value:.2f} ± {sd:.2f}.").format(value=value, sd=sd)
    findings = [Finding("anisotropy", message, warning=False)]
    against = [one for one in estimates if abs(np.log(one.value / value)) > 3 * np.hypot(one.sd, sd / value)]
    if against:
        message = tr("The given anisotropy disagrees with {estimates}. Leave it empty to have it calibrated.")
        findings.append(Finding("anisotropy_discord", message.format(estimates=_listed(against))))
    return findings


def _assumed(sections: Sequence[Section]) -> list[Finding]:
    depth = np.concatenate([section.bedrock.depth for section in sections])
    if np.isnan(depth).all():
        return []
    share = 1 - 1 / STRONG_ANISOTROPY
    message = tr(
        "The cover is taken as isotropic, which surface times cannot check. At an anisotropy of {strong:g}, rock "
        "would be {share:.0%} shallower: by {mean:.1f} m on average and {most:.1f} m at most. This is not in the "
        "standard deviations. A borehole to rock, well times or a buried shot would settle it."
    ).format(strong=STRONG_ANISOTROPY, share=share, mean=share * np.nanmean(depth), most=share * np.nanmax(depth))
    # Cover that stiffens with depth is compacted and bedded, and so the likeliest to be anisotropic.
    return [Finding("anisotropy_assumed", message, warning=any(section.cover_gradient for section in sections))]


def _vague(estimates: Sequence[AnisotropyEstimate]) -> list[Finding]:
    if not estimates:
        return []
    message = tr("Too shallow, or too far from well-known depths, to calibrate the anisotropy: {sources}.")
    return [
        Finding("anisotropy_vague", message.format(sources=name_some(one.source for one in estimates)), warning=False)
    ]


def _listed(estimates: Sequence[AnisotropyEstimate]) -> str:
    return name_some(f"{one.source} ({one.value:.2f} ± {one.value * one.sd:.2f})" for one in estimates)
