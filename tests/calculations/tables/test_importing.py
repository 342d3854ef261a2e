"""From member forces to the load cases of each kind."""

import hashlib

import pytest

from calculations.engine.verify import verify
from calculations.tables.importing.importer import pasted_table
from tests.support.load_tables import FRAME, example, flagged, question, refusal, taken_for

BEAM = {"member": "2", "at": "start", "side": "usual"}


@pytest.fixture
def joint():
    return example("end-plate-joint")


@pytest.fixture
def member():
    return example("member", {"member.length": 6000})


def test_a_joint_asks_for_member_end_and_tension_side(joint):
    given = {}
    for key, answer in BEAM.items():
        assert question(taken_for, joint, FRAME, **given).key == key
        given[key] = answer
    assert taken_for(joint, FRAME, **given).loads.row(0) == {"name": "CO1", "N": -4, "Vz": 30, "My": -30}


def test_both_ends_of_a_symmetric_beam_push_down_alike(joint):
    start, end = (taken_for(joint, FRAME, **BEAM | {"at": at}).loads for at in ("start", "end"))
    assert end.rows() == start.rows()
    assert end.source.selection == "member 2, x = 6 m, sign of Vz reversed"
    assert end.source.sha256 == hashlib.sha256(FRAME.encode()).hexdigest()


def test_a_member_that_lies_upside_down(joint):
    loads = taken_for(joint, FRAME, **BEAM | {"side": "turned"}).loads
    assert loads.row(0) == {"name": "CO1", "N": -4, "Vz": -30, "My": 30}


@pytest.mark.parametrize(
    ("at", "side", "table"),
    [
        ("start", "usual", "3,CO1,0,-50,10,-20\n3,CO1,2,-50,10,0\n"),
        ("start", "turned", "3,CO1,0,-50,-10,20\n3,CO1,2,-50,-10,0\n"),
        ("end", "usual", "3,CO1,0,-50,-10,0\n3,CO1,2,-50,-10,-20\n"),
        ("end", "turned", "3,CO1,0,-50,10,0\n3,CO1,2,-50,10,20\n"),
    ],
)
def test_the_column_above_gives_the_same_however_it_is_modelled(at, side, table):
    # 2 m above the joint, 10 kN push towards the beam. They stretch the far flange with 20 kNm.
    column = {"member:column": "3", "at:column": at, "side:column": side, "flag:missing": "leave-out"}
    joint = example("end-plate-joint", {"column.continuous": True, "column.overhang": None})
    taken = taken_for(joint, FRAME + table, **BEAM, **column)
    assert taken.loads.rows() == [
        {"name": "CO1", "N": -4, "Vz": 30, "My": -30, "N_c": -50, "Vz_c": 10, "My_c": -20}
    ]
    assert flagged(taken) == {"missing": ["CO2"]}


def test_a_second_beam_comes_from_another_member(joint):
    inputs = joint.inputs_dict()
    joint = example(
        "end-plate-joint", {"second": {k: inputs[k] for k in ("beam", "welds", "plate", "bolts")}}
    )
    assert question(taken_for, joint, FRAME, **BEAM).key == "member:second"
    second = {"member:second": "2", "at:second": "end", "side:second": "usual"}
    row = taken_for(joint, FRAME, **BEAM, **second).loads.row(1)
    assert (row["N_2"], row["Vz_2"], row["My_2"]) == (-5, 36, -36)


def test_the_engineers_own_table_is_taken_as_it_is(joint):
    table = "Name,Vz,My,N_c\nLF 1,30,-20,-100\n"
    assert taken_for(joint, table).loads.rows() == [{"name": "LF 1", "Vz": 30, "My": -20, "N_c": -100}]


def test_a_force_that_the_kind_has_no_place_for_is_refused(joint):
    assert "column Fz" in refusal(taken_for, joint, "Name,Vz,Fz\nA,1,2\n")


def test_a_first_station_beyond_zero_is_pointed_out(joint):
    table = "Member,Case,x [m],My\n1,A,0.15,-5\n1,A,5.85,-5\n"
    assert "column's face" in taken_for(joint, table, at="start", side="usual").notes[0].en


def test_flagged_cases_need_a_decision(joint):
    table = FRAME.replace("CO2", "SLS2")
    assert question(taken_for, joint, table, **BEAM).key == "flag:serviceability"
    assert taken_for(joint, table, **BEAM, **{"flag:serviceability": "leave-out"}).loads.names == ["CO1"]
    confirmed = taken_for(joint, table, **BEAM, **{"flag:serviceability": "use"}).loads
    assert confirmed.names == ["CO1", "SLS2"]
    assert "serviceability" in confirmed.source.selection


def test_a_cross_section_takes_every_station():
    loads = taken_for(example("cross-section"), FRAME, member="2").loads
    assert loads.columns["My"].tolist() == [-30, 15, -30, -36, 18, -36]


def test_a_member_takes_whole_diagrams_even_if_an_end_is_named(member):
    loads = taken_for(member, FRAME, member="2", at="end").loads
    assert loads.names == ["CO1", "CO2"]
    assert [(row["x"], row["My"]) for row in loads.stations.rows(1)] == [(0, -36), (3000, 18), (6000, -36)]


def test_a_member_is_verified_for_its_span_moment_and_its_largest_compression(member):
    def checks(*stations):
        table = "Case,x,N,My\n" + "".join(f"A,{x},{n},{m}\n" for x, n, m in stations)
        return verify(member.with_loads(taken_for(member, table).loads)).checks

    uniform = checks((0, -100, 0), (3, -100, 40), (6, -100, 0))
    varying = checks((0, -10, 0), (3, -55, 40), (6, -100, 0))
    assert varying["buckling_z"].utilisation == pytest.approx(uniform["buckling_z"].utilisation)
    assert varying["lateral_torsional"].utilisation > 0


def test_a_diagram_with_gaps_is_flagged(member):
    ends_only = "\n".join(line for line in FRAME.splitlines() if ",3," not in line)
    assert question(taken_for, member, ends_only, member="2").key == "flag:coarse"
    assert question(taken_for, member, FRAME + "2,CO3,3,0,0,9\n", member="2").key == "flag:incomplete"


def test_a_bearing_load_is_the_jump_in_the_shear_force():
    # 100 kN at the middle of a simple span of 4 m.
    table = "Case,x [m],Vz,My\nA,0,50,0\nA,2,50,100\nA,2,-50,100\nA,4,-50,0\n"
    position = example("load-introduction")
    assert taken_for(position, table, at="2000", side="usual").loads.columns["Fz"].tolist() == [100, 100]
    for support in ("start", "end"):
        assert taken_for(position, table, at=support, side="turned").loads.columns["Fz"].tolist() == [50]


def test_a_load_through_the_web_does_not_show_in_the_shear_force():
    table = "Case,x [m],Vz,My\nA,0,50,0\nA,2,50,100\nA,2,-50,100\nA,4,-50,0\n"
    position = example("load-introduction", {"bearing.type": "through"})
    assert question(taken_for, position, table, at="2000", side="usual").key == "flag:whole-load"


def test_a_cross_section_is_told_of_a_larger_moment_between_the_ends():
    section, table = example("cross-section"), "Case,x [m],Vz,My\nA,0,60,{0}\nA,6,-60,{0}\n"
    assert question(taken_for, section, table.format(0)).key == "flag:coarse"
    assert len(taken_for(section, table.format(-60)).loads) == 2


def test_a_column_without_forces_is_pointed_out(joint):
    assert "Column above: no member is selected" in taken_for(joint, FRAME, **BEAM).notes[0].en


def test_a_bearing_never_gets_a_load_of_zero_by_default():
    assert "no column Fz" in refusal(taken_for, example("load-introduction"), "Name,Vz,My\nA,1,2\n")


def test_a_paste_needs_a_head(joint):
    assert pasted_table("LK 1\t12,5\t3\n", joint) is None
    loads = pasted_table("Name\tMy\tVz\nLK 1\t-12,5\t\n", joint).loads
    assert (loads.rows(), loads.source) == ([{"name": "LK 1", "My": -12.5, "Vz": 0}], None)


SPACE_FRAME = """Member,Combination,x [m],Vz [kN],My [kNm],Mz [kNm]
1,CO1,0,-4,6,-7.5
1,CO1,4,-4,-10,1
2,CO1,0,30,-30,0
2,CO1,6,-30,-30,0
"""
WITH_COLUMN = BEAM | {"member:column": "1", "at:column": "start", "side:column": "usual"}


def test_every_force_of_a_further_member_reaches_the_verification(joint):
    assert taken_for(joint, SPACE_FRAME, **WITH_COLUMN).loads.row(0)["Mz_c"] == -7.5


def test_a_pasted_frame_table_keeps_the_record_of_what_was_taken(joint):
    assert "Column above: member 1" in pasted_table(SPACE_FRAME, joint, WITH_COLUMN).loads.source.selection


@pytest.mark.parametrize(
    ("kind", "forces_at", "first_station", "told"),
    [
        ("end-plate-joint", "node", 0, None),
        ("end-plate-joint", "face", 0, "at the node"),
        ("end-plate-joint", "node", 0.15, "at the face"),
        ("end-plate-joint", "face", 0.15, None),
        ("end-plate-splice", "face", 0, None),
    ],
)
def test_forces_at_the_node_are_not_taken_for_forces_at_the_face(kind, forces_at, first_station, told):
    table = f"Member,Combination,x [m],Vz [kN],My [kNm]\n2,CO1,{first_station},30,-30\n2,CO1,6,-30,-30\n"
    notes = taken_for(example(kind, {"forces_at": forces_at}), table, **BEAM).notes
    assert [note.en.endswith(f"given {told}.") for note in notes] == ([True] if told else [])
