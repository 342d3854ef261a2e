"""Puts a steel on the sheet, at the thickness of a part."""

from dataclasses import dataclass

from calculations.inputs.steel import FORMS, TENSILE_STRENGTH, YIELD_STRENGTH, SteelInput
from calculations.sheet import EN_1993_1_1, EN_1993_1_4, EN_1993_1_8, Constant, Line, Sheet, Text, sqrt
from calculations.sheet.units import MPA, NO_UNIT, suffixed
from catalog.annexes import Annex
from catalog.steels import StainlessEdition

OWN_VALUE = Text(", own value in place of the standard's", ", eigener Wert anstelle des Normwerts")
_OF_PART = Text.same("{what}, {grade}, t = {thickness} mm")
_OVERRIDDEN = Text(
    "{key} = {value} N/mm² is an own value. It replaces the standard's figure for {grade}.",
    "{key} = {value} N/mm² ist ein eigener Wert. Er ersetzt den Normwert für {grade}.",
)
_CORRELATION = Text("Correlation factor, {grade}", "Korrelationsbeiwert, {grade}")


@dataclass(frozen=True)
class Strengths:
    f_y: Line
    f_u: Line


def put_strengths(
    sheet: Sheet,
    steel: SteelInput,
    thickness: float,
    annex: Annex,
    *,
    key: str,
    suffix: str = "",
    edition: StainlessEdition = "A1:2015",
) -> Strengths:
    """`key` is the steel's own, such as `plate.steel`."""
    f_y, f_u = steel.strengths(thickness, annex, key, edition)
    grade = Text.same(steel.grade)
    source = (annex.strengths, "Table 3.1" if annex.strengths == EN_1993_1_1 else "")
    if steel.material.stainless:
        grade, source = grade + ", " + FORMS[steel.form], (EN_1993_1_4, "Table 2.1")

    def put(symbol: str, value: float, what: Text, name: str) -> Line:
        caption = _OF_PART.format(what=what, grade=grade, thickness=float(thickness))
        if getattr(steel, name) is None:
            with sheet.clause(*source):
                return sheet.given(suffixed(symbol, suffix), value, MPA, caption, key=key)
        sheet.warn("strength-overridden", _OVERRIDDEN.format(key=f"{key}.{name}", value=value, grade=grade))
        return sheet.given(suffixed(symbol, suffix), value, MPA, caption + OWN_VALUE, key=f"{key}.{name}")

    return Strengths(put("f_y", f_y, YIELD_STRENGTH, "fy"), put("f_u", f_u, TENSILE_STRENGTH, "fu"))


def put_epsilon(sheet: Sheet, f_y: Line, suffix: str = "", *, stainless_E: Line | None = None) -> Line:
    relative = Constant(235, MPA) / f_y
    if stainless_E is not None:
        relative = relative * (stainless_E / Constant(210_000, MPA))
    with sheet.clause(EN_1993_1_1 if stainless_E is None else EN_1993_1_4, "Table 5.2"):
        return sheet.let(suffixed("ε", suffix), sqrt(relative))


def put_beta_w(sheet: Sheet, steel: SteelInput, annex: Annex, suffix: str = "") -> Line:
    source = (EN_1993_1_4, "6.3") if steel.material.stainless else (EN_1993_1_8, "Table 4.1")
    with sheet.clause(*source):
        caption = _CORRELATION.format(grade=steel.grade)
        return sheet.given(suffixed("β_w", suffix), steel.material.beta_w(annex), NO_UNIT, caption)
