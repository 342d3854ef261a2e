"""The sign of each force: the program's, unless the table's annotations or its statics say otherwise."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from calculations.sheet.text import Text
from calculations.tables.questions import Answers, excerpt
from calculations.tables.reading.annotations import Annotation
from calculations.tables.reading.columns import ForceColumn
from calculations.tables.reading.layouts import PLAIN, ROBOT, Layout
from calculations.tables.reading.table import Numbers

SIGN_KEY = "force_sign:"
AS_WRITTEN, REVERSED = "as-written", "reversed"

_COMPRESSION = r"dru[ck]?k(?:kr\w+)?|compress\w+|comp"
_AXIAL = rf"(?:{_COMPRESSION}|(?:zug|trek)(?:kr\w+)?|tens(?:ion|ile)|traction)"
_WORDED_SIGN = r"(?:positie?[vf]\w*|n[eé]gatie?[vf]\w*|pos|neg)"
_TOKEN = re.compile(rf"\b(?:({_AXIAL})|({_WORDED_SIGN}))\b|([+−–-])", re.IGNORECASE)
_AXIAL_STATEMENT = re.compile(rf"{_AXIAL}|{_WORDED_SIGN}|ve|n|ed|axial|normal(?:kr\w+)?")
_DENIAL = re.compile(r"\b(?:not?|nicht|kein\w*|except|außer|only|nur|pas|sauf|niet|geen)\b", re.IGNORECASE)
_NAMES_SIGN = re.compile(
    r"\b(?:positie?[vf]|n[eé]gatie?[vf]|vorz(?:eichen|\b)|signe?s?\b|(?:minus|plus) ?[=:]|absolu"
    r"|(?-i:[CTDZ]) ?[=:] ?[+−–-](?! ?\d)|betr[aä]g(?:e|s\w+)?\b"
    r"|magnitudes?\b)|±|[+-]ve\b|\([+−-]\)"
    rf"|\b{_AXIAL}[\s:=]*(?:[+−–-]\s*(?:$|[)\],;/]|{_AXIAL}\s*[+−–-])|(?:pos|neg)\b|[<>] ?0)"
    rf"|(?:^|[(\[,;:])\s*[+−–-][\s=:]*{_AXIAL}\b|[<>] ?0[\s:=]*{_AXIAL}",
    re.IGNORECASE,
)
_IN_A_CELL = re.compile(rf"\b{_AXIAL}\W+(?:\w+ )?{_WORDED_SIGN}\b|vorzeichen|\bsigns?\b", re.IGNORECASE)
_IN_A_TITLE = re.compile(
    r"dru[ck]?k|[↓↑]|compr|\bcomp\b|hogg|\b(?:pos|neg|abs)\b|\||(?:^|[(\[])\s*[+−–-]\s*\w"
    r"|\w\s*[+−–-]\s*(?:$|[(\[])|\+",
    re.IGNORECASE,
)
_NAMES_COMPRESSION = re.compile(rf"\b(?:{_COMPRESSION}|struts?|T/C|C/T|Z/D|D/Z)\b", re.IGNORECASE)
_NAMES_PRESSURE = re.compile(r"wind|\bsog\b|erd|wasser|gurt|flan[gs]", re.IGNORECASE)
_SUBJECTS = {
    "N": rf"\b{_AXIAL}\b|axial|normal|(?-i:\bN\b)",
    "V": r"shear|querkr|(?-i:\b[VQ]_?[yz23]?\b)",
    "M": r"moment|hogging|sagging|bending|biege|seite|side|faser|fibre|fiber|flan[gs]|unten|oben|top|bottom"
    r"|(?-i:\bM_?[xyzT23]?\b)",
}

_SAYS = Text(
    "{grid} says “{annotation}”. Which sign does the column “{title}” use?",
    "{grid} nennt „{annotation}“. Welches Vorzeichen hat die Spalte „{title}“?",
)
_UNCONFIRMED = Text(
    "{grid}: the shear forces do not show which sign {program} gives the column “{title}”. Which is it?",
    "{grid}: Die Querkräfte zeigen nicht, welches Vorzeichen {program} der Spalte „{title}“ gibt. "
    "Welches hat sie?",
)
_RENAMED = Text(
    "{grid} is laid out like Robot's tables, where compression is positive, but has a column “{title}” in "
    "place of FX. Which sign does it use?",
    "{grid} ist aufgebaut wie die Tabellen von Robot, in denen Druck positiv ist, hat aber eine Spalte "
    "„{title}“ statt FX. Welches Vorzeichen hat sie?",
)
_MEANINGS = {
    "N": (
        Text("Tension is positive", "Zug ist positiv"),
        Text("Compression is positive", "Druck ist positiv"),
    ),
    "My": (
        Text("Positive: tension in the bottom flange", "Positiv: Zug im unteren Flansch"),
        Text("Positive: tension in the top flange", "Positiv: Zug im oberen Flansch"),
    ),
    "Mz": (
        Text("Positive: compression at +y (z down)", "Positiv: Druck bei +y (z nach unten)"),
        Text("Positive: tension at +y (z down)", "Positiv: Zug bei +y (z nach unten)"),
    ),
    "Vz": (
        Text("Positive where My rises along x", "Positiv, wo My entlang x steigt"),
        Text("Positive where My falls along x", "Positiv, wo My entlang x fällt"),
    ),
}
_ANY_MEANING = (Text("As in Traglast", "Wie in Traglast"), Text("The opposite", "Umgekehrt"))
_GLOBAL_AXES = re.compile(r"\bglobal\w* (?:ax[ei]s|co-?ord|koord|achs|system|[ck]o?s\b)", re.IGNORECASE)
_SAYS_GLOBAL = Text(
    "{grid} says “{annotation}”. The forces must be in the member's own axes: x along it, z down its web.",
    "{grid} nennt „{annotation}“. Nötig sind Schnittgrößen in Stabachsen: x längs, z in Stegrichtung.",
)
_OWN_AXES = Text("They are in the member's axes", "Sie gelten in den Stabachsen")
_SLOPES = {"My": ("Vz", 1), "Mz": ("Vy", -1)}


def resolve_signs(
    grid_name: str,
    layout: Layout,
    forces: Sequence[ForceColumn],
    numbers: Mapping[str, Numbers],
    annotations: Sequence[Annotation],
    runs: Sequence[tuple[str, str]],
    answers: Answers,
) -> dict[str, int]:
    """`runs` has each row's member and case."""
    signs = {one.force: one.sign for one in forces}
    for each in annotations if layout.id == PLAIN.id else ():
        if _GLOBAL_AXES.search(each.text):
            asked = _SAYS_GLOBAL.format(grid=grid_name, annotation=excerpt(each.text, 120))
            answers.ask("signs", asked, {"traglast": _OWN_AXES})
    general = [r for r in annotations if (_NAMES_SIGN if r.is_about_table else _IN_A_CELL).search(r.text)]
    for one in forces:
        force, title = one.force, one.column.title
        if not np.nan_to_num(numbers[force]).any():
            continue
        said = [annotation for annotation in general if _concerns(annotation.text, force)]
        if force == "N" and not (numbers[force] < 0).any():
            # Where no N is negative, the word "Druck" may be all that tells compression.
            hints = [r for r in annotations if r not in general and _NAMES_COMPRESSION.search(r.text)]
            said += [r for r in hints if not _NAMES_PRESSURE.search(r.text)]
        if _NAMES_SIGN.search(title) or _IN_A_TITLE.search(title):
            said.append(Annotation(title.replace(one.column.name, " ", 1) if one.column.force else title))
        stated = {_axial_sign(annotation.text) if force[0] == "N" else None for annotation in said}
        question = None
        if stated == {-1} and layout.id == PLAIN.id and all(r.says_only(_AXIAL_STATEMENT) for r in said):
            signs[force] = -1
        elif stated - {one.sign}:
            annotation = next((annotation.text for annotation in said if annotation in annotations), title)
            question = _SAYS.format(grid=grid_name, annotation=excerpt(annotation, 120), title=excerpt(title))
        elif layout is ROBOT and force == "N" and one.sign > 0 and not stated:
            question = _RENAMED.format(grid=grid_name, title=excerpt(title))
        elif force in layout.unconfirmed:
            shear, slope = _SLOPES[force]
            shown = shear in numbers and _slope(numbers[force], numbers[shear] * signs[shear], runs)
            signs[force] = shown * slope
            if not shown:
                question = _UNCONFIRMED.format(grid=grid_name, program=layout.title, title=excerpt(title))
        if question:
            options = dict(zip((AS_WRITTEN, REVERSED), _MEANINGS.get(force, _ANY_MEANING), strict=True))
            signs[force] = 1 if answers.ask(SIGN_KEY + force, question, options) == AS_WRITTEN else -1
    return signs


def _concerns(text: str, force: str) -> bool:
    named = {letter for letter, words in _SUBJECTS.items() if re.search(words, text, re.IGNORECASE)}
    return not named or force[0] in named or (force == "Fz" and named != {"M"})


def _axial_sign(text: str) -> int | None:
    """1 for `tension positive` and `Zug +, Druck −`; None unless the words pair up and agree."""
    tokens = _TOKEN.findall(text)
    if any(worded for _, worded, _ in tokens) and not any(symbol == "+" for *_, symbol in tokens):
        tokens = [token for token in tokens if not token[2]]  # Dashes only part the words.
    if len(tokens) % 2 or _DENIAL.search(text):
        return None
    found = set()
    for pair in zip(tokens[::2], tokens[1::2], strict=True):
        axial, sign = pair[0][0] + pair[1][0], "".join(pair[0][1:] + pair[1][1:])
        if not (axial and sign):
            return None
        found.add(1 if (axial[0] in "zZtT") == (sign[0] in "pP+") else -1)
    return found.pop() if len(found) == 1 else None


def _slope(moment: Numbers, shear: Numbers, runs: Sequence[tuple[str, str]]) -> int:
    """1 if the moment rises wherever the shear is clearly positive, -1 if it falls, else 0."""
    rise = np.diff(moment)
    is_clear = np.array([runs[row] == runs[row + 1] for row in range(len(rise))], bool)
    is_clear &= (shear[1:] * shear[:-1] >= 0) & (np.abs(rise) > 0.01 * np.abs(moment).max())
    votes = np.sign(rise * (shear[1:] + shear[:-1]))[is_clear]
    # One wrong number spoils two steps, so fewer than three prove nothing.
    return int(np.sign(votes.sum())) if abs(votes.sum()) >= max(3, 0.9 * len(votes)) else 0
