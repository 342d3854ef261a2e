"""Untidy tables give the result of a clean one, or a question, or a refusal that names the cause."""

from pathlib import Path

import pytest

from calculations.tables import grid
from tests.support.load_tables import question, read, refusal, repacked, rows, workbook

CLEAN = [{"name": "LK 1", "N": -1234.5, "My": 12.0}, {"name": "Süd", "N": 0.25, "My": -3.5}]


@pytest.mark.parametrize(
    "table",
    [
        "name,N,My\nLK 1,-1234.5,12\nSüd,0.25,-3.5",
        "NAME;n;MY\r\nLK 1;-1.234,5;12\r\nSüd;,25;−3,5\r\n",
        "Lastfall\tN_Ed [kN]\tM_y,Ed [kNm]\nLK 1\t-1 234,5\t12\n\nSüd\t2.5e-1\t(3,5)\n",
        'sep=,\nProject 7\n\nCase, N, My,\n"LK 1","-1,234.5",12,\nSüd, 0.25, 3.5-,\n,,,\n',
        "Case;N;My\n-;N;kNcm\nLK 1;-1'234'500;1200\nSüd;250;-350",
        "Case;N;My\nLK 1;-1234,5 kN;12 kNm\nSüd;250 N;-3500 Nm",
        "| Case | N in kN | My/kNm |\n|---|---|---|\n| LK 1 | -1234.5 | 12 |\n| Süd | 0.25 | -3.5 |",
        "Case     N [kN]   My [kNm]\nLK 1    -1234.5         12\nSüd        0.25       -3.5\n",
        "My,note,Name,N\n12,wind,LK 1,-1234.5\nMy,note,Name,N\n-3.5,,Süd,0.25",
        workbook(
            Notes=[["See the next sheet"]],
            Forces=[[], [None, "Name", "N", "My"], [None, "LK 1", -1234.5, 12], [None, "Süd", "0,25", -3.5]],
        ),
        (Path(__file__).parent / "plain.xls").read_bytes(),
    ],
    ids=range(11),
)
def test_untidy_tables(table):
    assert rows(table) == CLEAN


def test_cells_left_blank_under_a_member_and_a_combination():
    table = "Stab;LK;x [m];My\n1;A;0;1\n;;2;2\n;B;0;3\n;;2;4\n2;A;0;5\n;;2;6\n"
    assert rows(table, member="1", at="end") == [{"name": "A", "My": 2}, {"name": "B", "My": 4}]


def test_blank_cells_in_aligned_text():
    table = "Member  Case  x [m]    My\n     1  A         0   1.5\n        A         2   2.5\n"
    assert rows(table, at="end") == [{"name": "A", "My": 2.5}]


def test_is_1234_a_thousand():
    table = "Name;N;My\nA;1.234;5\n"
    assert "row 2, column “N”: “1.234”" in str(question(read, table))
    assert rows(table, decimal="comma")[0]["N"] == 1234
    assert rows(table, decimal="point")[0]["N"] == 1.234


@pytest.mark.parametrize(
    ("row", "force"),
    [("1.234;5,5", 1234), ("1.234;5.5", 1.234), ("1,234;1,000,000", 1234), ("0.234;5", 0.234)],
)
def test_the_other_numbers_settle_the_decimal_mark(row, force):
    assert rows(f"N;My\n{row}\n")[0]["N"] == force


def test_mixed_decimal_marks_settle_nothing():
    assert question(read, "N;Vz;My\n1.234;5,5;5.5\n").key == "decimal"


def test_which_member():
    table = "Member,Case,N\nB1,A,1\nB2,A,2\n"
    assert list(question(read, table).options) == ["B1", "B2"]
    assert "“B3” is not on offer" in str(question(read, table, member="B3"))
    assert rows(table, member="b2") == [{"name": "A", "N": 2}]


@pytest.mark.parametrize("head", ["M", "Myy", "Bending [kNm]", "Mu", "T", "My,max", "M_left", "Axial load"])
def test_a_column_that_may_hold_a_force_is_never_dropped_in_silence(head):
    table = f"Name;N;{head}\nA;1;2\n"
    key = question(read, table).key
    assert rows(table, **{key: "My"}) == [{"name": "A", "N": 1, "My": 2}]
    assert rows(table, **{key: "ignore"}) == [{"name": "A", "N": 1}]


def test_an_empty_force_is_not_zero_unless_the_engineer_says_so():
    table = "Name,N,My\nA,,2\n"
    assert question(read, table).key == "blanks"
    assert rows(table, blanks="zero") == [{"name": "A", "N": 0, "My": 2}]


@pytest.mark.parametrize("head", ["N [kN],My [kN]", "N [kN],My [kNm/m]", "N [N],My"])
def test_a_doubtful_unit_is_asked_for(head):
    assert question(read, f"{head}\n1,2\n").key == "moment_unit"


def test_kilonewtons_are_not_presumed_against_a_title():
    assert question(read, "Hall in Ohio, so kip\nName,N\nA,1\n").key == "force_unit"


def test_the_unit_of_x_is_asked_for_only_where_it_matters():
    table = "Case,x,My\nA,0,1\nA,6,2\n"
    assert rows(table, at="end") == [{"name": "A", "My": 2}]
    assert question(read, table).key == "length_unit"
    assert read(table, length_unit="m").x == [0, 6000]


def test_a_row_named_total_may_be_a_sum_or_a_load_case():
    table = "Name,N\nG,1\nQ,2\nTotal,3\n"
    assert question(read, table).key == "totals"
    assert read(table, totals="use").loads.names == ["G", "Q", "Total"]
    assert read(table, totals="leave-out").loads.names == ["G", "Q"]


def test_a_units_row_that_gives_no_unit():
    assert rows("Name,N\n,-\nA,1\n") == [{"name": "A", "N": 1}]


def test_which_sheet():
    book = workbook(Left=[["Name", "N"], ["A", 1]], Right=[["Name", "N"], ["B", 2]])
    assert list(question(read, book).options) == ["Left", "Right", "*"]
    assert rows(book, sheet="Right") == [{"name": "B", "N": 2}]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("", "is empty"),
        ("1,2,3\n4,5,6\n", "no header"),
        ("Name,N\n", "no rows"),
        ("Name,N\nA,NaN\n", "row 2, column “N”: “NaN” is not a number"),
        ("Name,N\nA,1e999\n", "not a number"),
        ("Name,N\nA,1e12\n", "above 10⁹"),
        ("Name;N\nA;1,2,3\n", "not a number"),
        ("Name;N\nA;12 34\n", "not a number"),
        ("Name;N\nA;5 kNm\n", "does not fit"),
        ("Name,N,My\nA,1,5,2\n", "more cells than the head"),
        ('Name,N,My\n"A,1,2\nB,3,4\nC",5,6\n', "quotation mark"),
        ('N,Name\n1,"A\n2,B\n', "quotation mark"),
        ("Name,Mx,MT\nA,1,2\n", "both hold Mx"),
        ("Case,x [m],N\nA,,1\n", "location x is missing"),
        (b"PK\x03\x04 broken", "damaged"),
    ],
)
def test_refusals(table, cause):
    assert cause in refusal(read, table)


def test_too_many_load_cases_are_refused_before_their_numbers_are_read():
    assert "at most 200000" in refusal(read, "N\n" + "x1\n" * 200_001)


def test_too_large_a_file():
    assert "50 MB" in refusal(read, b" " * (grid.MAX_FILE_BYTES + 1))


def test_the_unpacked_size_is_bounded(monkeypatch):
    monkeypatch.setattr("calculations.tables.reading.workbook.MAX_UNPACKED_BYTES", grid.MEGABYTE)
    book = repacked(workbook(A=[["N"], [1]]), lambda part: part + b" " * grid.MEGABYTE)
    assert "when unpacked" in refusal(read, book)


def test_a_cell_in_the_far_corner_is_refused():
    book = repacked(workbook(A=[["N"], [1]]), lambda part: part.replace(b'r="A2"', b'r="XFD1048576"'))
    assert "20 million cells" in refusal(read, book)
