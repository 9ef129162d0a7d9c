"""Reads dispersion curves from a layer, unsaved edits included, and remembers which feature each point is."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsFeature, QgsMapLayer, QgsVectorLayer

from ...core import BedrockError
from ...core.formats.tables.cells import to_flag, to_key, to_number
from ...core.numerics import Integers
from ...core.surface_waves.curve import KINDS, WAVES, DispersionCurve
from ...core.translation import tr

MOST_POINTS = 50_000

CurveName = tuple[str, str, str]  # site, wave and kind


@dataclass(frozen=True, eq=False)
class LayerCurve:
    """A curve, the feature id of each of its points, and the file of its image."""

    curve: DispersionCurve
    rows: Integers
    image: str


def holds_curves(layer: QgsMapLayer) -> bool:
    """Tell whether a layer has the two fields that a dispersion curve needs."""
    if not isinstance(layer, QgsVectorLayer):
        return False
    return all(layer.fields().lookupField(name) >= 0 for name in ("frequency", "velocity"))


def read_layer_curves(layer: QgsVectorLayer) -> tuple[dict[CurveName, LayerCurve], int]:
    """Return the layer's curves, and the number of rows that cannot be drawn."""
    if layer.featureCount() > MOST_POINTS:
        text = tr("The layer {layer} has more than {count} points. Filter it to the sites at hand.")
        raise BedrockError(text.format(layer=layer.name(), count=MOST_POINTS))
    names = layer.fields().names()
    groups: dict[CurveName, list[tuple[tuple[float, ...], QgsFeature]]] = defaultdict(list)
    unreadable = 0
    for feature in layer.getFeatures():
        cells = dict(zip(map(str.lower, names), feature.attributes()))
        try:
            point = _point(cells)
        except ValueError:
            unreadable += 1
            continue
        site, wave, kind = (to_key(cells.get(name)) or "" for name in ("site", "wave", "kind"))
        groups[site, wave.lower() or WAVES[0], kind.lower() or KINDS[0]].append((point, feature))
    curves = {}
    for name, members in groups.items():
        frequency, velocity, sd, used, mode, shortest, longest = np.array([point for point, _ in members]).T
        limits = shortest[0], longest[0] or math.inf
        curve = DispersionCurve(frequency, velocity, sd, used, mode, name[1], name[2], limits)
        image = members[0][1]["image"] if layer.fields().lookupField("image") >= 0 else ""
        rows = np.array([feature.id() for _, feature in members])
        curves[name] = LayerCurve(curve, rows, image if isinstance(image, str) else "")
    return curves, unreadable


def _point(cells: dict[str, object]) -> tuple[float, ...]:
    """Empty cells count as 0. Raises ValueError for a row that is no point."""
    names = "frequency", "velocity", "velocity_sd", "mode", "wavelength_min", "wavelength_max"
    frequency, velocity, sd, mode, *limits = np.nan_to_num([to_number(cells.get(name)) for name in names])
    if min(frequency, velocity) <= 0 or sd < 0:
        raise ValueError(cells)
    return frequency, velocity, sd, to_flag(cells.get("used")), mode, *limits
