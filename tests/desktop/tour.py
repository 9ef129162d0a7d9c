"""Shows each part of the dock in the real desktop, and leaves a screenshot of each step.

python tests/desktop/tour.py FOLDER [--locale it] [--theme "Night Mapping"] [--plugins FOLDER]
"""

import argparse
import sys
from pathlib import Path


def tour(user):
    import numpy as np
    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import QPoint
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QAction, QDockWidget
    from qgis.utils import unloadPlugin

    user.open_dock()
    panel, session, page, plot = user.panel, user.session, user.page, user.plot
    user.photograph("1-welcome")
    user.click(panel.welcome.example)
    user.photograph("2-example", user.settled)
    user.exclude(25)
    user.photograph("3-offer")
    user.click(panel.messages.button)
    user.photograph("4-excluded", lambda: user.settled() and not session.view.line.picks.used.all())
    user.window.findChild(QAction, "mActionUndo").trigger()
    session.choose(line="L2")
    user.click(page.site_map.button)
    user.photograph("5-site-map", user.settled)
    assert session.project.write(str(user.folder / "site.qgz"))
    user.wait(user.settled)
    user.iface.messageBar().clearWidgets()
    panel.messages.hide()
    QTest.mouseMove(plot, QPoint(*plot.to_widget(plot.panels[1], np.array([66.0, 245.0]))[0].astype(int).tolist()))
    user.photograph("6-cursor")
    page.rays.trigger()
    user.photograph("7-rays")
    assert all(line.picks.used.all() for line in session.reading.survey.lines), "QGIS's Undo did not restore the pick"
    session.choose(method=6, overlay=0, rays=False)
    page.status.unfold.click()
    user.photograph("8-tomography", user.settled)
    page.settings.trigger()
    user.photograph("9-settings")

    panel.settings.done.click()
    page.site_map.button.click()
    user.pause(0.5)
    unloadPlugin("seismic_bedrock")
    QTest.qWait(1000)  # unlike a nested event loop, it lets the dock be deleted
    assert user.window.findChild(QDockWidget, "SeismicBedrockSection") is None
    QgsProject.instance().clear()
    print("unloaded during a run", file=user.log)


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
    from support.desktop import launch

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--locale", default="en_US")
    parser.add_argument("--theme", default="default")
    parser.add_argument("--plugins", type=Path)
    status, log = launch(Path(__file__).resolve(), "tour", **vars(parser.parse_args()))
    print(log)
    sys.exit(status)
