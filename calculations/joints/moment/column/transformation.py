"""The transformation parameter β: how much shear the panel gets per force of a beam's flange."""

from calculations.joints.moment.beam.end import BeamEnd
from calculations.joints.moment.beam.forces import EndForces, flange_pull
from calculations.joints.moment.column.parts import ColumnPart
from calculations.joints.moment.geometry import Level
from calculations.joints.moment.inputs.column import BETA
from calculations.sheet import (
    EN_1993_1_8,
    OWN_METHOD,
    STATICS,
    Line,
    Sheet,
    Text,
    acts,
    clause,
    maximum,
    minimum,
    where,
)
from calculations.sheet.units import KN, NO_UNIT
from calculations.standards.en1993_1_8.web_panel import BETA_OF_ONE_SIDED_JOINT, transformation_parameter

_USER_BETA = Text(
    "β = {beta} is user-defined and replaces the value of EN 1993-1-8, 5.3.",
    "β = {beta} ist benutzerdefiniert und ersetzt den Wert nach EN 1993-1-8, 5.3.",
)
_OTHER_BEAM = Text(
    "The user-defined β stands for a beam on the other side: panel and column take β times the moment.",
    "Das benutzerdefinierte β steht für einen Träger auf der Gegenseite: Schubfeld und Stütze erhalten das "
    "β-fache Trägermoment.",
)
_TOO_LOW = Text(
    "The two beams' forces shear the panel more than the user-defined β says. Remove it, or give at least 1 "
    "(EN 1993-1-8, Table 5.4).",
    "Die Kräfte beider Träger beanspruchen das Schubfeld stärker, als das benutzerdefinierte β angibt. "
    "Entfernen Sie es oder geben Sie mindestens 1 an (EN 1993-1-8, Tabelle 5.4).",
)
_CONTRADICTS = Text(
    "The user-defined β contradicts the forces", "Das benutzerdefinierte β widerspricht den Kräften"
)
_FLANGE_FORCES: dict[Level, Text] = {
    "top": Text("Force in the top flange", "Kraft im Obergurt"),
    "bottom": Text("Force in the lowest flange", "Kraft im untersten Gurt"),
}
_APART = Text(
    "How far the deeper beam's bottom flange has lost its counterpart",
    "Anteil, zu dem der Untergurt des höheren Trägers kein Gegenüber hat",
)
_UNBALANCED = Text(
    "Largest flange force that the other beam does not balance",
    "Größte Gurtkraft, die der andere Träger nicht ausgleicht",
)


def put_user_beta(sheet: Sheet, beta: float | None, *, is_one_sided: bool) -> Line | None:
    if beta is None:
        return None
    sheet.warn("beta-overridden", _USER_BETA.format(beta=beta))
    if is_one_sided:
        sheet.assume(_OTHER_BEAM)
    caption = BETA + Text(", user-defined", ", benutzerdefiniert")
    return sheet.given("β", beta, NO_UNIT, caption, key="options.beta")


@clause(EN_1993_1_8, "5.3(9)")
def transformation_parameters(
    sheet: Sheet, column: ColumnPart, beams: list[BeamEnd], forces: list[EndForces], user_beta: Line | None
) -> list[Line]:
    """One for each beam."""
    if len(beams) == 1:
        with sheet.clause(EN_1993_1_8, "Table 5.4"):
            caption = BETA + Text(", one-sided joint", ", einseitiger Anschluss")
            return [user_beta or sheet.given("β", BETA_OF_ONE_SIDED_JOINT, NO_UNIT, caption)]
    pulls = [_flange_forces(sheet, beam, own) for beam, own in zip(beams, forces, strict=True)]
    unbalanced = [abs(first - second) for first, second in zip(*pulls, strict=True)]
    offset, deeper, apart = beams[0].z_f - beams[1].z_f, None, None
    with sheet.clause(OWN_METHOD):
        if float(offset):
            deeper = 0 if offset > 0 else 1
            apart = sheet.let("κ_z", minimum(abs(offset) / column.spread, 1), NO_UNIT, _APART)
            unbalanced.append(apart * abs(pulls[deeper][1]))
        shear = sheet.let("ΔF", maximum(*unbalanced), KN, _UNBALANCED)
    betas = []
    for index, (beam, (top, bottom)) in enumerate(zip(beams, pulls, strict=True)):
        largest = sheet.let(beam.symbol("F_max"), maximum(abs(top), abs(bottom)), KN)
        beta = transformation_parameter(shear, largest)
        if apart and index == deeper:
            beta = maximum(beta, apart)
        betas.append(sheet.let(beam.symbol("β"), where(largest.equals(0), 1, beta), NO_UNIT, BETA))
        if user_beta:
            # Up to 0.5, β does not weaken the web (Table 6.3).
            is_low = acts(largest) & (maximum(user_beta, 0.5) < minimum(betas[-1], 1) - 1e-9)
            sheet.warn("beta-too-low", _TOO_LOW, is_low, reservation=_CONTRADICTS)
    return [user_beta or beta for beta in betas]


@clause(STATICS)
def _flange_forces(sheet: Sheet, beam: BeamEnd, forces: EndForces) -> list[Line]:
    return [
        sheet.let(beam.symbol(f"F_{level[0]}"), flange_pull(beam, forces, level), KN, caption)
        for level, caption in _FLANGE_FORCES.items()
    ]
