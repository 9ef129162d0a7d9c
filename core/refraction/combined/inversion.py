"""Weighs tomography against the layered family, and gives their mean."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial.distance import cdist

from ...error_budget import Term
from ...findings import Finding
from ...numerics import finite_median, ramp
from ...progress import Progress
from ...section import Section
from ...survey import Survey
from ...translation import tr
from ..adjust import bedrock_widened
from ..averaging import Ensemble
from ..bedrock import BedrockRule
from ..layered.inversion import LayeredInversion, describe, few_direct_waves, fit_models
from ..layered.weighing import Weighing, misfit
from ..memory import Memory
from ..neighbourhoods import line_names, tracks_of
from ..profile import Profile
from ..tomography.inversion import build_contours, invert_line
from .section import mean_section

# Empirical values, unless a comment gives their origin.
SHARP_SHARE, GRADUAL_SHARE, MOST_SHARE = 0.2, 0.55, 0.75  # of the weight, for the smooth model
# Lead in misfit per pick over which only the smooth model explains the ground. Its many unknowns gain 0.5 from noise.
BETTER = (0.7, 1.5)
SMOOTHING = 20.0  # stiffer than tomography alone chooses: at that, nearly the same picks move a contour by 5 %
NAMED_WEIGHT = 0.1
FLANK, LIP = 0.15, 0.1  # a trough begins where the cover thickens by more than this slope and this share of its depth
TROUGH_ERROR = 0.6  # share of the depth beyond that
OF_MEAN = 0.55  # the error of the models' mean, as a share of their spread: they err both ways


class CombinedInversion(LayeredInversion):
    """One survey's inversion by every member of the layered family and by tomography.

    Tomography joins only so far as the simple layered models leave a pattern in the residuals, so ideal layers stay
    sharp. It has no part where the user has fixed the layers or assigned picks to them.
    """

    def __init__(
        self, survey: Survey, layers: int | None, cover_exponent: float | None, rule: BedrockRule, memory: Memory | None
    ) -> None:
        super().__init__(survey, layers, cover_exponent, rule, memory)
        self._rock_velocity, self._is_open = rule.velocity, layers is None

    @property
    def name(self) -> str:
        """The method's name for display."""
        return tr("Combined models")

    def _interpret(
        self, group: Sequence[Profile], anisotropy: float, progress: Progress
    ) -> tuple[list[Section], list[Finding]]:
        weighing, everyone = fit_models(
            self._family, group, anisotropy, self._rule, self._memory, progress.part(0, 0.75)
        )
        # Members with more layers than the user allows add to the doubt, but not to the mean.
        allowed = [index for index, fit in enumerate(weighing.fits) if self._family.allows(fit.member)]
        models = sharp = everyone.some(allowed)
        if weighing.unexplained and self._is_open and not any(profile.assigned.any() for profile in group):
            progress.announce(tr("Fitting a smooth model"))
            models = everyone = self._with_smooth(sharp, weighing, group, anisotropy, progress.part(0.75, 1))
        sections = everyone.widen([mean_section(models, sharp, *line) for line in enumerate(group)], OF_MEAN)
        sections = _doubt_troughs(sections, weighing.unexplained)
        names = [*(describe(weighing.fits[index]) for index in allowed), tr("a smooth model")]
        return sections, [_weights_finding(group, names, models), *few_direct_waves(weighing)]

    def _with_smooth(
        self, sharp: Ensemble, weighing: Weighing, group: Sequence[Profile], anisotropy: float, progress: Progress
    ) -> Ensemble:
        """The layered models and tomography, contoured where it should cross their top of rock."""
        crossings, sharpness = np.array([sharp.top_of_rock(line) for line in range(len(group))]).T
        smooth = []
        for line, (profile, level) in enumerate(zip(group, np.fmin(crossings, self._rock_velocity))):
            part = progress.part(line / len(group), (line + 1) / len(group))
            fitted = invert_line(profile, anisotropy, SMOOTHING, None, part, self._memory)
            smooth.append(build_contours(fitted, profile.line, [level]))
        share = _smooth_share(weighing, float(sharpness.mean()), group, smooth)
        return Ensemble([*sharp.sections, smooth], np.append((1 - share) * sharp.weights, share))


def _smooth_share(weighing: Weighing, sharpness: float, group: Sequence[Profile], smooth: Sequence[Section]) -> float:
    """The smooth model's weight. It fits sharp ground as well as gradual, so the layers have to say which this is."""
    share = GRADUAL_SHARE + (SHARP_SHARE - GRADUAL_SHARE) * sharpness
    residuals = [profile.time - section.model_time[profile.usable] for profile, section in zip(group, smooth)]
    layers = min(misfit(group, fit.residuals, weighing.noise) for fit in weighing.fits)
    lead = (layers - misfit(group, residuals, weighing.noise)) / sum(map(len, residuals))
    return float(weighing.unexplained * (share + (MOST_SHARE - share) * ramp(lead, *BETTER)))


def _doubt_troughs(sections: Sequence[Section], unexplained: float) -> list[Section]:
    """Widen the depths where the cover thickens steeply, unless the layers are ideal.

    First arrivals pass by the floor of a trough, and none measures its deep fill, so all models fall short together.
    """
    depths = np.concatenate([section.bedrock.depth for section in sections])
    tracks = tracks_of(section.line for section in sections)
    places, doubted = np.vstack(tracks)[np.isfinite(depths)], []
    for section, track in zip(sections, tracks):
        brink = np.min(depths[np.isfinite(depths)] + FLANK * cdist(track, places), axis=1, initial=np.inf)
        beyond = np.maximum((1 - LIP) * section.bedrock.depth - brink, 0)
        doubted.append(bedrock_widened(section, Term.TROUGH, unexplained * TROUGH_ERROR * beyond))
    return doubted


def _weights_finding(group: Sequence[Profile], names: Sequence[str], models: Ensemble) -> Finding:
    parts: list[str] = []
    for index in np.argsort(-models.weights, kind="stable"):
        depth = finite_median(*(section.bedrock.depth for section in models.sections[index]))
        text = (
            tr("{weight:.0%} {model}, with rock at about {depth:.1f} m")
            if depth >= 0
            else tr("{weight:.0%} {model}, with no rock")
        )
        if models.weights[index] >= NAMED_WEIGHT or not parts:
            parts.append(text.format(weight=models.weights[index], model=names[index], depth=depth))
    message = tr("Lines {lines}: the models that weigh most are {models}.")
    return Finding("model", message.format(lines=line_names(group), models="; ".join(parts)), warning=False)
