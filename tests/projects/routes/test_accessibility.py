"""axe-core finds no serious or critical fault on any page of the route table, nor in the states below."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.contrib.auth import get_user_model
from django.urls import reverse

from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from projects.positions.saving import create_position
from tests.projects.routes.addresses import PAGES, url_of
from tests.support import review
from tests.support.load_tables import FRAME, example

pytestmark = pytest.mark.slow
OPEN_FOLDS = "document.querySelectorAll('details:not(.menu)').forEach(fold => { fold.open = true; })"


@pytest.fixture
def faults():
    found = []
    yield found
    assert not found, "\n".join(found)


@pytest.fixture
def examine(page, faults):
    def examine_page(name):
        page.evaluate(OPEN_FOLDS)
        for violation in Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]:
            if violation["impact"] in ("serious", "critical"):
                faults.extend(
                    f"{name}: {node['html'][:200]} {node['failureSummary']}"
                    for node in violation["nodes"][:3]
                )

    return examine_page


@pytest.fixture
def sign_in(page, client_of, live_server):
    def as_user(user):
        session = client_of(user).cookies["sessionid"].value
        page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])

    return as_user


def open_editor(page, position):
    page.goto(position.get_absolute_url())
    page.wait_for_selector("#details:not(.outdated)")


def test_every_page(page, examine, sign_in, request, live_server, owner, issued_report, comment_id):
    addresses = {name: url_of(name, parameters, request) for name, parameters in PAGES}
    examined = set()
    for user in (None, owner):
        if user:
            sign_in(user)
        for name, address in addresses.items():
            reply = page.request.get(address)
            is_page = reply.ok and reply.body().lower().lstrip().startswith(b"<!doctype html")
            if is_page and (user, reply.url.partition("?")[0]) not in examined:
                examined.add((user, reply.url.partition("?")[0]))
                page.goto(address)
                examine(name)

    assert {addresses[name] for name in ("shared-report", "project", "position-review")} <= {
        url.removeprefix(live_server.url) for _, url in examined
    }


def test_the_first_account_with_its_errors_and_a_missing_page(page, examine, browser_faults):
    assert not get_user_model().objects.exists()
    page.goto("/")
    page.evaluate("document.querySelector('main form').noValidate = true")
    page.get_by_role("button", name="Create account").click()
    page.wait_for_selector("[aria-invalid]")
    examine("first account")

    page.goto("/no-such-page/")
    examine("404")
    browser_faults[:] = [fault for fault in browser_faults if "404" not in fault]


@pytest.mark.parametrize("kind", KINDS)
def test_the_editor_of_each_kind(page, examine, sign_in, project, engineer, kind):
    sign_in(engineer)
    open_editor(page, create_position(project, engineer, parse(KINDS[kind].example())))
    page.locator("#diagrams").scroll_into_view_if_needed()
    page.wait_for_selector("#diagram-list svg")
    examine(kind)


def test_the_editor_with_menus_sizing_a_failure_and_invalid_input(page, examine, sign_in, position, engineer):
    sign_in(engineer)
    open_editor(page, position)
    for menu in page.locator("details.menu > summary").all():
        menu.click()
        examine(f"menu {menu.inner_text()}")
        menu.click()

    page.click("#open-sizing")
    page.click("#sizing-search")
    page.wait_for_selector("#sizing .design")
    examine("sizing")

    force = page.locator("[name^='cell.'][name$='.Vz']").first
    force.fill("9999")
    page.wait_for_selector("#verdict.fail")
    examine("not verified")

    force.fill("much")
    page.locator("#entries input[data-step]:visible").first.fill("-")
    page.wait_for_selector("#entries [aria-invalid]")
    examine("invalid")


def test_the_questions_of_an_import(page, examine, sign_in, project, engineer):
    sign_in(engineer)
    joint = create_position(project, engineer, example("end-plate-joint"))
    page.goto(reverse("load-import", args=[joint.pk]))
    page.fill("[name=pasted]", FRAME)
    with page.expect_navigation():
        page.click(".table-form .primary")
    page.select_option("[name='q.member']", "2")
    page.click("[name='q.at'][value=end]")
    page.click("[name='q.side'][value=usual]")
    page.wait_for_selector("[name=apply]:enabled")
    examine("import")


def test_a_review_that_waits_for_the_reader(page, examine, sign_in, position, engineer, owner, comment_id):
    review.submitted(position, engineer, owner)
    sign_in(owner)
    for address in (reverse("home"), reverse("position-review", args=[position.pk])):
        page.goto(address)
        examine(address)
