"""Turns a request into an edit: first the typed values, then the action of the pressed button."""

import json
from dataclasses import dataclass, replace

from django.core.exceptions import BadRequest
from django.http import QueryDict

from calculations.engine.position import PositionData
from calculations.inputs.fields import FieldDescription
from calculations.inputs.load_cases import LoadCases
from calculations.inputs.problems import validated
from calculations.kinds.position_file import parse_inputs
from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text
from calculations.tables.importing.importer import pasted_table
from projects.editor import cells, conflicts
from projects.editor.entries import Entries
from projects.editor.form_values import (
    FormValues,
    chosen_preset,
    completed,
    data_of,
    field_values,
    fields_in,
    form_values_of,
    initial_value,
    item_paths,
    item_values,
    preset_prefix,
    with_numbers_read,
)
from projects.editor.grid import BY_TABLE, View, index_in, shown_forces
from projects.editor.numbers import normalise
from projects.editor.pasting import read_block, with_block
from projects.editor.screen import last_valid
from projects.editor.tabs import Edit, saved_entries
from projects.language import language
from projects.models import EditorTab, Origin, Position
from projects.positions.saving import content_hash

LONGEST_WORD = 2000
LONGEST_KEY = 100

_SORTED = Text(
    "The block is longer than this page. Show the load cases in the table's order, then paste again.",
    "Der Block ist länger als diese Seite. Zeigen Sie die Lastfallkombinationen in der Reihenfolge der "
    "Tabelle an und fügen Sie dann erneut ein.",
)
_OUTDATED_DESIGN = Text(
    "The inputs have changed since this design was found. Search again.",
    "Die Eingaben haben sich geändert, seit diese Ausführung gefunden wurde. Suchen Sie erneut.",
)


def typed_entries(before: Entries, values: QueryDict, valid: PositionData) -> Entries:
    """Applies the posted values. A request has all inputs, but only the changed cells."""
    form_values = with_numbers_read(before.kind.schema, _with_prefix(values, "input."))
    units = {key: force.unit.label for key, force in before.kind.known_forces().items()}
    typed_cells = {
        cell: text if cell[1] == cells.NAME else normalise(text, units[cell[1]])
        for key, text in _with_prefix(values, "cell.").items()
        if (cell := cells.cell_of(key, before.kind, before.loads))
    }
    loads, bad_cells = cells.with_cells(before.kind, before.loads, before.bad_cells, typed_cells)
    return Entries(before.kind, completed(form_values, valid.inputs), loads, bad_cells)


def without_ambiguous_numbers(typed: Entries, values: QueryDict, valid: PositionData) -> Entries | None:
    """The entries with each ambiguous number reset to its earlier value. None if there is none.

    Typing 1.900 passes through 1.9, which is valid. That must not remain as the saved state.
    """
    restored = values.copy()
    for name, earlier in _with_prefix(values, "earlier.").items():
        if typed.question_at(_path_of(name)):
            restored[name] = earlier
    return None if restored == values else typed_entries(typed, restored, valid)


def _path_of(control: str) -> str:
    place, _, key = control.partition(".")
    return f"load_cases.{key}" if place == "cell" else key


def _with_prefix(values: QueryDict, prefix: str) -> FormValues:
    keys = (key for key in values if key.startswith(prefix) and len(key) <= LONGEST_KEY)
    return {key.removeprefix(prefix): values.get(key, "")[:LONGEST_WORD] for key in keys}


@dataclass
class Action:
    """Each method handles one button. One that raises InputError changes nothing."""

    tab: EditorTab
    position: Position
    entries: Entries
    values: QueryDict
    view: View

    def carry_out(self) -> Edit:
        buttons = {
            "": lambda: Edit(self.entries),
            "answer": self._answer,
            "add-item": self._add_item,
            "remove-item": self._remove_item,
            "use-preset": self._use_preset,
            "add-case": self._add_case,
            "remove-case": self._remove_case,
            "clear-cases": self._clear_cases,
            "paste": self._paste,
            "use-design": self._use_design,
            "merge": self._merge,
            "discard": self._discard,
        }
        if (name := self.values.get("action", "")) not in buttons:
            raise BadRequest
        return buttons[name]()

    @property
    def place(self) -> str:
        """Where the action's error is shown."""
        places = {"use-preset": "form", "paste": "loads", "add-case": "loads"}
        return places.get(self.values.get("action", ""), "page")

    @property
    def _at(self) -> str:
        return self.values.get("at", "")

    @property
    def _content(self) -> PositionData:
        return last_valid(self.position, self.entries)

    def _list(self, path: str) -> tuple[FieldDescription, list[str]]:
        field = dict(fields_in(self.entries.kind.schema, self.entries.form_values)).get(path)
        if field is None or field.control not in ("tables", "numbers"):
            raise BadRequest
        return field, item_paths(field, self.entries.form_values, path)

    def _with_list(self, path: str, items: FormValues, *, keeps_earlier: bool = False) -> Edit:
        others = {
            key: text for key, text in self.entries.form_values.items() if not key.startswith(f"{path}.")
        }
        return Edit(replace(self.entries, form_values=others | items), keeps_earlier=keeps_earlier)

    def _answer(self) -> Edit:
        entries, text = self.entries, self.values.get("word", "")
        question, (place, _, key) = entries.question_at(_path_of(self._at)), self._at.partition(".")
        if question is None or text not in question.answers:
            return Edit(entries)  # The number has changed since it was asked about.
        if place == "cell" and (cell := cells.cell_of(key, entries.kind, entries.loads)):
            loads, bad_cells = cells.with_cells(entries.kind, entries.loads, entries.bad_cells, {cell: text})
            return Edit(replace(entries, loads=loads, bad_cells=bad_cells))
        return Edit(replace(entries, form_values=entries.form_values | {key: text}))

    def _add_item(self) -> Edit:
        field, items = self._list(self._at)
        form_values, new = self.entries.form_values, f"{self._at}.{len(items)}"
        added = {f"{self._at}:count": str(len(items) + 1)}
        if field.spec.start is not None:
            added |= item_values(field, initial_value(field, self._content.inputs), new)
        return Edit(replace(self.entries, form_values=form_values | added))

    def _remove_item(self) -> Edit:
        path = self._at.rpartition(".")[0]
        kept = [item for item in self._list(path)[1] if item != self._at]
        moved = {
            f"{path}.{index}{key.removeprefix(item)}": text
            for index, item in enumerate(kept)
            for key, text in self.entries.form_values.items()
            if key == item or key.startswith(f"{item}.")
        }
        return self._with_list(path, moved | {f"{path}:count": str(len(kept))})

    def _use_preset(self) -> Edit:
        field, form_values = self._list(self._at)[0], self.entries.form_values
        if (preset := chosen_preset(field, form_values, self._at)) is None:
            raise BadRequest
        prefix = preset_prefix(preset, self._at)
        try:
            parameters = validated(preset.parameters, data_of(preset.parameters, form_values, prefix))
        except InputError as error:
            raise InputError(Problem(prefix + each.path, each.message) for each in error.problems) from None
        items = field_values(field, preset.build(parameters), self._at)
        return self._with_list(self._at, items, keeps_earlier=True)

    def _add_case(self) -> Edit:
        loads = cells.with_new_rows(self.entries.loads, 1)
        self.view = View(len(loads), BY_TABLE, self.view.case)
        return Edit(replace(self.entries, loads=loads))

    def _remove_case(self) -> Edit:
        entries = self.entries
        row = index_in(self._at, len(entries.loads))
        if row is None or len(entries.loads) == 1:
            return Edit(entries)
        loads, bad_cells = cells.without_row(entries.loads, entries.bad_cells, row)
        self.view = View(self.view.page, self.view.order)
        return Edit(replace(entries, loads=loads, bad_cells=bad_cells), keeps_earlier=True)

    def _clear_cases(self) -> Edit:
        self.view = View()
        return Edit(replace(self.entries, loads=LoadCases(["1"]), bad_cells={}), keeps_earlier=True)

    def _paste(self) -> Edit:
        entries, content, text = self.entries, self._content, self.values.get("text", "")
        given = _with_prefix(self.values, "answer.")
        if (whole := pasted_table(text, content, given, language())) is not None:
            self.view = View()
            return Edit(replace(entries, loads=whole.loads, bad_cells={}), Origin.LOADS, notes=whole.notes)
        columns = [cells.NAME, *(force.key for force in shown_forces(content, entries))]
        cell = cells.cell_of(self._at.removeprefix("cell."), entries.kind, entries.loads)
        if cell is None or cell[1] not in columns:
            return Edit(entries)  # The cell was deleted while a question about it was open.
        columns = columns[columns.index(cell[1]) :]
        block = read_block(text, len(columns))
        pasted = with_block(entries, block, self._rows_from(cell[0], len(block)), columns, given)
        if len(pasted.loads) > len(entries.loads):
            self.view = View()
        return Edit(pasted, keeps_earlier=True)

    def _rows_from(self, first: int, wanted: int) -> list[int]:
        """The rows that a pasted block covers, in the displayed order."""
        count, shown = len(self.entries.loads), self.view.held_rows
        if not self.view.is_sorted(count):
            return list(range(first, count))
        rows = shown[shown.index(first) :] if first in shown else []
        if wanted > len(rows):
            raise InputError.at("", _SORTED)
        return rows

    def _use_design(self) -> Edit:
        if content_hash(self.entries.parsed()) != self._at:
            raise InputError.at("", _OUTDATED_DESIGN)
        try:
            design = parse_inputs(json.loads(self.values.get("design", "")))
        except (json.JSONDecodeError, RecursionError):
            raise BadRequest from None
        form_values = form_values_of(self.entries.kind.schema, design.inputs_dict())
        return Edit(replace(self.entries, form_values=form_values), Origin.SIZING)

    def _merge(self) -> Edit:
        if self._at != str(self.position.version):
            return Edit(self.entries)  # The other user has saved again: this user must see that first.
        entries = conflicts.merged(self.tab, self.position, self.entries)
        self.view = View(order=self.view.order)
        return Edit(entries, keeps_earlier=True, based_on=self.position)

    def _discard(self) -> Edit:
        self.view = View(order=self.view.order)
        return Edit(saved_entries(self.position), based_on=self.position)
