from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from projects.dossier.ordering import order_dossier
from projects.models import Comment, Position, Project, ShareLink
from projects.positions.saving import create_position
from projects.review import comments
from projects.review.signing import SigningRefused
from projects.sharing import guest_views
from tests.support.review import approved, edited, issued, pdf_of, shared, work

pytestmark = pytest.mark.usefixtures("blank_pdfs")
SECRET = "told-by-telephone"


@pytest.fixture
def report(position, engineer, owner):
    return issued(position, engineer, owner)


@pytest.fixture
def outsider():
    return Client(enforce_csrf_checks=True, headers={"Origin": "null"})


def addresses(link, report):
    token = link.token
    by_report = [reverse(name, args=[token, report.pk]) for name in ("shared-report", "shared-report-pdf")]
    return [link.get_absolute_url(), reverse("shared-pdf", args=[token]), *by_report]


def share(client, report, **typed):
    address = reverse("report-share", args=[report.position_id, report.pk])
    return client.post(address, {"last_day": timezone.localdate().isoformat(), **typed}, follow=True)


def say(client, link, report, **typed):
    address = reverse("shared-comment", args=[link.token, report.pk])
    return client.post(address, {"name": "Checking engineer", "text": "Why?", **typed})


def test_a_link_shows_the_page_and_the_pdf_privately_and_counts_visits(report, engineer, client_of, outsider):
    made = share(client_of(engineer), report)
    link = ShareLink.objects.get()
    assert link.get_absolute_url() in made.text
    assert len(link.token) >= 43

    page, pdf, *others = [outsider.get(address) for address in addresses(link, report)]

    assert 'data-line="check-' in page.text
    assert 'id="figures"' in page.text
    assert pdf.content == pdf_of(report)
    for reply in (page, pdf, *others):
        assert (reply.status_code, reply["Referrer-Policy"]) == (200, "no-referrer")
        assert "noindex" in reply["X-Robots-Tag"]
        assert "no-store" in reply["Cache-Control"]
    assert ShareLink.objects.get().visits == 1


@pytest.mark.parametrize(
    ("model", "field"),
    [(ShareLink, "revoked_at"), (ShareLink, "expires_at"), (Position, "deleted_at"), (Project, "deleted_at")],
)
def test_a_link_that_has_ended_gives_nothing(report, outsider, model, field):
    link = shared(report, allows_comments=True)
    model.objects.update(**{field: timezone.now()})
    for reply in [*map(outsider.get, addresses(link, report)), say(outsider, link, report)]:
        assert reply.status_code == 410
        assert "Warehouse" not in reply.text
    assert not Comment.objects.exists()


def test_a_link_reaches_no_other_report(report, project, content, engineer, owner, outsider):
    other = issued(create_position(project, engineer, content), engineer, owner)
    dossier = order_dossier(project, owner, [report.position], language="en", depth="full", with_drafts=False)
    for link in (shared(report, allows_comments=True), shared(dossier, allows_comments=True)):
        assert [outsider.get(address).status_code for address in addresses(link, other)[2:]] == [404, 404]
        assert say(outsider, link, other).status_code == 404
    assert outsider.get(reverse("shared", args=["x" * 43])).status_code == 404


def test_an_archived_project_can_still_revoke(report, project, engineer, client_of):
    link = shared(report)
    Project.objects.update(archived_at=timezone.now())
    client_of(engineer).post(reverse("share-revoke", args=[project.pk, link.pk]))
    assert not ShareLink.objects.get().is_valid


def test_a_viewer_never_sees_a_token(report, project, viewer, client_of):
    link = shared(report, recipient="For the authority")
    page = client_of(viewer).get(reverse("project-shares", args=[project.pk])).text
    assert "For the authority" in page
    assert link.token not in page


@pytest.mark.parametrize("days", [-1, 400])
def test_the_last_day_lies_within_a_year(report, engineer, client_of, days):
    reply = share(client_of(engineer), report, last_day=(timezone.localdate() + timedelta(days)).isoformat())
    assert "one year from now" in reply.text
    assert not ShareLink.objects.exists()


def test_a_password_guards_every_address_of_its_own_link_only(report, engineer, client_of, outsider):
    for _ in range(2):
        share(client_of(engineer), report, password=SECRET, allows_comments="on")
    link, other = ShareLink.objects.all()
    assert SECRET not in link.password_hash
    for reply in [*map(outsider.get, addresses(link, report)), say(outsider, link, report)]:
        assert "has a password" in reply.text
        assert "Warehouse" not in reply.text

    assert "Warehouse" in outsider.post(link.get_absolute_url(), {"password": SECRET}, follow=True).text
    assert outsider.get(addresses(link, report)[1]).content == pdf_of(report)
    assert "has a password" in outsider.get(other.get_absolute_url()).text


def test_guessing_is_throttled(report, engineer, client_of, outsider):
    share(client_of(engineer), report, password=SECRET)
    address = ShareLink.objects.get().get_absolute_url()
    statuses = [outsider.post(address, {"password": guess}).status_code for guess in [*"abcde", SECRET]]
    assert statuses == [200] * 5 + [429]


def test_the_recipient_is_told_of_a_later_index(report, project, position, engineer, owner, outsider):
    dossier = order_dossier(project, owner, [position], language="en", depth="full", with_drafts=False)
    work()
    links = [shared(report), shared(dossier)]
    edited(position, engineer, {"title": "Not yet public"})
    assert not any("eplaced by index" in outsider.get(link.get_absolute_url()).text for link in links)

    approved(position, engineer, owner)

    for link in links:
        page = outsider.get(link.get_absolute_url()).text
        assert "eplaced by index B" in page
        assert "Not yet public" not in page


def test_an_outsider_sees_their_own_thread_only_and_blocks_the_next_approval(
    report, position, engineer, owner, outsider
):
    link = shared(report, allows_comments=True)
    inside = comments.add_comment(
        Comment(position=position, revision=position.revision, text="Internal"), owner
    )
    comments.resolve(inside, owner)
    say(Client(), shared(report, allows_comments=True), report, text="Another recipient's")
    say(outsider, link, report, anchor="check-weld", caption="η")
    own = link.comments.get()
    comments.add_comment(
        Comment(position=position, revision=position.revision, parent=own, text="Because"), owner
    )

    page = outsider.get(link.get_absolute_url()).text

    assert (own.author, own.author_name, own.anchor) == (None, "Checking engineer", "check-weld")
    assert "Because" in page
    assert "Internal" not in page
    assert "Another recipient" not in page
    assert "errorlist" in say(outsider, link, report, parent=inside.pk).text
    with pytest.raises(SigningRefused, match="Open comments"):
        approved(position, engineer, owner)


def test_the_project_shows_open_comments_from_outside(report, project, owner, client_of, outsider):
    say(outsider, shared(report, allows_comments=True), report)
    assert "have left comments" in client_of(owner).get(project.get_absolute_url()).text
    comments.resolve(Comment.objects.get(), owner)
    assert "have left comments" not in client_of(owner).get(project.get_absolute_url()).text


def test_comments_need_the_senders_leave(report, outsider):
    assert say(outsider, shared(report), report).status_code == 404
    assert not Comment.objects.exists()


@pytest.mark.parametrize(
    ("module", "limit"), [(comments, "MAX_BY_LINK"), (guest_views, "COMMENTS_PER_QUARTER_HOUR")]
)
def test_an_outsiders_comments_are_limited(report, outsider, monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 2)
    link = shared(report, allows_comments=True)
    last = [say(outsider, link, report, text=f"Remark {number}") for number in range(3)][-1]
    assert Comment.objects.count() == 2
    assert "Remark 2</textarea>" in last.text


def test_a_member_learns_whether_a_pdf_was_issued(
    report, position, engineer, owner, viewer, stranger, client_of
):
    def check(user, data):
        return client_of(user).post(reverse("verify-pdf"), {"pdf": SimpleUploadedFile("held.pdf", data)}).text

    pdf = pdf_of(report)
    assert "was issued here" in check(viewer, pdf)
    assert "not a PDF that your office issued" in check(viewer, pdf + b"\n")
    assert "not a PDF that your office issued" in check(stranger, pdf)
    assert (
        "was issued here"
        in client_of(viewer).post(reverse("verify-pdf"), {"sha256": report.sha256.upper()}).text
    )
    approved(position, engineer, owner)
    assert "replaced by index B" in check(viewer, pdf)
    position.reports.update(is_imported=True)
    assert "was issued here" not in check(viewer, pdf)
