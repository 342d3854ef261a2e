"""Job state transitions.

Each is one conditional UPDATE, so concurrent workers are safe, and none matches an issued document.
"""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any, TypeVar
from uuid import UUID

from django.db import OperationalError, connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone
from django_tasks.base import Task

from projects.models import Failure, Status, StoredFile
from projects.models.documents import Document
from projects.models.stored_file import DamagedFileError
from projects.program import program_version

logger = logging.getLogger(__name__)

HEARTBEAT_TIMEOUT = timedelta(seconds=15)  # A worker without a heartbeat for this long counts as dead.
TIME_LIMIT = timedelta(minutes=30)
PROGRESS_SECONDS = 0.4
HEARTBEAT_SECONDS = 2

Progress = Callable[[float], None]
DocumentT = TypeVar("DocumentT", bound=Document)


class JobError(Exception):
    """A failure that an immediate retry would not fix."""

    def __init__(self, failure: Failure, detail: str = "") -> None:
        super().__init__(failure, detail)
        self.failure, self.detail = failure, detail


def unissued(document: Document) -> QuerySet[Any]:
    return type(document)._default_manager.filter(pk=document.pk).exclude(status=Status.ISSUED)


def enqueue(document: Document, task: Task[[str], None]) -> None:
    """Call it in a transaction, so that the row and its task exist together or not at all."""
    queued = task.enqueue(str(document.pk))
    unissued(document).update(status=Status.QUEUED, task_id=queued.id, progress=0, alive_at=timezone.now())


def enqueue_failed(document: Document, task: Task[[str], None]) -> None:
    """Give a failed document a fresh set of attempts."""
    with transaction.atomic():
        if unissued(document).filter(status=Status.FAILED).update(attempts=0, failure="", failure_detail=""):
            enqueue(document, task)
    document.refresh_from_db()


def run(model: type[DocumentT], document_id: str, make: Callable[[DocumentT, Progress], None]) -> None:
    row = model._default_manager.filter(pk=UUID(document_id))
    waiting = row.filter(status=Status.QUEUED)
    if not waiting.update(status=Status.RUNNING, attempts=F("attempts") + 1, alive_at=timezone.now()):
        return
    document = row.get()
    attempt = row.filter(status=Status.RUNNING, attempts=document.attempts)
    try:
        with _heartbeat(attempt) as progress:
            make(document, progress)
    except JobError as error:
        fail(attempt, error.failure, error.detail)
    except DamagedFileError:
        fail(attempt, Failure.DAMAGED)
    except OperationalError:
        raise  # The database is busy or down. The heartbeat stops, so the job is retried.
    except Exception:
        logger.exception("%s %s could not be made.", model.__name__, document_id)
        fail(attempt, Failure.FAULT)


def fail(rows: QuerySet[Any], failure: Failure, detail: str = "") -> None:
    rows.update(status=Status.FAILED, failure=failure, failure_detail=detail[:300])


def issue(document: Document, pdf: bytes, **fields: object) -> bool:
    """Marks the document as issued. Rolls the caller's transaction back if another worker was first."""
    is_first = unissued(document).update(
        status=Status.ISSUED,
        progress=1,
        failure="",
        failure_detail="",
        issued_at=timezone.now(),
        program_version=program_version(),
        pdf_id=StoredFile.keep(pdf),
        **fields,
    )
    if not is_first:
        transaction.set_rollback(True)
    return bool(is_first)


class _Heartbeat(threading.Thread):
    """Writes the progress, and a heartbeat during steps that report none."""

    def __init__(self, attempt: QuerySet[Any]) -> None:
        super().__init__(daemon=True)
        self.attempt = attempt
        self.progress = 0.0
        self.stopping = threading.Event()

    def note(self, progress: float) -> None:
        self.progress = progress

    def run(self) -> None:
        started = heard = time.monotonic()
        written = self.progress
        while not self.stopping.wait(PROGRESS_SECONDS):
            now = time.monotonic()
            with suppress(OperationalError):
                if now - started > TIME_LIMIT.total_seconds():
                    fail(self.attempt, Failure.TOO_SLOW)
                    break
                if self.progress != written or now - heard > HEARTBEAT_SECONDS:
                    written, heard = self.progress, now
                    self.attempt.update(progress=written, alive_at=timezone.now())
        connection.close()


@contextmanager
def _heartbeat(attempt: QuerySet[Any]) -> Iterator[Progress]:
    heartbeat = _Heartbeat(attempt.all())
    if connection.in_atomic_block:
        # The job is uncommitted, and the thread's connection would block on ours.
        yield heartbeat.note
        return
    heartbeat.start()
    try:
        yield heartbeat.note
    finally:
        heartbeat.stopping.set()
        heartbeat.join()
