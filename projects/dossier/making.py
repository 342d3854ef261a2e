"""The background task that builds a dossier.

Queued tasks are stored by dotted path, so `make_dossier` must keep its name and module.
"""

from django.db import transaction
from django.db.models import Sum
from django.db.models.functions import Length
from django.utils import translation
from django_tasks import task

from projects.dossier.contents import listed_parts
from projects.jobs import JobError, Progress, issue, run
from projects.models import Action, Dossier, Failure, LogEntry, Status
from projects.reports.making import produce

MAX_BYTES = 200 * 2**20


@task()
def make_dossier(dossier_id: str) -> None:
    run(Dossier, dossier_id, _produce)


def _produce(dossier: Dossier, progress: Progress) -> None:
    from projects.dossier.merging import merge  # WeasyPrint and pikepdf stay out of the web process.

    _complete_reports(dossier)
    if dossier.parts.aggregate(size=Sum(Length("report__pdf__data")))["size"] > MAX_BYTES:
        raise JobError(Failure.TOO_LARGE)
    with translation.override(dossier.language):
        pdf, sheets = merge(dossier, listed_parts(dossier), progress)
    with transaction.atomic():
        if issue(dossier, pdf, sheets=sheets):
            LogEntry.record(Action.DOSSIER_ISSUED, dossier.requested_by, dossier.project, str(dossier))


def _complete_reports(dossier: Dossier) -> None:
    """Renders the reports that are still missing, instead of waiting for their own jobs."""
    while part := dossier.parts.exclude(report__status=Status.ISSUED).last():
        try:
            produce(part.report, lambda _: None)
        except JobError as error:
            raise JobError(error.failure, f"{part.report.position}: {error.detail}".strip(": ")) from error
