"""What the provider tells QGIS about itself."""

import re

from support import ROOT

from seismic_bedrock.processing_provider.framework.parameters import PREFERRED_NAMES


def test_qgis_3_and_4_are_offered_the_same_raster_format(qgis_application):
    from qgis.core import QgsRasterFileWriter

    provider = qgis_application.processingRegistry().providerById("bedrock")
    output = provider.algorithm("mapbedrock").parameterDefinition("DEPTH")
    assert output.supportedOutputRasterLayerExtensions() == ["tif"]
    # QGIS 4 looks up the default extension by the driver's short name.
    ((driver, extension),) = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert QgsRasterFileWriter.extensionsForFormat(driver)[0] == extension == "tif"


def test_only_released_algorithms_use_another_name_for_a_quantity(qgis_application):
    algorithms = qgis_application.processingRegistry().providerById("bedrock").algorithms()
    users = {}
    for algorithm in algorithms:
        for parameter in algorithm.parameterDefinitions():
            if not parameter.isDestination():
                users.setdefault(parameter.name(), set()).add(algorithm.name())
    for preferred, others in PREFERRED_NAMES.items():
        assert preferred in users
        for other, released in others.items():
            assert users[other] == set(released.split()), f"call a new parameter {preferred}, not {other}"


def test_the_manual_gives_the_names_of_each_quantity():
    manual = (ROOT / "docs/algorithms.md").read_text(encoding="utf-8").partition("## Parameter names")[2]
    rows = [re.findall(r"`([A-Z_]+)`", row) for row in manual.splitlines() if row.startswith("|")]
    assert [row for row in rows if row] == [[name, *others] for name, others in PREFERRED_NAMES.items()]
