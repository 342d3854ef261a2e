"""Detailing rules for what reinforces the column."""

from calculations.joints.moment.column.parts import ColumnPart, PlatePart
from calculations.joints.moment.fit import TOLERANCE
from calculations.joints.moment.inputs.reinforcement import DIAGONAL, STIFFENERS, WEB_PLATES
from calculations.joints.moment.welding import Weld, require_throats
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import EN_1993_1_1, Constant, Sheet, Text, clause
from calculations.sheet.units import MM
from calculations.standards.en1993_1_1.classification import TABLE_5_2
from calculations.standards.en1993_1_8.fillet_welds import require_length
from calculations.standards.en1993_1_8.supplementary_web_plates import (
    THICKER,
    require_fillet,
    require_plate_size,
)

# A straight cope of this many root radii just clears the radius.
_COPE_PER_RADIUS = 2 - 2**0.5
_SMALL_COPE = Text(
    "The stiffeners' cope does not clear the column's root: they must be shaped to fit it.",
    "Die Aussparung der Steifen ist kleiner als die Ausrundung der Stütze: Sie sind daran anzupassen.",
)
_WEB_PLATE_LENGTH = Text(
    "The web plates reach over the effective widths of the web in tension and compression, and are welded "
    "all round.",
    "Die Stegbleche reichen über die wirksamen Breiten des Stegs unter Querzug und Querdruck und sind "
    "umlaufend verschweißt.",
)
_DIAGONAL_WELDED = Text(
    "The diagonal stiffeners are welded to the web along their length, so they do not buckle in its plane.",
    "Die Diagonalsteifen sind längs mit dem Steg verschweißt und knicken daher nicht in dessen Ebene.",
)


def detail_column(sheet: Sheet, basis: DesignBasis, column: ColumnPart) -> None:
    profile = column.profile
    with sheet.section(Text("Detailing of the column", "Konstruktive Regeln für die Stütze")):
        pair = column.stiffeners.plate if column.stiffeners else None
        for plate in filter(None, (pair, column.tension_plate, column.diagonal)):
            joined = zip(plate.welds, (profile.t_f, profile.t_w), strict=False)
            require_throats(sheet, basis, [(weld, plate.t, t) for weld, t in joined])
        if stiffeners := column.stiffeners:
            _require_stocky(sheet, "stiffener", STIFFENERS, stiffeners.plate, stiffeners.plate.welds[1])
            weld, length = stiffeners.plate.welds[0], stiffeners.b_1
            if weld.a is not None:
                require_length(sheet, "stiffener_weld_length", weld.name, length, weld.a, "stiffeners.width")
            factor = 1 if profile.shape.welded else _COPE_PER_RADIUS
            sheet.warn("small-cope", _SMALL_COPE, stiffeners.cope < factor * profile.root)
        if column.diagonal:
            _require_stocky(sheet, "diagonal", DIAGONAL, column.diagonal)
            sheet.assume(_DIAGONAL_WELDED)
        if column.web_plates:
            _detail_web_plates(sheet, basis, column, column.web_plates)


@clause(EN_1993_1_1, "Table 5.2")
def _require_stocky(sheet: Sheet, id: str, name: Text, plate: PlatePart, at_web: Weld | None = None) -> None:
    c = plate.b - legs[0] if at_web and (legs := at_web.legs()) else plate.b
    title = name + Text(": no local buckling of the outstand", ": kein Beulen des Überstands")
    is_stocky = c / plate.t <= TABLE_5_2.outstand_in_compression[2] * plate.epsilon
    sheet.require(f"{id}_slenderness", title, is_stocky, key=f"{plate.key}.thickness", hint=THICKER)


def _detail_web_plates(sheet: Sheet, basis: DesignBasis, column: ColumnPart, plates: PlatePart) -> None:
    t_w, d, weld = column.profile.t_w, column.profile.d - Constant(TOLERANCE, MM), plates.welds[0]
    sheet.assume(_WEB_PLATE_LENGTH)
    require_plate_size(sheet, WEB_PLATES, plates.key, plates.t, plates.b, plates.epsilon, t_w, d)
    if weld.a is not None:
        require_throats(sheet, basis, [(weld, plates.t, t_w)])
        require_fillet(sheet, weld.name, weld.key, weld.a, plates.t)
