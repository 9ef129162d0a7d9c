"""A line laid out as a vertical section, with the picks that a two-dimensional method can use."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..geology import Fault
from ..numerics import Booleans, Floats, Integers
from ..survey import Line, Survey
from ..translation import tr
from .crossings import fault_chainages

# Empirical values, unless a comment gives their origin.
FEWEST_GEOPHONES = 5
FEWEST_PICKS_A_SHOT = 3
MOST_GEOPHONES = 1000
MOST_PICKS = 40_000
# A pick is left out when its straight path differs from its path along the section by more than this share of its
# offset, and by more than a geophone spacing: its ray then runs through other ground.
LARGEST_DETOUR = 0.1


@dataclass(frozen=True, eq=False)
class Profile:
    """`ground_chainage` and `ground_height` trace the surface, in m, out to the off-end shots.

    Per pick: `detour` is the straight offset less the distance along the section, in m, and `usable` says whether
    the pick takes part. `breaks` are the chainages in m at which mapped faults cross.
    """

    line: Line
    ground_chainage: Floats
    ground_height: Floats
    detour: Floats
    usable: Booleans
    breaks: tuple[float, ...] = ()

    @classmethod
    def of(cls, line: Line, faults: Sequence[Fault] = ()) -> Profile:
        """Lay out a line of two geophones or more."""
        picks = line.picks
        along = np.abs(line.chainage[picks.geophone] - line.shot_chainage[picks.shot])
        detour = line.offset - along
        in_plane = np.abs(detour) <= np.maximum(LARGEST_DETOUR * line.offset, line.spacing)
        # Among geophones a shot's height adds only noise; it matters beyond the ends and in gaps.
        apart = np.abs(line.shot_chainage[:, None] - line.chainage).min(axis=1, initial=np.inf) > line.spacing
        apart &= np.isin(np.arange(len(apart)), picks.shot[in_plane])
        chainage = np.concatenate([line.chainage, line.shot_chainage[apart]])
        height = np.concatenate([line.geophones.z, line.shots.z[apart]])
        order = np.argsort(chainage, kind="stable")
        usable = picks.used & in_plane & np.isfinite(picks.time)
        return cls(line, chainage[order], height[order], detour, usable, fault_chainages(line, faults))

    @property
    def offset(self) -> Floats:
        """The usable picks' offsets in m."""
        return self.line.offset[self.usable]

    @property
    def time(self) -> Floats:
        """The usable picks' times in s."""
        return self.line.picks.time[self.usable]

    @property
    def assigned(self) -> Integers:
        """The layer that the user gave each usable pick, or 0."""
        return self.line.picks.layer[self.usable]

    @property
    def shot_positions(self) -> Floats:
        """The chainage in m of each shot that has enough usable picks."""
        counts = np.bincount(self.line.picks.shot[self.usable], minlength=len(self.line.shots.x))
        return self.line.shot_chainage[counts >= FEWEST_PICKS_A_SHOT]

    @property
    def has_buried_shots(self) -> bool:
        """Whether any shot lies under the ground. If none does, anisotropy only stretches the depths."""
        return bool(self.line.shots.depth.any())

    @property
    def is_single_shot(self) -> bool:
        """Whether those shots all stand at one position."""
        return bool(np.ptp(self.shot_positions) < self.line.spacing)

    def ground(self, chainage: Floats) -> Floats:
        """Return the height of the ground in m."""
        return np.interp(chainage, self.ground_chainage, self.ground_height)


def shot_sides(line: Line, chosen: Booleans | bool = True) -> Iterator[tuple[int, int, Integers]]:
    """Yield each shot, a direction (1 = up the chainage, or -1), and the chosen picks that way, nearest first."""
    ahead = line.chainage[line.picks.geophone] - line.shot_chainage[line.picks.shot]
    heading = pick_directions(line)
    for shot in np.argsort(line.shot_chainage, kind="stable"):
        for direction in (1, -1):
            picks = np.flatnonzero(chosen & (line.picks.shot == shot) & (heading == direction))
            if len(picks):
                yield int(shot), direction, picks[np.argsort(np.abs(ahead[picks]), kind="stable")]


def pick_directions(line: Line) -> Integers:
    """Return 1 for each pick whose wave ran up the chainage, and -1 for the others."""
    start = line.shot_chainage[line.picks.shot]
    ahead = line.chainage[line.picks.geophone] - start
    # A geophone at the shot itself belongs to the longer side.
    at_shot = np.abs(ahead) < 0.05 * line.spacing
    ahead[at_shot] = line.chainage[-1] / 2 - start[at_shot]
    return np.where(ahead >= 0, 1, -1)


def prepare_profiles(survey: Survey, *, single_shots: bool = False) -> tuple[list[Profile], list[Line], list[Finding]]:
    """Return the profiles that can be inverted, the lines that cannot, and the reasons.

    A line shot from one position is kept only with `single_shots`. Raises `BedrockError` if no line is left.
    """
    profiles, skipped, findings = [], [], []
    for line in survey.lines:
        obstacle = _size_obstacle(line)
        if not obstacle:
            profile = Profile.of(line, survey.faults)
            findings += _out_of_plane(profile)
            obstacle = _shot_obstacle(profile, single_shots)
        if obstacle:
            skipped.append(line)
            findings.append(skipped_line(line, obstacle))
        else:
            profiles.append(profile)
    if not profiles:
        raise nothing_to_invert(findings)
    return profiles, skipped, findings


def skipped_line(line: Line, reason: str) -> Finding:
    """Return the finding that a line was left out."""
    message = tr("Line {line} was skipped: {reason}").format(line=line.name, reason=reason)
    return Finding("skipped_line", message, line.name)


def nothing_to_invert(findings: list[Finding]) -> BedrockError:
    """Return the error for a survey whose every line was skipped, quoting the first few reasons."""
    reasons = [finding.message for finding in findings if finding.code == "skipped_line"][:3]
    return BedrockError(" ".join([tr("No line can be inverted."), *reasons]))


def _size_obstacle(line: Line) -> str:
    geophones, picks = len(line.geophones.x), len(line.picks.time)
    if geophones < FEWEST_GEOPHONES:
        text = tr("it has {count} geophones, and {fewest} are needed. Check its geometry or spacing.")
        return text.format(count=geophones, fewest=FEWEST_GEOPHONES)
    if geophones > MOST_GEOPHONES or picks > MOST_PICKS:
        return tr(
            "it has {geophones} geophones and {picks} picks, and the limits are {most_geophones} and {most_picks}. "
            "Split it into shorter lines."
        ).format(geophones=geophones, picks=picks, most_geophones=MOST_GEOPHONES, most_picks=MOST_PICKS)
    if not line.picks.used.any():
        return tr("it has no picks in use. Check that its shots and picks carry the line's name.")
    return ""


def _shot_obstacle(profile: Profile, single_shots: bool) -> str:
    if len(profile.shot_positions) == 0:
        text = tr("no shot on it has {fewest} usable picks. Pick more traces, or check the shots' positions.")
        return text.format(fewest=FEWEST_PICKS_A_SHOT)
    if profile.is_single_shot and not single_shots:
        return tr("it was shot from one position only, which cannot tell dip from velocity. Add a reverse shot.")
    return ""


def _out_of_plane(profile: Profile) -> list[Finding]:
    line = profile.line
    dropped = line.picks.used & np.isfinite(line.picks.time) & ~profile.usable
    if not dropped.any():
        return []
    text = tr(
        "Line {line}: {count} picks of shots {shots} were set aside, because their paths leave the line's section. "
        "Check the shots' positions, or split the line at its bends."
    )
    shots = name_some(line.shots.label[shot] for shot in np.unique(line.picks.shot[dropped]))
    return [Finding("out_of_plane", text.format(line=line.name, count=dropped.sum(), shots=shots), line.name)]
