import numpy as np
import pytest
from django.urls import reverse

from calculations.inputs.load_cases import MEMBER_FORCES, LoadCases, Stations
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from projects.history.comparison import compare
from projects.history.input_changes import Change, input_changes
from projects.history.load_changes import load_changes
from projects.models import Action, LogEntry, Origin, Position
from projects.models.base import AppendOnlyError
from tests.support.editing import edited, pulled, save, titled


def test_changed_inputs_have_their_labels_and_units(content):
    old = edited(content, {"lines.0.throat": 5}).inputs_dict()
    new = edited(content, {"lines.0.throat": 5.657, "factors": {"gamma_M2": 1.3}}).inputs_dict()

    factor, throat = input_changes(old, new)

    assert factor == Change("Partial factors › Fracture, bolts, welds", "from the annex", "1.3")
    assert (throat.old, throat.new) == ("5 mm", "5.657 mm")
    assert " 1 › " in throat.label


def test_a_key_that_this_version_does_not_know_still_shows(content):
    inputs = content.inputs_dict()

    assert input_changes(inputs | {"former": {"key": 3}}, inputs) == [Change("former", "key: 3", "")]


def test_a_table_that_is_added_or_removed_is_one_change():
    plain = parse(KINDS["end-plate-joint"].example())
    ribs = {"thickness": 12, "flange_weld": 5, "web_weld": 4}

    [change] = input_changes(edited(plain, {"stiffeners": ribs}).inputs_dict(), plain.inputs_dict())

    assert (change.label, change.new) == ("Stiffeners", "")
    assert "Thickness: 12 mm" in change.old


def test_load_cases_are_matched_by_name():
    old = LoadCases(["a", "b", "c"], {"N": np.array([1.0, 2, 3]), "My": np.array([5.0, 5, np.nan])})
    new = LoadCases(["c", "b", "d"], {"N": np.array([3.0, -2.5, 4]), "My": np.array([np.nan, 5, np.nan])})

    assert load_changes(old, new) == (
        [
            Change("Load case b [kN, kNm]", "N = 2", "N = −2.5"),
            Change("Load case d [kN, kNm]", "", "N = 4"),
            Change("Load case a [kN, kNm]", "N = 1; My = 5", ""),
        ],
        0,
    )


def test_of_many_changed_load_cases_the_rest_are_counted(content):
    changes, more = load_changes(pulled(content, *[1] * 1000).loads, pulled(content, *[2] * 1000).loads)

    assert (len(changes), more) == (20, 980)


def test_a_change_at_one_station_is_found():
    def along(last_moment):
        columns = {key: np.arange(4.0) for key in ("x", *MEMBER_FORCES)} | {
            "My": np.array([0, 1, 2, last_moment])
        }
        return LoadCases(["a", "b"], {}, Stations(np.array([0, 2, 4]), columns))

    [change], _ = load_changes(along(3.0), along(4.0))

    assert change.label.startswith("Load case b")
    assert change.old != change.new


def test_twice_the_force_shows_as_twice_the_utilisation(position, engineer, owner, content):
    old = save(position, engineer, pulled(content, 100)).revision
    new = save(position, owner, pulled(content, 200)).revision

    check = compare(old, new).checks[0]

    assert check.new == pytest.approx(2 * check.old)
    assert check.difference.startswith("+")


def test_any_two_revisions_are_compared_on_the_page(client_of, position, engineer, viewer, content):
    for title in ("Second", "Third", "Fourth"):
        save(position, engineer, titled(content, title), origin=Origin.API)
    address = f"/positions/{position.pk}/history/compare/"

    page = client_of(viewer).get(address, {"old": 4, "new": 2})

    assert page.context["comparison"].inputs == [Change("Title", "Fourth", "Second")]
    for unknown in ("5", "x", "9" * 30):
        assert client_of(viewer).get(address, {"old": unknown}).status_code == 404


def restore(client, revision, version):
    address = f"/positions/{revision.position_id}/history/{revision.pk}/restore/"
    return client.post(address, {"version": version}, follow=True)


def test_restoring_adds_a_revision_and_keeps_the_others(client_of, position, engineer, content):
    first = position.revision
    save(position, engineer, pulled(content, 7))

    restore(client_of(engineer), first, version=2)

    head = Position.objects.get().revision
    assert (head.number, head.origin, head.content_hash) == (3, Origin.RESTORED, first.content_hash)


def test_restoring_over_an_unseen_change_is_refused(client_of, position, engineer, owner, content):
    first = position.revision
    save(position, owner, titled(content, "Unseen"))

    assert "Owner has changed the position" in restore(client_of(engineer), first, version=1).text
    assert Position.objects.get().title == "Unseen"


@pytest.mark.parametrize(
    "tamper",
    [
        lambda: LogEntry.objects.get().save(),
        lambda: LogEntry.objects.get().delete(),
        lambda: LogEntry.objects.update(detail=""),
        lambda: Position.objects.get().log.all().delete(),
    ],
)
def test_the_log_is_append_only(position, tamper):
    with pytest.raises(AppendOnlyError):
        tamper()


def test_the_log_page_says_who_did_what(client_of, project, position, viewer):
    LogEntry.record(Action.COMMENTED, "Checking engineer", position)

    page = client_of(viewer).get(f"/projects/{project.pk}/log/")

    assert [(entry.actor_name, str(entry)) for entry in page.context["page"]] == [
        ("Checking engineer", "Comment written"),
        ("Engineer", "Position created"),
    ]


def test_a_log_line_from_an_archive_with_an_unknown_role_is_shown(project, owner, client_of):
    LogEntry.record(Action.ROLE_CHANGED, "Owner (Import)", project, "Engineer: chief")
    assert "Engineer: chief" in client_of(owner).get(reverse("project-log", args=[project.pk])).text
