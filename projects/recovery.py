"""Requeues jobs whose worker has died, which the queue never does, and deletes expired rows."""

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
TURNS_BETWEEN_CLEANUPS = 1200
TASKS: dict[type[Document], Task[[str], None]] = {StoredReport: make_report, Dossier: make_dossier}


def recover() -> None:
    """Requeues or fails the jobs whose heartbeat has stopped. Safe in any process at any time."""
    for model in TASKS:
        pending = model._default_manager.filter(status__in=(Status.QUEUED, Status.RUNNING))
        silent = pending.filter(alive_at__lt=timezone.now() - jobs.HEARTBEAT_TIMEOUT)
        if documents := list(silent.only("status", "attempts", "task_id", "alive_at")):
            waiting = {str(task) for task in DBTaskResult.objects.ready().values_list("pk", flat=True)}
            for document in documents:
                if document.task_id not in waiting:
                    _requeue_or_fail(document)


def end_abandoned_tasks() -> None:
    """Fails the tasks that a killed worker left "running" and that no document waits for."""
    long_running = DBTaskResult.objects.running().filter(
        started_at__lt=timezone.now() - jobs.HEARTBEAT_TIMEOUT
    )
    for task in long_running:
        awaited = {"task_id": str(task.pk), "status__in": (Status.QUEUED, Status.RUNNING)}
        if not any(model._default_manager.filter(**awaited).exists() for model in TASKS):
            task.set_failed(InterruptedError("Its worker was stopped."))


def retry(document: Document) -> None:
    jobs.enqueue_failed(document, TASKS[type(document)])


@contextmanager
def watching() -> Iterator[None]:
    """Runs recovery in a thread of the worker, so that it does not depend on an open page."""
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
            if turn % TURNS_BETWEEN_CLEANUPS == 0:
                delete_expired_rows()
        except Error as error:
            logger.warning("Could not look for interrupted jobs: %s", type(error).__name__)
            connection.close()
    connection.close()


@transaction.atomic
def _requeue_or_fail(document: Document) -> None:
    still_silent = jobs.unissued(document).filter(status=document.status, alive_at=document.alive_at)
    if document.attempts >= MAX_ATTEMPTS:
        jobs.fail(still_silent, Failure.INTERRUPTED)
    elif still_silent.update(alive_at=timezone.now()):
        jobs.enqueue(document, TASKS[type(document)])


# A failed task's traceback stays long enough to be looked at.
KEEP_FINISHED_TASKS = timedelta(days=14)


def delete_expired_rows() -> None:
    DBTaskResult.objects.finished().filter(finished_at__lt=timezone.now() - KEEP_FINISHED_TASKS).delete()
    SessionStore.clear_expired()
