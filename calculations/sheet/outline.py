"""Where on a sheet a rule is writing: under which heading, clause and condition."""

from typing import Generic, TypeVar

import numpy as np

from calculations.sheet.citations import Citation, citation
from calculations.sheet.entries import Entry, Heading, Row, Tabulation
from calculations.sheet.findings import Findings
from calculations.sheet.quantity import Value
from calculations.sheet.text import Text

T = TypeVar("T")


class Scope(Generic[T]):
    """A `with` block whose end puts back what its start changed in an outline.

    A class of its own, since rules open hundreds of blocks and `contextmanager` is several times slower.
    """

    __slots__ = ("_before", "_outline", "_value")

    def __init__(self, outline: "Outline", value: T) -> None:
        self._outline = it = outline
        self._value = value
        self._before = (
            it._target,
            it._clause,
            it._level,
            it._suffix,
            it._title_prefix,
            it._active,
            it._is_shown,
        )

    def __enter__(self) -> T:
        return self._value

    def __exit__(self, kind: object, error: object, trace: object) -> None:
        it = self._outline
        it._target, it._clause, it._level, it._suffix, it._title_prefix, it._active, it._is_shown = (
            self._before
        )


class Outline:
    def __init__(self, is_printing: bool) -> None:
        self.is_printing = is_printing
        self.entries: list[Entry] = []
        self.findings = Findings()
        self._target = self.entries
        self._clause: Text | None = None
        self._level = 0
        self._suffix = ""
        self._title_prefix: Text | None = None
        self._active: Value = np.True_
        self._is_shown = is_printing

    def section(self, title: Text, *, suffix: str = "") -> Scope[None]:
        """A heading. `suffix` is added to the ids of the values and checks under it."""
        if self._is_shown:
            self._target.append(Heading(title, self._level + 1))
        scope = Scope(self, None)
        self._level = self._level + 1
        self._suffix = suffix + self._suffix
        return scope

    def ids(self, suffix: str) -> Scope[None]:
        scope = Scope(self, None)
        self._suffix = suffix + self._suffix
        return scope

    def titles(self, prefix: Text) -> Scope[None]:
        """Leads the titles of checks and broken rules, which a summary shows without their headings."""
        scope = Scope(self, None)
        self._title_prefix = prefix
        return scope

    def clause(self, source: str | Citation, place: str = "") -> Scope[None]:
        """A standard and a place in it, or a method such as STATICS."""
        scope = Scope(self, None)
        self._clause = self._note(citation(source, place) if isinstance(source, str) else source)
        return scope

    def _note(self, cited: Citation) -> Citation:
        """The report lists the standards that were used."""
        if cited.source:
            self.findings.sources[cited.source] = None
        return cited

    def table(self, title: Text) -> Scope[Tabulation]:
        table = Tabulation(title)
        self._print(table)
        return Scope(self, table)

    def row(self, table: Tabulation, label: Text, *, suffix: str = "") -> Scope[None]:
        row = Row(label)
        table.rows.append(row)
        scope = Scope(self, None)
        self._target = row.entries
        self._suffix = suffix + self._suffix
        return scope

    def drop_empty(self) -> None:
        """Removes the rows, tables and headings that nothing was written under."""
        kept: list[Entry] = []
        for entry in reversed(self.entries):
            if type(entry) is Tabulation:
                entry.rows[:] = [row for row in entry.rows if row.entries]
                if not entry.rows:
                    continue
            if type(entry) is Heading and (not kept or 0 < getattr(kept[-1], "level", 0) <= entry.level):
                continue
            kept.append(entry)
        self.entries[:] = reversed(kept)

    def _titled(self, title: Text) -> Text:
        return self._title_prefix + title if self._title_prefix else title

    def _print(self, entry: Entry) -> None:
        if self._is_shown:
            self._target.append(entry)
