"""Several members of a model as one beam."""

import pytest

from tests.support.load_tables import example, flagged, question, read, refusal, taken_for

HEAD = "Member,Combination,x [m],Vz,My\n"
# 60 kN stand at 2 m of a simple span of 6 m, which is split there.
FIRST = "1,CO1,0,40,0\n1,CO1,2,40,80\n"
SECOND = "2,CO1,0,-20,80\n2,CO1,4,-20,0\n"
WHOLE = [(0, 40, 0), (2000, 40, 80), (2000, -20, 80), (6000, -20, 0)]


def stations(table, **given):
    position = example("member", {"member.length": 6000})
    loads = taken_for(position, HEAD + table, **{"member": "1,2", "side": "usual"} | given).loads
    return [(row["x"], row.get("Vz", 0), row.get("My", 0)) for row in loads.stations.rows(0)]


@pytest.mark.parametrize(
    "table",
    [
        FIRST + SECOND,
        SECOND + FIRST,
        FIRST + "2,CO1,4,-20,0\n2,CO1,0,-20,80\n",
        FIRST + "2,CO1,2,-20,80\n2,CO1,6,-20,0\n",
    ],
)
def test_members_follow_each_other(table):
    assert stations(table) == WHOLE


@pytest.mark.parametrize(
    ("how", "second"),
    [
        ("reversed", "2,CO1,0,20,0\n2,CO1,4,20,80\n"),
        ("turned", "2,CO1,0,20,-80\n2,CO1,4,20,0\n"),
        ("reversed-turned", "2,CO1,0,-20,0\n2,CO1,4,-20,-80\n"),
    ],
)
def test_a_member_that_lies_another_way_is_asked_about(how, second):
    assert question(stations, FIRST + second).key == "join:2"
    assert stations(FIRST + second, **{"join:2": how}) == WHOLE


def test_the_load_between_two_members_is_the_whole_jump():
    position, table = example("load-introduction"), HEAD + FIRST + SECOND
    assert question(taken_for, position, table, member="1", at="end", side="usual").key == "flag:whole-load"
    loads = taken_for(position, table, member="1,2", at="2000", side="usual").loads
    assert loads.columns["Fz"].tolist() == [60, 60]


def test_a_combination_that_one_member_lacks_is_left_out():
    taken = read(HEAD + FIRST + SECOND + FIRST.replace("CO1", "CO2"), member="1,2")
    assert flagged(taken) == {"missing": ["CO2"]}


def test_envelopes_are_joined_bound_by_bound():
    table = "Frame,Station,OutputCase,StepType,M3\n,m,,,kN-m\n" + "".join(
        f"{member},{x},ENV,{step},{factor * moment}\n"
        for member, moments in (("1", (0, 60)), ("2", (60, 0)))
        for step, factor in (("Max", 1), ("Min", -0.5))
        for x, moment in zip((0, 3), moments, strict=True)
    )
    given = {"member": "1,2", "side": "usual", "flag:envelopes": "use"}
    loads = taken_for(example("member", {"member.length": 6000}), table, **given).loads
    assert loads.stations.columns["My"].tolist() == [0, 60, 0, 0, -30, 0]


@pytest.mark.parametrize("member", ["1,9", "1,1"])
def test_only_different_members_of_the_table_are_joined(member):
    assert question(stations, FIRST + SECOND, member=member).key == "member"


def test_members_that_do_not_meet_are_refused():
    table = "Member,Node,Case,x [m],My\n1,1,A,0,0\n1,2,A,3,0\n2,5,A,0,0\n2,6,A,3,0\n"
    assert "no node in common" in refusal(read, table, member="1,2")
