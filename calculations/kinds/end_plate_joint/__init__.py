"""One or two beams bolted to a column's flanges by end plates."""

from functools import partial

from calculations.engine.forces import Loads
from calculations.engine.kind import Kind
from calculations.joints.moment.bolted.connection import connect_by_end_plate
from calculations.joints.moment.diagrams import joint_diagrams
from calculations.joints.moment.drawing import joint_drawings
from calculations.joints.moment.loads import (
    COLUMN_JOINT_FORCES,
    COLUMN_JOINT_SIGNS,
    COLUMN_JOINT_SOURCES,
    column_joint_resistances,
)
from calculations.joints.moment.sequence import Details, verify_at_column
from calculations.joints.moment.sizing import SIZING
from calculations.kinds.end_plate_joint.schema import EndPlateJoint
from calculations.sheet import Sheet, Text


def verify(sheet: Sheet, inputs: EndPlateJoint, loads: Loads) -> Details:
    return verify_at_column(
        sheet, inputs, loads, partial(connect_by_end_plate, inputs.options, inputs.backing_plates)
    )


KIND = Kind(
    id="end-plate-joint",
    package=__name__,
    title=Text("Bolted end-plate joint", "Geschraubter Stirnplattenanschluss"),
    summary=Text(
        "A beam bolted to a column by a flush or extended end plate, with slope, haunch and a second beam if "
        "needed.",
        "Träger mit bündiger oder überstehender Stirnplatte an einer Stütze, bei Bedarf mit Neigung, Voute "
        "und zweitem Träger.",
    ),
    sign_convention=COLUMN_JOINT_SIGNS,
    schema=EndPlateJoint,
    forces=COLUMN_JOINT_FORCES,
    force_sources=COLUMN_JOINT_SOURCES,
    verify=verify,
    drawings=lambda inputs: joint_drawings(inputs.geometry),
    diagrams=joint_diagrams,
    sizing=SIZING,
    elastic_resistances=column_joint_resistances,
)
