"""Finds jobs whose worker has died. The queue itself never retries a task."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from itertools import count

from django.contrib.sessions.backends.db import SessionStore
from django.db import Error, connection, transaction
from django.utils import timezone
from django_tasks.base import Task
from django_tasks_db.models import DBTaskResult

from projects import jobs
from projects.dossier.making import make_dossier
from projects.models import Dossier, Failure, Status, StoredReport
from projects.models.documents import Document
from projects.reports.making import make_report

logger = logging.getLogger(__name__)

MAX_ATTEMPTS = 3
WATCH_SECONDS = 3
TURNS_BETWEEN_SWEEPS = 1200
TASKS: dict[type[Document], Task[[str], None]] = {StoredReport: make_report, Dossier: make_dossier}


def recover() -> None:
    """Queue again what has fallen silent, or mark it as failed. Any process may call it at any time."""
    for model in TASKS:
        pending = model._default_manager.filter(status__in=(Status.QUEUED, Status.RUNNING))
        silent = pending.filter(alive_at__lt=timezone.now() - jobs.SILENCE)
        if documents := list(silent.only("status", "attempts", "task_id", "alive_at")):
            waiting = {str(task) for task in DBTaskResult.objects.ready().values_list("pk", flat=True)}
            for document in documents:
                if document.task_id not in waiting:
                    _revive(document)


def end_abandoned_tasks() -> None:
    """A killed worker leaves its task "running". No document waits for that one, once it is recovered."""
    long_running = DBTaskResult.objects.running().filter(started_at__lt=timezone.now() - jobs.SILENCE)
    for task in long_running:
        awaited = {"task_id": str(task.pk), "status__in": (Status.QUEUED, Status.RUNNING)}
        if not any(model._default_manager.filter(**awaited).exists() for model in TASKS):
            task.set_failed(InterruptedError("Its worker was stopped."))


def retry(document: Document) -> None:
    jobs.enqueue_failed(document, TASKS[type(document)])


@contextmanager
def watching() -> Iterator[None]:
    """Recovers jobs beside a worker, so that nobody needs to have a page open."""
    stopping = threading.Event()
    threading.Thread(target=_watch, args=[stopping], daemon=True).start()
    try:
        yield
    finally:
        stopping.set()


def _watch(stopping: threading.Event) -> None:
    for turn in count():
        if stopping.wait(WATCH_SECONDS):
            break
        try:
            recover()
            end_abandoned_tasks()
            if turn % TURNS_BETWEEN_SWEEPS == 0:
                sweep()
        except Error as error:
            logger.warning("Could not look for interrupted jobs: %s", type(error).__name__)
            connection.close()
    connection.close()


@transaction.atomic
def _revive(document: Document) -> None:
    still_silent = jobs.unissued(document).filter(status=document.status, alive_at=document.alive_at)
    if document.attempts >= MAX_ATTEMPTS:
        jobs.fail(still_silent, Failure.INTERRUPTED)
    elif still_silent.update(alive_at=timezone.now()):
        jobs.enqueue(document, TASKS[type(document)])


# A failed task's traceback stays long enough to be looked at.
KEPT = timedelta(days=14)


def sweep() -> None:
    DBTaskResult.objects.finished().filter(finished_at__lt=timezone.now() - KEPT).delete()
    SessionStore.clear_expired()
