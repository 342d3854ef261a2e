import hashlib
import io
from importlib.metadata import version

import pikepdf
import pytest
from django.db import IntegrityError, transaction
from django.urls import reverse

from calculations.kinds.position_file import read
from projects.models import Action, Project, Status, StoredFile, StoredReport, Team, User
from projects.models.stored_file import DamagedFileError
from projects.reports.ordering import order_report
from projects.reports.pages import Page
from tests.support.review import edited, issued, opened, pdf_of, sheets_of, updated_program, work


def test_a_draft_is_ordered_made_listed_and_marked_on_every_sheet(position, content, engineer, client_of):
    client = client_of(engineer)
    waiting = client.post(
        reverse("position-reports", args=[position.pk]), {"language": "de", "depth": "full"}, follow=True
    )
    report = position.reports.get()
    pdf_address = reverse("report-pdf", args=[position.pk, report.pk])
    assert "<progress" in waiting.text
    assert client.get(pdf_address).status_code == 404

    work()

    assert client.get(report.get_absolute_url(), headers={"HX-Request": "true"})["HX-Refresh"] == "true"
    download = client.get(pdf_address)
    report.refresh_from_db()
    assert report.sha256 == hashlib.sha256(download.content).hexdigest()
    assert "(Entwurf).pdf" in download["Content-Disposition"]
    sheets = sheets_of(report)
    assert len(sheets) == report.sheets > 1
    assert all("ENTWURF" in sheet.replace(" ", "") for sheet in sheets)
    with pikepdf.open(io.BytesIO(download.content)) as pdf:
        assert read(pdf.attachments["position.toml"].get_file().read_bytes()).to_dict() == content.to_dict()
    history = client.get(reverse("position-history", args=[position.pk])).text
    assert report.sha256 in history
    assert report.program_version == version("traglast")
    assert position.log.first().action == Action.REPORT_ISSUED
    assert Page.stored_with(report).figures[0]["data"]


def test_an_approved_report_bears_names_and_index_on_every_sheet(position, engineer, owner):
    for sheet in sheets_of(issued(position, engineer, owner, depth="short")):
        assert all(word in sheet for word in ("Engineer", "Owner", " A ", position.revision.content_hash))
        assert "DRAFT" not in sheet.replace(" ", "")


@pytest.mark.usefixtures("blank_pdfs")
class TestWithoutLayout:
    def test_nothing_that_changes_later_reaches_a_report(self, position, engineer, owner, client_of):
        report = issued(position, engineer, owner)
        before = (pdf_of(report), Page.stored_with(report))
        Team.objects.update(name="Renamed")
        Project.objects.update(name="Renamed")
        User.objects.update(name="Renamed")

        translated = order_report(opened(position, owner), owner, "de", "full")
        edited(position, engineer, {"title": "Renamed"})
        work()

        translated.refresh_from_db()
        assert translated.index == "A"
        assert "Renamed" not in Page.stored_with(translated).body
        assert (pdf_of(report), Page.stored_with(report)) == before
        assert before[1].body in client_of(owner).get(report.get_absolute_url()).text

    def test_typing_on_does_not_change_a_report_that_waits(self, position, engineer):
        edited(position, engineer, {"title": "Ordered"})
        report = order_report(opened(position, engineer), engineer, "en", "short")
        edited(position, engineer, {"title": "Typed on"})
        work()
        report.refresh_from_db()
        assert report.summary["title"] == "Ordered"

    def test_an_equal_report_is_made_once(self, position, engineer):
        def order(language="en"):
            return order_report(opened(position, engineer), engineer, language, "short")

        first = order()
        assert order() == first
        work()
        assert order() == first
        assert order("de") != first
        with updated_program():
            assert order() != first
        work()
        first = order()
        Project.objects.update(client="Another client")
        assert order() != first

    def test_the_database_refuses_half_a_report(self, position, engineer):
        order_report(opened(position, engineer), engineer, "en", "short")
        with pytest.raises(IntegrityError), transaction.atomic():
            StoredReport.objects.update(status=Status.ISSUED)

    def test_damaged_bytes_are_never_handed_out(self, position, engineer, owner):
        report = issued(position, engineer, owner)
        StoredFile.objects.filter(pk=report.sha256).update(data=b"%PDF")
        with pytest.raises(DamagedFileError):
            pdf_of(report)


def test_the_live_page_has_its_own_language_and_stores_nothing(position, viewer, client_of):
    client, address = client_of(viewer), reverse("report-live", args=[position.pk])
    page = client.post(address, {"language": "de", "depth": "short"}, follow=True).text
    assert '<html lang="en">' in page
    assert "Nachweis erbracht" in page
    assert "errorlist" in client.get(address, {"language": "fr"}).text
    assert not position.reports.exists()
