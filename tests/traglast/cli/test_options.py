"""Every option works with every command that takes it. The parsers supply the list."""

import re
from argparse import ArgumentParser
from importlib import import_module
from pathlib import Path

import pytest

from calculations.report import Report
from tests.support.load_tables import FRAME
from tests.support.positions import case

COMMANDS = ("check", "report", "size", "loads")
# For the options that have no fixed choices.
VALUES = {
    "--loads": "forces.csv",
    "--member": "2",
    "--join": "2=as-is",
    "--at": "end",
    "--start-node": "1",
    "--also": "column=1,end",
    "--column": "M=My",
    "--force-sign": "N=reversed",
    "--force-unit": "kN",
    "--moment-unit": "kNm",
    "--length-unit": "m",
    "--sheet": "*",
    "--output": "out.pdf",
    "--office": "Office",
    "--project": "Hall",
    "--free": "thickness",
    "--target": "0.9",
}


def options_of(command):
    import_module(f"traglast.cli.{command}").add_arguments(parser := ArgumentParser(add_help=False))
    return {action.option_strings[-1]: action for action in parser._actions if action.option_strings}


def words_for(option, action):
    return [option] if action.nargs == 0 else [option, VALUES.get(option) or list(action.choices)[-1]]


@pytest.fixture
def run(traglast, file_of, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("forces.csv").write_text(FRAME, "utf-8")

    def run(command, *words):
        is_joint = bool({"--also", "--free", "--stiffness"}.intersection(words))
        file = file_of(case("end-plate-joint" if is_joint else "weld-group"))
        subject = ["forces.csv"] if command == "loads" else [file, "--loads", "forces.csv"]
        narrow = ["--free", "thickness"] if is_joint and command == "size" else []
        return traglast(command, *subject, "--member", 2, "--at", "start", *narrow, *words)

    return run


@pytest.mark.parametrize(("command", "option"), [(c, option) for c in COMMANDS for option in options_of(c)])
def test_an_option_gives_an_answer(run, monkeypatch, command, option):
    monkeypatch.setattr(
        Report, "pdf", lambda report: b"%PDF"
    )  # Typesetting takes seconds, and is tested below.
    done = run(command, *words_for(option, options_of(command)[option]))
    assert done.status in (0, 1), done.err
    assert done.out or "No design found" in done.err


def test_a_report_is_made_from_a_table_and_never_overwrites_it(run):
    assert run("report", "--depth", "short", "-o", "out.pdf").status in (0, 1)
    assert Path("out.pdf").read_bytes().startswith(b"%PDF")
    assert (run("report", "-o", "forces.csv").status, Path("forces.csv").read_text("utf-8")) == (2, FRAME)


def test_the_manual_and_the_parsers_name_the_same_options():
    pages = ("importing-loads", "load-tables", "sizing", "interfaces")
    manual = "".join((Path(__file__).parents[3] / "docs" / f"{page}.md").read_text("utf-8") for page in pages)
    documented = set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", manual)) - {"--help", "--data", "--version"}
    assert documented | {"--output"} == {option for command in COMMANDS for option in options_of(command)}
