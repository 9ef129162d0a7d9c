"""Finds a column or a field under the names that people give it, in English or Italian."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence

# Best first. Letter case, accents, blanks and punctuation do not count.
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
}
UNIT_WORDS = {
    word: unit
    for unit, words in {
        "s": "s sec secs second seconds secondi",
        "ms": "ms msec millisecond milliseconds millisecondi",
        "us": "us μs usec microseconds microsecondi",
        "m": "m metre metres meter meters metri",
        "cm": "cm",
        "mm": "mm",
        "ft": "ft feet foot piedi",
    }.items()
    for word in words.split()
}
SECONDS = {"s": 1.0, "ms": 1e-3, "us": 1e-6}
METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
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


def find_heading(headings: Sequence[str], role: str, also: str = "", units: Collection[str] = ()) -> int | None:
    """Return the place of the best heading for `role`, or for a name in `also`. It may end in one of `units`."""
    whole = [plain_name(heading) for heading in headings]
    bare = [name if unit in units else "" for name, unit in map(split_unit, headings)]
    for name in map(plain_name, f"{SYNONYMS.get(role, role)} {also}".split()):
        for names in (whole, bare):
            if name in names:
                return names.index(name)
    return None


_KNOWN = frozenset(plain_name(name) for names in (*SYNONYMS.values(), "y name nome file") for name in names.split())


def count_known(cells: Sequence[str]) -> int:
    """Count the different cells that read as the heading of a column that the plugin knows."""
    return len({name for name, _ in map(split_unit, cells)} & _KNOWN)
