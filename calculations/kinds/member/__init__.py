"""A straight member of I-section: its sections, and flexural, torsional and lateral-torsional buckling."""

from calculations.kind import Feed, Kind
from calculations.kinds.member.diagrams import diagrams
from calculations.kinds.member.drawing import drawings
from calculations.kinds.member.internal_forces import FORCES
from calculations.kinds.member.schema import Member
from calculations.kinds.member.verification import verify
from calculations.members.inputs import SIGN_CONVENTION
from calculations.sizing.series import lightest_section
from calculations.text import Text

KIND = Kind(
    id="member",
    title=Text("Member", "Stab"),
    summary=Text(
        "A beam or column of carbon or stainless steel: sections, buckling and lateral-torsional buckling.",
        "Ein Träger oder eine Stütze aus Baustahl oder nichtrostendem Stahl: Querschnitte, Knicken und "
        "Biegedrillknicken.",
    ),
    sign_convention=SIGN_CONVENTION,
    schema=Member,
    forces=FORCES,
    feeds=(Feed("member", Text("Member", "Stab"), "stations", length=lambda inputs: inputs.member.length),),
    verify=verify,
    drawings=drawings,
    diagrams=diagrams,
    sizing=lightest_section("member"),
    members=lambda inputs: {"": inputs.member},
)
