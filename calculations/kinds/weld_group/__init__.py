"""A group of straight fillet welds in one plane, under six forces at any point."""

from calculations.engine.forces import STANDARD_FORCES
from calculations.engine.kind import ForceSource, Kind
from calculations.joints.weld_group.checks import verify
from calculations.joints.weld_group.diagrams import diagrams
from calculations.joints.weld_group.drawing import drawings
from calculations.joints.weld_group.inputs import WeldGroup
from calculations.joints.weld_group.sizing import SIZING
from calculations.sheet.text import Text

KIND = Kind(
    id="weld-group",
    package=__name__,
    title=Text("Fillet weld group", "Kehlnahtgruppe"),
    summary=Text(
        "Straight fillet welds in one plane, in any layout, under six forces at any point.",
        "Gerade Kehlnähte in einer Ebene, beliebig angeordnet, unter sechs Schnittgrößen an beliebiger "
        "Stelle.",
    ),
    sign_convention=Text(
        "The welds lie in the y-z plane, with y to the right, z downwards and x away from the viewer. "
        "N acts along x. Moments follow the right-hand rule.",
        "Die Nähte liegen in der y-z-Ebene; y zeigt nach rechts, z nach unten und x vom Betrachter weg. "
        "N wirkt in x-Richtung. Momente folgen der Rechte-Hand-Regel.",
    ),
    schema=WeldGroup,
    forces=STANDARD_FORCES,
    force_sources=(ForceSource("member", Text("Member", "Stab"), "section"),),
    verify=verify,
    drawings=drawings,
    diagrams=diagrams,
    sizing=SIZING,
    elastic_resistances=lambda inputs: {},
)
