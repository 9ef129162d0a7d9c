"""What all algorithms share: errors, cancellation, progress and findings."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ...core import BedrockError, Cancelled
from ...core.formats.tables.table import check_table_size
from ...core.translation import tr
from ..requirements import missing_packages_message
from .destinations import Destination, check_destinations, find_destinations
from .inputs import Inputs, named_file, plain_value
from .run import Run
from .tables import table_file
from .threads import in_lasting_thread

Prepared = tuple[Inputs, dict[str, Destination]]


class BedrockAlgorithm(QgsProcessingAlgorithm):
    """A subclass gives its `ID`, display name, tags and help, and implements `declare` and `execute`.

    Its group in the toolbox is the folder that its module lies in.
    """

    ID = ""  # follows "bedrock:" in scripts and models
    _prepared: Prepared | str | None = None  # a text is the reason why the run cannot start

    def declare(self) -> None:
        """Declare the parameters and outputs, with `add` and `add_result`."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Read the parameters, call `core`, and only then write the outputs."""
        raise NotImplementedError

    def add(self, parameter: QgsProcessingParameterDefinition, help_text: str, advanced: bool = False) -> None:
        """Declare a parameter with its help."""
        parameter.setHelp(help_text)
        if advanced:
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        self.addParameter(parameter)

    def add_result(self, name: str, label: str) -> None:
        """Declare a number that `execute` puts into `run.results`."""
        self.addOutput(QgsProcessingOutputNumber(name, label))

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare()

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def createInstance(self) -> BedrockAlgorithm:
        return type(self)()

    def group(self) -> str:
        return {
            "survey": tr("Survey"),
            "refraction": tr("Refraction"),
            "mapping": tr("Mapping"),
            "planning": tr("Planning"),
            "ground": tr("Ground"),
            "surface_waves": tr("Surface waves"),
        }[self.groupId()]

    def icon(self) -> QIcon:
        return self.provider().icon() if self.provider() else super().icon()

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        try:
            for name, value in parameters.items():
                parameter, file = self.parameterDefinition(name), named_file(plain_value(value, context))
                if file is not None and parameter is not None and parameter.type() == "source":
                    check_table_size(file)
        except BedrockError as error:
            return False, str(error)
        # QGIS refuses a table that it cannot open, such as one in UTF-16, but the plugin reads it itself.
        stand_in = QgsVectorLayer("None", "", "memory")
        tables = {
            name: stand_in for name, value in parameters.items() if table_file(self.parameterDefinition(name), value)
        }
        check = partial(super().checkParameterValues, parameters | tables, context)
        valid, message = in_lasting_thread(check, context)
        return valid, message

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """QGIS calls this in the main thread: the only place to read the project, and to import compiled packages."""

        def prepare() -> Prepared:
            missing = missing_packages_message()
            if missing:
                raise BedrockError(missing)
            inputs = Inputs(self, parameters, context)
            return inputs, find_destinations(inputs, context)

        try:
            self._prepared = in_lasting_thread(prepare, context)
        except BedrockError as error:
            # Raised here, its message would not reach a script.
            self._prepared = str(error)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        if self._prepared is None:
            self.prepareAlgorithm(parameters, context, feedback)
        return in_lasting_thread(partial(self._process, context, feedback or QgsProcessingFeedback()), context)

    def _process(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        prepared, self._prepared = self._prepared, None
        if not isinstance(prepared, tuple):
            raise QgsProcessingException(prepared)
        run = Run(prepared[0], feedback, prepared[1])
        try:
            check_destinations(run.outputs.destinations, run.inputs)
            self.execute(run)
            return run.results | run.outputs.deliver(context, run.progress)
        except Cancelled:
            raise QgsProcessingException(tr("Cancelled. Nothing was written.")) from None
        except BedrockError as error:
            raise QgsProcessingException(str(error)) from None
        finally:
            run.log([finding for tell in list(run.untold.values()) for finding in tell()])
            run.outputs.drafts.discard()
            run.inputs.release()
