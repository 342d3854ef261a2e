"""The beam itself at the joint, and its haunch."""

from dataclasses import replace
from math import inf

from calculations.joints.moment.beam.end import HaunchPart, along_face
from calculations.joints.moment.beam.forces import OTHER_BEAM, FlangeForces, root_stress
from calculations.joints.moment.beam.inclined_flanges import web_shear
from calculations.joints.moment.compression import CompressionZone
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.member_sections import check_section
from calculations.joints.moment.welding import check_weld, put_weld, strength_between
from calculations.sheet import (
    EN_1993_1_1,
    EN_1993_1_5,
    EN_1993_1_8,
    STATICS,
    Constant,
    Line,
    Quantity,
    Sheet,
    Text,
    clause,
    cos,
    minimum,
    ratio,
    sin,
    where,
)
from calculations.sheet.units import KN, KNM, MM, N_PER_MM, NO_UNIT
from calculations.standards.en1993_1_1.classification import TABLE_5_2, epsilon
from calculations.standards.en1993_1_1.section_resistance import shear_resistance
from calculations.standards.en1993_1_5 import slender_webs
from calculations.standards.en1993_1_8.beam_flange import stiff_bearing
from calculations.standards.en1993_1_8.column_web import (
    Web,
    effective_web_width,
    stress_reduction,
    web_in_compression,
)
from calculations.standards.en1993_1_8.fillet_welds import WeldForces

_SECTION = Text("Beam section", "Trägerquerschnitt")
_AT_TIP = Text("Beam section at the haunch's end", "Trägerquerschnitt am Voutenende")
_HAUNCHED = Text("Haunched section at the joint", "Voutenquerschnitt am Anschluss")
_WEB_AT_TIP = Text("Beam web at the haunch's end", "Trägersteg am Voutenende")
_HAUNCH_WEB = Text("Haunch web in shear", "Voutensteg mit Schub")
_WELDS = Text("The beam's web-to-flange welds", "Halsnähte des Trägers")
_HAUNCH_WELDS = Text("The haunch's web-to-flange welds", "Halsnähte der Voute")
_SLENDER = Text(
    "The haunch's web is deeper than 124ε·t_w, or its flange stands out by more than 14ε·t_f. It may buckle "
    "before it yields (EN 1993-1-1, Table 5.2): choose thicker plates or a shallower haunch.",
    "Der Voutensteg ist höher als 124ε·t_w, oder der Voutengurt steht um mehr als 14ε·t_f über. Die Voute "
    "kann vor dem Fließen beulen (EN 1993-1-1, Tabelle 5.2): Wählen Sie dickere Bleche oder eine niedrigere "
    "Voute.",
)
_SLENDER_RESERVATION = Text("Buckling of the haunch is not verified", "Beulen der Voute nicht nachgewiesen")
_DIFFERS = Text("The forces in this beam differ.", "Die Schnittgrößen dieses Trägers weichen ab.")
_LONGER = Text("A longer haunch helps.", "Eine längere Voute hilft.")
_THROUGH_WEB = Text(
    "The flange's whole force passes through the web to the beam",
    "Die ganze Gurtkraft geht über den Steg in den Träger",
)
_UNIFORM = Text(
    "The moment at the haunch's end is the worse of that with no load on the haunch's length and that under "
    "a uniform load, whose shear force vanishes at mid-span.",
    "Am Voutenende gilt das ungünstigere Moment: ohne Last auf der Voutenlänge oder unter einer Gleichlast, "
    "bei der die Querkraft in Feldmitte verschwindet.",
)
_SHORTEST_SPAN = Text(
    "Without the span, the moment at the haunch's end is the worst that any span gives. Give the span.",
    "Ohne Stützweite gilt am Voutenende das ungünstigste Moment aller Stützweiten. Geben Sie die Stützweite "
    "an.",
)
_IN_SHEAR = Text("Haunched section in shear", "Voutenquerschnitt mit Querkraft")
_FROM_RIDGE = Text(
    "The moment at the haunch's end is found with no load on the haunch's length.",
    "Das Moment am Voutenende wird ohne Last auf der Voutenlänge ermittelt.",
)


def check_beam(sheet: Sheet, context: JointContext, zone: CompressionZone, flanges: FlangeForces) -> None:
    _check_one_beam(sheet, context, zone, flanges)
    if other := context.other:
        # The worse beam counts under each check's id; the values stay those of the beam that was described.
        described = dict(sheet.values)
        differs = ~other.V.equals(0)
        with sheet.section(OTHER_BEAM), sheet.when(differs, _DIFFERS), sheet.titles(OTHER_BEAM + ": "):
            _check_one_beam(sheet, replace(context, forces=other), zone, flanges)
        sheet.values.update(described)


def _check_one_beam(
    sheet: Sheet, context: JointContext, zone: CompressionZone, flanges: FlangeForces
) -> None:
    beam, profile, basis = context.beam, context.beam.profile, context.basis
    N, V, M = context.forces.N_beam, context.forces.V_beam, context.forces.M
    if (haunch := beam.haunch) is None:
        with sheet.section(_SECTION):
            check_section(sheet, "beam_section", _SECTION, profile, basis, N=N, V=V, M=M)
        _check_flange_welds(sheet, context, None)
        return
    with sheet.section(_AT_TIP):
        M_e = _moment_at_tip(sheet, context, haunch)
        check_section(sheet, "beam_section", _AT_TIP, profile, basis, N=N, V=V, M=M_e)
    with sheet.section(_HAUNCHED), sheet.clause(EN_1993_1_1, "6.2.1(7)"):
        f_y = min(profile.f_y, beam.flanges[-1].material.f_y, key=float)
        N_pl = sheet.let("N_pl,h,Rd", (profile.A + profile.t_w * haunch.depth) * f_y / basis.gamma_M0, KN)
        caption = Text("Moment about the haunched section's centroid", "Moment um den Schwerpunkt mit Voute")
        M_h = sheet.let("M_h,Ed", M - context.forces.N * haunch.depth / 2, KNM, caption)
        hint = Text("A deeper haunch helps.", "Eine höhere Voute hilft.")
        interaction = ratio(abs(N), N_pl) + ratio(abs(M_h), zone.M_c_Rd)
        sheet.check("haunch_section", _HAUNCHED, interaction, hint=hint, keys=(f"{beam.prefix}haunch.depth",))
    with sheet.section(_IN_SHEAR):
        chi_w = _haunch_web_buckling(sheet, context, haunch)
        _check_haunched_shear(sheet, context, haunch, flanges, chi_w)
    with sheet.section(_WEB_AT_TIP, suffix="_haunch"), sheet.clause(STATICS):
        F_h = _flange_force(sheet, context, haunch, flanges)
        resistance, b_eff = _web_at_tip(sheet, context, haunch, M_e)
        caption = Text("Force from the haunch's flange across the beam", "Voutengurtkraft quer zum Träger")
        across = sheet.let("F_h,z,Ed", F_h * sin(haunch.gamma), KN, caption, id="F_z_Ed")
        with sheet.clause(EN_1993_1_8, "6.2.6.7(3)"):
            sheet.check("beam_web", _WEB_AT_TIP, across, resistance, hint=_LONGER, keys=_length_key(context))
    with sheet.section(Text("Haunch web and its weld", "Voutensteg und seine Naht")):
        _check_haunch_web(sheet, context, haunch, F_h, across, chi_w)
    _check_flange_welds(sheet, context, across / b_eff)


def _length_key(context: JointContext) -> tuple[str]:
    return (f"{context.beam.prefix}haunch.length",)


def _check_flange_welds(sheet: Sheet, context: JointContext, across: Quantity | None) -> None:
    """The fillets of a welded beam. `across` is what a haunch's end puts on its web, per length."""
    beam, profile = context.beam, context.beam.profile
    if not profile.shape.weld:
        return
    with sheet.section(_WELDS):
        weld = put_weld(sheet, "beam_welds", _WELDS, "a_wb", profile.shape.weld, f"{beam.prefix}beam.section")
        strength = strength_between(sheet, context.basis, beam.inputs.welds.method, beam.material)
        with sheet.clause(EN_1993_1_5, "9.3.5"):
            normal = None if across is None else sheet.let("q_⊥", across / 2, N_PER_MM)
            along = sheet.let("q_∥", context.forces.V_beam / (2 * profile.h_w), N_PER_MM)
        check_weld(sheet, weld, strength, WeldForces(normal, along))


def _haunch_web_buckling(sheet: Sheet, context: JointContext, haunch: HaunchPart) -> Line:
    """Its web is taken as a long panel as deep as it is at the joint."""
    flange = context.beam.flanges[-1]
    eps, outstand = epsilon(flange.f_yw), (flange.b - flange.t_w) / 2 - flange.root
    is_deep = haunch.depth / flange.t_w > TABLE_5_2.internal_in_bending[2] * eps
    is_wide = outstand / flange.t_f > TABLE_5_2.outstand_in_compression[2] * eps
    is_slender = is_deep | (is_wide & (flange.b > context.beam.profile.b))
    sheet.warn("slender-haunch", _SLENDER, is_slender, reservation=_SLENDER_RESERVATION)
    lambda_w = sheet.let("λ_w,h", slender_webs.web_slenderness(haunch.depth, flange.t_w, eps, None))
    caption = Text("Shear buckling of the haunch's web", "Schubbeulen des Voutenstegs")
    with sheet.clause(EN_1993_1_5, "Table 5.1"):
        return sheet.let("χ_w,h", minimum(slender_webs.chi_w(lambda_w, False), 1), NO_UNIT, caption)


@clause(EN_1993_1_1, "6.2.6")
def _check_haunched_shear(
    sheet: Sheet, context: JointContext, haunch: HaunchPart, flanges: FlangeForces, chi_w: Line
) -> None:
    web, V = context.beam.flanges[-1], web_shear(sheet, context, flanges)
    added = shear_resistance(chi_w * haunch.depth * web.t_w, web.f_yw, context.basis.gamma_M0)
    V_Rd = sheet.let("V_pl,h,Rd", context.bending.V_pl_Rd + added, KN)
    sheet.check("haunch_section_shear", _IN_SHEAR, V, V_Rd, hint=_LONGER, keys=_length_key(context))


@clause(STATICS)
def _moment_at_tip(sheet: Sheet, context: JointContext, haunch: HaunchPart) -> Line:
    beam, forces = context.beam, context.forces
    change = forces.V_beam * haunch.length
    if context.support is None:
        sheet.assume(_FROM_RIDGE)
    elif beam.span is None:
        sheet.warn("haunch-without-span", _SHORTEST_SPAN)
        # A haunch ends before mid-span, so a uniform load takes away at most half of the change.
        change = where(abs(forces.M + change) >= abs(forces.M + change / 2), change, change / 2)
    else:
        too_long = Text("The haunch must end before mid-span.", "Die Voute muss vor der Feldmitte enden.")
        sheet.refuse_if(haunch.length > beam.span / 2, f"{beam.prefix}haunch.length", too_long)
        sheet.assume(_UNIFORM)
        uniform = change * (1 - haunch.length / beam.span)
        change = where(abs(forces.M + change) > abs(forces.M + uniform), change, uniform)
    caption = Text("Moment at the haunch's end", "Moment am Voutenende")
    return sheet.let("M_e,Ed", forces.M + change, KNM, caption, id="M_haunch_end")


def _flange_force(sheet: Sheet, context: JointContext, haunch: HaunchPart, flanges: FlangeForces) -> Line:
    flange, is_pushed = context.beam.flanges[-1], context.forces.compression == "bottom"
    force = along_face(abs(flanges.F_c if is_pushed else flanges.F_t), flange.angle)
    if haunch.depth < flange.t_f:
        # Only this part of the flange stands out below the beam.
        force = force * haunch.depth / flange.t_f
    caption = Text("Force in the haunch's flange at the joint", "Kraft im Voutengurt am Anschluss")
    return sheet.let("F_h,Ed", force, KN, caption, id="F_Ed")


def _web_at_tip(sheet: Sheet, context: JointContext, haunch: HaunchPart, M: Line) -> tuple[Line, Line]:
    profile, basis = context.beam.profile, context.basis
    bearing = stiff_bearing(context.beam.flanges[-1].t_f, haunch.gamma, haunch.length)
    s_s = sheet.let("s_s", bearing, MM, Text("Length of stiff bearing", "Länge der starren Lasteinleitung"))
    width = effective_web_width(s_s, 0, profile.t_f, profile.root)
    b_eff = sheet.let("b_eff,c,wb", width, MM, id="b_eff_c_wb")
    k_wc = stress_reduction(sheet, profile.f_yw, [root_stress(profile, context.forces.N_beam, M)])
    web = Web(profile.t_w, profile.d, profile.A_v_z, profile.f_yw, profile.E, basis.gamma_M0, basis.gamma_M1)
    resistance = web_in_compression(sheet, "F_c,wb,Rd", web, b_eff, Constant(1), k_wc, b_eff)
    sheet.publish("F_c_wb_Rd", resistance)
    return resistance, b_eff


def _check_haunch_web(
    sheet: Sheet, context: JointContext, haunch: HaunchPart, F_h: Line, across: Quantity, chi_w: Line
) -> None:
    beam, basis, flange = context.beam, context.basis, context.beam.flanges[-1]
    with sheet.clause(STATICS):
        along = sheet.let("F_h,x,Ed", F_h * cos(haunch.gamma), KN, _THROUGH_WEB)
    with sheet.clause(EN_1993_1_1, "6.2.6"):
        V_pl = shear_resistance(chi_w * haunch.length * flange.t_w, flange.f_yw, basis.gamma_M0)
        V_Rd = sheet.let("V_h,Rd", V_pl, KN)
        sheet.check("haunch_web_shear", _HAUNCH_WEB, along, V_Rd, hint=_LONGER, keys=_length_key(context))
    cut = beam.side.beam.haunch
    assert cut is not None
    welds = [haunch.beam_weld] if haunch.beam_weld.a is not None else []
    # Unless they are thinner, the fillets at its own flange are covered by those at the beam.
    if cut.section.weld and cut.section.weld < (cut.beam_throat or inf):
        key = f"{beam.prefix}haunch.section"
        welds.append(put_weld(sheet, "haunch_welds", _HAUNCH_WELDS, "a_wh", cut.section.weld, key))
    if welds:
        strength = strength_between(sheet, basis, beam.inputs.welds.method, beam.material, flange.material)
        with sheet.clause(STATICS):
            normal = sheet.let("q_⊥", across / (2 * haunch.length), N_PER_MM)
            forces = WeldForces(normal, sheet.let("q_∥", along / (2 * haunch.length), N_PER_MM))
        for weld in welds:
            check_weld(sheet, weld, strength, forces)
