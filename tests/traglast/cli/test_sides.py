"""The command line presumes which way up a member lies, unless that decides the verdict."""

import json

import pytest

from calculations.kinds import KINDS
from tests.support.load_tables import FRAME
from tests.support.positions import case, changed

# 20 kN/m act downwards on 6 m, in a model whose z points up.
UPSIDE_DOWN = (
    "Member,Case,x [m],Vz,My\n1,A,0,-60,0\n1,A,1.5,-30,-67.5\n1,A,3,0,-90\n1,A,4.5,30,-67.5\n1,A,6,60,0\n"
)
TWO_SPANS = "Case,x [m],Vz,My\nA,0,150,0\nA,2,-50,100\nA,4,-250,-200\nA,4,250,-200\nA,6,50,100\nA,8,-150,0\n"


def beam(section="IPE 300", load_height=150):
    member = {"section": section, "steel": "S235", "length": 6000}
    return {
        "format": 1,
        "kind": "member",
        "annex": "EN",
        "member": member,
        "buckling": {"load_height": load_height},
    }


@pytest.fixture
def run(traglast, file_of, tmp_path):
    def run(command, position, table, *words):
        (file := tmp_path / "forces.csv").write_text(table, "utf-8")
        return traglast(command, file_of(position), "--loads", file, *words)

    return run


def test_a_load_on_the_top_flange_of_a_turned_member(run):
    asked = run("check", beam(), UPSIDE_DOWN)
    assert (asked.status, "Answer with --side" in asked.err) == (2, True)
    result = json.loads(run("check", beam(), UPSIDE_DOWN, "--side", "turned", "--json").out)
    # M_cr = 1.127·347.6 kN·(√(0.2595² + 0.0685²) − 0.0685) m
    assert (result["verdict"], result["values"]["M_cr"]["value"]) == ("fail", pytest.approx(78.3, rel=0.01))


@pytest.mark.parametrize(
    ("position", "status"), [(beam("IPE 400"), 0), (beam("IPE 200"), 1), (beam(load_height=0), 1)]
)
def test_no_question_where_both_sides_agree(run, position, status):
    assert run("check", position, UPSIDE_DOWN).status == status


def test_a_long_table_is_asked_about_too(run):
    light = "".join(f"1,B{i},0,-6,0\n1,B{i},3,0,-9\n1,B{i},6,6,0\n" for i in range(250))
    assert "--side" in run("check", beam(), UPSIDE_DOWN + light).err
    assert run("check", beam(load_height=0), UPSIDE_DOWN + light).status == 1


def test_a_design_is_not_sized_for_a_presumed_side(run):
    assert "--side" in run("size", beam("IPE 400"), UPSIDE_DOWN).err
    assert run("size", beam("IPE 400"), UPSIDE_DOWN, "--side", "turned").status == 0


def test_a_reaction_is_not_taken_for_a_pull(run):
    girder = {"section": {"h": 600, "b": 200, "tw": 6, "tf": 15, "weld": 4}, "steel": "S355"}
    position = {
        "format": 1,
        "kind": "load-introduction",
        "annex": "EN",
        "beam": girder,
        "bearing": {"length": 300},
    }
    assert "500 kN press on the flange" in run("check", position, TWO_SPANS, "--at", 4000).err
    result = json.loads(run("check", position, TWO_SPANS, "--at", 4000, "--side", "turned", "--json").out)
    # EN 1993-1-5, 6.2: F_Rd = 355·0.298·566.6·6 N = 360 kN
    assert result["checks"]["patch_buckling"]["utilisation"] == pytest.approx(1.39, rel=0.01)


def test_a_joint_that_holds_only_one_way_up(run):
    table, joint = "Case,x [m],Vz,My\nA,0,90,-130\nA,1,90,-40\n", KINDS["end-plate-joint"].example()
    statuses = [
        run("check", joint, table, "--at", "start", *side).status for side in ((), ("--side", "usual"))
    ]
    assert statuses == [2, 0]


def test_a_named_side_turns_the_engineers_own_table_too(run):
    turned = run("check", beam(), "Name,My,My_mid\nA,0,-90\n", "--side", "turned", "--json")
    assert turned.out == run("check", beam(), "Name,My,My_mid\nA,0,90\n", "--json").out


def test_a_weld_group_at_either_end_of_a_symmetric_beam(run):
    welds = changed(case("weld-group"), {"group.load_point": [500, 0, 0]})
    words = ("check", welds, FRAME, "--member", 2, "--side", "usual", "--json", "--at")
    assert run(*words, "start").out == run(*words, "end", "--direction", "reversed").out
    assert run(*words, "start").out != run(*words, "end", "--direction", "usual").out


def test_an_option_without_effect_is_named(run):
    assert "--at end has no effect" in run("check", beam("IPE 400"), UPSIDE_DOWN, "--at", "end").err


def test_confirmed_stations_reach_the_members_verification(run):
    table = "Case,x [m],Vz,My\nA,0,60,10\nA,6,60,10\n"
    assert "Answer with --shear" in run("check", beam(), table).err
    assert "stations-out-of-balance" in run("check", beam(), table, "--shear", "as-given", "--json").out
