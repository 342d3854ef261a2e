"""Puts the partial factors on the sheet."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from calculations.inputs import Inputs
from calculations.sections.steel import OWN_VALUE
from calculations.sheet import EN_1993_1_1, EN_1993_1_4, EN_1993_1_8, Line, Sheet, Text, maximum
from calculations.sheet.units import NO_UNIT
from calculations.standards.buckling_rules import CARBON_BUCKLING, STAINLESS_BUCKLING, BucklingRules
from catalog.annexes import Annex, find_annex

# Symbol, caption, the input that overrides it, and where the standard for carbon steel gives it.
_FACTORS = {
    "gamma_M0": ("γ_M0", Text("Cross-sections", "Querschnitte"), "gamma_M0", (EN_1993_1_1, "6.1")),
    "gamma_M1": ("γ_M1", Text("Stability", "Stabilität"), "gamma_M1", (EN_1993_1_1, "6.1")),
    "gamma_M2": (
        "γ_M2",
        Text("Bolts, bearing and welds", "Schrauben, Lochleibung und Schweißnähte"),
        "gamma_M2",
        (EN_1993_1_8, "Table 2.1"),
    ),
    "gamma_M2_net": (
        "γ_M2,net",
        Text("Fracture of a net section", "Bruch im Nettoquerschnitt"),
        "gamma_M2",
        (EN_1993_1_1, "6.1"),
    ),
}
_OVERRIDDEN = Text(
    "{symbol} = {value} is an own value. The annex {annex} gives {tabulated}.",
    "{symbol} = {value} ist ein eigener Wert. Nach Anhang {annex} gilt {tabulated}.",
)
_SECOND_ORDER = Text(
    "Sections under second-order forces, by the German annex (unconfirmed)",
    "Querschnitte unter Schnittgrößen nach Theorie II. Ordnung, nach deutschem NA (unbestätigt)",
)
_SECOND_ORDER_ASSUMED = Text(
    "The forces are of second order, and the sections are checked with γ_M1. This rule of the German annex "
    "has not been confirmed against its text.",
    "Die Schnittgrößen sind nach Theorie II. Ordnung ermittelt; die Querschnitte werden mit γ_M1 "
    "nachgewiesen. Diese Regel des deutschen NA ist nicht am Normtext überprüft.",
)


@dataclass(frozen=True)
class DesignBasis:
    annex: Annex
    buckling: BucklingRules
    gamma_M0: Line
    gamma_M1: Line
    gamma_M2: Line
    gamma_M2_net: Line


def put_design_basis(
    sheet: Sheet,
    inputs: Inputs,
    *,
    stainless: bool = False,
    used: Collection[str] = tuple(_FACTORS),
    second_order: bool = False,
) -> DesignBasis:
    """Only the factors named in `used` are printed, and only they may stand in a formula."""
    annex = find_annex(inputs.annex)
    lines = {}
    with sheet.section(Text("Partial factors", "Teilsicherheitsbeiwerte")):
        for name, (symbol, caption, key, source) in _FACTORS.items():
            tabulated = getattr(annex.stainless if stainless else annex.carbon, name)
            own = getattr(inputs.factors, key)
            if name not in used:
                lines[name] = Line(symbol, np.float64(own or tabulated))
            elif own is None or own == tabulated:
                with sheet.clause(*((EN_1993_1_4, "5.1") if stainless else source)):
                    lines[name] = sheet.given(symbol, tabulated, NO_UNIT, caption, id=name)
            else:
                facts = {"symbol": symbol, "value": own, "annex": annex.code, "tabulated": tabulated}
                sheet.warn("factor-overridden", _OVERRIDDEN.format(**facts))
                lines[name] = sheet.given(
                    symbol, own, NO_UNIT, caption + OWN_VALUE, id=name, key=f"factors.{key}"
                )
        if second_order:
            sheet.assume(_SECOND_ORDER_ASSUMED)
            with sheet.clause(EN_1993_1_1, "6.1"):
                larger = maximum(lines["gamma_M0"], lines["gamma_M1"])
                lines["gamma_M0"] = sheet.let(
                    "γ_M,II", larger, NO_UNIT, _SECOND_ORDER, id="gamma_M_second_order"
                )
    return DesignBasis(annex, STAINLESS_BUCKLING if stainless else CARBON_BUCKLING, **lines)
