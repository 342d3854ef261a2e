"""A transverse force on the flange of a beam without stiffeners under it."""

from calculations.forces import MY, MZ, VY, VZ, Force, N
from calculations.kind import Feed, Kind
from calculations.kinds.load_introduction.diagrams import diagrams
from calculations.kinds.load_introduction.drawing import drawings
from calculations.kinds.load_introduction.schema import LoadIntroduction
from calculations.kinds.load_introduction.verification import verify
from calculations.members.inputs import SIGN_CONVENTION
from calculations.sheet.units import KN
from calculations.sizing.series import lightest_section
from calculations.text import Text

KIND = Kind(
    id="load-introduction",
    title=Text("Load introduction", "Lasteinleitung"),
    summary=Text(
        "A point load or a support reaction on an unstiffened web: stresses, patch loading, the "
        "whole section.",
        "Eine Einzellast oder Auflagerkraft ohne Steifen: Stegspannungen, Querlastbeulen, Gesamtquerschnitt.",
    ),
    sign_convention=SIGN_CONVENTION
    + Text(" A positive F_z presses on the top flange.", " Ein positives F_z drückt auf den Obergurt."),
    schema=LoadIntroduction,
    forces=(Force("Fz", "F_z,Ed", KN, Text("Transverse force", "Querlast")), N, VY, VZ, MY, MZ),
    feeds=(Feed("beam", Text("Beam", "Träger"), "bearing"),),
    verify=verify,
    drawings=drawings,
    diagrams=diagrams,
    sizing=lightest_section("beam"),
    members=lambda inputs: {"": inputs.beam},
)
