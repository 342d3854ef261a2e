import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from calculations.kinds import KINDS
from catalog.annexes import all_annexes
from projects.models import Origin, Position, Project, State
from projects.positions.arranging import next_number
from projects.positions.saving import content_of, create_position
from tests.support.editing import save, titled


@pytest.fixture
def browser(client_of, engineer):
    return client_of(engineer)


def numbers(project):
    return [position.number for position in project.positions.filter(deleted_at=None)]


@pytest.mark.parametrize("annex", [annex.code for annex in all_annexes()])
@pytest.mark.parametrize("kind", KINDS)
def test_a_new_position_is_a_passing_example_under_the_projects_annex(
    browser, project, engineer, kind, annex
):
    Project.objects.update(annex=annex)

    reply = browser.post(f"/projects/{project.pk}/positions/new/", {"kind": kind})

    position = Position.objects.get()
    assert reply.url == position.get_absolute_url()
    assert (position.kind, position.revision.inputs["annex"]) == (kind, annex)
    assert (position.number, position.responsible, position.verdict) == ("1", engineer, "pass")


@pytest.mark.parametrize(
    ("after", "taken", "expected"),
    [
        ("", [], "1"),
        ("9", [], "10"),
        ("S-09", [], "S-10"),
        ("2.1", ["2.2"], "2.3"),
        ("3a", [], "4"),
        ("A", ["1"], "2"),
    ],
)
def test_numbers_continue_the_engineers_scheme(after, taken, expected):
    assert next_number(after, taken) == expected


def test_a_duplicate_has_the_content_but_not_the_approval(browser, position):
    Position.objects.update(state=State.APPROVED)

    browser.post(f"/positions/{position.pk}/duplicate/")

    copy = Position.objects.get(number="2")
    assert (copy.state, copy.revision.content_hash) == (State.DRAFT, position.revision.content_hash)


def test_an_exported_file_imports_as_the_same_content(browser, project, position, engineer, content):
    position = save(position, engineer, titled(content, 'Stütze "A"/B\r\n'))
    export = browser.get(f"/positions/{position.pk}/export/")
    assert export["Content-Disposition"] == "attachment; filename*=utf-8''1%20St%C3%BCtze%20A%20B.toml"

    browser.post(
        f"/projects/{project.pk}/positions/import/", {"files": SimpleUploadedFile("a.toml", export.content)}
    )

    imported = Position.objects.get(number="2").revision
    assert (imported.origin, imported.content_hash) == (Origin.FILE, position.revision.content_hash)
    assert content_of(imported).inputs.title == position.title


def test_a_bad_file_is_named_with_its_key_and_the_good_ones_are_imported(browser, project, content):
    toml = content.to_toml()
    files = [
        SimpleUploadedFile("good.toml", toml.encode("utf-16")),
        SimpleUploadedFile("typo.toml", toml.replace("annex", "anex").encode()),
        SimpleUploadedFile("image.toml", bytes(range(256))),
    ]

    page = browser.post(f"/projects/{project.pk}/positions/import/", {"files": files})

    assert "typo.toml: anex: Unknown key" in page.text
    assert "image.toml: " in page.text
    assert numbers(project) == ["1"]


def test_positions_keep_the_engineers_order(browser, project, engineer, content):
    made = {
        number: create_position(project, engineer, content, number=number)
        for number in ("10", "2", "2a", "A")
    }
    arrange = f"/projects/{project.pk}/positions/arrange/"

    browser.post(arrange, {"up": made["10"].pk})
    browser.post(arrange, {"up": made["A"].pk})
    browser.post(arrange, {"down": made["10"].pk})
    assert numbers(project) == ["2", "10", "A", "2a"]

    browser.post(arrange, {"sort": "number"})
    assert numbers(project) == ["2", "2a", "10", "A"]

    browser.post(f"/positions/{made['A'].pk}/settings/", {"number": "B", "place": 2})
    assert numbers(project) == ["2", "B", "2a", "10"]


def test_a_taken_number_and_a_responsible_viewer_are_refused(
    browser, project, position, engineer, viewer, content
):
    create_position(project, engineer, content)

    page = browser.post(
        f"/positions/{position.pk}/settings/", {"number": "2", "responsible": viewer.pk, "place": 1}
    )

    assert set(page.context["form"].errors) == {"number", "responsible"}


def test_a_deleted_position_is_restored_under_a_free_number(browser, project, position, engineer, content):
    browser.post(f"/positions/{position.pk}/delete/")
    assert browser.get(f"/positions/{position.pk}/history/").status_code == 404
    assert list(browser.get(f"/projects/{project.pk}/deleted/").context["page"]) == [position]
    create_position(project, engineer, content)

    browser.post(f"/positions/{position.pk}/restore/")

    assert sorted(numbers(project)) == ["1", "2"]
    assert browser.get(f"/positions/{position.pk}/history/").status_code == 200


def test_a_file_too_large_to_upload_is_exported_packed(project, position, engineer, client_of, settings):
    settings.MAX_UPLOAD_MB = 0
    client = client_of(engineer)
    exported = client.get(reverse("position-export", args=[position.pk]))
    assert exported["Content-Disposition"].endswith('.toml.gz"')
    client.post(
        reverse("position-import", args=[project.pk]), {"files": SimpleUploadedFile("a.gz", exported.content)}
    )
    assert project.positions.last().revision.content_hash == position.revision.content_hash
    assert project.positions.count() == 2
