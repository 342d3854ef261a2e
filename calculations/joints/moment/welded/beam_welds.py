"""The beam's welds as one section of lines, stressed elastically. The web's lines take the shear force."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from calculations.joints.moment.beam.end import FlangePart
from calculations.joints.moment.beam.forces import FlangeForces
from calculations.joints.moment.beam.inclined_flanges import check_flange_weld, web_shear
from calculations.joints.moment.context import JointContext, WeldFigures
from calculations.joints.moment.fit import TOLERANCE
from calculations.joints.moment.geometry import LEVELS, Level, leg
from calculations.joints.moment.welding import check_weld
from calculations.mechanics.weld_lines import Span, WeldLine, line_section
from calculations.sheet import GEOMETRY, STATICS, Quantity, Sheet, Text, clause, maximum, total
from calculations.sheet.units import CM2, KNM, MM, MPA, N_PER_MM
from calculations.standards.en1993_1_8.fillet_welds import WeldForces, WeldStrength, weld_utilisation

StressAt = Callable[[Quantity], Quantity]
"""The stress normal to the joint's plane, at z below the beam's axis."""

_FROM_AXIS = Text("Middle of the line, below the beam's axis", "Mitte der Linie, unter der Trägerachse")
_WEB_LENGTH = Text("Straight length of the web", "Gerade Steglänge")
_OUTSIDE, _INSIDE = Text(", outside", ", außen"), Text(", inside", ", innen")
_INTERMEDIATE = Text(
    "The welds of the beam's bottom flange, within the haunch, are not counted.",
    "Die Nähte des Trägeruntergurts innerhalb der Voute werden nicht angesetzt.",
)
_ROOM = Text(
    "The column stands at least {leg} mm above the beam, to take the top flange's outer fillet. That length "
    "is not counted on.",
    "Die Stütze steht mindestens {leg} mm über den Träger hinaus, damit die äußere Kehlnaht des Obergurts "
    "Platz hat. Dieser Überstand wird nicht angesetzt.",
)
_NO_ROOM = Text(
    "The column ends {u} mm above the beam, and the top flange's outer fillet needs {leg} mm. Give the "
    "column an overhang, or choose a butt weld or a tension plate.",
    "Die Stütze endet {u} mm über dem Träger; die äußere Kehlnaht des Obergurts braucht {leg} mm. Geben "
    "Sie der Stütze einen Überstand oder wählen Sie eine Stumpfnaht oder ein Zugblech.",
)
_NO_ROOM_RESERVATION = Text("No room for the top flange's weld", "Kein Platz für die Naht am Obergurt")
_STEPS = 21


@clause(STATICS)
def check_beam_welds(
    sheet: Sheet, context: JointContext, strength: WeldStrength, pulls: FlangeForces
) -> list[WeldFigures]:
    beam, forces = context.beam, context.forces
    if all(weld.a is None for weld in (beam.web_weld, *(beam.outer(level).weld for level in LEVELS))):
        return []
    if beam.haunch:
        sheet.remark(_INTERMEDIATE)
    lines: dict[Level | None, list[WeldLine]] = {"top": [], None: [], "bottom": []}
    with sheet.table(Text("Lines of the welds", "Linien des Nahtbilds")) as table, sheet.clause(GEOMETRY):
        for number, (level, label, y, length, throat) in enumerate(_lines(context), 1):
            with sheet.row(table, name := Text.same(f"{number}: ") + label):
                z = sheet.found(f"z_{number}", y - beam.side.beam.axis, MM, _FROM_AXIS)
                if isinstance(length, float):
                    l = sheet.found(f"l_{number}", length, MM, _WEB_LENGTH)
                else:
                    l = sheet.let(f"l_{number}", length, MM)
                area = sheet.let(f"A_{number}", throat * l, CM2)
            lines[level].append(WeldLine(name, area, {"z": Span(z) if level else Span(z, l)}))
    section = line_section(sheet, [*lines["top"], *lines[None], *lines["bottom"]])
    caption = Text("Moment about the welds' centroid", "Moment um den Schwerpunkt der Nähte")
    M = sheet.let("M_w,Ed", forces.M - forces.N * section.centroid["z"], KNM, caption)
    stress_at = partial(section.normal_stress, forces.N, M)
    figures = []
    for level in LEVELS:
        figures += _check_flange(sheet, context, beam.outer(level), lines[level], stress_at, strength)
    return figures + _check_web(
        sheet, context, [line.span["z"] for line in lines[None]], stress_at, strength, pulls
    )


def _lines(context: JointContext) -> Iterator[tuple[Level | None, Text, float, Quantity | float, Quantity]]:
    """From the top down: each line's flange (None in the web), name, y, length, and its throats together."""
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
    stress_at: StressAt,
    strength: WeldStrength,
) -> list[WeldFigures]:
    if (a := flange.weld.a) is None:
        return []
    with sheet.section(flange.weld.name):
        stresses = [
            sheet.let(f"σ_w,{index}", stress_at(line.span["z"].middle), MPA, line.label)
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
    webs: list[Span],
    stress_at: StressAt,
    strength: WeldStrength,
    pulls: FlangeForces,
) -> list[WeldFigures]:
    weld = context.beam.web_weld
    if (a := weld.a) is None:
        return []
    top, bottom = webs[0].middle - webs[0].change / 2, webs[-1].middle + webs[-1].change / 2
    with sheet.section(weld.name):
        upper = sheet.let(
            "σ_w,a", stress_at(top), MPA, Text("Stress at the upper end", "Spannung am oberen Ende")
        )
        lower = sheet.let(
            "σ_w,b", stress_at(bottom), MPA, Text("Stress at the lower end", "Spannung am unteren Ende")
        )
        normal = sheet.let("q_⊥", maximum(abs(upper), abs(lower)) * a, N_PER_MM)
        shear = web_shear(sheet, context, pulls)
        along = sheet.let("q_∥", shear / (2 * total(web.change for web in webs)), N_PER_MM)
        check_weld(sheet, weld, strength, WeldForces(normal, along))
    figures = []
    for start, end in context.beam.side.beam.webs if sheet.is_printing else ():
        y = np.linspace(start, end, _STEPS)
        between = WeldForces(stress_at(Quantity(y - context.beam.side.beam.axis)) * a, along)
        stresses = weld_utilisation(Sheet(np.arange(_STEPS)), strength, a, between) * strength.f_d
        figures.append(WeldFigures(weld.name, list(y), list(stresses.value)))
    return figures


def require_room_at_end(sheet: Sheet, context: JointContext, overhang: float | None) -> None:
    """Without a given `overhang` the column counts as flush, and the report says what to build."""
    needed = leg(context.beam.side.beam.top_throat)
    if context.clear_length("top") is None or not needed:
        return
    if overhang is None:
        sheet.assume(_ROOM.format(leg=round(needed, 1)))
    elif overhang < needed - TOLERANCE:
        text = _NO_ROOM.format(u=overhang, leg=round(needed, 1))
        sheet.warn("no-room-for-weld", text, reservation=_NO_ROOM_RESERVATION)
