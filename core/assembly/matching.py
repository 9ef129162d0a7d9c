"""Gives every shot its line and its picks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..progress import Progress
from ..translation import tr
from .numbering import numberings, time_correlation
from .profile import Profile
from .records import Gather, ShotPoint
from .spreads import usual_step

# All empirical. A shot that names no line may stand this far to the side of one, and this far beyond its end.
BESIDE_SPACINGS = 3.0
BEYOND_LENGTHS = 2.0
# Standing a metre off a line counts as much against it as this loss of correlation between time and distance.
PENALTY_PER_METRE = 0.05
CLEAR_MARGIN = 0.01
AT_A_CROSSING = 3.0  # m

Placed = tuple[ShotPoint, "Gather | None"]


def match_shots(
    profiles: Mapping[str, Profile], shots: Sequence[ShotPoint], table: Sequence[Gather] | None, progress: Progress
) -> tuple[dict[str, list[Placed]], list[Finding]]:
    """Return each line name's shots with their picks. A shot appears once for each gather that it has."""
    near = _lines_near(profiles, [shot for shot in shots if shot.line is None], progress)
    findings: list[Finding] = []
    pairs = [(shot, shot.gather) for shot in shots] if table is None else _join(shots, table, near, profiles, findings)
    placed: dict[str, list[Placed]] = defaultdict(list)
    astray, guessed = [], []
    for shot, gather in pairs:
        progress.check()
        line = shot.line or (gather.line if gather else None) or _best_line(shot, gather, near[shot], profiles)
        if line is not None:
            placed[line].append((shot, gather))
            at_crossing = sum(distance < AT_A_CROSSING for distance in near.get(shot, {}).values()) > 1
            if at_crossing and gather is not None and gather.line is None:
                guessed.append(f"{shot.label} ({shot.source}): {line}")
        elif shot.selected:
            astray.append(f"{shot.label} ({shot.source})")
    if astray:
        text = tr("Shots {shots} name no line and fit none or several, so they were left out. Fill in their line.")
        findings.append(Finding("shot_without_line", text.format(shots=name_some(astray))))
    if guessed:
        text = tr("These shots name no line and stand where lines cross. Check the lines chosen for them: {shots}.")
        findings.append(Finding("shot_at_crossing", text.format(shots=name_some(guessed))))
    return placed, findings


def _lines_near(
    profiles: Mapping[str, Profile], shots: list[ShotPoint], progress: Progress
) -> dict[ShotPoint, dict[str, float]]:
    """Return the lines that each shot may stand on, and how far it is from each in m."""
    near: dict[ShotPoint, dict[str, float]] = defaultdict(dict)
    places = np.array([shot.position for shot in shots])
    for profile in profiles.values():
        progress.check()
        if not shots or len(profile.position) < 2:
            continue
        line = profile.bare_line()
        length = line.chainage[-1]
        close = np.flatnonzero(np.abs(places - profile.position.mean()) <= (BEYOND_LENGTHS + 1) * length)
        along, beside = line.locate(places[close].real, places[close].imag)
        beyond = np.maximum(np.maximum(-along, along - length), 0)
        allowed = BESIDE_SPACINGS * usual_step(profile.position) + 0.1 * beyond
        for index in np.flatnonzero((beside <= allowed) & (beyond <= BEYOND_LENGTHS * length)):
            near[shots[close[index]]][profile.name] = float(beside[index] + 0.02 * beyond[index])
    return near


def _best_line(
    shot: ShotPoint, gather: Gather | None, distances: dict[str, float], profiles: Mapping[str, Profile]
) -> str | None:
    """Where lines cross, position cannot tell them apart but the times usually can. None if neither does."""
    if gather is None or len(distances) < 2:
        return min(distances, key=distances.__getitem__, default=None)
    ranked = sorted((_penalty(profiles[name], shot, gather, distance), name) for name, distance in distances.items())
    (lowest, name), (second, _) = ranked[:2]
    return name if second - lowest > CLEAR_MARGIN else None


def _penalty(profile: Profile, shot: ShotPoint, gather: Gather, distance: float) -> float:
    """Return 0 for a shot that stands on the line and whose times fit it perfectly, and more for any other."""
    options = numberings(profile, int(gather.geophone.max(initial=0)))
    correlation = max(time_correlation(profile, option, shot, gather) for option in options)
    return 1 - correlation + PENALTY_PER_METRE * distance


def _join(
    shots: Sequence[ShotPoint],
    table: Sequence[Gather],
    near: Mapping[ShotPoint, dict[str, float]],
    profiles: Mapping[str, Profile],
    findings: list[Finding],
) -> list[Placed]:
    named: dict[tuple[str | None, str], list[ShotPoint]] = defaultdict(list)
    standing: dict[tuple[str | None, str], list[ShotPoint]] = defaultdict(list)
    labelled: dict[str, list[ShotPoint]] = defaultdict(list)
    for shot in shots:
        named[shot.line, shot.label].append(shot)
        labelled[shot.label].append(shot)
        for line in near.get(shot, ()):
            standing[line, shot.label].append(shot)
    pairs: list[Placed] = []
    orphans = []
    for gather in table:
        key = (gather.line, gather.shot)
        found = labelled[gather.shot] if gather.line is None else named[key]
        if not found and gather.line is not None and standing[key]:
            found = [_best_shot(standing[key], gather, profiles[gather.line], near)]
        elif not found and len(labelled[gather.shot]) == 1:
            found = named[None, gather.shot]
        if gather.spread is not None:
            found = [shot for shot in found if shot.spread == gather.spread] or found
        if not found:
            orphans.append(gather)
            continue
        other = max(found, key=lambda shot: abs(shot.position - found[0].position))
        if abs(other.position - found[0].position) > 0.01:
            raise BedrockError(
                tr(
                    "The picks of shot {shot} ({source}) could belong to {one} or to {other}. "
                    "Give each shot of a line its own name, and give the picks a line field."
                ).format(shot=gather.shot, source=gather.source, one=found[0].source, other=other.source)
            )
        pairs.append((found[0], gather))
    unselected = {name for name, profile in profiles.items() if not profile.selected.any()}
    lost = [one for one in orphans if one.line not in unselected]
    if lost:
        text = tr(
            "The picks of shots {shots} were left out, because the shot layer has no such shots. "
            "Use the same line and shot names in both."
        )
        names = name_some(f"{one.line or '?'}/{one.shot} ({one.source})" for one in lost)
        findings.append(Finding("picks_without_shot", text.format(shots=names)))
    paired = {shot for shot, _ in pairs}
    order = {shot: index for index, shot in enumerate(shots)}
    pairs += [(shot, None) for shot in shots if shot not in paired]
    return sorted(pairs, key=lambda pair: order[pair[0]])


def _best_shot(
    shots: list[ShotPoint], gather: Gather, profile: Profile, near: Mapping[ShotPoint, dict[str, float]]
) -> ShotPoint:
    """Choose among shots of one name that stand on a line, as those of crossing lines may."""
    if len(shots) == 1:
        return shots[0]
    return min(shots, key=lambda shot: _penalty(profile, shot, gather, near[shot][profile.name]))
