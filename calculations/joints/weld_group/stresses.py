"""The elastic stress field of a weld group: forces about its centroid, and what they give at a point."""

from dataclasses import dataclass

import numpy as np

from calculations.engine.forces import Loads
from calculations.joints.weld_group.inputs import WeldGroup, WeldInput
from calculations.joints.weld_group.layout import Layout, Weld
from calculations.joints.weld_group.outlines import AXES, Sharing, is_hollow_section, runs_along
from calculations.mechanics.weld_lines import Axis
from calculations.sheet import EN_1993_1_8, Condition, Line, Quantity, Sheet, Text, total
from calculations.sheet.units import CM2, CM4, KN, KNM, MM, MPA, N_PER_MM, N_PER_MM3, NO_UNIT, Unit
from calculations.standards.en1993_1_8.fillet_welds import (
    WeldForces,
    WeldMethod,
    WeldStrength,
    weld_utilisation,
)

_OWN_AXIS = Text(
    "All welds lie on one straight line, which cannot carry a moment about its own axis. "
    "Add a second weld, or remove that moment or the eccentricity that causes it.",
    "Alle Nähte liegen auf einer Geraden, die kein Moment um ihre eigene Achse aufnehmen kann. "
    "Ergänzen Sie eine zweite Naht oder entfernen Sie das Moment oder die Ausmitte, die es erzeugt.",
)
_NO_TAKER = Text(
    "No line takes V{axis}. Choose the lines that do (“Takes V”, lines.shear).",
    "Keine Naht trägt V{axis}. Wählen Sie die Nähte, die es tragen („Trägt V“, lines.shear).",
)
WallStresses = dict[tuple[str, Axis], Line]
"""By a weld's key and the axis that it runs along."""


@dataclass(frozen=True)
class Actions:
    """On one group, about its centroid."""

    N: Quantity
    V_y: Quantity
    V_z: Quantity
    M_x: Line
    M_y: Line
    M_z: Line


@dataclass(frozen=True)
class StressField:
    """The stresses at the centroid, and how fast they grow with the distance from it."""

    sigma_0: Line
    tau_y_0: Line | None
    tau_z_0: Line | None
    takes: Sharing
    g_y: Line
    g_z: Line
    twist: Line | WallStresses
    """The growth of the torsional stress with the radius, or a hollow section's stresses."""


@dataclass(frozen=True)
class PointForces:
    """Per length, at one end of a weld. `y` and `z` count from the centroid."""

    weld: Weld
    end: int
    y: Line
    z: Line
    F_x: Line
    F_y: Line
    F_z: Line


def actions_at_centroid(sheet: Sheet, inputs: WeldGroup, loads: Loads, layout: Layout) -> Actions:
    N, V_y, V_z, M_x, M_y, M_z = (loads[key] for key in ("N", "Vy", "Vz", "Mx", "My", "Mz"))
    moments: list[Quantity] = [M_x, M_y, M_z]
    if point := inputs.group.load_point:
        caption = Text("Point of load", "Lastangriffspunkt")
        e_x, y_P, z_P = (
            sheet.given(f"{axis}_P", value, MM, caption, key="group.load_point")
            for axis, value in zip("xyz", point, strict=True)
        )
        caption = Text("Eccentricity of the load", "Ausmitte der Last")
        e_y = sheet.let("e_y", y_P - layout.section.centroid["y"], MM, caption)
        e_z = sheet.let("e_z", z_P - layout.section.centroid["z"], MM, caption)
        moments = [M_x + e_y * V_z - e_z * V_y, M_y + e_z * N - e_x * V_z, M_z + e_x * V_y - e_y * N]
    if inputs.group.count > 1:
        n = sheet.given(
            "n", inputs.group.count, NO_UNIT, Text("Equal groups", "Gleiche Gruppen"), key="group.count"
        )
        caption = Text("Force on one group", "Kraft je Gruppe")
        N, V_y, V_z = (
            sheet.let(symbol, force / n, KN, caption)
            for symbol, force in (("N", N), ("V_y", V_y), ("V_z", V_z))
        )
        moments = [moment / n for moment in moments]
    caption = Text("Moment on one group, about its centroid", "Moment je Gruppe um ihren Schwerpunkt")
    M_x, M_y, M_z = (
        sheet.let(f"M_{axis}", moment, KNM, caption, id=f"M_{axis}")
        for axis, moment in zip("xyz", moments, strict=True)
    )
    return Actions(N, V_y, V_z, M_x, M_y, M_z)


def _share_shear(
    sheet: Sheet, layout: Layout, acting: Actions, takes: Sharing
) -> tuple[dict[Axis, Quantity | None], Quantity]:
    """The mean stresses in the lines that take each shear force, and the torque left for all lines."""
    section = layout.section
    stresses: dict[Axis, Quantity | None] = {}
    forces: tuple[tuple[Axis, Axis, Quantity], ...] = (("y", "z", acting.V_y), ("z", "y", acting.V_z))
    torque: Quantity = acting.M_x
    for axis, across, V in forces:
        lines = [weld.line for weld in layout.welds if takes(weld.given, axis)]
        if not lines:
            sheet.refuse_if(Condition(V.value != 0), "lines", _NO_TAKER.format(axis=axis))
            stresses[axis] = None
        elif len(lines) == len(layout.welds):
            stresses[axis] = V / section.A_w
        else:
            caption = Text("Welds that take V_{axis}", "Nähte, die V_{axis} tragen").format(axis=axis)
            area = sheet.let(
                f"A_w,{axis}", total(line.area for line in lines), CM2, caption, id=f"A_w_{axis}"
            )
            middle = total(line.area * line.span(across).middle for line in lines) / area
            middle = sheet.let(f"{across}_V", middle, MM, Text("Their centroid", "Ihr Schwerpunkt"))
            moved = V * (middle - section.centroid[across])
            stresses[axis], torque = V / area, torque + moved if axis == "y" else torque - moved
    if torque is not acting.M_x:
        caption = Text(
            "Torque about the point where the welds take the shear forces",
            "Torsionsmoment um den Punkt, in dem die Nähte die Querkräfte tragen",
        )
        torque = sheet.let("M_x,V", torque, KNM, caption, id="M_x_V")
    return stresses, torque


def _shear_flow(sheet: Sheet, layout: Layout, torque: Quantity) -> WallStresses:
    """Each pair of walls carries half the torque as a couple. With closed corners that is M_x/(2·A_m)."""
    caption = Text(
        "Torsional stress along a wall (Bredt)", "Torsionsspannung längs einer Wand (Bredtsche Formel)"
    )
    stresses = {}
    for axis, other in AXES:
        walls = [(n, weld) for n, weld in enumerate(layout.welds, 1) if runs_along(weld.given, axis)]
        for (number, weld), (_, opposite) in (walls, walls[::-1]):
            here, there = (each.line.span(other).middle for each in (weld, opposite))
            lever = here - there if axis == "z" else there - here
            stress = torque / (2 * lever * weld.line.area)
            stresses[weld.key, axis] = sheet.let(f"τ_t,{number}", stress, MPA, caption)
    return stresses


def stress_field(
    sheet: Sheet, inputs: WeldGroup, layout: Layout, acting: Actions, takes: Sharing = WeldInput.takes
) -> StressField:
    A_w, (I_y, I_z, I_yz) = layout.section.A_w, layout.section.I.values()
    I_p = sheet.let(
        "I_w,p",
        I_y + I_z,
        CM4,
        Text("Polar moment of the welds", "Polares Flächenmoment des Nahtbilds"),
        id="I_w_p",
    )
    if inputs.is_straight:
        _refuse_moment_about_own_axis(sheet, layout, acting)
        along_y, along_z = -acting.M_z / I_p, acting.M_y / I_p
    else:
        determinant = I_y * I_z - I_yz**2
        along_y = -(acting.M_z * I_y + acting.M_y * I_yz) / determinant
        along_z = (acting.M_y * I_z + acting.M_z * I_yz) / determinant

    def let(symbol: str, formula: Quantity, unit: Unit, english: str, german: str) -> Line:
        return sheet.let(symbol, formula, unit, Text(english, german))

    def mean_shear(axis: Axis) -> Line | None:
        caption = Text("Mean stress along {axis}", "Mittlere Spannung in {axis}-Richtung").format(axis=axis)
        return None if (stress := shear[axis]) is None else sheet.let(f"τ_{axis},0", stress, MPA, caption)

    def twist(torque: Quantity) -> Line | WallStresses:
        if is_hollow_section(inputs.lines, takes):
            return _shear_flow(sheet, layout, torque)
        english = "Growth of the torsional stress with the radius"
        return let("g_t", torque / I_p, N_PER_MM3, english, "Zuwachs der Torsionsspannung mit dem Radius")

    with sheet.clause(EN_1993_1_8, "4.9"):
        shear, torque = _share_shear(sheet, layout, acting, takes)
        return StressField(
            let("σ_0", acting.N / A_w, MPA, "Mean stress along x", "Mittlere Spannung in x-Richtung"),
            mean_shear("y"),
            mean_shear("z"),
            takes,
            let(
                "g_y",
                along_y,
                N_PER_MM3,
                "Growth of the bending stress along y",
                "Zuwachs der Biegespannung längs y",
            ),
            let(
                "g_z",
                along_z,
                N_PER_MM3,
                "Growth of the bending stress along z",
                "Zuwachs der Biegespannung längs z",
            ),
            twist(torque),
        )


def forces_at(sheet: Sheet, layout: Layout, field: StressField, weld: Weld, end: int) -> PointForces:
    place = Text("Place of the point, from the centroid", "Lage des Punkts, vom Schwerpunkt aus")
    y = sheet.let("y", weld.ends[end][0] - layout.section.centroid["y"], MM, place)
    z = sheet.let("z", weld.ends[end][1] - layout.section.centroid["z"], MM, place)
    force = Text("Force per length", "Kraft je Länge")
    F_x = sheet.let("F_w,x", weld.a * (field.sigma_0 + field.g_y * y + field.g_z * z), N_PER_MM, force)

    def in_plane(axis: Axis, mean: Line | None) -> Line:
        tau: Quantity | None = mean if field.takes(weld.given, axis) else None
        if isinstance(field.twist, dict):
            if (flow := field.twist.get((weld.key, axis))) is not None:
                tau = flow if tau is None else tau + flow
        elif axis == "y":
            tau = -(field.twist * z) if tau is None else tau - field.twist * z
        else:
            tau = field.twist * y if tau is None else tau + field.twist * y
        return sheet.let(f"F_w,{axis}", weld.a * (0 if tau is None else tau), N_PER_MM, force)

    return PointForces(weld, end, y, z, F_x, in_plane("y", field.tau_y_0), in_plane("z", field.tau_z_0))


def components(sheet: Sheet, method: WeldMethod, point: PointForces) -> WeldForces:
    (y_A, z_A), (y_B, z_B) = point.weld.ends
    if method == "simplified" or float(z_A) == float(z_B):
        return WeldForces(point.F_x, point.F_y, point.F_z)
    if float(y_A) == float(y_B):
        return WeldForces(point.F_x, point.F_z, point.F_y)
    along = (point.F_y * (y_B - y_A) + point.F_z * (z_B - z_A)) / point.weld.l
    across = (point.F_z * (y_B - y_A) - point.F_y * (z_B - z_A)) / point.weld.l
    return WeldForces(
        point.F_x,
        sheet.let("F_w,∥", along, N_PER_MM, Text("Force along the weld", "Kraft längs der Naht")),
        sheet.let("F_w,⊥", across, N_PER_MM, Text("Force across the weld", "Kraft quer zur Naht")),
    )


def utilisation_at(layout: Layout, strength: WeldStrength, point: PointForces) -> Quantity:
    """Without printing anything."""
    scrap, a = Sheet(), point.weld.a
    return weld_utilisation(
        scrap, strength, a, components(scrap, strength.method, point), layout.beta_Lw[float(a)]
    )


def _refuse_moment_about_own_axis(sheet: Sheet, layout: Layout, acting: Actions) -> None:
    weld = max(layout.welds, key=lambda each: float(each.l))
    (y_A, z_A), (y_B, z_B) = weld.ends
    about_axis = (acting.M_y * (y_B - y_A) + acting.M_z * (z_B - z_A)) / weld.l
    # What rounding leaves of a moment that is square to the line, or of a load on it.
    negligible = 1e-6 * (np.hypot(acting.M_y.value, acting.M_z.value) + abs(acting.N.value) * float(weld.l))
    sheet.refuse_if(Condition(abs(about_axis.value) > negligible), "load_cases", _OWN_AXIS)
    sheet.remark(Text("All welds lie on one straight line.", "Alle Nähte liegen auf einer Geraden."))
