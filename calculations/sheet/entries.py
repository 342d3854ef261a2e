"""What stands on a sheet."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from calculations.sheet.quantity import Choice, Comparison, Condition, Quantity, Value, without_zero_terms
from calculations.sheet.text import Text
from calculations.sheet.units import MM, NO_UNIT, Unit


class Entry:
    anchor: str = ""
    """Its id on a page. It comes from headings and symbols, so it survives changes of input."""
    is_highlight: bool = False
    """The short report prints it too."""
    is_repeat: bool = False
    """An earlier load case printed the very same entry, under the same anchor."""


class Line(Quantity, Entry):
    """A named quantity. Without a formula it is an input, a look-up or an iteration's result."""

    written: Quantity | None = None
    """The formula as the rule wrote it."""
    caption: Text | None = None
    clause: Text | None = None
    key: str = ""
    """The dotted key of the input that it shows."""
    is_typed: bool = False
    is_load: bool = False

    def __init__(self, symbol: str, value: Value, unit: Unit = NO_UNIT) -> None:
        self.value = value
        self.operation = ""
        self.operands = ()
        self.symbol = symbol
        self.unit = unit

    @property
    def prints_as_zero(self) -> bool:
        """A factor, a length or an input of zero keeps its term in a formula. A force of zero does not."""
        return not self.is_load and (self.is_typed or self.unit is NO_UNIT or self.unit is MM)

    @cached_property
    def formula(self) -> Quantity | None:
        return self.written and without_zero_terms(self.written)


@dataclass(frozen=True)
class Check:
    id: str
    title: Text
    clause: Text | None
    hint: Text | None
    """What governs, and what would help."""
    keys: tuple[str, ...]
    """The inputs that would help."""


class CheckLine(Line):
    """A utilisation."""

    check: Check
    remark: Text | None = None


@dataclass(eq=False)
class Statement(Entry):
    """A condition as it was found. For a detailing rule, `is_met` says whether that is allowed."""

    condition: Condition
    caption: Text | None
    clause: Text | None
    is_met: bool | None = None
    rule: str = ""


@dataclass(eq=False)
class Remark(Entry):
    caption: Text
    clause: Text | None


@dataclass(eq=False)
class Heading(Entry):
    title: Text
    level: int


@dataclass(eq=False)
class Row:
    label: Text
    entries: list[Entry] = field(default_factory=list)


@dataclass(eq=False)
class Tabulation(Entry):
    """The same formulas many times over: printed once, with a row of results for each time."""

    title: Text
    rows: list[Row] = field(default_factory=list)


def flattened(entries: list[Entry]) -> Iterator[Entry]:
    for entry in entries:
        yield entry
        if isinstance(entry, Tabulation):
            for row in entry.rows:
                yield from row.entries


def reasons(formula: Quantity) -> Iterator[Comparison]:
    """Why a formula took the branches that it took."""
    if isinstance(formula, Choice):
        yield from formula.condition.printed_facts()
    for operand in formula.operands:
        yield from reasons(operand)


def lines_used(entry: Entry) -> Iterator[Line]:
    """The lines whose symbols an entry prints."""
    if isinstance(entry, Line) and entry.formula is not None:
        yield from _lines_in(entry.formula)
    elif isinstance(entry, Statement):
        yield from _lines_compared(entry.condition)


def _lines_in(formula: Quantity) -> Iterator[Line]:
    if isinstance(formula, Line):
        yield formula
    elif isinstance(formula, Choice):
        yield from _lines_compared(formula.condition)
    for operand in formula.operands:
        yield from _lines_in(operand)


def _lines_compared(condition: Condition) -> Iterator[Line]:
    for fact in condition.printed_facts():
        yield from _lines_in(fact.left)
        yield from _lines_in(fact.right)
