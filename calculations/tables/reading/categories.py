"""Classifies a name or title: ultimate or serviceability limit state, unfactored, or an envelope."""

import re
from functools import lru_cache

from calculations.tables.flags import ENVELOPE, SERVICEABILITY, UNFACTORED
from calculations.tables.grid import Grid, cell_text
from calculations.tables.reading.column_names import key_of

DESIGN, COMBINED = "design", "combined"
Categories = frozenset[str]

_ACTION = (
    r"(?:(?:super)?dead|(?:roof)?live|self ?weight|imposed|permanent|variable|wind|snow"
    r"|temp(?:erature?)?|crane"
    r"|eigen(?:gewicht|last)|ständige?|veränderliche?|(?:nutz|verkehrs|ausbau|auf)last|ausbau|schnee|kran"
    r"|verkehr|poids propre|permanente?s?|exploitation|neige|vent|eigen gewicht|veranderlijke?|sneeuw"
    r"|modal|mode|s?dl|ll|wl|sw|[gq] ?k?)(?: ?(?:loads?|last(?:en)?|belasting))?"
)
_DIRECTION = (
    r"(?:[xyz]|left|right|up|down|links|rechts|sog|druck|suction|pressure|roof|dach|st|max|min|[gqsw]k?)"
)
_ULTIMATE = r"(?-i:ULS|GZT)|\b(?:uls|gzt|(?-i:ELU|SLU|SGN|UGT|LRFD|STR))\b|\bultimate|tragf(?:ä|ae)higkeit"
_SERVICE = (
    r"(?-i:SLS|GZG)|\b(?:sls|gzg|gdg|(?-i:ELS|SLE|SGU|BGT|ASD|FLS|FAT|S ?Ch|S ?Fr|S ?Qp)|char"
    r"|unfactored|nominal loads?"
    r"|frequent|(?:service|working|rare) (?:loads?|comb\w*|limit|level))\b|\bserviceab|\bgebrauchs"
    r"|\bcharacteristic|\bcharakteristisch|\bquasi ?(?:perm|st)|\bh(?:ä|ae)ufig|\bselten|\bfatigue"
    r"|\berm(?:ü|ue)dung|\bohne (?:teil)?sicherheit"
    r"|\bcaract[eé]risti|\bkarakteristiek|\brepresentatie|\bfr[eé]quente|\bgebruiks(?:bel|toest|grens)"
    r"|\bbruikbaarheid|\bde service\b|\bnon pond[eé]r|\b(?:not|un|non) factored|\bohne (?:γ|gamma)"
    r"|\bS L S\b|\b1 0 fach|(?:gamma|γ) ?[fgq]? 1 0+\b"
    r"|\b(?:without|excl\w*|no) (?:partial|safety|load) (?:safety )?factor"
)
_PATTERNS = {
    SERVICEABILITY: rf"{_SERVICE}"
    r"|^(?:\d+ )?(?:service|serv|working|rare|qp|deflection|verformung)(?: \d+| [IV]+)?$",
    DESIGN: rf"{_ULTIMATE}|\bdesign (?:values|forces)|\bbemessungs(?:wert|schnitt)"
    r"|(?<!not )(?<!non )(?<!un )\bfactored",
    COMBINED: r"[ck]omb|\b(?:lk|lfk|lg|co|ek|rc|[a-z]?lcb)\b",
    ENVELOPE: r"\benv\b|\d all$|\benvelop|omhullend|h(?:ü|ue)ll(?:ende|kurve)"
    r"|^(?:max|min)(?:imum|ima)?\b(?: (?:uls|gzt|\d+))?$",
    UNFACTORED: rf"^(?:\d+ )?(?:(?:lc|lf|bg|load ?case|lastfall|belastinggeval) \d"
    rf"|{_ACTION}(?: (?:{_DIRECTION}|\d+))*$)"
    r"|^(?:(?:forces|results|schnittgrößen) )?(?:load cases|(?:einzel)?lastfälle)$",
}
_COMPILED = {state: re.compile(pattern, re.IGNORECASE) for state, pattern in _PATTERNS.items()}
_COUNT = re.compile(r"[1-9]\d+|[3-9]")
_WORD = re.compile(r"[^\W\d_]+|\d+")
_FACTORED = re.compile(r"\d[.,]\d+ ?[*·x×(]? ?[A-Za-z]|\w ?\+ ?(?![xyzXYZ]\b)\w|^\+")
# G + Q, with no factor above 1.
_UNFACTORED_SUM = re.compile(
    r"(?:1(?:[.,]0+)?[ *·x×]*)?(?:G|DL?)k?(?=.*[QLS])(?: ?\+ ?(?:(?:1(?:[.,]0+)?|0[.,]\d+)[ *·x×]*)?"
    r"(?:[GQSW]|[DLSW]L?)k?\d?)+",
    re.IGNORECASE,
)
_BOUNDS = {
    "max": re.compile(
        r"\b(?:maxi(?:maa?le?|$)|gr(?:ö|oe)(?:ß|ss)twerte?|upper bound|obere grenze"
        r"|(?:^|(?<=uls )|(?<=gzt )|(?<=env ))(?:upper|obere)$)\b",
        re.IGNORECASE,
    ),
    "min": re.compile(
        r"\b(?:mini(?:maa?le?|$)|kleinstwerte?|lower bound|untere grenze"
        r"|(?:^|(?<=uls )|(?<=gzt )|(?<=env ))(?:lower|untere)$)\b",
        re.IGNORECASE,
    ),
}
_MAY_BE_BOUND = re.compile(r"max|min|twert|bound|grenze|upper|lower|obere|untere")
_EXTREME = re.compile(
    r"(?:(?P<before>max|min)\.?[ _])?(?P<case>.*?)(?:[ _(:/-]*(?:(?<![a-z])|(?-i:(?<=[A-Z])(?=.[a-z])))"
    r"(?P<after>max|min)(?:imum)?\.?\)?)?",
    re.IGNORECASE,
)
_SIGNED_STATE = re.compile(r"(.*\b(?:ULS|SLS|ALS|ACC|GZT|GZG|EL[USA]|SG[NU])(?::\w+)?) ?([+-])")
_FORCE = re.compile(r"(?:n|[vqmf][ _]?[xyzt]?|druck|zug|compression|tension)\b", re.IGNORECASE)


def without_counts(text: str) -> str:
    """`ULS 17` and `ULS 2` say the same."""
    return _COUNT.sub("2", text[:500])


def categories_in(text: str) -> Categories:
    """Flag codes, DESIGN for an ultimate limit state, and COMBINED for what is evidently a combination."""
    return _categories_in(without_counts(text))


@lru_cache(maxsize=4096)
def _categories_in(text: str) -> Categories:
    words = " ".join(_WORD.findall(text))
    found = {state for state, pattern in _COMPILED.items() if pattern.search(words)}
    if _UNFACTORED_SUM.fullmatch(text):  # With no factors written, a title may still declare design values.
        return frozenset({SERVICEABILITY if re.search(r"\d[.,]\d", text) else UNFACTORED})
    return frozenset(found | {COMBINED} if _FACTORED.search(text) else found)


def split_extreme(name: str) -> tuple[str, str]:
    """`EQ1 Max` and `ULS+` are one side of an envelope: its name, and Max or Min. `Max N` is no such name."""
    if name.endswith(("+", "-")) and (signed := _SIGNED_STATE.fullmatch(name[:500])):
        return signed[1], "Max" if signed[2] == "+" else "Min"
    if len(name) >= 200 or not _MAY_BE_BOUND.search(name.lower()):
        return name, ""
    parts = _EXTREME.fullmatch(_BOUNDS["max"].sub("max", _BOUNDS["min"].sub("min", name)))
    if not parts or not (parts["before"] or parts["after"]):
        return name, ""
    if (_FORCE.match if parts["before"] else _FORCE.fullmatch)(parts["case"]):
        return name, ""
    return parts["case"] or "Max/Min", (parts["after"] or parts["before"]).capitalize()


def flag_for(own: Categories, around: Categories, *, is_unfactored: bool) -> str | None:
    """From what a row says of itself, and what its titles say of all rows."""
    if SERVICEABILITY in own or (SERVICEABILITY in around and DESIGN not in own & around):
        return SERVICEABILITY
    if is_unfactored or (UNFACTORED in own | around and own.isdisjoint((DESIGN, COMBINED))):
        return UNFACTORED
    return ENVELOPE if ENVELOPE in own | around else None


def serviceability_combinations(grids: list[Grid]) -> set[str]:
    """The names that a workbook's lists of combinations (SAF, RFEM 6) put in a serviceability state."""
    lists = ("designsituations", "bemessungssituationen", "structuralloadcombination")
    referring = ("loadcombinations", "lastkombinationen", "resultcombinations", "ergebniskombinationen")
    found: set[str] = set()
    for sheets in (lists, referring):
        for grid in grids:
            if key_of(grid.sheet) not in sheets or not any(grid.rows):
                continue
            titles = [key_of(cell_text(cell)) for cell in grid.rows[0]]
            # SAF has its columns in any order; RFEM begins a row with the number.
            name = titles.index("name") if "category" in titles and "name" in titles else 0
            for row in grid.rows[1:]:
                cells = [cell_text(cell) for cell in row]
                refers = sheets is referring and any(
                    cell.split(" - ")[0] in found for cell in cells if cell.startswith(("DS", "BS"))
                )
                if refers or any(SERVICEABILITY in categories_in(cell) for cell in cells):
                    found.add(cells[name])
    return found
