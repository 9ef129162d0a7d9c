"""The columns of tables and layers of boreholes."""

from __future__ import annotations

from ....translation import tr
from ..roles import Role, Vocabulary
from .words import DEPTH, HEIGHT, NUMBER

FIELDS = (
    Role("borehole.name", "name borehole well hole id nome sondaggio foro pozzo sigla"),
    Role("borehole.depth_sd", "depth_sd sd error uncertainty errore incertezza", "m"),
    Role("borehole.offset", "offset distance distanza", "m"),
)

ROCK = "rock|bedrock|rockhead|rock_head|substrato|roccia|basamento"
_HOLE = "borehole|hole|bh|boring|well|drillhole|sondaggio|foro|pozzo|perforazione"
_LEVEL = f"level|lvl|rl|reduced_level|el|z|livello|{HEIGHT}"
_COVER = "overburden|cover|drift|soil|superficial|superficials|copertura|coperture|coltre"
_MET = "reached|encountered|found|proved|proven|hit|raggiunto|raggiunta|rinvenuto|intercettato|incontrato"
_STRATUM = "stratum|strata|layer|interval|run|geol|core|strato|manovra"
_OF_ROCK = "top surface tetto roccioso lapideo vertical verticale measured logged drilled encountered proved proven"
_ZONES = " ".join(f"{prefix}{zone}{band}" for zone in range(1, 61) for prefix in ("", "utm") for band in ("", *"nstu"))
_OF_GRIDS = (
    "coord coords coordinate coordinates coordinata utm wgs wgs84 84 etrs89 etrf2000 ed50 rdn2008 nad83 osgb "
    f"osgb36 bng itm gauss boaga gb grid national local map zone zona fuso collar {_HOLE} {_ZONES}"
)
_OF_ANGLES = "wgs wgs84 84 etrs89 dd decimal coord coordinate gps n e"

NAME = Role(
    "name",
    f"name {_HOLE}|location|loca|point|punto|prova|indagine+{NUMBER}|name|nome|ref|reference|sigla|codice|code {_HOLE} "
    "id nome sigla exploratory_hole "
    "location|codice|code|ref|reference|label|point|punto|prova|indagine|identificativo no|nr|num|number|numero",
    title=lambda: tr("name"),
)
POSITION = (
    Role("longitude", "longitude|longitudine|lon|long|lng", "deg", lambda: tr("longitude"), _OF_ANGLES),
    Role("latitude", "latitude|latitudine|lat", "deg", lambda: tr("latitude"), _OF_ANGLES),
    Role(
        "easting",
        "easting|eastings|east|est,easting|east|est+x|e,loca|hole+nate x e",
        "m",
        lambda: tr("easting"),
        _OF_GRIDS,
    ),
    Role(
        "northing",
        "northing|northings|north|nord,northing|north|nord+y|n,loca|hole+natn y n",
        "m",
        lambda: tr("northing"),
        _OF_GRIDS,
    ),
)
# `rockhead`, `depth` and `inclination` are headings that leave something open. The reader settles it, or refuses.
GROUND = (
    Role(
        "depth_to_rock",
        f"depth_to_rock,{DEPTH}+{ROCK},{DEPTH}+{ROCK}+bgl,{ROCK}+bgl,quota+{ROCK}+bgl,dtb|dtr,{ROCK}+tvd "
        f"{_COVER}+thickness|depth|spessore|potenza",
        "m",
        lambda: tr("depth to rock"),
        f"bgl {_OF_ROCK}",
    ),
    Role("rock_level", f"{_LEVEL}+{ROCK},{ROCK}+asl", "m", lambda: tr("level of rock"), f"asl assoluta {_OF_ROCK}"),
    Role("reached", f"reached {ROCK}+{_MET} {_MET}", title=lambda: tr("rock reached"), ignores="y n yes no si"),
    Role("rockhead", f"{ROCK},tor", "m", lambda: tr("rockhead"), _OF_ROCK),
    Role(
        "final_depth",
        f"final|total|tot|end|max|maximum|termination|drilled|totale|finale|massima|raggiunta|{_HOLE}+{DEPTH}|length|lunghezza,"
        f"eoh|td|fdep,eoh+depth,end|base|bottom|fondo|fine+{_HOLE},loca|hole+fdep",
        "m",
        lambda: tr("final depth"),
        f"bgl {_HOLE} {DEPTH}",
    ),
    Role(
        "ground",
        f"ground|surface|collar|terreno|boccaforo|boccapozzo|pc|p_c|piano_campagna|piano_di_campagna|{_HOLE}+{_LEVEL},"
        f"loca|hole+gl gl|ground|piano_campagna|piano_di_campagna {HEIGHT} z level|rl|reduced_level",
        "m",
        lambda: tr("ground level"),
        "asl assoluta coord surface",
    ),
    Role("depth_sd", "depth_sd sd error uncertainty errore incertezza", "m", lambda: tr("standard deviation")),
    Role("doubtful", "doubtful doubt suspect unreliable dubbio dubbioso sospetto", title=lambda: tr("doubtful")),
    Role("top_level", f"top|from|tetto+{_LEVEL}|asl", "m", lambda: tr("level of the top"), f"asl {_STRATUM}"),
    Role("base_level", f"base|bottom|to|letto+{_LEVEL}|asl", "m", lambda: tr("level of the base"), f"asl {_STRATUM}"),
    Role("top", "top|from|start|da|tetto|inizio|iniziale", "m", lambda: tr("top"), f"bgl {DEPTH} {_STRATUM}"),
    Role("base", "base|to|bottom|bot|a|letto|fine end", "m", lambda: tr("base"), f"bgl {DEPTH} {_STRATUM}"),
    Role(
        "depth",
        f"{DEPTH},{DEPTH}+range|interval|intervallo interval|intervallo,from_to,da_a",
        "m",
        lambda: tr("depth"),
        f"bgl vertical verticale {_STRATUM}",
    ),
    Role("thickness", "thickness|spessore|potenza", "m", lambda: tr("thickness"), _STRATUM),
    Role(
        "description",
        "description|desc|descr|descrizione stratigrafia|stratigraphy rock+type,tipo+roccia",
        title=lambda: tr("description"),
        ignores=f"{_STRATUM} soil rock and material geological geology lithological lithology litologica stratigrafica "
        "litologia terreno terreni",
    ),
    Role(
        "lithology",
        "lithology|litologia|litotipo|lith|litho material|materiale soil+type tipo+terreno "
        "geology|geologia stratum|strato|terreno|soil formation|formazione|unit|unita legend",
        title=lambda: tr("lithology"),
        ignores="main principal code",
    ),
    Role(
        "grade",
        "weathering|weath|weth|alterazione|decomposition+grade|grad|class|grado|classe,weth_weth "
        "weathering|alterazione grade|grado",
        title=lambda: tr("weathering grade"),
        ignores="rock isrm",
    ),
    Role(
        "tcr",
        "tcr,core_prec recovery|recupero|rec|carotaggio",
        title=lambda: tr("core recovery"),
        ignores="total core percentuale pct",
    ),
    Role("scr", "scr,core_srec solid+recovery", title=lambda: tr("solid core"), ignores="core pct"),
    Role("rqd", "rqd", title=lambda: tr("RQD"), ignores="core pct"),
    Role(
        "tilt",
        "tilt|inclination|incl|angle|deviation|inclinazione|angolo+from_vertical|off_vertical|vertical|verticale|dalla_verticale|"
        "da_verticale|sulla_verticale",
        "deg",
        lambda: tr("angle from the vertical"),
        _HOLE,
    ),
    Role(
        "dip",
        "dip|inclination|incl|angle|inclinazione|angolo+from_horizontal|below_horizontal|horizontal|orizzontale|"
        "dall_orizzontale|da_orizzontale|sull_orizzontale,hole|horn+incl",
        "deg",
        lambda: tr("angle from the horizontal"),
        _HOLE,
    ),
    Role(
        "inclination",
        "inclination|incl|inclinazione dip|plunge|tilt angle",
        "deg",
        lambda: tr("inclination"),
        f"{_HOLE} angle angolo",
    ),
    Role(
        "azimuth",
        "azimuth|azimut|azi|az|bearing,hole|horn+ornt orientation|direction|direzione",
        "deg",
        lambda: tr("azimuth"),
        _HOLE,
    ),
    Role("strata", "strata", title=lambda: tr("log")),
)


def _setting() -> str:
    return tr("Columns (in Import boreholes)")


VOCABULARY = Vocabulary((NAME, *POSITION, *GROUND), _setting)
POINT_VOCABULARY = Vocabulary((NAME, *GROUND), _setting)  # for a layer, whose geometry places the holes
