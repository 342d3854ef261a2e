"""A rolled or welded I-section under axial force, and shear and bending about both axes."""

from calculations.engine.forces import MY, MZ, VY, VZ, N
from calculations.engine.kind import ForceSource, Kind
from calculations.members.cross_section.checks import verify
from calculations.members.cross_section.diagrams import diagrams
from calculations.members.cross_section.inputs import CrossSection
from calculations.members.drawing import section_view
from calculations.members.inputs import SIGN_CONVENTION
from calculations.members.sizing import lightest_section
from calculations.sections.i_section import elastic_resistances
from calculations.sheet.text import Text

KIND: Kind[CrossSection] = Kind(
    id="cross-section",
    package=__name__,
    title=Text("Cross-section", "Querschnitt"),
    summary=Text(
        "A rolled or welded I-section of any class under axial force, shear and biaxial bending.",
        "Ein gewalztes oder geschweißtes I-Profil jeder Klasse unter Normalkraft, Querkraft und "
        "zweiachsiger Biegung.",
    ),
    sign_convention=SIGN_CONVENTION,
    schema=CrossSection,
    forces=(N, VY, VZ, MY, MZ),
    force_sources=(ForceSource("member", Text("Member", "Stab"), "section"),),
    verify=verify,
    drawings=lambda inputs: [section_view(inputs.member.section, inputs.member.steel, "member")],
    diagrams=diagrams,
    sizing=lightest_section("member"),
    elastic_resistances=lambda inputs: elastic_resistances(inputs.member, inputs.annex),
)
