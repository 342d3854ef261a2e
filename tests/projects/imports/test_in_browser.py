import pytest
from django.urls import reverse
from playwright.sync_api import expect

from projects.positions.saving import content_of, create_position
from tests.support.accounts import PASSWORD
from tests.support.load_tables import FRAME, example


@pytest.mark.parametrize(("locale", "reversed_sign"), [("en-GB", "Vz reversed"), ("de-DE", "Vz umgekehrt")])
def test_paste_answer_import_and_update(new_page, project, engineer, locale, reversed_sign):
    joint = create_position(project, engineer, example("end-plate-joint"))
    page = new_page(locale=locale)
    page.goto(reverse("load-import", args=[joint.pk]))
    page.fill("[name=username]", engineer.email)
    page.fill("[name=password]", PASSWORD)
    page.keyboard.press("Enter")

    page.fill("[name=pasted]", FRAME)
    with page.expect_navigation():
        page.click(".table-form .primary")
    page.select_option("[name='q.member']", "2")
    page.click("[name='q.at'][value=end]")
    expect(page.locator("figcaption")).to_contain_text(reversed_sign, timeout=30_000)
    expect(page.locator("[name=apply]")).to_be_disabled()
    page.click("[name='q.side'][value=usual]")
    page.click("[name=apply]")
    page.wait_for_url(joint.get_absolute_url())

    page.goto(reverse("project-loads", args=[project.pk]))
    heavier = {"name": "forces.csv", "mimeType": "text/csv", "buffer": FRAME.replace("36", "72").encode()}
    page.set_input_files("[name=tables]", heavier)
    page.click(".table-form .primary")
    page.click("[name=apply]")
    page.wait_for_selector(".notice.success")
    joint.refresh_from_db()
    assert content_of(joint.revision).loads.row(1) == {"name": "CO2", "N": -5, "Vz": 72, "My": -72}


def test_two_members_are_joined_into_one_beam(new_page, project, engineer):
    beam = create_position(project, engineer, example("member", {"member.length": 6000}))
    page = new_page()
    page.goto(reverse("load-import", args=[beam.pk]))
    page.fill("[name=username]", engineer.email)
    page.fill("[name=password]", PASSWORD)
    page.keyboard.press("Enter")

    page.fill("[name=pasted]", "Member,Case,x [m],Vz,My\n1,A,0,40,0\n1,A,3,0,60\n2,A,0,40,0\n2,A,3,0,60\n")
    with page.expect_navigation():
        page.click(".table-form .primary")
    page.select_option("[name='q.member']", "1")
    page.select_option("[name=next-member]", "2")
    page.select_option("[name='q.join:2']", "reversed")
    expect(page.locator("figcaption")).to_contain_text("2 reversed", timeout=30_000)
    page.click("[name='q.side'][value=usual]")
    page.click("[name=apply]")
    page.wait_for_url(beam.get_absolute_url())
    beam.refresh_from_db()
    assert content_of(beam.revision).loads.stations.columns["Vz"].tolist() == [40, 0, -40]
    assert beam.load_choice.answers["member"] == "1,2"
