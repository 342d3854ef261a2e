"""The forces that a joint takes, and the members of a frame model that they come from."""

from dataclasses import replace

from calculations.engine.forces import MX, MY, MZ, VY, VZ, Force, N
from calculations.engine.kind import ForceSource
from calculations.inputs.load_cases import MEMBER_FORCES
from calculations.joints.moment.inputs.column import SECOND_BEAM, ColumnJointInputs
from calculations.sections.i_section import elastic_resistances
from calculations.sheet.text import Text
from calculations.sheet.units import KN, KNM


def _has_second(inputs: ColumnJointInputs) -> bool:
    return len(inputs.sides) > 1


def _never(inputs: ColumnJointInputs) -> bool:
    return False


def column_joint_resistances(inputs: ColumnJointInputs) -> dict[str, float]:
    """The forces of a second beam that is not there are measured against the first."""
    return (
        elastic_resistances(inputs.beam, inputs.annex)
        | elastic_resistances(inputs.sides[-1].beam, inputs.annex, "_2")
        | elastic_resistances(inputs.column, inputs.annex, "_c")
    )


def _is_at_face(inputs: ColumnJointInputs) -> bool:
    return inputs.forces_at == "face"


_ABOVE = Text("Column above: ", "Obere Stütze: ")
_SECOND = SECOND_BEAM + ": "
_AXIAL, _SHEAR, _MOMENT = (
    Text("axial force", "Normalkraft"),
    Text("shear force", "Querkraft"),
    Text("moment", "Moment"),
)

BEAM_FORCES = (N, VZ, MY)
COLUMN_JOINT_FORCES = (
    *BEAM_FORCES,
    Force("N_2", "N_2,Ed", KN, _SECOND + _AXIAL, _has_second),
    Force("Vz_2", "V_z,2,Ed", KN, _SECOND + _SHEAR, _has_second),
    Force("My_2", "M_y,2,Ed", KNM, _SECOND + _MOMENT, _has_second),
    Force("N_c", "N_c,Ed", KN, _ABOVE + _AXIAL),
    Force("Vz_c", "V_c,Ed", KN, _ABOVE + _SHEAR),
    Force("My_c", "M_c,Ed", KNM, _ABOVE + _MOMENT),
    *(
        Force(
            f"{force.key}_{suffix}",
            force.symbol.replace(",", f",{suffix},"),
            force.unit,
            of + force.label,
            _never,
        )
        for suffix, of in (("2", _SECOND), ("c", _ABOVE))
        for force in (VY, MX, MZ)
    ),
)
BEAM_SOURCE = ForceSource("beam", Text("Beam", "Träger"), "joint-end")
COLUMN_JOINT_SOURCES = (
    replace(BEAM_SOURCE, is_at_face=_is_at_face),
    ForceSource(
        "second",
        SECOND_BEAM,
        "joint-end",
        {key: f"{key}_2" for key in MEMBER_FORCES},
        _has_second,
        is_at_face=_is_at_face,
    ),
    ForceSource(
        "column",
        Text("Column above", "Obere Stütze"),
        "joint-end",
        {key: f"{key}_c" for key in MEMBER_FORCES},
        is_used=lambda inputs: inputs.column.continuous,
        is_optional=True,
        sides=(
            Text("Flange on the beam's side", "Flansch auf der Trägerseite"),
            Text("Far flange", "Abgewandter Flansch"),
        ),
    ),
)

_BEAM_SIGNS = Text(
    "A beam's forces refer to its own axis. Tension is positive, and a positive M_y sags. ",
    "Die Schnittgrößen eines Trägers beziehen sich auf seine Achse. Zug ist positiv; ein positives M_y "
    "erzeugt unten Zug. ",
)
SPLICE_SIGNS = _BEAM_SIGNS + Text(
    "A positive V_z pushes down on the other beam.", "Ein positives V_z drückt den anderen Träger nach unten."
)
COLUMN_JOINT_SIGNS = _BEAM_SIGNS + Text(
    "A positive V_z pushes down on the column. In the column above, at the node, V_c is positive when it "
    "pushes the "
    "joint towards the first beam, and M_c when it stretches the flange on that side.",
    "Ein positives V_z drückt die Stütze nach unten. In der oberen Stütze, am Knoten, ist V_c positiv, wenn "
    "es den "
    "Knoten zum ersten Träger schiebt, und M_c, wenn es den Flansch auf dieser Seite zieht.",
)
