"""The fields of survey layers, results, soundings and designs, and the columns of the geometry of records."""

from __future__ import annotations

from ..roles import Role
from . import picks
from .words import (
    DEPTH,
    ERRORS,
    GEOPHONE,
    GEOPHONES,
    LINES,
    NUMBER,
    OF_FLAGS,
    OF_HEIGHTS,
    OF_POSITIONS,
    OF_TIMES,
    P_TIMES,
    REJECTED,
    S_TIMES,
    SHOT,
    SHOTS,
    TIMES,
    USED,
)

_DEPTHS = f"depth {DEPTH}"
_HOLES = "borehole well hole id nome sondaggio foro pozzo sigla"
_SPEED = "velocity|velocita"

FIELDS = (
    # Survey layers, and what is drawn
    Role("line", LINES),
    Role("spread", f"spread spread+{NUMBER} base"),
    Role("geophone", GEOPHONES),
    Role("shot", SHOTS),
    Role("time_ms", TIMES, "ms", ignores=OF_TIMES),
    Role("error_ms", ERRORS, "ms"),
    Role("layer", "layer strato"),
    Role("used", USED),
    Role("pick.rejected", REJECTED, ignores=OF_FLAGS),
    Role("depth", f"depth {SHOT}+{DEPTH} {DEPTH}", "m", ignores="bgl"),
    Role("shot.depth", f"{SHOT}|charge|carica+{DEPTH} {_DEPTHS}", "m", ignores="bgl"),
    Role("spacing", "spacing interval spaziatura interasse passo distanza_intergeofonica", "m", ignores=GEOPHONE),
    Role("first", "first primo", "m"),
    Role("channels", f"channels channels|geophones|canali|geofoni+{NUMBER} geophones canali geofoni"),
    Role("spread.line", f"{LINES} name nome"),
    Role("point.geophone", f"{GEOPHONES} number numero"),
    Role("point.shot", f"{SHOTS} name nome number numero id"),
    Role("drawn.line", f"{LINES} name nome section sezione label layer"),
    Role("geology.unit", "unit unita formation formazione lithology litologia name nome sigla"),
    Role("fault.name", "name fault faglia nome label"),
    # The geometry of records
    Role("shot_x", picks.SHOT_X, "m", ignores=OF_POSITIONS),
    Role("shot_y", picks.SHOT_Y, "m", ignores=OF_POSITIONS),
    Role("shot_z", picks.SHOT_Z, "m", ignores=OF_HEIGHTS),
    Role("geophone_x", picks.GEOPHONE_X, "m", ignores=OF_POSITIONS),
    Role("geophone_y", picks.GEOPHONE_Y, "m", ignores=OF_POSITIONS),
    Role("geophone_z", picks.GEOPHONE_Z, "m", ignores=OF_HEIGHTS),
    Role("record.file", "file file_name file_no file_number record record_no ffid nome_file registrazione"),
    Role("record.geophone", f"{GEOPHONES} trace traccia"),
    Role("record.first_geophone", "first_geophone first_channel primo_geofono", "m"),
    Role("record.shift", "shift time_shift correction correzione", "ms"),
    # Depths to rock
    Role("station.ground", "ground ground_level quota_terreno piano_campagna", "m", ignores="asl"),
    Role("station.chainage", "chainage distance progressiva distanza", "m"),
    Role("station.depth_sd", "depth_sd sd uncertainty incertezza", "m"),
    Role("station.min_depth", "min_depth profondita_minima", "m"),
    Role("rock.velocity", "velocity vp velocita", "m/s"),
    # Downhole soundings
    Role("sounding.name", "name sounding borehole well hole cpt scpt site nome sondaggio foro pozzo prova sigla"),
    Role("sounding.depth", f"{GEOPHONE}+{DEPTH} {_DEPTHS} shot_depth z", "m", ignores="bgl"),
    Role("sounding.offset", "offset horizontal_offset source_offset distanza_sorgente", "m"),
    Role("sounding.wave", "wave wave_type onda"),
    Role("sounding.tp_ms", f"{P_TIMES} p+UNIT", "ms", ignores=OF_TIMES),
    Role("sounding.ts_ms", f"{S_TIMES} s_time s+UNIT", "ms", ignores=OF_TIMES),
    Role("sounding.file", "file record filename nome_file registrazione"),
    Role("sounding.blow", "blow direction side wave battuta direzione lato onda"),
    Role("sounding.channel", "channel channels canale canali"),
    # Soil columns and buildings
    Role("layer.top", "top from depth_top tetto da", "m"),
    Role("layer.bottom", "bottom base to depth_bottom letto depth profondita", "m"),
    Role("layer.thickness", "thickness h spessore", "m"),
    Role("layer.vs", "vs", "m/s"),
    Role("layer.velocity", _SPEED, "m/s"),
    Role("layer.vp", "vp", "m/s"),
    Role("layer.density", "density rho densita", "kg/m3"),
    Role("layer.unit_weight", "unit_weight gamma peso_di_volume", "kn/m3"),
    Role("cover.wave", "wave onda"),
    Role("cover.vs", "vs vs_ms", "m/s"),
    Role("cover.velocity", _SPEED, "m/s"),
    Role("cover.bottom", "bottom base letto", "m"),
    Role("building.period", "period periodo", "s"),
    Role("building.building_height", "building_height height altezza h", "m"),
    Role("building.storeys", "storeys stories floors levels building_levels piani n_piani"),
    # Designs
    Role("design.name", "name label nome sigla pile palo id"),
    Role(
        "design.level",
        "level design_level formation formation_level floor_level invert invert_level "
        "excavation|dig|founding|foundation|formation|floor|invert|design+level|elevation|rl livello quota_scavo "
        "quota|livello+fondo_scavo|scavo|fondo|progetto|imposta|scorrimento,fondo_scavo+asl quota",
        "m",
        ignores="asl",
    ),
    Role("floor.depth", f"{_DEPTHS} floor_depth dig_depth profondita_scavo", "m", ignores="bgl"),
    Role("pile.socket", "socket socket_length incastro", "m"),
    Role("pile.cutoff", "cutoff cutoff_level head_level quota_testa", "m", ignores="asl"),
    Role("trench.width", "width larghezza", "m"),
    Role("trench.depth", f"{_DEPTHS} trench_depth", "m", ignores="bgl"),
    Role("trench.start_level", "start+level start+invert quota_inizio", "m", ignores="asl"),
    Role("trench.end_level", "end+level end+invert quota_fine", "m", ignores="asl"),
    # Noise and surface waves
    Role("noise.name", f"name station stazione {_HOLES}"),
    Role("noise.file", "file files path filename record percorso registrazione"),
    Role("noise.vs", "vs vs_ms cover_vs", "m/s"),
    Role("array.name", "name station stazione code codice sta id"),
    Role("array.channel", "channel canale"),
    Role("hvsr.frequency", "frequency freq frequenza", "hz"),
    Role("dispersion.frequency", "frequency freq f frequenza", "hz"),
    Role("dispersion.velocity", f"velocity phase_velocity {_SPEED} velocita_di_fase", "m/s"),
)
