"""What is typed is verified, saved once valid, and never lost."""

from datetime import timedelta

import pytest
from django.utils import timezone

from projects.models import EditorTab, LoadTable, State
from tests.support import review


def test_valid_typing_changes_the_verdict_and_is_saved(tab, position, saved):
    assert tab.verdict == "pass"
    tab.type({"group.load_point.1": "2000,5"})
    assert tab.verdict == "fail"
    assert "Saved" in tab.text("verdict")
    assert tab.control("group.load_point.1").value == "2000.5"
    assert saved(position).inputs.group.load_point[1] == 2000.5


@pytest.mark.parametrize(
    ("word", "cause"), [("12x", "is not a number"), ("", "is needed"), ("900", "at most 150")]
)
def test_invalid_typing_voids_the_verdict_and_is_named_at_its_field(tab, position, saved, word, cause):
    tab.type({"group.thickness": word})
    assert tab.verdict == "void"
    assert cause in tab.text("error-group.thickness")
    assert "Weld group › Thickness of the weaker part" in tab.text("verdict")
    assert tab.control("group.thickness").get("aria-invalid") == "true"
    assert saved(position).inputs.group.thickness == 12


def test_invalid_typing_survives_reloads_until_it_is_mended(tab, tab_of, engineer, owner, position, saved):
    tab.type({"group.thickness": "12x", "title": "Typed beside", "cell.0.Vz": "7", "cell.1.Vz": "abc"})
    tab_of(engineer, position)
    again = tab_of(engineer, position)
    assert again.verdict == "void"
    typed = [again.control(key).value for key in ("group.thickness", "title", "cell.0.Vz", "cell.1.Vz")]
    assert typed == ["12x", "Typed beside", "7", "abc"]
    assert tab_of(owner, position).verdict == "pass"

    again.type({"group.thickness": "13", "cell.1.Vz": "8"})
    assert saved(position).inputs.title == "Typed beside"
    assert list(saved(position).loads.column("Vz")) == [7, 8]
    assert tab_of(engineer, position).verdict == "pass"


def test_typing_from_before_an_input_existed_gets_its_default(tab, tab_of, engineer, position):
    tab.type({"group.thickness": "x"})
    row = EditorTab.objects.get()
    del row.typed["group.method"], row.base_typed["group.method"]
    row.save()
    assert tab_of(engineer, position).control("group.method").value == "directional"


def test_unsaved_typing_can_be_discarded(tab, tab_of, engineer, position):
    tab.type({"group.thickness": "x"}).press("discard")
    assert (tab.verdict, tab.control("group.thickness").value) == ("pass", "12")
    assert tab_of(engineer, position).verdict == "pass"


def test_an_older_request_never_overwrites_a_newer_one(tab, position, saved):
    older, newer = tab.values({"group.thickness": "13"}), tab.values({"group.thickness": "14"})
    tab.send(newer).send(older)
    assert saved(position).inputs.group.thickness == 14
    assert tab.control("group.thickness").value == "14"


def test_a_request_that_is_sent_again_is_taken_once(tab, position, saved):
    request = tab.values(action="add-case")
    tab.send(request).send(request)
    assert len(saved(position).loads) == 3


def test_a_burst_of_typing_is_one_revision_and_releases_the_load_tables_between(tab, position):
    for force in ("1", "12", "12.5"):
        tab.type({"cell.0.Vz": force})
    assert position.revisions.count() == 2
    assert LoadTable.objects.filter(released_at=None, revisions=None).count() == 0


def test_looking_changes_nothing(tab, position):
    tab.look(order="utilisation").type({})
    assert position.revisions.count() == 1


def test_typing_on_an_approved_position_says_that_it_starts_a_draft(tab_of, engineer, owner, position):
    review.approved(position, engineer, owner)
    tab = tab_of(engineer, position)
    assert "Any change here starts a new draft" in tab.text("notices")
    tab.type({"group.thickness": "13"}).type({"group.thickness": "14"})
    assert "has started a new draft" in tab.text("notices")
    assert tab.text("position-state") == "Draft"


def test_typing_on_a_submitted_position_says_that_it_withdraws_it(tab_of, engineer, owner, position):
    review.submitted(position, engineer, owner)
    tab = tab_of(engineer, position)
    assert "withdraws it" in tab.text("notices")
    tab.type({"group.thickness": "13"})
    position.refresh_from_db()
    assert position.state == State.DRAFT
    assert "Submit it for review again" in tab.text("notices")


def test_a_viewer_reads_and_pages_but_cannot_type(tab_of, viewer, position):
    tab = tab_of(viewer, position)
    assert tab.page.get_element_by_id("inputs").get("disabled") is not None
    assert not tab.page.xpath("//*[@id='loads']//*[@data-action or self::input[not(@readonly)]]")
    assert "Read only" in tab.look(order="utilisation").text("verdict")
    assert tab.client.post(f"{tab.url}editor/refresh/", tab.values({"title": "x"})).status_code == 403


def test_a_tab_belongs_to_its_user(tab, client_of, owner):
    assert client_of(owner).get(f"{tab.url}editor/refresh/", {"tab": tab.id}).status_code == 404


def test_idle_tabs_are_closed_and_typing_in_one_is_still_kept(tab, tab_of, engineer, position, saved):
    EditorTab.objects.update(updated_at=timezone.now() - timedelta(days=10))
    tab_of(engineer, position)
    assert not EditorTab.objects.filter(pk=tab.id).exists()
    tab.type({"group.thickness": "13"}).press("merge", at=position.version)
    assert saved(position).inputs.group.thickness == 13


def test_users_text_stays_text(tab):
    markup = '"><script>alert(1)</script>{{ 7|add:7 }}'
    tab.type({"title": markup, "cell.0.name": markup})
    assert tab.text("position-title") == tab.control("cell.0.name").value == markup
    assert markup in tab.text("verdict")
    tab.type({"group.thickness": markup, "group.steel": markup, "annex": markup})
    assert tab.control("group.steel").value == markup
    assert not tab.page.xpath("//script")


@pytest.mark.parametrize("fault", [{"sequence": "x"}, {"action": "x"}, {"action": "add-item", "at": "title"}])
def test_a_request_that_the_page_never_sends_is_refused(tab, fault):
    assert tab.client.post(f"{tab.url}editor/refresh/", tab.values() | fault).status_code == 400
