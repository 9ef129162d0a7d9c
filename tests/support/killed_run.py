"""Runs an algorithm, and dies without any clean-up: `python -m support.killed_run MOMENT ALGORITHM PARAMETERS`.

MOMENT is "module:function:n", and the process is killed when that function has returned for the nth time.
"""

import json
import os
import signal
import sys
from importlib import import_module

from qgis.core import QgsApplication

from seismic_bedrock import classFactory

from .algorithms import run_algorithm


def die_after(module, name, calls):
    original, left = getattr(module, name), [calls]

    def fatal(*arguments):
        result = original(*arguments)
        left[0] -= 1
        if not left[0]:
            os.kill(os.getpid(), signal.SIGKILL)
        return result

    setattr(module, name, fatal)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    module, name, calls = sys.argv[1].split(":")
    die_after(import_module(f"seismic_bedrock.processing_provider.{module}"), name, int(calls))
    run_algorithm(sys.argv[2], **json.loads(sys.argv[3]))
    os._exit(0)
