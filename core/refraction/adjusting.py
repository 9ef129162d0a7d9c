"""Changes to a finished section that keep its refractors and its bedrock in step."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..numerics import Floats
from ..section import Refractor, Section


def widened(section: Section, share: float) -> Section:
    """Return the section with a further error, as a share of every depth."""
    if not share:
        return section
    changed = _each(section, lambda one: replace(one, depth_sd=np.hypot(one.depth_sd, share * one.depth)))
    return replace(changed, min_depth=section.min_depth * np.exp(-share))


def bedrock_widened(section: Section, sd: Floats) -> Section:
    """Return the section with a further error in m on its bedrock alone."""
    return _each(
        section, lambda one: replace(one, depth_sd=np.hypot(one.depth_sd, sd)) if one is section.bedrock else one
    )


def scaled(section: Section, factor: float) -> Section:
    """Return the section with all depths multiplied, as a change of anisotropy does."""
    changed = _each(section, lambda one: replace(one, depth=factor * one.depth, depth_sd=factor * one.depth_sd))
    return replace(changed, min_depth=factor * section.min_depth, cover_gradient=section.cover_gradient / factor)


def _each(section: Section, change: Callable[[Refractor], Refractor]) -> Section:
    changed = {id(refractor): change(refractor) for refractor in (*section.refractors, section.bedrock)}
    refractors = tuple(changed[id(refractor)] for refractor in section.refractors)
    return replace(section, refractors=refractors, bedrock=changed[id(section.bedrock)])
