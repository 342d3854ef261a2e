"""The verdict column: the governing check, the failures, and links to the fields that affect them."""

import re
from dataclasses import dataclass

from django.utils.translation import gettext as _

from calculations.engine.result import Result
from calculations.inputs.load_cases import LoadCases
from calculations.report.summary import listed_warnings
from calculations.sheet import Sheet
from calculations.sheet.entries import Check, CheckLine, Line, Statement, flattened
from calculations.sheet.errors import Problem
from calculations.sheet.findings import DetailingViolation
from calculations.sheet.numbers import passes
from calculations.sheet.text import Text
from projects.editor.form import Form
from projects.editor.grid import index_in
from projects.language import local

MAX_ADVICE = 3
_DOTTED_KEY = re.compile(r"[a-z_]+(?:\.\w+)+")


@dataclass(frozen=True)
class FieldLink:
    """A link to a field."""

    key: str
    label: str
    message: str = ""
    named: tuple["FieldLink", ...] = ()
    """Other fields that the message names."""


@dataclass(frozen=True)
class Finding:
    """A check or a violated detailing rule."""

    result: str
    """Its key among `anchors`."""
    title: Text
    clause: Text | None
    case: int | None
    """None is the governing load case."""
    case_name: str
    hint: Text | None
    leads: list[FieldLink]
    utilisation: float = 0.0


class Summary:
    def __init__(self, result: Result, form: Form) -> None:
        self._result, self._form = result, form
        self.checks = [
            self._finding(f"check:{id}", o.check, o.case, o.check.keys, o.utilisation)
            for id, o in result.checks.items()
        ]
        self.violations = [
            self._finding(f"rule:{breach.id}", breach, case, (breach.key,))
            for breach, case in result.findings.violations.items()
        ]
        self.warnings = [(each, _named_in(each.text, form)) for each in listed_warnings(result)]
        worst_first = sorted(self.checks, key=lambda check: -check.utilisation)
        self.governing = worst_first[0]
        self.failing = [check for check in worst_first if not passes(check.utilisation)][:MAX_ADVICE]

    def _finding(
        self,
        result: str,
        found: Check | DetailingViolation,
        case: int,
        keys: tuple[str, ...],
        utilisation: float = 0.0,
    ) -> Finding:
        leads = [FieldLink(key, self._form.label(key)) for key in keys if key and self._form.shows(key)]
        chosen = None if case == self._result.governing.case else case
        name = self._result.case_name(case)
        return Finding(result, found.title, found.clause, chosen, name, found.hint, leads, utilisation)


def problem_links(problems: list[Problem], form: Form, loads: LoadCases) -> list[FieldLink]:
    return [
        FieldLink(
            each.path,
            _place(each.path, form, loads),
            local(each.message),
            _named_in(each.message, form, each.path),
        )
        for each in problems
    ]


def _named_in(message: Text, form: Form, linked: str = "") -> tuple[FieldLink, ...]:
    """Links to the fields whose keys the message mentions, since they may be collapsed."""
    keys = dict.fromkeys(_DOTTED_KEY.findall(message.en))
    return tuple(FieldLink(key, form.label(key)) for key in keys if key != linked and form.shows(key))


def _place(path: str, form: Form, loads: LoadCases) -> str:
    first, *steps = path.split(".")
    if first != "load_cases":
        return form.label(path) if path else _("Input")
    if steps and (row := index_in(steps[0], len(loads))) is not None:
        steps[0] = loads.names[row]
    return " › ".join([_("Load cases"), *steps])


def anchors(sheet: Sheet) -> dict[str, str]:
    """The anchor in the calculation of each check, violated rule and input."""
    found: dict[str, str] = {}
    entries = list(flattened(sheet.entries))
    for line in sorted(
        (each for each in entries if isinstance(each, CheckLine)), key=lambda each: -each.value
    ):
        found.setdefault(f"check:{line.check.id}", line.anchor)
    for entry in entries:
        if isinstance(entry, Statement) and entry.is_met is False:
            found.setdefault(f"rule:{entry.rule}", entry.anchor)
        elif isinstance(entry, Line) and entry.key:
            found.setdefault(f"input:{entry.key}", entry.anchor)
    return found
