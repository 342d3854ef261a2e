"""The forces about a weld group's centroid, and the forces per length that they give at a point."""

from dataclasses import dataclass

import numpy as np

from calculations.engine.forces import Loads
from calculations.joints.weld_group.inputs import WeldGroup, WeldInput
from calculations.joints.weld_group.layout import Layout, Weld
from calculations.joints.weld_group.outlines import Sharing, is_hollow_section, runs_along
from calculations.mechanics.weld_lines import Actions, LinesByAxis, StressField, stress_field
from calculations.sheet import EN_1993_1_8, STATICS, Condition, Line, Quantity, Sheet, Text, acts, clause
from calculations.sheet.units import KN, KNM, MM, N_PER_MM, NO_UNIT
from calculations.standards.en1993_1_8.fillet_welds import WeldForces, WeldStrength, weld_utilisation

_OWN_AXIS = Text(
    "All welds lie on one straight line, which cannot carry a moment about its own axis. "
    "Add a second weld, or remove that moment or the eccentricity that causes it.",
    "Alle Nähte liegen auf einer Geraden, die kein Moment um ihre eigene Achse aufnehmen kann. "
    "Ergänzen Sie eine zweite Naht oder entfernen Sie das Moment oder die Ausmitte, die es erzeugt.",
)
_SHEAR_NOT_TAKEN = Text(
    "No line takes V{axis}. Choose the lines that do (“Takes V”, lines.shear).",
    "Keine Naht trägt V{axis}. Wählen Sie die Nähte, die es tragen („Trägt V“, lines.shear).",
)


@dataclass(frozen=True)
class PointForces:
    """Per length, at one end of a weld. `y` and `z` count from the centroid."""

    weld: Weld
    end: int
    beta_Lw: Line
    y: Line
    z: Line
    F_x: Line
    F_y: Line
    F_z: Line

    def components(self, sheet: Sheet, strength: WeldStrength) -> WeldForces:
        """The directional method needs them along and across the weld."""
        (y_A, z_A), (y_B, z_B) = self.weld.given.ends
        if strength.method == "simplified" or z_A == z_B:
            return WeldForces(self.F_x, self.F_y, self.F_z)
        if y_A == y_B:
            return WeldForces(self.F_x, self.F_z, self.F_y)
        dy, dz = (span.change for span in self.weld.line.span.values())
        along = (self.F_y * dy + self.F_z * dz) / self.weld.l
        across = (self.F_z * dy - self.F_y * dz) / self.weld.l
        with sheet.clause(STATICS):
            return WeldForces(
                self.F_x,
                sheet.let("F_w,∥", along, N_PER_MM, Text("Force along the weld", "Kraft längs der Naht")),
                sheet.let("F_w,⊥", across, N_PER_MM, Text("Force across the weld", "Kraft quer zur Naht")),
            )

    def utilisation(self, strength: WeldStrength) -> Quantity:
        silent = Sheet()
        return weld_utilisation(
            silent, strength, self.weld.a, self.components(silent, strength), self.beta_Lw
        )


@clause(STATICS)
def actions_at_centroid(sheet: Sheet, inputs: WeldGroup, loads: Loads, layout: Layout) -> Actions:
    N, V_y, V_z, M_x, M_y, M_z = (loads[key] for key in ("N", "Vy", "Vz", "Mx", "My", "Mz"))
    group = inputs.group
    moments: list[Quantity] = [M_x, M_y, M_z]
    if group.load_point:
        caption = Text("Point of load", "Lastangriffspunkt")
        e_x, y_P, z_P = (
            sheet.given(f"{axis}_P", value, MM, caption, key="group.load_point")
            for axis, value in zip("xyz", group.load_point, strict=True)
        )
        caption = Text("Eccentricity of the load", "Ausmitte der Last")
        e_y = sheet.let("e_y", y_P - layout.section.centroid["y"], MM, caption)
        e_z = sheet.let("e_z", z_P - layout.section.centroid["z"], MM, caption)
        moments = [M_x + e_y * V_z - e_z * V_y, M_y + e_z * N - e_x * V_z, M_z + e_x * V_y - e_y * N]
    if group.count > 1:
        n = sheet.given("n", group.count, NO_UNIT, Text("Equal groups", "Gleiche Gruppen"), key="group.count")
        caption = Text("Force on one group", "Kraft je Gruppe")
        forces = {"N": N, "V_y": V_y, "V_z": V_z}
        N, V_y, V_z = (sheet.let(symbol, force / n, KN, caption) for symbol, force in forces.items())
        moments = [moment / n for moment in moments]
    caption = Text("Moment on one group, about its centroid", "Moment je Gruppe um ihren Schwerpunkt")
    M_x, M_y, M_z = (
        sheet.let(f"M_{axis}", moment, KNM, caption, id=f"M_{axis}")
        for axis, moment in zip("xyz", moments, strict=True)
    )
    return Actions(N, {"y": V_y, "z": V_z}, M_x, M_y, M_z)


@clause(EN_1993_1_8, "4.9")
def elastic_distribution(
    sheet: Sheet, inputs: WeldGroup, layout: Layout, actions: Actions, takes: Sharing = WeldInput.takes
) -> StressField:
    if inputs.is_straight:
        _refuse_moment_about_own_axis(sheet, layout, actions)

    def lines_that(test: Sharing) -> LinesByAxis:
        return {axis: [weld.line for weld in layout.welds if test(weld.given, axis)] for axis in actions.V}

    taking_shear = lines_that(takes)
    for axis, V in actions.V.items():
        if not taking_shear[axis]:
            sheet.refuse_if(acts(V), "lines", _SHEAR_NOT_TAKEN.format(axis=axis))
    walls = lines_that(runs_along) if is_hollow_section(inputs.lines, takes) else None
    return stress_field(sheet, layout.section, actions, taking_shear, walls, inputs.is_straight)


@clause(STATICS)
def forces_at(sheet: Sheet, layout: Layout, field: StressField, weld: Weld, end: int) -> PointForces:
    caption = Text("Coordinate from the centroid", "Koordinate vom Schwerpunkt aus")
    y = sheet.let("y", weld.ends[end][0] - layout.section.centroid["y"], MM, caption)
    z = sheet.let("z", weld.ends[end][1] - layout.section.centroid["z"], MM, caption)
    caption = Text("Force per length", "Kraft je Länge")
    stresses = zip("xyz", field.at(weld.line, y, z), strict=True)
    forces = [sheet.let(f"F_w,{axis}", weld.a * stress, N_PER_MM, caption) for axis, stress in stresses]
    return PointForces(weld, end, layout.beta_Lw[weld.given.throat], y, z, *forces)


def _refuse_moment_about_own_axis(sheet: Sheet, layout: Layout, actions: Actions) -> None:
    weld = max(layout.welds, key=lambda each: float(each.l))
    dy, dz = (span.change for span in weld.line.span.values())
    about_axis = (actions.M_y * dy + actions.M_z * dz) / weld.l
    # What rounding leaves of a moment that is square to the line, or of a load on it.
    negligible = 1e-6 * (np.hypot(actions.M_y.value, actions.M_z.value) + abs(actions.N * weld.l).value)
    sheet.refuse_if(Condition(abs(about_axis.value) > negligible), "load_cases", _OWN_AXIS)
    sheet.remark(Text("All welds lie on one straight line.", "Alle Nähte liegen auf einer Geraden."))
