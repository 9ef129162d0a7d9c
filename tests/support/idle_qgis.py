"""A QGIS of its own, which has met no CRS, and whose worker threads retire after every task.

`in_idle_qgis` calls one of the functions below in it. A CRS that dies there cannot harm other tests.
"""

import json
import os
import subprocess
import sys
import threading
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsTask,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from seismic_bedrock import classFactory
from seismic_bedrock.processing_provider.framework.inputs import Inputs

from . import ROOT
from .background_runs import hasten_retirement, let_workers_retire, note_worker, run_in_background
from .every_algorithm import file_name

TEMPORARY = "TEMPORARY_OUTPUT"
WKT = QgsCoordinateReferenceSystem.WktVariant.WKT2_2019


def in_idle_qgis(folder, function, *arguments):
    """Return what the function does. Arguments and result go as JSON."""
    exchange = folder / "exchange.json"
    exchange.write_text(json.dumps(arguments))
    (folder / "temporary").mkdir()
    settings = {"QT_QPA_PLATFORM": "offscreen", "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile")}
    done = subprocess.run(
        [sys.executable, "-X", "faulthandler", "-m", __name__, function.__name__, str(exchange)],
        cwd=ROOT / "tests",
        env=os.environ | settings | {"TMPDIR": str(folder / "temporary")},
        capture_output=True,
        text=True,
        timeout=900,
        check=False,
    )
    assert done.returncode == 0, done.stderr[-5000:]
    return json.loads(exchange.read_text())


def run_each_twice(jobs):
    """Each job is an algorithm's name, its inputs, its `spot` and a folder. Outputs are files, then temporary."""
    outcomes = {}
    for name, inputs, spot, folder in jobs:
        outputs = QgsApplication.processingRegistry().algorithmById(f"bedrock:{name}").destinationParameterDefinitions()
        outputs = [output for output in outputs if output.name() != "OUTPUT_FOLDER"]  # it would take all the others
        files = {output.name(): str(Path(folder, file_name(output))) for output in outputs}
        outcomes[name] = [_run(name, inputs | given, spot) for given in (files, dict.fromkeys(files, TEMPORARY))]
    return {name: _report(outcomes[name], spot) for name, _, spot, _ in jobs}


def run_model(first, inputs, links, second, output, spot, path):
    """Run twice a model in which the outputs `links` of `first` are inputs of `second`."""
    model, source = QgsProcessingModelAlgorithm(), QgsProcessingModelChildParameterSource
    steps = {name: QgsProcessingModelChildAlgorithm(f"bedrock:{name}") for name in (first, second)}
    for name, step in steps.items():
        step.setChildId(name)
    layers = {name: value for name, value in inputs.items() if str(value).endswith(".gpkg")}
    for name in layers:
        model.addModelParameter(QgsProcessingParameterFeatureSource(name), QgsProcessingModelParameter(name))
    for name, value in inputs.items():
        given = source.fromModelParameter(name) if name in layers else source.fromStaticValue(value)
        steps[first].addParameterSources(name, [given])
    for name in links:
        steps[second].addParameterSources(name, [source.fromChildOutput(first, name)])
    result = QgsProcessingModelOutput("result")
    result.setChildOutputName(output)
    steps[second].setModelOutputs({"result": result})
    for step in steps.values():
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    (destination,) = model.destinationParameterDefinitions()
    runs = [layers | {destination.name(): given} for given in (path, TEMPORARY)]
    # QGIS's own code opens a model's layers in the task's thread, which makes their CRS and WGS 84. In the desktop the
    # main thread has been first: with WGS 84 as it started, and with the layers as the dialog checked them.
    QgsCoordinateReferenceSystem("EPSG:4326")
    assert model.checkParameterValues(runs[0], QgsProcessingContext())[0]
    return _report([_run(model, parameters, spot) for parameters in runs], spot)


def run_while_layers_go(name, inputs, outputs, spot, clear):
    """The inputs are layers of the project when the task is made, and are gone when it reads them."""
    project = QgsProject.instance()
    kinds = {".gpkg": QgsVectorLayer, ".tif": QgsRasterLayer}
    ids = {
        key: project.addMapLayer(kinds[Path(value).suffix](value, key)).id()
        for key, value in inputs.items()
        if isinstance(value, str)
    }
    remove = project.clear if clear else lambda: project.removeMapLayers(list(ids.values()))
    return _report([_run(name, inputs | ids | outputs, spot, remove)], spot)


def run_after_a_foreign_task(jobs, spot):
    """Another plugin's task is the first to make the CRS."""

    made, used = threading.Event(), threading.Event()

    class Foreign(QgsTask):
        def run(self):
            note_worker()
            QgsCoordinateReferenceSystem(spot[0])
            made.set()
            return used.wait()

    task = Foreign()
    QgsApplication.taskManager().addTask(task)
    while not made.wait(0.01):
        QgsApplication.processEvents()
    _use(spot)
    used.set()
    let_workers_retire()
    return _report([_run(name, parameters, spot) for name, parameters in jobs], spot)


def count_layers_taken_for_dead(name, inputs):
    """While the main thread is busy, a run opens and drops its files, and new layers come to lie where those did."""
    algorithm, context = QgsApplication.processingRegistry().algorithmById(f"bedrock:{name}"), QgsProcessingContext()
    files = {key: value for key, value in inputs.items() if isinstance(value, str)}
    runs, living = [Inputs(algorithm, inputs, context) for _ in range(40)], []

    def work():
        for run in runs:
            for key, file in files.items():
                assert run.layer(key) is not None
                home = QgsProcessingContext()
                layer = QgsProcessingUtils.mapLayerFromString(file, home)
                living.append((home, layer, layer.dataProvider()))

    in_thread = threading.Thread(target=work)
    in_thread.start()
    in_thread.join()
    QgsApplication.processEvents()
    assert len(living) == len(runs) * len(files)
    return sum(sip.isdeleted(one) for _, *objects in living for one in objects)


def _use(spot):
    """As showing a result does. QGIS drops a dead CRS from its cache, unless a second thread had used it."""
    _state(QgsCoordinateReferenceSystem(spot[0]), spot[1])


def _run(algorithm, parameters, spot, before=lambda: None):
    outcome = run_in_background(algorithm, parameters, before, lambda: _use(spot))
    let_workers_retire()
    return outcome


def _report(outcomes, spot):
    """What the runs left, and what the main thread now makes of `spot`: a CRS's text, and a position in it."""
    (crs, position), runs = spot, []
    for outcome in outcomes:
        texts = [value for value in outcome.results.values() if isinstance(value, str)]
        layers = filter(None, map(outcome.context.temporaryLayerStore().mapLayer, texts))
        runs.append(
            {
                "errors": outcome.log.errors,
                "files": [text for text in texts if os.path.isfile(text)],
                "layers": {layer.id(): _state(layer.crs(), position) for layer in layers if layer.isSpatial()},
            }
        )
    return {"runs": runs, "crs": _state(QgsCoordinateReferenceSystem(crs), position)}


def _state(crs, position):
    to_degrees = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance())
    try:
        degrees = list(to_degrees.transform(*position)) if to_degrees.isValid() else None
    except QgsCsException:
        degrees = None
    return {"wkt": crs.toWkt(WKT), "degrees": degrees}


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    hasten_retirement()
    exchange = Path(sys.argv[2])
    exchange.write_text(json.dumps(globals()[sys.argv[1]](*json.loads(exchange.read_text()))))
    # Python would tear down QGIS's objects in an order that they do not survive.
    os._exit(0)
