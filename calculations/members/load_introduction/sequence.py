"""Verifies a load introduction, and says where it leaves the method's range."""

from dataclasses import replace

from calculations.engine.forces import Loads
from calculations.members.inputs import put_spacing
from calculations.members.load_introduction import inputs as schema
from calculations.members.load_introduction.checks import Details, check_beam
from calculations.members.load_introduction.flange_welds import warn_of_flange_welds
from calculations.members.load_introduction.inputs import Bearing, LoadIntroduction
from calculations.members.load_introduction.patch import Patch
from calculations.members.load_introduction.statics import (
    shear_beside_load,
    warn_if_only_elastic_fails,
    warn_of_other_readings,
)
from calculations.members.section_scope import declare_section_scope
from calculations.sections.i_section import Profile
from calculations.sections.resistance.context import SectionForces, open_section
from calculations.sheet import EN_1993_1_5, Sheet, Text, acts, sqrt
from calculations.sheet.units import MM
from calculations.standards.en1993_1_1.classification import epsilon
from calculations.standards.en1993_1_5.slender_webs import SHEAR_BUCKLING_LIMITS

_PULLS = Text(
    "A negative F_z pulls on the flange. The web's stresses are checked, but not the flange in bending or "
    "the connection.",
    "Ein negatives F_z zieht am Flansch. Die Stegspannungen sind nachgewiesen, nicht aber die Flanschbiegung "
    "und der Anschluss.",
)
_NO_END_POST = Text(
    "The web is so slender that it may buckle in shear. EN 1993-1-5, 5.1(2) then asks for a transverse "
    "stiffener at the support, and this end has none. Stiffen the end, or choose a thicker web.",
    "Der Steg ist so schlank, dass er unter Schub beulen kann. EN 1993-1-5, 5.1(2) verlangt dann eine "
    "Quersteife am Auflager; dieses Trägerende hat keine. Steifen Sie es aus oder wählen Sie einen dickeren "
    "Steg.",
)
_NEEDS_END_POST = Text("The slender web needs an end stiffener", "Der schlanke Steg braucht eine Endsteife")
_GOES_ON = Text(
    "The beam goes on to both sides of the load.", "Der Träger läuft zu beiden Seiten der Last weiter."
)
_HELD = Text(
    "The load acts in the plane of the web, and the loaded flange is held sideways and against twist.",
    "Die Last wirkt in der Stegebene; der belastete Flansch ist seitlich und gegen Verdrehen gehalten.",
)
_UNCHECKED = Text(
    "Buckling of the member, bending of the flange across its width, and the part that brings the load, with "
    "its welds.",
    "Die Stabilität des Stabs, die Querbiegung des Flansches sowie das lasteinleitende Teil und seine Nähte.",
)


def verify(sheet: Sheet, inputs: LoadIntroduction, loads: Loads) -> Details:
    section = open_section(sheet, inputs, inputs.beam, "beam")
    F = loads["Fz"]
    with sheet.section(Text("Bearing", "Lasteinleitung")):
        patch = _put_patch(sheet, inputs.bearing)
        forces = replace(SectionForces.of(loads), V_z=shear_beside_load(section, patch, loads))
    details = check_beam(section, inputs.options, patch, F, forces)
    warn_of_flange_welds(details, inputs, F)
    warn_of_other_readings(details, inputs, loads)
    warn_if_only_elastic_fails(details, inputs, F)
    sheet.warn("force-pulls", _PULLS, F < 0)
    if patch.type != "end":
        sheet.assume(_GOES_ON)
    elif _is_slender(section.profile):
        sheet.warn("no-end-stiffener", _NO_END_POST, acts(forces.V_z), reservation=_NEEDS_END_POST)
    sheet.assume(_HELD)
    sheet.not_checked(_UNCHECKED)
    declare_section_scope(section)
    return details


def _is_slender(beam: Profile) -> bool:
    """With η = 1, as EN 1993-1-1, 6.2.6(6) allows. Stiffeners further in do not hold a free end."""
    return bool(beam.h_w / beam.t_w > SHEAR_BUCKLING_LIMITS[0] * epsilon(beam.f_yw))


def _put_patch(sheet: Sheet, bearing: Bearing) -> Patch:
    with sheet.clause(EN_1993_1_5, "6.3"):
        if bearing.plate is None or bearing.weld is None:
            s_s = sheet.given("s_s", bearing.stiff_length, MM, schema.LENGTH, id="s_s", key="bearing.length")
        else:
            t_p = sheet.given("t_p", bearing.plate, MM, schema.PLATE, key="bearing.plate")
            a_w = sheet.given("a_w", bearing.weld, MM, schema.WELD, key="bearing.weld")
            s_s = sheet.let("s_s", t_p + 2 * sqrt(2) * a_w, MM, schema.LENGTH, id="s_s")
    c = None
    if bearing.type == "end":
        c = sheet.given("c", bearing.end_distance, MM, schema.END_DISTANCE, key="bearing.end_distance")
    return Patch(
        bearing.type, s_s, c, put_spacing(sheet, bearing.stiffener_spacing, "bearing.stiffener_spacing")
    )
