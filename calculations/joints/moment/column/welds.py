"""The welds between web and flanges of a welded column, through which the beams' forces enter its web."""

from collections.abc import Iterator, Sequence

from calculations.joints.moment.beam.forces import FlangeForces
from calculations.joints.moment.column.parts import ColumnPart
from calculations.joints.moment.column.stiffeners import past_the_web
from calculations.joints.moment.compression import CompressionZone, flange_push
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.geometry import LEVELS, Level
from calculations.joints.moment.welding import check_weld, put_weld, require_throats, strength_between
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import STATICS, Line, Quantity, Sheet, Text, clause, maximum, minimum, sqrt
from calculations.sheet.units import N_PER_MM
from calculations.standards.en1993_1_8.fillet_welds import WeldForces

_WELDS = Text("The column's web-to-flange welds", "Halsnähte der Stütze")
_ACROSS = Text(
    "Largest force per length across the column's web", "Größte Kraft je Länge quer zum Stützensteg"
)
_ALONG = Text("Shear flow, limited by the web's yield", "Schubfluss, begrenzt durch das Fließen des Stegs")


@clause(STATICS)
def web_load(
    sheet: Sheet,
    context: JointContext,
    zone: CompressionZone,
    flanges: FlangeForces,
    pulls: Iterator[Quantity],
) -> Line | None:
    """None unless the column is joined by fillets. `pulls` are the tensions per length of its web."""
    if context.support is None or not (column := context.support.column).profile.shape.weld:
        return None
    with sheet.section(_WELDS):
        loads = list(pulls)
        for level in LEVELS:
            web = zone.at[level].web
            if web and ((push := flange_push(context, flanges, level)) > 0).any():
                loads.append(into_web(column, level, push, web.stiffeners_share) / web.b_eff)
        return sheet.let(context.beam.symbol("q_wc"), maximum(*loads, 0), N_PER_MM, _ACROSS)


def into_web(column: ColumnPart, level: Level, force: Quantity, stiffeners_share: Line | None) -> Quantity:
    """The part of a flange's force that the stiffeners do not take."""
    if stiffeners_share is not None:
        return (1 - stiffeners_share) * force
    return force - past_the_web(column, force) if column.shape.is_stiffened(level) else force


def check_column_welds(
    sheet: Sheet, basis: DesignBasis, column: ColumnPart, web_loads: Sequence[Line], V_wp_Ed: Quantity
) -> None:
    profile = column.profile
    with sheet.section(_WELDS):
        weld = put_weld(sheet, "column_welds", _WELDS, "a_wc", profile.shape.weld, "column.section")
        strength = strength_between(sheet, basis, column.weld_method, column.material)
        flow = minimum(V_wp_Ed / profile.h_w, profile.t_w * profile.f_yw / (sqrt(3) * basis.gamma_M0))
        with sheet.clause(STATICS):
            normal = sheet.let("q_⊥", maximum(*web_loads) / 2, N_PER_MM)
            along = sheet.let("q_∥", flow / 2, N_PER_MM, _ALONG)
        check_weld(sheet, weld, strength, WeldForces(normal, along))
        require_throats(sheet, basis, [(weld, profile.t_w, profile.t_f)])
