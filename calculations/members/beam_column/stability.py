"""The member's buckling checks, from the user's lengths and overrides."""

from dataclasses import replace

import numpy as np

from calculations.inputs import describe
from calculations.mechanics.moment_diagram import MomentDiagram
from calculations.members.beam_column.free_end import as_cantilever, ask_about_free_end, free_end_signs
from calculations.members.beam_column.inputs import Buckling, Member
from calculations.members.beam_column.internal_forces import InternalForces
from calculations.members.beam_column.sections import Largest
from calculations.members.stability.beam_column import (
    BeamColumn,
    MomentFactors,
    Sums,
    carbon_sums,
    stainless_sums,
    twists_first,
)
from calculations.members.stability.compression import (
    Strut,
    flexural_critical_force,
    strut,
    torsional_critical_force,
)
from calculations.members.stability.lateral_torsional import OTHER_SEGMENT, Beam, Segment, lateral_torsional
from calculations.members.stability.moment_factors import equivalent_moment_factor, per_case
from calculations.sections.resistance.context import SectionSheet, quietly, worst_utilisation
from calculations.sections.resistance.resistances import Resistances
from calculations.sections.steel import OWN_VALUE
from calculations.sheet import (
    EN_1993_1_1,
    EN_1993_1_4,
    Condition,
    Constant,
    Line,
    Quantity,
    Sheet,
    Text,
    acts,
    maximum,
    minimum,
    where,
)
from calculations.sheet.units import KN, KNM, MPA

_SPECS = {field.key: field.spec for field in describe(Buckling)}
_OVERRIDDEN = Text(
    "{symbol} = {value} is an own value, and holds for every load case.",
    "{symbol} = {value} ist ein eigener Wert und gilt für alle Lastfallkombinationen.",
)
_HINT = Text(
    "Shorten the {length} by restraints, or choose a stiffer section.",
    "Verkürzen Sie die {length} durch Halterungen oder wählen Sie ein steiferes Profil.",
)
_STRUTS = {
    "y": ("buckling_y", "length_y", Text("Flexural buckling about y", "Biegeknicken um y")),
    "z": ("buckling_z", "length_z", Text("Flexural buckling about z", "Biegeknicken um z")),
    "T": ("buckling_torsional", "length_t", Text("Torsional buckling", "Drillknicken")),
}
_LATERAL_TORSIONAL = Text("Lateral-torsional buckling", "Biegedrillknicken")
_INTERACTION = Text("Compression and bending", "Druck und Biegung")
_NO_INTERACTION = Text(
    "Without compression above 0.1 % of N_b,Rd, or without a free mode of buckling, this check does not "
    "apply.",
    "Ohne Druck über 0,1 % von N_b,Rd oder ohne freie Knickform entfällt dieser Nachweis.",
)
_TIPS_ABOUT_Z = Text(
    "This section is stiffer about z than about y, so M_z could make it buckle laterally. That is not "
    "covered.",
    "Dieser Querschnitt ist um z steifer als um y; M_z könnte daher zum Biegedrillknicken führen. Dieser "
    "Fall ist nicht enthalten.",
)
_IN_METRES = Text(
    "The load's height is below 1 mm. Give it in mm, not in m, or 0 for the shear centre.",
    "Die Lastangriffshöhe liegt unter 1 mm. Geben Sie sie in mm statt in m an oder 0 für den "
    "Schubmittelpunkt.",
)
# Of the least buckling resistance. Frame programs leave such traces in every beam, and the interaction
# formulae do not fade out with them: stainless steel has k_y = 1.2 under the slightest compression.
_TRACE = 0.001
_SWAY = Text("Sway mode", "Verschieblich")
_CANTILEVER = Text("An end is free", "Ein Ende ist frei")
_BELOW_SWAY = Text(
    "In a sway mode, {symbol} is 0.9 (Table B.3). Leave it blank, or give at least that.",
    "Bei einem verschieblichen System ist {symbol} = 0,9 (Tabelle B.3). Lassen Sie das Feld leer oder geben "
    "Sie mindestens diesen Wert an.",
)
_SWAY_KEYS = {"C_my": "sway", "C_mz": "sway_z"}


def check_stability(
    section: SectionSheet, inputs: Member, plain: Resistances, forces: InternalForces, largest: Largest
) -> BeamColumn:
    sheet, signs = section.sheet, free_end_signs(section, inputs, forces)
    # The factors for the moment diagram are those of a member between fork supports.
    is_cantilever = inputs.buckling.M_cr is not None and sheet.branch(per_case(sheet, signs.is_unloaded))
    first = len(sheet.utilisations)
    member = _check_modes(section, inputs, plain, forces, largest, is_cantilever)
    if signs.any():
        held, free = Sheet(sheet.cases), Sheet(sheet.cases)
        held.utilisations = sheet.utilisations[first:]
        _check_modes(
            replace(section, sheet=free),
            as_cantilever(section, inputs),
            plain,
            forces,
            largest,
            is_cantilever,
        )
        ask_about_free_end(sheet, signs, *(np.atleast_1d(worst_utilisation(each)) for each in (held, free)))
    return member


def _check_modes(
    section: SectionSheet,
    inputs: Member,
    plain: Resistances,
    forces: InternalForces,
    largest: Largest,
    is_cantilever: bool,
) -> BeamColumn:
    sheet, p = section.sheet, section.profile
    with sheet.section(Text("Values for buckling", "Ausgangswerte der Stabilitätsnachweise")):
        N = section.let(
            "N_c,Ed", maximum(-largest.N, 0), KN, Text("Largest compression", "Größte Druckkraft")
        )
        G = sheet.found("G", p.grade.G, MPA, Text("Shear modulus", "Schubmodul"))
        with sheet.clause(EN_1993_1_1, "Table 6.7"):
            N_Rk = section.let("N_Rk", plain.A_c * p.f_y, KN)
            M_y_Rk = section.let("M_y,Rk", plain.W_y * p.f_y, KNM)
            M_z_Rk = None if plain.W_z is None else section.let("M_z,Rk", plain.W_z * p.f_y, KNM)
    y, z, torsional = (_check_strut(section, inputs, mode, N, N_Rk, G) for mode in _STRUTS)
    beam = _check_beam(section, inputs, forces.y.diagram, largest.M_y, M_y_Rk, G, is_cantilever)
    if largest.M_z is not None and beam.curve is not None and p.shape.I_z > p.shape.I_y:
        sheet.refuse_if(acts(largest.M_z), "member.section", _TIPS_ABOUT_Z)
    member = BeamColumn(y, z, torsional, beam, M_y_Rk, M_z_Rk, N, largest.M_y, largest.M_z)
    with sheet.section(_INTERACTION):
        _check_interaction(section, inputs, member, forces, plain.parts.is_plastic, is_cantilever)
    return member


def _put(sheet: Sheet, key: str, value: float | None) -> Line | None:
    """An input of the table `buckling`, unless it is blank or 0."""
    spec = _SPECS[key]
    if value is None or (value == 0 and not spec.is_override):
        return None
    caption = spec.label
    if spec.is_override:
        caption += OWN_VALUE
        shown = (
            Text.same("{value} {unit}").format(value=value, unit=spec.unit.label) if spec.unit.id else value
        )
        sheet.warn("buckling-overridden", _OVERRIDDEN.format(symbol=spec.symbol, value=shown))
    return sheet.given(spec.symbol, value, spec.unit, caption, key=f"buckling.{key}")


def _check(section: SectionSheet, id: str, title: Text, utilisation: Quantity | None, *lengths: str) -> None:
    """Without a utilisation, the member is restrained against this mode."""
    if utilisation is None:
        title, utilisation = title + Text(" (restrained)", " (gehalten)"), Constant(0)
    label = _SPECS[lengths[0]].label
    hint = _HINT.format(length=Text(label.en[0].lower() + label.en[1:], label.de))
    keys = (*(f"buckling.{key}" for key in lengths), "member.section")
    section.sheet.check(id, title, utilisation, hint=hint, keys=keys)


def _check_strut(section: SectionSheet, inputs: Member, mode: str, N: Line, N_Rk: Line, G: Line) -> Strut:
    id, key, title = _STRUTS[mode]
    with section.sheet.section(title):
        length, critical = _put(section.sheet, key, inputs.buckling_length(key)), None
        if length is not None and mode == "T":
            critical = torsional_critical_force(section, G, length)
        elif length is not None:
            critical = flexural_critical_force(
                section, section.profile.I_y if mode == "y" else section.minor.I_z, length
            )
        found = strut(section, mode, N_Rk, critical)
        with section.sheet.clause(EN_1993_1_1, "6.3.1.1"):
            _check(section, id, title, N / found.N_b_Rd if found.is_free else None, key)
    return found


def _check_beam(
    section: SectionSheet,
    inputs: Member,
    diagram: MomentDiagram,
    M: Line,
    M_Rk: Line,
    G: Line,
    is_cantilever: bool,
) -> Beam:
    sheet, buckling, segment = section.sheet, inputs.buckling, None
    with sheet.section(_LATERAL_TORSIONAL):
        if length := _put(sheet, "length_lt", inputs.buckling_length("length_lt")):
            given = (_put(sheet, key, getattr(buckling, key)) for key in ("load_height", "C1", "C2", "M_cr"))
            z_g, C1, C2, M_cr = given
            is_in_metres = M_cr is None and 0 < abs(buckling.load_height) < 1
            sheet.refuse_if(Condition(is_in_metres), "buckling.load_height", _IN_METRES)
            k_c = None
            if buckling.ltb_method == "rolled" and not section.profile.grade.stainless:
                k_c = _put(sheet, "k_c", buckling.k_c)
                if k_c is None and is_cantilever:
                    with sheet.clause(EN_1993_1_1, "6.3.2.3"):
                        k_c = section.let("k_c", 1, caption=_CANTILEVER)
            is_whole_member = inputs.spans_member("length_lt")
            segment = Segment(length, is_whole_member, z_g, C1, C2, M_cr, k_c, buckling.ltb_method)
        beam = lateral_torsional(section, segment, diagram, G, M_Rk)
        with sheet.clause(EN_1993_1_1, "6.3.2.1"):
            _check(
                section,
                "lateral_torsional",
                _LATERAL_TORSIONAL,
                M / beam.M_b_Rd if segment else None,
                "length_lt",
            )
    return beam


def _check_interaction(
    section: SectionSheet,
    inputs: Member,
    member: BeamColumn,
    forces: InternalForces,
    is_plastic: Condition,
    is_cantilever: bool,
) -> None:
    sheet, is_stainless = section.sheet, section.profile.grade.stainless
    can_tip = Condition(member.beam.curve is not None)
    bends_sideways = Condition(False) if member.M_z is None else acts(member.M_z)
    is_biaxial = can_tip & bends_sideways & acts(member.M_y)
    moves_sideways = can_tip | Condition(member.z.is_free or member.torsional.is_free)
    least = minimum(member.y.N_b_Rd, member.z.N_b_Rd, member.torsional.N_b_Rd)
    is_strut = quietly(_TRACE * least < member.N) & (moves_sideways | Condition(member.y.is_free))
    applies_y = is_strut if is_stainless else is_strut | is_biaxial
    applies_z = (is_strut & (moves_sideways | bends_sideways)) | is_biaxial
    sums = Sums(Constant(0), Constant(0))
    if (applies := applies_y | applies_z).any():
        with (
            sheet.when(applies),
            sheet.clause(*((EN_1993_1_4, "5.5.2") if is_stainless else (EN_1993_1_1, "Annex B"))),
        ):
            if is_stainless:
                sums = stainless_sums(section, member)
            else:
                factors = _moment_factors(section, inputs, member, forces, is_cantilever)
                sums = carbon_sums(section, member, factors, is_plastic)
    for axis, applies, total, equation, lengths in (
        ("y", applies_y, sums.about_y, "Eq. 6.61", ("length_y", "length_lt")),
        ("z", applies_z, sums.about_z, "Eq. 6.62", ("length_z", "length_lt", "length_t")),
    ):
        title = _INTERACTION + Text(f", buckling about {axis}", f", Knicken um {axis}")
        with sheet.clause(*((EN_1993_1_4, "5.5.2") if is_stainless else (EN_1993_1_1, f"6.3.3, {equation}"))):
            with sheet.when(~applies):
                sheet.remark(_NO_INTERACTION)
            _check(section, f"interaction_{axis}", title, where(applies, total, 0), *lengths)
    if sums.torsional is not None:
        applies = is_strut & (acts(member.M_y) | bends_sideways) & quietly(twists_first(member))
        with sheet.when(applies), sheet.clause(EN_1993_1_1, "6.3.3, Eq. 6.62"):
            title = _INTERACTION + Text(", torsional buckling", ", Drillknicken")
            _check(section, "interaction_torsional", title, sums.torsional, "length_t", "length_lt")


def _moment_factors(
    section: SectionSheet, inputs: Member, member: BeamColumn, forces: InternalForces, is_cantilever: bool
) -> MomentFactors:
    sheet = section.sheet
    from_diagrams: dict[str, Quantity] = {}

    def factor(name: str, length: str, axis: str, diagram: MomentDiagram) -> Line:
        line = _put(sheet, name, getattr(inputs.buckling, name))
        sways = name in _SWAY_KEYS and getattr(inputs.buckling, _SWAY_KEYS[name])
        # A sway mode is longer than the member, but is bent by the member's own moments.
        is_known = inputs.spans_member(length) or (sways and inputs.buckling_length(length) > diagram.length)
        if line is not None:
            sheet.refuse_if(
                Condition(sways) & (line < 0.9), f"buckling.{name}", _BELOW_SWAY.format(symbol=name)
            )
        elif not is_known:
            line = section.let(name, 1, caption=OTHER_SEGMENT)
        elif is_cantilever and name == "C_mLT":
            line = section.let(name, 1, caption=_CANTILEVER)
        else:
            if axis not in from_diagrams:
                from_diagrams[axis] = equivalent_moment_factor(sheet, diagram, axis)
            found = from_diagrams[axis]
            line = (
                section.let(name, maximum(found, 0.9), caption=_SWAY) if sways else section.let(name, found)
            )
        sheet.publish(name, line)
        return line

    with sheet.clause(EN_1993_1_1, "Table B.3"):
        C_my = factor("C_my", "length_y", "y", forces.y.diagram)
        C_mLT = None if member.beam.curve is None else factor("C_mLT", "length_lt", "y", forces.y.diagram)
        if member.M_z is None:
            return MomentFactors(C_my, None, C_mLT)
        with sheet.when(acts(member.M_z)):
            return MomentFactors(C_my, factor("C_mz", "length_z", "z", forces.z.diagram), C_mLT)
