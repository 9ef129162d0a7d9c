"""The layered inversion from survey to sections."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...findings import Finding, name_some
from ...numerics import rms
from ...progress import Progress
from ...section import Interpretation, Section
from ...survey import Survey
from ...translation import tr
from ..averaging import Ensemble
from ..bedrock import BedrockRule
from ..checks.review import review_sections
from ..memory import Memory
from ..neighbourhoods import each_neighbourhood, line_names, separate_sites, tracks_of
from ..profile import Profile, prepare_profiles
from ..solver import AnisotropyEstimate
from .buried_shots import estimate_anisotropy, has_deep_shots
from .family import Family
from .sections import build_section
from .site_fit import SiteFit
from .weighing import Weighing, weigh_family

# Empirical values, unless a comment gives their origin.
THIN_COVER = 3.0  # geophone spacings over which the direct wave arrives first
NOTEWORTHY_WEIGHT = 0.2
NOTEWORTHY_DIFFERENCE = 0.1  # share of the depth


class LayeredInversion:
    """One survey's inversion: in each neighbourhood the heaviest member of the family, doubted by the others.

    Without a `rule`, bedrock is the deepest refractor. `memory` may hold the fits of an earlier run on much the same
    picks, and is brought up to date.
    """

    def __init__(
        self,
        survey: Survey,
        layers: int | None = None,
        cover_exponent: float | None = None,
        rule: BedrockRule | None = None,
        memory: Memory | None = None,
    ) -> None:
        self._profiles, self._skipped, self._findings = prepare_profiles(survey)
        self._family = Family.of(self._profiles, layers, cover_exponent, rule is not None and rule.is_shear)
        self._rule, self._memory = rule, memory or Memory()
        sites = separate_sites(tracks_of(one.line for one in self._profiles))
        self._findings += _separate([[self._profiles[index].line.name for index in site] for site in sites])
        self._latest: Interpretation | None = None

    @property
    def name(self) -> str:
        """The method's name for display."""
        return tr("Layered ray tracing")

    def solve(self, anisotropy: float, progress: Progress) -> Interpretation:
        """Return the sections for a known anisotropy."""
        if self._latest is not None and self._latest.anisotropy == anisotropy:
            return self._latest
        found: dict[Profile, Section] = {}
        findings = list(self._findings)
        for group, part in each_neighbourhood(self._profiles, progress.part(0, 0.97)):
            sections, notes = self._interpret(group, anisotropy, part)
            found.update(zip(group, sections))
            findings += notes
        ordered = tuple(found[profile] for profile in self._profiles)
        findings += review_sections(ordered, progress=progress.part(0.97, 1))
        self._latest = Interpretation(self.name, ordered, tuple(self._skipped), tuple(findings), anisotropy)
        return self._latest

    def from_buried_shots(self, progress: Progress) -> list[AnisotropyEstimate]:
        """Return what the buried shots say of the anisotropy, for each neighbourhood in which any lies deep enough."""
        groups = each_neighbourhood(self._profiles, progress) if has_deep_shots(self._profiles) else ()
        return [
            estimate_anisotropy(partial(self._best_fit, group), part) for group, part in groups if has_deep_shots(group)
        ]

    def _best_fit(self, group: Sequence[Profile], anisotropy: float, progress: Progress) -> SiteFit:
        return weigh_family(self._family, group, anisotropy, self._memory, progress).fits[0]

    def _interpret(
        self, group: Sequence[Profile], anisotropy: float, progress: Progress
    ) -> tuple[list[Section], list[Finding]]:
        """The sections of one neighbourhood, and what to say about its models."""
        weighing, models = fit_models(self._family, group, anisotropy, self._rule, self._memory, progress)
        message = tr("Lines {lines} are modelled as {model}.").format(
            lines=line_names(group), model=describe(weighing.fits[0])
        )
        findings = [Finding("model", message, warning=False), *few_direct_waves(weighing), *_rival(weighing, models)]
        return models.widen(models.sections[0]), findings


def fit_models(
    family: Family,
    group: Sequence[Profile],
    anisotropy: float,
    rule: BedrockRule | None,
    memory: Memory,
    progress: Progress,
) -> tuple[Weighing, Ensemble]:
    """Return the weighing of a family on neighbouring lines, and its members' sections. Only the first has rays."""
    weighing = weigh_family(family, group, anisotropy, memory, progress.part(0, 0.9))
    sections = [
        [build_section(line, fit.covariance(index), fit is weighing.fits[0]) for index, line in enumerate(fit.lines)]
        for fit in progress.part(0.9, 1).each(weighing.fits)
    ]
    return weighing, Ensemble(sections if rule is None else list(map(rule.apply, sections)), weighing.weights)


def _separate(sites: Sequence[Sequence[str]]) -> list[Finding]:
    if len(sites) == 1:
        return []
    message = tr(
        "The lines lie in {count} groups far apart, which share no layers. The first lines of each are {lines}."
    )
    return [
        Finding(
            "separate_sites",
            message.format(count=len(sites), lines=name_some(site[0] for site in sites)),
            warning=False,
        )
    ]


def few_direct_waves(weighing: Weighing) -> list[Finding]:
    """Warn of a cover that few picks speak for."""
    fit = weighing.fits[0]
    if fit.layering.layers == 1 or fit.cover_reach >= THIN_COVER:
        return []
    message = tr(
        "Only the two or three geophones nearest each shot hear the cover's own wave, too few to show whether it "
        "speeds up with depth. If it does, rock is deeper than shown. Add geophones close to some shots."
    )
    return [Finding("few_direct_waves", message)]


def _rival(weighing: Weighing, models: Ensemble) -> list[Finding]:
    """Warn of the heaviest other member that puts bedrock elsewhere."""
    depths = [np.nan_to_num(np.concatenate([one.bedrock.depth for one in sections])) for sections in models.sections]
    for fit, weight, depth in zip(weighing.fits, weighing.weights, depths):
        difference = rms(depth - depths[0])
        if weight > NOTEWORTHY_WEIGHT and difference > NOTEWORTHY_DIFFERENCE * depths[0].mean():
            message = tr(
                "The picks are explained about as well by {model}, which moves bedrock by {difference:.1f} m. "
                "The depths' standard deviations allow for this; a borehole would settle it."
            ).format(model=describe(fit), difference=difference)
            return [Finding("rival_model", message)]
    return []


def describe(fit: SiteFit) -> str:
    """Return a fit's layers in words, with each one's usual velocity from its top to its base."""
    tops = np.median([np.median(line.unknowns.layers_of(line.values)[1], axis=1) for line in fit.lines], axis=0)
    gains = np.median([line.values[line.unknowns.gain] for line in fit.lines], axis=0)
    bases = tops * np.exp(np.bincount(np.array(fit.member.graded, int), gains, len(tops)))
    pairs = np.column_stack([tops, bases]).round(-1)
    velocities = ", ".join(f"{top:.0f}" if top == base else f"{top:.0f}\N{EN DASH}{base:.0f}" for top, base in pairs)
    if len(tops) == 1:
        return tr("one layer of {velocities} m/s, with no refractor").format(velocities=velocities)
    return tr("{layers} layers of {velocities} m/s").format(layers=len(tops), velocities=velocities)
