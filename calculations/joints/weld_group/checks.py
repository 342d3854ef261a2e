"""Verifies a weld group at both ends of every line: along a straight weld the worst point is an end."""

from dataclasses import dataclass
from itertools import product

from calculations.engine.forces import Loads
from calculations.joints.weld_group import limits
from calculations.joints.weld_group.inputs import THICKNESS, WeldGroup
from calculations.joints.weld_group.layout import Layout, put_layout
from calculations.joints.weld_group.stresses import (
    PointForces,
    actions_at_centroid,
    elastic_distribution,
    forces_at,
)
from calculations.sections.design_basis import put_design_basis
from calculations.sections.steel import put_beta_w, put_strengths
from calculations.sheet import EN_1993_1_8, Line, Sheet, Text, clause
from calculations.sheet.units import MM, NO_UNIT
from calculations.standards.en1993_1_8 import fillet_welds
from calculations.standards.en1993_1_8.fillet_welds import WELD_METHODS, WeldStrength

_AS_BELOW = Text(
    "Utilisation, found as at the governing point", "Ausnutzung, ermittelt wie am maßgebenden Punkt"
)


@dataclass(frozen=True)
class Details:
    layout: Layout
    strength: WeldStrength
    points: list[PointForces]
    governing: PointForces


def verify(sheet: Sheet, inputs: WeldGroup, loads: Loads) -> Details | None:
    group = inputs.group
    limits.declare_scope(sheet)
    basis = put_design_basis(sheet, inputs, stainless=group.steel.material.stainless, used=("gamma_M2",))
    with sheet.section(Text("Strength of the welds", "Festigkeit der Nähte")):
        t = sheet.given("t", group.thickness, MM, THICKNESS, key="group.thickness")
        steel = put_strengths(sheet, group.steel, group.thickness, basis, key="group.steel")
        beta_w = put_beta_w(sheet, group.steel, basis)
        strengths = {
            method: fillet_welds.weld_strength(sheet, method, steel.f_u, beta_w, basis.gamma_M2)
            for method in WELD_METHODS
        }
        sheet.publish("f_vw_d", strengths["simplified"].f_d)
    strength = strengths[group.method]
    layout = put_layout(sheet, inputs, t, basis.annex)
    with sheet.section(Text("Forces and stresses", "Schnittgrößen und Spannungen")):
        actions = actions_at_centroid(sheet, inputs, loads, layout)
        field = elastic_distribution(sheet, inputs, layout, actions)
        points = []
        with sheet.table(Text("Ends of the welds", "Nahtenden")) as table:
            for weld, end in product(layout.welds, (0, 1)):
                with sheet.row(table, weld.name + f", {'AB'[end]}"):
                    points.append(point := forces_at(sheet, layout, field, weld, end))
                    # The governing point differs between load cases, so a batch checks them all.
                    if sheet.is_printing:
                        sheet.found("η", point.utilisation(strength).value, NO_UNIT, _AS_BELOW)
                    else:
                        _check(sheet, strength, point)
    limits.warn_of_shear_on_flanges(sheet, inputs, layout, actions, strength, points)
    limits.warn_of_single_fillet(sheet, inputs, points, strengths["simplified"].f_d)
    limits.warn_of_weak_part(sheet, inputs, points, steel)
    limits.warn_of_gaps(sheet, inputs)
    if not sheet.is_printing:
        return None
    worst = {method: _worst(points, each) for method, each in strengths.items()}
    with sheet.section(Text("Governing point", "Maßgebender Punkt")):
        governing = worst[group.method]
        sheet.remark(_place(governing))
        point = forces_at(sheet, layout, field, governing.weld, governing.end)
        for id, line in (("F_w_x", point.F_x), ("F_w_y", point.F_y), ("F_w_z", point.F_z)):
            sheet.publish(id, line)
        sheet.publish("beta_Lw", point.beta_Lw)
        _check(sheet, strength, point)
    with sheet.section(Text("Required throat", "Erforderliche Nahtdicke")):
        for method, each in strengths.items():
            with sheet.section(WELD_METHODS[method]):
                sheet.remark(_place(worst[method]))
                _required_throat(sheet, each, worst[method], layout.L_j)
    return Details(layout, strength, points, governing)


def _worst(points: list[PointForces], strength: WeldStrength) -> PointForces:
    return max(points, key=lambda point: float(point.utilisation(strength)))


def _place(point: PointForces) -> Text:
    return point.weld.name + Text(", end ", ", Ende ") + "AB"[point.end]


def _check(sheet: Sheet, strength: WeldStrength, point: PointForces) -> None:
    title, keys = Text("Fillet welds", "Kehlnähte"), (f"{point.weld.key}.throat",)
    forces = point.components(sheet, strength)
    fillet_welds.check_fillet_weld(
        sheet, "weld", title, strength, point.weld.a, forces, beta_Lw=point.beta_Lw, keys=keys
    )


@clause(EN_1993_1_8, "4.5.3")
def _required_throat(sheet: Sheet, strength: WeldStrength, point: PointForces, L_j: Line) -> None:
    """With all throats changed in the same ratio, the forces per length stay as they are."""
    a, forces = point.weld.a, point.components(sheet, strength)
    if strength.method == "simplified":
        sheet.publish("F_w_Ed", F_w_Ed := fillet_welds.resultant(sheet, forces))
        needed = F_w_Ed / strength.f_d
    else:
        needed = a * fillet_welds.weld_utilisation(sheet, strength, a, forces)
    if float(L_j) > 150 * float(needed) > 0:
        caption = Text(
            "Throat without the reduction for a long joint", "Nahtdicke ohne Abminderung für lange Anschlüsse"
        )
        needed = fillet_welds.throat_of_long_joint(L_j, sheet.let("a_0", needed, MM, caption))
    caption = Text(
        "Required throat, all throats changing in the same ratio",
        "Erforderliche Nahtdicke, wenn sich alle Nahtdicken im selben Verhältnis ändern",
    )
    sheet.let("a_req", needed, MM, caption, id=f"a_req_{strength.method}")
