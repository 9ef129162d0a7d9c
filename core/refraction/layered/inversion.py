"""The layered inversion from survey to sections."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import replace

import numpy as np

from ...errors import BedrockError
from ...progress import Progress
from ...section import Interpretation
from ...survey import Survey
from ...translation import tr
from ..checks.review import review_sections
from ..crossings import DepthDifferences
from ..noise import robust_weights
from ..profile import Profile, prepare_profiles
from ..solver import VAGUEST, AnisotropyEstimate, DefineBedrock, bedrock_widened
from .graph import Graph
from .model_choice import AlternativeModel, between_model_sds, describe_choice, find_alternatives, scores
from .rays import trace
from .search import MOST_LAYERS, ModelSearch
from .sections import build_section
from .site_fit import SiteFit
from .starts import FlatModel, flat_start, stretched
from .ties import make_ties
from .unknowns import Layering

# Empirical values, unless a comment gives their origin.
SAMPLE_LINES = 10
FINAL_STEPS = 8
# With buried shots: the anisotropies tried first, the steps from there, and the change that may alter the layers.
STARTS, BURIED_SHOT_STEPS, SEARCH_AGAIN = (1.0, 1.2), 5, 0.06
SHALLOWEST = 1.0  # m; a charge in a shallow pit is not there to measure anything
BURIAL_ERROR = 0.1  # m
NUDGE = 0.01


class LayeredInversion:
    """One survey's inversion. It searches for the layers once, and can then be solved again at another anisotropy.

    Without `define_bedrock`, bedrock is the deepest refractor and alternative models are not weighed.
    """

    def __init__(
        self,
        survey: Survey,
        layers: int | None = None,
        cover_exponent: float | None = None,
        define_bedrock: DefineBedrock | None = None,
    ) -> None:
        if cover_exponent is not None and cover_exponent != 0 and not 0.1 <= cover_exponent <= 1:
            text = tr("The cover's exponent cannot be {value:g}. Give 0.1 to 1, or 0 for a uniform cover.")
            raise BedrockError(text.format(value=cover_exponent))
        self._profiles, self._skipped, self._findings = prepare_profiles(survey)
        self._layer_range = _layer_range(self._profiles, layers)
        self._exponent, self._define_bedrock, self._boreholes = cover_exponent, define_bedrock, survey.boreholes
        self._alone: Interpretation | None = None
        self._bedrock_interface: int | None = None
        self._sample = np.unique(np.linspace(0, len(self._profiles) - 1, SAMPLE_LINES).round().astype(int)).tolist()
        self._site: SiteFit | None = None
        self._alternatives: list[AlternativeModel] = []
        self._searched_at = 1.0
        self.has_buried_shots = any(profile.line.shots.depth.max() >= SHALLOWEST for profile in self._profiles)

    def solve(self, anisotropy: float, progress: Progress) -> Interpretation:
        """Return the sections for a known anisotropy, before the lines are tied."""
        self._alone = self._interpret(self._fit(anisotropy, progress.part(0, 0.93)), progress.part(0.93, 1))
        return self._alone

    def finish(self, anisotropy: float, alone: DepthDifferences, progress: Progress) -> Interpretation:
        """Return the sections with the lines tied where they meet."""
        if not alone.crossings and self._alone is not None and self._alone.anisotropy == anisotropy:
            return self._alone
        site = self._fit(anisotropy, progress.part(0, 0.2), steps=0 if alone.crossings else FINAL_STEPS)
        if alone.crossings:
            site.tie(make_ties(site.lines, alone, self._boreholes, self._bedrock_interface))
            site.iterate(FINAL_STEPS, progress.part(0.2, 0.8), set_aside=True)
        return self._interpret(site, progress.part(0.8, 1))

    def _interpret(self, site: SiteFit, progress: Progress) -> Interpretation:
        anisotropy = site.layering.cover.anisotropy
        numbers = progress.part(0, 0.7).each(range(len(site.lines)))
        sections = [build_section(site.lines[index], site.covariance(index), len(site.lines) == 1) for index in numbers]
        if self._define_bedrock is not None:
            bedrock = self._define_bedrock(sections)
            sections, self._bedrock_interface = [bedrock.apply(section) for section in sections], bedrock.interface
        depths = [section.bedrock.depth for section in sections]
        alternatives = [alternative.stretched_to(anisotropy) for alternative in self._alternatives]
        sections = [
            bedrock_widened(*pair) for pair in zip(sections, between_model_sds(depths, self._sample, alternatives))
        ]
        choice = describe_choice(site, alternatives, [depths[index] for index in self._sample])
        findings = (*self._findings, *choice, *review_sections(sections, progress=progress.part(0.7, 1)))
        return Interpretation(tr("Layered ray tracing"), tuple(sections), tuple(self._skipped), findings, anisotropy)

    def from_buried_shots(self, progress: Progress) -> list[AnisotropyEstimate]:
        """Return what the buried shots say of the anisotropy, if any lies deep enough."""
        if not self.has_buried_shots:
            return []
        # Under a wrong anisotropy a false layer can explain the buried shots, so two searches compete.
        trials = [self._fit(value, progress.part(0.3 * index, 0.3 * index + 0.3)) for index, value in enumerate(STARTS)]
        value = STARTS[int(scores(trials).argmin())]
        for attempt in range(BURIED_SHOT_STEPS):
            part = progress.part(0.6, 1).part(attempt / BURIED_SHOT_STEPS, (attempt + 1) / BURIED_SHOT_STEPS)
            step, sd = _buried_shot_step(self._fit(value, part))
            value *= np.exp(np.clip(step, -0.15, 0.15))
            if sd > VAGUEST or abs(step) < sd / 3:
                break
        return [AnisotropyEstimate(tr("the buried shots"), float(value), sd)]

    def _fit(self, anisotropy: float, progress: Progress, steps: int = FINAL_STEPS) -> SiteFit:
        site = self._site
        if site is not None and site.layering.cover.anisotropy == anisotropy:
            return site
        if site is None or (self.has_buried_shots and abs(anisotropy - self._searched_at) > SEARCH_AGAIN):
            site = self._search(anisotropy, progress.part(0, 0.85))
            progress = progress.part(0.85, 1)
        else:
            cover = site.layering.cover
            factor = anisotropy / cover.anisotropy
            cover = replace(cover.steepened(factor), anisotropy=anisotropy)
            layering = Layering(site.layering.layers, cover, site.layering.gradient_depth / factor)
            lines = [stretched(line, layering) for line in progress.part(0, 0.1).each(site.lines)]
            site, progress = site.continued(lines), progress.part(0.1, 1)
        site.iterate(steps, progress, set_aside=True)
        self._site = site
        return site

    def _search(self, anisotropy: float, progress: Progress) -> SiteFit:
        profiles, sample = self._profiles, self._sample
        searched = len(sample) / (0.7 * len(sample) + 0.3 * len(profiles))
        search = ModelSearch(
            [profiles[index] for index in sample], anisotropy, self._exponent, progress.part(0, searched)
        )
        chosen = search.run(*self._layer_range)
        self._searched_at = anisotropy
        if self._define_bedrock is not None:
            self._alternatives = find_alternatives(
                chosen, search.fits, self._define_bedrock, progress.part(searched, searched)
            )
        return _whole_site(chosen, profiles, sample, progress.part(searched, 1))


def _layer_range(profiles: Sequence[Profile], layers: int | None) -> tuple[int, int]:
    if layers is not None and not 2 <= layers <= MOST_LAYERS:
        text = tr("{layers} layers cannot be fitted. Ask for 2 to {most}, or leave the number open.")
        raise BedrockError(text.format(layers=layers, most=MOST_LAYERS))
    deepest, name = max((int(each.assigned.max()), each.line.name) for each in profiles)
    if deepest > (layers or MOST_LAYERS):
        text = tr(
            "Line {line} has picks assigned to layer {layer}, but the model has at most {most} layers. "
            "Correct the picks' layer field, or ask for more layers."
        )
        raise BedrockError(text.format(line=name, layer=deepest, most=layers or MOST_LAYERS))
    if layers is not None:
        return layers, layers
    all_assigned = all(profile.assigned.all() for profile in profiles)
    return max(deepest, 1), max(deepest, 2) if all_assigned else MOST_LAYERS


def _whole_site(chosen: SiteFit, profiles: Sequence[Profile], sample: list[int], progress: Progress) -> SiteFit:
    """Extend the fit of the sample to every line, starting the others from the sample's typical layers."""
    if len(sample) == len(profiles):
        return chosen
    grounds = [line.unknowns.ground(line.values) for line in chosen.lines]
    thickness = np.median([np.diff(ground.depth.mean(axis=1)) for ground in grounds], axis=0)
    velocity = np.median([1 / ground.slowness.mean(axis=1) for ground in grounds], axis=0)
    cover = replace(chosen.layering.cover, gradient=float(np.median([ground.cover.gradient for ground in grounds])))
    layering = replace(chosen.layering, cover=cover)
    flat = FlatModel.equivalent(thickness, velocity, cover)
    fitted = dict(zip(sample, chosen.lines))
    lines = [
        fitted.get(index) or flat_start(profile, Graph(profile, layering.layers), layering, flat)
        for index, profile in progress.part(0, 0.1).each(list(enumerate(profiles)))
    ]
    site = SiteFit(lines, chosen.roughness)
    site.iterate(FINAL_STEPS, progress.part(0.1, 1))
    return site


def _buried_shot_step(site: SiteFit) -> tuple[float, float]:
    """Return the Gauss-Newton step in the logarithm of the anisotropy, and its standard deviation.

    Surface times fix every depth times the anisotropy. A shot's depth is known, so its times alone change with it. With
    d their derivative, and J, W and C as in `LineFit.linearise`, the step is d' W r / I, and the information is I = d'
    W d - (J' W d)' C (J' W d).
    """
    pull = information = 0.0
    burials = []
    for index, line in enumerate(site.lines):
        graph = line.unknowns.graph
        if graph.burial.max(initial=0) < SHALLOWEST:
            continue
        deeper = copy(graph)
        deeper.burial = graph.burial * (1 + NUDGE)
        change = (trace(deeper, line.unknowns.ground(line.values)).time - line.rays.time) / NUDGE
        weighted = change * robust_weights(line.residuals, line.noise.sd) * line.kept
        # Whatever the other unknowns could imitate is no information.
        imitation = line.unknowns.jacobian(line.values, line.rays).T @ weighted
        information += (
            weighted @ change - imitation @ site.covariance(index) @ imitation
        ) * line.noise.effective_fraction
        pull += weighted @ line.residuals * line.noise.effective_fraction
        burials.append(graph.burial.max())
    if information <= 0:
        return 0.0, np.inf
    return float(pull / information), float(np.hypot(information**-0.5, BURIAL_ERROR / np.mean(burials)))
