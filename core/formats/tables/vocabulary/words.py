"""The alternatives from which the headings of several kinds of table are built."""

NUMBER = "id|no|n|nr|num|number|numero"
SHOT = "shot|source|src|sp|shot_point|scoppio|sparo|tiro|battuta|sorgente|energizzazione|punto_di_scoppio"
GEOPHONE = "geophone|receiver|rec|rcv|geo|geoph|sensor|geofono|geofoni|ricevitore|sensore"
CHANNEL = "channel|chan|ch|canale"
ALONG = "chainage|position|pos|location|loc|progressiva|progressive|prog|progr|posizione|ascissa"
DISTANCE = "distance|dist|distanza|distanze"
HEIGHT = "elevation|elev|height|altitude|quota|quote|elevazione|altitudine"
DEPTH = "depth|profondita|prof"
TIME = "time|times|t|traveltime|travel_time|traveltimes|tempo|tempi"
ARRIVAL = "pick|picks|first_break|first_breaks|first_arrival|first_arrivals|arrival|primo_arrivo|primi_arrivi|arrivo"
ERROR = "error|err|uncertainty|sd|sigma|errore|incertezza"

# Whole lists of headings
LINES = f"line line+{NUMBER}|name profile linea profilo stendimento stesa traversa"
LINES += f" seismic+line profile|linea|profilo|stendimento|stesa+{NUMBER}|name|nome|sismica|sismico"
SHOTS = f"shot shot+{NUMBER} {SHOT},{SHOT}+{NUMBER}|name|nome"
GEOPHONES = f"geophone geophone+{NUMBER} {GEOPHONE},{GEOPHONE}+{NUMBER} {CHANNEL},{CHANNEL}+{NUMBER} station stazione"
P_TIMES = f"{TIME}|{ARRIVAL}+p|vp|p_wave|onda_p|onde_p,{TIME}+{ARRIVAL}+p|p_wave|onda_p|onde_p,tp"
S_TIMES = f"{TIME}|{ARRIVAL}+s|sh|vs|s_wave|sh_wave|onda_s|onde_s|onde_sh+UNIT,{TIME}+sh|s_wave|onda_s|onde_s,ts|tsh"
TIMES = f"{P_TIMES} {TIME}|{ARRIVAL},{TIME}+{ARRIVAL}"
ERRORS = f"{ERROR},{ERROR}+{TIME}|pick|picking"
USED = "used use valid usato usa valido"
USED += " enabled include included accepted keep good utilizzato incluso accettato"
REJECTED = "rejected|reject|discarded|discard|bad|excluded|exclude|ignored|ignore|omitted|omit|skipped|skip|invalid"
REJECTED += "|disabled|unused|not_used|do_not_use|deleted|killed|dead|scartato|scartata|scartati|scarta|scartare"
REJECTED += "|da_scartare|escluso|esclusa|esclusi|escludi|escludere|da_escludere|ignora|eliminato|non_usato|non_valido"
OF_FLAGS = "is pick picks trace traccia flag y n yes no si"

# Words that may be left over
OF_TIMES = "picked observed obs measured corrected raw osservato osservati misurato misurati letto corretto corretti"
OF_POSITIONS = (
    "coord coords coordinate coordinates coordinata along line profile horizontal lungo linea stendimento orizzontale"
)
OF_HEIGHTS = "asl ground surface terrain terreno coord coords coordinate coordinates coordinata assoluta topografica"
