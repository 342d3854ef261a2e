"""Two equal beams bolted together by end plates, straight or at a ridge."""

from functools import partial

from calculations.engine.forces import Loads
from calculations.engine.kind import Kind
from calculations.joints.moment.bolted.connection import connect_by_end_plate
from calculations.joints.moment.diagrams import joint_diagrams
from calculations.joints.moment.drawing import joint_drawings
from calculations.joints.moment.loads import BEAM_FORCES, BEAM_SOURCE, SPLICE_SIGNS
from calculations.joints.moment.sequence import Details, verify_splice
from calculations.joints.moment.sizing import SIZING
from calculations.kinds.end_plate_splice.schema import EndPlateSplice
from calculations.sections.i_section import elastic_resistances
from calculations.sheet import Sheet, Text


def verify(sheet: Sheet, inputs: EndPlateSplice, loads: Loads) -> Details:
    return verify_splice(sheet, inputs, loads, partial(connect_by_end_plate, inputs.options, None))


KIND = Kind(
    id="end-plate-splice",
    package=__name__,
    title=Text("End-plate splice or apex", "Stirnplattenstoß oder Firststoß"),
    summary=Text(
        "Two equal beams bolted together by end plates, straight or at a ridge, with or without a haunch.",
        "Zwei gleiche Träger mit geschraubten Stirnplatten, gerade oder am First, mit oder ohne Voute.",
    ),
    sign_convention=SPLICE_SIGNS,
    schema=EndPlateSplice,
    forces=BEAM_FORCES,
    force_sources=(BEAM_SOURCE,),
    verify=verify,
    drawings=lambda inputs: joint_drawings(inputs.geometry),
    diagrams=joint_diagrams,
    sizing=SIZING,
    elastic_resistances=lambda inputs: elastic_resistances(inputs.beam, inputs.annex),
)
