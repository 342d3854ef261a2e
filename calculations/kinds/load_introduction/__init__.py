"""A transverse force on the flange of a beam without stiffeners under it."""

from calculations.engine.forces import MY, MZ, VY, VZ, Force, N
from calculations.engine.kind import ForceSource, Kind
from calculations.members.inputs import SIGN_CONVENTION
from calculations.members.load_introduction.diagrams import diagrams
from calculations.members.load_introduction.drawing import drawings
from calculations.members.load_introduction.inputs import LoadIntroduction
from calculations.members.load_introduction.sequence import verify
from calculations.members.sizing import lightest_section
from calculations.sections.i_section import elastic_resistances
from calculations.sheet.text import Text
from calculations.sheet.units import KN

KIND = Kind(
    id="load-introduction",
    package=__name__,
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
    force_sources=(ForceSource("beam", Text("Beam", "Träger"), "bearing"),),
    verify=verify,
    drawings=drawings,
    diagrams=diagrams,
    sizing=lightest_section("beam"),
    elastic_resistances=lambda inputs: elastic_resistances(inputs.beam, inputs.annex),
)
