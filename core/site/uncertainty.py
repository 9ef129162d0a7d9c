"""The errors that all of a site's depths share, and the error budget in words."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..error_budget import Term
from ..findings import Finding
from ..numerics import rms
from ..refraction.adjust import widened, without
from ..section import Section
from ..translation import tr

# Empirical: the share of a depth by which realistic sites are wrong as a whole, beyond the models' spread.
UNSEEN = 0.045
NAMED = 0.01  # share of the depth


def with_shared_errors(section: Section, anisotropy_share: float) -> Section:
    """Return the section with the errors of the anisotropy and of what first arrivals cannot see."""
    return widened(widened(section, Term.UNSEEN, UNSEEN), Term.ANISOTROPY, anisotropy_share)


def describe_budget(sections: Sequence[Section]) -> list[Finding]:
    """Return a note with the RMS of each term over the stations."""
    rocks = [section.bedrock for section in sections]
    depth = np.concatenate([rock.depth for rock in rocks])
    known = np.isfinite(depth)
    if not known.any():
        return []

    def size(values: list[np.ndarray]) -> float:
        return rms(np.concatenate(values)[known])

    names = {
        Term.SHAPE: tr("the models' relief"),
        Term.SIDE_RAYS: tr("rays from the side"),
        Term.MISTIES: tr("mis-ties"),
        Term.POOR_FIT: tr("poor fit"),
        Term.MODEL: tr("choice of model"),
        Term.CANDIDATE: tr("weak rock or wet soil"),
        Term.UNSEEN: tr("ground that gives no first arrival"),
        Term.TROUGH: tr("the floor of a trough"),
        Term.ANISOTROPY: tr("anisotropy"),
        Term.CALIBRATION: tr("calibration"),
    }
    terms = [(tr("the picks"), size([without(rock, *Term).depth_sd for rock in rocks]))]
    terms += [(name, size([rock.errors.get(term, 0 * rock.depth) for rock in rocks])) for term, name in names.items()]
    message = tr(
        "A depth's standard deviation is typically {total:.1f} m. Of that, {shared:.1f} m is shared by the whole site, "
        "so that more lines would not lessen it but a borehole would. Its terms, whose squares add, are: {terms}."
    ).format(
        total=size([rock.depth_sd for rock in rocks]),
        shared=size([rock.shared_sd for rock in rocks]),
        terms=", ".join(f"{name} {sd:.1f} m" for name, sd in terms if sd >= max(NAMED * depth[known].mean(), 0.05))
        or "-",
    )
    return [Finding("error_budget", message, warning=False)]
