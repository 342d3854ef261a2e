"""What a design costs, in kilograms of plain steel."""

import operator
from dataclasses import dataclass

from calculations.sheet.text import Text
from catalog.bolts import Bolt
from catalog.i_section import DENSITY

KG_PER_WELD_CM3 = 0.4
KG_PER_BOLT = 1.0
BOLT_PRICE_PER_KG = {"4.6": 2.0, "4.8": 2.0, "5.6": 2.5, "5.8": 2.5, "6.8": 2.5, "8.8": 3.0, "10.9": 4.0}
KG_PER_PART = 1.5

BASIS = Text(
    "Cost in kg of steel: plates and sections count their mass, each loose plate 1.5 kg more for cutting and "
    "fitting, 1 cm³ of weld 0.4 kg, and a bolt 1 kg for its holes plus 2 to 4 times its mass, by class.",
    "Kosten in kg Stahl: Bleche und Profile zählen mit ihrer Masse, jedes Einzelblech mit 1,5 kg Zuschlag "
    "für Zuschnitt und Einbau, 1 cm³ Naht mit 0,4 kg und eine Schraube mit 1 kg für die Löcher plus dem 2- "
    "bis 4-Fachen ihrer Masse, je nach Klasse.",
)


@dataclass(frozen=True)
class Cost:
    steel_kg: float = 0.0
    parts: int = 0
    bolts: int = 0
    bolt_cost: float = 0.0
    weld_cm3: float = 0.0

    @property
    def total(self) -> float:
        welds = KG_PER_WELD_CM3 * self.weld_cm3
        return self.steel_kg + KG_PER_PART * self.parts + self.bolt_cost + welds

    def __add__(self, other: "Cost") -> "Cost":
        return Cost(*map(operator.add, vars(self).values(), vars(other).values()))


def bolt_cost(bolt: Bolt) -> float:
    """With head, nut and washers, a bolt weighs about as much as 7·d of its shank."""
    return KG_PER_BOLT + BOLT_PRICE_PER_KG[bolt.grade] * 7 * bolt.d * bolt.A * DENSITY


def fillet_cm3(throat: float, length: float) -> float:
    return throat**2 * length / 1000
