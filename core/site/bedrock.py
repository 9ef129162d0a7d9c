"""The one definition of bedrock for a site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import BedrockError
from ..findings import Finding
from ..numerics import Floats, finite_median
from ..refraction.crossings import OTHER_LAYER
from ..refraction.physics.cover import Cover
from ..refraction.solver import BEDROCK_VELOCITY
from ..section import Refractor, Section, unseen_refractor
from ..translation import tr

# Empirical values, unless a comment gives their origin.
SLOWEST_ROCK = 2200.0  # m/s; saturated or dense soil reaches nearly this
BLURRED = 0.8  # of the rock's velocity, which a smooth model reaches only well below its top
BARE_ROCK_SD = 0.1  # geophone spacings; thinner cover would not show
LAW_ERROR = 0.1  # share of a depth that is read off the cover's velocity law


@dataclass(frozen=True)
class BedrockDefinition:
    """Bedrock is the top of the site's fastest layer or, if given, where the ground reaches `velocity` m/s.

    `interface` is the first refractor, from 0, whose usual velocity is enough; None if none is. It is chosen for the
    site, so that a slow zone in the rock does not send bedrock down to another layer. A line whose deepest refractor
    is slower than `slowest` m/s throughout has found some other layer, such as the water table.
    """

    velocity: float | None
    interface: int | None
    usual_velocities: tuple[float, ...]
    slowest: float = 0.0

    @classmethod
    def of(cls, sections: Sequence[Section], velocity: float | None) -> BedrockDefinition:
        """Work out which of the sections' refractors is bedrock."""
        deepest = np.array([_deepest_velocity(section) for section in sections])
        known = np.sort(deepest[np.isfinite(deepest)])
        # Not the very fastest of many lines, which may be a mistake.
        slowest = min(OTHER_LAYER * float(known[-1 - len(known) // 10]), SLOWEST_ROCK) if len(known) else 0.0
        sections = [section for section, own in zip(sections, deepest) if not own < slowest]
        count = max(len(section.refractors) for section in sections)
        usual = tuple(
            finite_median(*(one.refractors[index].velocity for one in sections if index < len(one.refractors)))
            for index in range(count)
        )
        if velocity is None:
            return cls(None, count - 1 if count else None, usual, slowest)
        interface = next((index for index in range(count) if usual[index] >= velocity), None)
        return cls(velocity, interface, usual, slowest)

    def apply(self, section: Section) -> Section:
        """Return a section whose bedrock is the deepest refractor, with this definition of bedrock instead."""
        if self._is_another_layer(section):
            rock = section.refractors[-1]
            min_depth = np.fmax(section.min_depth, np.maximum(rock.depth - rock.depth_sd, 0))
            return replace(section, bedrock=unseen_refractor(len(min_depth)), min_depth=min_depth)
        if self.velocity is None:
            return _bare(section) if _is_bare_rock(section) else section
        refractors, count = section.refractors, len(section.min_depth)
        chosen = len(refractors) if self.interface is None else min(self.interface, len(refractors))
        bedrock = refractors[chosen] if chosen < len(refractors) else unseen_refractor(count)
        # Rock lies under every slower interface that was seen, and under all that was seen if none is rock.
        bounds = [np.zeros(count), *(one.depth - one.depth_sd for one in refractors[:chosen])]
        if chosen >= len(refractors) - 1:
            bounds.append(section.min_depth)
        level = self._level_in_cover(section)
        inside = np.isfinite(level)
        if inside.any():
            graded = (level, np.maximum(LAW_ERROR * level, 0.1), np.fmax(section.surface_velocity, self.velocity))
            found = (bedrock.depth, bedrock.depth_sd, bedrock.velocity)
            bedrock = Refractor(*(np.where(inside, one, other) for one, other in zip(graded, found)))
            if inside.all():
                refractors = (bedrock, *refractors)
            else:
                refractors = (*refractors[:chosen], bedrock, *refractors[chosen + 1 :])
        min_depth = np.where(np.isnan(bedrock.depth), np.fmax.reduce(bounds), np.nan)
        return replace(section, refractors=refractors, bedrock=bedrock, min_depth=min_depth)

    def _is_another_layer(self, section: Section) -> bool:
        return _deepest_velocity(section) < min(self.slowest, self.velocity or np.inf)

    def _level_in_cover(self, section: Section) -> Floats:
        """The depth in m at which the top layer itself is fast enough; NaN where it is not, as far as rays saw."""
        ratio = self.velocity / section.surface_velocity
        base = np.fmin.reduce([section.min_depth, *(refractor.depth for refractor in section.refractors)])
        level = np.maximum(Cover.of(section).depth_of_velocity(ratio), 0)
        return np.where(level <= base, level, np.nan)

    def describe(self, sections: Sequence[Section]) -> list[Finding]:
        """Say what bedrock is in sections that have this definition, and warn if it is too slow to be rock."""
        speed = finite_median(*(section.bedrock.velocity for section in sections))
        if np.isnan(speed):
            if self.velocity is None or not np.isfinite(self.usual_velocities).any():
                return []
            message = tr(
                "No layer reaches the bedrock velocity of {velocity:.0f} m/s; the fastest has {fastest:.0f} m/s. "
                "Lower the bedrock velocity, leave it empty, or survey deeper."
            ).format(velocity=self.velocity, fastest=np.nanmax(self.usual_velocities))
            return [Finding("bedrock_meaning", message)]
        if self.velocity is None:
            text = tr(
                "Bedrock here means the top of the fastest layer that the site's rays support, about {speed:.0f} m/s."
            )
        else:
            text = tr(
                "Bedrock here means the level at which velocity reaches {velocity:.0f} m/s; "
                "just below it is about {speed:.0f} m/s."
            )
        message = text.format(speed=round(speed, -1), velocity=self.velocity)
        findings = [Finding("bedrock_meaning", message, warning=False)]
        for section in sections:
            findings += self._describe_line(section, speed)
        if speed < SLOWEST_ROCK * (BLURRED if sections[0].has_contours else 1):
            message = tr(
                "At {speed:.0f} m/s this layer is too slow to be sound rock, unless these are shear waves. It may be "
                "the water table, dense soil or deeply weathered rock. Confirm it with a borehole or a longer line."
            )
            findings.append(Finding("slow_bedrock", message.format(speed=round(speed, -1))))
        return findings

    def _describe_line(self, section: Section, speed: float) -> list[Finding]:
        name = section.line.name
        if self._is_another_layer(section):
            message = tr(
                "Line {line}: its deepest refractor has only {own:.0f} m/s, against {speed:.0f} m/s for the site's "
                "bedrock. It may be the water table, so it is kept only as a minimum depth. Lay a longer line, or set "
                "a lower bedrock velocity if it is weak rock."
            ).format(line=name, own=round(_deepest_velocity(section), -1), speed=round(speed, -1))
            return [Finding("other_refractor", message, name)]
        if self.velocity is None and not np.any(section.bedrock.depth):
            message = tr(
                "Line {line}: the ground is as fast as rock from the surface, and shows no refractor, so its depths "
                "are zero. Check that it is not paved or frozen, and that the units are right."
            )
            return [Finding("bare_rock", message.format(line=name), name)]
        return []


def _deepest_velocity(section: Section) -> float:
    """The usual velocity in m/s under a line's deepest interface; NaN if it was not seen, or is a mere contour."""
    if section.has_contours or not section.refractors:
        return np.nan
    return finite_median(section.refractors[-1].velocity)


def _is_bare_rock(section: Section) -> bool:
    no_refractor = all(np.isnan(refractor.depth).all() for refractor in section.refractors)
    return no_refractor and finite_median(section.surface_velocity) >= SLOWEST_ROCK


def _bare(section: Section) -> Section:
    zero = np.zeros(len(section.min_depth))
    rock = Refractor(zero, zero + BARE_ROCK_SD * section.line.spacing, section.surface_velocity)
    return replace(section, refractors=(rock,), bedrock=rock, min_depth=zero * np.nan)


def check_velocity(velocity: float | None) -> None:
    """Refuse a bedrock velocity, in m/s, that no ground has."""
    if velocity is not None and not BEDROCK_VELOCITY.slowest <= velocity <= BEDROCK_VELOCITY.fastest:
        text = tr("A bedrock velocity of {value:g} m/s is not possible. Give 100 to 8000 m/s, or none.")
        raise BedrockError(text.format(value=velocity))
