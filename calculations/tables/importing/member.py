"""The rows of one member: where its ends are, and which rows belong together."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

import numpy as np

from calculations.sheet.text import Text
from calculations.tables.questions import Answers, excerpt
from calculations.tables.reading.column_names import key_of
from calculations.tables.reading.table import ForceTable
from calculations.tables.reading.units import unit_named, unit_options

_START_WORDS = ("start", "begin", "anfang", "i")
_END_WORDS = ("end", "ende", "j")

_WHICH_START = Text(
    "The table does not show where member {member} starts. Which node is its start?",
    "Die Tabelle zeigt nicht, wo Stab {member} beginnt. Welcher Knoten ist sein Anfang?",
)
_WHICH_LENGTH_UNIT = Text(
    "The table gives no unit for the location x. Which is it?",
    "Die Tabelle nennt keine Einheit für die Stelle x. Welche gilt?",
)
_NODE = Text("node {node}", "Knoten {node}")
_METRES = Text.same("x = {x} m")
_BARE_X = Text.same("x = {x}")


@dataclass
class Member:
    table: ForceTable
    name: str
    rows: list[int]
    x: dict[int, float]
    """Each row's place: mm, or its rank where the table has only nodes."""
    has_millimetres: bool
    parts: list["Member"] = field(default_factory=list)
    """The model's members, if several were joined."""
    orientation_notes: list[Text] = field(default_factory=list)

    @cached_property
    def places(self) -> list[float]:
        return sorted(set(self.x.values()))

    @cached_property
    def rows_by_case(self) -> dict[str, list[int]]:
        rows: dict[str, list[int]] = {}
        for row in self.rows:
            rows.setdefault(self.table.cases[row], []).append(row)
        return rows

    @cached_property
    def _force_sets(self) -> dict[int, bytes]:
        forces = np.column_stack([column[self.rows] for column in self.table.forces.values()])
        return dict(zip(self.rows, map(np.ndarray.tobytes, forces), strict=True))

    @cached_property
    def nodes(self) -> dict[float, str]:
        return {self.x[row]: node for row in self.rows if (node := self.table.nodes[row])}

    def describe(self, place: float) -> Text:
        node = _NODE.format(node=excerpt(self.nodes[place])) if place in self.nodes else None
        if self.table.places == "nodes" and node:
            return node
        where = _METRES.format(x=place / 1000) if self.has_millimetres else _BARE_X.format(x=place)
        return where + ", " + node if node else where

    def short_place(self, row: int) -> str:
        return self.table.nodes[row] if self.table.places == "nodes" else f"{self.x[row] / 1000:.6g} m"

    def in_millimetres(self, answers: Answers, length: float | None = None) -> "Member":
        """Asks for the unit of x if the table gives none, unless only one unit fits the given length."""
        if self.has_millimetres:
            return self
        if self.table.places == "nodes" and length:
            factor = length / max(self.places[-1], 1)
        elif self.table.places == "unit unknown":
            options = unit_options("length")
            shares = {name: self.places[-1] * unit_named(name).factor / length for name in options if length}
            default = next((name for name, share in shares.items() if 0.8 < share < 1.01), "")
            factor = unit_named(answers.ask("length_unit", _WHICH_LENGTH_UNIT, options, default)).factor
        else:
            return self
        x = {row: round(x * factor, 3) for row, x in self.x.items()}
        return Member(self.table, self.name, self.rows, x, has_millimetres=True)

    def distinct(self, rows: list[int]) -> list[int]:
        """The first of all rows with the same place and the same forces."""
        if len(rows) == 1:
            return rows
        first: dict[tuple[float, bytes], int] = {}
        for row in rows:
            first.setdefault((self.x[row], self._force_sets[row]), row)
        return list(first.values())

    def along(self, run: list[int]) -> list[int]:
        """In the order of x, with the two sides of a jump in that order too."""
        descends = self.x[run[0]] > self.x[run[-1]]
        return sorted(run[::-1] if descends else run, key=self.x.__getitem__)

    def is_envelope(self, rows: list[int]) -> bool:
        """One combination has one set of forces at a place, or two where they jump."""
        if self.table.places == "none" or len({self.x[row] for row in rows}) == len(rows):
            return False
        if self.parts:  # Where they meet, both have rows.
            own = set(rows)
            cuts = ((part, part.rows_by_case.get(self.table.cases[rows[0]], ())) for part in self.parts)
            return any(part.is_envelope(its) for part, cut in cuts if (its := [r for r in cut if r in own]))
        distinct = self.distinct(rows)
        counts = Counter(self.x[row] for row in distinct)
        doubled_throughout = len(counts) > 1 and min(counts.values()) > 1
        if max(counts.values()) > 2 or doubled_throughout:
            return True
        # The two sides of a jump follow each other. Extremes that RFEM lists afterwards carry a tag.
        visits = Counter(place for place, _ in groupby(self.x[r] for r in distinct if not self.table.tags[r]))
        return max(visits.values(), default=1) > 1

    def diagrams(self, rows: list[int]) -> list[list[int]]:
        """An envelope's rows as runs along the member, without runs that repeat another."""
        if self.parts:  # The n-th run of each part belongs together.
            case = self.table.cases[rows[0]]
            own = [part.diagrams(part.rows_by_case[case]) for part in self.parts if case in part.rows_by_case]
            rank = {row: index for index, row in enumerate(rows)}
            return [
                sorted((row for runs in own for row in runs[n % len(runs)]), key=rank.__getitem__)
                for n in range(max(map(len, own)))
            ]
        runs: list[list[int]] = []
        for tag in dict.fromkeys(self.table.tags[row] for row in rows):
            runs += self._runs([row for row in rows if self.table.tags[row] == tag])
        unique = {
            frozenset((self.x[row], self._force_sets[row]) for row in run): run for run in reversed(runs)
        }
        return sorted(map(self.distinct, unique.values()))

    def _runs(self, rows: list[int]) -> list[list[int]]:
        stays = [list(group) for _, group in groupby(rows, self.x.__getitem__)]
        if all(len(stay) > 1 for stay in stays):  # Sorted by place: the n-th row of each belongs together.
            depth = max(map(len, stays))
            return [[stay[n] for stay in stays if n < len(stay)] for n in range(depth)]
        runs: list[list[int]] = [[]]
        seen: set[float] = set()
        for stay in stays:
            if self.x[stay[0]] in seen:
                runs.append([])
                seen.clear()
            seen.add(self.x[stay[0]])
            runs[-1] += stay
        return runs


def member_of(table: ForceTable, name: str, answers: Answers, start_key: str) -> Member:
    rows = table.rows_by_member[name]
    if table.places == "nodes":
        order = {node: float(rank) for rank, node in enumerate(_node_order(table, name, answers, start_key))}
        x = {row: order[table.nodes[row]] for row in rows}
    else:
        x = dict(zip(rows, table.x[rows].round(3 if table.places == "mm" else 6).tolist(), strict=True))
    return Member(table, name, rows, x, table.places == "mm")


def _node_order(table: ForceTable, name: str, answers: Answers, start_key: str) -> list[str]:
    """Programs list a member's start first, but a table of extremes has no such order."""
    rows = table.rows_by_member[name]
    nodes = list(dict.fromkeys(table.nodes[row] for row in rows))
    if all(key_of(node) in (*_START_WORDS, *_END_WORDS) for node in nodes):
        return sorted(nodes, key=lambda node: key_of(node) in _END_WORDS)
    by_case: dict[str, dict[str, None]] = {}
    for row in rows:
        by_case.setdefault(table.cases[row], {})[table.nodes[row]] = None
    if {tuple(order) for order in by_case.values() if len(order) == len(nodes)} == {tuple(nodes)}:
        return nodes
    options = {node: _NODE.format(node=excerpt(node)) for node in nodes}
    start = answers.ask(start_key, _WHICH_START.format(member=excerpt(name)), options)
    return sorted(nodes, key=lambda node: node != start)
