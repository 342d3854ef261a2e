"""The first visit, and a project's list from the keyboard."""

from playwright.sync_api import expect

from calculations.kinds import KINDS
from projects.models import Position
from projects.positions.saving import create_position
from tests.support.accounts import PASSWORD
from tests.support.editing import titled


def test_the_first_visit_in_german_ends_in_the_sample_project(new_page):
    page = new_page(locale="de-DE")
    page.goto("/")
    page.get_by_label("Name des Büros").fill("Büro")
    page.get_by_label("Ihr Name").fill("Inhaber")
    page.get_by_label("E-Mail-Adresse").fill("owner@example.org")
    page.get_by_label("Passwort", exact=True).fill(PASSWORD)
    page.get_by_label("Passwort wiederholen").fill(PASSWORD)
    page.get_by_role("button", name="Konto anlegen").click()

    expect(page.get_by_role("heading", level=1)).to_have_text("Beispielprojekt")
    expect(page.locator("tbody .badge.pass")).to_have_text(["Nachweis erbracht"] * len(KINDS))

    page.get_by_role("button", name="EN", exact=True).click()
    expect(page.locator("tbody .badge.pass").first).to_have_text("Verified")


def test_positions_are_moved_and_found_without_losing_the_focus(page, project, engineer, content):
    for title in ("Base", "Eaves", "Apex"):
        create_position(project, engineer, titled(content, title))
    page.goto(project.get_absolute_url())
    page.get_by_label("Email address").fill(engineer.email)
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    # Until the scripts have loaded, the button sends a plain form, and the new page has no focus.
    page.wait_for_url(project.get_absolute_url())
    titles = page.locator(".row-link")

    page.get_by_role("button", name="Move up").last.press("Enter")
    expect(titles).to_have_text(["Base", "Apex", "Eaves"])
    expect(page.locator(".htmx-settling, .htmx-added")).to_have_count(0)
    page.keyboard.press("Enter")
    expect(titles).to_have_text(["Apex", "Base", "Eaves"])

    page.get_by_role("searchbox").press_sequentially("eav")
    expect(titles).to_have_text(["Eaves"])
    expect(page.get_by_role("searchbox")).to_be_focused()
    page.reload()
    expect(titles).to_have_text(["Eaves"])


def test_after_an_update_the_list_computes_itself_again(page, project, position, engineer):
    Position.objects.update(program="an earlier one", verdict="fail")
    page.goto(project.get_absolute_url())
    page.get_by_label("Email address").fill(engineer.email)
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.locator("tbody .badge.pass")).to_have_text("Verified")
