"""Changes to a whole section that keep its parts in agreement."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..error_budget import Term, variance
from ..numerics import Floats, fill_gaps, finite_median
from ..section import Candidate, Refractor, Section
from ..tomogram import Stretch

BENEATH_ALL = 1e5  # m


def widened(section: Section, term: Term, share: Floats | float) -> Section:
    """Return the section with a further error, as a share of every depth."""
    if not np.any(share):
        return section
    changed = each_refractor(section, lambda one: with_error(one, term, share * one.depth))
    return replace(changed, min_depth=section.min_depth * np.exp(-share))


def bedrock_widened(section: Section, term: Term, sd: Floats) -> Section:
    """Return the section with a further error of its bedrock alone, in m."""
    return each_refractor(section, lambda one: with_error(one, term, sd) if one is section.bedrock else one)


def with_candidate(section: Section, candidate: Candidate) -> Section:
    """Return the section with bedrock's other possible depth, and an error that covers it."""
    return replace(bedrock_widened(section, Term.CANDIDATE, candidate.sd(section.bedrock.depth)), candidate=candidate)


def scaled(section: Section, factor: Floats | float, down_to: Floats | float = BENEATH_ALL) -> Section:
    """Return the section with its depths multiplied, by one factor or by one for each geophone. NaN is bridged.

    Ground beneath the depth `down_to`, in m, keeps its thickness.
    """
    chainage = section.line.chainage
    factors, level = (np.nan_to_num(fill_gaps(chainage, one + 0 * chainage), nan=1.0) for one in (factor, down_to))
    stretch = Stretch(chainage, level, (factors - 1) * level)

    def moved(depth: Floats) -> Floats:
        return depth * stretch.factor(chainage, depth)

    tomogram, rays, columns, candidate = section.tomogram, section.rays, section.columns, section.candidate
    return replace(
        each_refractor(section, lambda one: _scaled(one, stretch.factor(chainage, one.depth))),
        min_depth=moved(section.min_depth),
        cover_gradient=section.cover_gradient / float(np.median(factors)),
        tomogram=tomogram and tomogram.stretched(stretch),
        rays=rays and rays.stretched(stretch),
        columns=columns and replace(columns, depth=moved(columns.depth), seen=moved(columns.seen)),
        candidate=candidate and replace(candidate, depth=moved(candidate.depth)),
    )


def moved_to(section: Section, depth: Floats) -> Section:
    """Return the section with its cover stretched under each geophone so that bedrock lies at other depths, in m."""
    own = section.bedrock.depth
    return scaled(section, np.divide(depth, own, out=own * np.nan, where=own > 0.01 * section.line.spacing), own)


def with_bedrock(section: Section, rock: Refractor, min_depth: Floats) -> Section:
    """Return the section with `rock` in place of its bedrock, or at its own level if that is none of the refractors.

    The layers on either side pinch out against it. `min_depth` counts where it has no depth.
    """
    refractors = list(section.refractors)
    min_depth = np.where(np.isnan(rock.depth), min_depth, np.nan)
    if section.bedrock in refractors:
        place = refractors.index(section.bedrock)
        del refractors[place]
    elif np.isnan(rock.depth).all():
        return replace(section, bedrock=rock, min_depth=min_depth)
    else:
        is_above = [finite_median(one.depth - rock.depth) < 0 for one in refractors]
        place = max((index + 1 for index, above in enumerate(is_above) if above), default=0)
    above = [replace(one, depth=np.where(one.depth > rock.depth, rock.depth, one.depth)) for one in refractors[:place]]
    below = [replace(one, depth=np.where(one.depth < rock.depth, rock.depth, one.depth)) for one in refractors[place:]]
    return replace(section, refractors=(*above, rock, *below), bedrock=rock, min_depth=min_depth)


def each_refractor(section: Section, change: Callable[[Refractor], Refractor]) -> Section:
    """Return the section with every refractor changed, bedrock included."""
    changed = {refractor: change(refractor) for refractor in {*section.refractors, section.bedrock}}
    return replace(
        section, refractors=tuple(map(changed.__getitem__, section.refractors)), bedrock=changed[section.bedrock]
    )


def without(refractor: Refractor, *terms: Term) -> Refractor:
    """Return an interface with some of its errors taken out."""
    left = np.maximum(refractor.depth_sd**2 - variance(refractor.errors, terms), 0)
    errors = {term: sd for term, sd in refractor.errors.items() if term not in terms}
    return replace(refractor, depth_sd=np.sqrt(left), errors=errors)


def with_error(refractor: Refractor, term: Term, sd: Floats) -> Refractor:
    """Return an interface with a further error, in m."""
    errors = {**refractor.errors, term: np.hypot(refractor.errors.get(term, 0.0), sd)}
    return replace(refractor, depth_sd=np.hypot(refractor.depth_sd, sd), errors=errors)


def _scaled(refractor: Refractor, factor: Floats) -> Refractor:
    errors = {term: factor * sd for term, sd in refractor.errors.items()}
    return Refractor(factor * refractor.depth, factor * refractor.depth_sd, refractor.velocity, errors)
