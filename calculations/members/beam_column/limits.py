"""What a member's verification assumes, and what follows where the inputs show otherwise."""

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.mechanics.moment_diagram import MomentDiagram, Places, per_case
from calculations.members.beam_column.inputs import Member
from calculations.members.beam_column.internal_forces import InternalForces
from calculations.sections.resistance.context import SectionSheet, worst_utilisation
from calculations.sheet.text import Text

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


def declare_limits(section: SectionSheet, inputs: Member, forces: InternalForces) -> None:
    """After all checks, since some limits count only where they could decide the verdict."""
    sheet = section.sheet
    for assumption in _ASSUMPTIONS:
        sheet.assume(assumption)
    sheet.not_checked(_UNCHECKED)
    utilisation = np.atleast_1d(worst_utilisation(sheet))
    _ask_about_end_zones(section, inputs, forces, utilisation)
    diagram, shape = forces.y.diagram, section.profile.shape
    if inputs.buckling.length_lt == 0:
        lesser = np.minimum(diagram.shape.max(axis=0), -diagram.shape.min(axis=0)) * diagram.peak
        notable = 0.1 * shape.W_el_y * float(section.profile.f_y)
        sheet.warn("both-flanges-compressed", _BOTH_FLANGES, per_case(sheet, lesser > notable))
        is_lifted = (diagram.span_moment < -notable) & (diagram.middle < -notable) & (lesser <= notable)
        sheet.warn("uplift-restrained", _UPLIFT, per_case(sheet, is_lifted))
    if shape.welded:
        _reserve_for_shear_lag(section, diagram, utilisation)


def _ask_about_end_zones(
    section: SectionSheet, inputs: Member, forces: InternalForces, utilisation: Column
) -> None:
    sheet, shape = section.sheet, section.profile.shape
    first, last, length = forces.x[0], forces.x[-1], inputs.member.length
    zones = np.stack((first, length - last))
    is_open = zones > _USUAL_END_ZONE * length
    if not is_open.any():
        return
    sheet.warn("stations-incomplete", _UNCOVERED, per_case(sheet, is_open[0] | is_open[1]))
    step = 0.02 * (last - first)
    for diagram, modulus in ((forces.y.diagram, shape.W_el_y), (forces.z.diagram, shape.W_el_z)):
        outermost = diagram.moments[[0, -1]]
        inside = diagram.at(Places(diagram.x, np.stack((first + step, last - step))))
        at_ends = np.abs(outermost + (outermost - inside) / step * zones * is_open).max(axis=0)
        decides = (utilisation <= 1) & (utilisation * at_ends > diagram.peak)
        decides &= at_ends - diagram.peak > 0.02 * modulus * float(section.profile.f_y)
        if not inputs.options.stations_confirmed:
            sheet.refuse_if(per_case(sheet, decides), "load_cases.stations", _GROWS)


def _reserve_for_shear_lag(section: SectionSheet, diagram: MomentDiagram, utilisation: Column) -> None:
    """β of Table 3.1 in a span or at a support, with L_e as the member's length, and β^κ of Eq. 3.5."""
    shape = section.profile.shape
    kappa = shape.b / 2 / diagram.length
    if kappa <= 0.02:
        return
    in_span, at_support = (
        1 / (1 + 6.4 * kappa**2),
        1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2),
    )
    beta = np.where(np.abs(diagram.ends[0]) < 0.9 * diagram.peak, in_span, at_support)
    loss = 1 - np.maximum(beta**kappa, beta)
    varies = np.ptp(diagram.shape, axis=0) > 0.1
    bending = diagram.peak / (shape.W_el_y * float(section.profile.f_y)) * varies
    decides = (loss > 0.02) & (utilisation + np.minimum(bending, utilisation) * loss / (1 - loss) > 1)
    is_lost = per_case(section.sheet, decides & (utilisation <= 1))
    section.sheet.warn("shear-lag", _SHEAR_LAG, is_lost, reservation=_SHEAR_LAG_RESERVATION)
