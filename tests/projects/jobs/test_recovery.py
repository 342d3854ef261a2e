import threading
from datetime import timedelta

import pytest
from django.core.management import call_command
from django.urls import reverse
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from calculations.report import Report
from projects import jobs
from projects.models import Action, Failure, LogEntry, Status, StoredFile, StoredReport
from projects.recovery import end_abandoned_tasks, recover
from projects.reports.making import produce
from projects.reports.ordering import order_report
from tests.support.review import opened, work

pytestmark = pytest.mark.usefixtures("blank_pdfs")


class Killed(BaseException):
    """Like a signal, it gives the job no chance to record anything."""


@pytest.fixture
def report(position, engineer):
    return order_report(opened(position, engineer), engineer, "en", "short")


def now_of(report):
    report.refresh_from_db()
    return report.status, report.failure


def time_passes():
    StoredReport.objects.update(alive_at=timezone.now() - timedelta(minutes=5))


def kill_in(monkeypatch, owner, name):
    def die(*arguments, **options):
        raise Killed

    with monkeypatch.context() as patch, pytest.raises(Killed):  # noqa: PT012
        patch.setattr(owner, name, die)
        work()


@pytest.mark.parametrize(
    "moment", [None, (Report, "pdf"), (LogEntry, "record")], ids=["taken", "printing", "storing"]
)
def test_a_killed_job_leaves_nothing_and_is_made_again(report, monkeypatch, moment):
    if moment is None:  # The queue had handed the task out, and the job had not begun.
        DBTaskResult.objects.get().claim("killed")
    else:
        kill_in(monkeypatch, *moment)
    assert not StoredFile.objects.exists()
    recover()
    assert not DBTaskResult.objects.ready().exists(), "its worker may still be alive"

    time_passes()
    recover()
    work()

    assert now_of(report) == (Status.ISSUED, "")


def test_a_job_that_only_waits_is_not_queued_twice(report, engineer, client_of):
    time_passes()
    polled = client_of(engineer).get(report.get_absolute_url(), headers={"HX-Request": "true"})
    assert DBTaskResult.objects.count() == 1
    assert "traglast worker" in polled.text


def test_the_third_kill_is_shown_as_failed_and_can_be_tried_again(report, monkeypatch, engineer, client_of):
    client = client_of(engineer)
    for _ in range(3):
        kill_in(monkeypatch, Report, "pdf")
        time_passes()
        client.get(report.get_absolute_url(), headers={"HX-Request": "true"})
    assert now_of(report) == (Status.FAILED, Failure.INTERRUPTED)
    assert "stopped three times" in client.get(report.get_absolute_url()).text

    client.post(reverse("report-retry", args=[report.position_id, report.pk]))
    work()

    assert now_of(report) == (Status.ISSUED, "")


def test_a_fault_is_shown_as_failed(report, monkeypatch, caplog):
    monkeypatch.setattr(Report, "pdf", lambda *arguments: 1 / 0)
    work()
    assert now_of(report) == (Status.FAILED, Failure.FAULT)
    assert "ZeroDivisionError" in caplog.text


def test_a_worker_that_was_taken_for_dead_changes_nothing(report, monkeypatch):
    late = StoredReport.objects.get()
    work()
    before = list(StoredReport.objects.values()), StoredFile.objects.count()
    pdf = Report.pdf
    monkeypatch.setattr(Report, "pdf", lambda *arguments: pdf(*arguments) + b"\n% later")

    produce(late, lambda share: None)

    assert (list(StoredReport.objects.values()), StoredFile.objects.count()) == before
    assert LogEntry.objects.filter(action=Action.REPORT_ISSUED).count() == 1


def wait_until(is_reached):
    pause = threading.Event()
    assert any(is_reached() or pause.wait(0.02) for _ in range(500))


@pytest.mark.django_db(transaction=True)
def test_the_real_worker_shows_its_progress(report, monkeypatch):
    monkeypatch.setattr(jobs, "PROGRESS_SECONDS", 0.01)
    pdf = Report.pdf

    def halfway(self, progress):
        progress(0.5)
        wait_until(StoredReport.objects.filter(status=Status.RUNNING, progress=0.5).exists)
        return pdf(self)

    monkeypatch.setattr(Report, "pdf", halfway)
    monkeypatch.setattr("signal.signal", lambda *arguments: None)
    call_command("db_worker", batch=True, startup_delay=False, verbosity=0)
    assert now_of(report) == (Status.ISSUED, "")


@pytest.mark.django_db(transaction=True)
def test_a_job_that_never_ends_is_shown_as_failed(report, monkeypatch):
    monkeypatch.setattr(jobs, "PROGRESS_SECONDS", 0.01)
    monkeypatch.setattr(jobs, "TIME_LIMIT", timedelta(0))
    failed = StoredReport.objects.filter(status=Status.FAILED)
    jobs.run(StoredReport, str(report.pk), lambda *arguments: wait_until(failed.exists))
    assert now_of(report) == (Status.FAILED, Failure.TOO_SLOW)


def test_a_killed_workers_task_ends_as_failed(report, monkeypatch):
    kill_in(monkeypatch, Report, "pdf")
    DBTaskResult.objects.update(started_at=timezone.now() - timedelta(minutes=5))
    end_abandoned_tasks()
    assert DBTaskResult.objects.running().exists(), "its job has been heard of"

    time_passes()
    recover()
    end_abandoned_tasks()
    assert sorted(DBTaskResult.objects.values_list("status", flat=True)) == ["FAILED", "READY"]
