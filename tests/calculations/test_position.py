"""Reading and writing position files."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from calculations.engine.verify import verify
from calculations.inputs.load_cases import MAX_LOAD_CASES, LoadCases
from calculations.kinds.position_file import parse, read
from calculations.sheet.errors import InputError
from tests.support.positions import CASES, case, changed, checked, refused

GROUP = case("weld-group")
JOINT = case("end-plate-joint")


@pytest.mark.parametrize(
    ("changes", "key", "cause"),
    [
        ({"group.thicknes": 10}, "group.thicknes", "“thickness”"),
        ({"load_case": []}, "load_case", "“load_cases”"),
        ({"load_cases.0.VZ": 1}, "load_cases.0.VZ", "“Vz”"),
        ({"group.thickness": None}, "group.thickness", "required"),
        ({"group.thickness": 0}, "group.thickness", "at least 1 mm"),
        ({"group.thickness": True}, "group.thickness", "not a number"),
        ({"group.thickness": "1.23,5"}, "group.thickness", "not a number"),
        ({"group.thickness": float("nan")}, "group.thickness", "finite"),
        ({"load_cases.0.N": 10**400}, "load_cases.0.N", "finite"),
        ({"group.count": 1.5}, "group.count", "whole"),
        ({"group.method": "plastic"}, "group.method", "directional, simplified"),
        ({"group": 3}, "group", "table"),
        ({"lines.0.start": [1]}, "lines.0.start", "at least 2"),
        ({"title": "a\0b"}, "title", "control"),
        ({"annex": "FR"}, "annex", "EN, DE, UK"),
        ({"kind": "weld"}, "kind", "weld-group"),
        ({"format": 2}, "format", "newer"),
        ({"load_cases": []}, "load_cases", "At least one"),
        ({"load_cases": [{}] * (MAX_LOAD_CASES + 1)}, "load_cases", "too many"),
        ({"options.ignore": ["Mz"]}, "options.ignore", "cannot be ignored"),
    ],
)
def test_bad_input_names_the_key_and_the_cause(changes, key, cause):
    assert cause in refused(changed(GROUP, changes))[key]


def test_numbers_are_read_with_either_decimal_mark():
    position = parse(changed(GROUP, {"group.thickness": " 12,5 "}, loads=[{"N": "−1.5"}]))
    assert (position.inputs.group.thickness, position.loads.rows()) == (12.5, [{"name": "1", "N": -1.5}])


def test_a_force_that_is_not_verified_is_an_error_until_it_is_ignored_by_name():
    twisted = changed(JOINT, loads=[{"My": -10, "Mz": 2}, {"Mz": -7.5}])
    assert "-7.5 kNm" in refused(twisted)["load_cases.Mz"].replace("−", "-")
    warnings = checked(changed(twisted, {"options.ignore": ["Mz"]})).to_json()["warnings"]
    assert "7.5 kNm" in next(each["text"] for each in warnings if each["code"] == "force-ignored")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_is_read_in_any_usual_encoding(encoding):
    text = (CASES / "weld-group.toml").read_text("utf-8").replace("Stainless bracket", "Träger")
    assert read(text.replace("\n", "\r\n").encode(encoding)).inputs.title.startswith("Träger")


def test_a_file_copied_from_a_page_is_read_and_an_empty_one_is_called_empty():
    text = (CASES / "weld-group.toml").read_text("utf-8").replace("format = 1", 'format\xa0= "1"')
    assert read(text.encode()).kind.id == "weld-group"
    with pytest.raises(InputError, match="empty"):
        read(b" \n")


def test_broken_toml_names_the_line():
    with pytest.raises(InputError, match="line 2"):
        read(b'format = 1\ntitle = "open\n')


def test_load_cases_survive_packing_with_their_blanks_stations_and_source():
    rows = [
        {"name": "Ü", "My": 1.0},
        {"name": "b", "N": -2.0, "stations": [{"x": 0.0, "My": 3.0}, {"x": 9.0}]},
    ]
    source = {"file": "frame.csv", "sha256": "0" * 64, "selection": "3"}
    loads = parse(changed(case("member"), {"load_source": source}, loads=rows)).loads
    unpacked = LoadCases.from_bytes(loads.to_bytes())
    assert (unpacked.rows(), vars(unpacked.source), unpacked.digest) == (rows, source, loads.digest)
    assert unpacked.take([1, 0]).rows() == rows[::-1]


def test_verifications_at_the_same_time_keep_their_own_annex():
    def beta_w_times_strength(annex):
        return verify(parse(changed(GROUP, {"group.steel": "S460"}) | {"annex": annex})).values["f_vw_d"]

    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(beta_w_times_strength, ["EN", "DE"] * 20))
    assert found == pytest.approx([540 / (3**0.5 * 1.25 * beta_w) for beta_w in (1.0, 0.85)] * 20)


def test_a_script_can_see_that_a_passing_position_is_not_verified():
    assert checked(JOINT).to_json()["reservation"] is None
    assert "overloaded" in checked(case("load-introduction")).to_json()["reservation"]


def test_a_broken_rule_adds_no_load_case_to_those_that_are_printed():
    result = checked(changed(GROUP, {"lines.0.throat": 2}, loads=[{"Vz": 1}, {"Vz": 5}]))
    assert (len(result.findings.violations), result.governing_cases()) == (1, [1])
