"""bedrock:intercepttime"""

from __future__ import annotations

from ....core.translation import tr
from .base import RefractionAlgorithm
from .methods import INTERCEPT_TIME


class InterceptTime(RefractionAlgorithm):
    """Picks to plane layers by slopes and intercepts."""

    ID = "intercepttime"
    method = INTERCEPT_TIME

    def tags(self) -> list[str]:
        return tr("seismic,refraction,intercept time,crossover,Adachi,dipping layers,single shot,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Fits straight lines to the branches of each reversed pair of shots, and reads their slopes and intercept "
            "times as two to four plane dipping layers (Adachi 1954). The pairs' planes are joined along the line. "
            "The report shows the lines and intercepts, so that they can be checked by hand.\n"
            "This is the only method that takes a line with a single shot. Shot from one end, its layers are taken as "
            "flat, and the depth is sure only near the shot.\n"
            "Depths are vertical. Channels and steps between two shots are smoothed over, and the standard deviation "
            "grows where the picks show them. A line that no plane layers explain is reported and skipped."
        )
