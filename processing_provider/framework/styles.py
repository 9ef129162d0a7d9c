"""How the results look when QGIS loads them."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLabeling,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.figures.palette import VELOCITY_RAMP, colour_range, ramp_colours
from ...core.numerics import Floats
from ...core.translation import tr
from .vectors import Style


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


def style_contours(layer: QgsVectorLayer) -> None:
    """Thin lines labelled with their depth, every fifth one heavier."""
    set_rules(
        layer,
        [
            (tr("Main contour"), '"major" = 1', line_symbol("#222222", 0.4)),
            (tr("Contour"), '"major" = 0', line_symbol("#222222", 0.15)),
        ],
    )
    text = QgsTextFormat()
    text.setSize(8)
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    labels = QgsPalLayerSettings()
    labels.fieldName = "concat(round(\"depth\", 3), ' m')"
    labels.isExpression = True
    labels.placement = QgsPalLayerSettings.Placement.Line
    labels.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    labels.repeatDistance = 120
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def style_refractors(layer: QgsVectorLayer) -> None:
    """In plan a line's refractors coincide, so bedrock is the wider one."""
    set_rules(
        layer,
        [
            (tr("Bedrock"), '"bedrock" = 1', line_symbol("#b2182b", 0.6)),
            (tr("Other refractor"), '"bedrock" = 0', line_symbol("#f4a582", 0.25)),
        ],
    )


def style_stations(layer: QgsVectorLayer) -> None:
    """Tell stations with a depth from those where the rays did not reach rock."""
    found = {"name": "circle", "color": "white", "outline_color": "#222222", "size": "1.2"}
    unseen = {"name": "triangle", "color": "#ff7f00", "outline_color": "#222222", "size": "2.2"}
    set_rules(
        layer,
        [
            (tr("Bedrock found"), '"depth" IS NOT NULL', QgsMarkerSymbol.createSimple(found)),
            (tr("Bedrock not reached"), '"depth" IS NULL', QgsMarkerSymbol.createSimple(unseen)),
        ],
    )


def style_misties(layer: QgsVectorLayer) -> None:
    """Tell the places where the depths agreed by themselves from those where they had to be tied."""
    rules = (
        (tr("Agreed within 2 standard deviations"), 'abs("before") <= 2 * "sd"', "#1a9850", 2.4),
        (tr("Disagreed by more"), 'abs("before") > 2 * "sd"', "#d73027", 4.0),
        (tr("No depth to compare"), '"before" IS NULL', "#bbbbbb", 2.4),
    )
    set_rules(
        layer,
        [
            (label, rule, QgsMarkerSymbol.createSimple({"name": "diamond", "color": colour, "size": str(size)}))
            for label, rule, colour, size in rules
        ],
    )


def velocity_style(low: float, high: float) -> Style:
    """Return a style that colours points by velocity in m/s, the shallowest of a column on top."""
    names = ramp_colours(VELOCITY_RAMP, 8)
    bounds = np.linspace(low, high, len(names) + 1).tolist()

    def style(layer: QgsVectorLayer) -> None:
        rules = []
        for name, slow, fast in zip(names, bounds, bounds[1:]):
            symbol = QgsMarkerSymbol.createSimple({"color": name, "outline_style": "no", "size": "1.6"})
            # The first and last classes take in what lies off the scale.
            test = f'"velocity" >= {slow if slow > low else 0} AND "velocity" < {fast if fast < high else 1e6}'
            rules.append((f"{slow:.0f}\N{EN DASH}{fast:.0f} m/s", test, symbol))
        set_rules(layer, rules)
        layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("depth", False)]))
        layer.renderer().setOrderByEnabled(True)

    return style


def style_rays(layer: QgsVectorLayer) -> None:
    """Thin lines, red for the picks that were set aside."""
    used, aside = line_symbol("#555555", 0.1), line_symbol("#d7191c", 0.1)
    set_rules(layer, [(tr("Used"), '"used" = 1', used), (tr("Set aside"), '"used" = 0', aside)])


def line_symbol(colour: str, width: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width)})


def set_rules(layer: QgsVectorLayer, rules: list[tuple[str, str, QgsSymbol]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, expression, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, expression, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def style_excavations(layer: QgsVectorLayer) -> None:
    """Colour by whether rock is to be dug, and label with its volume and range."""
    whole, possible = '"outside_pc" = 0', 'coalesce("rock_p90", 0) >= 0.5'
    rules = (
        (tr("Rock expected"), f'{whole} AND "rock_m3" >= 0.5', "215,48,39,170"),
        (tr("Rock possible"), f'{whole} AND "rock_m3" < 0.5 AND {possible}', "253,174,97,170"),
        (tr("No rock expected"), f'{whole} AND "rock_m3" < 0.5 AND NOT {possible}', "255,255,191,170"),
        (tr("Partly off the map"), '"outside_pc" > 0 AND "rock_m3" IS NOT NULL', "153,112,171,170"),
        (tr("No result: see the note"), '"rock_m3" IS NULL', "150,150,150,170"),
    )
    set_rules(layer, [(label, rule, QgsFillSymbol.createSimple({"color": colour})) for label, rule, colour in rules])
    volume = tr("{volume} m³ of rock").replace("'", "''").format(volume="' || round(\"rock_m3\") || '")
    span = "'\\n(' || round(\"rock_p10\") || '\N{EN DASH}' || round(\"rock_p90\") || ')'"
    caveat = tr("in the mapped part").replace("'", "''")
    partial = f"""if("outside_pc" > 0 AND "rock_m3" IS NOT NULL, '\\n{caveat}', '')"""
    set_labels(layer, f"concat('{volume}', {span}, {partial})")


def style_founding(layer: QgsVectorLayer) -> None:
    """Label each point with its founding depth, and mark those without one."""
    found = {"name": "square", "color": "#2166ac", "outline_color": "white", "size": "2.4"}
    missing = {"name": "cross2", "outline_color": "#d73027", "outline_width": "0.6", "size": "2.8"}
    set_rules(
        layer,
        [
            (tr("Founding depth"), '"toe_depth" IS NOT NULL', QgsMarkerSymbol.createSimple(found)),
            (tr("No result: see the note"), '"toe_depth" IS NULL', QgsMarkerSymbol.createSimple(missing)),
        ],
    )
    # Rounded up, so that a label never promises a shorter pile.
    set_labels(layer, "format_number(ceil(\"toe_depth\" * 10 - 1e-6) / 10, 1) || ' m'", 1.5)


def set_labels(layer: QgsVectorLayer, expression: str, gap: float = 0) -> None:
    text = QgsTextFormat()
    text.setSize(8)
    text.buffer().setEnabled(True)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression, labels.dist = expression, True, gap
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
