"""Every algorithm in QGIS's own batch dialog, whose blank cells are not None."""

import gc
import sys
from pathlib import Path

import pytest
import qgis.utils
from qgis.core import QgsApplication, QgsLayerTreeModel, QgsProcessingUtils, QgsProject, QgsScopedProxyProgressTask
from qgis.gui import QgsLayerTreeView
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaObject, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QLineEdit, QPushButton, QToolButton, QWidget
from support.dock import Window, wait
from support.every_algorithm import INPUTS, Site, file_name


class Interface(Window):
    def __init__(self):
        super().__init__()
        self.tree = QgsLayerTreeView(self)
        self.tree.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), self))

    def layerTreeView(self):
        return self.tree

    def activeLayer(self):
        return self.tree.currentLayer()


def add_files(dialog, cell, files):
    """As a user does. Set as a value, a list would lose every file that is not a layer."""

    def choose():
        chooser = QApplication.activeModalWidget()
        chooser.setDirectory(str(Path(files[0]).parent))
        chooser.findChild(QLineEdit, "fileNameEdit").setText(" ".join(f'"{Path(file).name}"' for file in files))
        QMetaObject.invokeMethod(chooser, "accept")

    cell.findChild(QToolButton).click()
    *_, page = (one for one in dialog.findChildren(QWidget) if one.inherits("QgsProcessingMultipleInputPanelWidget"))
    QTimer.singleShot(0, choose)
    next(button for button in page.findChildren(QPushButton) if button.text().startswith("Add File")).click()
    page.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok).click()


@pytest.fixture(scope="module")
def run_batch(qgis_application):
    """`run_batch(algorithm, cells)` fills those cells of one row, runs it, and returns the results."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "path", [*sys.path, "/usr/share/qgis/python/plugins"])
        patch.setattr(qgis.utils, "iface", Interface())
        from processing.core.ProcessingConfig import ProcessingConfig
        from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

        class Dialog(BatchAlgorithmDialog):
            summary = None

            def loadHTMLResults(self, results, row):
                """QGIS's own raises TypeError for any algorithm that has written HTML."""

            loadHtmlResults = loadHTMLResults  # as 3.40 spells it

            def createSummaryTable(self, results, errors):
                self.summary = results, errors

        def run_batch(algorithm, cells):
            dialog = Dialog(algorithm.create())
            dialog.show()
            panel = dialog.mainWidget()
            panel.checkLoadLayersOnCompletion.setChecked(True)
            for name, value in cells.items():
                column = panel.parameter_to_column[name]
                if algorithm.parameterDefinition(name).isDestination():
                    panel.tblParameters.cellWidget(1, column).setValue(value)
                elif isinstance(value, list):
                    add_files(dialog, panel.tblParameters.cellWidget(1, column), value)
                else:
                    panel.wrappers[0][column].setParameterValue(value, panel.processing_context)
            dialog.runAlgorithm()
            assert not [item.text() for item in dialog.messageBar().items()]
            wait(lambda: dialog.summary is not None)
            rows, errors = dialog.summary
            sip.delete(dialog)
            assert not [error["errors"] for error in errors]
            return rows[0]["results"]

        ProcessingConfig.initialize()
        yield run_batch
        # Processing's modules hold on to the window, and nothing of QGIS's may outlive the application.
        sip.delete(qgis.utils.iface)
        for module in [name for name in sys.modules if name.partition(".")[0] == "processing"]:
            del sys.modules[module]
        gc.collect()


@pytest.fixture
def project(qgis_application):
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def algorithm_named(name):
    return QgsApplication.processingRegistry().algorithmById(f"bedrock:{name}")


def files_in(*folders):
    """Less those that SQLite and GDAL keep beside a file that is open."""
    found = (path for folder in folders for path in Path(folder).rglob("*") if path.is_file())
    return {path for path in found if not path.name.endswith(("-wal", "-shm", ".aux.xml"))}


def test_every_algorithm_has_its_inputs(qgis_application):
    provider = qgis_application.processingRegistry().providerById("bedrock")
    assert {algorithm.name() for algorithm in provider.algorithms()} == set(INPUTS)


@pytest.fixture
def run_row(run_batch, project, tmp_path, monkeypatch):
    """Like `run_batch`, but also returns the files written, be it here, beside the inputs or as temporary ones."""
    monkeypatch.chdir(tmp_path)
    slot_errors = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: slot_errors.append(error))  # or PyQt aborts

    def run_row(name, cells):
        project.clear()
        before = files_in(tmp_path, QgsProcessingUtils.tempFolder())
        results = run_batch(algorithm_named(name), cells)
        outputs = {one.name() for one in algorithm_named(name).destinationParameterDefinitions()}
        written = files_in(tmp_path, QgsProcessingUtils.tempFolder()) - before
        return {key: value for key, value in results.items() if key in outputs and value}, written

    yield run_row
    # QGIS 3.22's progress task runs until it is deleted, which any traceback delays, and QGIS cannot exit before.
    for task in [one for one in gc.get_objects() if type(one) is QgsScopedProxyProgressTask and not sip.isdeleted(one)]:
        sip.delete(task)
    wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert not slot_errors


@pytest.mark.parametrize("name", INPUTS)
def test_with_every_output_blank_nothing_is_written(run_row, project, tmp_path, name):
    results, written = run_row(name, INPUTS[name](Site(tmp_path / "site")))
    if name == "exportpicks":  # whose blank folder is a temporary one
        written.remove(Path(results.pop("OUTPUT"), "A.sgt"))
    assert (results, written, project.mapLayers()) == ({}, set(), {})


@pytest.mark.parametrize("name", INPUTS)
def test_each_output_is_written_alone(run_row, project, tmp_path, name):
    inputs = INPUTS[name](Site(tmp_path / "site"))
    for output in algorithm_named(name).destinationParameterDefinitions():
        path = tmp_path / file_name(output)
        results, written = run_row(name, inputs | {output.name(): str(path)})
        assert results.get(output.name()) == str(path), output.name()
        if output.type() == "folderDestination":
            assert {file.parent for file in written} == {path}
            continue
        assert (list(results), written) == ([output.name()], {path})
        loaded = [layer.source().partition("|")[0] for layer in project.mapLayers().values()]
        assert loaded == ([] if output.type() == "fileDestination" else [str(path)])
