"""What a member's verification assumes, and what follows where the inputs show otherwise."""

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.mechanics.moment_diagram import NEAR_END, per_case
from calculations.members.beam_column.inputs import Member
from calculations.members.beam_column.internal_forces import Bending, InternalForces
from calculations.sections.resistance.context import ISectionContext, worst_utilisation
from calculations.sheet import Sheet, Text
from calculations.standards.en1993_1_5.shear_lag import effective_area_factor, effective_width_factors

# Frame programs leave out the rigid zones at a member's ends.
_USUAL_END_ZONE = 0.05
_ASSUMPTIONS = (
    Text(
        "The member is straight and of one section. Sway effects and the frame's imperfections are in the "
        "forces or in the buckling lengths.",
        "Der Stab ist gerade und hat einen gleichbleibenden Querschnitt. Seitenverschiebung und "
        "Imperfektionen des Tragwerks sind in den Schnittgrößen oder in den Knicklängen enthalten.",
    ),
    Text(
        "Each buckling length ends in fork supports: held sideways and against twist, free to warp. "
        "A cantilever needs its own M_cr.",
        "Jede Knicklänge endet in Gabellagern: seitlich und gegen Verdrehen gehalten, frei verwölbbar. "
        "Ein Kragarm erfordert ein eigenes M_cr.",
    ),
    Text(
        "For buckling, the class follows from the largest compression together with the largest M_y. Tension "
        "is not counted on against lateral-torsional buckling.",
        "Für die Stabilitätsnachweise folgt die Querschnittsklasse aus der größten Druckkraft mit dem "
        "größten M_y. Eine Zugkraft wird beim Biegedrillknicken nicht günstig angesetzt.",
    ),
)
_UNCHECKED = Text(
    "The restraints and supports, the connections, and local transverse forces.",
    "Halterungen und Auflager, Anschlüsse und die Einleitung von Einzellasten.",
)
_UNCOVERED = Text(
    "The stations stop short of the member's end. Beyond the outermost one, the forces are taken as "
    "constant. Check the member's length, and that the forces do not grow there.",
    "Die Stellen reichen nicht bis zum Stabende. Jenseits der äußersten gelten die Schnittgrößen als "
    "konstant. Prüfen Sie die Stablänge und ob die Schnittgrößen dort noch anwachsen.",
)
_GROWS = Text(
    "The stations stop short of the member's end, and the moment still grows there, by enough to decide the "
    "verdict. Add a station at the end. If the rest lies within a joint, confirm the stations in the options "
    "(options.stations_confirmed = true).",
    "Die Stellen reichen nicht bis zum Stabende, und das Moment wächst dort noch so an, dass es über den "
    "Nachweis entscheidet. Ergänzen Sie eine Stelle am Ende. Liegt der Rest im Anschlussbereich, bestätigen "
    "Sie die Stellen in den Optionen (options.stations_confirmed = true).",
)
_BOTH_FLANGES = Text(
    "The moment changes its sign, so each flange is compressed somewhere. A lateral-torsional buckling "
    "length of 0 means that both are held there; a slab or sheeting holds only one.",
    "Das Moment wechselt das Vorzeichen; beide Gurte sind also abschnittsweise gedrückt. Die "
    "Biegedrillknicklänge 0 setzt voraus, dass beide dort gehalten sind; eine Decke oder ein Trapezblech "
    "hält nur einen.",
)
_UPLIFT = Text(
    "The load acts upwards and compresses the bottom flange. A lateral-torsional buckling length of 0 means "
    "that this flange is held; a slab or sheeting on top does not hold it.",
    "Die Last wirkt nach oben; der Untergurt ist gedrückt. Die Biegedrillknicklänge 0 setzt voraus, dass er "
    "gehalten ist; eine aufliegende Decke oder ein Trapezblech hält ihn nicht.",
)
_SHEAR_LAG = Text(
    "The flanges are so wide for this length that shear lag (EN 1993-1-5, 3.3) would take more than the "
    "reserve that is left. It is not included.",
    "Die Gurte sind für diese Länge so breit, dass die Schubverzerrung (EN 1993-1-5, 3.3) die verbleibende "
    "Reserve aufzehrt. Sie ist nicht berücksichtigt.",
)
_SHEAR_LAG_RESERVATION = Text("Shear lag is not negligible", "Schubverzerrungen sind nicht vernachlässigbar")


def declare_limits(section: ISectionContext, inputs: Member, forces: InternalForces) -> None:
    """After all checks, since some limits count only where they could decide the verdict."""
    sheet = section.sheet
    for assumption in _ASSUMPTIONS:
        sheet.assume(assumption)
    sheet.not_checked(_UNCHECKED)
    utilisation = np.atleast_1d(worst_utilisation(sheet))
    _ask_about_end_zones(sheet, inputs, forces, utilisation)
    if inputs.buckling.length_lt == 0:
        diagram = forces.y.diagram
        lesser = np.minimum(diagram.shape.max(axis=0), -diagram.shape.min(axis=0)) * diagram.peak
        notable = 0.1 * forces.y.M_el
        sheet.warn("both-flanges-compressed", _BOTH_FLANGES, per_case(sheet, lesser > notable))
        is_lifted = (diagram.span_moment < -notable) & (diagram.middle < -notable) & (lesser <= notable)
        sheet.warn("uplift-restrained", _UPLIFT, per_case(sheet, is_lifted))
    if section.profile.shape.welded:
        _reserve_for_shear_lag(sheet, section.profile.shape.b / 2, forces.y, utilisation)


def _ask_about_end_zones(sheet: Sheet, inputs: Member, forces: InternalForces, utilisation: Column) -> None:
    first, last, length = forces.x[0], forces.x[-1], inputs.member.length
    zones = np.stack((first, length - last))
    is_open = zones > _USUAL_END_ZONE * length
    if not is_open.any():
        return
    sheet.warn("stations-incomplete", _UNCOVERED, per_case(sheet, is_open[0] | is_open[1]))
    for bending in (forces.y, forces.z):
        diagram, outermost = bending.diagram, bending.diagram.moments[[0, -1]]
        slopes = (outermost - diagram.near_ends) / (NEAR_END * (last - first))
        at_ends = np.abs(outermost + slopes * zones * is_open).max(axis=0)
        decides = (utilisation <= 1) & (utilisation * at_ends > diagram.peak)
        decides &= at_ends - diagram.peak > 0.02 * bending.M_el
        if not inputs.options.stations_confirmed:
            sheet.refuse_if(per_case(sheet, decides), "load_cases.stations", _GROWS)


def _reserve_for_shear_lag(sheet: Sheet, b_0: float, bending: Bending, utilisation: Column) -> None:
    """L_e is taken as the member's length."""
    diagram, kappa = bending.diagram, b_0 / bending.diagram.length
    beta = np.where(np.abs(diagram.ends[0]) < 0.9 * diagram.peak, *effective_width_factors(kappa))
    if ((loss := 1 - effective_area_factor(beta, kappa)) > 0.02).any():
        share = np.minimum(diagram.peak / bending.M_el, utilisation) * (np.ptp(diagram.shape, axis=0) > 0.1)
        decides = (loss > 0.02) & (utilisation <= 1) & (utilisation + share * loss / (1 - loss) > 1)
        sheet.warn("shear-lag", _SHEAR_LAG, per_case(sheet, decides), reservation=_SHEAR_LAG_RESERVATION)
