"""Each program's table of the same forces gives the same load case."""

import pytest

from calculations.tables.importing.importer import member_forces
from calculations.tables.questions import Answers
from calculations.tables.reading.reader import read_table
from calculations.tables.reading.table import MODE_SHAPES, TOTALS
from tests.support.load_tables import file_of, flagged, question, read, refusal, rows, workbook
from tests.support.program_tables import ETABS, FEM_DESIGN, MIDAS, RFEM_5, RFEM_6, ROBOT, SAP2000, SCIA, STAAD

DEFAULT_UNITS = {"N": -10.0, "Vy": 2.0, "Vz": 30.0, "Mx": 0.5, "My": -40.0, "Mz": 6.0}

SAF_HEAD = ["MZ", "my", "Mx", "Vz", "Vy", "N", "Section at", "Load combination", "Load case", "Member"]


def saf(units, *results):
    return workbook(
        Model=[["System of units", units]],
        StructuralLoadCombination=[["Category", "Name"], ["ULS", "CO1"], ["SLS (Serviceability)", "CO2"]],
        ResultInternalForce1D=[SAF_HEAD, *results],
    )


def test_rfem_6_keeps_tagged_rows_once_and_drops_totals():
    taken = read(RFEM_6, "CO7_members_internal_forces.csv")
    assert taken.loads.names == ["CO7 @ 0 m", "CO7 @ 5 m", "CO7 @ 3 m"]
    assert taken.loads.row(0) == {"name": "CO7 @ 0 m", **DEFAULT_UNITS}
    assert (taken.rows_merged, taken.left_out[TOTALS], flagged(taken)) == (2, 2, {})


def test_rfem_6_files_make_one_table_and_bare_load_cases_are_flagged():
    answers = Answers({"at": "start", "flag:load-cases": "use"})
    files = [file_of(RFEM_6, "LC1_forces.csv"), file_of(RFEM_6, "CO2_forces.csv")]
    taken = member_forces(read_table(files, answers), answers)
    assert (taken.loads.names, flagged(taken)) == (["LC1", "CO2"], {"load-cases": ["LC1"]})


def test_rfem_6_sorted_by_section():
    head, names, *body = RFEM_6.splitlines()
    table = [f"Section;{head}", f"No.;{names}", ";Section No. 3: HEB 200", *(f"3;{line}" for line in body)]
    assert rows("\n".join(table), "CO1.csv", at="start") == [{"name": "CO1", **DEFAULT_UNITS}]


def test_rfem_6_workbook_tells_serviceability_and_skips_support_forces():
    forces = [line.split(";") for line in RFEM_6.splitlines()]
    sheets = {
        "Design Situations": [
            ["Design Situation"],
            ["DS1", "ULS (STR/GEO)"],
            ["DS2", "SLS - Characteristic"],
        ],
        "Load Combinations": [["Load Combin."], ["CO1", "DS1 - a"], ["CO2", "DS2 - b"]],
        "CO1 | Nodes | Support Forces": [["Node", "Px", "Mx", "My"], [1, 2, 3, 4]],
        "CO1 | Members | Internal Forces": forces,
        "CO2 | Members | Internal Forces": forces,
        "CO3 | Member Sets | Internal Fo": forces,
    }
    taken = read(workbook(**sheets), at="end")
    assert (taken.loads.names, flagged(taken)) == (["CO1", "CO2"], {"serviceability": ["CO2"]})


def test_rfem_5_in_kncm_with_blank_cells_under_the_member():
    first, second = rows(RFEM_5.encode("cp1252"), at="start")
    assert first == {"name": "LK 1", **DEFAULT_UNITS}
    assert (second["name"], second["N"], second["My"]) == ("LK 2", -25, -45)


def test_rfem_5_result_combination_names_each_extreme():
    assert read(RFEM_5, "EK1.csv", at="end").loads.names == ["EK1 Max N (LK 1)", "EK1 Min N (LK 2)"]


@pytest.mark.parametrize("table", [RFEM_6, RFEM_5, ROBOT, SCIA])
@pytest.mark.parametrize(("old", "new"), [("\n", "\r\r\n"), (";", "; "), (";", "\t")])
def test_empty_rows_and_other_separators_change_nothing(table, old, new):
    assert rows(table.replace(old, new), at="end") == rows(table, at="end")


def test_etabs():
    taken = read(ETABS, member="17", at="start")
    assert taken.loads.names == ["Dead", "ULS1", "ENV Max", "ENV Min"]
    assert taken.loads.row(1) == {"name": "ULS1", **DEFAULT_UNITS}
    assert flagged(taken) == {"load-cases": ["Dead"], "envelopes": ["ENV"]}
    assert taken.left_out[MODE_SHAPES] == 1


def test_sap2000_in_kips():
    # 1 kip = 4.448222 kN; 1 kip·ft = 12 kip·in = 4.448222 · 0.3048 = 1.355818 kNm.
    (row,) = rows(SAP2000)
    assert [row[key] for key in ("N", "Vz", "Mx", "My")] == pytest.approx(
        [4.448222, -4.448222, 1.355818, 1.355818]
    )


def test_a_program_table_without_units_is_asked_for_them():
    title, head, _, row = SAP2000.splitlines()
    assert question(read, "\n".join((title, head, row))).key == "force_unit"


def test_robot():
    taken = read(ROBOT.encode("utf-16"), at="start")
    assert taken.loads.row(1) == {"name": "101 (K)", **DEFAULT_UNITS}
    assert flagged(taken) == {"load-cases": ["1"]}
    assert rows(ROBOT, at="end")[1]["Vz"] == -20


def test_robot_extremes_do_not_show_the_start():
    table = "Bar/Node/Case;FX (kN);MY (kNm)\n2/ 3/ 101 (C);9,5>>;1\n2/ 7/ 102 (C);1,5<<;2\n"
    assert list(question(read, table, at="start").options) == ["3", "7"]
    assert rows(table, at="start", start_node="7") == [{"name": "102 (C)", "N": -1.5, "My": 2}]


def test_fx_without_a_program_is_asked_for_its_sign():
    table = "Case,FX,FZ\nA,10,3\n"
    assert question(read, table).key == "signs"
    assert rows(table, signs="traglast") == [{"name": "A", "N": 10, "Vz": 3}]
    assert rows(table, signs="robot", force_unit="kN") == [{"name": "A", "N": -10, "Vz": 3}]


def test_scia_keeps_both_sides_of_a_jump():
    assert rows(SCIA, at="start") == [{"name": "CO1/1", **DEFAULT_UNITS}]
    taken = read(SCIA, at="2500")
    assert (taken.loads.columns["Vz"].tolist(), flagged(taken)) == ([30, -20], {})


def test_saf_in_any_order_with_descending_x():
    book = saf(
        "Metric units",
        [4, -15, 0.5, -20, 2, -10, "5", "CO1", None, "B1"],
        [-6, -40, 0.5, 30, 2, -10, "0", "CO1", None, "B1"],
        [0, 0, 0, 0, 0, 1, "0", "CO2", None, "B1"],
        [0, 0, 0, 0, 0, 1, "0", None, "Wind", "B1"],
    )
    taken = read(book, at="start")
    assert taken.loads.row(0) == {"name": "CO1", **DEFAULT_UNITS}
    assert flagged(taken) == {"load-cases": ["Wind"], "serviceability": ["CO2"]}


def test_saf_imperial():
    (row,) = rows(saf("Imperial", [0, 1, 0, 0, 0, 1, 0, "CO1", None, "B1"]))
    assert (row["N"], row["My"]) == pytest.approx((4.448222, 1.355818))


def test_saf_envelope_is_flagged_and_repeated_runs_are_merged():
    runs = [[0, moment, 0, 0, 0, -1, x, "CO1", None, "B1"] for moment in (5, 5, 9) for x in (0, 2)]
    taken = read(saf("Metric", *runs), at="end")
    assert (taken.loads.columns["My"].tolist(), taken.rows_merged) == ([5, 9], 1)
    assert flagged(taken) == {"envelopes": ["CO1"]}


def test_tables_of_different_programs_are_not_mixed():
    assert "different" in refusal(read_table, [file_of(RFEM_6), file_of(SCIA)], Answers())


@pytest.mark.parametrize(("table", "name"), [(STAAD, "101 ULS"), (MIDAS, "gLCB1"), (FEM_DESIGN, "ULS1")])
def test_staad_midas_and_fem_design(table, name):
    # 10 kN/m over 5 m: Vz = 30 − 50, My = −40 + 30·5 − 10·5²/2, Mz = 6 − 2·5.
    assert rows(table, at="start") == [{"name": name, **DEFAULT_UNITS}]
    assert rows(table, at="end", signs="robot") == [
        {"name": name, **DEFAULT_UNITS, "Vz": -20, "My": -15, "Mz": -4}
    ]
    assert flagged(read(table)) == {}


def test_staad_needs_both_ends_to_tell_them_apart():
    head, _, end = STAAD.splitlines()
    assert "change sign at the end node" in refusal(read, f"{head}\n1;101{end[1:]}")


def test_end_forces_under_other_heads_do_not_pass_as_robots():
    table = STAAD.replace("L/C", "Case")
    assert "these are end forces" in refusal(read, table, signs="robot")
    assert rows(table, signs="staad", at="start") == [{"name": "101 ULS", **DEFAULT_UNITS}]


def test_a_moment_whose_sign_statics_do_not_show_is_asked_about():
    table = "Elem;Load;Part;Shear-z (kN);Moment-y (kN*m)\n1;A;I[1];-30;-25\n1;A;J[2];30;-25\n"
    assert question(read, table).key == "force_sign:My"
    assert rows(table, at="start", **{"force_sign:My": "as-written"}) == [{"name": "A", "Vz": 30, "My": -25}]


def test_midas_parts_in_unequal_steps_are_refused():
    assert "equal steps" in refusal(read, MIDAS.replace("2/4", "1/3"))


def test_each_title_of_fem_design_names_its_combination():
    second = FEM_DESIGN.replace("Ultimate - Load comb.: ULS1", "Quasi-permanent - Load comb.: C2")
    third = FEM_DESIGN.replace("Load comb.: ULS1", "Load case: Cladding")
    taken = read(FEM_DESIGN + third + second, at="start")
    assert taken.loads.names == ["ULS1", "Cladding", "C2"]
    assert flagged(taken) == {"load-cases": ["Cladding"], "serviceability": ["C2"]}


def test_numbered_axes_alone_are_not_those_of_sap2000():
    table = "Name;N [kN];M2 [kNm]\nA;1;2\n"
    assert question(read, table).key == "signs"
    assert rows(table, signs="csi") == [{"name": "A", "N": 1, "Mz": 2}]
    assert question(read, table, signs="traglast").key == "column:M2"


def test_robot_points_stand_where_their_labels_say():
    points = ("origin (1)", "x=1,00", "x=2,50", "end (2)")
    table = "Bar/Point/Case;MY (kNm)\n" + "".join(f"1/ {x}/ 3 (C);{n}\n" for n, x in enumerate(points))
    assert list(question(read, table).options) == ["leave-out"]
    assert [row["My"] for row in rows(table, points="leave-out")] == [0, 3]
    assert len(rows(table.replace("2,50", "2,00"), points="even")) == 4
    placed = table.replace("Point", "Point (m)").replace("origin (1)", "0,0").replace("end (2)", "6,00")
    assert read(placed).x == [0, 1000, 2500, 6000]


@pytest.mark.parametrize(
    "table",
    [
        "Node No.;Support Forces [kN];;Support Moments [kNm]\n;P_x;P_z;M_y\n1;2;9;-4\n",
        "TABLE: Joint Reactions\nUnique Name;Output Case;FX;FZ;MY\n3;ULS1;9;1100;0\n",
        "Node;L/C;Fx kN;Fy kN;Mz kNm\n1;101;2;90;4\n",
        "Node/Case;FX (kN);FZ (kN);MY (kNm)\n1/ 3 (C);2;90;4\n",
    ],
)
def test_support_reactions_are_no_member_forces(table):
    assert "holds support reactions" in refusal(read, table, signs="traglast", reactions="use")


def test_reactions_under_the_names_of_member_forces_are_asked_about():
    table = "Auflagerkräfte\nName;N\nA;90\n"
    assert question(read, table).key == "reactions"
    assert rows(table, reactions="use") == [{"name": "A", "N": 90}]


def test_saf_continued_to_the_right_with_its_index_at_a_jump():
    head = ["Member", "Load combination", "Section at [m]", "Index", "Vz [kN]", "My [kNm]"]
    book = workbook(
        ResultInternalForce1D=[
            [*head, None, *head],
            ["B1", "CO1", 0, 1, 10, 0, None, "B1", "CO1", 2, 2, 10, 20],
            ["B1", "CO1", 2, 3, -10, 20],
            ["B1", "CO1", 4, 4, -10, 0],
        ]
    )
    assert [row["Vz"] for row in rows(book)] == [10, 10, -10, -10]
