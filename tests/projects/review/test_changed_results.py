"""After an update, wherever a stored verdict is shown, the reader learns what is computed in its place."""

import io
from types import SimpleNamespace

import pytest
from django.test import Client
from django.urls import reverse

from calculations.sheet.numbers import utilisation_text
from calculations.sheet.quantity import ALWAYS
from calculations.sheet.text import Text
from projects.archive.importing import import_archive
from projects.dossier.ordering import order_dossier
from projects.history.comparison import compare
from projects.models import ApiToken, Revision, State
from projects.positions.saving import content_of
from projects.reports.ordering import order_report
from tests.support.editing import save
from tests.support.review import edited, issued, opened, pdf_of, shared, sheets_of, updated_program, work

CAUSE = Text.same("The weld is too long.")
UPDATES = {
    "fails": ({"strength": 0.5}, "Not verified ("),
    "reserved": (
        {"finding": lambda sheet: sheet.warn("long", CAUSE, reservation=Text.same("Doubt"))},
        CAUSE.en,
    ),
    "refused": ({"finding": lambda sheet: sheet.refuse_if(ALWAYS, "lines", CAUSE)}, CAUSE.en),
}
TOLD = "no longer verified"


def dossier_of(position, user):
    current = opened(position, user)
    dossier = order_dossier(current.project, user, [current], language="en", depth="full", with_drafts=False)
    work()
    return dossier


@pytest.fixture(params=UPDATES)
def update(request, position, engineer, owner, blank_pdfs):
    draft = order_report(opened(position, owner), owner, "en", "full")
    report = issued(position, engineer, owner)
    stored = SimpleNamespace(
        draft=draft, report=report, dossier=dossier_of(position, owner), pdf=pdf_of(report)
    )
    change, stored.cause = UPDATES[request.param]
    with updated_program(**change):
        yield stored


def test_every_page_tells_of_it(update, project, position, owner, client_of):
    client, outsider = client_of(owner), Client()
    assert "Approved, to be computed again" in client.get(project.get_absolute_url()).text
    while "computed again" in client.get(reverse("project-recheck", args=[project.pk])).text:
        pass
    documents = (update.draft, update.report, update.dossier)
    with_cause = [
        *(client.get(each.get_absolute_url()) for each in (project, *documents)),
        *(client.get(reverse(name, args=[position.pk])) for name in ("position-review", "position-reports")),
        *(outsider.get(shared(each).get_absolute_url()) for each in documents),
        client.get(reverse("report-share", args=[position.pk, update.report.pk])),
        client.post(reverse("verify-pdf"), {"sha256": update.report.sha256}),
    ]
    others = [client.get(reverse(name, args=[position.pk])) for name in ("editor", "position-history")]
    assert [page.request["PATH_INFO"] for page in with_cause + others if TOLD not in page.text.lower()] == []
    assert [page.request["PATH_INFO"] for page in with_cause if update.cause not in page.text] == []
    assert "this version of Traglast gives" in others[1].text
    assert "0 of 1 approved" in client.get("/").text

    download = outsider.get(reverse("shared-pdf", args=[shared(update.report).token]))
    assert download.content == update.pdf
    assert TOLD in download["Content-Disposition"].lower()


def test_a_new_dossier_tells_of_it_on_every_sheet(update, position, owner):
    cover, contents, *reports = sheets_of(dossier_of(position, owner))
    assert "Results have changed" in cover
    assert update.cause[:12] in contents
    assert "Verified" not in contents
    assert reports
    assert all("No longer verified: Traglast" in sheet for sheet in reports)
    assert utilisation_text(position.utilisation) in reports[0]


def test_the_api_tells_of_it_and_gives_no_signed_report(update, project, position, owner, client):
    token = {"authorization": f"Bearer {ApiToken.issue(owner, 'Script')}"}
    path = f"/api/v1/positions/{position.pk}"
    described = [
        *client.get(f"/api/v1/projects/{project.pk}/positions", headers=token).json(),
        client.get(path, headers=token).json(),
        *client.get(f"{path}/reports", headers=token).json(),
    ]
    assert [update.cause in each["changed_result"] for each in described] == [True] * 4
    assert client.post(f"{path}/reports", {}, "application/json", headers=token).json()["index"] == ""


def test_an_archive_carries_it_over(update, project, owner, client_of):
    client = client_of(owner)
    archive = b"".join(client.get(reverse("project-export", args=[project.pk])).streaming_content)
    copy = import_archive(io.BytesIO(archive), project.team, owner).positions.get()
    assert pdf_of(copy.reports.get(approval__number=1)) == update.pdf
    page = client.get(reverse("position-review", args=[copy.pk])).text
    assert "Approved elsewhere, no longer verified" in page
    assert update.cause in page


def as_stored_before_options_existed(position):
    for revision in position.revisions.all():
        inputs = {key: value for key, value in revision.inputs.items() if key != "options"}
        Revision.objects.filter(pk=revision.pk).update(inputs=inputs, content_hash="of an earlier release")


def test_a_new_key_with_its_default_is_no_edit(position, engineer, owner, blank_pdfs):
    issued(position, engineer, owner)
    as_stored_before_options_existed(position)
    with updated_program():
        current = opened(position, engineer)
        saved = save(current, engineer, content_of(current.revision))
        assert (saved.state, saved.version) == (State.APPROVED, 1)
        assert order_report(current, owner, "de", "short").index == "A"
        later = edited(position, engineer, {"title": "Changed"})
    assert [change.new for change in compare(current.revision, later.revision).inputs] == ["Changed"]
