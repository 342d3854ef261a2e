"""The order of a joint's verification. Each kind supplies the connection of a beam."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calculations.engine.forces import Loads
from calculations.joints.moment.beam.end import BeamEnd, put_beam_end
from calculations.joints.moment.beam.forces import put_end_forces, put_other_beam
from calculations.joints.moment.column.detailing import detail_column
from calculations.joints.moment.column.panel import panel_resistance
from calculations.joints.moment.column.panel_shear import PanelSide, check_panel
from calculations.joints.moment.column.parts import put_column
from calculations.joints.moment.column.sections import verify_column
from calculations.joints.moment.column.transformation import put_user_beta, transformation_parameters
from calculations.joints.moment.column.welds import check_column_welds
from calculations.joints.moment.components import PANEL, Resistance
from calculations.joints.moment.context import ConnectionResult, JointContext, Support
from calculations.joints.moment.geometry import Joint, Side
from calculations.joints.moment.inputs.column import BETA, SECOND_BEAM, ColumnJointInputs
from calculations.joints.moment.inputs.joint import JointInputs
from calculations.joints.moment.member_sections import Bending, bending_resistance
from calculations.joints.moment.scope import state_scope
from calculations.sections.design_basis import DesignBasis, put_design_basis
from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text, clause, maximum
from calculations.sheet.units import KN

Connect = Callable[[Sheet, JointContext], ConnectionResult]
SECOND_SUFFIX = "_b2"
_BEAM = Text("Beam", "Träger")
_FORCES = Text("Forces at the joint", "Anschlussschnittgrößen")
_FREE_OF_SHEAR = Text(
    "The panel is free of shear and sets no limit.", "Das Schubfeld ist schubfrei und begrenzt nicht."
)
_FACTORS = ("gamma_M0", "gamma_M1", "gamma_M2")


@dataclass(frozen=True)
class Details:
    """What the diagrams show, for each beam."""

    sides: tuple[ConnectionResult, ...]


def verify_at_column(sheet: Sheet, inputs: ColumnJointInputs, loads: Loads, connect: Connect) -> Details:
    joint, is_braced = inputs.geometry, inputs.options.frame == "braced"
    assert joint.column is not None
    has_net_section = inputs.tension_plate_input or inputs.is_bolted
    basis = put_design_basis(sheet, inputs, used=(*_FACTORS, "gamma_M2_net") if has_net_section else _FACTORS)
    column = put_column(sheet, basis, inputs, joint.column)
    beams = _put_beams(sheet, basis, joint, inputs)
    with sheet.section(_FORCES):
        forces, at_node = [], inputs.forces_at == "node"
        for beam in beams:
            with _about(sheet, joint, beam.side):
                forces.append(put_end_forces(sheet, loads, beam, h_c=column.profile.h, at_node=at_node))
        user_beta = put_user_beta(sheet, inputs.options.beta, is_one_sided=len(beams) == 1)
    with sheet.section(Text("Resistance of the web panel", "Tragfähigkeit des Schubfelds")):
        panel = panel_resistance(sheet, basis, column, beams)
    k_wc = verify_column(sheet, loads, basis, column, beams, forces, user_beta)
    with sheet.section(BETA):
        betas = transformation_parameters(sheet, column, beams, forces, user_beta)
    sides, panel_sides = [], []
    for beam, own, beta in zip(beams, forces, betas, strict=True):
        with _about(sheet, joint, beam.side):
            sheet.publish("beta", beta)
            support = Support(column, beta, k_wc, _panel_limit(sheet, panel.V_wp_Rd, beta))
            bending = _beam_in_bending(sheet, basis, beam, own.V_beam)
            sides.append(connect(sheet, JointContext(joint, basis, beam, own, bending, support, is_braced)))
            panel_sides.append(PanelSide(beam, own, sides[-1]))
    with sheet.section(PANEL.name):
        V_wp_Ed = check_panel(sheet, panel, column.profile.t_f, panel_sides, loads["Vz_c"], user_beta)
    if web_loads := [side.web_load for side in sides if side.web_load]:
        check_column_welds(sheet, basis, column, web_loads, V_wp_Ed)
    for beam, side in zip(beams, sides, strict=True):
        with _about(sheet, joint, beam.side):
            side.conclude()
    detail_column(sheet, basis, column)
    state_scope(sheet, inputs, joint)
    return Details(tuple(sides))


def verify_splice(sheet: Sheet, inputs: JointInputs, loads: Loads, connect: Connect) -> Details:
    joint, is_braced = inputs.geometry, inputs.options.frame == "braced"
    basis = put_design_basis(sheet, inputs, used=_FACTORS)
    (beam,) = _put_beams(sheet, basis, joint, inputs)
    with sheet.section(_FORCES):
        forces = put_end_forces(sheet, loads, beam)
        other = put_other_beam(sheet, beam, forces)
    shear = maximum(abs(forces.V_beam), abs(other.V_beam)) if other and beam.slope else forces.V_beam
    bending = _beam_in_bending(sheet, basis, beam, shear)
    side = connect(sheet, JointContext(joint, basis, beam, forces, bending, None, is_braced, other))
    side.conclude()
    state_scope(sheet, inputs, joint)
    return Details((side,))


def _put_beams(sheet: Sheet, basis: DesignBasis, joint: Joint, inputs: JointInputs) -> list[BeamEnd]:
    beams = []
    for side, given in zip(joint.sides, inputs.sides, strict=True):
        title, suffix = (SECOND_BEAM, SECOND_SUFFIX) if side.prefix else (_BEAM, "")
        with sheet.section(title, suffix=suffix):
            beams.append(put_beam_end(sheet, basis, side, given))
    return beams


@contextmanager
def _about(sheet: Sheet, joint: Joint, side: Side) -> Iterator[None]:
    """With two beams, each has a heading, and the second one's ids and titles are marked."""
    if len(joint.sides) == 1:
        yield
    elif side.prefix:
        title = Text("Connection of the second beam", "Anschluss des zweiten Trägers")
        with sheet.section(title, suffix=SECOND_SUFFIX), sheet.titles(SECOND_BEAM + ": "):
            yield
    else:
        with sheet.section(Text("Connection of the first beam", "Anschluss des ersten Trägers")):
            yield


@clause(EN_1993_1_8, "6.2.7.2(7)")
def _panel_limit(sheet: Sheet, V_wp_Rd: Line, beta: Line) -> Resistance | None:
    if not (beta > 0).any():
        sheet.remark(_FREE_OF_SHEAR)
        return None
    caption = Text("Limit from the web panel", "Grenze aus dem Schubfeld")
    return Resistance(sheet.let("F_wp,Rd", V_wp_Rd / beta, KN, caption), PANEL)


def _beam_in_bending(sheet: Sheet, basis: DesignBasis, beam: BeamEnd, V: Quantity) -> Bending:
    with sheet.section(Text("Beam in bending", "Träger mit Biegung")):
        return bending_resistance(sheet, beam.profile, basis, V)
