"""Questions, reservations and forces left out show wherever a verdict does."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from lxml import html

from calculations.kinds.position_file import parse
from projects.dossier.ordering import order_dossier
from projects.positions.saving import create_position
from tests.support.editor import Tab
from tests.support.positions import case, changed
from tests.support.review import sheets_of, work

WITHOUT_MZ = "Without Mz. Reason: <b>Bracing</b> takes it"


@pytest.fixture
def browser(client_of, engineer):
    return client_of(engineer)


def joint(**options):
    changes = {f"options.{key}": value for key, value in options.items()}
    return parse(
        changed(case("end-plate-joint"), changes) | {"load_cases": [{"name": "1", "My": -20, "Mz": 500}]}
    )


def text_of(reply):
    return " ".join(html.fromstring(reply.content.decode()).text_content().split())


def test_a_refused_file_is_kept_and_its_question_answered_in_the_editor(browser, project):
    file = SimpleUploadedFile("joint.toml", joint().to_toml().encode())
    page = browser.post(reverse("position-import", args=[project.pk]), {"files": file}, follow=True)
    position = project.positions.get()
    assert "has no result yet" in page.text
    assert not position.is_verified
    assert "Input refused" in browser.get(project.get_absolute_url()).text
    for tab in ("review", "reports", "history", "loads"):
        assert browser.get(f"{position.get_absolute_url()}{tab}/").status_code == 200
    browser.post(reverse("position-duplicate", args=[position.pk]))
    assert project.positions.exclude(refusal=None).count() == 2

    tab = Tab(browser, position.get_absolute_url())
    assert tab.verdict == "void"
    assert tab.type({"cell.0.Mz": ""}).verdict == "pass"
    position.refresh_from_db()
    assert position.is_verified
    assert position.refusal is None


def test_lists_and_the_dossier_say_what_a_verdict_leaves_out(browser, project, engineer):
    excused = create_position(
        project, engineer, joint(ignore=["Mz"], ignore_reason="<b>Bracing</b> takes it")
    )
    reserved = create_position(project, engineer, joint(ignore=["Mz"]))
    dossier = order_dossier(
        project, engineer, [excused, reserved], language="en", depth="short", with_drafts=True
    )
    work()

    for url in (
        project.get_absolute_url(),
        reverse("position-history", args=[excused.pk]),
        reverse("project-dossier", args=[project.pk]),
        dossier.get_absolute_url(),
    ):
        assert WITHOUT_MZ in text_of(browser.get(url)), url
    cover, tables, *_ = sheets_of(dossier)
    assert "Not verified: Position 2 " in cover
    assert "Without Mz" in tables


def test_a_reservation_says_not_verified_and_its_cause_stands_first_and_once(browser, project, engineer):
    loads = [
        {"name": "Heavy", "N": -900, "My": 0, "My_end": -140},
        {"name": "Light", "N": -100, "My": 0, "My_end": -5},
    ]
    column = {"section": "HEB 240", "steel": "S355", "length": 5000}
    data = {"format": 1, "kind": "member", "annex": "DE", "member": column, "buckling": {"sway": True}}
    position = create_position(project, engineer, parse(data | {"load_cases": loads}))

    for url, path in (
        (position.get_absolute_url(), "//p[@class='advice warning']"),
        (f"{position.get_absolute_url()}review/", "//div[@class='warnings']//li"),
    ):
        page = browser.get(url)
        warnings = [each.text_content() for each in html.fromstring(page.text).xpath(path)]
        assert "Not verified while this stands." in page.text
        assert warnings[0].startswith("Reservation")
        assert sum("5.2.2(7)" in each for each in warnings) == 1
