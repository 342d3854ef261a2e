import json

import pytest

from tests.support.load_tables import FRAME
from tests.support.positions import case, changed


@pytest.fixture
def table(tmp_path):
    def write(text=FRAME):
        (file := tmp_path / "forces.csv").write_text(text, "utf-8")
        return file

    return write


def test_it_prints_member_forces_as_they_are(traglast, table):
    run = traglast("loads", table(), "--member", 2, "--at", "end", "--json")
    printed = json.loads(run.out)
    assert printed["load_cases"][0] == {
        "name": "CO1",
        "N": -4,
        "Vy": 0,
        "Vz": -30,
        "Mx": 0,
        "My": -30,
        "Mz": 0,
    }
    assert printed["rows"] == {"read": 10, "taken": 2, "merged": 0, "left_out": 8}


def test_without_an_end_it_lists_every_station(traglast, table):
    assert len(traglast("loads", table(), "--member", 2).out.splitlines()) == 1 + 6


@pytest.mark.parametrize(
    ("text", "flag", "answer"),
    [
        (FRAME, "--member", "1"),
        ("N;My\n1.234;1\n", "--decimal", "comma"),
        ("N,M\n1,2\n", "--column", "M=My"),
        ("N,My\n,2\n", "--blanks", "zero"),
        ("N [N],My\n1,2\n", "--moment-unit", "Nm"),
        ("FX,FY\n1,2\n", "--signs", "traglast"),
        ("N,Z\n1,2\n", "--column", "Z=ignore"),
        ("N (Druck),My\n1,2\n", "--force-sign", "N=reversed"),
        ("5,6\nN,My\n1,2\n", "--rows-above", "leave-out"),
        ("Reactions\nN,My\n1,2\n", "--reactions", "use"),
        ("Bar/Point/Case;MY (kNm)\n1/ origin/ 3;0\n1/ x=2/ 3;1\n1/ end/ 3;0\n", "--points", "even"),
    ],
)
def test_each_question_names_the_flag_that_answers_it(traglast, table, text, flag, answer):
    asked = traglast("loads", table(text))
    assert (asked.status, asked.out) == (2, "")
    assert f"Answer with {flag}" in asked.err
    assert traglast("loads", table(text), flag, answer).status == 0


def test_check_turns_the_shear_force_at_a_members_end(traglast, table, file_of):
    by_hand = [{"name": "CO1", "N": -4, "Vz": 30, "My": -30}, {"name": "CO2", "N": -5, "Vz": 36, "My": -36}]
    joint = case("end-plate-joint")
    expected = traglast("check", file_of(changed(joint, loads=by_hand)), "--json").out
    assert "which end" in traglast("check", file_of(joint), "--loads", table(), "--member", 2).err
    run = traglast("check", file_of(joint), "--loads", table(), "--member", 2, "--at", "end", "--json")
    assert json.loads(run.out) == json.loads(expected)


def test_check_wants_flags_confirmed_where_loads_only_reports_them(traglast, table, file_of):
    forces = table("Name,Vz\nULS,10\nSLS,7\n")
    assert json.loads(traglast("loads", forces, "--json").out)["flags"][0]["code"] == "serviceability"
    check = ("check", file_of(case("weld-group")), "--loads", forces)
    assert "--confirm or --leave-out serviceability" in traglast(*check).err
    assert (
        traglast(*check, "--confirm").status == traglast(*check, "--leave-out", "serviceability").status == 0
    )


def test_an_unknown_further_member_is_not_ignored(traglast, table, file_of):
    run = traglast("check", file_of(case("weld-group")), "--loads", table(), "--also", "column=1,end")
    assert (run.status, "no further member 'column'" in run.err) == (2, True)
