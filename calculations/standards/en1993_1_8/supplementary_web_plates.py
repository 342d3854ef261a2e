"""Supplementary web plates: EN 1993-1-8, 6.2.6.1 to 6.2.6.3."""

from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text, clause, sqrt

THICKER = Text("Choose a thicker plate.", "Wählen Sie ein dickeres Blech.")
_WIDER = Text("Choose a wider plate.", "Wählen Sie ein breiteres Blech.")


@clause(EN_1993_1_8, "6.2.6.1(6)")
def shear_area(A_vc: Quantity, b_s: Line, t_wc: Quantity) -> Quantity:
    return A_vc + b_s * t_wc


@clause(EN_1993_1_8, "6.2.6.1")
def require_plate_size(
    sheet: Sheet, name: Text, key: str, t_s: Line, b_s: Line, epsilon: Line, t_wc: Line, d_wc: Quantity
) -> None:
    title = name + Text(": at least as thick as the web", ": mindestens so dick wie der Steg")
    sheet.require("web_plate_thickness", title, t_s >= t_wc, key=f"{key}.thickness", hint=THICKER)
    title = name + Text(": not too slender", ": nicht zu schlank")
    is_stocky = b_s <= 40 * epsilon * t_s
    sheet.require("web_plate_slenderness", title, is_stocky, key=f"{key}.thickness", hint=THICKER)
    title = name + Text(": reach the roots", ": reichen bis an die Ausrundungen")
    sheet.require("web_plate_width", title, b_s >= d_wc, key=f"{key}.width", hint=_WIDER)


@clause(EN_1993_1_8, "6.2.6.2(6)")
def thickness_in_compression(t_wc: Quantity, plates: int) -> Quantity:
    return (1.5 if plates == 1 else 2.0) * t_wc


@clause(EN_1993_1_8, "6.2.6.3(8)")
def thickness_in_tension(t_wc: Quantity, plates: int, *, is_butt_welded: bool, f_y: float) -> Quantity:
    if is_butt_welded:
        return (1.5 if plates == 1 else 2.0) * t_wc
    return (1.4 if f_y <= 355 else 1.3) * t_wc


@clause(EN_1993_1_8, "6.2.6.3(8)")
def require_fillet(sheet: Sheet, name: Text, key: str, a: Line, t_s: Line) -> None:
    hint = Text(
        "Choose a larger throat or a butt weld.", "Wählen Sie eine dickere Naht oder eine Stumpfnaht."
    )
    sheet.require("web_plate_weld", name, a >= t_s / sqrt(2), key=key, hint=hint)
