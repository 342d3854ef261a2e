"""A beam's forces, brought to the joint's plane."""

from dataclasses import dataclass, replace

from calculations.engine.forces import Loads
from calculations.joints.moment.beam.end import BeamEnd, along_face, opposite
from calculations.joints.moment.geometry import Level
from calculations.sections.i_section import Profile
from calculations.sheet import STATICS, Line, Quantity, Sheet, Text, clause, cos, sin
from calculations.sheet.units import KN, KNM

OTHER_BEAM = Text("The other beam", "Der andere Träger")
_AT_FACE = Text("Moment in the joint's plane", "Moment in der Anschlussebene")
_HOGGING = Text("Hogging moment: the top is in tension.", "Negatives Moment: Zug oben.")
_SAGGING = Text("Sagging moment: the bottom is in tension.", "Positives Moment: Zug unten.")


@dataclass(frozen=True)
class EndForces:
    N: Line
    V: Line
    M: Line
    """These three act on the joint's plane, at the beam's axis."""
    N_beam: Line
    V_beam: Line
    M_node: Line
    tension: Level
    """The same for all load cases on a sheet."""

    @property
    def compression(self) -> Level:
        return opposite(self.tension)


@dataclass(frozen=True)
class FlangeForces:
    """Square to the joint's plane. A large axial force makes one of them negative."""

    z: Line
    F_t: Line
    F_c: Line
    contact: Line | None = None
    """What an end plate presses with, where rows beside that flange pull at the same time."""


def flange_pull(beam: BeamEnd, forces: EndForces, level: Level) -> Quantity:
    """With N and M on the two outer flanges alone. Tension is positive."""
    share, couple = beam.share(forces.N, level), forces.M / beam.z_f
    return share - couple if level == "top" else share + couple


def root_stress(profile: Profile, N: Quantity, M: Quantity) -> Quantity:
    """The longitudinal compression at the root of a web."""
    return abs(M) * profile.d / (2 * profile.I_y) - N / profile.A


@clause(STATICS)
def put_other_beam(sheet: Sheet, beam: BeamEnd, forces: EndForces) -> EndForces | None:
    """Across a splice the force along the plates changes its sign. None where that makes no difference."""
    if beam.slope is None and beam.haunch is None:
        return None
    N, across = forces.N, -forces.V
    if (alpha := beam.slope) is not None:
        caption = OTHER_BEAM + Text(": axial force", ": Normalkraft")
        N = sheet.let("N_2,Ed", forces.N * cos(alpha) + forces.V * sin(alpha), KN, caption, id="N_other")
        across = forces.N * sin(alpha) - forces.V * cos(alpha)
    V = sheet.let("V_z,2,Ed", across, KN, OTHER_BEAM + Text(": shear force", ": Querkraft"), id="V_other")
    return replace(forces, N_beam=N, V_beam=V)


@clause(STATICS)
def put_end_forces(
    sheet: Sheet, loads: Loads, beam: BeamEnd, *, h_c: Quantity | None = None, at_node: bool = False
) -> EndForces:
    """`h_c` is the depth of the column, if there is one."""
    N, V, M = (loads[f"{key}_2" if beam.prefix else key] for key in ("N", "Vz", "My"))
    alpha, at_face = beam.slope, beam.symbol("M_face")
    if h_c is not None and at_node:
        M_node, M_face = M, sheet.let(at_face, M + V * along_face(h_c / 2, alpha), KNM, _AT_FACE, id="M_face")
    else:
        M_node = M_face = sheet.let(at_face, M, KNM, _AT_FACE, id="M_face")
        if h_c is not None:
            caption = Text("Moment at the node", "Moment im Knoten")
            M_node = sheet.let(beam.symbol("M_node"), M - V * along_face(h_c / 2, alpha), KNM, caption)
    N_j, V_j = N, V
    if alpha is not None:
        square = Text("Force square to the joint's plane", "Kraft senkrecht zur Anschlussebene")
        N_j = sheet.let(beam.symbol("N_j,Ed"), N * cos(alpha) + V * sin(alpha), KN, square)
        within = Text("Force in the joint's plane", "Kraft in der Anschlussebene")
        V_j = sheet.let(beam.symbol("V_j,Ed"), V * cos(alpha) - N * sin(alpha), KN, within)
    sheet.publish("N_j_Ed", N_j)
    sheet.publish("V_j_Ed", V_j)
    tension: Level = "top" if sheet.branch(M_face <= 0, _HOGGING, _SAGGING) else "bottom"
    return EndForces(N_j, V_j, M_face, N, V, M_node, tension)
