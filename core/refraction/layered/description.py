"""Says in words which model was chosen, and what else fitted."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...findings import Finding
from ...numerics import Floats
from ...translation import tr
from .rivals import Rival
from .site_fit import SiteFit

THIN_COVER = 3.0  # geophone spacings over which the direct wave arrives first
NOTEWORTHY_WEIGHT = 0.2
NOTEWORTHY_DIFFERENCE = 0.1  # share of the depth


def describe_choice(chosen: SiteFit, rivals: Sequence[Rival], depths: Sequence[Floats]) -> list[Finding]:
    """Return a note on the chosen model, and a warning for the likeliest rival that differs from its `depths`."""
    findings = [Finding("model", tr("The site is modelled as {model}.").format(model=_name(chosen)), warning=False)]
    if chosen.layering.layers == 2 and chosen.direct_reach < THIN_COVER:
        message = tr(
            "Only the two or three geophones nearest each shot hear the cover's own wave, too few to show whether it "
            "speeds up with depth. If it does, rock is deeper than shown. Add geophones close to some shots."
        )
        findings.append(Finding("few_direct_waves", message))
    depth = np.nan_to_num(np.concatenate(depths))
    for rival in sorted(rivals, key=lambda one: -one.weight):
        difference = np.sqrt(np.mean((np.nan_to_num(np.concatenate(rival.depths)) - depth) ** 2))
        if rival.weight > NOTEWORTHY_WEIGHT and difference > NOTEWORTHY_DIFFERENCE * depth.mean() > 0:
            message = tr(
                "The picks are explained about as well by {model}, which moves bedrock by {difference:.1f} m. "
                "The depths' standard deviations allow for this; a borehole would settle it."
            ).format(model=_name(rival.fit), difference=difference)
            return [*findings, Finding("rival_model", message)]
    return findings


def _name(fit: SiteFit) -> str:
    typical = np.median(
        [np.median(line.unknowns.velocities(line.values, line.profile.line.chainage), axis=1) for line in fit.lines],
        axis=0,
    )
    velocities = ", ".join(f"{round(velocity, -1):.0f}" for velocity in typical)
    if fit.layering.layers == 1:
        text = (
            tr("one layer of {velocities} m/s at the surface, growing as (1 + {mu:.3g} z)^{nu:g}, with no refractor")
            if fit.layering.graded
            else tr("one layer of {velocities} m/s, with no refractor")
        )
    elif fit.layering.graded:
        text = tr("{layers} layers of {velocities} m/s, the first growing with depth as (1 + {mu:.3g} z)^{nu:g}")
    else:
        text = tr("{layers} uniform layers of {velocities} m/s")
    gradient = np.median([line.unknowns.cover(line.values).gradient for line in fit.lines])
    return text.format(layers=fit.layering.layers, velocities=velocities, mu=gradient, nu=fit.layering.cover.exponent)
