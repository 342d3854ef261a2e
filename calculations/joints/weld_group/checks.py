"""Verifies a weld group at both ends of every line: along a straight weld the worst point is an end."""

from dataclasses import dataclass

from calculations.engine.forces import Loads
from calculations.joints.weld_group.inputs import WeldGroup
from calculations.joints.weld_group.layout import Layout, put_layout
from calculations.joints.weld_group.limits import (
    state_limits,
    warn_of_gaps,
    warn_of_single_fillet,
    warn_of_weak_part,
)
from calculations.joints.weld_group.sections import warn_of_shear_on_flanges
from calculations.joints.weld_group.stresses import (
    PointForces,
    actions_at_centroid,
    components,
    forces_at,
    stress_field,
    utilisation_at,
)
from calculations.sections.design_basis import put_design_basis
from calculations.sections.steel import put_beta_w, put_strengths
from calculations.sheet import Line, Quantity, Sheet, Text
from calculations.sheet.units import MM, NO_UNIT
from calculations.standards.en1993_1_8.fillet_welds import (
    WELD_METHODS,
    WeldStrength,
    check_fillet_weld,
    resultant,
    weld_strength,
    weld_utilisation,
)

_TITLE = Text("Fillet welds", "Kehlnähte")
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
    state_limits(sheet)
    basis = put_design_basis(sheet, inputs, stainless=group.steel.material.stainless, used=("gamma_M2",))
    with sheet.section(Text("Strength of the welds", "Festigkeit der Nähte")):
        t = sheet.given(
            "t",
            group.thickness,
            MM,
            Text("Thickness of the weaker part", "Dicke des schwächeren Bauteils"),
            key="group.thickness",
        )
        steel = put_strengths(sheet, group.steel, group.thickness, basis.annex, key="group.steel")
        beta_w = put_beta_w(sheet, group.steel, basis.annex)
        strengths = {
            method: weld_strength(sheet, method, steel.f_u, beta_w, basis.gamma_M2) for method in WELD_METHODS
        }
        sheet.publish("f_vw_d", strengths["simplified"].f_d)
    strength = strengths[group.method]
    layout = put_layout(sheet, inputs, t, basis.annex)
    with sheet.section(Text("Forces and stresses", "Schnittgrößen und Spannungen")):
        acting = actions_at_centroid(sheet, inputs, loads, layout)
        field = stress_field(sheet, inputs, layout, acting)
        points = []
        with sheet.table(Text("Ends of the welds", "Nahtenden")) as table:
            for weld in layout.welds:
                for end in (0, 1):
                    with sheet.row(table, weld.name + f", {'AB'[end]}"):
                        point = forces_at(sheet, layout, field, weld, end)
                        points.append(point)
                        if sheet.is_printing:
                            sheet.found(
                                "η", utilisation_at(layout, strength, point).value, NO_UNIT, _AS_BELOW
                            )
                        else:
                            _check(sheet, layout, strength, point)
    warn_of_shear_on_flanges(sheet, inputs, layout, acting, strength)
    warn_of_single_fillet(sheet, inputs, points, strengths["simplified"].f_d)
    warn_of_weak_part(sheet, inputs, points, steel)
    warn_of_gaps(sheet, inputs)
    if not sheet.is_printing:
        return None
    worst = {
        method: max(points, key=lambda p: float(utilisation_at(layout, each, p)))
        for method, each in strengths.items()
    }
    with sheet.section(Text("Governing point", "Maßgebender Punkt")):
        governing = worst[group.method]
        sheet.remark(_place(governing))
        point = forces_at(sheet, layout, field, governing.weld, governing.end)
        for id, line in (("F_w_x", point.F_x), ("F_w_y", point.F_y), ("F_w_z", point.F_z)):
            sheet.publish(id, line)
        sheet.publish("beta_Lw", layout.beta_Lw[float(point.weld.a)])
        _check(sheet, layout, strength, point)
    with sheet.section(Text("Required throat", "Erforderliche Nahtdicke")):
        for method, each in strengths.items():
            _required_throat(sheet, layout, each, worst[method])
    return Details(layout, strength, points, governing)


def _place(point: PointForces) -> Text:
    return Text("{weld}, end {end}", "{weld}, Ende {end}").format(weld=point.weld.name, end="AB"[point.end])


def _check(sheet: Sheet, layout: Layout, strength: WeldStrength, point: PointForces) -> None:
    weld, forces = point.weld, components(sheet, strength.method, point)
    beta_Lw = layout.beta_Lw[float(weld.a)]
    check_fillet_weld(
        sheet, "weld", _TITLE, strength, weld.a, forces, beta_Lw=beta_Lw, keys=(f"{weld.key}.throat",)
    )


def _required_throat(sheet: Sheet, layout: Layout, strength: WeldStrength, point: PointForces) -> None:
    """With all throats changed in the same ratio, the forces per length stay as they are."""
    a = point.weld.a
    with sheet.section(WELD_METHODS[strength.method]):
        sheet.remark(_place(point))
        if strength.method == "simplified":
            F_w_Ed = resultant(sheet, point.F_x, point.F_y, point.F_z)
            sheet.publish("F_w_Ed", F_w_Ed)
            needed = F_w_Ed / strength.f_d
        else:
            needed = a * weld_utilisation(sheet, strength, a, components(sheet, strength.method, point))
        if float(layout.L_j) > 150 * float(needed) > 0:
            needed = _with_long_joint(sheet, needed, layout.L_j)
        caption = Text(
            "Required throat, all throats changing in the same ratio",
            "Erforderliche Nahtdicke, wenn sich alle Nahtdicken im selben Verhältnis ändern",
        )
        sheet.let("a_req", needed, MM, caption, id=f"a_req_{strength.method}")


def _with_long_joint(sheet: Sheet, needed: Quantity, L_j: Line) -> Quantity:
    """Solves a·β_Lw(a) = a_0 for a."""
    a_0 = sheet.let(
        "a_0",
        needed,
        MM,
        Text("Before the reduction for a long joint", "Ohne die Abminderung für lange Anschlüsse"),
    )
    return (a_0 + 0.2 * L_j / 150) / 1.2
