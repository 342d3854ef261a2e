"""When someone else has saved since a tab's typing began."""

import re
from dataclasses import dataclass, replace

from calculations.errors import InputError
from projects.editor.entries import Entries
from projects.editor.tabs import saved_entries
from projects.editor.words import Words, with_numbers_read
from projects.history.input_changes import Change, input_changes
from projects.models import EditorTab, Position

_WITHIN_LIST = re.compile(r"(\.\d+(\.|$)|:count$).*")


@dataclass(frozen=True)
class News:
    """What the other has changed."""

    inputs: list[Change]
    has_other_loads: bool


def news_for(tab: EditorTab, position: Position, entries: Entries) -> News | None:
    if tab.version == position.version:
        return None
    try:
        # Where a closed tab began is not known, so all that differs from its page is listed.
        base = replace(entries, words=tab.base_typed if tab.version else entries.words).parsed().inputs_dict()
    except InputError:
        base = position.revision.inputs
    revision = position.revision
    return News(input_changes(base, revision.inputs), revision.load_table_id != tab.base_digest)


def merged(tab: EditorTab, position: Position, mine: Entries) -> Entries:
    """The saved state, with what this tab has changed laid over it."""
    theirs = saved_entries(position)
    started_from = with_numbers_read(mine.kind.schema, tab.base_typed)  # Release 0.1.0 kept them as typed.
    base, own, other = (_by_unit(words) for words in (started_from, mine.words, theirs.words))
    words: Words = {}
    for unit in own | other:
        words |= (other if own.get(unit) == base.get(unit) else own).get(unit, {})
    has_own_loads = mine.bad_cells or mine.loads.digest != tab.base_digest
    return replace(mine if has_own_loads else theirs, words=words)


def _by_unit(words: Words) -> dict[str, Words]:
    """A list is taken whole from one side, since its items have no names to match them by."""
    units: dict[str, Words] = {}
    for key, word in words.items():
        if word:
            units.setdefault(_WITHIN_LIST.sub("", key), {})[key] = word
    return units
