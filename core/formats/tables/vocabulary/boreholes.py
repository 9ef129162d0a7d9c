"""The columns of tables and layers of boreholes."""

from __future__ import annotations

from ....translation import tr
from ..roles import Role, Vocabulary
from .words import DEPTH

FIELDS = (
    Role("borehole.name", "name borehole well hole id nome sondaggio foro pozzo sigla"),
    Role(
        "borehole.depth", f"{DEPTH}+rock|bedrock|substrato,depth_to_rock {DEPTH} rockhead substrato", "m", ignores="bgl"
    ),
    Role("borehole.depth_sd", "depth_sd sd error uncertainty errore incertezza", "m"),
    Role("borehole.reached", "reached rock_reached raggiunto"),
    Role("borehole.doubtful", "doubtful doubt suspect unreliable dubbio dubbioso sospetto"),
    Role("borehole.offset", "offset distance distanza", "m"),
)
VOCABULARY = Vocabulary((), lambda: tr("Columns"))
