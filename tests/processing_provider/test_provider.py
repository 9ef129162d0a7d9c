"""What the provider tells QGIS about itself."""


def test_qgis_3_and_4_are_offered_the_same_raster_format(qgis_application):
    from qgis.core import QgsRasterFileWriter

    provider = qgis_application.processingRegistry().providerById("bedrock")
    output = provider.algorithm("mapbedrock").parameterDefinition("DEPTH")
    assert output.supportedOutputRasterLayerExtensions() == ["tif"]
    # QGIS 4 looks up the default extension by the driver's short name.
    ((driver, extension),) = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert QgsRasterFileWriter.extensionsForFormat(driver)[0] == extension == "tif"
