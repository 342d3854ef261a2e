"""What a joint's verification assumes, and what it leaves unchecked."""

from calculations.joints.moment.geometry import Joint
from calculations.joints.moment.inputs.joint import JointInputs
from calculations.sheet import Sheet, Text

_ASSUMED = (
    Text(
        "The forces are design values under mainly static loading, and act in the plane of the webs.",
        "Die Schnittgrößen sind Bemessungswerte bei vorwiegend ruhender Belastung und wirken in der "
        "Stegebene.",
    ),
    Text(
        "The global analysis suits the joint's classes by stiffness and strength.",
        "Die Tragwerksberechnung entspricht der Klassifizierung des Anschlusses nach Steifigkeit und "
        "Tragfähigkeit.",
    ),
    Text(
        "The joint is held against moving out of its plane. Fillet welds run on both sides of each part.",
        "Der Anschluss ist gegen Ausweichen aus seiner Ebene gehalten. Kehlnähte verlaufen beidseitig jedes "
        "Teils.",
    ),
)
_UNCHECKED = (
    Text(
        "Stability of the members, and their sections away from the joint.",
        "Stabilität der Bauteile und ihre Querschnitte außerhalb des Anschlusses.",
    ),
    Text(
        "Fatigue, fire, earthquake, brittle fracture and lamellar tearing (EN 1993-1-10).",
        "Ermüdung, Brand, Erdbeben, Sprödbruch und Terrassenbruch (EN 1993-1-10).",
    ),
)
_SWAY = Text(
    "The boundary for a rigid joint in a sway frame needs K_b/K_c ≥ 0.1 in every storey.",
    "Die Grenze für starre Anschlüsse in verschieblichen Rahmen setzt K_b/K_c ≥ 0,1 in jedem Geschoss "
    "voraus.",
)
_BOLTED = Text(
    "The bolts act in bearing (categories A and D). Preload is not counted on.",
    "Die Schrauben wirken als Scher-Lochleibungsverbindung (Kategorien A und D). Eine Vorspannung wird nicht "
    "angesetzt.",
)
_HAUNCH = Text(
    "The haunch is of the beam's steel, and the beam's bottom flange runs through to the joint.",
    "Die Voute besteht aus dem Stahl des Trägers; dessen Untergurt läuft bis zum Anschluss durch.",
)
_HAUNCH_UNCHECKED = Text(
    "Sections between the haunch's two ends.", "Querschnitte zwischen den beiden Enden der Voute."
)
_SPLICE = Text(
    "Both beams, plates and welds are alike, and the joint's plane halves the angle between the beams.",
    "Beide Träger, Platten und Nähte sind gleich; die Stoßebene halbiert den Winkel zwischen den Trägern.",
)
_TWO_BEAMS = Text(
    "The tops of the two beams are level. Each has stiffeners at its own flanges, if there are any.",
    "Die Oberkanten beider Träger liegen auf gleicher Höhe. Steifen liegen, falls vorhanden, an den Gurten "
    "jedes Trägers.",
)


def state_scope(sheet: Sheet, inputs: JointInputs, joint: Joint) -> None:
    has_haunch = any(side.beam.haunch for side in joint.sides)
    conditional = (
        (_BOLTED, inputs.is_bolted),
        (_HAUNCH, has_haunch),
        (_SPLICE, joint.column is None),
        (_TWO_BEAMS, len(joint.sides) > 1),
        (_SWAY, inputs.options.frame == "sway" and any(side.beam.span for side in inputs.sides)),
    )
    for text in (*_ASSUMED, *(text for text, holds in conditional if holds)):
        sheet.assume(text)
    for text in (*_UNCHECKED, *([_HAUNCH_UNCHECKED] if has_haunch else [])):
        sheet.not_checked(text)
