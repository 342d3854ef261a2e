"""Tables as offices write them, in four languages."""

import pytest

from calculations.tables.importing.importer import pasted_table
from calculations.tables.questions import Answers
from calculations.tables.reading.reader import read_table
from tests.support.load_tables import (
    FRAME,
    example,
    file_of,
    flagged,
    question,
    read,
    refusal,
    rows,
    taken_for,
)

PRESSED = "Name;N;My\nA;400;5\n"
ALL_SIX = "N;Vy;Vz;Mx;My;Mz;{}\n1;2;3;4;5;6;{}\n"


@pytest.mark.parametrize("title", ["Druk positief", "Trek negatief", "Traction négative"])
def test_compression_positive_in_dutch_and_french(title):
    assert rows(f"{title}\n{PRESSED}")[0]["N"] == -400


@pytest.mark.parametrize(
    "table",
    [
        *(f"{title}\n{PRESSED}" for title in ("Stützenlasten (Druck)", "C = +, T = -", "Valeurs absolues")),
        "Name;N\nULS max compression;400\n",
        "Name;N;Type\nA;400;Strut\n",
        "Name;N;\nA;400;C\nB;20;T\n",
        "Name;N↓\nA;400\n",
        "Bar/Node/Case;N (kN)\n1/ 1/ 3 (C);400\n1/ 2/ 3 (C);400\n",
    ],
)
def test_a_positive_force_that_may_be_compression_is_asked_about(table):
    assert question(read, table).key == "force_sign:N"


def test_the_word_compression_needs_no_answer_where_it_cannot_mean_the_sign():
    assert rows("Name;N\nLK 1 Wind Druck;400\n")[0]["N"] == 400
    assert not flagged(read("Name;N\nmax Druck;-400\nmax Zug;20\n"))


@pytest.mark.parametrize("title", ["Werte in Tsd. kN", "UNIT MNS METE", "Imperial units"])
def test_units_that_are_not_understood_are_asked_about(title):
    assert question(read, f"{title}\n{PRESSED}").key == "force_unit"


def test_units_in_other_places():
    assert question(read, "Name [MN];N\nA;1\n").key == "force_unit"
    assert question(read, "Name;N [%]\nA;1\n").key == "force_unit"
    assert rows(f"Unit A, Riverside Park\n{PRESSED}")[0]["N"] == 400


@pytest.mark.parametrize(
    ("head", "cell"),
    [("Teilsicherheitsbeiwert", "1,3"), ("FoS", "1,5"), ("ΔMy", "19"), ("Hogging", "19"), ("Feld", "19 kNm")],
)
def test_a_further_force_or_factor_is_asked_about_though_no_force_is_missing(head, cell):
    assert question(read, ALL_SIX.format(head, cell)).key == f"column:{head}"


def test_an_unknown_column_is_offered_the_forces_of_the_position():
    files = [file_of("Name;N;Last\nA;1;2\n")]
    offered = question(read_table, files, Answers(), ("N", "Fz")).options
    assert set(offered) == {"N", "Vy", "Vz", "Mx", "My", "Mz", "Fz", "ignore"}
    assert "My_end" in read_table(files, Answers({"column:Last": "My_end"})).forces


@pytest.mark.parametrize(
    ("flag", "name"),
    [
        *(("load-cases", name) for name in ("Poids propre", "Sneeuw", "Verkehr", "BG1", "G+Q")),
        *(("serviceability", name) for name in ("Karakteristiek", "1.0G+0.7Q", "not factored", "ohne γ")),
        *(("envelopes", name) for name in ("ULSmax", "ELU maxi", "Größtwert", "Omhullende")),
    ],
)
def test_names_that_are_no_design_values(flag, name):
    assert flagged(read(f"Name;N\n{name};-1\n")) == {flag: [name]}


@pytest.mark.parametrize(
    "name", ["1.35G+1.5Q", "1.0G+1.5W", "G+A+0.5Q", "ELU vent", "Mini excavator", "ADMIN"]
)
def test_names_of_design_values(name):
    assert not flagged(read(f"Name;N\n{name};-1\n"))


@pytest.mark.parametrize("title", ["Oplegreacties", "Réactions d'appui"])
def test_reactions_in_dutch_and_french(title):
    assert question(read, f"{title}\n{PRESSED}").key == "reactions"


@pytest.mark.parametrize("mark", ['""""', "dto.", "idem"])
def test_a_ditto_mark_repeats_the_member(mark):
    table = f"Member;Combination;x [m];My\n1;U1;0;19\n{mark};U2;0;190\n"
    assert [row["My"] for row in rows(table, member="1")] == [19, 190]


def test_a_position_with_a_unit_of_length_is_the_place():
    assert read("Staaf;Combinatie;Positie [m];My\n1;UGT;0;1\n1;UGT;2;1\n").x == [0, 2000]


def test_a_footnote_mark_is_no_digit():
    assert "“19¹” is not a number" in refusal(read, "Name;My\nA;19¹\n")


@pytest.mark.parametrize(
    "table",
    [
        "Name    N    My\n-----------------\nA    -100    19\n",
        "Cas;Effort normal;My [mkN]\nA;-100;19\n",
        "Naam;Normaalkracht;Bending moment My\nA;-100;19\n",
    ],
)
def test_ordinary_tables_need_no_answer(table):
    assert rows(table) == [{"name": "A", "N": -100, "My": 19}]


def test_stations_without_a_place_are_no_load_cases_of_a_member():
    table = "Member;Combination;Ort;Vz;My\n1;ULS;Anfang;60;0\n1;ULS;Ende;-60;0\n"
    assert question(taken_for, example("member"), table).key == "flag:incomplete"


def test_a_pasted_frame_model_is_asked_for_the_side_of_a_member_without_a_load_height():
    position = example("member", {"buckling.load_height": 0, "member.length": 6000})
    assert question(pasted_table, FRAME, position, {"member": "2"}).key == "side"


def test_confirming_an_envelope_says_that_its_bounds_are_paired():
    asked = question(taken_for, example("cross-section"), "Name;N\nEQ Max;1\nEQ Min;-1\n")
    assert "pair" in asked.options["use"].en
