import json
import subprocess
import sys

import pytest

from tests.support.positions import case, changed
from tests.support.two_welds import RESISTANCE, two_welds


@pytest.mark.parametrize(("force", "verdict", "status"), [(100, "pass", 0), (300, "fail", 1)])
def test_the_verdict_is_the_exit_status(traglast, file_of, force, verdict, status):
    finished = traglast("check", file_of(two_welds(force)), "--json")
    result = json.loads(finished.out)
    assert (finished.status, result["verdict"], finished.err) == (status, verdict, "")
    assert result["utilisation"] == pytest.approx(force / RESISTANCE, rel=1e-4)
    assert result["governing"]["load_case"] == "Lk 1"


def test_people_get_a_table_in_their_language(traglast, file_of):
    lines = traglast("check", file_of(two_welds(300)), "--lang", "de").out.splitlines()
    assert lines[0] == "Two welds"
    assert any("nicht erfüllt 1,45" in line and "EN 1993-1-8" in line for line in lines)
    assert lines[-1].startswith("Nachweis nicht erbracht. Ausnutzung 1,45")


def test_a_broken_detailing_rule_is_named(traglast, file_of):
    position = two_welds(1)
    position["lines"][0]["throat"] = 2
    finished = traglast("check", file_of(position))
    assert finished.status == 1
    assert "Detailing rule broken" in finished.out


def test_bad_input_names_the_key_on_stderr(traglast, file_of):
    position = two_welds()
    position["group"]["thicknes"] = position["group"].pop("thickness")
    finished = traglast("check", file_of(position), "--json")
    assert (finished.status, finished.out) == (2, "")
    assert "group.thicknes:" in finished.err


@pytest.mark.parametrize("name", ["missing.toml", "."])
def test_a_file_that_cannot_be_read_is_bad_input(traglast, tmp_path, name):
    finished = traglast("check", tmp_path / name)
    assert finished.status == 2
    assert str(tmp_path) in finished.err


def test_a_fault_of_ours_does_not_look_like_a_verdict(traglast, file_of, monkeypatch):
    monkeypatch.setattr("traglast.cli.check.verify", lambda position: 1 / 0)
    assert traglast("check", file_of(two_welds())).status == 3


@pytest.mark.parametrize("has_own_loads", [True, False])
def test_a_table_replaces_the_files_load_cases(traglast, file_of, tmp_path, has_own_loads):
    position, table = two_welds(200), tmp_path / "loads.csv"
    if not has_own_loads:
        del position["load_cases"]
    table.write_text("name;Vz [kN]\nULS 1;50\nULS 2;150,5\n")
    result = json.loads(traglast("check", file_of(position), "--loads", table, "--json").out)
    assert result["governing"]["load_case"] == "ULS 2"
    assert result["utilisation"] == pytest.approx(150.5 / RESISTANCE, rel=1e-4)


def test_choosing_rows_without_a_table_is_not_ignored(traglast, file_of):
    finished = traglast("check", file_of(two_welds()), "--member", "3")
    assert finished.status == 2
    assert "--loads" in finished.err


def test_a_check_loads_neither_django_nor_weasyprint(file_of):
    command = [sys.executable, "-X", "importtime", "-m", "traglast", "check", file_of(two_welds())]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "numpy" in imported
    assert not imported & {"django", "weasyprint"}


def test_the_reason_for_an_ignored_force_follows_the_verdict(traglast, file_of):
    options = {"options.ignore": ["Mz"], "options.ignore_reason": "The slab takes it"}
    run = traglast("check", file_of(changed(case("end-plate-joint"), options, [{"My": -10, "Mz": 20}])))
    verdict, reason = run.out.splitlines()[-2:]
    assert verdict.startswith("Verified")
    assert reason == "Without Mz. Reason: The slab takes it"
