"""The grid of load cases."""

import pytest

from calculations.inputs.load_cases import MAX_LOAD_CASES
from calculations.kinds import KINDS
from projects.editor.grid import ROWS_PER_PAGE


@pytest.fixture
def long_position(position_of):
    """Each load case is worse than the one before."""
    return position_of(KINDS["weld-group"].example(), [{"name": f"C{i}", "Vz": i + 1} for i in range(40)])


def test_rows_are_added_and_removed(tab, position, saved):
    tab.press("add-case").type({"cell.2.name": "Wind", "cell.2.N": "-3,5"}).press("remove-case", at="0")
    assert saved(position).loads.row(1) == {"name": "Wind", "N": -3.5}


def test_removed_load_cases_stay_in_the_history(tab, position, saved):
    tab.type({"cell.0.Vz": "11"}).press("clear-cases")
    assert saved(position).loads.rows() == [{"name": "1"}]
    assert [each.load_table.count for each in position.revisions.all()] == [1, 2, 2]


def test_a_bad_cell_voids_the_verdict_and_moves_with_its_row(tab):
    tab.type({"cell.1.Vz": "1.23,5"})
    assert tab.verdict == "void"
    assert "“1.23,5” is not a number" in tab.text("load-errors")
    assert tab.press("remove-case", at="0").control("cell.0.Vz").value == "1.23,5"


def test_a_block_is_laid_over_the_grid_and_grows_it(tab, position, saved):
    tab.press("paste", at="cell.1.Vy", text="1,5\t2\r\n3\t\r\n")
    loads = saved(position).loads
    assert (list(loads.column("Vy")[1:]), list(loads.column("Vz")[1:])) == ([1.5, 3], [2, 0])


def test_an_empty_cell_in_a_pasted_column_shifts_nothing(tab, position, saved):
    tab.press("paste", at="cell.0.Vz", text="\n5\n\n")
    assert list(saved(position).loads.column("Vz")) == [0, 5]


def test_a_thousands_mark_in_a_block_is_asked_about_unless_the_other_numbers_tell(tab, position, saved):
    tab.press("paste", at="cell.0.Vz", text="1.234\n2,5\n")
    assert list(saved(position).loads.column("Vz")) == [1234, 2.5]
    tab.press("paste", at="cell.0.Vz", text="2.345\n7\n")
    assert "has not been taken" in tab.text("verdict")
    assert tab.page.xpath("//button[@data-question='decimal']/@value") == ["point", "comma"]
    tab.press("paste", at="cell.0.Vz", text="2.345\n7\n", **{"answer.decimal": "point"})
    assert saved(position).loads.column("Vz")[0] == 2.345


def test_a_question_about_a_table_with_a_head_is_answered_in_place(tab, position, saved):
    pasted = {"at": "cell.0.N", "text": "Name\tVz [kN]\nA\t1.234\n"}
    assert "decimal mark" in tab.press("paste", **pasted).text("load-errors")
    tab.press("paste", **pasted, **{"answer.decimal": "comma"})
    assert saved(position).loads.rows() == [{"name": "A", "Vz": 1234}]


def test_a_table_with_a_head_replaces_all_load_cases(tab, position, saved):
    tab.press("paste", at="cell.1.N", text="Name\tVz [kN]\tN [kN]\nA\t10\t-2,5\n")
    assert saved(position).loads.rows() == [{"name": "A", "N": -2.5, "Vz": 10}]


def test_a_pasted_frame_table_warns_as_an_import_does(tab_of, engineer, position_of, saved):
    joint = position_of(KINDS["end-plate-joint"].example() | {"forces_at": "node"}, [{"My": -1}])
    table = "Member\tCombination\tx [m]\tVz [kN]\tMy [kNm]\n2\tCO1\t0.15\t30\t-30\n2\tCO1\t6\t-30\t-20\n"
    answers = {"answer.member": "2", "answer.at": "start", "answer.side": "usual"}
    tab = tab_of(engineer, joint).press("paste", at="cell.0.N", text=table, **answers)
    assert saved(joint).loads.row(0)["My"] == -30
    assert "forces are given at the face" in tab.text("load-errors")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1\t2\t3\n", "room for 1"),
        ("1\nx\n", "“x” is not a number"),
        ("1\n" * (MAX_LOAD_CASES + 1), "too many"),
    ],
    ids=["too wide", "no numbers", "too long"],
)
def test_a_block_that_does_not_fit_is_refused_whole(tab, position, text, cause):
    assert cause in tab.press("paste", at="cell.0.Mz", text=text).text("load-errors")
    assert position.revisions.count() == 1


def test_a_long_table_is_paged_worst_first(long_position, tab_of, engineer):
    tab = tab_of(engineer, long_position)
    assert tab.rows == list(range(39, 39 - ROWS_PER_PAGE, -1))
    assert tab.look(page=2).rows[-1] == 0
    assert tab.look(page=0, order="table").rows == list(range(ROWS_PER_PAGE))


def test_rows_stay_in_place_while_one_is_typed_in(long_position, tab_of, engineer):
    tab = tab_of(engineer, long_position)
    shown = tab.rows
    assert tab.send(tab.values({"cell.39.Vz": "0"}, rows=" ".join(map(str, shown)))).rows == shown
    assert tab.look().rows[0] == 38


def test_a_block_covers_sorted_rows_as_they_are_seen(long_position, tab_of, engineer, saved):
    tab = tab_of(engineer, long_position)
    shown = " ".join(map(str, tab.rows))
    assert "table's order" in tab.press("paste", at="cell.39.N", text="1\n" * 20, rows=shown).text(
        "load-errors"
    )
    tab.press("paste", at="cell.39.N", text="1\n2\n", rows=shown)
    assert list(saved(long_position).loads.column("N")[-3:]) == [0, 2, 1]


def test_a_force_that_is_not_verified_gets_a_column_and_can_be_left_out_by_name(joint, tab_of, engineer):
    tab = tab_of(engineer, joint).press("paste", at="cell.0.N", text="Name\tMy [kNm]\tMz [kNm]\nA\t-10\t2\n")
    assert (tab.verdict, tab.control("cell.0.Mz").value) == ("void", "2")
    tab.type({"options.ignore.Mz": "on"})
    assert "Mz is ignored" in tab.text("findings")


def test_stations_are_summed_up_and_listed(position_of, tab_of, engineer):
    example = KINDS["member"].example()
    stations = [
        {"x": x * example["member"]["length"] / 2, "N": -10, "My": My} for x, My in enumerate((0, 7.5, -2))
    ]
    tab = tab_of(engineer, position_of(example, [{"name": "A", "stations": stations}]))
    assert "3 stations" in tab.text("case-row-0")
    assert "7.5" in tab.text("case-row-0")
    assert len(tab.page.xpath("//*[@id='stations']//tbody/tr")) == 3
    assert "cell by cell" in tab.press("paste", at="cell.0.name", text="B\t1\n").text("load-errors")
