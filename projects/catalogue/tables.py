"""The catalogue's figures, laid out as tables in the request's language."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.utils.formats import number_format
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from calculations.sheet.numbers import plain
from calculations.sheet.typeset import prose_html
from calculations.sheet.units import CM2, CM3, CM4, CM6, MM, Unit
from catalog.annexes import Annex, all_annexes
from catalog.bolts import BOLT_CLASSES, BOLT_SIZES, find_bolt
from catalog.errors import NotInEditionError
from catalog.i_section import ISection
from catalog.steels import FORMS, STAINLESS_EDITIONS, all_grades
from projects.language import language

# Symbol, unit and decimals.
SECTION_COLUMNS: dict[str, tuple[str, Unit, int]] = {
    "h": ("h", MM, 1),
    "b": ("b", MM, 1),
    "t_w": ("t_w", MM, 1),
    "t_f": ("t_f", MM, 1),
    "r": ("r", MM, 1),
    "mass": ("G", Unit("kg/m", "kg/m", 1.0), 1),
    "A": ("A", CM2, 1),
    "A_v_z": ("A_v,z", CM2, 1),
    "I_y": ("I_y", CM4, 0),
    "W_el_y": ("W_el,y", CM3, 1),
    "W_pl_y": ("W_pl,y", CM3, 1),
    "i_y": ("i_y", MM, 1),
    "I_z": ("I_z", CM4, 1),
    "W_el_z": ("W_el,z", CM3, 1),
    "W_pl_z": ("W_pl,z", CM3, 1),
    "i_z": ("i_z", MM, 1),
    "I_t": ("I_t", CM4, 2),
    "I_w": ("I_w", CM6, 0),
}


@dataclass(frozen=True)
class Table:
    title: str
    heads: list[tuple[SafeString, str]]  # Name and unit.
    rows: list[list[str]]
    note: str = ""


def section_table(title: str, sections: Iterable[ISection]) -> Table:
    heads = [(_("Section"), ""), *((symbol, unit.label) for symbol, unit, __ in SECTION_COLUMNS.values())]
    rows = ([section.name, *_section_figures(section)] for section in sections)
    note = _("Properties are computed from the dimensions, and are the ones that the calculations use.")
    return _table(title, heads, rows, note)


def steel_tables() -> list[Table]:
    by_standard: dict[str, list[Annex]] = {}
    for annex in all_annexes():
        by_standard.setdefault(annex.strengths, []).append(annex)
    return [*map(_carbon_table, by_standard.values()), _stainless_table()]


def bolt_tables() -> list[Table]:
    classes = [find_bolt(BOLT_SIZES[0], grade) for grade in BOLT_CLASSES]
    strengths = _table(
        _("Property classes"),
        [
            (_("Class"), ""),
            ("f_yb", "N/mm²"),
            ("f_ub", "N/mm²"),
            (_("α_v in the thread"), ""),
            (_("Set"), ""),
        ],
        ([bolt.grade, bolt.f_yb, bolt.f_ub, bolt.alpha_v_thread, bolt.standard] for bolt in classes),
    )
    sets = {bolt.standard: bolt.grade for bolt in classes}
    return [strengths, *(_bolt_set_table(standard, grade) for standard, grade in sets.items())]


def annex_table() -> Table:
    annexes = all_annexes()
    columns = [_annex_figures(annex) for annex in annexes]
    rows = ([_symbols(name), *(column[name] for column in columns)] for name in columns[0])
    return _table(
        _("National annexes"), [(_("Parameter"), ""), *((annex.code, "") for annex in annexes)], rows
    )


def _section_figures(section: ISection) -> list[str]:
    return [
        number_format(round(getattr(section, name) / unit.factor, decimals), decimals)
        for name, (__, unit, decimals) in SECTION_COLUMNS.items()
    ]


def _annex_figures(annex: Annex) -> dict[str, str | float]:
    carbon_grades = [grade for grade in all_grades() if not grade.stainless]
    return {
        _("γ_M0 for cross-sections"): annex.carbon.gamma_M0,
        _("γ_M1 for stability"): annex.carbon.gamma_M1,
        _("γ_M2 for bolts, bearing and welds"): annex.carbon.gamma_M2,
        _("γ_M2 for net sections"): annex.carbon.gamma_M2_net,
        _("γ_M0 for stainless steel"): annex.stainless.gamma_M0,
        _("γ_M1 for stainless steel"): annex.stainless.gamma_M1,
        _("γ_M2 for stainless steel"): annex.stainless.gamma_M2,
        _("η for shear buckling"): annex.eta,
        **{f"β_w ({grade.name})": grade.beta_w(annex) for grade in carbon_grades},
        _("λ_LT,0 of rolled sections"): annex.ltb_rolled.lambda_LT_0,
        _("λ_LT,0 of welded sections"): annex.ltb_welded.lambda_LT_0,
        _("Strengths from"): annex.strengths,
        _("Bolt classes"): ", ".join(annex.bolt_classes),
    }


def _carbon_table(annexes: list[Annex]) -> Table:
    steps = {grade.name: grade.strengths(annexes[0]) for grade in all_grades() if not grade.stainless}
    limits = sorted({step.up_to for of_grade in steps.values() for step in of_grade})
    rows = []
    for name, of_grade in steps.items():
        cells = {step.up_to: f"{step.f_y:g} / {step.f_u:g}" for step in of_grade}
        rows.append([name, *(cells.get(limit, "–") for limit in limits)])
    title = _("Carbon steel by %(standard)s (annex %(codes)s)") % {
        "standard": annexes[0].strengths,
        "codes": ", ".join(annex.code for annex in annexes),
    }
    heads = [(_("Grade"), "f_y / f_u [N/mm²]"), *((f"t ≤ {limit:g}", "mm") for limit in limits)]
    return _table(title, heads, rows)


def _stainless_table() -> Table:
    families = {"austenitic": _("austenitic"), "duplex": _("duplex"), "ferritic": _("ferritic")}
    forms = {
        "cold-rolled-strip": _("Cold-rolled strip"),
        "hot-rolled-strip": _("Hot-rolled strip"),
        "plate": _("Hot-rolled plate"),
    }
    rows: list[list[str | float]] = []
    for grade in (grade for grade in all_grades() if grade.stainless):
        for edition in STAINLESS_EDITIONS:
            try:
                steps = [grade.strengths(all_annexes()[0], form, edition)[0] for form in FORMS]
            except NotInEditionError:
                continue
            cells = [f"{step.f_y:g} / {step.f_u:g} (t ≤ {plain(step.up_to, language())})" for step in steps]
            rows.append([grade.name, families[grade.family], edition, grade.E, *cells])
    heads = [(_("Grade"), ""), (_("Family"), ""), (_("Edition"), ""), ("E", "N/mm²")]
    heads += [(forms[form], "f_y / f_u [N/mm²], t [mm]") for form in FORMS]
    return _table(_("Stainless steel by EN 1993-1-4"), heads, rows)


def _bolt_set_table(standard: str, grade: str) -> Table:
    lengths = {
        "d_0": _("Hole d_0"),
        "head_height": _("Height of head"),
        "nut_height": _("Height of nut"),
        "across_flats": _("Across flats"),
        "across_corners": _("Across corners"),
        "washer_diameter": _("Washer Ø"),
        "washer_thickness": _("Washer t"),
    }
    heads = [(_("Size"), ""), ("A", "mm²"), ("A_s", "mm²"), *((name, "mm") for name in lengths.values())]
    bolts = (find_bolt(size, grade) for size in BOLT_SIZES)
    rows: Iterable[list[str | float]] = (
        [bolt.size, bolt.A, bolt.A_s, *(getattr(bolt, name) for name in lengths)] for bolt in bolts
    )
    return _table(standard, heads, rows)


def _table(
    title: str, heads: Sequence[tuple[str, str]], rows: Iterable[Sequence[str | float]], note: str = ""
) -> Table:
    written = [[cell if isinstance(cell, str) else plain(cell, language()) for cell in row] for row in rows]
    return Table(title, [(_symbols(name), _symbols(unit)) for name, unit in heads], written, note)


def _symbols(words: str) -> SafeString:
    return mark_safe(prose_html(words))
