"""The result of reading: member forces in our units and signs, and a count of the rows left out."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from calculations.sheet.text import Text
from calculations.tables.questions import listing
from calculations.tables.reading.layouts import Layout

Numbers = NDArray[np.float64]
Places = Literal["mm", "unit unknown", "nodes", "none"]

TOTALS = Text("extremes that do not act together", "Extremwerte, die nicht gleichzeitig wirken")
SUMS = Text("sums of the columns", "Spaltensummen")
MODE_SHAPES = Text("mode shapes, which are no loads", "Eigenformen, die keine Lasten sind")
INNER_POINTS = Text("points whose place on the bar is unknown", "Punkte, deren Stelle im Stab unbekannt ist")
ABOVE_HEADER = Text("rows above the header", "Zeilen über dem Tabellenkopf")
CAPTIONS = Text("captions and rows without forces", "Überschriften und Zeilen ohne Schnittgrößen")


@dataclass(frozen=True)
class ColumnUse:
    """One line of the preview's mapping."""

    title: str
    role: str
    """One of our forces, a role of `column_names.LABEL_NAMES`, or empty if the column is not used."""
    unit: str = ""
    sign: int = 1


@dataclass
class ForceTable:
    """Lists and arrays have one entry a row."""

    layout: Layout
    uses: list[ColumnUse]
    members: list[str]
    cases: list[str]
    tags: list[str]
    """What distinguishes the rows of an envelope, such as `Max N`."""
    nodes: list[str]
    x: Numbers
    places: Places
    """How the table tells where on the member a row is."""
    forces: dict[str, Numbers]
    flags: dict[str, str]
    """The flag of each case that may hold no design values."""
    left_out: Counter[Text]
    files: list[tuple[str, str]] = field(default_factory=list)
    """Name and SHA-256."""
    notes: list[Text] = field(default_factory=list)

    @property
    def has_members(self) -> bool:
        return "" not in self.rows_by_member

    @property
    def file_names(self) -> str:
        return listing([name for name, _ in self.files], width=110)

    @property
    def rows_read(self) -> int:
        return len(self.cases) + self.left_out.total()

    def force(self, key: str, rows: list[int]) -> Numbers:
        """Zeros if the table has no such column."""
        return self.forces[key][rows] if key in self.forces else np.zeros(len(rows))

    def largest_moment(self, rows: list[int]) -> float:
        return float(np.abs([self.force("My", rows), self.force("Mz", rows)]).max())

    @cached_property
    def rows_by_member(self) -> dict[str, list[int]]:
        rows: dict[str, list[int]] = {}
        for index, member in enumerate(self.members):
            rows.setdefault(member, []).append(index)
        return rows
