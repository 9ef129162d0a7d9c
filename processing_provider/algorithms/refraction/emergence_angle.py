"""bedrock:emergenceangle"""

from __future__ import annotations

from ....core.translation import tr
from .base import RefractionAlgorithm
from .methods import EMERGENCE_ANGLE


class EmergenceAngle(RefractionAlgorithm):
    """Picks to curved refractors by tracing the emerging rays back."""

    ID = "emergenceangle"
    method = EMERGENCE_ANGLE

    def tags(self) -> list[str]:
        return tr("seismic,refraction,emergence angle,Contini,gradient,anisotropy,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Reads from the slope of each travel-time curve the angle at which the wave came up, traces that ray back "
            "through the cover, and rebuilds the refractor point by point (Contini, Maino and Ranucci 1958). The cover "
            "may be graded and anisotropic, and deeper refractors are traced through the upper ones.\n"
            "Bedrock starts from a borehole within 5 m or one geophone spacing of the line, or else from the delay "
            "times. The sections from forward and reverse shots are averaged; the report shows both, and their "
            "disagreement enters the standard deviation. Depths are vertical.\n"
            "It needs shots from both sides. Steps and narrow troughs are rounded off."
        )
