"""Keeps an uploaded table between the requests of its preview."""

from collections.abc import Mapping
from datetime import timedelta
from functools import lru_cache
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from calculations.tables.grid import LoadFile
from calculations.tables.importing.importer import is_position_answer
from calculations.tables.questions import Answers, QuestionError, listing
from calculations.tables.reading.reader import read_table
from calculations.tables.reading.table import ForceTable
from projects.models import Project, Upload, UploadPart, User

LIFETIME = timedelta(days=1)
KEPT_FOR_EACH_USER = 5


@transaction.atomic
def keep(project: Project, uploader: User, files: list[LoadFile]) -> Upload:
    own = Upload.objects.filter(uploader=uploader).values_list("pk", flat=True)
    Upload.objects.filter(pk__in=list(own[KEPT_FOR_EACH_USER - 1 :])).delete()
    Upload.objects.filter(created_at__lt=timezone.now() - LIFETIME).delete()
    name = listing([file.name for file in files], width=110)
    upload = Upload.objects.create(project=project, uploader=uploader, name=name)
    for order, file in enumerate(files):
        UploadPart.objects.create(upload=upload, order=order, name=file.name, data=file.data)
    return upload


def recent_uploads(project: Project) -> QuerySet[Upload]:
    return project.uploads.filter(created_at__gte=timezone.now() - LIFETIME).select_related("uploader")


def table_of(upload: Upload, answers: Answers, wanted: frozenset[str]) -> ForceTable:
    """The table is shared between requests: do not change it."""
    about_table = sorted(item for item in answers.given.items() if not is_position_answer(item[0]))
    outcome, settled = _read(upload.pk, tuple(about_table), wanted)
    answers.settled |= settled
    if isinstance(outcome, QuestionError):
        raise QuestionError(outcome.key, outcome.text, outcome.options)
    return outcome


@lru_cache(maxsize=2)
def _read(
    upload_id: UUID, given: tuple[tuple[str, str], ...], wanted: frozenset[str]
) -> tuple[ForceTable | QuestionError, Mapping[str, tuple[QuestionError, str]]]:
    files = [LoadFile(part.name, bytes(part.data)) for part in UploadPart.objects.filter(upload=upload_id)]
    answers = Answers(dict(given))
    try:
        return read_table(files, answers, wanted), answers.settled
    except QuestionError as question:
        return question.with_traceback(None), answers.settled
