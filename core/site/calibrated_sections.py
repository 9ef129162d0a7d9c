"""What sections offer a borehole to choose from, and how they bend to its choice."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..error_budget import SHARED, Term, variance
from ..geology import Geology
from ..mapping import Stations
from ..numerics import Floats, fill_gaps, finite_median, ramp
from ..progress import Progress
from ..refraction.adjust import each_refractor, scaled, widened, with_bedrock, with_error, without
from ..refraction.bedrock import BedrockRule, Contrast
from ..section import Candidate, Refractor, Section
from ..tomogram import VelocityColumns
from .calibration import Calibration, District, calibrate
from .missed_layer import with_missed_layer
from .readings import MISSED_LAYERS, Cause, Expectation

# Empirical values.
CANDIDATE_CHANCE, INTERFACE_CHANCE = 0.1, 0.005
DOUBTED = (0.0, 0.3)  # share of the stations in doubt, over which a second candidate comes to have its chance
GRADUAL = (2.2, 2.9)  # contrast across the top of rock, over which it becomes too sharp to be mistaken
SETTLED = (0.005, 0.03)  # the models' spread as a share of the depth; with less, they all found one sharp step
AROUND = np.linspace(0.8, 1.3, 11)[:, None]  # shares of its depth over which a new bedrock's velocity is read
USUAL_TERMS = (Term.MODEL, Term.UNSEEN, Term.ANISOTROPY)


def calibrate_sections(
    sections: Sequence[Section], geology: Geology, rule: BedrockRule, may_be_anisotropic: bool, progress: Progress
) -> tuple[list[Section], Calibration | None]:
    """Return the sections as the boreholes and depth points would have them, and how that came about."""
    stations = Stations.from_sections(sections)
    if np.isnan(stations.depth).all():
        return _on_deepest_refractor(sections, geology, rule, may_be_anisotropic, progress)
    if geology.boreholes is None and geology.points is None:
        return list(sections), None
    doubted = np.concatenate([_doubted_depth(section) for section in sections])
    others = [doubted]
    if not sections[0].has_contours:
        others += [one.depth for one in (*stations.above, *stations.below)]
    in_doubt = np.concatenate([np.isfinite(section.alt_depth) for section in sections]).mean()
    chances = [CANDIDATE_CHANCE * float(ramp(in_doubt, *DOUBTED)), *[INTERFACE_CHANCE] * (len(others) - 1)]
    # Wet soil on rock makes a slight step too, but there the choice is between two candidates.
    gradual = 0.0 if rule.given else _gradualness(sections) * (1 - chances[0] / CANDIDATE_CHANCE)
    expected = Expectation(_share(sections, USUAL_TERMS), may_be_anisotropic, chances, gradual)
    trough_sd = np.concatenate([one.bedrock.errors.get(Term.TROUGH, 0 * one.min_depth) for one in sections])
    calibration = calibrate(stations, geology, expected, progress, others, trough_sd)
    result = list(sections)
    if calibration is not None:
        for district in calibration.districts:
            # Depth points leave the error open to boreholes that come later.
            term = Term.CALIBRATION if district.is_drilled else Term.MODEL
            for line in district.lines:
                own = stations.line == line
                bent = _bent(sections[line], calibration.factor[own], district, chances[0])
                bent = widened(bent, Term.SHAPE, district.unevenness)
                result[line] = _with_shared_error(bent, term, calibration.shared_sd[own])
    return result, calibration


def velocities_of(section: Section) -> VelocityColumns | None:
    """Return the velocities under a section's geophones, if its method gives any."""
    image = section.tomogram
    if section.columns is not None or image is None:
        return section.columns
    velocity = np.array([np.interp(section.line.chainage, image.chainage, row) for row in image.velocity])
    seen = np.interp(section.line.chainage, image.chainage, np.max(image.depth[:, None] * image.covered, axis=0))
    return VelocityColumns(image.depth[:, None] + 0 * velocity, velocity, seen)


def _on_deepest_refractor(
    sections: Sequence[Section], geology: Geology, rule: BedrockRule, may_be_anisotropic: bool, progress: Progress
) -> tuple[list[Section], Calibration | None]:
    """Where no layer is fast enough for rock, the deepest one is rock after all if the holes find it at that depth."""
    seen = [[one for one in section.refractors if np.isfinite(one.depth).any()] for section in sections]
    if rule.given is None and geology.boreholes is not None and any(seen) and not sections[0].has_contours:
        tried = [
            with_bedrock(replace(section, bedrock=own[-1]), own[-1], section.min_depth) if own else section
            for section, own in zip(sections, seen)
        ]
        bent, calibration = calibrate_sections(tried, geology, rule, may_be_anisotropic, progress)
        if calibration is not None and calibration.districts and not calibration.verdicts.alone.any():
            holes = calibration.verdicts
            agree = all(one.reconciled and one.cause not in MISSED_LAYERS for one in calibration.districts)
            if agree and np.any(holes.took_part & holes.holes.reached):
                districts = [replace(one, causes={Cause.OTHER_INTERFACE: 1.0}) for one in calibration.districts]
                return bent, replace(calibration, districts=tuple(districts))
    return list(sections), None


def _doubted_depth(section: Section) -> Floats:
    """Bedrock's depth in m if every doubtful layer is read the other way."""
    depth, other = section.bedrock.depth, section.candidate
    return depth if other is None else depth + 2 * other.sd(depth) * np.sign(np.nan_to_num(other.depth - depth))


def _share(sections: Sequence[Section], terms: Sequence[Term]) -> float:
    """Some errors of bedrock together, as a share of its depth."""
    sd = sum(np.nansum(np.sqrt(variance(one.bedrock.errors, terms))) for one in sections)
    return float(sd / max(sum(np.nansum(one.bedrock.depth) for one in sections), 1e-9))


def _gradualness(sections: Sequence[Section]) -> float:
    """From 0, where rock has a sharp top, to 1, where any level might be called rock."""
    if sections[0].has_contours:
        return 1.0
    steps = [Contrast.at(one.bedrock.depth, columns) for one in sections if (columns := velocities_of(one)) is not None]
    step = np.nan_to_num(finite_median(np.array([one.below / one.above for one in steps])), nan=np.inf)
    return float((1 - ramp(step, *GRADUAL)) * ramp(_share(sections, [Term.MODEL]), *SETTLED))


def _bent(section: Section, factor: Floats, district: District, chance: float) -> Section:
    """If the driller means another level, bedrock moves through the same ground. Otherwise the cover is stretched.

    The second candidate stays in doubt unless the holes have more than halved the `chance` that it had.
    """
    rock, other = section.bedrock, section.candidate
    if other is not None:
        has_turned = district.bases[1] > 0.5
        left = min(2 * (1 - district.bases[1] if has_turned else district.bases[1] / max(chance, 1e-9)), 1)
        section = replace(section, candidate=Candidate(rock.depth if has_turned else other.depth, other.doubt * left))
    if district.cause not in (Cause.OTHER_VELOCITY, Cause.OTHER_INTERFACE) or np.isnan(rock.depth).all():
        section = scaled(section, factor, np.fmax(rock.depth, section.min_depth))
        columns = velocities_of(section)
        is_missed = district.cause in MISSED_LAYERS
        return with_missed_layer(section, columns, district.factor) if is_missed and columns is not None else section
    depth, columns = factor * rock.depth, velocities_of(section)
    nearest = min(section.refractors, key=lambda one: np.nanmean(np.abs(np.nan_to_num(one.depth) - depth)))
    velocity = np.where(np.isnan(nearest.velocity), rock.velocity, nearest.velocity)
    if district.cause is Cause.OTHER_VELOCITY and columns is not None:
        velocity = np.exp(np.log(columns.at(AROUND * np.nan_to_num(depth))).mean(axis=0))
    errors = {term: factor * sd for term, sd in rock.errors.items()}
    moved = Refractor(depth, factor * rock.depth_sd, velocity + 0 * depth, errors)
    return with_bedrock(replace(section, bedrock=nearest), moved, factor * section.min_depth)


def _with_shared_error(section: Section, term: Term, sd: Floats) -> Section:
    """The section with one shared error in place of the others: `sd` m for bedrock, and as much of every depth."""
    depth = section.bedrock.depth
    share = np.nan_to_num(fill_gaps(section.line.chainage, sd / np.where(depth > 0, depth, np.nan)))
    return each_refractor(section, lambda one: with_error(without(one, *SHARED), term, share * one.depth))
