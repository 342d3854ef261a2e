from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Barrier

import pytest
from django.db import connection
from django.db.models import F

from calculations.engine.verify import verify
from calculations.sheet.errors import InputError
from projects.models import Action, LoadTable, Origin, Position, Revision, State
from projects.positions import saving
from projects.positions.saving import EditConflict, content_of, create_position, save_position, seal
from tests.support.editing import pulled, save, titled


def titles(position):
    return [revision.inputs["title"] for revision in position.revisions.order_by("number")][1:]


def test_what_was_saved_is_read_back_with_the_same_hash(position, content):
    position.refresh_from_db()
    stored = content_of(position.revision)

    assert stored.to_dict() == content.to_dict()
    assert saving.content_hash(stored) == position.revision.content_hash


def test_the_row_carries_the_latest_result(position, engineer, content):
    overloaded = pulled(titled(content, "Overloaded"), 1e5)
    save(position, engineer, overloaded)

    row = Position.objects.get()
    assert (row.title, row.verdict) == ("Overloaded", "fail")
    assert row.utilisation == verify(overloaded).utilisation


def test_a_burst_of_typing_is_one_revision_and_one_log_entry(position, engineer, content):
    for title in ("E", "Ea", "Eaves"):
        position = save(position, engineer, titled(content, title))

    assert (titles(position), position.version) == (["Eaves"], 4)
    assert [entry.action for entry in position.log.all()] == [Action.REVISION_SAVED, Action.POSITION_CREATED]


def test_another_author_starts_a_revision(position, engineer, owner, content):
    save(position, engineer, titled(content, "Mine"))
    save(position, owner, titled(content, "Theirs"))

    assert titles(position) == ["Mine", "Theirs"]


@pytest.mark.parametrize(("column", "minutes"), [("updated_at", 6), ("created_at", 61)])
def test_a_pause_or_a_full_hour_starts_a_revision(position, engineer, content, column, minutes):
    save(position, engineer, titled(content, "Before"))
    Revision.objects.update(**{column: F(column) - timedelta(minutes=minutes)})
    save(position, engineer, titled(content, "After"))

    assert titles(position) == ["Before", "After"]


def test_a_sealed_revision_never_changes(position, engineer, content):
    seal(save(position, engineer, titled(content, "Signed")).revision)
    save(position, engineer, titled(content, "Typed on"))

    assert titles(position) == ["Signed", "Typed on"]


def test_only_typing_is_merged(position, engineer, content):
    for origin in (Origin.TYPED, Origin.SIZING, Origin.TYPED):
        save(position, engineer, titled(content, origin.value), origin=origin)

    assert titles(position) == ["typed", "sizing", "typed"]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (State.IN_REVIEW, State.DRAFT),
        (State.APPROVED, State.DRAFT),
        (State.CHANGES_REQUESTED, State.CHANGES_REQUESTED),
    ],
)
def test_the_state_after_an_edit(position, engineer, content, before, after):
    Position.objects.update(state=before)

    assert save(position, engineer, titled(content, "Edited")).state == after


def test_saving_the_same_content_changes_nothing_and_never_conflicts(position, owner, content):
    Position.objects.update(state=State.APPROVED)

    same = save_position(position, owner, content, version=0)

    assert (same.version, same.state, same.revisions.count()) == (1, State.APPROVED, 1)


def test_a_stale_version_is_a_conflict_that_names_the_other_author(position, engineer, owner, content):
    save_position(position, owner, titled(content, "First"), version=1)

    with pytest.raises(EditConflict) as conflict:
        save_position(position, engineer, titled(content, "Second"), version=1)
    assert conflict.value.position.revision.author == owner
    assert titles(position) == ["First"]


@pytest.mark.django_db(transaction=True)
def test_of_two_saves_at_the_same_moment_one_is_told(position, engineer, owner, content):
    together = Barrier(2)

    def attempt(author):
        together.wait()
        try:
            return save_position(position, author, titled(content, author.name), version=1).title
        except EditConflict:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        winners = [title for title in pool.map(attempt, (engineer, owner)) if title]

    assert len(winners) == 1
    assert titles(position) == winners


def test_content_without_a_verdict_is_not_saved(position, engineer, content):
    with pytest.raises(InputError):
        save(position, engineer, pulled(content))
    assert Position.objects.get().version == 1


def test_an_unchanged_load_table_is_not_stored_again(position, project, owner, content):
    save(position, owner, titled(content, "Renamed"))
    create_position(project, owner, content)

    assert (Revision.objects.count(), LoadTable.objects.count()) == (3, 1)


def test_typing_loads_does_not_pile_up_tables(position, engineer, content):
    first, *passing, previous, last = [content, *(pulled(content, force) for force in (1, 12, 125, 1250))]
    for typed in (first, *passing, previous):
        save(position, engineer, titled(typed, "Typing"))
    assert LoadTable.objects.count() == 4  # A request under way can still read each.

    LoadTable.objects.update(released_at=F("released_at") - timedelta(minutes=2))
    save(position, engineer, last)

    assert {table.pk for table in LoadTable.objects.all()} == {
        each.loads.digest for each in (first, previous, last)
    }


def test_a_full_project_refuses_another_position(position, project, engineer, content, monkeypatch):
    monkeypatch.setattr(saving, "MAX_POSITIONS", 1)

    with pytest.raises(InputError, match="at most 1 positions"):
        create_position(project, engineer, content)
