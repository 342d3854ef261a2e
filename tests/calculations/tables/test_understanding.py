"""Whatever could be a force, or change its meaning, is understood or asked about."""

import struct
from pathlib import Path

import pytest

from calculations.tables.importing.importer import pasted_table
from calculations.tables.questions import Answers
from calculations.tables.reading.categories import split_extreme
from calculations.tables.reading.reader import read_table
from tests.support.load_tables import (
    FRAME,
    example,
    file_of,
    flagged,
    question,
    read,
    refusal,
    repacked,
    rows,
    workbook,
)
from tests.support.program_tables import RFEM_6, SAP2000

OWN = "Name;N;My\nA;-120;4500\n"
HEAD = ["Name", "N", "My", "My_end", "Note"]


@pytest.mark.parametrize("column", range(len(HEAD)))
@pytest.mark.parametrize(("cell", "cause"), [("#DIV/0!", "error #DIV/0!"), ("=1+1", "no stored value")])
def test_a_faulty_cell_is_an_error_in_any_column(column, cell, cause):
    row = ["A", 1, 2, 3, "x"]
    row[column] = cell
    message = refusal(read, workbook(Forces=[HEAD, row]), blanks="zero")
    assert f"cell {'ABCDE'[column]}2" in message
    assert cause in message


@pytest.mark.parametrize("cell", ["#BEZUG!", "#NV", "#####", "Err:502"])
def test_an_error_that_was_saved_as_text(cell):
    assert cell in refusal(read, f"Name;N;Note\nA;1;{cell}\n")


def test_a_formula_counts_by_its_stored_value_unless_nothing_has_calculated_it():
    def stored(value):
        book = workbook(Forces=[["N"], ["=1+1"]])
        return repacked(book, lambda part: part.replace(b"<v></v>", value).replace(b"<v />", value))

    assert rows(stored(b"<v>2</v>"))[0]["N"] == 2
    assert "no stored value" in refusal(read, stored(b"<v>0</v>"))


def test_an_error_in_an_xls_file():
    book = (Path(__file__).parent / "plain.xls").read_bytes()
    # The record of B2 and C2 gives way to an error and a blank, which are as long.
    start = book.index(struct.pack("<4H", 0xBD, 18, 1, 1))
    cells = struct.pack("<5H2B5H", 0x205, 8, 1, 1, 17, 7, 1, 0x201, 6, 1, 2, 17)
    damaged = book[:start] + cells + book[start + len(cells) :]
    assert "B2 holds the spreadsheet's error #DIV/0!" in refusal(read, damaged)


@pytest.mark.parametrize(
    ("head", "key"), [("Stütze", "Stütze"), ("", "C"), ("Load", "Load"), ("My (Fuß) [kNm]", "My")]
)
def test_an_unknown_column_of_numbers_may_be_the_missing_force(head, key):
    table = f"Name;N;{head};Note\nA;1;190;x\n"
    assert question(read, table).key == f"column:{key}"
    assert rows(table, **{f"column:{key}": "My"}) == [{"name": "A", "N": 1, "My": 190}]


def test_an_unknown_column_needs_no_answer_where_no_force_is_missing():
    assert rows("N;Vy;Vz;Mx;My;Mz;Ratio\n1;2;3;4;5;6;0,7\n")[0]["Mz"] == 6
    table = read_table([file_of("N;My;Ratio\n1;2;0,7\n")], Answers(), wanted=("N", "My"))
    assert list(table.forces) == ["N", "My"]
    assert question(read, "N;Vy;Vz;Mx;My;Mz;Faktor\n1;2;3;4;5;6;1,35\n").key == "column:Faktor"


@pytest.mark.parametrize(
    "table",
    [
        "Name;N;My;Querschnitt;Moment;\nA;-120;4500;IPE 300;;\n",
        "Name;max N [kN];zug. My [kNm]\nA;-120;4500\n",
        "Name;Längskraft;My,Ed (GZT) [kNm]\nA;-120;4500\n",
        "Name;N (Zug +) [kN];My\nA;-120;4500\n",
        ";Name;N;My\n0;A;-120;4500\n",
        "Größe;Einheit;A\nN;kN;-120\nMy;kNm;4500\n",
        *(
            f"{title}\n{OWN}"
            for title in (
                "Zug - Halle 3, Kran 10 t, 5 kN/m², S355 (355 N/mm²)",
                "Forces N and M, to be checked",
                "Druck + Biegung",
                "Hall 3, ULS, tension positive",
                "Schnittgrößen Pos. 4 in kN und kNm",
            )
        ),
    ],
)
def test_words_that_change_nothing_raise_no_question(table):
    assert (rows(table), flagged(read(table))) == ([{"name": "A", "N": -120, "My": 4500}], {})


@pytest.mark.parametrize(
    "table",
    [
        OWN + "Momente in kNcm\n",
        OWN + ";;* All moments in kN·cm\n",
        "Einheiten: kN, kNcm\n" + OWN,
        "Name;N;My;Einheit\nA;-120;4500;kN, kNcm\n",
        "Name;N;Unit;My;Unit\nA;-120;kN;4500;kNcm\n",
        "Name;N;;My;\nA;-120;kN;4500;kNcm\n",
        workbook(**{"Momente kNcm": [["Name", "N", "My"], ["A", -120, 4500]]}),
    ],
    ids=range(7),
)
def test_a_unit_is_heeded_wherever_it_stands(table):
    assert rows(table) == [{"name": "A", "N": -120, "My": 45}]


def test_each_row_has_the_unit_of_its_own_cell():
    assert [row["N"] for row in rows("N;Einheit\n2;MN\n3;kN\n")] == [2000, 3]
    assert "in kN and in MN" in refusal(read, "N [kN];Einheit\n2;MN\n")
    assert "not a known unit" in refusal(read, "N;Einheit\n2;kN/m\n")


@pytest.mark.parametrize(
    ("table", "key"),
    [
        ("Name;My [kNm]\nA;1\nMomente in kNcm\n", "moment_unit"),
        ("Name;My [kNm]\n;kNcm\nA;1\n", "moment_unit"),
        (OWN + "Momente in kNcm\nB;1;2\n", "moment_unit"),
        (OWN + "Wind rows in kNcm\n", "moment_unit"),
        ("Units: kN, cm\n" + OWN, "moment_unit"),
        ("Name;N;Note\nA;1;in MN\n", "force_unit"),
        ("Werte in 1000 kN\n" + OWN, "force_unit"),
        ("Lasten in t\n" + OWN, "force_unit"),
        ("N in MN\n" + OWN, "force_unit"),
        (workbook(Notes=[["Forces in MN"]], Forces=[["Name", "N"], ["A", 1]]), "force_unit"),
    ],
    ids=range(10),
)
def test_a_unit_that_is_in_doubt_is_asked_for(table, key):
    assert question(read, table).key == key


@pytest.mark.parametrize(
    "table",
    [
        "Name;N (Druck +) [kN];My\nA;120;4500\n",
        "Name;N [kN] (compression positive);My\nA;120;4500\n",
        "Name;N (+ Druck, - Zug);My\nA;120;4500\n",
        "Compression is positive\nName;N;My\nA;120;4500\n",
        "Name;N;My\nA;120;4500\nVorzeichen: Zug negativ\n",
    ],
)
def test_compression_positive(table):
    assert rows(table) == [{"name": "A", "N": -120, "My": 4500}]


@pytest.mark.parametrize(
    ("table", "force"),
    [
        ("Name;N (Druck)\nA;5\n", "N"),
        ("Druckkräfte\nName;N\nA;5\n", "N"),
        ("Name;N;Art\nA;5;Druck\n", "N"),
        ("Name;-N\nA;5\n", "N"),
        ("Name;|My|\nA;5\n", "My"),
        ("Name;N;Note\nA;5;Druck positiv\n", "N"),
        ("Name;N\nA;5\nCompression is not positive\n", "N"),
        ("Name;N\nA;5\nColumns: compression positive\n", "N"),
        ("Hogging moments positive\nName;N;My\nA;1;5\n", "My"),
        ("Vorzeichen wie im Programm\nName;Vz\nA;5\n", "Vz"),
    ],
)
def test_any_other_word_about_signs_is_a_question(table, force):
    assert question(read, table).key == f"force_sign:{force}"
    assert rows(table, **{f"force_sign:{force}": "reversed"})[0][force] == -5
    assert rows(table, **{f"force_sign:{force}": "as-written"})[0][force] == 5


def test_a_column_named_for_compression_is_asked_for_its_sign():
    assert question(read, "Name;Druckkraft\nA;5\n", **{"column:Druckkraft": "N"}).key == "force_sign:N"


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("Charakteristische Werte\n" + OWN, {"serviceability": ["A"]}),
        (OWN + "Alle Werte im GZG\n", {"serviceability": ["A"]}),
        ("Name;N (SLS) [kN]\nA;1\n", {"serviceability": ["A"]}),
        ("Name;N;State\nA;1;ULS\nB;1;SLS\nC;1;\n", {"serviceability": ["B", "C"]}),
        ("ULS\nName;N\nA;1\nSLS\nA;2\nULS\nB;3\n", {"serviceability": ["A (SLS)"]}),
        ("ULS and SLS\nName;N\nULS 1;1\n7;2\n", {"serviceability": ["7"]}),
        ("Name;N\nquasi-ständig;1\nLK 2;1\n", {"serviceability": ["quasi-ständig"]}),
        (
            "Name;N\nLF1 Eigengewicht;1\nWind +X;1\n1.35G+1.5Q;1\nULS wind;1\n",
            {"load-cases": ["LF1 Eigengewicht", "Wind +X"]},
        ),
        ("Lastfall;N\nLF 1;1\n", {"load-cases": ["LF 1"]}),
        ("Case;Case Type;N\nA;LinStatic;1\nWind;Combination;1\n", {"load-cases": ["A"]}),
        ("Name;N\nLC1;1\nmax N;2\nmin My;3\nWind + snow;4\n", {}),
        ("Name;N\nEQ1 Max;1\nEQ1 Min;2\n", {"envelopes": ["EQ1"]}),
        ("Name;N\ngLCB1(max);1\ngLCB1(min);2\n", {"envelopes": ["gLCB1"]}),
        ("Name;N;Type\nA;1;Max\nA;2;Min\n", {"envelopes": ["A"]}),
        ("Umhüllende\n" + OWN, {"envelopes": ["A"]}),
        ("Name;min N;max My\nA;1;2\n", {"envelopes": ["A"]}),
        ("Bar/Node/Case;FX (kN)\n1/ 1/ ULS+;2\n1/ 1/ ULS-;1\n", {"envelopes": ["ULS"]}),
    ],
)
def test_what_is_no_design_value_is_flagged_in_every_layout(table, expected):
    assert flagged(read(table)) == expected


def test_a_sheet_or_a_file_names_its_limit_state():
    sheet = [line.split("\t") for line in SAP2000.splitlines()]
    taken = read(workbook(**{"Forces SLS": sheet, "Forces ULS": sheet}), "sls.xlsx")
    assert flagged(taken) == {"serviceability": ["COMB1 (Forces SLS)"]}
    assert "COMB1" in taken.loads.names
    assert flagged(read(OWN, "hall_SLS.csv")) == {"serviceability": ["A"]}


def test_no_sheet_is_dropped_unasked():
    export = [line.split("\t") for line in SAP2000.splitlines()]
    book = workbook(Frames=export, Extra=[["N"], [900]])
    assert list(question(read, book).options) == ["Frames", "Extra", "*"]
    assert rows(book, sheet="Extra")[0]["N"] == 900
    continued = workbook(One=[["Name", "N", "My"], ["A", 1, 2]], Two=[["B", 3, 4]])
    assert question(read, continued).key == "sheet"
    assert "[Two] has no header" in refusal(read, continued, sheet="*")


@pytest.mark.parametrize(
    ("table", "key"),
    [
        ("Name;N;My\nULS 1;1;2\nULS 2;;\n", "blanks"),
        ("Case;x [m];My\nA;0;1\nA;3;\nA;6;1\n", "blanks"),
        ("Name;N;Moment\nA;900;2\nName;N;My\nB;1;2\n", "rows_above"),
    ],
)
def test_no_row_is_dropped_unasked(table, key):
    assert question(read, table).key == key


@pytest.mark.parametrize("row", ["LK 2 300 400", "LK 2,300,400", "LK 2: N = 900 kN"])
def test_forces_in_one_cell_are_no_caption(row):
    assert "not in their columns" in refusal(read, f"{OWN}{row}\n")


def test_what_may_be_end_forces_or_a_place_is_asked_about():
    assert question(read, "Member;Case;Node;N\n1;A;1;250\n1;A;2;-250\n").key == "signs"
    assert question(read, "Member;Case;x/L;N;Vy;Vz;Mx;My;Mz\n1;A;0,5;1;0;5;0;0;0\n").key == "column:x/L"


def test_a_lost_label_or_location_is_not_made_up():
    assert "location x is missing" in refusal(read, RFEM_6.replace("1;2;5.000", "1;2;"))
    assert "member is missing" in refusal(read, FRAME.replace("2,CO1,0,", ",CO1,0,"))


@pytest.mark.parametrize("table", ["Name,N\nA,-1.900\n", "N;My\n-1.900;3,5\n2.5;1\n", "Name\tN\nA\t-1.900\n"])
def test_a_possible_thousand_is_asked_about_in_files_and_pasted_cells(table):
    assert question(read, table).key == question(pasted_table, table, example("weld-group")).key == "decimal"
    assert rows(table, decimal="comma")[0]["N"] == -1900


def test_global_axes_in_a_title_are_asked_about():
    table = f"Global coordinate system\n{OWN}"
    assert "member's own axes" in str(question(read, table))
    assert rows(table, signs="traglast") == rows(OWN)


@pytest.mark.parametrize(
    ("name", "parts"),
    [("ULS upper", ("ULS", "Max")), ("GZT untere", ("GZT", "Min")), ("Crane upper", ("Crane upper", ""))],
)
def test_upper_and_lower_name_the_bounds_of_a_limit_state(name, parts):
    assert split_extreme(name) == parts
