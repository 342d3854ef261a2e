"""Abstract base models."""

import uuid
from typing import Any, NoReturn

from django.db import models
from django.utils import timezone


class Record(models.Model):
    """A row with a random UUID, which is safe in a URL since it reveals nothing about other rows."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)

    class Meta:
        abstract = True


class AppendOnlyError(Exception):
    """Code tried to change or delete an append-only row."""


class Permanent(models.Model):
    """An append-only row: it cannot be updated or deleted."""

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise AppendOnlyError
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise AppendOnlyError
