"""What strengthens a column at a joint."""

from math import ceil
from typing import Any, Literal

from calculations.inputs import Count, Number, Table, Throat, entry
from calculations.inputs.steel import CarbonSteel, steel_entry
from calculations.joints.moment.inputs.fields import (
    AS_COLUMN,
    FLANGE_WELD,
    STIFFENER_WIDTH,
    TO_FLANGE_EDGE,
    WEB_WELD,
    WIDTH,
    length_entry,
    thickness_entry,
    throat_entry,
)
from calculations.sheet.text import Text
from catalog.i_section import ISection

STIFFENERS = Text("Stiffeners", "Steifen")
TENSION_PLATE = Text("Tension plate", "Zugblech")
WEB_PLATES = Text("Supplementary web plates", "Zusätzliche Stegbleche")
BACKING_PLATES = Text("Backing plates", "Futterplatten")
DIAGONAL = Text("Diagonal stiffener", "Diagonalsteife")
COPE = Text("Cope", "Aussparung")
DIAGONAL_WELD = Text("Throat at its ends", "Nahtdicke an den Enden")
WEB_PLATE_WELD = Text("Throat along its edges", "Nahtdicke an den Längsrändern")


def outstand(column: ISection) -> float:
    return (column.b - column.t_w) / 2


class StiffenersInput(Table):
    steel: CarbonSteel | None = steel_entry(None, if_blank=AS_COLUMN)
    thickness: Number = thickness_entry("t_st")
    width: Number | None = length_entry(STIFFENER_WIDTH, "b_st", 10, 1000, None, if_blank=TO_FLANGE_EDGE)
    cope: Number | None = length_entry(
        COPE, "c_st", 0, 200, None, if_blank=Text("clears the root", "wie die Ausrundung")
    )
    flange_weld: Throat = throat_entry(FLANGE_WELD, "a_st,f")
    web_weld: Throat = throat_entry(WEB_WELD, "a_st,w")
    at: Literal["both", "top", "bottom"] = entry(
        Text("Level with", "In Höhe von"),
        "both",
        choices={
            "both": Text("both flanges", "beiden Gurten"),
            "top": Text("the top flange", "Obergurt"),
            "bottom": Text("the bottom flange", "Untergurt"),
        },
    )
    method: Literal["shared", "ribs"] = entry(
        Text("The force is carried by", "Die Kraft tragen"),
        "shared",
        is_advanced=True,
        choices={
            "shared": Text("web and stiffeners together", "Steg und Steifen gemeinsam"),
            "ribs": Text("the stiffeners", "die Steifen"),
        },
    )
    fitted: bool = entry(Text("Compression by contact", "Druck über Kontakt"), False, is_advanced=True)


class TensionPlateInput(Table):
    steel: CarbonSteel | None = steel_entry(None, if_blank=AS_COLUMN)
    thickness: Number = thickness_entry("t_z")
    width: Number = length_entry(WIDTH, "b_z", 20, 2000)
    flange_weld: Throat = throat_entry(FLANGE_WELD, "a_z,f")
    web_weld: Throat = throat_entry(WEB_WELD, "a_z,w")


WeldedPlateInput = StiffenersInput | TensionPlateInput


class WebPlatesInput(Table):
    """They are of the column's steel, as 6.2.6.1(10) asks."""

    count: Count = entry(Text("Number, 1 or 2", "Anzahl, 1 oder 2"), 1, ge=1, le=2)
    thickness: Number = thickness_entry("t_s")
    width: Number | None = length_entry(
        WIDTH, "b_s", 20, 5000, None, if_blank=Text("between the roots", "zwischen den Ausrundungen")
    )
    weld: Throat = throat_entry(WEB_PLATE_WELD, "a_s", "butt")


class BackingPlatesInput(Table):
    steel: CarbonSteel | None = steel_entry(None, if_blank=AS_COLUMN)
    thickness: Number = thickness_entry("t_bp")


class DiagonalInput(Table):
    steel: CarbonSteel | None = steel_entry(None, if_blank=AS_COLUMN)
    thickness: Number = thickness_entry("t_d")
    width: Number | None = length_entry(STIFFENER_WIDTH, "b_d", 10, 1000, None, if_blank=TO_FLANGE_EDGE)
    weld: Throat = throat_entry(DIAGONAL_WELD, "a_d", "butt")


def _stiffener_thickness(inputs: Any) -> int:
    """Even, and stocky enough for S460."""
    least: float = max(inputs.beam.section.shape.t_f, outstand(inputs.column.section.shape) / 10)
    return 2 * ceil(least / 2)


def first_stiffeners(inputs: Any) -> dict[str, float]:
    return {"thickness": _stiffener_thickness(inputs), "flange_weld": 6, "web_weld": 4}


def first_diagonal(inputs: Any) -> dict[str, float]:
    return {"thickness": _stiffener_thickness(inputs), "weld": 6}


def first_web_plates(inputs: Any) -> dict[str, float]:
    column = inputs.column.section.shape
    return {"thickness": ceil(max(column.t_w, column.d / 28))}


def first_tension_plate(inputs: Any) -> dict[str, float]:
    beam = inputs.beam.section.shape
    return {"thickness": ceil(beam.t_f), "width": beam.b, "flange_weld": 5, "web_weld": 4}
