"""The fillets between web and flange of a welded section, which the load has to cross."""

from calculations.members.load_introduction.checks import Details
from calculations.members.load_introduction.inputs import LoadIntroduction
from calculations.sections.steel import put_beta_w
from calculations.sheet import EN_1993_1_8, Quantity, Sheet, Text, minimum
from calculations.sheet.numbers import NOISE
from calculations.sheet.units import NO_UNIT
from calculations.standards.en1993_1_8.fillet_welds import WeldForces, directional_strength, weld_utilisation

_FOR_INFORMATION = Text(
    "The two fillets under the load, for F_z over s_w and the shear flow, with no contact. Above 1 this is a "
    "reservation",
    "Die beiden Halsnähte unter der Last, für F_z auf der Länge s_w und den Schubfluss, ohne Kontakt. Über 1 "
    "ergibt sich ein Vorbehalt",
)
_OVERLOADED = Text(
    "The fillets between web and flange cannot carry F_z and the shear flow. Thicken them or lengthen the "
    "bearing. For a full-penetration weld, give a throat of 0.",
    "Die Halsnähte können F_z und den Schubfluss nicht übertragen. Wählen Sie sie dicker oder verlängern Sie "
    "die Lasteinleitung. Geben Sie für eine durchgeschweißte Naht die Nahtdicke 0 an.",
)
_RESERVATION = Text("The web-to-flange welds are overloaded", "Die Halsnähte sind überlastet")


def warn_of_flange_welds(details: Details, inputs: LoadIntroduction, F: Quantity) -> None:
    if not (throat := inputs.beam.section.weld):
        return
    sheet, beam, basis = details.section.sheet, details.section.profile, details.section.basis
    silent = Sheet(sheet.cases)
    beta_w = put_beta_w(silent, inputs.beam.steel, basis)
    strength = directional_strength(silent, beam.f_u, beta_w, basis.gamma_M2)
    shear_flow = details.forces.V_z * beam.b * beam.t_f * (beam.h - beam.t_f) / (2 * beam.I_y)
    # A web that yields spreads the load further.
    bearing = minimum(abs(F) / details.toe.s_w, beam.t_w * beam.f_yw)
    forces = WeldForces(normal=bearing / 2, along=shear_flow / 2)
    found = weld_utilisation(silent, strength, silent.given("a", throat), forces)
    with sheet.section(Text("Web-to-flange welds", "Halsnähte")), sheet.clause(EN_1993_1_8, "4.5.3.2"):
        eta_w = sheet.found("η_w", found.value, NO_UNIT, _FOR_INFORMATION, id="eta_flange_welds")
    sheet.warn("flange-welds-overloaded", _OVERLOADED, eta_w > 1 + NOISE, reservation=_RESERVATION)
