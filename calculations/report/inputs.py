"""All inputs of a position, defaults included, as the schema describes them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.utils.safestring import SafeString

from calculations.inputs import Inputs, Table, describe
from calculations.inputs.fields import FieldDescription, Spec
from calculations.report.summary import prose
from calculations.sheet.numbers import as_typed
from calculations.sheet.text import Text
from calculations.sheet.typeset import symbol_html

_GENERAL = Text("General", "Allgemein")
_YES, _NO, _NONE = Text("yes", "ja"), Text("no", "nein"), Text("none", "keine")
_BUTT = Text("butt weld", "Stumpfnaht")
_LONGEST_PAIRED = 24
_LAST = ("factors", "options")
_SHOWN_ELSEWHERE = ("title",)


@dataclass(frozen=True)
class Value:
    label: str
    symbol: str
    text: str
    is_override: bool


@dataclass
class Group:
    title: str
    values: list[Value] = field(default_factory=list)

    @property
    def pairs(self) -> list[list[Value]]:
        """Two values to a row; a long one has a row to itself."""
        rows: list[list[Value]] = []
        for value in self.values:
            if rows and len(rows[-1]) == 1 and max(len(rows[-1][0].text), len(value.text)) <= _LONGEST_PAIRED:
                rows[-1].append(value)
            else:
                rows.append([value])
        return rows


@dataclass(frozen=True)
class Listing:
    """A list of like tables, such as the lines of a weld group."""

    title: str
    headers: list[tuple[str, str]]
    rows: list[list[str]]


class InputTables:
    def __init__(self, inputs: Inputs, language: str) -> None:
        self._inputs = inputs
        self._language = language
        self.groups: list[Group] = []
        self.listings: list[Listing] = []
        self._collect(type(inputs), inputs.model_dump(mode="json"), prose(_GENERAL, language), "")
        self.groups = [group for group in self.groups if group.values]

    @property
    def has_overrides(self) -> bool:
        return any(value.is_override for group in self.groups for value in group.values)

    def _collect(self, table: type[Table], data: Mapping[str, Any], title: str, lead: str) -> None:
        group = Group(SafeString(title))
        self.groups.append(group)
        # What every kind has, such as factors and options, follows the kind's own tables.
        for each in sorted(self._relevant(table), key=lambda each: each.key in _LAST):
            value, label = data.get(each.key), prose(each.spec.label, self._language)
            if each.control == "table" and each.table:
                if value is not None:
                    self._collect(each.table, value, lead + label, f"{lead}{label}: ")
            elif each.control == "tables" and each.table:
                self.listings.append(self._listing(each.table, value or [], label))
            elif table is not type(self._inputs) or each.key not in _SHOWN_ELSEWHERE:
                group.values += self._values(each, value, label)

    def _relevant(self, table: type[Table]) -> list[FieldDescription]:
        fields = describe(table)
        return [
            each for each in fields if each.spec.is_relevant is None or each.spec.is_relevant(self._inputs)
        ]

    def _values(self, described: FieldDescription, value: Any, label: str) -> Iterator[Value]:
        spec = described.spec
        if isinstance(value, dict) and described.table:
            # A section by its dimensions, or a steel with strengths of its own.
            for part in describe(described.table):
                if value.get(part.key) is not None:
                    yield from self._values(part, value[part.key], prose(part.spec.label, self._language))
        elif value is not None or spec.if_blank:
            text = self._text(value, spec)
            if spec.unit.label and isinstance(value, float | int | list) and value != []:
                text += ("" if spec.unit.label == "°" else "\N{NO-BREAK SPACE}") + spec.unit.label
            symbol = SafeString(symbol_html(spec.symbol) if spec.symbol else "")
            yield Value(label, symbol, text, spec.is_override and value is not None)

    def _listing(self, table: type[Table], items: list[Mapping[str, Any]], title: str) -> Listing:
        fields = self._relevant(table)
        headers = [(str(prose(each.spec.label, self._language)), each.spec.unit.label) for each in fields]
        rows = [[self._text(item.get(each.key), each.spec) for each in fields] for item in items]
        return Listing(title, headers, rows)

    def _text(self, value: Any, spec: Spec) -> str:
        language = self._language
        if isinstance(value, list):
            return "; ".join(self._text(item, spec) for item in value) or _NONE[language]
        if isinstance(value, dict):
            parts = (f"{key} = {self._text(part, spec)}" for key, part in value.items() if part is not None)
            return "; ".join(parts)
        if value is None or value in spec.choices:
            return prose(spec.if_blank if value is None else spec.choices[value], language)
        if isinstance(value, bool):
            return (_YES if value else _NO)[language]
        if isinstance(value, float | int):
            return as_typed(value, language)
        return _BUTT[language] if value == "butt" else str(value)
