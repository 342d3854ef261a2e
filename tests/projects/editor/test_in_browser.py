"""The editor in Chromium."""

import subprocess

import pytest
from django.core.management import call_command
from playwright.sync_api import expect

from tests.support.accounts import PASSWORD

REFRESH = "**/editor/refresh/"
expect.set_options(timeout=20_000)


def field(page, key):
    return page.locator(f'[name="{key if key.startswith("cell.") else "input." + key}"]')


def settle(page):
    page.wait_for_selector("#editor[data-link=settled]")


def forgive_lost_requests(browser_faults):
    browser_faults[:] = [fault for fault in browser_faults if not ("ERR_FAILED" in fault or "htmx:" in fault)]


def paste(cell, text):
    cell.focus()
    cell.evaluate(
        """(cell, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
        }""",
        text,
    )


@pytest.fixture
def opened(page, client_of, engineer, live_server):
    session = client_of(engineer).cookies["sessionid"].value
    page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])

    def open_position(position):
        page.goto(position.get_absolute_url())
        page.wait_for_selector("#details:not(.outdated)")
        return page

    return open_position


def test_from_the_first_account_to_the_pdf(page):
    page.goto("/")
    page.get_by_label("Name of the office").fill("Office")
    page.get_by_label("Your name").fill("Owner")
    page.get_by_label("Email address").fill("owner@example.org")
    for password in page.locator("[type=password]").all():
        password.fill(PASSWORD)
    page.get_by_label("Start with a sample project").uncheck()
    page.get_by_role("button", name="Create account").click()
    page.get_by_role("link", name="New project").first.click()
    page.locator("[name=name]").fill("Warehouse")
    page.get_by_role("button", name="Create project").click()
    page.get_by_role("link", name="New position").first.click()
    page.locator("button[value=end-plate-joint]").click()

    headline = page.locator("#verdict h2")
    expect(headline).to_have_text("Verified")
    field(page, "plate.thickness").fill("6")
    expect(headline).to_have_text("Not verified")
    field(page, "plate.thickness").fill("18,5")
    expect(headline).to_have_text("Verified")
    expect(page.locator('#calculation [data-key="plate.thickness"]').first).to_contain_text("18.5")
    page.get_by_role("link", name="Diagrams").click()
    expect(page.locator("#diagram-list .main-svg").first).to_be_visible()
    expect(page.locator(".modebar-btn")).to_have_count(0)

    page.locator(".report-menu > summary").click()
    page.locator(".report-menu [name=depth]").select_option("short")
    page.get_by_role("button", name="Make PDF").click()
    expect(page.get_by_text("Waiting for the worker.")).to_be_visible()
    call_command("db_worker", batch=True, startup_delay=False, reload=False, verbosity=0)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download PDF").first.click()
    text = subprocess.run(["pdftotext", download.value.path(), "-"], capture_output=True, check=True).stdout
    assert b"Warehouse" in text
    assert b"18.5" in text


def test_a_late_reply_leaves_newer_typing_focus_caret_and_scroll_alone(opened, position, saved):
    page, held = opened(position), []
    title = field(page, "title")
    page.route(REFRESH, lambda route: held.append(route), times=1)
    with page.expect_request(REFRESH):
        title.fill("ad")
    page.keyboard.press("ArrowLeft")
    page.keyboard.type("bc")
    page.evaluate("scrollTo(0, 400)")
    held[0].continue_()
    settle(page)
    expect(title).to_be_focused()
    assert (title.input_value(), title.evaluate("field => field.selectionStart")) == ("abcd", 3)
    assert page.evaluate("scrollY") == 400
    assert saved(position).inputs.title == "abcd"


def test_without_the_server_the_verdict_is_void_and_a_reload_loses_nothing(opened, position, browser_faults):
    page = opened(position)
    page.route(REFRESH, lambda route: route.abort())
    field(page, "group.thickness").fill("1x")
    expect(page.get_by_text("the server does not answer")).to_be_visible()
    expect(page.locator("#verdict")).to_be_hidden()
    page.reload()
    page.unroute(REFRESH)
    expect(field(page, "group.thickness")).to_have_value("1x")
    expect(page.locator("#verdict h2")).to_have_text("No result")
    forgive_lost_requests(browser_faults)


def test_typing_before_the_script_has_come_counts(opened, position, saved):
    page, held = opened(position), []
    page.route("**/editor/main.js", lambda route: held.append(route), times=1)
    page.reload(wait_until="commit")
    field(page, "group.thickness").fill("14")
    with page.expect_response(REFRESH):
        held[0].continue_()
    assert saved(position).inputs.group.thickness == 14


def test_a_report_of_another_state_needs_a_second_thought(opened, position, tab_of, owner):
    page = opened(position)
    tab_of(owner, position).type({"group.thickness": "20"})
    page.locator(".report-menu > summary").click()
    with page.expect_event("dialog") as asked:
        page.get_by_role("button", name="Make PDF").click(no_wait_after=True)
    assert "last saved state" in asked.value.message
    asked.value.dismiss()

    field(page, "group.thickness").fill("x")
    page.locator(".report-menu").evaluate("menu => menu.open = true")
    page.get_by_role("button", name="Make PDF").click()
    expect(page.locator("h1")).to_have_text("What you have typed is not saved")
    assert not position.reports.exists()


def test_a_number_is_asked_about_and_shown_as_read_once_its_field_is_left(opened, position, saved):
    page, before = opened(position), saved(position).loads.row(0)
    cell, thickness = field(page, "cell.0.Vz"), field(page, "group.thickness")
    cell.fill("")
    for keys in ("-1,9", "00"):
        page.keyboard.type(keys)
        settle(page)
    expect(page.locator("#verdict h2")).to_have_text("No result")
    assert saved(position).loads.row(0) == before
    page.get_by_role("button", name="−1900 kN").click()
    expect(cell).to_have_value("-1900")
    expect(cell).to_be_focused()

    thickness.fill("12,50 mm")
    settle(page)
    expect(thickness).to_have_value("12,50 mm")
    thickness.press("Tab")
    expect(thickness).to_have_value("12.5")


def test_results_symbols_and_fields_lead_to_each_other(opened, position):
    page = opened(position)
    page.locator("#case-row-1 .outcome a").click()
    expect(page.locator(".calculated-case")).to_contain_text("LC 2")
    line = page.locator("#calculation .sought")
    expect(line).to_be_in_viewport()
    start, symbol = line.get_attribute("id"), line.locator("a").first
    defined_at = symbol.get_attribute("href")[1:]
    symbol.click()
    expect(line).to_have_id(defined_at)
    page.go_back()
    expect(line).to_have_id(start)
    page.locator('#calculation [data-key="group.thickness"]').first.click()
    expect(field(page, "group.thickness")).to_be_focused()


def test_the_grid_takes_a_paste_and_the_keyboard(opened, position, saved):
    page = opened(position)
    paste(field(page, "cell.0.name"), "A\t1\t2\t3\nB\t4\t5\t6\nC\t7\t8\t9\n")
    expect(field(page, "cell.0.name")).to_have_value("A")
    field(page, "cell.1.Vz").focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.type("12,")
    settle(page)
    page.keyboard.type("5")
    field(page, "group.thickness").press("ArrowUp")
    settle(page)
    assert list(saved(position).loads.column("Vz")) == [3, 6, 12.5]
    assert saved(position).inputs.group.thickness == 13


def test_one_click_applies_a_design(opened, position):
    page = opened(position)
    field(page, "cell.0.Vz").fill("220")
    expect(page.locator("#verdict h2")).to_have_text("Not verified")
    page.get_by_role("button", name="Find a design").click()
    page.get_by_role("button", name="Search").click()
    page.get_by_role("button", name="Apply").first.click()
    expect(page.locator("#verdict h2")).to_have_text("Verified")
    expect(field(page, "lines.0.throat")).not_to_have_value("5")


def test_typing_behind_an_unanswered_button_survives_a_reload(opened, position, browser_faults):
    page = opened(position)
    page.route(REFRESH, lambda route: route.abort())
    page.locator("[data-action=add-case]").click()
    page.wait_for_selector("#editor[data-link=lost]")
    field(page, "group.thickness").fill("17")
    page.unroute(REFRESH)
    page.reload()
    expect(field(page, "group.thickness")).to_have_value("17")
    forgive_lost_requests(browser_faults)
