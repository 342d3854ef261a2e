"""Markup and template syntax stay text, in every field that reaches a review, a report or a dossier."""

import io

import pikepdf
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from lxml import html

from projects.models import Comment, Dossier, Position, Project, ShareLink, Team, User
from projects.review.signing import fingerprint
from tests.support.review import edited, opened, pdf_of, sheets_of, work

HOSTILE = "<x-a>\"'</style>{{7|add:7}}{%now 'Y'%}&lt;%s{0}<img src=x>"
SHORT = '<x-a>{{7}}"/\\'


def typed(field):
    return f"{field}:{HOSTILE}"


def assert_text(reply, *fields):
    page = html.fromstring(reply.text)
    assert reply.status_code == 200
    assert not page.xpath("//x-a | //img[@src='x']")
    for field in fields:
        assert typed(field) in page.text_content()


def test_on_every_page_and_in_both_pdfs(project, position, engineer, owner, client_of):
    Team.objects.update(name=typed("office"))
    Project.objects.update(name=typed("project"), client=typed("client"), site=typed("site"), number=SHORT)
    Position.objects.update(number=SHORT)
    User.objects.update(name=typed("name"))
    edited(position, engineer, {"title": typed("title")}, loads=[{"name": typed("case"), "Vz": 50}])
    author, reviewer, outsider = client_of(engineer), client_of(owner), Client()
    seen = {"seen": fingerprint(opened(position, owner))}

    def post(client, route, *ids, **fields):
        return client.post(reverse(route, args=ids), fields, follow=True)

    post(author, "review-submit", position.pk, **seen, reviewer=owner.pk)
    seen = {"seen": fingerprint(opened(position, owner))}
    assert_text(
        post(
            reviewer, "review-comment", position.pk, text=typed("comment"), anchor="a", caption=typed("line")
        ),
        "comment",
        "line",
    )
    assert_text(
        post(reviewer, "review-request-changes", position.pk, **seen, reason=typed("reason")),
        "reason",
        "name",
    )
    assert_text(post(author, "review-submit", position.pk, **seen, reviewer=engineer.pk), "name")
    assert_text(
        post(author, "review-submit", position.pk, **seen, reviewer=owner.pk, note=typed("note")), "note"
    )
    for comment in Comment.objects.all():
        assert_text(post(author, "review-resolve", position.pk, comment.pk), "name")
    seen = {"seen": fingerprint(opened(position, owner))}
    post(reviewer, "review-approve", position.pk, **seen, language="en", depth="full")
    post(
        author,
        "project-dossier",
        project.pk,
        title=typed("cover"),
        language="en",
        depth="full",
        unapproved="omit",
        positions=position.pk,
    )
    work()

    report, dossier = position.reports.get(), Dossier.objects.get()
    link_form = {
        "recipient": typed("recipient"),
        "last_day": timezone.localdate().isoformat(),
        "allows_comments": "on",
    }
    assert_text(post(author, "dossier-share", project.pk, dossier.pk, **link_form), "recipient", "cover")
    token = ShareLink.objects.get().token
    assert_text(
        post(outsider, "shared-comment", token, report.pk, name=typed("outsider"), text=typed("remark")),
        "outsider",
        "remark",
    )
    in_report = ("office", "project", "client", "site", "title", "case", "name")
    assert_text(outsider.get(reverse("shared", args=[token])), "cover", "title")
    assert_text(outsider.get(reverse("shared-report", args=[token, report.pk])), *in_report, "remark")
    assert_text(author.get(report.get_absolute_url()), *in_report)
    assert_text(author.get(dossier.get_absolute_url()), "cover", "title")
    assert_text(
        author.get(reverse("position-review", args=[position.pk])), *in_report, "note", "outsider", "remark"
    )
    assert_text(post(author, "verify-pdf", sha256=dossier.sha256), "cover", "project")
    for name, fields in {
        "project-dossier": ["cover"],
        "project-shares": ["recipient"],
        "project-log": ["outsider"],
    }.items():
        assert_text(author.get(reverse(name, args=[project.pk])), *fields)

    cover, *others = (sheet.replace(" ", "") for sheet in sheets_of(dossier))
    for field in ("office", "cover", "project", "client", "site", "name"):
        assert typed(field).replace(" ", "") in cover
    assert all(f"{field}:<x-a>" in "".join(others) for field in ("note", "title", "case"))
    with pikepdf.open(io.BytesIO(pdf_of(dossier))) as pdf:
        assert pdf.open_outline().root[-1].title == f"{SHORT} {typed('title')}"
        assert list(pdf.attachments) == ["001-_x-a_7_.toml"]
        assert not any("/A" in link for page in pdf.pages for link in page.get("/Annots", []))
    download = outsider.get(reverse("shared-pdf", args=[token]))["Content-Disposition"]
    assert not set("<>/\\{") & set(download)
