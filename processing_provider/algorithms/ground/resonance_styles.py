"""How noise stations, ground classes and buildings look when QGIS loads them."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFillSymbol, QgsMarkerSymbol, QgsPalettedRasterRenderer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ....core.translation import tr
from ...framework.styles import set_labels, set_rules
from ...framework.vectors import Style


def style_noise_stations(layer: QgsVectorLayer) -> None:
    """Label each station with its f0, and tell those that give a depth."""
    rules = (
        (tr("Depth from H/V"), '"depth" IS NOT NULL', "#2166ac"),
        (tr("Clear peak, no depth"), '"depth" IS NULL AND "clear" = 1', "#fee090"),
        (tr("No clear peak: see the note"), 'coalesce("clear", 0) = 0', "#bbbbbb"),
    )
    marker = {"name": "triangle", "size": "3.2"}
    set_rules(
        layer,
        [(label, rule, QgsMarkerSymbol.createSimple(marker | {"color": colour})) for label, rule, colour in rules],
    )
    set_labels(layer, """if("clear" = 1, format_number("f0", 2) || ' Hz', NULL)""", 2)


def style_buildings(layer: QgsVectorLayer) -> None:
    """Colour by how near a building's period is to the ground's."""
    rules = (
        (tr("Near the ground's period"), '"resonance" = 2', "#d73027"),
        (tr("Possibly near"), '"resonance" = 1', "#fdae61"),
        (tr("Apart"), '"resonance" = 0', "#abd9e9"),
        (tr("No result: see the note"), '"resonance" IS NULL', "#969696"),
    )
    set_rules(layer, [(label, rule, QgsFillSymbol.createSimple({"color": colour})) for label, rule, colour in rules])


def category_style(labels: Sequence[str], colours: Sequence[str]) -> Style:
    """Return a style for a raster whose first band holds the numbers of `labels`, from 0."""

    def style(layer: QgsRasterLayer) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(code, QColor(colour), label)
            for code, (label, colour) in enumerate(zip(labels, colours))
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))

    return style
