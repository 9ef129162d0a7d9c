"""bedrock:layered"""

from __future__ import annotations

from ....core.translation import tr
from .base import RefractionAlgorithm
from .methods import LAYERED


class Layered(RefractionAlgorithm):
    """Picks to refractors by ray-traced inversion."""

    ID = "layered"
    method = LAYERED

    def tags(self) -> list[str]:
        return tr("seismic,refraction,inversion,ray tracing,first arrivals,layers,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds two to four layers under each geophone line by tracing rays through them and fitting the first "
            "arrivals. Interfaces may be irregular and velocities may vary along the line. Picks need not be assigned "
            "to layers; those that do not fit are set aside and listed in the residuals.\n"
            "Each depth comes with a standard deviation. Where no ray reaches rock there is no depth, only how deep "
            "the rays saw. A line that cannot be inverted is reported and skipped.\n"
            "First arrivals cannot show a slow layer under a faster one, nor a very thin layer."
        )
