"""What a welded flange asks of the column: EN 1993-1-8, 4.10, and room for its outer fillet."""

from calculations.joints.moment.components import COLUMN_FLANGE
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.fit import TOLERANCE
from calculations.joints.moment.geometry import Level, leg
from calculations.joints.moment.welded.tension_zone import TensionZone
from calculations.joints.moment.welding import transverse_resistance
from calculations.sheet import EN_1993_1_8, Quantity, Sheet, Text
from calculations.sheet.units import KN
from calculations.standards.en1993_1_8.fillet_welds import WeldStrength

_BOTH_SIGNS = Text(
    "EN 1993-1-8, 4.10 is applied to a flange in compression too. That is unconfirmed, and the safe side.",
    "EN 1993-1-8, 4.10 wird auch auf einen gedrückten Gurt angewendet. Das ist unbestätigt und liegt auf der "
    "sicheren Seite.",
)
_CONTACT = Text("The beam's end bears on the column's flange.", "Das Trägerende liegt am Stützenflansch an.")
_ROOM = Text(
    "The column stands at least {leg} mm above the beam, to take the top flange's outer fillet. That length "
    "is not counted on.",
    "Die Stütze steht mindestens {leg} mm über den Träger hinaus, damit die äußere Kehlnaht des Obergurts "
    "Platz hat. Dieser Überstand wird nicht angesetzt.",
)
_NO_ROOM = Text(
    "The column ends {u} mm above the beam, and the top flange's outer fillet needs {leg} mm. Give the "
    "column an overhang, or choose a butt weld or a tension plate.",
    "Die Stütze endet {u} mm über dem Träger; die äußere Kehlnaht des Obergurts braucht {leg} mm. Geben "
    "Sie der Stütze einen Überstand oder wählen Sie eine Stumpfnaht oder ein Zugblech.",
)
_NO_ROOM_RESERVATION = Text("No room for the top flange's weld", "Kein Platz für die Naht am Obergurt")


def detail_plain_flange(
    sheet: Sheet,
    context: JointContext,
    zone: TensionZone,
    level: Level,
    pull: Quantity,
    strength: WeldStrength,
) -> None:
    is_loaded = ~pull.equals(0)
    if zone.flange is None or zone.is_flange_stiffened or not is_loaded.any():
        return
    flange = context.beam.outer(level)
    material, weld = flange.material, flange.weld
    is_fitted = context.beam.inputs.welds.fitted
    with sheet.when(pull < 0):
        sheet.assume(_BOTH_SIGNS)
        if is_fitted:
            sheet.assume(_CONTACT)
    with sheet.clause(EN_1993_1_8, "4.10"), sheet.when(is_loaded):
        title = Text("The column's flange needs no stiffeners", "Der Stützenflansch braucht keine Steifen")
        rule = zone.flange.b_eff >= material.f_y / material.f_u * flange.b
        sheet.require(f"effective_width_{level}", title, rule, key="stiffeners", hint=COLUMN_FLANGE.advice)
    if weld.a is None:
        return
    with sheet.clause(EN_1993_1_8, "4.10(5)"), sheet.when(pull > 0 if is_fitted else is_loaded):
        title = weld.name + Text(": as strong as the flange", ": so tragfähig wie der Gurt")
        hint = Text(
            "Choose a larger throat or a butt weld, or add stiffeners.",
            "Wählen Sie eine dickere Naht, eine Stumpfnaht oder Steifen.",
        )
        carried = sheet.let("F_w,f,Rd", 2 * flange.b * transverse_resistance(strength, weld.a), KN, weld.name)
        needed = sheet.let("N_pl,f,Rd", flange.b * flange.t_f * material.f_y / context.basis.gamma_M0, KN)
        sheet.require(f"full_strength_{weld.id}", title, carried >= needed, key=weld.key, hint=hint)


def require_room_at_end(sheet: Sheet, context: JointContext, overhang: float | None) -> None:
    """Without a given `overhang` the column counts as flush, and the report says what to build."""
    needed = leg(context.beam.side.beam.top_throat)
    if context.clear_length("top") is None or not needed:
        return
    if overhang is None:
        sheet.assume(_ROOM.format(leg=round(needed, 1)))
    elif overhang < needed - TOLERANCE:
        text = _NO_ROOM.format(u=overhang, leg=round(needed, 1))
        sheet.warn("no-room-for-weld", text, reservation=_NO_ROOM_RESERVATION)
