"""Deletes the rows that the queue and the sessions leave behind."""

from datetime import timedelta

from django.contrib.sessions.backends.db import SessionStore
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

# A failed task's traceback stays long enough to be looked at.
KEPT = timedelta(days=14)


def sweep() -> None:
    DBTaskResult.objects.finished().filter(finished_at__lt=timezone.now() - KEPT).delete()
    SessionStore.clear_expired()
