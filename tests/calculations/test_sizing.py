"""Finding a design."""

from itertools import product

import pytest

from calculations.engine.verify import verify
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse, read
from calculations.sheet.errors import InputError
from calculations.sizing.search import find_designs
from calculations.sizing.trials import with_changes
from tests.support.positions import CASES, case, changed
from traglast.cli import main


def joint(*loads, name="end-plate-joint", **changes):
    return parse(
        changed(case(name), {key.replace("__", "."): value for key, value in changes.items()}, list(loads))
    )


def cheapest_by_brute_force(position, free, target):
    candidates = [
        layout.build({ladder.id: step for ladder, step in zip(layout.ladders, steps, strict=True)})
        for layout in position.kind.sizing.layouts(position.inputs, position.loads, free, target)
        for steps in product(*(ladder.steps for ladder in layout.ladders))
    ]
    for candidate in sorted(candidates, key=lambda each: each.cost.total):
        try:
            result = verify(with_changes(position, candidate.changes))
        except InputError:
            continue
        if result.is_approvable and result.utilisation <= target:
            return candidate.cost.total
    return None


@pytest.mark.parametrize(
    ("position", "free", "target"),
    [
        (joint({"My": -50, "Vz": 40}, {"My": 20}), ["thickness", "bolt-size", "bolt-class"], 1.0),
        (joint({"My": -45, "Vz": 150}), ["thickness", "bolt-size", "gauge"], 0.8),
        (joint({"My": -70, "Vz": 30}), ["thickness", "rows"], 1.0),
        (joint({"My": -37}), ["throats"], 1.0),
        (joint({"My": -60, "Vz": 120}, name="welded-joint", stiffeners__flange_weld=6), ["throats"], 0.95),
    ],
)
def test_the_search_finds_what_brute_force_finds(position, free, target):
    expected = cheapest_by_brute_force(position, free, target)
    assert expected is not None
    assert find_designs(position, free, target).designs[0].cost.total == pytest.approx(expected)


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_every_design_passes_the_ordinary_check_as_a_file(kind):
    position = parse(kind.example())
    designs = find_designs(position, target=0.95).designs
    assert designs
    assert [design.cost.total for design in designs] == sorted(design.cost.total for design in designs)
    for design in designs:
        result = verify(read(design.position.to_toml().encode()))
        assert result.is_approvable
        assert result.utilisation <= 0.95
        assert len(result.position.loads) == len(position.loads)


def test_a_load_case_far_down_the_table_decides():
    loads = [{"My": -5}] * 50 + [{"My": -45}]
    (design,) = find_designs(joint(*loads), ["thickness"]).designs
    assert design.changes["plate.thickness"] == 15  # 12 mm gives 143.9 kN in mode 2, so 41.5 kNm
    assert design.result.governing.case == 50


def test_the_lightest_section_of_a_series():
    # M_pl,Rd in S235: IPE 270 has 484 cm³, so 113.7 kNm; IPE 300 has 628 cm³, so 147.7 kNm.
    beam = {"kind": "cross-section", "annex": "EN", "member": {"section": "IPE600", "steel": "S235"}}
    designs = find_designs(parse(beam | {"load_cases": [{"My": 120}]})).designs
    assert designs[0].changes == {"member.section": "IPE 300"}


def test_the_throat_of_a_weld_group_is_the_next_stock_size_above_the_required_one():
    assert set(find_designs(parse(case("weld-group"))).designs[0].changes.values()) == {
        6
    }  # 5.08 mm are needed


def test_a_stiffness_class_is_reached_or_named_as_the_obstacle():
    braced = find_designs(joint({"My": -30}, options__frame="braced"), stiffness="rigid")
    assert braced.designs[0].result.values["stiffness_class"] == "rigid"
    assert (
        "not stiff enough" in find_designs(joint({"My": -30}), ["thickness"], stiffness="rigid").obstacle.en
    )
    with pytest.raises(InputError, match=r"beam\.span"):
        find_designs(joint({"My": -30}, beam__span=None), stiffness="rigid")


@pytest.mark.parametrize(("moment", "obstacle"), [(-200, "panel"), (-400, "section")])
def test_without_a_design_the_component_in_the_way_is_named(moment, obstacle):
    search = find_designs(joint({"My": moment, "Vz": 80}))
    assert (search.designs, search.is_cut_short) == ([], False)
    assert obstacle in search.obstacle.en.lower()


def test_the_command_prints_a_position_file(capsys):
    assert main(["size", str(CASES / "end-plate-joint.toml"), "--free", "thickness", "--target", "0,9"]) == 0
    assert read(capsys.readouterr().out.encode()).inputs.plate.thickness == 12
    assert main(["size", str(CASES / "weld-group.toml"), "--target", "0.1"]) == 1
    assert main(["size", str(CASES / "weld-group.toml"), "--free", "bolts"]) == 2
    assert "throat" in capsys.readouterr().err
