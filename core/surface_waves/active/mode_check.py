"""SASW and FTAN follow whichever mode is strongest. A whole spread can say which that is."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...findings import Finding
from ...numerics import Booleans
from ...progress import Progress
from ...translation import tr
from ..curve import FUNDAMENTAL, UNKNOWN_MODE, DispersionCurve
from .gathers import Gather, Search
from .masw import masw
from .ridges import no_coherent_wave

FEWEST_TRACES = 12  # that separate modes
AGREEMENT = 0.1  # of the phase velocity
CLEARANCE = 0.2  # in ln(frequency), from where another ridge leads; the width of FTAN's filters
LARGEST_STEP = 0.07  # in ln(velocity), between neighbouring frequencies


def checked_for_modes(
    curve: DispersionCurve, gathers: Sequence[Gather], search: Search, progress: Progress
) -> tuple[DispersionCurve, list[Finding]]:
    """Return the curve with only those points used at which MASW finds the fundamental mode in the lead."""
    spreads = [one for one in gathers if len(one.offsets) >= FEWEST_TRACES]
    if spreads:
        guide = masw(spreads, search=search, progress=progress).curve
        apart = np.abs(np.log(curve.frequency[:, None] / guide.frequency))
        sure = (apart[:, guide.used] < 0.04).any(axis=1) & ~(apart[:, ~guide.used] < CLEARANCE).any(axis=1)
        if curve.kind == "phase":
            expected = np.interp(curve.frequency, guide.frequency[guide.used], guide.velocity[guide.used])
            sure &= np.abs(curve.velocity / expected - 1) < AGREEMENT
        curve = replace(curve, used=curve.used & sure, mode=np.where(sure, FUNDAMENTAL, UNKNOWN_MODE))
        text = tr(
            "{count} points are not used, because the whole spread does not show them to be the fundamental mode."
        )
        findings = [] if sure.all() else [Finding("other_modes", text.format(count=(~sure).sum()))]
    else:
        curve = replace(curve, used=_steady(curve))
        text = tr(
            "So few channels cannot separate modes. The curve is taken as the fundamental, which may be wrong where "
            "stiff ground lies over soft."
        )
        findings = [Finding("mode_assumed", text)]
    if not curve.used.any():
        raise no_coherent_wave()
    return curve, findings


def _steady(curve: DispersionCurve) -> Booleans:
    """Return the used points that lie in smooth runs; none unless one spans an octave, as chance runs do not."""
    chosen = np.flatnonzero(curve.used)
    steps = np.abs(np.diff(np.log([curve.frequency[chosen], curve.velocity[chosen]])))
    steady, widest = np.zeros(len(curve.used), bool), 1.0
    for run in np.split(chosen, 1 + np.flatnonzero((steps > LARGEST_STEP).any(axis=0))):
        if len(run) >= 8:
            steady[run], widest = True, max(widest, curve.frequency[run[-1]] / curve.frequency[run[0]])
    return steady & (widest >= 2)
