"""What differs between two revisions, and what that did to each utilisation."""

import math
from dataclasses import dataclass

from calculations.sheet.numbers import passes, round_up, utilisation_text
from projects.history.input_changes import Change, input_changes
from projects.history.load_changes import load_changes
from projects.language import language
from projects.models import Revision
from projects.positions.load_store import read_loads


@dataclass(frozen=True)
class CheckChange:
    label: str
    old: float | None  # None where that revision has no such check.
    new: float | None

    @property
    def moved(self) -> bool:
        if self.old is None or self.new is None:
            return True
        return round_up(self.old) != round_up(self.new)

    @property
    def fails(self) -> bool:
        return self.new is not None and not passes(self.new)

    @property
    def difference(self) -> str:
        """The difference of the rounded, displayed utilisations."""
        if self.old is None or self.new is None:
            return ""
        step = round_up(self.new) - round_up(self.old)
        return ("+" if step > 0 else "−") + utilisation_text(abs(step), language())


@dataclass(frozen=True)
class Comparison:
    old: Revision
    new: Revision
    inputs: list[Change]
    more_load_cases: int  # How many further load cases differ, beyond those listed.
    checks: list[CheckChange]

    @property
    def revisions(self) -> tuple[Revision, Revision]:
        return self.old, self.new


def compare(old: Revision, new: Revision) -> Comparison:
    changes, more = input_changes(old.inputs, new.inputs), 0
    if old.load_table_id != new.load_table_id:
        of_loads, more = load_changes(read_loads(old.load_table_id), read_loads(new.load_table_id))
        changes += of_loads
    return Comparison(old, new, changes, more, _check_changes(old, new))


def _check_changes(old: Revision, new: Revision) -> list[CheckChange]:
    titles = {check["id"]: check["title"][language()] for check in (*new.checks, *old.checks)}
    before, after = _utilisations(old), _utilisations(new)
    return [CheckChange(title, before.get(check), after.get(check)) for check, title in titles.items()]


def _utilisations(revision: Revision) -> dict[str, float]:
    return {
        check["id"]: math.inf if check["utilisation"] is None else check["utilisation"]
        for check in revision.checks
    }
