"""Says what bedrock means on a site, and where that is in doubt."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..findings import Finding, name_some
from ..numerics import finite_median
from ..refraction.bedrock import P_ROCK, BedrockRule
from ..section import Section
from ..translation import tr

NOTABLE_SHARE = 0.15  # empirical: of a line's geophones, for its doubt to be worth a warning


def describe_bedrock(rule: BedrockRule, sections: Sequence[Section]) -> list[Finding]:
    """Return the meaning of bedrock in sections that have been through a rule, and then the warnings."""
    speed = finite_median(*(section.bedrock.velocity for section in sections))
    if np.isnan(speed):
        return list(_nothing_fast_enough(rule, sections))
    if rule.given is not None:
        origin = tr("as given")
    else:
        origin = tr("the default for shear waves") if rule.is_shear else tr("the default for P waves")
    message = tr(
        "Bedrock here means the first step into rock or, with no step, the level at which velocity reaches "
        "{velocity:.0f} m/s ({origin}). Just below it is about {speed:.0f} m/s."
    ).format(velocity=rule.velocity, origin=origin, speed=round(speed, -1))
    findings = [Finding("bedrock_meaning", message, warning=False), *_candidates(sections)]
    if not rule.is_shear and rule.velocity < P_ROCK and speed < P_ROCK:
        message = tr(
            "At {speed:.0f} m/s this layer is too slow to be sound rock, unless these are shear waves. It may be "
            "the water table, dense soil or deeply weathered rock. Confirm it with a borehole or a longer line."
        )
        findings.append(Finding("slow_bedrock", message.format(speed=round(speed, -1))))
    return findings + [finding for section in sections for finding in _describe_line(rule, section, speed)]


def _fastest(sections: Sequence[Section]) -> float:
    """The usual velocity in m/s of the fastest refractor; NaN if there is none."""
    speeds = [finite_median(one.velocity) for section in sections for one in section.refractors]
    return float(np.fmax.reduce([np.nan, *speeds]))


def _nothing_fast_enough(rule: BedrockRule, sections: Sequence[Section]) -> Iterator[Finding]:
    # A contour's velocity is only a round number, and the ground under it is faster.
    smooth = [one.columns for one in sections if one.tomogram is not None and one.columns is not None]
    fastest = np.fmax.reduce([_fastest(sections), *(finite_median(one.at(one.seen[None])[0]) for one in smooth)])
    if np.isfinite(fastest):
        message = tr(
            "No layer reaches the bedrock velocity of {velocity:.0f} m/s; the fastest has {fastest:.0f} m/s. If that "
            "layer is what you mean by rock, give a lower bedrock velocity; if these are shear waves, say so. "
            "Otherwise survey deeper."
        )
        yield Finding("bedrock_meaning", message.format(velocity=rule.velocity, fastest=round(fastest, -1)))


def _candidates(sections: Sequence[Section]) -> Iterator[Finding]:
    pairs = {
        section.line.name: np.array([section.bedrock.depth, section.alt_depth])
        for section in sections
        if np.isfinite(section.alt_depth).mean() > NOTABLE_SHARE
    }
    if pairs:
        both = np.hstack(list(pairs.values()))
        both = both[:, np.isfinite(both).all(axis=0)]
        top, base = np.median(np.sort(both, axis=0), axis=1)
        message = tr(
            "Lines {lines} cross a layer slower than {velocity:.0f} m/s, in which P waves cannot tell weak rock from "
            "wet or dense soil. If it is weak rock, bedrock lies at about {top:.1f} m; if not, at about {base:.1f} m, "
            "or deeper if no faster rock was heard. It is shown at about {shown:.1f} m. The stations give the other "
            "candidate as alt_depth, and depth_sd covers both. A borehole, the level of water in a well, shear-wave "
            "picks or surface waves would settle it; then give the bedrock velocity."
        ).format(lines=name_some(pairs), velocity=P_ROCK, top=top, base=base, shown=np.median(both[0]))
        yield Finding("two_candidates", message)


def _describe_line(rule: BedrockRule, section: Section, speed: float) -> Iterator[Finding]:
    name, depth, own = section.line.name, section.bedrock.depth, _fastest([section])
    if np.isnan(depth).all() and np.isfinite(own) and not section.has_contours:
        message = tr(
            "Line {line}: its deepest refractor has only {own:.0f} m/s, against {speed:.0f} m/s for the site's "
            "bedrock. It may be the water table, so it is kept only as a minimum depth. Lay a longer line, or set "
            "a lower bedrock velocity if it is weak rock."
        ).format(line=name, own=round(own, -1), speed=round(speed, -1))
        yield Finding("other_refractor", message, name)
    elif rule.given is None and not np.any(depth):
        message = tr(
            "Line {line}: the ground is as fast as rock from the surface, so its depths are zero. Check that it is "
            "not paved or frozen, and that the units are right."
        )
        yield Finding("bare_rock", message.format(line=name), name)
