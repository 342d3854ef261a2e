"""Puts a steel on the sheet, at the thickness of a part."""

from typing import NamedTuple

from calculations.inputs.steel import FORMS, TENSILE_STRENGTH, YIELD_STRENGTH, SteelInput
from calculations.sections.design_basis import USER_DEFINED, DesignBasis
from calculations.sheet import EN_1993_1_1, Line, Sheet, Text
from calculations.sheet.units import MPA, NO_UNIT, suffixed

_OF_PART = Text.same("{what}, {grade}, t = {thickness} mm")
_OVERRIDDEN = Text(
    "{key} = {value} N/mm² is user-defined. It replaces the standard's figure for {grade}.",
    "{key} = {value} N/mm² ist benutzerdefiniert und ersetzt den Normwert für {grade}.",
)
_CORRELATION = Text("Correlation factor, {grade}", "Korrelationsbeiwert, {grade}")


class Strengths(NamedTuple):
    f_y: Line
    f_u: Line


def put_strengths(
    sheet: Sheet, steel: SteelInput, thickness: float, basis: DesignBasis, *, key: str, suffix: str = ""
) -> Strengths:
    """`key` is the steel's own, such as `plate.steel`."""
    f_y, f_u = steel.strengths(thickness, basis.annex, key, basis.edition)
    grade, table = Text.same(steel.grade), basis.annex.strengths
    source = (table, "Table 3.1" if table == EN_1993_1_1 else "")
    if by_form := basis.rules.clauses.get("f_y"):
        grade, source = grade + ", " + FORMS[steel.form], by_form

    def put(symbol: str, value: float, what: Text, name: str) -> Line:
        caption = _OF_PART.format(what=what, grade=grade, thickness=float(thickness))
        if getattr(steel, name) is None:
            with sheet.clause(*source):
                return sheet.given(suffixed(symbol, suffix), value, MPA, caption, key=key)
        sheet.warn("strength-overridden", _OVERRIDDEN.format(key=f"{key}.{name}", value=value, grade=grade))
        return sheet.given(suffixed(symbol, suffix), value, MPA, caption + USER_DEFINED, key=f"{key}.{name}")

    return Strengths(put("f_y", f_y, YIELD_STRENGTH, "fy"), put("f_u", f_u, TENSILE_STRENGTH, "fu"))


def put_beta_w(sheet: Sheet, steel: SteelInput, basis: DesignBasis, suffix: str = "") -> Line:
    with sheet.clause(*basis.rules.clauses["beta_w"]):
        caption = _CORRELATION.format(grade=steel.grade)
        return sheet.given(suffixed("β_w", suffix), steel.material.beta_w(basis.annex), NO_UNIT, caption)
