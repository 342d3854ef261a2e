from lxml import html

from calculations.report.calculation import entries_html
from calculations.sheet import Sheet
from calculations.sheet.anchors import assign_anchors
from calculations.sheet.text import Text
from calculations.sheet.units import MM


def printed(write_row):
    sheet = Sheet()
    widths = {number: sheet.given(f"b_{number}", 10 * number, MM) for number in (1, 2, 3)}
    with sheet.table(Text.same("Rows")) as table:
        for number, width in widths.items():
            with sheet.row(table, Text.same(f"Row {number}"), suffix=f"_{number}"):
                write_row(sheet, number, width)
    assign_anchors([sheet])
    page = html.fromstring(f"<div>{entries_html(sheet.entries, 'en', 3)}</div>".replace("\xa0", " "))
    lines = [line.text_content() for line in page.find_class("line")][4:]
    return lines, [[cell.text_content() for cell in row] for row in page.iter("tr")]


def test_a_formula_is_printed_once_with_i_for_the_rows_number():
    lines, table = printed(lambda sheet, number, b: sheet.let(f"l_{number}", 2 * b, MM))
    assert lines == ["li = 2 · bi"]
    assert table == [["", "limm"], ["Row 1", "20"], ["Row 2", "40"], ["Row 3", "60"]]


def test_a_number_that_names_a_mode_is_kept():
    def write(sheet, number, b):
        first = sheet.let("l_eff,1", 2 * b, MM)
        sheet.let("l_eff,2", 3 * first, MM)

    assert printed(write)[0] == ["leff,1 = 2 · bi", "leff,2 = 3 · leff,1"]


def test_rows_that_differ_name_their_formula_and_leave_gaps():
    def write(sheet, number, b):
        if number == 3:
            sheet.let("m", b / 1, MM)
        sheet.let("l", 4 * b if number == 3 else 2 * b, MM)

    lines, table = printed(write)
    assert lines[1:] == ["l = 2 · bi (Row 1; Row 2)", "l = 4 · b3 (Row 3)"]
    assert table[1:] == [["Row 1", "–", "20"], ["Row 2", "–", "40"], ["Row 3", "30", "120"]]


def test_checks_and_rules_in_a_row_show_their_verdict():
    def write(sheet, number, b):
        sheet.check("width", Text.same("Width"), b, 25)
        sheet.require("narrow", Text.same("Narrow"), b <= 25)

    lines, table = printed(write)
    assert [row[1] for row in table[1:]] == ["0.400 ✓", "0.800 ✓", "1.200 ✗"]
    assert lines[-1].startswith("Row 3: Narrow")
    assert lines[-1].endswith("✗")
