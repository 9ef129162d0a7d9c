"""bedrock:plusminus, bedrock:grm and bedrock:timeterm"""

from __future__ import annotations

from ....core.translation import tr
from .base import RefractionAlgorithm
from .methods import GRM, PLUS_MINUS, TIME_TERM


class PlusMinus(RefractionAlgorithm):
    """Picks to refractors by sums and differences of reversed times."""

    ID = "plusminus"
    method = PLUS_MINUS

    def tags(self) -> list[str]:
        return tr("seismic,refraction,Hagedoorn,plus-minus,ABC,delay time,phantoming,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return _with_common_help(
            tr(
                "Hagedoorn's method. The shots on each side are joined into one forward and one reverse curve. Their "
                "difference gives the refractor's velocity, and their sum its depth under each geophone. It suits "
                "dips up to about 10 degrees, and needs arrivals from both sides: shoot from beyond both ends."
            )
        )


class Grm(RefractionAlgorithm):
    """Picks to refractors by the generalized reciprocal method."""

    ID = "grm"
    method = GRM

    def tags(self) -> list[str]:
        return tr("seismic,refraction,Palmer,GRM,reciprocal,XY,delay time,time-depth,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return _with_common_help(
            tr(
                "Palmer's method. It pairs forward and reverse rays that leave the refractor at one point and reach "
                "geophones a distance XY apart, so it draws relief and changes of velocity more sharply than "
                "plus-minus. XY is chosen for each line. It suits dips up to about 20 degrees, and needs arrivals "
                "from both sides: shoot from beyond both ends."
            )
        )


class TimeTerm(RefractionAlgorithm):
    """Picks to refractors by least-squares delays."""

    ID = "timeterm"
    method = TIME_TERM

    def tags(self) -> list[str]:
        return tr("seismic,refraction,time-term,least squares,delay time,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return _with_common_help(
            tr(
                "Fits a delay to every shot and geophone, and one velocity to each refractor of a line, by least "
                "squares. It takes any layout with shots on both sides, and suits gentle relief on rock whose "
                "velocity does not change along the line."
            )
        )


def _with_common_help(own: str) -> str:
    common = tr(
        "Picks are assigned to layers unless they carry a layer field. If the line has no direct waves, give the top "
        "layer's velocity. Depths are vertical, and each has a standard deviation. A line that the method cannot "
        "explain is reported and skipped. Ask for the report to see the working plots."
    )
    return f"{own}\n{common}"
