"""A bolt with its nut and washers, on the sheet."""

from dataclasses import dataclass

from calculations.sheet import EN_1993_1_8, InputError, Line, Sheet, Text
from calculations.sheet.units import MM, MM2, MPA
from catalog.annexes import Annex
from catalog.bolts import Bolt, find_bolt

_NOT_ALLOWED = Text(
    "The annex {annex} does not allow class {grade}. It allows {allowed}.",
    "Der Anhang {annex} lässt die Festigkeitsklasse {grade} nicht zu. Zulässig: {allowed}.",
)
_SET = Text(
    "Bolts {name} ({standard}) with two washers, in normal round holes.",
    "Schrauben {name} ({standard}) mit zwei Scheiben, in Löchern mit normalem Lochspiel.",
)


@dataclass(frozen=True)
class BoltSet:
    bolt: Bolt
    d: Line
    d_0: Line
    A_s: Line
    f_ub: Line
    d_w: Line
    d_m: Line
    k: Line
    m_nut: Line
    t_washer: Line


def put_bolt(sheet: Sheet, size: str, grade: str, annex: Annex, *, key: str = "bolts") -> BoltSet:
    """`key` is the table that holds `size` and `grade`."""
    bolt = find_bolt(size, grade)
    if bolt.grade not in annex.bolt_classes:
        facts = {"annex": annex.code, "grade": bolt.grade, "allowed": ", ".join(annex.bolt_classes)}
        raise InputError.at(f"{key}.grade", _NOT_ALLOWED.format(**facts))
    sheet.remark(_SET.format(name=bolt.name, standard=bolt.standard))

    def length(symbol: str, value: float, en: str, de: str) -> Line:
        return sheet.given(symbol, value, MM, Text(en, de), key=f"{key}.size")

    with sheet.clause(EN_1993_1_8, "Table 3.1"):
        f_ub = sheet.given(
            "f_ub", bolt.f_ub, MPA, Text("Tensile strength", "Zugfestigkeit"), key=f"{key}.grade"
        )
    return BoltSet(
        bolt=bolt,
        f_ub=f_ub,
        d=length("d", bolt.d, "Diameter", "Durchmesser"),
        d_0=length("d_0", bolt.d_0, "Hole", "Lochdurchmesser"),
        A_s=sheet.given("A_s", bolt.A_s, MM2, Text("Stress area", "Spannungsquerschnitt")),
        d_w=length("d_w", bolt.washer_diameter, "Washer diameter", "Scheibendurchmesser"),
        d_m=length("d_m", bolt.d_m, "Mean width of head or nut", "Mittel aus Eckmaß und Schlüsselweite"),
        k=length("h_head", bolt.head_height, "Height of the head", "Kopfhöhe"),
        m_nut=length("h_nut", bolt.nut_height, "Height of the nut", "Mutterhöhe"),
        t_washer=length("t_washer", bolt.washer_thickness, "Washer thickness", "Scheibendicke"),
    )
