import io
import re

import pikepdf
import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse

from calculations.kinds.position_file import read
from projects.dossier import making
from projects.dossier.making import make_dossier
from projects.dossier.ordering import order_dossier
from projects.models import Dossier, Failure, Revision, Status, StoredFile
from projects.positions.saving import create_position
from tests.support.review import approved, edited, issued, opened, pdf_of, sheets_of, work


@pytest.fixture
def second(project, engineer, content):
    return edited(create_position(project, engineer, content), engineer, {"title": "Second bracket"})


def order(project, user, **options):
    positions = list(project.positions.all())
    return order_dossier(
        project, user, positions, **{"language": "en", "depth": "short", "with_drafts": False} | options
    )


def links_of(pdf, pages):
    """Each link as (its page, the page that it leads to, the height there)."""
    numbers = {page.objgen: number for number, page in enumerate(pdf.pages)}
    named = pikepdf.NameTree(pdf.Root.Names.Dests) if "/Dests" in pdf.Root.Names else {}
    found = []
    for number in pages:
        for link in pdf.pages[number].get("/Annots", []):
            place = link.Dest if isinstance(link.Dest, pikepdf.Array) else named[str(link.Dest)]
            found.append((number, numbers[place[0].objgen], place[3]))
    return found


def test_a_dossier_is_its_stored_reports_behind_linked_front_sheets(
    project, position, second, engineer, owner
):
    issued(position, engineer, owner, depth="short")
    edited(position, engineer, {"group.thickness": 14})
    reports = [
        issued(position, engineer, owner, depth="short", note="Thicker plate"),
        issued(second, engineer, owner, depth="short"),
    ]
    dossier = order(project, owner)
    work()

    sheets = sheets_of(dossier)
    front = len(sheets) - sum(report.sheets for report in reports)
    starts = [front, front + reports[0].sheets]
    tables = " ".join(sheets[1:front])
    assert dossier.sheets == len(sheets)
    assert all(word in sheets[0] for word in ("Office", "Structural calculations", "Warehouse", "24-01"))
    assert all(f"Page {number} of {len(sheets)}" in sheet for number, sheet in enumerate(sheets[1:], 2))
    assert re.search(rf"2 Second bracket \D+ A {starts[1] + 1} ", tables)
    assert re.search(r"Utilisations .* 2 Second bracket .* 0\.\d\d Verified", tables)
    assert re.search(r"Revision index .* A First issue .* Engineer .* Owner B Thicker plate", tables)

    with pikepdf.open(io.BytesIO(pdf_of(dossier))) as pdf:
        assert pdf.check_pdf_syntax() == []
        assert pdf.open_metadata().pdfa_status == "3B"
        assert pdf.Root.OutputIntents
        assert {target for _, target, _ in links_of(pdf, range(front))} == set(starts)
        bookmarks = pdf.open_outline().root
        assert [each.title for each in bookmarks[1:]] == [
            "Contents",
            "Utilisations",
            "Revision index",
            "1 Bracket on a C-shaped weld",
            "2 Second bracket",
        ]
        assert bookmarks[-1].children[-1].destination[0].objgen in {
            page.objgen for page in pdf.pages[starts[1] :]
        }
        assert (
            sorted(str(each.UF) for each in pdf.Root.AF)
            == list(pdf.attachments)
            == ["001-1.toml", "002-2.toml"]
        )
        assert read(pdf.attachments["001-1.toml"].get_file().read_bytes()).inputs.group.thickness == 14
        for report, start in zip(reports, starts, strict=True):
            with pikepdf.open(io.BytesIO(pdf_of(report))) as alone:
                own = links_of(alone, range(report.sheets))
            assert own
            assert links_of(pdf, range(start, start + report.sheets)) == [
                (a + start, b + start, y) for a, b, y in own
            ]
        fonts = [font for page in pdf.pages for font in page.Resources.Font.values()]
        for font in fonts:
            descriptor = font.get("/DescendantFonts", [font])[0].FontDescriptor
            assert {"/FontFile2", "/FontFile3"} & set(descriptor.keys())


@pytest.mark.usefixtures("blank_pdfs")
class TestWithBlankReports:
    def test_what_has_no_approved_report_is_listed_as_left_out(
        self, project, position, second, engineer, owner
    ):
        report = issued(position, engineer, owner, language="de", depth="short")
        edited(position, engineer, {"title": "Not approved"})
        dossier = order(project, owner, language="de")
        work()
        text = " ".join(sheets_of(dossier))
        assert [part.report for part in dossier.parts.all()] == [report]
        assert re.search(r"A ?\* .* nach diesem Index .* Nicht enthalten.* 2 Second bracket", text)
        assert "Not approved" not in text

    def test_drafts_are_made_and_named_on_the_cover(self, project, position, second, engineer, owner):
        approved(position, engineer, owner)
        edited(second, engineer, loads=[{"Vz": 5000}])
        dossier = order(project, owner, with_drafts=True)
        work()
        cover, tables, *_ = sheets_of(dossier)
        assert [(part.report.index, part.report.depth) for part in dossier.parts.all()] == [
            ("A", "short"),
            ("", "short"),
        ]
        assert "One report is not approved" in cover
        assert "Not verified (Draft)" in tables

    def test_an_approval_from_an_archive_counts_as_none(self, project, position, engineer, owner):
        issued(position, engineer, owner)
        position.approvals.update(signer=None)
        with pytest.raises(ValidationError, match="None of these"):
            order(project, owner)

    def test_it_never_waits_for_another_job(self, project, position, engineer, owner):
        approved(position, engineer, owner, depth="short")
        dossier = order(project, owner)
        make_dossier.call(str(dossier.pk))
        assert Dossier.objects.get().status == position.reports.get().status == Status.ISSUED

    @pytest.mark.parametrize("failure", [Failure.REFUSED, Failure.DAMAGED, Failure.TOO_LARGE])
    def test_a_failure_says_why(self, project, position, engineer, owner, client_of, monkeypatch, failure):
        report = issued(position, engineer, owner, depth="short")
        dossier = order(project, owner, language="de" if failure == Failure.REFUSED else "en")
        if failure == Failure.REFUSED:
            Revision.objects.update(inputs=position.revision.inputs | {"annex": "withdrawn"})
        elif failure == Failure.DAMAGED:
            StoredFile.objects.filter(pk=report.sha256).update(data=b"%PDF")
        else:
            monkeypatch.setattr(making, "MAX_BYTES", 10)
        work()
        assert Dossier.objects.get().failure == failure
        assert "could not be made" in client_of(owner).get(dossier.get_absolute_url()).text

    def test_the_form_takes_chosen_positions_of_this_project(
        self, project, position, second, engineer, owner, client_of
    ):
        def post(*chosen):
            typed = {"language": "en", "depth": "short", "unapproved": "omit", "positions": chosen}
            return client_of(owner).post(reverse("project-dossier", args=[project.pk]), typed, follow=True)

        approved(second, engineer, owner)
        assert "Choose at least one" in post().text
        assert "valid choice" in post(project.pk).text
        assert "None of these positions" in post(position.pk).text
        assert "<progress" in post(second.pk).text
        dossier = Dossier.objects.get()
        assert ([part.report.position for part in dossier.parts.all()], dossier.left_out) == (
            [opened(second, owner)],
            [],
        )
        assert (
            "0 of 1 are ready"
            in client_of(owner).get(dossier.get_absolute_url(), headers={"HX-Request": "true"}).text
        )
