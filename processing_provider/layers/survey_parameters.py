"""The parameters of every algorithm that reads a survey."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFeatureSource, QgsProcessingParameterRasterLayer

from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.height_units import unit_names
from ..framework.parameters import LINES, POINTS, TABLE, add_field_parameter


def add_survey_parameters(algorithm: BedrockAlgorithm, optional: bool = False) -> None:
    """Declare what `read_survey` reads."""
    algorithm.add(
        QgsProcessingParameterFeatureSource("GEOPHONES", tr("Geophones"), [LINES, POINTS], optional=optional),
        tr(
            "Lines with the field line, whose vertices are the geophones unless they have a field spacing (m). "
            "Or points with the fields line and geophone."
        ),
    )
    algorithm.add(
        QgsProcessingParameterFeatureSource("SHOTS", tr("Shots"), [POINTS], optional=optional),
        tr(
            "Points with the fields line and shot, and optionally depth (m) for a buried shot. Without a picks table, "
            "the fields t1, t2 and so on hold the first arrival at each geophone in ms."
        ),
    )
    algorithm.add(
        QgsProcessingParameterFeatureSource("PICKS", tr("Picks table"), [TABLE], optional=True),
        tr(
            "One row a pick, with the fields line, shot, geophone and time_ms, and optionally error_ms, layer "
            "(1 = direct wave) and used. It takes the place of the shots' fields t1, t2 and so on."
        ),
    )
    algorithm.add(
        QgsProcessingParameterRasterLayer("DEM", tr("Ground level (DEM)"), optional=True),
        tr("Gives heights to geophones and shots that have none. Heights of their own are shifted to it line by line."),
    )
    for name, label, parent in (
        ("GEOPHONES_LINE_FIELD", tr("Geophones: line field"), "GEOPHONES"),
        ("GEOPHONES_NUMBER_FIELD", tr("Geophones: number field"), "GEOPHONES"),
        ("GEOPHONES_HEIGHT_FIELD", tr("Geophones: height field"), "GEOPHONES"),
        ("GEOPHONES_SPACING_FIELD", tr("Geophones: spacing field (m)"), "GEOPHONES"),
        ("SHOTS_LINE_FIELD", tr("Shots: line field"), "SHOTS"),
        ("SHOTS_SHOT_FIELD", tr("Shots: shot field"), "SHOTS"),
        ("SHOTS_HEIGHT_FIELD", tr("Shots: height field"), "SHOTS"),
        ("SHOTS_DEPTH_FIELD", tr("Shots: depth field (m)"), "SHOTS"),
        ("PICKS_LINE_FIELD", tr("Picks: line field"), "PICKS"),
        ("PICKS_SHOT_FIELD", tr("Picks: shot field"), "PICKS"),
        ("PICKS_GEOPHONE_FIELD", tr("Picks: geophone field"), "PICKS"),
        ("PICKS_TIME_FIELD", tr("Picks: time field (ms)"), "PICKS"),
    ):
        add_field_parameter(algorithm, name, label, parent)
    algorithm.add(
        QgsProcessingParameterEnum("HEIGHT_UNIT", tr("Height unit"), unit_names(), defaultValue=0),
        tr(
            "The unit of Z values and height fields, and of a DEM that states none. Automatic is the unit of a "
            "compound CRS, or else metres. Results are always in metres."
        ),
        advanced=True,
    )
    add_dem_unit_parameter(algorithm)


def add_dem_unit_parameter(algorithm: BedrockAlgorithm) -> None:
    """Declare the unit that `Dem` gives to the raster's values."""
    algorithm.add(
        QgsProcessingParameterEnum("DEM_UNIT", tr("Height unit of the DEM"), unit_names(), defaultValue=0),
        tr("Automatic is the unit that the file states, or else that of the other heights."),
        advanced=True,
    )
