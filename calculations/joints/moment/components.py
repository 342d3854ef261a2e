"""The basic components, and which of them limits a resistance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from calculations.sheet import Line, Quantity, Sheet, Text

_OF_BEAM = ("beam.", "haunch", "plate.", "bolts.")


@dataclass(frozen=True)
class Component:
    id: str
    name: Text
    advice: Text
    inputs: tuple[str, ...]
    """The keys of the inputs that would help."""

    @property
    def hint(self) -> Text:
        return Text("Governing: ", "Maßgebend: ") + self.name + ". " + self.advice

    def keys(self, prefix: str) -> tuple[str, ...]:
        return tuple(prefix + key if key.startswith(_OF_BEAM) else key for key in self.inputs)


_STRONGER_WEB = Text(
    "Stiffeners, web plates or a heavier column help.",
    "Steifen, Stegbleche oder eine schwerere Stütze helfen.",
)
_HEAVIER_BEAM = Text("A heavier beam or a haunch helps.", "Ein schwererer Träger oder eine Voute hilft.")
_WEB_KEYS = ("stiffeners", "web_plates", "column.section")

PANEL = Component(
    "panel_shear",
    Text("Column web panel in shear", "Schubfeld des Stützenstegs"),
    Text(
        "Web plates, a diagonal stiffener, a haunch or a heavier column help.",
        "Stegbleche, eine Diagonalsteife, eine Voute oder eine schwerere Stütze helfen.",
    ),
    ("haunch", "web_plates", "diagonal_stiffener", "column.section"),
)
WEB_COMPRESSION = Component(
    "column_web_compression",
    Text("Column web in compression", "Stützensteg mit Querdruck"),
    _STRONGER_WEB,
    _WEB_KEYS,
)
WEB_TENSION = Component(
    "column_web_tension", Text("Column web in tension", "Stützensteg mit Querzug"), _STRONGER_WEB, _WEB_KEYS
)
COLUMN_FLANGE = Component(
    "column_flange_bending",
    Text("Column flange in bending", "Stützenflansch mit Biegung"),
    Text(
        "Stiffeners or a column with thicker flanges help.",
        "Steifen oder eine Stütze mit dickeren Flanschen helfen.",
    ),
    ("stiffeners", "column.section"),
)
FLANGE_AT_END = Component(
    "column_flange_at_end",
    Text("Column flange in bending, at the column's end", "Stützenflansch mit Biegung am Stützenende"),
    Text(
        "A longer column, stiffeners or a tension plate help.",
        "Eine längere Stütze, Steifen oder ein Zugblech helfen.",
    ),
    ("column.overhang", "stiffeners", "tension_plate"),
)
END_PLATE = Component(
    "end_plate_bending",
    Text("End plate in bending", "Stirnplatte mit Biegung"),
    Text(
        "A thicker plate, a smaller gauge, larger bolts or more rows help.",
        "Eine dickere Platte, ein kleineres Wurzelmaß, größere Schrauben oder mehr Reihen helfen.",
    ),
    ("plate.thickness", "bolts.gauge", "bolts.size", "bolts.rows"),
)
BEAM_FLANGE = Component(
    "beam_flange_compression",
    Text("Beam flange and web in compression", "Trägergurt und -steg mit Druck"),
    _HEAVIER_BEAM,
    ("beam.section", "haunch"),
)
BEAM_WEB = Component(
    "beam_web_tension",
    Text("Beam web in tension", "Trägersteg mit Zug"),
    _HEAVIER_BEAM,
    ("beam.section", "bolts.rows"),
)
BOLTS = Component(
    "bolt_tension",
    Text("Bolts in tension", "Schrauben mit Zug"),
    Text(
        "Larger bolts, a higher class or more rows help.",
        "Größere Schrauben, eine höhere Festigkeitsklasse oder mehr Reihen helfen.",
    ),
    ("bolts.size", "bolts.grade", "bolts.rows"),
)
NO_ROWS = Component(
    "no_rows",
    Text("No bolt row on the tension side", "Keine Schraubenreihe auf der Zugseite"),
    Text("Add a row there.", "Ordnen Sie dort eine Reihe an."),
    ("bolts.rows",),
)
TENSION_PLATE = Component(
    "tension_plate",
    Text("Tension plate", "Zugblech"),
    Text("A thicker or wider plate helps.", "Ein dickeres oder breiteres Blech hilft."),
    ("tension_plate.thickness", "tension_plate.width"),
)


@dataclass(frozen=True)
class Resistance:
    """A line of the sheet, with the component that gives it or the resistances that it is the least of."""

    line: Line
    cause: Component | tuple[Resistance, ...]

    def governing(self, case: int = 0) -> Component:
        """`case` is the place of a load case in the sheet's batch."""
        if isinstance(self.cause, Component):
            return self.cause
        return min(self.cause, key=lambda each: value_in(each.line, case)).governing(case)


def value_in(line: Line, case: int) -> float:
    return float(line.value[case] if np.ndim(line.value) else line.value)


def weakest(
    sheet: Sheet, symbol: str, *candidates: Resistance, caption: Text | None = None, id: str = ""
) -> Resistance:
    return Resistance(
        sheet.least(symbol, *(each.line for each in candidates), caption=caption, id=id), candidates
    )


def worst_case(effect: Line, resistance: Line) -> int:
    """The load case of the batch that a check's hint should speak of."""
    return int(np.argmax(np.nan_to_num(np.abs(effect.value) / resistance.value)))


def check_component(
    sheet: Sheet, component: Component, effect: Quantity, resistance: Line, prefix: str
) -> None:
    sheet.check(
        component.id, component.name, effect, resistance, hint=component.advice, keys=component.keys(prefix)
    )
