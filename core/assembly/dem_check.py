"""Tests a DEM against surveyed heights: its unit, its datum, and whether its zeros are ground or voids."""

from __future__ import annotations

import numpy as np

from ..errors import BedrockError
from ..findings import Finding
from ..numerics import Booleans, Floats, Integers, rms
from ..translation import tr
from ..units import FOOT
from .heights import DISAGREEMENT

# All empirical.
# Ground this near zero may run into a patch of zeros: a height in m, and a slope over one cell.
NEAR_ZERO, SHORE_SLOPE = 2.0, 0.2
# What a DEM's heights may be in error multiplied by, and the share of the misfit in relief that this may leave. A
# smooth DEM has too little relief in any unit, so the test of that is stricter.
FACTORS = {1 / FOOT: 0.3, FOOT: 0.1, 10.0: 0.2, 100.0: 0.2, 1000.0: 0.2}
LEAST_RELIEF = 0.5  # m RMS, of the misfit that a unit is to explain
# Two levels are the same within the lesser of these: a height in m, and 0.1 m more than a share of the level.
SAME_LEVEL, SAME_SHARE = 2.0, 0.02


def known_ground(ground: Floats, line: Integers) -> Floats:
    """Return the heights in m, NaN for lines that have only zeros: that is how a line without heights is stored."""
    has_heights = np.bincount(line, np.nan_to_num(ground) != 0) > 0
    return np.where(has_heights[line], ground, np.nan)


def on_dem_datum(dem: Floats, ground: Floats, line: Integers) -> Floats:
    """Return heights in m moved to the DEM's datum line by line, NaN where that cannot be told.

    A line that the DEM misses moves with the others, if they all move alike.
    """
    difference = dem - ground
    shifts = _line_medians(difference, line)
    tied = shifts[np.isfinite(shifts)]
    if tied.size and np.ptp(tied) <= DISAGREEMENT:
        shifts = np.nan_to_num(shifts, nan=np.median(tied))
    return ground + shifts[line]


def find_voids(cells: Floats, cell_size: float, stations: tuple[Integers, Integers, Floats], level: float) -> Booleans:
    """Tell which of a DEM's `cells` (m, NaN for NoData) are zero for want of a height.

    Each patch of zeros is judged whole, by the `stations` on it (row, column, and height on the DEM's datum). Without
    any it is judged by the cells around it, since real ground comes down to zero gradually; failing those, by the
    site's usual `level`.
    """
    from scipy import ndimage

    patches, count = ndimage.label(cells == 0, np.ones((3, 3)))
    beside = ndimage.maximum_filter(patches, 3)
    on_rim = (beside > 0) & (patches == 0) & np.isfinite(cells)
    # A shore may have cliffs, so a quarter of the rim is enough to show that ground reaches zero.
    is_low = np.abs(cells[on_rim]) <= NEAR_ZERO + SHORE_SLOPE * cell_size
    rim, low = (np.bincount(beside[on_rim], weights, count + 1) for weights in (None, is_low))
    is_void = np.where(rim > 0, low < rim / 4, abs(level) > NEAR_ZERO)
    rows, columns, heights = stations
    votes = np.bincount(patches[rows, columns], np.sign(np.abs(heights) - NEAR_ZERO), count + 1)
    is_void = np.where(votes == 0, is_void, votes > 0)
    return is_void[patches] & (patches > 0)


def check_unit(name: str, dem: Floats, ground: Floats, line: Integers, is_in_metres: bool = False) -> None:
    """Refuse a DEM whose heights are a unit's multiple of the `ground`'s, both in m as far as is known.

    The relief along the lines shows that on any datum. On flat ground only the levels can, and a local datum may mimic
    them by chance, so they are not held against a DEM of which the user says that it `is_in_metres`.
    """
    both = np.isfinite(dem + ground)
    if not both.any():
        return
    dem, ground, line = dem[both], ground[both], line[both]

    def misfit(factor: float) -> float:
        difference = dem - factor * ground
        return rms(difference - _line_medians(difference, line)[line])

    level, as_given = float(np.median(np.abs(ground))), misfit(1)
    is_apart = np.median(np.abs(dem - ground)) > NEAR_ZERO
    for factor, share in FACTORS.items():
        left, is_feet = misfit(factor), factor in (FOOT, 1 / FOOT)
        by_relief = as_given > LEAST_RELIEF and left < share * as_given
        meets = np.median(np.abs(dem / factor - ground)) < min(SAME_LEVEL, 0.1 + SAME_SHARE * level)
        relief_allows = left / max(factor, 1) <= 1.5 * as_given + 0.05
        by_level = is_feet and is_apart and meets and relief_allows and not is_in_metres
        if by_relief or by_level:
            raise BedrockError(_other_unit(name, factor, dem, ground, by_relief))


def _other_unit(name: str, factor: float, dem: Floats, ground: Floats, is_certain: bool) -> str:
    cause = tr(
        "The DEM {layer} is not in the unit of the surveyed heights: it runs from {low:.1f} to {high:.1f} where they "
        "run from {least:.1f} to {most:.1f} m."
    ).format(layer=name, low=dem.min(), high=dem.max(), least=ground.min(), most=ground.max())
    if factor == 1 / FOOT:
        remedy = tr("It seems to be in feet. Set the height unit of the DEM under the advanced parameters.")
    elif factor == FOOT:
        remedy = tr(
            "Either those heights are in feet, or the DEM is in metres and was taken as feet. Correct the height "
            "units under the advanced parameters, or convert the heights."
        )
    else:
        remedy = tr("Divide it by {factor:g} with the raster calculator.").format(factor=factor)
    doubt = tr("If both are in metres, on different datums, set the height unit of the DEM to metres.")
    return " ".join([cause, remedy] if is_certain else [cause, remedy, doubt])


def datum_findings(name: str, dem: Floats, ground: Floats) -> list[Finding]:
    """Warn if the DEM lies above or below the `ground`, or does not follow it."""
    difference = (dem - ground)[np.isfinite(dem + ground)]
    if not difference.size or rms(difference) <= DISAGREEMENT:
        return []
    shift = float(np.median(difference))
    if rms(difference - shift) <= max(DISAGREEMENT, abs(shift) / 10):
        text = tr(
            "The DEM {layer} differs from the surveyed ground by {shift:+.1f} m, so it seems to be on another height "
            "datum. Levels taken from one do not hold on the other; check which the design uses."
        )
        return [Finding("dem_datum", text.format(layer=name, shift=shift))]
    text = tr(
        "The DEM {layer} differs from the surveyed ground by {least:+.1f} to {most:+.1f} m. Unless the lines have "
        "height datums of their own, check its CRS and unit, and whether the ground has changed since."
    )
    return [Finding("dem_differs", text.format(layer=name, least=difference.min(), most=difference.max()))]


def _line_medians(values: Floats, line: Integers) -> Floats:
    """The median of each line's finite values, by its number; NaN if it has none."""
    known = np.isfinite(values)
    ordered = np.append(values[known][np.lexsort((values[known], line[known]))], np.nan)
    counts = np.bincount(line[known], minlength=line.max(initial=0) + 1)
    starts = np.cumsum(counts) - counts
    return np.where(counts > 0, (ordered[starts + (counts - 1) // 2] + ordered[starts + counts // 2]) / 2, np.nan)
