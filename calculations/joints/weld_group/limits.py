"""The assumptions of the method, and warnings where the inputs contradict them."""

from collections.abc import Iterable, Sequence

import numpy as np

from calculations.joints.weld_group.inputs import TOLERANCE, Point, WeldGroup, WeldInput
from calculations.joints.weld_group.layout import Layout
from calculations.joints.weld_group.outlines import flanges_of, is_box, takes_as_wall
from calculations.joints.weld_group.stresses import PointForces, elastic_distribution, forces_at
from calculations.mechanics.weld_lines import AXES, Actions
from calculations.sections.steel import Strengths
from calculations.sheet import Condition, Line, Sheet, Text, acts
from calculations.sheet.numbers import NOISE
from calculations.sheet.quantity import Value
from calculations.standards.en1993_1_8.fillet_welds import WeldStrength

# Of the fillet's resistance: below this, a force across a single fillet is negligible.
_SMALL_SHARE = 0.1
_RIGID_PARTS = Text(
    "The joined parts are rigid, and the welds alone carry all forces, elastically. No force passes by "
    "contact.",
    "Die verbundenen Teile sind starr; die Nähte allein tragen alle Kräfte, elastisch. Keine Kraft wird "
    "durch Kontakt übertragen.",
)
_EQUAL_LEGS = Text(
    "The fillets have equal legs, join faces at a right angle and are full size over their whole length. The "
    "weld metal is at least as strong as the parent metal.",
    "Die Kehlnähte sind gleichschenklig, verbinden rechtwinklige Flächen und haben auf ganzer Länge die "
    "volle Dicke. Das Schweißgut ist mindestens so fest wie der Grundwerkstoff.",
)
_JOINED_PARTS = Text(
    "The joined parts themselves, lamellar tearing, and fatigue.",
    "Die verbundenen Bauteile selbst, Terrassenbruch und Ermüdung.",
)
_LOCAL_EFFECTS = Text(
    "Local bending of a single fillet about its root (4.12), the end welds of an intermittent weld "
    "(4.3.2.2), and the effective width at an unstiffened flange (4.10).",
    "Örtliche Biegung einer einseitigen Kehlnaht um ihre Wurzel (4.12), die Endabschnitte unterbrochener "
    "Nähte (4.3.2.2) und die wirksame Breite an einem unausgesteiften Flansch (4.10).",
)
_ON_FLANGES = Text(
    "The lines form an I-section or the like, and its flange welds take V{axis}, which only the web brings "
    "in. Let the web's lines take V{axis} and the flanges' V{other} (“Takes V”, lines.shear).",
    "Die Nähte bilden ein I-Profil oder Ähnliches, und die Flanschnähte tragen V{axis}, das nur der Steg "
    "einleitet. Weisen Sie V{axis} den Stegnähten und V{other} den Flanschnähten zu („Trägt V“, "
    "lines.shear).",
)
_FAILS = Text(" The welds then fail.", " Der Nachweis ist dann nicht erbracht.")
_WEB_WELDS = Text(
    "Not verified with the shear in the web's welds", "Mit der Querkraft in den Stegnähten nicht nachgewiesen"
)
_HOLLOW = Text(
    "If these lines go around a hollow section, each shear force comes in only through the walls that run "
    "its way, a torque runs around them, and the welds fail. In that case set what each line takes "
    "(“Takes V”, lines.shear).",
    "Umlaufen diese Nähte ein Hohlprofil, so leiten nur die Wände in Kraftrichtung die Querkraft ein, ein "
    "Torsionsmoment läuft als Schubfluss um, und der Nachweis ist nicht erbracht. Legen Sie dann fest, was "
    "jede Naht trägt („Trägt V“, lines.shear).",
)
_SINGLE_FILLET = Text(
    "A single fillet is loaded across its axis, and so bends about its root (EN 1993-1-8, 4.12). That is not "
    "verified. Weld both sides; if they are, enter both lines or two equal groups.",
    "Eine einseitige Kehlnaht ist quer zu ihrer Achse beansprucht und wird dadurch um ihre Wurzel gebogen "
    "(EN 1993-1-8, 4.12). Das ist nicht nachgewiesen. Schweißen Sie beidseitig; ist das der Fall, geben Sie "
    "beide Nähte oder zwei gleiche Gruppen ein.",
)
_ROOT_BENDS = Text(
    "Bending of a single fillet is not verified", "Biegung der einseitigen Naht nicht nachgewiesen"
)
_PART_YIELDS = Text(
    "Beside the welds, their forces stress a part of {t} mm beyond its yield strength. Verify that part.",
    "Neben den Nähten beanspruchen deren Kräfte ein {t} mm dickes Bauteil über die Streckgrenze hinaus. "
    "Weisen Sie dieses Bauteil nach.",
)
_PART_BREAKS = Text(
    "Beside the welds, their forces stress a part of {t} mm beyond its tensile strength. Choose a thicker "
    "part or longer welds.",
    "Neben den Nähten beanspruchen deren Kräfte ein {t} mm dickes Bauteil über die Zugfestigkeit hinaus. "
    "Wählen Sie ein dickeres Bauteil oder längere Nähte.",
)
_PART_OVERLOADED = Text("Welds only: the part is overloaded", "Nur Nähte: Das Bauteil ist überlastet")
_WIDE_GAP = Text(
    "An intermittent weld has a gap of {gap} mm. EN 1993-1-8, Figure 4.1 allows {limit} mm in compression or "
    "shear: 12·t, and at most 200 mm.",
    "Eine unterbrochene Naht hat eine Lücke von {gap} mm. EN 1993-1-8, Bild 4.1 erlaubt bei Druck oder Schub "
    "{limit} mm: 12·t, höchstens 200 mm.",
)
_TOO_FAR_APART = Text(
    "The intermittent welds are too far apart", "Die Nahtabschnitte liegen zu weit auseinander"
)


def warn_of_shear_on_flanges(
    sheet: Sheet,
    inputs: WeldGroup,
    layout: Layout,
    actions: Actions,
    strength: WeldStrength,
    points: Sequence[PointForces],
) -> None:
    """A section brings each shear force in through the walls that run its way."""

    def fails(ends: Iterable[PointForces]) -> Condition:
        return Condition(np.max([end.utilisation(strength).value for end in ends], axis=0) > 1 + NOISE)

    def fails_only_by_walls() -> Condition:
        silent = Sheet(sheet.cases)
        field = elastic_distribution(silent, inputs, layout, actions, takes_as_wall)
        by_walls = fails(forces_at(silent, layout, field, point.weld, point.end) for point in points)
        return by_walls & ~fails(points) if by_walls.any() else by_walls

    for axis, other in AXES:
        if any(line.takes(axis) for line in flanges_of(inputs.lines, axis, other)):
            text, has_shear = _ON_FLANGES.format(axis=axis, other=other), acts(actions.V[axis])
            decides = has_shear & fails_only_by_walls()
            sheet.warn("web-welds-overloaded", text + _FAILS, decides, reservation=_WEB_WELDS)
            sheet.warn("shear-on-flange-welds", text, has_shear & ~decides)
    if is_box(inputs.lines) and all(line.shear == "both" for line in inputs.lines):
        is_bent = acts(actions.M_y) | acts(actions.M_z)
        sheet.warn("shear-on-all-walls", _HOLLOW, is_bent & fails_only_by_walls())


def warn_of_single_fillet(
    sheet: Sheet, inputs: WeldGroup, points: Sequence[PointForces], f_vw_d: Line
) -> None:
    if inputs.is_straight and inputs.group.count == 1:
        largest = np.max([_across_and_along(point)[0] / point.weld.a.value for point in points], axis=0)
        is_bent = Condition(largest > _SMALL_SHARE * f_vw_d.value)
        sheet.warn("single-fillet", _SINGLE_FILLET, is_bent, reservation=_ROOT_BENDS)


def warn_of_weak_part(
    sheet: Sheet, inputs: WeldGroup, points: Sequence[PointForces], steel: Strengths
) -> None:
    """Welds cannot deliver more than the plate beside them carries. Short of f_u, that may redistribute."""
    t, stress = inputs.group.thickness, np.float64(0)
    flanges = [line for axis, other in AXES for line in flanges_of(inputs.lines, axis, other)]
    for point in points:
        across, along = _across_and_along(point)
        behind = _thickness_behind(inputs, point.weld.given, point.weld.given.ends[point.end])
        # Other lines that seem to share a thicker plate may as well be the edges of a lapped one.
        if point.weld.given not in flanges:
            behind = min(behind, t)
        stress = np.maximum(stress, np.sqrt(across**2 + 3 * along**2) / behind)
    breaks = Condition(stress > steel.f_u.value)
    sheet.warn("part-overloaded", _PART_BREAKS.format(t=t), breaks, reservation=_PART_OVERLOADED)
    sheet.warn("part-yields", _PART_YIELDS.format(t=t), Condition(stress > steel.f_y.value) & ~breaks)


def warn_of_gaps(sheet: Sheet, inputs: WeldGroup) -> None:
    """Three lines in a row are an intermittent weld. Those on the plate's other face close its gaps."""
    t, gap = inputs.group.thickness, 0.0
    for line in inputs.lines:
        if sum(map(line.is_in_line_with, inputs.lines)) >= 3:
            reaches = sorted(line.reach_of(other) for other in inputs.lines if _share_a_plate(line, other, t))
            reached = reaches[0][0]
            for near, far in reaches:
                gap, reached = max(gap, near - reached), max(reached, far)
    if gap > (limit := min(12 * t, 200.0)) + TOLERANCE:
        text = _WIDE_GAP.format(gap=round(gap, 1), limit=round(limit, 1))
        sheet.warn("intermittent-gap", text, reservation=_TOO_FAR_APART)


def _across_and_along(point: PointForces) -> tuple[Value, Value]:
    line, (y, z) = point.weld.given, point.weld.given.ends[0]
    # The force is turned into the line's axes as a point would be.
    along, across = line.locate((y + point.F_y.value, z + point.F_z.value))
    return np.hypot(point.F_x.value, across), along


def _share_a_plate(one: WeldInput, other: WeldInput, t: float) -> bool:
    """Parallel, and no further apart than a plate for such fillets is thick."""
    return one.distance_to(other) <= max(2 * t, 3 * (one.throat + other.throat))


def _thickness_behind(inputs: WeldGroup, line: WeldInput, point: Point) -> float:
    """All of the weaker part, or this fillet's share of the plate that it has in common with another."""
    t = inputs.group.thickness
    shares = [
        max(t, distance) * line.throat / (line.throat + other.throat)
        for other in inputs.lines
        if (distance := line.distance_to(other)) > TOLERANCE
        and _share_a_plate(line, other, t)
        and -TOLERANCE < other.locate(point)[0] < other.length + TOLERANCE
    ]
    return min(shares, default=t)


def declare_scope(sheet: Sheet) -> None:
    sheet.assume(_RIGID_PARTS)
    sheet.assume(_EQUAL_LEGS)
    sheet.not_checked(_JOINED_PARTS)
    sheet.not_checked(_LOCAL_EFFECTS)
