"""A group of straight fillet welds in one plane, under six forces at any point."""

from calculations.forces import STANDARD_FORCES
from calculations.kind import Feed, Kind
from calculations.kinds.weld_group.diagrams import diagrams
from calculations.kinds.weld_group.drawing import drawings
from calculations.kinds.weld_group.schema import WeldGroup
from calculations.kinds.weld_group.sizing import SIZING
from calculations.kinds.weld_group.verification import verify
from calculations.text import Text

KIND = Kind(
    id="weld-group",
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
    feeds=(Feed("member", Text("Member", "Stab"), "section"),),
    verify=verify,
    drawings=drawings,
    diagrams=diagrams,
    sizing=SIZING,
    members=lambda inputs: {},
)
