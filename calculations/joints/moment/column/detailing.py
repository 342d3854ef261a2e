"""Detailing rules for what reinforces the column."""

from calculations.joints.moment.column.parts import ColumnPart, PlatePart
from calculations.joints.moment.fit import TOLERANCE
from calculations.joints.moment.inputs.reinforcement import DIAGONAL, STIFFENERS, WEB_PLATES
from calculations.joints.moment.welding import Weld, require_throats
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import EN_1993_1_1, EN_1993_1_8, Constant, Sheet, Text, sqrt
from calculations.sheet.units import MM
from calculations.standards.en1993_1_8.fillet_welds import require_length

# A straight cope of this many root radii just clears the radius.
_COPE_PER_RADIUS = 2 - 2**0.5
_THICKER = Text("Choose a thicker plate.", "Wählen Sie ein dickeres Blech.")
_SMALL_COPE = Text(
    "The stiffeners' cope does not clear the column's root: the ribs must be shaped to fit it.",
    "Die Aussparung der Steifen ist kleiner als die Ausrundung der Stütze: Die Rippen sind daran anzupassen.",
)
_WEB_PLATE_LENGTH = Text(
    "The web plates reach over the effective widths of the web in tension and compression, and are welded "
    "all round.",
    "Die Stegbleche reichen über die wirksamen Breiten des Stegs unter Querzug und Querdruck und sind "
    "umlaufend verschweißt.",
)
_DIAGONAL_WELDED = Text(
    "The diagonal's ribs are welded to the web along their length, which keeps them from buckling in its "
    "plane.",
    "Die Rippen der Diagonalsteife sind längs mit dem Steg verschweißt und knicken daher nicht in dessen "
    "Ebene.",
)


def detail_column(sheet: Sheet, basis: DesignBasis, column: ColumnPart) -> None:
    profile = column.profile
    with sheet.section(Text("Detailing of the column", "Konstruktive Regeln für die Stütze")):
        for plate in filter(
            None,
            (column.stiffeners.plate if column.stiffeners else None, column.tension_plate, column.diagonal),
        ):
            joined = zip(plate.welds, (profile.t_f, profile.t_w), strict=False)
            require_throats(sheet, basis, [(weld, plate.t, t) for weld, t in joined])
        if stiffeners := column.stiffeners:
            _require_stocky(sheet, "stiffener", STIFFENERS, stiffeners.plate, stiffeners.plate.welds[1])
            weld = stiffeners.plate.welds[0]
            if weld.a is not None:
                require_length(
                    sheet, "stiffener_weld_length", weld.name, stiffeners.b_1, weld.a, "stiffeners.width"
                )
            factor = 1 if profile.shape.welded else _COPE_PER_RADIUS
            sheet.warn("small-cope", _SMALL_COPE, stiffeners.cope < factor * profile.root)
        if column.diagonal:
            _require_stocky(sheet, "diagonal", DIAGONAL, column.diagonal)
            sheet.assume(_DIAGONAL_WELDED)
        if column.web_plates:
            _detail_web_plates(sheet, basis, column, column.web_plates)


def _require_stocky(
    sheet: Sheet, id: str, name: Text, stiffener: PlatePart, at_web: Weld | None = None
) -> None:
    with sheet.clause(EN_1993_1_1, "Table 5.2"):
        c = stiffener.b - legs[0] if at_web and (legs := at_web.legs()) else stiffener.b
        title = name + Text(": a rib does not buckle as an outstand", ": Eine Rippe beult nicht")
        sheet.require(
            f"{id}_slenderness",
            title,
            c / stiffener.t <= 14 * stiffener.epsilon,
            key=f"{stiffener.key}.thickness",
            hint=_THICKER,
        )


def _detail_web_plates(sheet: Sheet, basis: DesignBasis, column: ColumnPart, plates: PlatePart) -> None:
    profile, weld = column.profile, plates.welds[0]
    sheet.assume(_WEB_PLATE_LENGTH)
    with sheet.clause(EN_1993_1_8, "6.2.6.1"):
        title = WEB_PLATES + Text(": at least as thick as the web", ": mindestens so dick wie der Steg")
        sheet.require(
            "web_plate_thickness", title, plates.t >= profile.t_w, key="web_plates.thickness", hint=_THICKER
        )
        title = WEB_PLATES + Text(": not too slender", ": nicht zu schlank")
        sheet.require(
            "web_plate_slenderness",
            title,
            plates.b <= 40 * plates.epsilon * plates.t,
            key="web_plates.thickness",
            hint=_THICKER,
        )
        title = WEB_PLATES + Text(": reach the roots", ": reichen bis an die Ausrundungen")
        hint = Text("Choose a wider plate.", "Wählen Sie ein breiteres Blech.")
        reaches = plates.b >= profile.d - Constant(TOLERANCE, MM)
        sheet.require("web_plate_width", title, reaches, key="web_plates.width", hint=hint)
    if weld.a is not None:
        require_throats(sheet, basis, [(weld, plates.t, profile.t_w)])
        with sheet.clause(EN_1993_1_8, "6.2.6.3(8)"):
            hint = Text(
                "Choose a larger throat or a butt weld.", "Wählen Sie eine dickere Naht oder eine Stumpfnaht."
            )
            sheet.require("web_plate_weld", weld.name, weld.a >= plates.t / sqrt(2), key=weld.key, hint=hint)
