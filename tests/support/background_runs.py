"""Runs algorithms as the desktop does, in background tasks: `python -m support.background_runs JOBS`.

JOBS is a JSON list of [algorithm, parameters]. Each run prints whether it succeeded.
"""

import json
import os
import sys

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop

from seismic_bedrock import classFactory

from .algorithms import Log, Outcome


def run_in_background(name, parameters):
    """Return the `Outcome`, whose results are empty if the run failed."""
    context, log, loop, outcomes = QgsProcessingContext(), Log(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().algorithmById(f"bedrock:{name}")
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda succeeded, results: (outcomes.append(results if succeeded else {}), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    return Outcome(outcomes[0], context, log)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    for name, parameters in json.loads(sys.argv[1]):
        outcome = run_in_background(name, parameters)
        print(name, "succeeded" if outcome.results else f"failed: {outcome.log.errors}", flush=True)
    # Python would tear down QGIS's objects in an order that they do not survive.
    os._exit(0)
