"""What the differences between lines, and between lines and boreholes, say of a survey."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..findings import Finding, name_some
from ..geology import Boreholes
from ..numerics import rms
from ..refraction.crossings import NOTABLE, DepthDifferences
from ..section import Mistie, Section
from ..translation import tr


def unexplained_shares(before: DepthDifferences, count: int) -> list[float]:
    """Each line's further error, as a share of its depths: the site's, or its own if it fights its neighbours."""
    own = {line: np.sqrt(2) * before.unexplained(before.involving(line)) for line in before.outlier_lines}
    share = before.unexplained(before.consistent)
    return [max(share, own.get(line, 0.0)) for line in range(count)]


def review_ties(
    before: DepthDifferences, after: DepthDifferences, sections: Sequence[Section], holes: Boreholes | None
) -> tuple[tuple[Mistie, ...], list[Finding]]:
    """Return the mis-ties, and what to say about them."""
    names = [section.line.name for section in sections]
    misties = []
    for one, *sizes in zip(before.crossings, before.difference.tolist(), after.difference.tolist(), before.sd.tolist()):
        at_borehole = one.other_chainage is None
        other = holes.name[one.other] if holes is not None and at_borehole else names[one.other]
        misties.append(Mistie(names[one.line], other, at_borehole, one.x, one.y, *sizes))
    findings = []
    for line in before.outlier_lines:
        own = before.involving(line)
        others = {name for tie in np.array(misties)[own] for name in (tie.line, tie.other)} - {names[line]}
        message = tr(
            "Line {line} disagrees with {others} by {rms:.1f} m RMS, far more than other lines disagree. It was not "
            "allowed to move them, and its standard deviations are widened. Check its position, spacing and picks."
        ).format(line=names[line], others=name_some(sorted(others)), rms=rms(before.difference[own]))
        findings.append(Finding("line_disagrees", message, names[line]))
    return tuple(misties), [*_tie_summary(before, after), *findings, *_at_boreholes(misties, after, holes)]


def _tie_summary(before: DepthDifferences, after: DepthDifferences) -> list[Finding]:
    if not (before.between_lines.any() and after.between_lines.any()):
        return []
    first, last = (rms(one.difference[one.between_lines]) for one in (before, after))
    if first == last:
        text = tr("At the crossings ({count} in all), the lines' depths differ by {first:.2f} m RMS.")
    else:
        text = tr(
            "At the crossings ({count} in all), the lines' depths differed by {first:.2f} m RMS alone "
            "and by {last:.2f} m once tied."
        )
    message = text.format(count=before.between_lines.sum(), first=first, last=last)
    findings = [Finding("misties", message, warning=False)]
    if share := before.unexplained(before.consistent):
        message = tr(
            "Taken alone, the lines disagree by more than their picks explain. A further {share:.0%} of each depth is "
            "therefore in its standard deviation."
        )
        findings.append(Finding("unexplained_misties", message.format(share=share), warning=share > NOTABLE / 2))
    return findings


def _at_boreholes(misties: Sequence[Mistie], after: DepthDifferences, holes: Boreholes | None) -> list[Finding]:
    """A doubtful hole has been named already."""
    message = tr(
        "Line {line} puts rock {difference:+.1f} m from where borehole {name} found it (positive is deeper), and its "
        "picks do not allow the drilled depth. Check the log and both positions, and whether both found the same rock."
    )
    return [
        Finding("borehole_disagrees", message.format(line=tie.line, name=tie.other, difference=tie.after), tie.line)
        for tie, crossing, clear in zip(misties, after.crossings, after.is_clear)
        if clear
        and tie.at_borehole
        and holes is not None
        and not np.broadcast_to(holes.doubtful, holes.x.shape)[crossing.other]
    ]
