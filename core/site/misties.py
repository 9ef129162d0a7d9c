"""How far lines disagree where they meet: the one check of the uncertainty that a survey makes on itself."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..findings import Finding, name_some
from ..geology import Boreholes
from ..numerics import Floats
from ..refraction.misties import NOTABLE, DepthDifferences
from ..section import Mistie, Section
from ..translation import tr


def review_ties(
    before: DepthDifferences, after: DepthDifferences, sections: Sequence[Section], holes: Boreholes | None
) -> tuple[tuple[Mistie, ...], Floats, list[Finding]]:
    """Return the mis-ties, each line's further error as a share of its depths, and what to say about them."""
    names = [section.line.name for section in sections]
    misties = tuple(
        Mistie(
            names[one.line],
            holes.name[one.other] if holes is not None and one.other_chainage is None else names[one.other],
            one.other_chainage is None,
            one.x,
            one.y,
            *(float(values[index]) for values in (before.difference, after.difference, before.sd)),
        )
        for index, one in enumerate(before.crossings)
    )
    findings, consistent, own_shares = [], before.between_lines, {}
    for line in before.outlier_lines():
        own = before.involving(line)
        consistent, own_shares[line] = consistent & ~own, np.sqrt(2) * before.unexplained(own)
        message = tr(
            "Line {line} disagrees with {others} by {rms:.1f} m RMS, far more than other lines disagree. It was not "
            "allowed to move them, and its standard deviations are widened. Check its position, spacing and picks."
        ).format(
            line=names[line],
            others=name_some(
                sorted({name for tie in np.array(misties)[own] for name in (tie.line, tie.other)} - {names[line]})
            ),
            rms=_rms(before.difference[own]),
        )
        findings.append(Finding("line_disagrees", message, names[line]))
    share = before.unexplained(consistent)
    shares = np.array([max(share, own_shares.get(line, 0.0)) for line in range(len(sections))])
    return misties, shares, [*_summary(before, after, share), *findings, *_at_boreholes(misties, after)]


def _summary(before: DepthDifferences, after: DepthDifferences, share: float) -> list[Finding]:
    if not (before.between_lines.any() and after.between_lines.any()):
        return []
    first, last = (_rms(one.difference[one.between_lines]) for one in (before, after))
    text = (
        tr("At the crossings ({count} in all), the lines' depths differ by {first:.2f} m RMS.")
        if first == last
        else tr(
            "At the crossings ({count} in all), the lines' depths differed by {first:.2f} m RMS alone "
            "and by {last:.2f} m once tied."
        )
    )
    findings = [
        Finding("misties", text.format(count=int(before.between_lines.sum()), first=first, last=last), warning=False)
    ]
    if share:
        message = tr(
            "Taken alone, the lines disagree by more than their picks explain. A further {share:.0%} of each depth is "
            "therefore in its standard deviation."
        )
        findings.append(Finding("unexplained_misties", message.format(share=share), warning=share > NOTABLE / 2))
    return findings


def _at_boreholes(misties: Sequence[Mistie], after: DepthDifferences) -> list[Finding]:
    message = tr(
        "Line {line} puts rock {difference:+.1f} m from where borehole {name} found it (positive is deeper), and its "
        "picks do not allow the drilled depth. Check the log and both positions, and whether both found the same rock."
    )
    return [
        Finding("borehole_disagrees", message.format(line=tie.line, name=tie.other, difference=tie.after), tie.line)
        for tie, clear in zip(misties, after.is_clear)
        if clear and tie.at_borehole
    ]


def _rms(values: Floats) -> float:
    return float(np.sqrt(np.mean(values**2)))
