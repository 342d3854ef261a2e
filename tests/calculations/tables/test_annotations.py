"""What a spreadsheet shows beside its values counts like the values."""

import io
import struct

import pytest
from openpyxl import load_workbook
from openpyxl.comments import Comment

from calculations.tables.reading.hidden_content import notes_in, xls_formats
from tests.support.load_tables import flagged, question, read, refusal, rows, workbook


def book(change, table=(("Name", "N"), ("A", 1.9), ("B", -2))):
    opened = load_workbook(io.BytesIO(workbook(Forces=table)))
    change(opened.active)
    opened.save(output := io.BytesIO())
    return output.getvalue()


def formatted(code, column="B", **table):
    def change(sheet):
        for cell in sheet[column][1:]:
            cell.number_format = code

    return book(change, **table)


@pytest.mark.parametrize("code", ['0.0 "MN"', r"0.0\ \M\N", '"N = "0" [MN]"', '0 "MN";[Red]-0 "MN"'])
def test_a_unit_in_the_number_format_is_heeded(code):
    assert [row["N"] for row in rows(formatted(code))] == [1900, -2000]


@pytest.mark.parametrize(
    "code",
    [
        r"0.00_ ;[Red]\-0.00\ ",
        r'_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)',
        "+0.0;-0.0;0",
        "0.00E+00",
        "#'##0.00",
        "[Red][<0]-0.0;0.0",
        '0.0 "kN"',
    ],
)
def test_ordinary_number_formats_change_nothing(code):
    assert [row["N"] for row in rows(formatted(code))] == [1.9, -2]


@pytest.mark.parametrize("code", ["-0.0", '-0 "kN"', '0 "Druck";0 "Zug"', "0%", "0,", '0 "kNm"', '0 "kN/m"'])
def test_a_number_format_that_changes_the_meaning_is_refused(code):
    assert "row 2, column “N”: the cell holds 1.9, but its number format" in refusal(read, formatted(code))


def test_a_number_format_that_contradicts_the_head_is_refused():
    assert "“MN”" in refusal(read, formatted('0 "MN"', table=[["Name", "N [kN]"], ["A", 2]]))


def test_a_number_format_may_name_the_limit_state_or_show_a_force():
    table = [["Name", "N"], [1, 2]]
    assert flagged(read(formatted('"GZG "0', "A", table=table))) == {"serviceability": ["GZG 1"]}
    table = [["N", "Vy", "Vz", "Mx", "My", "Mz", "Feld"], [1, 2, 3, 4, 5, 6, 190]]
    assert question(read, formatted('0 "kNm"', "G", table=table)).key == "column:Feld"


@pytest.mark.parametrize(
    ("words", "key"), [("Kräfte in MN", "force_unit"), ("Druck positiv", "force_sign:N")]
)
def test_comments_page_headers_and_cover_sheets_are_asked_about(words, key):
    commented = book(lambda sheet: setattr(sheet["B1"], "comment", Comment(words, "A")))
    headed = book(lambda sheet: setattr(sheet.oddHeader.center, "text", words))
    covered = workbook(Cover=[["Job", 4711], [words]], Forces=[["Name", "N"], ["A", 2]])
    assert [question(read, each).key for each in (commented, headed, covered)] == [key] * 3


def test_a_page_number_is_no_unit():
    assert rows(book(lambda sheet: setattr(sheet.oddFooter.center, "text", "&P in &N")))[0]["N"] == 1.9


def test_a_cover_sheet_flags_what_does_not_call_itself_ultimate():
    table = workbook(Notes=[["All loads are unfactored"]], Forces=[["Name", "N"], ["K1", 1], ["ULS 1", 2]])
    assert flagged(read(table)) == {"serviceability": ["K1"]}


def test_a_text_box_is_read_across_its_runs():
    drawing = b"<a:p><a:r><a:t>in M</a:t></a:r><a:r><a:t>N &amp; m</a:t></a:r></a:p>"
    assert notes_in("xl/drawings/drawing1.xml", drawing)[0] == "in MN & m"


def test_the_number_formats_of_an_xls_file_are_found():
    record = struct.pack("<4HB", 0x41E, 11, 164, 6, 0) + b'0 "MN"'
    assert set(xls_formats(b"\0" + record + b"\0")) == {"MN"}
