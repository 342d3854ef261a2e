"""Where carbon and stainless steel differ in the buckling of members."""

from dataclasses import dataclass

from calculations.sheet import EN_1993_1_1, EN_1993_1_4


@dataclass(frozen=True)
class BucklingRules:
    standard: str


CARBON_BUCKLING = BucklingRules(EN_1993_1_1)
STAINLESS_BUCKLING = BucklingRules(EN_1993_1_4)
