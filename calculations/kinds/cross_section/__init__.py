"""A rolled or welded I-section under axial force, and shear and bending about both axes."""

from calculations.forces import MY, MZ, VY, VZ, N
from calculations.kind import Feed, Kind
from calculations.kinds.cross_section.diagrams import diagrams
from calculations.kinds.cross_section.schema import CrossSection
from calculations.kinds.cross_section.verification import verify
from calculations.members.drawing import section_view
from calculations.members.inputs import SIGN_CONVENTION
from calculations.sizing.series import lightest_section
from calculations.text import Text

KIND: Kind[CrossSection] = Kind(
    id="cross-section",
    title=Text("Cross-section", "Querschnitt"),
    summary=Text(
        "A rolled or welded I-section of any class under axial force, shear and biaxial bending.",
        "Ein gewalztes oder geschweißtes I-Profil jeder Klasse unter Normalkraft, Querkraft und "
        "zweiachsiger Biegung.",
    ),
    sign_convention=SIGN_CONVENTION,
    schema=CrossSection,
    forces=(N, VY, VZ, MY, MZ),
    feeds=(Feed("member", Text("Member", "Stab"), "section"),),
    verify=verify,
    drawings=lambda inputs: [section_view(inputs.member.section, inputs.member.steel, "member")],
    diagrams=diagrams,
    sizing=lightest_section("member"),
    members=lambda inputs: {"": inputs.member},
)
