"""Finds a column or a field under the names that people give it, in English or Italian."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence

from ...units import UNIT_WORDS

# The headings of each role, best first. Letter case, accents, blanks and punctuation do not count.
# A role such as "borehole.depth" takes the headings of "depth" (or just that word), and then its own.
SYNONYMS = {
    "line": "line line_id line_name line_no profile linea profilo stendimento stesa traversa",
    "spread": "spread spread_id spread_no base",
    "geophone": "geophone geophone_id geophone_no geophone_number receiver receiver_id receiver_no channel station "
    "geofono n_geofono ricevitore canale stazione",
    "shot": "shot shot_id shot_no shot_number shot_point source source_id source_no sp "
    "scoppio n_scoppio sparo tiro battuta sorgente energizzazione",
    "time_ms": "time_ms t_ms time t pick pick_ms first_break first_arrival arrival_time traveltime "
    "tempo_ms tempo tempi primo_arrivo primi_arrivi tempo_di_arrivo time_s tempo_s",
    "error_ms": "error_ms err_ms error err uncertainty errore_ms errore incertezza",
    "layer": "layer strato",
    "used": "used use valid usato usa valido",
    "depth": "depth depth_m shot_depth profondita profondita_m prof",
    "height": "elevation elevation_m elev height z altitude ground quota quota_m elevazione altitudine",
    "spacing": "spacing spacing_m interval spaziatura interasse passo",
    "first": "first first_m primo",
    "channels": "channels n_channels geophones canali geofoni",
    "position": "chainage position distance x pos dist progressiva posizione distanza ascissa",
    "easting": "easting east x_utm utm_x utm_e est",
    "northing": "northing north y_utm utm_y utm_n nord",
    "shot_x": "shot_x source_x sx xs x_shot x_source src_x tx shot_position source_position shot_pos shot_location "
    "shot_chainage x_scoppio x_sparo x_sorgente posizione_scoppio posizione_sparo posizione_sorgente "
    "progressiva_scoppio",
    "shot_y": "shot_y source_y sy ys y_shot y_source src_y ty y_scoppio y_sparo y_sorgente",
    "shot_z": "shot_z source_z sz zs z_shot z_source src_z tz shot_elevation source_elevation shot_height "
    "z_scoppio z_sparo z_sorgente quota_scoppio quota_sparo quota_sorgente",
    "geophone_x": "geophone_x receiver_x gx rx xg xr x_geophone x_receiver rec_x geophone_position receiver_position "
    "geophone_pos receiver_pos geophone_location receiver_location geophone_chainage x_geofono x_ricevitore "
    "posizione_geofono posizione_ricevitore progressiva_geofono",
    "geophone_y": "geophone_y receiver_y gy ry yg yr y_geophone y_receiver rec_y y_geofono y_ricevitore",
    "geophone_z": "geophone_z receiver_z gz rz zg zr z_geophone z_receiver rec_z geophone_elevation "
    "receiver_elevation geophone_height z_geofono z_ricevitore quota_geofono quota_ricevitore",
    # Tables of picks, of their stations, and of the geometry of records
    "pick.shot_x": "shot_easting source_easting",
    "pick.shot_y": "shot_northing source_northing",
    "pick.geophone_x": "geophone_easting receiver_easting",
    "pick.geophone_y": "geophone_northing receiver_northing",
    "pick.shot": "s",
    "pick.geophone": "g r trace traccia",
    "pick.time_ms": "ft tt fb",
    "pick.shot_depth": "source_depth profondita_scoppio",
    "sensor.name": "station station_id stazione sensor point punto id number numero no n name nome",
    "sensor.type": "kind tipo",
    "sensor.x": "e",
    "profile.height": "h y",
    "record.file": "file_name file_no file_number record record_no ffid nome_file registrazione",
    "record.geophone": "trace traccia",
    "record.first_geophone": "first_channel primo_geofono",
    "record.shift": "time_shift correction correzione",
    # Survey layers, and what is drawn
    "spread.line": "name nome",
    "point.geophone": "number numero",
    "point.shot": "name nome number numero id",
    "drawn.line": "name nome section sezione label",
    "geology.unit": "unita formation formazione lithology litologia name nome sigla",
    "fault.name": "fault faglia nome label",
    # Depths to rock
    "station.ground": "ground_level quota_terreno piano_campagna",
    "station.chainage": "distance progressiva distanza",
    "station.depth_sd": "sd uncertainty incertezza",
    "station.min_depth": "profondita_minima",
    "rock.velocity": "vp velocita",
    "borehole.name": "borehole well hole id nome sondaggio foro pozzo sigla",
    "borehole.depth": "rock_depth depth_to_rock rockhead substrato",
    "borehole.depth_sd": "sd error uncertainty errore incertezza",
    "borehole.reached": "rock_reached raggiunto",
    "borehole.doubtful": "doubt suspect unreliable dubbio dubbioso sospetto",
    "borehole.offset": "offset_m distance distanza",
    # Downhole soundings
    "sounding.name": "sounding borehole well hole cpt scpt site nome sondaggio foro pozzo prova sigla",
    "sounding.depth": "receiver_depth z",
    "sounding.offset": "horizontal_offset source_offset distanza_sorgente",
    "sounding.wave": "wave_type onda",
    "sounding.tp_ms": "tp time_p_ms p_time_ms p_time p_ms tempo_p_ms",
    "sounding.ts_ms": "ts time_s_ms s_time_ms s_time s_ms tempo_s_ms",
    "sounding.file": "record filename nome_file registrazione",
    "sounding.blow": "direction side wave battuta direzione lato onda",
    "sounding.channel": "channels canale canali",
    # Soil columns and buildings
    "layer.top": "from depth_top top_depth tetto da",
    "layer.bottom": "base to depth_bottom bottom_depth letto depth profondita",
    "layer.thickness": "h spessore",
    "layer.vs": "vs_m_s vs_mps",
    "layer.vp": "vp_m_s vp_mps",
    "layer.velocity": "velocita",
    "layer.density": "density_kg_m3 rho densita",
    "layer.unit_weight": "unit_weight_kn_m3 gamma peso_di_volume",
    "cover.wave": "onda",
    "cover.vs": "vs_ms",
    "cover.bottom": "base letto",
    "building.period": "period_s periodo",
    "building.building_height": "height height_m altezza h",
    "building.storeys": "stories floors levels building_levels piani n_piani",
    # Designs
    "design.name": "label nome sigla pile palo id",
    "design.level": "level_m design_level formation formation_level floor_level invert invert_level "
    "livello quota_scavo quota",
    "floor.depth": "floor_depth floor_dept dig_depth profondita_scavo",
    "pile.socket": "socket_m socket_length incastro",
    "pile.cutoff": "cutoff_level head_level quota_testa",
    "trench.width": "width_m larghezza",
    "trench.depth": "trench_depth",
    "trench.start_level": "level_start invert_start start_invert start_leve quota_inizio",
    "trench.end_level": "level_end invert_end end_invert quota_fine",
    # Noise and surface waves
    "noise.name": "station stazione borehole well hole id nome sondaggio foro pozzo sigla",
    "noise.file": "files path filename record percorso registrazione",
    "noise.vs": "vs_ms cover_vs",
    "array.name": "station stazione code codice sta id",
    "hvsr.frequency": "freq frequenza",
    "dispersion.frequency": "freq f frequency_hz frequenza",
    "dispersion.velocity": "phase_velocity velocity_m_s",
}
LONGEST_HEADING = 200  # characters


def plain_name(name: str) -> str:
    """Return a field name in lower-case letters and digits only."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", name).lower().replace("μ", "u"))


def split_unit(heading: str) -> tuple[str, str]:
    """Return the plain name and the unit of a heading such as "Time (ms)" or "time_s". The unit may be empty."""
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", heading[:LONGEST_HEADING]).lower())
    if len(words) > 1 and words[-1] in UNIT_WORDS:
        return plain_name("".join(words[:-1])), UNIT_WORDS[words[-1]]
    return plain_name(heading), ""


def usual_name(role: str) -> str:
    """Return what messages call the column of a role: "depth" for "borehole.depth"."""
    return role.rpartition(".")[2]


def find_heading(headings: Sequence[str], role: str, units: Collection[str] = ()) -> int | None:
    """Return the place of the best heading for `role`. It may end in one of `units`."""
    whole = [plain_name(heading) for heading in headings]
    bare = [name if unit in units else "" for name, unit in map(split_unit, headings)]
    word = usual_name(role)
    synonyms = SYNONYMS.get(word, word).split()
    if role != word:
        synonyms += SYNONYMS[role].split()
    for name in map(plain_name, synonyms):
        for names in (whole, bare):
            if name in names:
                return names.index(name)
    return None


# Only the general roles tell a row of headings from a title: the others have words as common as "to" and "no".
_GENERAL = [names for role, names in SYNONYMS.items() if role == usual_name(role)]
_KNOWN = frozenset(plain_name(name) for names in (*_GENERAL, "y name nome file") for name in names.split())


def count_known(cells: Sequence[str]) -> int:
    """Count the different cells that read as the heading of a column that the plugin knows."""
    return len({name for name, _ in map(split_unit, cells)} & _KNOWN)
