"""One or two beams welded to a column's flanges."""

from calculations.engine.forces import Loads
from calculations.engine.kind import Kind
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
from calculations.joints.moment.welded.connection import connect_by_welds
from calculations.kinds.welded_joint.schema import WeldedJoint
from calculations.sheet import Sheet, Text


def verify(sheet: Sheet, inputs: WeldedJoint, loads: Loads) -> Details:
    return verify_at_column(sheet, inputs, loads, connect_by_welds)


KIND = Kind(
    id="welded-joint",
    package=__name__,
    title=Text("Welded beam-to-column joint", "Geschweißter Träger-Stützen-Anschluss"),
    summary=Text(
        "A beam welded to a column, with stiffeners, a tension plate or neither; with slope, haunch and a "
        "second beam if needed.",
        "An eine Stütze geschweißter Träger, mit Steifen, Zugblech oder ohne; bei Bedarf mit Neigung, Voute "
        "und zweitem Träger.",
    ),
    sign_convention=COLUMN_JOINT_SIGNS,
    schema=WeldedJoint,
    forces=COLUMN_JOINT_FORCES,
    force_sources=COLUMN_JOINT_SOURCES,
    verify=verify,
    drawings=lambda inputs: joint_drawings(inputs.geometry),
    diagrams=joint_diagrams,
    sizing=SIZING,
    elastic_resistances=column_joint_resistances,
)
