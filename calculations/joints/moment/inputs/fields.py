"""Fields that several of a joint's tables have."""

from typing import Any, Literal

from calculations.inputs import entry
from calculations.sheet.text import Text
from calculations.sheet.units import MM

THICKNESS = Text("Thickness", "Dicke")
WIDTH = Text("Width", "Breite")
STIFFENER_WIDTH = Text("Width of each stiffener", "Breite je Steife")
FLANGE_WELD = Text("Throat at the flange", "Nahtdicke am Flansch")
WEB_WELD = Text("Throat at the web", "Nahtdicke am Steg")
AS_BEAM = Text("as the beam", "wie der Träger")
AS_COLUMN = Text("as the column", "wie die Stütze")
TO_FLANGE_EDGE = Text("to the flange's edge", "bis zum Flanschrand")


def length_entry(
    label: Text, symbol: str, least: float, most: float, default: Any = ..., **options: Any
) -> Any:
    return entry(label, default, unit=MM, symbol=symbol, ge=least, le=most, **options)


def thickness_entry(symbol: str) -> Any:
    return length_entry(THICKNESS, symbol, 3, 100)


def throat_entry(label: Text, symbol: str, default: Any = ..., **options: Any) -> Any:
    return entry(label, default, unit=MM, symbol=symbol, **options)


def fillet(throat: float | Literal["butt"] | None) -> float | None:
    """The throat of a fillet weld, and None for a butt weld."""
    return None if throat == "butt" else throat
