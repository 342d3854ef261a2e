"""The transformation parameter β: how much shear the panel gets per force of a beam's flange."""

from collections.abc import Sequence

from calculations.joints.moment.beam.end import BeamEnd
from calculations.joints.moment.beam.forces import EndForces, flange_pull
from calculations.joints.moment.column.parts import ColumnPart
from calculations.joints.moment.geometry import LEVELS
from calculations.joints.moment.inputs.column import BETA
from calculations.sheet import EN_1993_1_8, Line, Sheet, Text, maximum, minimum, where
from calculations.sheet.units import KN, NO_UNIT

_OWN_BETA = Text(
    "β = {beta} is an own value in place of that of EN 1993-1-8, 5.3.",
    "β = {beta} ist ein eigener Wert anstelle des Werts nach EN 1993-1-8, 5.3.",
)
_OTHER_BEAM = Text(
    "The own β stands for a beam on the other side: the panel and the column take β times this beam's "
    "moment.",
    "Das eigene β steht für einen Träger auf der Gegenseite: Schubfeld und Stütze erhalten das β-fache "
    "Trägermoment.",
)
_TOO_LOW = Text(
    "The two beams' forces shear the panel more than the own β says. Remove it, or give at least 1 "
    "(EN 1993-1-8, Table 5.4).",
    "Die Kräfte beider Träger beanspruchen das Schubfeld stärker, als das eigene β angibt. Entfernen Sie es "
    "oder geben Sie mindestens 1 an (EN 1993-1-8, Tabelle 5.4).",
)
_TOO_LOW_RESERVATION = Text("The own β contradicts the forces", "Das eigene β widerspricht den Kräften")
_FLANGE_FORCES = {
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


def put_own_beta(sheet: Sheet, beta: float | None, *, is_one_sided: bool) -> Line | None:
    if beta is None:
        return None
    sheet.warn("beta-overridden", _OWN_BETA.format(beta=beta))
    if is_one_sided:
        sheet.assume(_OTHER_BEAM)
    return sheet.given("β", beta, NO_UNIT, BETA + Text(", own value", ", eigener Wert"), key="options.beta")


def transformation_parameters(
    sheet: Sheet,
    column: ColumnPart,
    beams: Sequence[BeamEnd],
    forces: Sequence[EndForces],
    own_beta: Line | None,
) -> list[Line]:
    """One for each beam. For equal beams without an axial force this is Eq. 5.4."""
    if len(beams) == 1:
        with sheet.clause(EN_1993_1_8, "Table 5.4"):
            caption = BETA + Text(", one beam", ", einseitiger Anschluss")
            return [own_beta or sheet.given("β", 1, NO_UNIT, caption)]
    with sheet.clause(EN_1993_1_8, "5.3(9)"):
        pulls = [
            [
                sheet.let(
                    beam.symbol(f"F_{level[0]}"), flange_pull(beam, own, level), KN, _FLANGE_FORCES[level]
                )
                for level in LEVELS
            ]
            for beam, own in zip(beams, forces, strict=True)
        ]
        unbalanced = [abs(first - second) for first, second in zip(*pulls, strict=True)]
        first, second = (beam.z_f for beam in beams)
        deeper = apart = None
        if offset := float(first - second):
            deeper = 0 if offset > 0 else 1
            apart = sheet.let("κ_z", minimum(abs(first - second) / column.spread, 1), NO_UNIT, _APART)
            unbalanced.append(apart * abs(pulls[deeper][1]))
        shear = sheet.let("ΔF", maximum(*unbalanced), KN, _UNBALANCED)
        betas = []
        for index, (beam, (top, bottom)) in enumerate(zip(beams, pulls, strict=True)):
            largest = sheet.let(beam.symbol("F_max"), maximum(abs(top), abs(bottom)), KN)
            beta = minimum(shear / largest, 2)
            if apart and index == deeper:
                beta = maximum(beta, apart)
            beta = where(largest.equals(0), 1, beta)
            betas.append(sheet.let(beam.symbol("β"), beta, NO_UNIT, BETA))
            if own_beta:
                # Up to 0.5, β does not weaken the web (Table 6.3).
                is_low = (largest > 0) & (maximum(own_beta, 0.5) < minimum(beta, 1) - 1e-9)
                sheet.warn("beta-too-low", _TOO_LOW, is_low, reservation=_TOO_LOW_RESERVATION)
    return [own_beta or beta for beta in betas]
