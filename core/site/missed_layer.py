"""Puts the layer that first arrivals missed, and boreholes showed, into a section's velocities."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..numerics import Floats, fill_gaps
from ..section import Section
from ..tomogram import VelocityColumns
from ..units import USUAL_P_VELOCITY

# Empirical: the share of the cover, down to rock, that a slow layer and a hidden one are taken to fill.
SLOW_SHARE, HIDDEN_SHARE = 0.65, 0.4
FASTEST = 0.7  # of the rock's velocity
MIDDLES = (np.arange(40)[:, None] + 0.5) / 40
EDGE = 1e-6  # share of a depth


def with_missed_layer(section: Section, columns: VelocityColumns, factor: float) -> Section:
    """Return a section, stretched by `factor` and with these velocities, whose cover takes the time that it did before.

    Stretching made the vertical time to rock f T. The picks fix T, so the lower part of the cover, h thick, becomes one
    layer with the velocity h / (T - t), t being the time through the rest.
    """
    chainage, rock = section.line.chainage, section.bedrock
    if np.isnan(rock.depth).all():
        return section
    base, fastest = fill_gaps(chainage, rock.depth), FASTEST * fill_gaps(chainage, rock.velocity)
    top = base * (1 - (SLOW_SHARE if factor < 1 else HIDDEN_SHARE))
    whole, upper = (depth * np.mean(1 / columns.at(MIDDLES * depth), axis=0) for depth in (base, top))
    velocity = np.clip((base - top) / np.maximum(whole / factor - upper, 1e-9), USUAL_P_VELOCITY.slowest, fastest)

    def filled(depth: Floats, own: Floats, along: Floats) -> Floats:
        above, below, speed = (np.interp(along, chainage, one) for one in (top, base, velocity))
        return np.where((depth >= above) & (depth < below), speed, own)

    image = section.tomogram
    if image is not None:
        image = replace(image, velocity=filled(image.depth[:, None], image.velocity, image.chainage))
    if section.columns is None:
        return replace(section, tomogram=image)
    edges = [depth * (1 + side) for depth in (top, base) for side in (-EDGE, EDGE)]
    # Two rows at one depth make a step, so each row is read just above itself and just below.
    depth = np.sort(np.vstack([columns.depth * (1 - EDGE), columns.depth * (1 + EDGE), *edges]), axis=0)
    columns = replace(columns, depth=depth, velocity=filled(depth, columns.at(depth), chainage))
    return replace(section, tomogram=image, columns=columns)
