"""Opening an editor tab, and recording what is typed in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from uuid import UUID, uuid4

from django.db import transaction
from django.http import Http404
from django.utils import timezone

from calculations.engine.result import Result
from calculations.kinds import KINDS
from calculations.sheet.text import Text
from projects.editor.cells import cell_of, cell_problems, with_cells
from projects.editor.entries import Entries
from projects.editor.form_values import FormValues, form_values_of
from projects.models import EditorTab, Origin, Position, User
from projects.positions.load_store import discard_if_unused, read_loads, store_loads
from projects.positions.saving import EditConflict, lock_position, save_position, seal

IDLE_LIFETIME = timedelta(days=3)
MOST_TABS = 20


@dataclass(frozen=True)
class Edit:
    entries: Entries
    origin: Origin = Origin.TYPED
    keeps_earlier: bool = False
    """It removes much, so the state before it must stay in the history."""
    based_on: Position | None = None
    """The newer state that the user has seen, and now builds on."""
    notes: Sequence[Text] = ()
    """What the engineer should know of a pasted table."""


def saved_entries(position: Position) -> Entries:
    return Entries(
        KINDS[position.kind], _saved_form_values(position), read_loads(position.revision.load_table_id)
    )


def entries_of(tab: EditorTab, position: Position) -> Entries:
    kind, loads = KINDS[position.kind], read_loads(tab.load_table_id)
    # Parse old bad cells again: the grid must not show one value while another is verified.
    readable = {
        cell: text
        for key, text in tab.bad_cells.items()
        if not cell_problems(kind, {key: text}) and (cell := cell_of(key, kind, loads))
    }
    return Entries(kind, tab.typed, *with_cells(kind, loads, tab.bad_cells, readable))


@transaction.atomic
def open_tab(position: Position, user: User) -> tuple[EditorTab, Position]:
    """Creates a tab that resumes the user's unsaved edits. Returns it with the reloaded position."""
    position = lock_position(position)
    _close_idle_tabs(position, user)
    unsaved = position.editor_tabs.filter(user=user, is_unsaved=True).order_by("-updated_at").first()
    tab = _new_tab(position, user)
    if unsaved and position.may_edit:
        tab.resumes = unsaved
        for name in ("version", "base_typed", "base_digest", "typed", "load_table_id", "bad_cells"):
            setattr(tab, name, getattr(unsaved, name))
        if tab.version == position.version:
            # Inputs added since these edits get their defaults; a missing checkbox would mean "off".
            newer = {
                key: text for key, text in _saved_form_values(position).items() if key not in tab.base_typed
            }
            tab.typed, tab.base_typed = newer | tab.typed, newer | tab.base_typed
    tab.save()
    return tab, position


def tab_for(position: Position, user: User, tab_id: str) -> EditorTab:
    try:
        key = UUID(tab_id) if tab_id else uuid4()
    except ValueError:
        raise Http404 from None
    if tab := EditorTab.objects.filter(pk=key).first():
        if (tab.position_id, tab.user_id) != (position.pk, user.pk):
            raise Http404
        return tab
    # The tab was closed as idle. Its base state is unknown, so any edit is a conflict.
    tab = _new_tab(position, user)
    tab.pk, tab.version = key, 0
    return tab


@transaction.atomic
def record(
    tab: EditorTab,
    position: Position,
    user: User,
    sequence: int,
    edit: Edit,
    to_save: Entries,
    result: Result | None,
) -> Position | None:
    """Stores the tab's edits, and saves `to_save` if it has a result. None if a later request came first."""
    position = lock_position(position)
    if EditorTab.objects.filter(pk=tab.pk).exists():
        tab.refresh_from_db()
    if sequence <= tab.sequence:
        return None
    entries, earlier_table = edit.entries, tab.load_table_id
    if edit.based_on:
        _base_on(tab, edit.based_on)
    tab.typed, tab.bad_cells = entries.form_values, entries.bad_cells
    tab.load_table_id = store_loads(entries.loads)
    tab.is_unsaved = has_changes(tab)
    position = _save(tab, position, user, edit, to_save, result)
    if tab.resumes_id:
        EditorTab.objects.filter(pk=tab.resumes_id).update(is_unsaved=False)
    tab.sequence, tab.updated_at, tab.resumes = sequence, timezone.now(), None
    tab.save()
    if earlier_table != tab.load_table_id:
        discard_if_unused(earlier_table)
    return position


def _save(
    tab: EditorTab, position: Position, user: User, edit: Edit, entries: Entries, result: Result | None
) -> Position:
    if edit.keeps_earlier:
        seal(position.revision)
    if result is None:
        return position
    state = position.state
    try:
        position = save_position(
            position, user, result.position, version=tab.version, origin=edit.origin, result=result
        )
    except EditConflict:
        return position
    tab.version, tab.base_typed, tab.base_digest = position.version, entries.form_values, entries.loads.digest
    tab.is_unsaved = entries is not edit.entries
    if position.state != state:
        tab.left_state = state
    return position


def has_changes(tab: EditorTab) -> bool:
    return (tab.typed, tab.load_table_id, tab.bad_cells) != (tab.base_typed, tab.base_digest, {})


def _saved_form_values(position: Position) -> FormValues:
    return form_values_of(KINDS[position.kind].schema, position.revision.inputs)


def _base_on(tab: EditorTab, position: Position) -> None:
    tab.version, tab.base_typed = position.version, _saved_form_values(position)
    tab.base_digest = position.revision.load_table_id


def _new_tab(position: Position, user: User) -> EditorTab:
    tab = EditorTab(position=position, user=user)
    _base_on(tab, position)
    tab.typed, tab.load_table_id = tab.base_typed, tab.base_digest
    return tab


def _close_idle_tabs(position: Position, user: User) -> None:
    """Frees the load tables that idle tabs refer to. A tab with unsaved edits is never closed."""
    idle = EditorTab.objects.filter(user=user, is_unsaved=False)
    surplus = idle.filter(position=position).order_by("-updated_at")[MOST_TABS:]
    expired = idle.filter(updated_at__lt=timezone.now() - IDLE_LIFETIME)
    tables = dict([*surplus.values_list("pk", "load_table"), *expired.values_list("pk", "load_table")])
    if tables:
        EditorTab.objects.filter(pk__in=tables).delete()
        for digest in set(tables.values()):
            discard_if_unused(digest)
