import pytest
from django.urls import reverse
from lxml import html

from calculations.engine.result import Result
from calculations.sheet.text import Text
from projects.models import Action, Comment, Logo, Position, Project, Revision, Role, State, Team
from projects.models.base import AppendOnlyError
from projects.models.signatures import index_letters
from projects.review import signing
from projects.review.comments import add_comment, resolve
from projects.review.signing import SigningRefused
from tests.support.accounts import account
from tests.support.review import approve, approved, edited, opened, submitted, updated_program


@pytest.fixture
def third(team):
    return account("third", team, Role.ENGINEER)


def state(position):
    return Position.objects.get(pk=position.pk).state


def comment(position, user, text="Why?"):
    return add_comment(Comment(position=position, revision=opened(position, user).revision, text=text), user)


def page(client, position):
    return html.fromstring(client.get(reverse("position-review", args=[position.pk])).content.decode())


@pytest.mark.parametrize(
    ("number", "letters"), [(1, "A"), (2, "B"), (26, "Z"), (27, "AA"), (52, "AZ"), (53, "BA"), (703, "AAA")]
)
def test_indices_go_on_past_z(number, letters):
    assert index_letters(number) == letters


def test_an_approval_signs_seals_logs_and_orders_the_report(position, engineer, owner):
    approval = approved(position, engineer, owner, language="de", depth="short")

    report = approval.reports.get()
    assert (state(position), approval.index, report.language, report.depth) == (
        State.APPROVED,
        "A",
        "de",
        "short",
    )
    assert (report.title_block["prepared"]["name"], report.title_block["checked"]["name"]) == (
        "Engineer",
        "Owner",
    )
    assert Revision.objects.get(pk=position.head_id).sealed
    assert [entry.action for entry in position.log.all()[:2]] == [Action.APPROVED, Action.SUBMITTED]
    for change in (approval.save, approval.delete, approval.submission.save):
        with pytest.raises(AppendOnlyError):
            change()


def test_an_edit_starts_a_draft_and_the_next_approval_is_b(position, engineer, owner):
    first = approved(position, engineer, owner)
    edited(position, engineer, {"title": "Changed"})
    assert state(position) == State.DRAFT
    assert approved(position, engineer, owner).index == "B"
    assert Revision.objects.get(pk=first.revision_id).inputs["title"] != "Changed"


def test_a_draft_cannot_be_approved(position, owner):
    with pytest.raises(SigningRefused, match="not in review"):
        approve(position, owner, signing.fingerprint(position))


def test_a_preparer_who_edited_nothing_cannot_approve_even_after_another_signs(
    position, engineer, owner, third
):
    submitted(position, third, owner)
    seen = submitted(position, engineer, owner)
    with pytest.raises(SigningRefused, match="prepared or edited"):
        approve(position, third, seen)


def test_any_edit_since_the_last_approval_bars_its_author(position, engineer, owner, third):
    approved(position, engineer, owner)
    edited(position, owner, {"title": "By the owner"})
    edited(position, engineer, {"title": "By the engineer"})
    with pytest.raises(SigningRefused, match="Owner cannot review"):
        submitted(position, engineer, owner)
    seen = submitted(position, engineer, third)
    with pytest.raises(SigningRefused, match="prepared or edited"):
        approve(position, owner, seen)
    assert approve(position, third, seen).index == "B"


def test_an_edit_before_the_last_approval_bars_nobody(position, engineer, owner):
    approved(position, engineer, owner)
    edited(position, owner, {"title": "By the owner"})
    assert not approved(position, owner, engineer).is_self_approved


def test_a_second_index_of_one_revision_still_bars_its_author(position, engineer, owner):
    approved(position, engineer, owner)
    with pytest.raises(SigningRefused, match="Engineer cannot review"):
        submitted(position, owner, engineer)


def test_a_one_person_office_approves_its_own_work_and_says_so(position, engineer):
    Team.objects.update(allow_self_approval=True)
    approval = approved(position, engineer, engineer)
    assert approval.is_self_approved
    assert approval.reports.get().title_block["self_approved"]


def test_a_viewer_or_a_stranger_cannot_be_the_reviewer(position, engineer, viewer, stranger):
    for reviewer in (viewer, stranger):
        with pytest.raises(SigningRefused, match="cannot review"):
            submitted(position, engineer, reviewer)


def test_a_failing_position_is_refused_whatever_verdict_was_stored(position, engineer, owner):
    edited(position, engineer, loads=[{"Vz": 5000}])
    Revision.objects.update(verdict="pass")
    Position.objects.update(verdict="pass")
    with pytest.raises(SigningRefused, match="Not verified"):
        approved(position, engineer, owner)


def test_a_reservation_bars_approval(position, engineer, owner, monkeypatch):
    monkeypatch.setattr(Result, "reservation", Text("Partly verified", "Teilweise nachgewiesen"))
    with pytest.raises(SigningRefused, match="Partly verified"):
        approved(position, engineer, owner)


def test_open_comments_block_and_a_reply_reopens(position, engineer, owner):
    seen = submitted(position, engineer, owner)
    question = comment(position, owner)
    resolve(question, engineer)
    add_comment(
        Comment(position=position, revision=position.revision, parent=question, text="Not yet"), owner
    )
    with pytest.raises(SigningRefused, match="Open comments"):
        approve(position, owner, seen)
    resolve(question, owner)
    assert approve(position, owner, seen).index == "A"


def test_the_reviewer_signs_only_what_was_on_their_screen(position, engineer, owner, client_of):
    client = client_of(owner)
    submitted(position, engineer, owner)
    form = next(form for form in page(client, position).forms if form.action.endswith("/approve/"))
    edited(position, engineer, {"group.thickness": 13})
    submitted(position, engineer, owner)

    reply = client.post(form.action, dict(form.form_values()), follow=True)

    assert "Nothing was signed" in reply.text
    assert not position.approvals.exists()
    fresh = next(form for form in html.fromstring(reply.text).forms if form.action.endswith("/approve/"))
    client.post(fresh.action, dict(fresh.form_values()))
    assert position.approvals.get().revision.inputs["group"]["thickness"] == 13


def test_the_preparer_too_signs_only_what_they_saw(position, engineer, owner, third):
    seen = signing.fingerprint(position)
    edited(position, third, {"title": "Changed meanwhile"})
    with pytest.raises(SigningRefused, match="Nothing was signed"):
        signing.submit(opened(position, engineer), engineer, seen=seen, reviewer=owner)


def test_an_update_between_reading_and_signing_voids_the_screen(position, engineer, owner):
    seen = submitted(position, engineer, owner)
    with updated_program():
        with pytest.raises(SigningRefused, match="Nothing was signed"):
            approve(position, owner, seen)
        assert approve(position, owner, signing.fingerprint(position)).index == "A"


def test_an_update_that_moves_the_result_needs_the_preparer_again(position, engineer, owner):
    submitted(position, engineer, owner)
    with updated_program(strength=1.1):
        with pytest.raises(SigningRefused, match="signed again"):
            approve(position, owner, signing.fingerprint(position))
        assert approved(position, engineer, owner).index == "A"


def test_sending_back_needs_a_reason_and_leads_to_what_changed(position, engineer, owner, client_of):
    seen = submitted(position, engineer, owner)
    with pytest.raises(SigningRefused, match="Say what"):
        signing.request_changes(opened(position, owner), owner, seen=seen)
    signing.request_changes(opened(position, owner), owner, seen=seen, reason="Thicker, please")
    assert (state(position), position.comments.get().text) == (State.CHANGES_REQUESTED, "Thicker, please")

    edited(position, engineer, {"group.thickness": 17})
    submitted(position, engineer, owner)

    shown = page(client_of(owner), position)
    assert "Changed since your last review" in shown.text_content()
    assert "17" in shown.get_element_by_id("changes").text_content()
    assert not page(client_of(engineer), position).xpath("//*[@id='changes']")


def test_a_refused_reason_is_not_lost(position, engineer, owner, client_of):
    submitted(position, engineer, owner)
    address = reverse("review-request-changes", args=[position.pk])
    reply = client_of(owner).post(address, {"seen": "stale", "reason": "A long thought"}, follow=True)
    assert "A long thought</textarea>" in reply.text
    assert state(position) == State.IN_REVIEW


@pytest.mark.parametrize(
    "typed",
    [{"text": ""}, {"text": "x" * 2001}, {"text": "x", "anchor": '"><b>'}, {"text": "x", "parent": "7"}],
)
def test_a_bad_comment_is_refused_in_its_form(position, owner, client_of, typed):
    reply = client_of(owner).post(reverse("review-comment", args=[position.pk]), typed)
    assert "errorlist" in reply.text
    assert not Comment.objects.exists()


@pytest.mark.parametrize(
    "change",
    [
        lambda *_: Project.objects.update(name="Another hall"),
        lambda *_: Project.objects.update(client="Another client"),
        lambda *_: Project.objects.update(site="Elsewhere"),
        lambda *_: Project.objects.update(number="99"),
        lambda *_: Team.objects.update(name="Another office"),
        lambda position, *_: Logo.objects.create(team=position.project.team, png=b"another"),
        lambda *_: Position.objects.update(number="7b"),
        lambda position, preparer, third, owner: submitted(position, third, owner),
        lambda position, preparer, third, owner: submitted(position, preparer, owner, "Another reason"),
    ],
)
def test_an_approval_is_bound_to_the_title_block_and_the_reason(change, position, engineer, third, owner):
    seen = submitted(position, engineer, owner)
    change(position, engineer, third, owner)
    with pytest.raises(SigningRefused, match="the title block, the preparer or the reason"):
        approve(position, owner, seen)
    assert approve(position, owner, signing.fingerprint(opened(position, owner))).index == "A"
