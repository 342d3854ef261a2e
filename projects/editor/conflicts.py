"""Edit conflicts: someone else has saved since this tab's edits began."""

import re
from dataclasses import dataclass, replace

from calculations.sheet.errors import InputError
from projects.editor.entries import Entries
from projects.editor.form_values import FormValues, with_numbers_read
from projects.editor.tabs import saved_entries
from projects.history.input_changes import Change, input_changes
from projects.models import EditorTab, Position

_WITHIN_LIST = re.compile(r"(\.\d+(\.|$)|:count$).*")


@dataclass(frozen=True)
class Conflict:
    """What the other user has changed."""

    inputs: list[Change]
    has_other_loads: bool


def conflict_for(tab: EditorTab, position: Position, entries: Entries) -> Conflict | None:
    if tab.version == position.version:
        return None
    try:
        # A closed tab's base state is unknown, so every difference from its page is listed.
        base = (
            replace(entries, form_values=tab.base_typed if tab.version else entries.form_values)
            .parsed()
            .inputs_dict()
        )
    except InputError:
        base = position.revision.inputs
    revision = position.revision
    return Conflict(input_changes(base, revision.inputs), revision.load_table_id != tab.base_digest)


def merged(tab: EditorTab, position: Position, mine: Entries) -> Entries:
    """The saved state with this tab's changes applied."""
    theirs = saved_entries(position)
    started_from = with_numbers_read(mine.kind.schema, tab.base_typed)  # Release 0.1.0 kept them as typed.
    base, own, other = (
        _by_unit(form_values) for form_values in (started_from, mine.form_values, theirs.form_values)
    )
    form_values: FormValues = {}
    for unit in own | other:
        form_values |= (other if own.get(unit) == base.get(unit) else own).get(unit, {})
    has_own_loads = mine.bad_cells or mine.loads.digest != tab.base_digest
    return replace(mine if has_own_loads else theirs, form_values=form_values)


def _by_unit(form_values: FormValues) -> dict[str, FormValues]:
    """Groups the values into units of merging. A list is one unit, since its items have no names."""
    units: dict[str, FormValues] = {}
    for key, text in form_values.items():
        if text:
            units.setdefault(_WITHIN_LIST.sub("", key), {})[key] = text
    return units
