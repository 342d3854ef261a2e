"""The annex, the partial factors and the rules of the steel's family."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from calculations.inputs import Inputs
from calculations.sheet import EN_1993_1_1, Line, Sheet, Text, maximum
from calculations.sheet.units import NO_UNIT
from calculations.standards.buckling_rules import CARBON_BUCKLING, STAINLESS_BUCKLING, BucklingRules
from calculations.standards.section_rules import CARBON, STAINLESS, SectionRules
from catalog.annexes import Annex, find_annex
from catalog.steels import StainlessEdition

USER_DEFINED = Text(", user-defined in place of the standard's", ", benutzerdefiniert anstelle des Normwerts")
_FACTORS = {
    "gamma_M0": ("γ_M0", Text("Cross-sections", "Querschnitte")),
    "gamma_M1": ("γ_M1", Text("Stability", "Stabilität")),
    "gamma_M2": ("γ_M2", Text("Bolts, bearing and welds", "Schrauben, Lochleibung und Schweißnähte")),
    "gamma_M2_net": ("γ_M2,net", Text("Fracture of a net section", "Bruch im Nettoquerschnitt")),
}
_OVERRIDDEN = Text(
    "{symbol} = {value} is user-defined. The annex {annex} gives {tabulated}.",
    "{symbol} = {value} ist benutzerdefiniert. Nach Anhang {annex} gilt {tabulated}.",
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
    edition: StainlessEdition
    rules: SectionRules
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
    edition: StainlessEdition = "A1:2015",
    used: Collection[str] = tuple(_FACTORS),
    second_order: bool = False,
) -> DesignBasis:
    """Only the factors named in `used` are printed, and only they may stand in a formula."""
    annex = find_annex(inputs.annex)
    factors, rules = (annex.stainless, STAINLESS[edition]) if stainless else (annex.carbon, CARBON)
    lines = {}
    with sheet.section(Text("Partial factors", "Teilsicherheitsbeiwerte")):
        for name, (symbol, caption) in _FACTORS.items():
            key = name.removesuffix("_net")  # One input overrides both.
            tabulated, own = getattr(factors, name), getattr(inputs.factors, key)
            if name not in used:
                lines[name] = Line(symbol, np.float64(own or tabulated))
            elif own is None or own == tabulated:
                with sheet.clause(*rules.clauses[name]):
                    lines[name] = sheet.given(symbol, tabulated, NO_UNIT, caption, id=name)
            else:
                facts = {"symbol": symbol, "value": own, "annex": annex.code, "tabulated": tabulated}
                sheet.warn("factor-overridden", _OVERRIDDEN.format(**facts))
                caption += USER_DEFINED
                lines[name] = sheet.given(symbol, own, NO_UNIT, caption, id=name, key=f"factors.{key}")
        if second_order:
            sheet.assume(_SECOND_ORDER_ASSUMED)
            with sheet.clause(EN_1993_1_1, "6.1"):
                larger, id = maximum(lines["gamma_M0"], lines["gamma_M1"]), "gamma_M_second_order"
                lines["gamma_M0"] = sheet.let("γ_M,II", larger, NO_UNIT, _SECOND_ORDER, id=id)
    return DesignBasis(annex, edition, rules, STAINLESS_BUCKLING if stainless else CARBON_BUCKLING, **lines)
