"""The parts from which results are given their look. The style of one layer stands beside its writer."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFeatureRequest,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.figures.palette import VELOCITY_RAMP, colour_range, ramp_colours
from ...core.numerics import Floats
from .vectors import Style

VELOCITY_CLASSES = 8


def raster_style(values: Floats, ramp: str, suffix: str = " m") -> Style:
    """Return a style that spreads one of the palette's ramps over `values`, with `suffix` as the legend's unit."""
    low, high = colour_range(values)
    names = ramp_colours(ramp)

    def style(layer: QgsRasterLayer) -> None:
        colours = [QColor(name) for name in names]
        fractions = np.linspace(0, 1, len(colours)).tolist()
        stops = [QgsGradientStop(fraction, colour) for fraction, colour in zip(fractions[1:-1], colours[1:-1])]
        function = QgsColorRampShader(low, high, QgsGradientColorRamp(colours[0], colours[-1], False, stops))
        levels = np.linspace(low, high, len(colours)).tolist()
        function.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(level, colour, f"{level:.2f}{suffix}")
                for level, colour in zip(levels, colours)
            ]
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setSuffix(suffix)
        # The default black is lost on a dark theme's layer panel.
        text = QgsTextFormat()
        text.setColor(QColor("#808080"))
        text.setSize(9)
        legend.setTextFormat(text)
        function.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        renderer.setShader(shader)
        layer.setRenderer(renderer)

    return style


def set_rules(layer: QgsVectorLayer, rules: list[tuple[str, str, QgsSymbol]]) -> None:
    """Draw a layer by rules, each a label, an expression and a symbol."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, expression, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, expression, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def line_symbol(colour: str, width: float) -> QgsLineSymbol:
    """Return a plain line, `width` mm wide."""
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width)})


def marker_symbol(shape: str, colour: str, size: float, **others: str) -> QgsMarkerSymbol:
    """Return a marker, `size` mm across. `others` are further properties of a simple marker."""
    return QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "size": str(size), **others})


def marker_style(shape: str, colour: str, size: float) -> Style:
    """Return a style that gives all points one marker, edged in white."""

    def style(layer: QgsVectorLayer) -> None:
        symbol = marker_symbol(shape, colour, size, outline_color="white", outline_width="0.15")
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    return style


def set_velocity_rules(layer: QgsVectorLayer, low: float, high: float, symbol: Callable[[str], QgsSymbol]) -> None:
    """Colour by the field velocity, in m/s. The first and last classes take in what lies off the scale."""
    colours = ramp_colours(VELOCITY_RAMP, VELOCITY_CLASSES)
    bounds = np.linspace(low, high, VELOCITY_CLASSES + 1).round().tolist()
    limits = [0, *bounds[1:-1], 1e6]
    rules = []
    for index, colour in enumerate(colours):
        label = f"{bounds[index]:.0f}\N{EN DASH}{bounds[index + 1]:.0f} m/s"
        rules.append((label, f'"velocity" >= {limits[index]} AND "velocity" < {limits[index + 1]}', symbol(colour)))
    set_rules(layer, rules)


def velocity_style(low: float, high: float) -> Style:
    """Return a style that colours points by velocity in m/s, the shallowest of a column on top."""

    def style(layer: QgsVectorLayer) -> None:
        set_velocity_rules(layer, low, high, lambda colour: marker_symbol("circle", colour, 1.6, outline_style="no"))
        layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("depth", False)]))
        layer.renderer().setOrderByEnabled(True)

    return style


def label_settings(expression: str, halo: float = 1.0) -> QgsPalLayerSettings:
    """Return small labels with a white halo of so many mm."""
    text = QgsTextFormat()
    text.setSize(8)
    text.buffer().setEnabled(True)
    text.buffer().setSize(halo)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = expression, True
    labels.setFormat(text)
    return labels


def set_labels(layer: QgsVectorLayer, labels: str | QgsPalLayerSettings, gap: float = 0) -> None:
    """Label a layer with an expression or with `label_settings`, `gap` mm from its features."""
    settings = label_settings(labels) if isinstance(labels, str) else labels
    settings.dist = gap
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
