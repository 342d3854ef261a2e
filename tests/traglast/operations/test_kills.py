"""The server and its worker are killed 50 times, in the middle of their work."""

import hashlib
import io
import random
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from uuid import UUID

import pikepdf
import pytest
from django.urls import reverse
from requests import RequestException

from tests.support.editor import Tab
from tests.support.office import ENGINEER, OWNER, wait_until
from tests.support.visitor import Visitor

KILLS = 50
MOST_SAVES_A_LIFE = 2000
PATIENCE_SECONDS = 600  # A job may wait behind all that earlier kills interrupted.
SHORT = {"language": "en", "depth": "short"}


class Staff:
    """Works on the server, and remembers what it has acknowledged."""

    def __init__(self, office):
        self.office, self.ids = office, office.seed("three_positions")
        self.typist, self.author, self.reviewer = Visitor(""), Visitor(""), Visitor("")
        self.sent = self.saved = self.approvals = self.dossiers = 0
        self.may_have_approved = False
        self.approval_seconds = 0.2

    def arrive(self, server):
        for visitor, email in ((self.typist, ENGINEER), (self.author, ENGINEER), (self.reviewer, OWNER)):
            visitor.url = server.url
            assert "sessionid" in visitor.session.cookies or visitor.sign_in(email)

    def type_until_killed(self):
        with suppress(RequestException):
            tab = Tab(self.typist, reverse("editor", args=[self.ids["typed"]]))
            for _ in range(MOST_SAVES_A_LIFE):
                self.sent += 1
                assert "Saved" in tab.type({"title": self.sent, "cell.0.name": self.sent}).text("verdict")
                self.saved = self.sent
                time.sleep(0.05)

    def prepare(self):
        """Returns what the reviewer has on the screen."""
        position = [self.ids["signed"]]
        Tab(self.author, reverse("editor", args=position)).type(
            {"title": f"At save {self.sent}, {time.time()}"}
        )
        page = reverse("position-review", args=position)
        seen = self.author.page(page).xpath("//*[@name='seen']/@value")[0]
        self.author.post(
            reverse("review-submit", args=position), {"seen": seen, "reviewer": self.ids["owner"]}
        )
        return self.reviewer.page(page).xpath("//*[@name='seen']/@value")[0]

    def approve(self, seen):
        self.may_have_approved, started = True, time.monotonic()
        with suppress(RequestException):
            path = reverse("review-approve", args=[self.ids["signed"]])
            assert self.reviewer.post(path, {"seen": seen, **SHORT}, allow_redirects=False).status_code == 302
            self.approvals, self.may_have_approved = self.approvals + 1, False
            self.approval_seconds = time.monotonic() - started

    def order_dossier(self):
        wish = {"positions": self.ids["bound"], "unapproved": "omit", **SHORT}
        path = reverse("project-dossier", args=[self.ids["project"]])
        assert self.author.post(path, wish, allow_redirects=False).status_code == 302
        self.dossiers += 1

    def wait_for_newest(self, table):
        newest = f"SELECT status FROM {table} ORDER BY created_at DESC LIMIT 1"
        wait_until(lambda: self.office.query(newest) != [("queued",)], PATIENCE_SECONDS)

    def count(self, rows):
        return self.office.query(f"SELECT count(*) FROM {rows}")[0][0]

    def find_everything_acknowledged(self):
        """A write that got no answer may be there or not, but never in part."""
        if self.saved:
            typed = self.typist.position_file(self.ids["typed"])
            assert typed["title"] == typed["load_cases"][0]["name"]
            assert self.saved <= int(typed["title"]) <= self.sent
        approvals = self.count("projects_approval") - 1  # One came with the seed.
        assert self.approvals <= approvals <= self.approvals + self.may_have_approved
        self.approvals, self.may_have_approved = approvals, False
        assert self.count("projects_storedreport") == approvals + 1
        assert self.count("projects_logentry WHERE action = 'approved'") == approvals + 1
        heads_approved = self.count("projects_position JOIN projects_approval ON revision_id = head_id")
        assert self.count("projects_position WHERE state = 'approved'") == heads_approved
        assert self.count("projects_dossier") == self.count("projects_dossierpart") == self.dossiers


def start_work(staff, step, pool, chance):
    """Returns at a random moment within the step."""
    if step == "approval":
        seen = staff.prepare()
        approving = pool.submit(staff.approve, seen)
        time.sleep(chance.uniform(0, staff.approval_seconds))
        return [approving]
    if step == "report":
        staff.approve(staff.prepare())
        staff.wait_for_newest("projects_storedreport")
    if step == "dossier":
        staff.order_dossier()
        staff.wait_for_newest("projects_dossier")
    time.sleep(chance.uniform(0.1, 1.0))
    return []


def assert_whole(staff, table, route, parent):
    """Each PDF is complete, or its job was killed three times and says so."""
    outcomes = Counter()
    columns = f"id, {parent}, status, failure, attempts, pdf_id, sheets"
    for id, parent_id, status, failure, attempts, sha256, sheets in staff.office.query(
        f"SELECT {columns} FROM {table}"
    ):
        if status == "failed":
            assert (failure, attempts, sha256) == ("interrupted", 3, None)
        else:
            pdf = staff.reviewer.get(reverse(route, args=[UUID(str(parent_id)), UUID(str(id))])).content
            assert hashlib.sha256(pdf).hexdigest() == sha256
            with pikepdf.open(io.BytesIO(pdf), attempt_recovery=False) as document:
                assert len(document.pages) == sheets > 0
        outcomes["failed" if status == "failed" else "retried" if attempts > 1 else "at once"] += 1
    return outcomes


@pytest.mark.slow
def test_nothing_acknowledged_is_lost_and_no_pdf_is_half_written(office):
    staff, chance = Staff(office), random.Random(1993)
    for kill in range(KILLS):
        with ThreadPoolExecutor(2) as pool, office.serving() as server:
            staff.arrive(server)
            staff.find_everything_acknowledged()
            running = [pool.submit(staff.type_until_killed)]
            running += start_work(staff, ("report", "dossier", "approval", "save")[kill % 4], pool, chance)
        for work in running:
            work.result()
        assert server.faults() == [], server.log

    with office.serving() as server:
        staff.arrive(server)
        for table in ("projects_storedreport", "projects_dossier"):
            wait_until(
                lambda table=table: not staff.count(f"{table} WHERE status IN ('queued', 'running')"),
                PATIENCE_SECONDS,
            )
        staff.find_everything_acknowledged()
        reports = assert_whole(staff, "projects_storedreport", "report-pdf", "position_id")
        dossiers = assert_whole(staff, "projects_dossier", "dossier-pdf", "project_id")
    print(
        f"{staff.sent} saves, {staff.approvals} approvals, reports {dict(reports)}, dossiers {dict(dossiers)}"
    )
    assert staff.saved > KILLS
    assert reports["retried"], "no kill hit a report"
    assert dossiers["retried"], "no kill hit a dossier"
