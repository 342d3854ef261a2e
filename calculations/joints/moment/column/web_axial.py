"""The column's web under a beam's axial force, where both flanges load the same stretch of it."""

from calculations.joints.moment.column.parts import ColumnPart
from calculations.joints.moment.column.web import STIFFENED, shared_buckle, width_for_buckling
from calculations.joints.moment.components import WEB_COMPRESSION
from calculations.joints.moment.compression import CompressionZone
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.geometry import LEVELS
from calculations.sheet import OWN_METHOD, Constant, Line, Quantity, Sheet, Text, clause, total
from calculations.sheet.units import KN, MM
from calculations.standards.en1993_1_8.column_web import Web, web_in_compression

_TITLE = Text("Column web under both flanges", "Stützensteg unter beiden Gurten")
_LENGTH = Text("Both effective widths, less their overlap", "Beide wirksamen Breiten ohne ihre Überlappung")
_ONE_BUCKLE = Text(
    "Width for the slenderness: flanges closer than the web's depth load the same buckle",
    "Breite für die Schlankheit: Gurte mit weniger Abstand als die Steghöhe belasten dieselbe Beule",
)


@clause(OWN_METHOD)
def check_web_under_both_flanges(sheet: Sheet, context: JointContext, zone: CompressionZone) -> None:
    """The components take each flange alone, which overrates a web that the two have to share."""
    top, bottom = (zone.at[level].web for level in LEVELS)
    if not (context.support and top and bottom):
        return
    column, N, z = context.support.column, context.forces.N, context.beam.z_f
    overlap = top.inwards + bottom.inwards - z
    do_overlap = float(overlap) > 0
    is_unstiffened = not any(map(column.shape.is_stiffened, LEVELS))
    may_buckle = is_unstiffened and float(z) < float(column.web_in_compression.d)
    is_pushed = (do_overlap or may_buckle) and (N < 0).any()
    # In a bolted joint the groups of rows cover a tension.
    is_pulled = do_overlap and context.beam.side.plate is None and (N > 0).any()
    if not (is_pushed or is_pulled):
        return

    def check(resistance: Line) -> None:
        keys = WEB_COMPRESSION.keys(context.beam.prefix)
        sheet.check("column_web_axial", _TITLE, N, resistance, hint=WEB_COMPRESSION.advice, keys=keys)

    with sheet.section(_TITLE):
        both = sheet.let("b_eff,t", top.b_eff, MM) + sheet.let("b_eff,b", bottom.b_eff, MM)
        if do_overlap:
            both -= sheet.let("Δb", overlap, MM, Text("Overlap of the widths", "Überlappung der Breiten"))
        length, k_wc = sheet.let("b_eff,N", both, MM, _LENGTH), context.support.k_wc
        if is_pushed:
            with sheet.when(N < 0):
                web = column.web_in_compression
                if is_unstiffened:
                    check(_unstiffened_web(sheet, context, web, length, k_wc))
                else:
                    check(_yield(sheet, context, column, "N_c,wc,Rd", k_wc * length * web.t * web.f_y))
        if is_pulled:
            with sheet.when(N > 0):
                web = column.web_in_tension
                check(_yield(sheet, context, column, "N_t,wc,Rd", length * web.t * web.f_y))


def _unstiffened_web(sheet: Sheet, context: JointContext, web: Web, length: Line, k_wc: Line) -> Line:
    z, clear = context.beam.z_f, context.clear_length("top")
    each = length / 2 * shared_buckle(web, z) if float(z) < float(web.d) else length / 2
    b_lambda = sheet.let("b_λ", each, MM, _ONE_BUCKLE)
    width = width_for_buckling(sheet, web, b_lambda, None if clear is None else clear + float(z) / 2)
    return web_in_compression(sheet, "N_c,wc,Rd", web, length, Constant(0), k_wc, width)


def _yield(sheet: Sheet, context: JointContext, column: ColumnPart, symbol: str, web: Quantity) -> Line:
    """The yield force of the web with its stiffeners and tension plate."""
    parts = [web]
    if (pair := column.stiffeners) and column.shape.stiffeners:
        width = pair.plate.b if pair.carry_all else pair.b_1
        parts.append(2 * len(column.shape.stiffeners.levels) * width * pair.plate.t * pair.plate.f_y)
    if plate := column.tension_plate:
        parts.append(plate.b * plate.t * plate.f_y)
    caption = STIFFENED if len(parts) > 1 else _TITLE
    return sheet.let(symbol, total(parts) / context.basis.gamma_M0, KN, caption)
