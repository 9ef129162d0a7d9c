"""bedrock:tomography"""

from __future__ import annotations

from ....core import Interpretation
from ....core.translation import tr
from ...framework.frame import Frame
from ...framework.run import Run
from .base import RefractionAlgorithm
from .methods import TOMOGRAPHY
from .tomogram_layers import add_tomogram_outputs, write_tomograms


class Tomography(RefractionAlgorithm):
    """Picks to smooth velocity sections."""

    ID = "tomography"
    method = TOMOGRAPHY
    report_by_default = True

    def tags(self) -> list[str]:
        return tr("seismic,refraction,tomography,velocity,section,rays,first arrivals,weathering").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds a smooth velocity section under each geophone line from its first arrivals. Use it where rock "
            "weathers gradually or the ground changes sideways. Ground that no ray crossed is left blank.\n"
            "The refractors are lines of equal velocity, and bedrock is that of the bedrock velocity. If none is "
            "given, one is chosen for the site and stated in the log. Where the rays do not reach it there is no "
            "depth, only min_depth.\n"
            "A smooth model blurs a sharp top of rock by metres, and depth_sd says so. For soil on fresh rock the "
            "layered inversion is far more accurate."
        )

    def declare(self) -> None:
        super().declare()
        add_tomogram_outputs(self)

    def write(self, run: Run, interpretation: Interpretation, frame: Frame) -> None:
        write_tomograms(run, interpretation, frame)
        super().write(run, interpretation, frame)
