"""A straight member of I-section: its sections, and flexural, torsional and lateral-torsional buckling."""

from calculations.engine.kind import ForceSource, Kind
from calculations.members.beam_column.checks import verify
from calculations.members.beam_column.diagrams import diagrams
from calculations.members.beam_column.drawing import drawings
from calculations.members.beam_column.inputs import Member
from calculations.members.beam_column.internal_forces import FORCES
from calculations.members.inputs import SIGN_CONVENTION
from calculations.members.sizing import lightest_section
from calculations.sections.i_section import elastic_resistances
from calculations.sheet.text import Text

KIND = Kind(
    id="member",
    package=__name__,
    title=Text("Member", "Stab"),
    summary=Text(
        "A beam or column of carbon or stainless steel: sections, buckling and lateral-torsional buckling.",
        "Ein Träger oder eine Stütze aus Baustahl oder nichtrostendem Stahl: Querschnitte, Knicken und "
        "Biegedrillknicken.",
    ),
    sign_convention=SIGN_CONVENTION,
    schema=Member,
    forces=FORCES,
    force_sources=(
        ForceSource("member", Text("Member", "Stab"), "stations", length=lambda inputs: inputs.member.length),
    ),
    verify=verify,
    drawings=drawings,
    diagrams=diagrams,
    sizing=lightest_section("member"),
    elastic_resistances=lambda inputs: elastic_resistances(inputs.member, inputs.annex),
)
