"""What every test may use: seeded property tests and a watchful browser."""

import gc
import os
import re
import shutil

import pytest
from django.db import connections
from django.utils import translation
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

QUIET_CHROMIUM = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]


def pytest_runtest_logstart():
    """What has outlived a test, such as modules and caches, stays. Later collections skip it."""
    gc.collect()
    gc.freeze()


@pytest.fixture(autouse=True)
def _english():
    """A request in German leaves its thread in German; the next test must not inherit that."""
    yield
    translation.deactivate()


@pytest.fixture(scope="session")
def browser(django_db_setup):
    """One Chromium for all tests of a process. The headless shell needs half the time of the full one."""
    from playwright.sync_api import sync_playwright

    executable = (
        os.environ.get("TRAGLAST_TEST_CHROMIUM")
        or shutil.which("chromium-headless-shell")
        or shutil.which("chromium")
    )
    # Playwright keeps an event loop in this thread. Django mistakes that for async code, and opens other
    # connections while it runs; one left open would keep PostgreSQL from dropping the database.
    connections.close_all()
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        chromium = playwright.chromium.launch(executable_path=executable, args=QUIET_CHROMIUM)
        yield chromium
        chromium.close()
        connections.close_all()


@pytest.fixture
def browser_faults():
    """Console errors and requests to other hosts. A test that provokes one removes it from this list."""
    return []


@pytest.fixture
def new_page(browser, live_server, transactional_db, browser_faults):
    """Opens pages with cookies of their own; takes Playwright's context options, such as `locale`."""
    # Playwright's driver matches a pattern itself, where a function would be asked about every request.
    foreign = re.compile(f"^(?!{re.escape(live_server.url)}/)https?:")

    def refuse(route):
        browser_faults.append(f"request to another host: {route.request.url}")
        route.abort()

    def note_error(message):
        if message.type == "error":
            browser_faults.append(f"console: {message.text} ({message.location['url']})")

    def open_page(**options):
        defaults = {
            "base_url": live_server.url,
            "locale": "en-GB",
            "viewport": {"width": 1440, "height": 900},
        }
        context = browser.new_context(**defaults | options)
        context.route(foreign, refuse)
        context.on("console", note_error)
        context.on("weberror", lambda error: browser_faults.append(f"script: {error.error}"))
        return context.new_page()

    yield open_page
    for context in browser.contexts:
        context.close()
    assert browser_faults == []


@pytest.fixture
def page(new_page):
    return new_page()
