"""How many features a layer may have."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsFeature

from ..core import BedrockError
from ..core.translation import tr
from .fields import Table

MOST_STATIONS = 100_000
MOST_POINTS = 200_000  # in a layer of boreholes or depth points, at the site or not


def features_up_to(table: Table, most: int) -> Iterator[QgsFeature]:
    """Yield a layer's features, and refuse more than `most`: before the first, if the layer knows its count."""
    text = tr("The layer {layer} has more than {most} features. Select some, and run them in parts.")
    refusal = BedrockError(text.format(layer=table.name, most=most))
    if table.layer.most_features > most and not table.layer.is_partial:
        raise refusal
    for count, feature in enumerate(table.features()):
        if count == most:
            raise refusal
        yield feature
