"""Makes lines agree where they meet each other or a borehole, each giving way as far as its own error allows."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..geology import Boreholes
from ..numerics import Floats, fill_gaps
from ..refraction.adjust import moved_to
from ..refraction.crossings import RELIEF, DepthDifferences
from ..section import Section

# Empirical values, unless a comment gives their origin.
WHOLE_LINE = 0.3  # the share of a local error's variance that is common to its line
LENGTH, LEAST_LENGTH = 1.0, 2.0  # over which the rest is correlated: depths, and at least geophone spacings
SLACK, SLACK_SHARE = 0.03, 0.004  # how far two depths at one place may differ: in m, plus a share
AT_STEP = 5.0  # two lines may be on either side of a step in the rock, so there they are hardly tied
OWN_REASON = 2.0  # times the line's usual error
LARGEST_CHANGE = 2.0  # factor on a depth


def tie(sections: Sequence[Section], alone: DepthDifferences, holes: Boreholes | None) -> tuple[Section, ...]:
    """Return the sections adjusted by least squares, as a levelling network is.

    With the mis-ties d, the matrix A that samples the lines at the crossings, the covariance C of the lines' local
    errors and the slack R, the depths change by -C A' (A C A' + R)^-1 d. An outlier line, or a borehole that is
    doubtful or that the picks rule out, is left free, since a tie would only spread the fault. The standard deviations
    are not narrowed.
    """
    outliers = set(alone.outlier_lines)
    doubtful = [] if holes is None else np.broadcast_to(holes.doubtful, holes.x.shape).tolist()
    starts = np.cumsum([0, *(len(section.min_depth) for section in sections)])
    slack: list[float] = []
    rows, misties = [], []
    for index, one in enumerate(alone.crossings):
        at_hole = one.other_chainage is None
        is_free = alone.is_clear[index] or doubtful[one.other] if at_hole else one.other in outliers
        if is_free or one.line in outliers or np.isnan(alone.difference[index]):
            continue
        ends = [(one.line, one.chainage, 1.0)] + (
            [] if one.other_chainage is None else [(one.other, one.other_chainage, -1.0)]
        )
        for line, chainage, sign in ends:
            along = sections[line].line.chainage
            place = float(np.interp(chainage, along, np.arange(len(along))))
            before = min(int(place), len(along) - 2)
            rows += [(sign * (before + 1 - place), len(slack), starts[line] + before)]
            rows += [(sign * (place - before), len(slack), starts[line] + before + 1)]
        own = holes.depth_sd[one.other] if at_hole and holes is not None else 0.0
        slack.append(
            (SLACK + SLACK_SHARE * alone.depth[index]) ** 2
            + (RELIEF * one.gap) ** 2
            + own**2
            + (AT_STEP * alone.step[index]) ** 2
        )
        misties.append(alone.difference[index])
    if not rows:
        return tuple(sections)
    values, *places = zip(*rows)
    sampling = sparse.csr_matrix((values, tuple(places)), (len(slack), starts[-1]))
    spread = sparse.block_diag([_covariance(section) for section in sections], "csr") @ sampling.T
    change = -spread @ np.atleast_1d(spsolve((sampling @ spread + sparse.diags(slack)).tocsc(), np.array(misties)))
    return tuple(_changed(section, change[start:end]) for section, start, end in zip(sections, starts, starts[1:]))


def _covariance(section: Section) -> Floats:
    """That of a line's local errors, in m^2, with a Matern correlation of smoothness 3/2."""
    line, rock = section.line, section.bedrock
    depth, sd = (np.nan_to_num(fill_gaps(line.chainage, values)) for values in (rock.depth, rock.local_sd))
    # A station that is unsure for a reason of its own, such as a step beside it, says nothing about its neighbours.
    sd = np.minimum(sd, OWN_REASON * np.median(sd))
    length = max(LENGTH * float(depth.mean()), LEAST_LENGTH * line.spacing)
    apart = np.abs(line.chainage - line.chainage[:, None]) / length
    return sd * sd[:, None] * (WHOLE_LINE + (1 - WHOLE_LINE) * (1 + apart) * np.exp(-apart))


def _changed(section: Section, change: Floats) -> Section:
    depth = section.bedrock.depth
    if not change.any():
        return section
    return moved_to(section, np.clip(depth + change, depth / LARGEST_CHANGE, depth * LARGEST_CHANGE))
