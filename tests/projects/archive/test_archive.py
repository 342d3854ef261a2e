import io
import json
import random
import zipfile
from contextlib import nullcontext
from unittest import mock

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from projects.archive.importing import import_archive
from projects.archive.reading import ArchiveError, ArchiveReader
from projects.archive.writing import write_archive
from projects.dossier.ordering import order_dossier
from projects.imports.importing import import_loads
from projects.models import Comment, Project, State
from projects.positions.saving import create_position
from projects.reports.ordering import order_report
from projects.review.comments import add_comment
from projects.review.rules import editors
from tests.support.accounts import account
from tests.support.load_tables import FRAME, example, file_of
from tests.support.review import approved, edited, issued, opened, pdf_of, work
from traglast.cli import main


@pytest.fixture
def archive(client_of, project, position, engineer, owner, viewer, blank_pdfs):
    import_loads(position, engineer, [file_of(FRAME)], {"member": "1", "side": "usual"})
    issued(position, engineer, owner, note="First issue")
    current = opened(position, owner)
    order_dossier(project, owner, [current], language="en", depth="full", with_drafts=False)
    work()
    add_comment(Comment(position=current, revision=current.revision, text="See the drawing."), owner)
    return client_of(viewer).get(reverse("project-export", args=[project.pk])).getvalue()


def imported(archive, user):
    return import_archive(io.BytesIO(archive), user.memberships.get().team, user)


def rewritten(archive, change=None, parts=None):
    with zipfile.ZipFile(io.BytesIO(archive)) as old:
        contents = {name: old.read(name) for name in old.namelist()}
    manifest = json.loads(contents["project.json"])
    if change:
        change(manifest)
    contents["project.json"] = json.dumps(manifest)
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new:
        for name, data in contents.items():
            new.writestr(name, parts(name, data) if parts else data)
    return output.getvalue()


def head_of(manifest):
    return max(manifest["positions"][0]["revisions"].values(), key=lambda revision: revision["number"])


def test_everything_arrives_and_the_pdfs_are_the_same_bytes(archive, client_of, stranger, project, position):
    team = stranger.memberships.get().team
    upload = {"archive": SimpleUploadedFile("project.zip", archive)}
    client_of(stranger).post(reverse("project-import", args=[team.pk]), upload)
    copy = team.projects.get().positions.get()

    facts = ("number", "content_hash", "inputs", "utilisation", "origin", "created_at")
    assert list(copy.revisions.values(*facts)) == list(position.revisions.values(*facts))
    assert pdf_of(copy.reports.get()) == pdf_of(position.reports.get())
    assert pdf_of(copy.project.dossiers.get()) == pdf_of(project.dossiers.get())
    approval = copy.approvals.get()
    assert (approval.index, approval.created_at) == ("A", position.approvals.get().created_at)
    assert (approval.submission.note, copy.comments.get().text) == ("First issue", "See the drawing.")
    assert copy.load_choice.answers.items() >= {"member": "1"}.items()
    assert copy.project.log.count() == project.log.count() + 1


def test_nothing_imported_passes_for_made_here(archive, owner, client_of):
    """Not even in the office that made it, where the same accounts exist."""
    copy = imported(archive, owner).positions.get()
    approval, report = copy.approvals.get(), copy.reports.get()
    assert (copy.state, approval.signer, report.is_imported, report.page) == (
        State.APPROVED_ELSEWHERE,
        None,
        True,
        None,
    )
    assert approval.signer_name == report.title_block["checked"]["name"] == f"{owner.name} (Import)"
    assert copy.revision.author_name.endswith(" (Import)")
    assert order_report(opened(copy, owner), owner, "en", "full").approval is None
    assert "did not issue it" in client_of(owner).get(report.get_absolute_url()).text


def test_an_imported_approval_does_not_go_into_a_dossier_as_approved(archive, stranger):
    project = imported(archive, stranger)
    with pytest.raises(ValidationError, match="None of these positions has an approved report"):
        order_dossier(
            project, stranger, project.positions.all(), language="en", depth="full", with_drafts=False
        )


def test_the_importer_counts_as_an_editor_and_the_indices_go_on(archive, stranger):
    copy = imported(archive, stranger).positions.get()
    colleague, third = (account(name, copy.project.team, "engineer") for name in ("colleague", "third"))
    assert stranger.pk in editors(edited(copy, colleague, {"title": "Changed"}))
    copy.comments.update(resolved_at=copy.created_at)
    assert approved(copy, colleague, third).index == "B"


def test_its_pages_open(archive, client_of, stranger):
    project, client = imported(archive, stranger), client_of(stranger)
    copy = project.positions.get()
    pages = [
        reverse(name, args=[project.pk])
        for name in ("project", "project-log", "project-dossier", "project-loads")
    ]
    pages += [
        reverse(name, args=[copy.pk])
        for name in ("editor", "position-review", "position-history", "position-reports")
    ]
    pages += [project.dossiers.get().get_absolute_url()]
    assert {client.get(page).status_code for page in pages} == {200}


def test_every_kind_and_any_typed_text_travel(project, engineer, owner, stranger):
    for kind in KINDS:
        position = create_position(project, engineer, example(kind))
        approved(position, engineer, owner, note="<b>\x0b{{ 1 }}")
    write_archive(project, archive := io.BytesIO())
    copy = imported(archive.getvalue(), stranger)
    facts = ("kind", "head__content_hash", "approvals__outcome", "submissions__note")
    assert list(copy.positions.values(*facts)) == list(project.positions.values(*facts))


def test_the_command_imports_into_the_users_office(archive, stranger, tmp_path, monkeypatch):
    monkeypatch.setattr("traglast.cli.import_project.django_started", nullcontext)
    (file := tmp_path / "project.zip").write_bytes(archive)
    assert main(["import-project", str(file), "--user", "viewer@example.org"]) == 2
    assert main(["import-project", str(file), "--user", stranger.email]) == 0
    assert stranger.memberships.get().team.projects.get().name == "Warehouse"


def test_a_second_move_marks_no_name_twice(archive, client_of, stranger, owner):
    again = (
        client_of(stranger).get(reverse("project-export", args=[imported(archive, stranger).pk])).getvalue()
    )
    assert imported(again, owner).positions.get().approvals.get().signer_name.count("(Import)") == 1


def test_the_current_verdict_is_computed_here(archive, stranger):
    def weaken(manifest):
        head_of(manifest)["inputs"]["lines"] = [{"start": [0, 0], "end": [30, 30], "throat": 3}]
        head_of(manifest)["inputs"]["lines"].append({"start": [0, 30], "end": [30, 30], "throat": 3})

    assert imported(rewritten(archive, weaken), stranger).positions.get().verdict == "fail"


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda archive: b"no zip", "not a project archive"),
        (lambda archive: rewritten(archive, lambda manifest: manifest.update(format=2)), "newer version"),
        (lambda archive: rewritten(archive, lambda manifest: head_of(manifest).update(number=1)), "damaged"),
        (
            lambda archive: rewritten(archive, lambda manifest: head_of(manifest)["inputs"].update(kind="x")),
            "kind",
        ),
        (
            lambda archive: rewritten(
                archive, parts=lambda name, data: data + b" " if "pdf" in name else data
            ),
            "pdf/",
        ),
    ],
    ids=range(5),
)
def test_a_faulty_archive_leaves_nothing_behind(archive, stranger, spoil, cause):
    with pytest.raises(ArchiveError, match=cause):
        imported(spoil(archive), stranger)
    assert Project.objects.count() == 1


@pytest.mark.parametrize("separator", ["/", "\\"])
def test_an_archive_that_was_unpacked_and_packed_again_imports(archive, stranger, separator):
    with zipfile.ZipFile(io.BytesIO(archive)) as old, zipfile.ZipFile(output := io.BytesIO(), "w") as new:
        new.writestr("__MACOSX/Hall/._project.json", b"")
        for name in old.namelist():
            new.writestr(f"Hall/{name}".replace("/", separator), old.read(name))
    assert imported(output.getvalue(), stranger).positions.get().reports.count() == 1


@pytest.mark.parametrize(("force", "cause"), [("null", "load_cases.0: null"), ("1,", "line 1 column")])
def test_a_damaged_load_table_is_named_with_the_place(archive, stranger, force, cause):
    table = f'{{"load_cases": [{{"Vz": {force}}}]}}'
    with pytest.raises(ArchiveError, match=cause):
        imported(
            rewritten(archive, parts=lambda name, data: table if "load-cases" in name else data), stranger
        )


def test_the_unpacked_size_is_bounded(archive, stranger, monkeypatch):
    monkeypatch.setattr("projects.archive.limits.UNPACKED_ALLOWANCE", 100_000)
    padded = rewritten(
        archive, parts=lambda name, data: data + " " * 10**6 if name == "project.json" else data
    )
    with pytest.raises(ArchiveError, match="too large when unpacked"):
        imported(padded, stranger)


@pytest.mark.parametrize(
    "filler", ['"' + "a" * 20_000_000 + '"', "[" + "{}," * 2_000_000 + "0]"], ids=["text", "values"]
)
def test_a_small_archive_cannot_unpack_to_much(archive, stranger, filler):
    bomb = rewritten(
        archive, parts=lambda name, data: f'{{"a": {filler}}}' if name == "project.json" else data
    )
    with pytest.raises(ArchiveError, match="too large when unpacked"):
        imported(bomb, stranger)


def test_our_own_archive_imports_however_well_it_packs(project, engineer, stranger, monkeypatch):
    monkeypatch.setattr("projects.archive.limits.VALUES_ALLOWANCE", 1000)
    loads = [{"name": "same", "Vz": 10}] * 20_000
    create_position(project, engineer, parse(KINDS["weld-group"].example() | {"load_cases": loads}))
    write_archive(project, output := io.BytesIO())
    assert imported(output.getvalue(), stranger).positions.get().revision.load_table.count == 20_000


def test_what_many_rows_name_is_read_once_and_computed_later(archive, stranger, client_of, monkeypatch):
    def repeat(manifest):
        head_of(manifest)["utilisation"] = 0.01
        manifest["positions"] *= 3
        manifest["dossiers"] *= 3

    monkeypatch.setattr("projects.archive.importing.ROWS_COMPUTED", 1500)
    with mock.patch.object(ArchiveReader, "pdf", autospec=True, side_effect=ArchiveReader.pdf) as reading:
        project = imported(rewritten(archive, repeat), stranger)
    assert reading.call_count == 2
    client = client_of(stranger)
    assert client.get(project.get_absolute_url()).text.count(">To be computed again<") == 2
    while "computed again" in client.get(reverse("project-recheck", args=[project.pk])).text:
        pass
    (utilisation,) = {position.utilisation for position in project.positions.all()}
    assert utilisation != 0.01


def test_any_wrong_value_in_the_manifest_is_refused_or_harmless(archive, stranger):
    chance = random.Random(1)
    wrong = [
        None,
        "",
        "x" * 3000,
        "\0",
        "\ud800",
        -1,
        1e308,
        2**70,
        [],
        {},
        True,
        "9999-12-31T23:59:59-23:00",
    ]

    def spoil(node):
        key = chance.choice(list(node) if isinstance(node, dict) else range(len(node)))
        if isinstance(node[key], dict | list) and node[key] and chance.random() < 0.95:
            spoil(node[key])
        else:
            node[key] = chance.choice(wrong)

    accepted = 0
    for _ in range(150):
        try:
            imported(rewritten(archive, spoil), stranger)
            accepted += 1
        except ArchiveError:
            pass
    assert Project.objects.count() == 1 + accepted
