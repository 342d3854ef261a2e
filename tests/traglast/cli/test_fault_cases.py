"""Inputs that once got a wrong verdict, run as a user would. Each .expected.toml has the hand calculation."""

import json
import shlex
import tomllib

import pytest

from tests.support.positions import CASES
from tests.support.verification_page import compared

FAULTS = CASES / "faults"
NAMES = sorted(path.name.removesuffix(".expected.toml") for path in FAULTS.glob("*.expected.toml"))


@pytest.mark.parametrize("name", NAMES)
def test_case_agrees_with_its_hand_calculation(name, traglast, monkeypatch):
    expected = tomllib.loads((FAULTS / f"{name}.expected.toml").read_text("utf-8"))
    monkeypatch.chdir(FAULTS)
    run = traglast("check", f"{name}.toml", "--json", *shlex.split(expected.get("arguments", "")))
    found = {} if run.status == 2 else json.loads(run.out)
    if run.status == 2 or found["reservation"]:
        if expected.get("may_refuse"):
            assert run.status in (0, 1) or run.err
            return
        assert found, run.err
        assert expected["verdict"] == "fail" or "warnings" in expected
    assert run.status == {"pass": 0, "fail": 1}[found["verdict"]]
    assert [each for each in compared(expected, found) if not each.agrees] == []
