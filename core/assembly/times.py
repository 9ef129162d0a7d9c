"""Checks that a line's picks can be first-arrival times."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..numerics import Booleans
from ..survey import Line, Picks
from ..translation import tr
from ..units import APPARENT_VELOCITY, AT_THE_SHOT


def keep_picks(picks: Picks, keep: Booleans) -> Picks:
    """Return the picks for which `keep` is True."""
    return Picks(**{name: values[keep] for name, values in vars(picks).items() if values is not None})


def check_times(line: Line, sources: list[str]) -> tuple[Line, list[Finding]]:
    """Refuse times in the wrong unit, and exclude those at or below zero. `sources` names each shot's picks."""
    picks = line.picks
    timed = picks.used & (picks.time > 0) & (line.offset > AT_THE_SHOT)
    speed = line.offset[timed] / picks.time[timed]
    counts = np.bincount(picks.shot[timed], minlength=len(sources))
    for wrong, text in (
        (
            speed > APPARENT_VELOCITY.fastest,
            tr(
                "The times of shot {shot} of line {line} ({source}) look like seconds: they give {speed:.0f} m/s. "
                "Times must be in milliseconds, so multiply them by 1000. If they are, check the shot's position."
            ),
        ),
        (
            speed < APPARENT_VELOCITY.slowest,
            tr(
                "The times of shot {shot} of line {line} ({source}) give only {speed:.2g} m/s. "
                "Times must be in milliseconds; if they are, check the layers' CRS."
            ),
        ),
    ):
        faulty = np.flatnonzero(np.bincount(picks.shot[timed], wrong, len(sources)) > np.maximum(0.6 * counts, 1))
        if faulty.size:
            shot = int(faulty[0])
            usual = np.median(speed[picks.shot[timed] == shot])
            raise BedrockError(
                text.format(shot=line.shots.label[shot], line=line.name, source=sources[shot], speed=usual)
            )

    milliseconds = 1000 * picks.time
    marker = (milliseconds < -0.5) & (np.abs(milliseconds - np.round(milliseconds)) < 1e-9)
    early = picks.used & (picks.time <= 0)
    at_shot = early & ~marker & (line.offset <= AT_THE_SHOT)
    findings = []
    if at_shot.any():
        text = tr("Line {line}: {count} zero or negative times at the shot point itself were excluded ({picks}).")
        findings.append(Finding("time_at_shot", _describe(text, line, at_shot), line.name, False))
    if (early & ~at_shot).any():
        text = tr(
            "Line {line}: {count} zero or negative times were excluded ({picks}). "
            "Leave a missing pick empty; if these are real picks, correct the trigger time."
        )
        findings.append(Finding("time_not_positive", _describe(text, line, early & ~at_shot), line.name))
    # A marker such as -1 or -999 is no pick at all, and would only spoil the plots.
    return replace(line, picks=keep_picks(replace(picks, used=picks.used & ~early), ~marker)), findings


def _describe(text: str, line: Line, which: Booleans) -> str:
    names = (
        tr("shot {shot} at geophone {geophone}").format(
            shot=line.shots.label[shot], geophone=line.geophones.number[geophone]
        )
        for shot, geophone in zip(line.picks.shot[which], line.picks.geophone[which])
    )
    return text.format(line=line.name, count=np.count_nonzero(which), picks=name_some(names, 4))
