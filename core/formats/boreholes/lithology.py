"""Tells soil from rock by a stratum's description, in English or Italian.

The principal material decides: the one in capitals, as British logs write it, or else the first that is named before
"with", "of" or a full stop. So "sandy CLAY with sandstone cobbles" and "blocchi di calcare" are soil.
Rock beside soil, with no word to say which is the lesser, is left unclassed.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache, partial

from ...strata import ROCK, SOIL, UNKNOWN, VOID

LONGEST_DESCRIPTION = 2000  # characters; the principal material comes first


def _any_of(words: str) -> re.Pattern[str]:
    return re.compile("|".join(words.split()))


# Pieces of rock are soil, whichever rock they are of.
_PIECES = _any_of(
    "boulders? cobbles? cobblestones? pebbles? gravels? fragments? blocks? corestones? floaters? erratics? clasts? "
    "debris rubble scree talus fill rockfill backfill spoil flour chippings hardcore ballast "
    "trovant[ei] mass[oi] blocc(?:o|hi) ciottol[oi] ciottolame ghiai[ae] ghiaietto ghiaione framment[oi] clast[oi] "
    "detrit[oi] pietrisco pietrame scaglie pezzame element[oi] armour armor riprap head"
)
_SOILS = _any_of(
    "clays? silts? sands? soils? topsoil subsoil peat loam mud till drift alluvium colluvium loess overburden "
    "diamicton moraine hardpan laterite shingle turf ash brickearth superficials? deposits? argill[ae] lim[oi] "
    "sabbi[ae] sabbione terr[ae] terren[oi] terriccio suol[oi] torb[ae] fang(?:o|hi) coltre deposit[oi] copertura "
    "alluvion[ei] colluvi(?:o|um) eluvi(?:o|um) moren[ae] pozzolan[ae] cener[ei] lapilli pomici humus "
    "regolith regolite"
)
_MADE = _any_of(
    "madeground concrete asphalt tarmac tarmacadam macadam brick brickwork paving pavement masonry "
    "riport[oi] rilevato calcestruzzo asfalto massicciata sottofondo pavimentazione soletta muratura"
)
_ROCKS = _any_of(
    "rocks? bedrock rockhead (?:sand|silt|mud|clay|lime|dolo|iron|grit|marl|green|wacke|pack|grain)stones? shales? "
    "slates? chalk coal marls? seatearth conglomerates? breccias? agglomerate gr[ae]ywacke arkose chert gypsum halite "
    "anhydrite granites? granodiorit[ei] diorit[ei] tonalit[ei] s[yi]enit[ei] monzonit[ei] gabbr[oi] dolerit[ei] "
    "diabas[ei] basalts? andesit[ei] dacit[ei] rhyolite trachyte porphyry pegmatit[ei] aplit[ei] peridotit[ei] "
    "serpentinit[ei] tuffs? tuffite ignimbrit[ei] lav[ae] (?:para|orto|ortho)?gneiss (?:mica)?schists? phyllite "
    "quartzite marble amphibolite hornfels migmatit[ei] m[yi]lonit[ei] psammite (?:semi)?pelite dolomite "
    "travertin[eoi] argillit[ei] calcarenit[ei] calcilutit[ei] calcirudit[ei] arenit[ei] flysch igneous metamorphic "
    "whinstone roccia rocce substrato calcar[ei] dolomi[ae] arenari[ae] marn[ae] siltit[ei] "
    "(?:argillo|mica|calce)?scist[oi] conglomerat[oi] puddinga brecce granit[oi] basalt[oi] porfid[oi] porfirit[ei] "
    "riolit[ei] trachit[ei] tuf[oi] fillad[ei] quarzit[ei] marm[oi] anfibolit[ei] ofiolit[ei] gess[oi] ardesi[ae] "
    "diaspr[oi] peperino macigno sst md?st lst slst"
)
_VOIDS = _any_of("voids? cavity cavities workings? vuot[oi] cavita")
_PHRASES = (
    (r"\b[a-z]+[ -](?:filled|infilled|infill|sized?|grained|rich|coated|stained|bound)\b", ""),
    # Names of materials that serve as adjectives.
    (r"\b(?:[a-z]+-|(?:sand|clay|silt|mud|ash) )(?:colou?red|like|bearing|lined|smeared|free)\b", ""),
    (r"\b[a-z]+[ -]derived\b(?! from)|\b(?:brick[ -]red|ash[ -]gr[ae]y|(?:slate|chalk|coal)-[a-z]+(?= ))", ""),
    (r"\bcolore? (?:sabbia|cenere|terra|fango|ardesia|gesso)\b", ""),
    (r"\b(?:non|not) (?:cementat[aeio]|cemented|litificat[aeio]|lithified)\b", "uncemented"),
    (r"made[ -]ground|sub-?base|(?:conglomerato|misto) (?:bituminoso|cementizio|stabilizzato)", "madeground"),
    (r"crushed (?:rock|\w*stone|granite|slate)|brecc(?:ia|e) di (?:versante|pendio)", "gravel"),
    (r"\bno (?:core|sample) loss", ""),
    (r"packed waste", "workings"),
    (r"rock head", "rockhead"),
    (r"(sand|silt|mud|clay|lime)[ -](stone)", r"\1\2"),
)
# These leave a stratum void only if the driller names no material.
_LOST = re.compile(
    r"no (?:core )?recovery|(?:core|sample) loss|loss of core|broken ground|open hol(?:e|ed|ing)"
    r"|nessun recupero|recupero nullo|a distruzione",
    re.IGNORECASE,
)
# What follows one of these words is a lesser part of the stratum.
_LESSER = re.compile(
    r"\b(?:with|containing|including|occasional|rare|some|traces?|locally|becoming|recovered"
    r"|weathered to(?! fresh| \w+ly| unw)"
    r"|con|contenente|inglobante|localmente|rar[aeio]|tracce|talora|passante|in matrice)\b|\bw/|[;]|\.(?!\d)",
    re.IGNORECASE,
)
_QUALIFIES = frozenset({"locally", "becoming", "localmente", "talora"})
# As in "GRANITE (boulder)" and "Calcare - possibile trovante".
_BOULDER_ASIDE = re.compile(
    r"[(\[,.;:-] ?(?:(possib\w+) |probab\w+ |presum\w+ )?"
    r"(?:boulder|corestone|trovante|masso|blocco)s? ?(\?)? ?(?:[)\].;]|$)"
)
_IN_DOUBT = _any_of("possible possibly maybe possibile forse")
_DENIALS = frozenset({"no", "not", "non", "senza", "assenza", "assente"})
_WITHOUT = frozenset({"no", "not", "non", "senza", "without"})
_NOT_MET = re.compile(
    r"(?:, |was |is |e )?(?:assente|absent|(?:no|not|non)(?: ,| ?$| (?:yet |been |e |stat\w )*"
    r"(?:reach|encount|found|met\b|prove|struck|hit|interce|present|seen|observ|confirm|identif"
    r"|ragg|rinven|incontr|trovat|rilevat|riscontr|accert)))"
)
_JOINS = frozenset({"and", "or", "e", "ed", "o", "/", "&", "+", "over", "su"})
_OF = frozenset({"of", "di", "da", "del", "della", "in", "from"})
# Marl, and an Italian "substrato", may be either.
_EITHER = _any_of("marls? marn[ae] substrato")
_SOIL_LIKE = _any_of("soft firm stiff plastic plastic[ao] molle")
_OF_CLAY = _any_of("argilloso sabbioso limoso ghiaioso")
_LOOSE = _any_of("sciolt[aeio] incoerent[ei] unconsolidated uncemented unlithified")
_DISTURBED = _any_of("loose reworked remoulded disaggregated (?:rimaneggiat|disgregat|argillificat)[aeio]")
# A material that is named before one of these is a lesser part, or the name of a formation.
_FEATURES = _any_of(
    "partings? bands? beds? interbeds? seams? layers? lens(?:es)? laminae laminations? veins? veneers? films? pockets? "
    "smears? coatings? infill(?:ing|ed)? filling gouge joints? inclusions? nodules? on along nei nelle lungo "
    "formation group member"
)
# These end the naming of the principal material.
_TELLS_OF = _OF | {"is", "are", "dal", "dalla", "dei", "delle", "dell", "d"}
_IN_PART = re.compile(
    r"\b(?:locally|partly|partially|occasionally|in places|localmente|talora|a tratti|in parte|(?:not|non)(?= $)"
    r"|felds?pa\w+|minerals?|minerali|joints?|giunti|fratture|bands?|seams?|layers?|partings?|livell[oi]|interstrati)\b"
)
_TURNED = re.compile(
    r"\b(?:(recovered as|recuperat\w (?:come|in))"
    r"|(?:reduced|degraded|decomposed|altered|broken down|crumbled) (?:in)?to"
    r"|(?:ridott|trasformat|degradat|disgregat|alterat)\w (?:ad?|in))\b([^.;()]*)"
)
_BY_DRILLING = re.compile(
    r"(\b(?:possibly|probably|not|non|forse|probabilmente) )?\b(?:drill(?:ing)?[ -]induced|(?:by|due to) (?:the )?"
    r"(?:drilling|coring)|(?:dalla|per la|causa della) perforazione|dal carotaggio|dal carotiere)"
)
_BROKEN = _any_of("fragments? gravel chippings framment[oi] scaglie")
_IN_SOIL = re.compile(
    r"(?:(?!\b(?:with|con)\b)[^.;])*\bin "
    r"(?:(?:\w+ ){0,3}(?:clay|silt|sand|soil)(?:e?y)? matrix|matrice (?:argill|sabb|lim|terr))"
)


def plain_text(text: str) -> str:
    """Return a description without accents, cut to a length that is worth reading."""
    letters = unicodedata.normalize("NFKD", text[:LONGEST_DESCRIPTION])
    return (
        " ".join(letters.split())
        if letters.isascii()
        else " ".join("".join(letter for letter in letters if not unicodedata.combining(letter)).split())
    )


def material_of(description: str, rock_words: Sequence[str] = (), soil_words: Sequence[str] = ()) -> str | None:
    """Return SOIL, ROCK or VOID; UNKNOWN if the description wavers; None if it names no known material.

    The user's words count as nouns of rock and of soil, in place of what they would mean otherwise.
    """
    text = plain_text(description)
    own = [(word, noun) for noun, words in (("rock", rock_words), ("soil", soil_words)) for word in words]
    own.sort(key=lambda pair: -len(pair[0]))
    for pattern, word in (*((rf"(?<!\w){re.escape(plain_text(word))}(?!\w)", noun) for word, noun in own), *_PHRASES):
        text = re.sub(pattern, partial(_in_its_case, word=word), text, flags=re.IGNORECASE)
    text, losses = _LOST.subn(" ", text)
    # Brackets hold the formation, which counts only if nothing else does.
    outside = re.sub(r"\([^()]*\)|\[[^\[\]]*\]", " ", text)
    sentences = [sentence for part in (outside, text) for sentence in re.split(r";|\.(?!\d)", part)]
    material = next(filter(None, map(_of_sentence, sentences)), VOID if losses else None)
    if material == ROCK:
        return _what_rock_is_now(text.lower())
    if material in (SOIL, UNKNOWN) and (drilled := _BY_DRILLING.search(text.lower())):
        nouns = [word for word in re.findall("[a-z]+", outside.lower()) if _kind(word)]
        pieces = [word for word in nouns if _kind(word) != ROCK]
        if 0 < len(pieces) < len(nouns) and all(map(_BROKEN.fullmatch, pieces)):
            return UNKNOWN if drilled[1] else ROCK
    return material


def _what_rock_is_now(text: str) -> str:
    """The rest of a description may make a boulder or a soil of the rock that it names first."""
    if aside := _BOULDER_ASIDE.search(text):
        return UNKNOWN if aside[1] or aside[2] else SOIL
    drilled = _BY_DRILLING.search(text)
    for turned in _TURNED.finditer(text):
        is_recovered, rest = turned.groups()
        subject = re.split(r"[.;]", text[: turned.start()])[-1]
        in_places = _IN_PART.search(subject) or _IN_PART.search(re.split(r",|\b(?:with|con)\b", rest)[0])
        words = re.findall("[a-z]+", _LESSER.split(rest)[0])
        noun = next((word for word in words if _kind(word) == SOIL), None)
        if in_places or noun is None or (drilled and not drilled[1]):
            continue
        # The bit breaks sound rock to gravel, and may grind it to sand, but does not make a firm clay of it.
        if _SOILS.fullmatch(noun):
            return SOIL if not is_recovered or any(map(_SOIL_LIKE.fullmatch, words)) else UNKNOWN
        if not is_recovered:
            return UNKNOWN
    is_glossed = any(
        _kind(word) == SOIL or _DISTURBED.fullmatch(word) for word in re.findall(r"\( ?([a-z]+) ?\??\)", text)
    )
    return UNKNOWN if is_glossed or _IN_SOIL.match(text) else ROCK


def _in_its_case(found: re.Match[str], word: str) -> str:
    return found.expand(word).upper() if found[0].isupper() else found.expand(word)


def _of_sentence(sentence: str) -> str | None:
    """In "firm, locally stiff CLAY" the lesser part comes first, and is only a quality."""
    clauses = [re.findall(r"[A-Za-z]+|[/&+?,]", clause) for clause in _LESSER.split(sentence)]
    if material := _principal(clauses[0]):
        return material
    marks = [mark.lower() for mark in _LESSER.findall(sentence)]
    for mark, clause in zip(marks, clauses[1:]):
        stands_out = not sentence.isupper() and any(word.isupper() and _kind(word.lower()) for word in clause)
        if mark not in _QUALIFIES and not (stands_out and mark != "recovered"):
            return None
        if material := _principal(clause):
            return material
    return None


@lru_cache(maxsize=4096)
def _kind(word: str) -> str | None:
    for material, patterns in ((SOIL, (_PIECES, _SOILS, _MADE)), (ROCK, (_ROCKS,)), (VOID, (_VOIDS,))):
        if any(pattern.fullmatch(word) for pattern in patterns):
            return material
    return None


def _is_lesser(words: list[str], principal: int, place: int) -> bool:
    """As the second material is in "sandstone, clay partings", "gravel, mainly chalk" and "shale reduced to clay"."""
    between, after = words[principal:place], words[place + 1 : place + 3]
    return any([*map(_FEATURES.fullmatch, after), *map(_PIECES.fullmatch, between), _TURNED.search(" ".join(between))])


def _principal(written: list[str]) -> str | None:
    words = [word.lower() for word in written]
    nouns = {place: kind for place, kind in enumerate(map(_kind, words)) if kind}
    if not nouns:
        return None
    nouns = {place: kind for place, kind in nouns.items() if not place or words[place - 1] not in _WITHOUT} or nouns
    if "madeground" in words:
        return SOIL
    first = next((place for place in nouns if written[place].isupper()), min(nouns))
    # In "sandstone and granite cobbles" and "clay shale" the last noun is the thing itself.
    last = first
    while last + 1 in nouns or (last + 2 in nouns and words[last + 1] in _JOINS and nouns[last + 2] == nouns[last]):
        last += 1 if last + 1 in nouns else 2
    stands_out = written[first].isupper() and not written[last].isupper()
    is_compound = _PIECES.fullmatch(words[last]) or (last == first + 1 and not stands_out)
    material = nouns[last if is_compound else first]
    rest = words[last + 1 :]
    end = last + 1 + next((place for place, word in enumerate(rest) if word in _TELLS_OF), len(rest))
    rivals = [
        place
        for place, kind in nouns.items()
        if last < place < end
        and {kind, material} == {SOIL, ROCK}
        and nouns.get(place + 1) != material
        and (_JOINS & set(words[last:place]) or not _is_lesser(words, last, place))
        and written[place].isupper() == written[first].isupper()
    ]
    if rivals:
        return UNKNOWN
    if material != ROCK:
        return material
    if (
        "?" in words
        or any(map(_IN_DOUBT.fullmatch, words[:first]))
        or _DENIALS.intersection([word for word in words[:first] if word not in _OF][-1:])
        or _NOT_MET.match(" ".join(rest))
    ):
        return UNKNOWN
    # "Calcare in blocchi", "boulder of GRANITE"
    if pieces := [word for word, after in zip(words[:first], words[1:]) if _PIECES.fullmatch(word) and after in _OF]:
        return UNKNOWN if pieces == ["fragments"] else SOIL  # a core breaks into fragments too
    for place, (before, word) in enumerate(zip(["", *words], words)):
        if (_LOOSE.fullmatch(word) or _DISTURBED.fullmatch(word)) and before not in _WITHOUT:
            is_plain = _LOOSE.fullmatch(word) and place < end and before not in {"a", "ad", "to", *_JOINS}
            return SOIL if is_plain else UNKNOWN
    if rest[:1] in (["in"], ["a"]) and any(map(_PIECES.fullmatch, rest[1:3])):
        return UNKNOWN
    if _EITHER.fullmatch(words[last]):
        if any(map(_SOIL_LIKE.fullmatch, words)):
            return SOIL
        if words[last] == "substrato" and any(map(_OF_CLAY.fullmatch, rest)):
            return UNKNOWN
    return ROCK
