"""The background task that renders and stores a report.

Queued tasks are stored by dotted path, so `make_report` must keep its name and module.
"""

import io
from typing import Any, cast

from django.db import transaction
from django_tasks import task

from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.report import Depth, Report
from calculations.sheet.errors import InputError
from projects.jobs import JobError, Progress, issue, run
from projects.models import Action, Failure, LogEntry, StoredFile, StoredReport
from projects.positions.content import by_language, content_of
from projects.reports.pages import Page
from projects.reports.title_blocks import read_logo, title_block
from projects.results.outcomes import is_same, outcome_of


@task()
def make_report(report_id: str) -> None:
    run(StoredReport, report_id, produce)


def produce(stored: StoredReport, progress: Progress) -> None:
    result = _result(stored)
    block = title_block(stored.title_block, read_logo(stored.logo_id))
    report = Report(result.position, result, stored.language, cast(Depth, stored.depth), block)
    pdf = report.pdf(progress)
    page = Page.of(report).packed()
    facts = {"sheets": _count_sheets(pdf), "summary": _summary(result)}
    with transaction.atomic():
        if issue(stored, pdf, page_id=StoredFile.keep(page), **facts):
            detail = f"{stored.index} · {stored.language.upper()}".strip(" ·")
            LogEntry.record(Action.REPORT_ISSUED, stored.requested_by, stored.position, detail)


def _result(stored: StoredReport) -> Result:
    """The worker may run a later program than the one that the reviewer saw."""
    try:
        result = verify(content_of(stored.revision))
    except InputError as error:
        raise JobError(Failure.REFUSED, error.describe(stored.language)) from error
    if stored.approval and not is_same(stored.approval.outcome, outcome_of(result)):
        raise JobError(Failure.DIFFERS)
    return result


def _count_sheets(pdf: bytes) -> int:
    import pikepdf  # Only the worker needs it.

    with pikepdf.open(io.BytesIO(pdf)) as document:
        return len(document.pages)


def _summary(result: Result) -> dict[str, Any]:
    texts = {
        "kind": result.position.kind.title,
        "headline": result.headline,
        "governing": result.governing.check.title,
        "ignore_reason": result.ignore_reason,
    }
    return {
        "title": result.position.inputs.title,
        "utilisation": result.to_json()["utilisation"],
        "is_verified": result.is_approvable,
        **{name: by_language(text) if text else None for name, text in texts.items()},
    }
