"""The beam's welds as one section of lines, stressed elastically. The web's lines take the shear force."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calculations.joints.moment.beam.end import FlangePart
from calculations.joints.moment.beam.forces import FlangeForces
from calculations.joints.moment.beam.inclined_flanges import check_flange_weld, web_shear
from calculations.joints.moment.context import JointContext, WeldFigures
from calculations.joints.moment.geometry import LEVELS, Level
from calculations.joints.moment.welding import check_weld
from calculations.mechanics.weld_lines import Span, WeldLine, line_section
from calculations.sheet import Line, Quantity, Sheet, Text, maximum, total
from calculations.sheet.units import CM2, KNM, MM, MPA, N_PER_MM
from calculations.standards.en1993_1_8.fillet_welds import WeldForces, WeldStrength, weld_utilisation

_FROM_AXIS = Text("Its middle, below the beam's axis", "Ihre Mitte, unter der Trägerachse")
_OUTSIDE, _INSIDE = Text(", outside", ", außen"), Text(", inside", ", innen")
_INTERMEDIATE = Text(
    "The welds of the beam's bottom flange, within the haunch, are not counted.",
    "Die Nähte des Trägeruntergurts innerhalb der Voute werden nicht angesetzt.",
)
_STEPS = 21


@dataclass(frozen=True)
class _Line:
    """A weld line, with its length."""

    line: WeldLine
    length: Line


@dataclass(frozen=True)
class _Field:
    """The stress normal to the joint's plane."""

    mean: Quantity
    M: Line
    z_c: Line
    I: Line

    def at(self, z: Quantity) -> Quantity:
        return self.mean + self.M * (z - self.z_c) / self.I


def check_beam_welds(
    sheet: Sheet, context: JointContext, strength: WeldStrength, pulls: FlangeForces
) -> list[WeldFigures]:
    beam, forces = context.beam, context.forces
    if all(weld.a is None for weld in (beam.web_weld, *(beam.outer(level).weld for level in LEVELS))):
        return []
    if beam.haunch:
        sheet.remark(_INTERMEDIATE)
    with sheet.table(Text("Lines of the welds", "Linien des Nahtbilds")) as table:
        flanges: dict[Level, list[WeldLine]] = {level: [] for level in LEVELS}
        webs: list[_Line] = []
        for number, (level, label, y, length, throat) in enumerate(_lines(context), 1):
            name = Text.same(f"{number}: ") + label
            with sheet.row(table, name):
                z = sheet.found(f"z_{number}", y - beam.side.beam.axis, MM, _FROM_AXIS)
                if isinstance(length, float):
                    l = sheet.found(
                        f"l_{number}", length, MM, Text("Straight length of the web", "Gerade Steglänge")
                    )
                else:
                    l = sheet.let(f"l_{number}", length, MM)
                line = WeldLine(
                    name, sheet.let(f"A_{number}", throat * l, CM2), {"z": Span(z) if level else Span(z, l)}
                )
            if level:
                flanges[level].append(line)
            else:
                webs.append(_Line(line, l))
    section = line_section(sheet, [*flanges["top"], *(web.line for web in webs), *flanges["bottom"]])
    z_c = section.centroid["z"]
    M = sheet.let(
        "M_w,Ed",
        forces.M - forces.N * z_c,
        KNM,
        Text("Moment about the welds' centroid", "Moment um den Schwerpunkt der Nähte"),
    )
    field = _Field(forces.N / section.A_w, M, z_c, section.I["y"])
    figures = [
        each
        for level in LEVELS
        for each in _check_flange(sheet, context, beam.outer(level), flanges[level], field, strength)
    ]
    return figures + _check_web(sheet, context, webs, field, strength, pulls)


def _lines(context: JointContext) -> Iterator[tuple[Level | None, Text, float, Quantity | float, Quantity]]:
    """From the top down: each line's flange, name, y, length, and its throats together."""
    beam = context.beam
    yield from _flange_lines(beam.outer("top"), "top")
    for (start, end), part in zip(beam.side.beam.webs, beam.flanges[1:], strict=False):
        throats = part.t_w if beam.web_weld.a is None else 2 * beam.web_weld.a
        yield None, beam.web_weld.name, (start + end) / 2, float(end - start), throats
    yield from reversed(_flange_lines(beam.outer("bottom"), "bottom"))


def _flange_lines(flange: FlangePart, level: Level) -> list[tuple[Level, Text, float, Quantity, Quantity]]:
    shape, weld = flange.shape, flange.weld
    outer, inner = (shape.upper, shape.lower) if level == "top" else (shape.lower, shape.upper)
    if weld.a is None:
        return [(level, weld.name, outer, flange.b, flange.t_f)]
    return [
        (level, weld.name + _OUTSIDE, outer, flange.b, weld.a),
        (level, weld.name + _INSIDE, inner, flange.b - flange.t_w - 2 * flange.root, weld.a),
    ]


def _check_flange(
    sheet: Sheet,
    context: JointContext,
    flange: FlangePart,
    lines: list[WeldLine],
    field: _Field,
    strength: WeldStrength,
) -> list[WeldFigures]:
    if (a := flange.weld.a) is None:
        return []
    with sheet.section(flange.weld.name):
        stresses = [
            sheet.let(f"σ_w,{index}", field.at(line.span["z"].middle), MPA, line.label)
            for index, line in zip("ab", lines, strict=True)
        ]
        normal = sheet.let("q_⊥", maximum(*map(abs, stresses)) * a, N_PER_MM)
        utilisation = check_flange_weld(sheet, flange, strength, normal)
    if not sheet.is_printing:
        return []
    # The inner and the outer line differ only in σ_w, and the method's stress is proportional to it.
    scale = float(utilisation * strength.f_d) / (max(abs(float(each)) for each in stresses) or 1)
    axis = context.beam.side.beam.axis
    return [
        WeldFigures(line.label, [axis + float(line.span["z"].middle)], [scale * abs(float(stress))])
        for line, stress in zip(lines, stresses, strict=True)
    ]


def _check_web(
    sheet: Sheet,
    context: JointContext,
    webs: list[_Line],
    field: _Field,
    strength: WeldStrength,
    pulls: FlangeForces,
) -> list[WeldFigures]:
    weld = context.beam.web_weld
    if (a := weld.a) is None:
        return []
    first, last = webs[0], webs[-1]
    with sheet.section(weld.name):
        upper = sheet.let(
            "σ_w,a",
            field.at(first.line.span["z"].middle - first.length / 2),
            MPA,
            Text("At its upper end", "Am oberen Ende"),
        )
        lower = sheet.let(
            "σ_w,b",
            field.at(last.line.span["z"].middle + last.length / 2),
            MPA,
            Text("At its lower end", "Am unteren Ende"),
        )
        normal = sheet.let("q_⊥", maximum(abs(upper), abs(lower)) * a, N_PER_MM)
        shear = web_shear(sheet, context, pulls)
        along = sheet.let("q_∥", shear / (2 * total(web.length for web in webs)), N_PER_MM)
        check_weld(sheet, weld, strength, WeldForces(normal, along))
    figures = []
    for start, end in context.beam.side.beam.webs if sheet.is_printing else ():
        y = np.linspace(start, end, _STEPS)
        between = WeldForces(field.at(Quantity(y - context.beam.side.beam.axis)) * a, along)
        stresses = weld_utilisation(Sheet(np.arange(_STEPS)), strength, a, between) * strength.f_d
        figures.append(WeldFigures(weld.name, list(y), list(stresses.value)))
    return figures
