"""Puts the weld lines, their detailing rules and their section on the sheet."""

from dataclasses import dataclass

from calculations.joints.weld_group.inputs import WeldGroup, WeldInput
from calculations.joints.weld_group.outlines import is_end_of_section
from calculations.mechanics.weld_lines import LineSection, Span, WeldLine, line_section
from calculations.sheet import Line, Sheet, Text, sqrt
from calculations.sheet.units import MM, MM2
from calculations.standards.en1993_1_8.fillet_welds import (
    long_joint_factor,
    require_length,
    require_throat,
    warn_of_thin_part,
)
from catalog.annexes import Annex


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


def put_layout(sheet: Sheet, inputs: WeldGroup, thickness: Line, annex: Annex) -> Layout:
    with sheet.section(Text("Section of the welds", "Nahtbild")):
        with sheet.table(Text("Lines, from A to B", "Nähte, von A nach B")) as table:
            welds = []
            for index, line in enumerate(inputs.lines):
                name = Text("Weld {n}", "Naht {n}").format(n=index + 1)
                with sheet.row(table, name):
                    welds.append(_put_weld(sheet, line, name, index + 1))
        section = line_section(sheet, [weld.line for weld in welds])
    by_throat = {float(weld.a): weld for weld in reversed(welds)}
    with sheet.section(Text("Detailing", "Konstruktive Regeln")):
        warn_of_thin_part(sheet, thickness)
        for weld in welds:
            require_length(sheet, "weld_length", weld.name, weld.l, weld.a, f"{weld.key}.end")
        for weld in welds:
            require_throat(sheet, "weld_throat", weld.name, weld.a, thickness, annex, f"{weld.key}.throat")
    with sheet.section(Text("Long joint", "Langer Anschluss")):
        if inputs.group.lap_length is None and is_end_of_section(inputs):
            source = Text(
                "The welds go around a section's end, which is no lap",
                "Die Nähte umlaufen ein Profilende; das ist kein Überlappstoß",
            )
            L_j = sheet.found("L_j", 0.0, MM, source)
        elif inputs.group.lap_length is None:
            source = Text(
                "The group's greatest extent along a weld", "Größte Ausdehnung der Gruppe längs einer Naht"
            )
            L_j = sheet.found("L_j", inputs.extent, MM, source)
        else:
            caption = Text("Length of the lap", "Länge der Überlappung")
            L_j = sheet.given("L_j", inputs.group.lap_length, MM, caption, key="group.lap_length")
        beta_Lw = {a: long_joint_factor(sheet, L_j, weld.a) for a, weld in sorted(by_throat.items())}
    return Layout(welds, section, L_j, beta_Lw)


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
    l = sheet.let(f"l_{number}", sqrt((y_B - y_A) ** 2 + (z_B - z_A) ** 2), MM)
    area = sheet.let(f"A_{number}", a * l, MM2)
    return Weld(name, key, ((y_A, z_A), (y_B, z_B)), a, l, WeldLine(name, area, z, y), line)
