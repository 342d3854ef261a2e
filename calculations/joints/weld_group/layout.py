"""Puts the weld lines, their detailing rules and their section on the sheet."""

from dataclasses import dataclass

from calculations.joints.weld_group.inputs import LAP_LENGTH, WeldGroup, WeldInput
from calculations.joints.weld_group.outlines import is_end_of_section
from calculations.mechanics.weld_lines import LineSection, Span, WeldLine, line_section
from calculations.sheet import GEOMETRY, Line, Sheet, Text, clause, sqrt
from calculations.sheet.units import MM, MM2, NO_UNIT
from calculations.standards.en1993_1_8 import fillet_welds
from catalog.annexes import Annex

_NO_LAP = Text(
    "The welds go around a section's end, which is no lap",
    "Die Nähte umlaufen ein Profilende; das ist kein Überlappstoß",
)


@dataclass(frozen=True)
class Weld:
    name: Text
    key: str
    ends: tuple[tuple[Line, Line], tuple[Line, Line]]
    a: Line
    l: Line
    line: WeldLine
    given: WeldInput


@dataclass(frozen=True)
class Layout:
    welds: list[Weld]
    section: LineSection
    L_j: Line
    beta_Lw: dict[float, Line]
    """By throat."""


def put_layout(sheet: Sheet, inputs: WeldGroup, t: Line, annex: Annex) -> Layout:
    with sheet.section(Text("Section of the welds", "Nahtbild")):
        with sheet.table(Text("Lines, from A to B", "Nähte, von A nach B")) as table:
            welds = []
            for number, line in enumerate(inputs.lines, 1):
                with sheet.row(table, name := Text(f"Weld {number}", f"Naht {number}")):
                    welds.append(_put_weld(sheet, line, name, number))
        section = line_section(sheet, [weld.line for weld in welds])
    with sheet.section(Text("Detailing", "Konstruktive Regeln")):
        fillet_welds.warn_of_thin_part(sheet, t)
        for weld in welds:
            fillet_welds.require_length(sheet, "weld_length", weld.name, weld.l, weld.a, f"{weld.key}.end")
        for weld in welds:
            fillet_welds.require_throat(
                sheet, "weld_throat", weld.name, weld.a, t, annex, f"{weld.key}.throat"
            )
    with sheet.section(Text("Long joint", "Langer Anschluss")):
        L_j = _put_lap_length(sheet, inputs)
        caption = Text("Reduction for a long joint", "Abminderung für lange Anschlüsse")
        beta_Lw = {
            throat: sheet.let("β_Lw", fillet_welds.long_joint_factor(L_j, a), NO_UNIT, caption)
            for throat, a in sorted({weld.given.throat: weld.a for weld in reversed(welds)}.items())
        }
    return Layout(welds, section, L_j, beta_Lw)


def _put_lap_length(sheet: Sheet, inputs: WeldGroup) -> Line:
    if inputs.group.lap_length is not None:
        return sheet.given("L_j", inputs.group.lap_length, MM, LAP_LENGTH, key="group.lap_length")
    if is_end_of_section(inputs):
        return sheet.found("L_j", 0.0, MM, _NO_LAP)
    source = Text("The group's greatest extent along a weld", "Größte Ausdehnung der Gruppe längs einer Naht")
    return sheet.found("L_j", inputs.extent, MM, source)


@clause(GEOMETRY)
def _put_weld(sheet: Sheet, line: WeldInput, name: Text, number: int) -> Weld:
    key = f"lines.{number - 1}"
    y_A, z_A, y_B, z_B = (
        sheet.given(f"{axis}_{end},{number}", value, MM, key=f"{key}.{field}")
        for end, field, point in (("A", "start", line.start), ("B", "end", line.end))
        for axis, value in zip("yz", point, strict=True)
    )
    a = sheet.given(f"a_{number}", line.throat, MM, key=f"{key}.throat")
    y = Span(sheet.let(f"y_m,{number}", (y_A + y_B) / 2, MM), y_B - y_A)
    z = Span(sheet.let(f"z_m,{number}", (z_A + z_B) / 2, MM), z_B - z_A)
    l = sheet.let(f"l_{number}", sqrt(y.change**2 + z.change**2), MM)
    area = sheet.let(f"A_{number}", a * l, MM2)
    return Weld(name, key, ((y_A, z_A), (y_B, z_B)), a, l, WeldLine(name, area, {"y": y, "z": z}), line)
