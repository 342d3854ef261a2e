"""Recomputes approvals and reports after the program has changed. Stored results are never modified."""

import time
from collections.abc import Callable, Iterable
from functools import partial
from uuid import UUID

from django.db.models import QuerySet

from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from projects.models import Approval, Project, Recheck, Revision, StoredReport
from projects.positions.content import by_language, content_of, refusal_of
from projects.positions.outdated import outdated, with_current_verdict
from projects.program import program
from projects.results.changed_result import ChangedResult
from projects.results.outcomes import is_close, is_same, outcome_of

SECONDS_AT_A_TIME = 0.5
_REASON = Text.same("{headline} ({cause}).")


def changed_approvals(approvals: Iterable[Approval]) -> dict[UUID, ChangedResult]:
    """Changed results by position id. Imported approvals are always rechecked."""
    doubtful = [each for each in approvals if each.program != program() or each.signer_id is None]
    rechecks = _rechecks({each.revision_id for each in doubtful})
    return {
        each.position_id: changed
        for each in doubtful
        if (changed := _against_approval(each, rechecks[each.revision_id]))
    }


def changed_reports(reports: Iterable[StoredReport]) -> dict[UUID, ChangedResult]:
    """Changed results by report id. Pass reports with `select_related("approval")`."""
    doubtful = [each for each in reports if each.title_block.get("program") != program()]
    rechecks = _rechecks({each.revision_id for each in doubtful})
    return {
        each.pk: changed
        for each in doubtful
        if (changed := _against_report(each, rechecks[each.revision_id]))
    }


def changed_report(report: StoredReport) -> ChangedResult | None:
    return changed_reports([report]).get(report.pk)


def pending_count(project: Project) -> int:
    return _unchecked(project).count() + outdated(project).count()


def differing(project: Project) -> list[tuple[Approval, ChangedResult]]:
    approvals = list(_approvals(project).select_related("position").order_by("position__order"))
    changed = changed_approvals(approvals)
    return [(each, changed[each.position_id]) for each in approvals if each.position_id in changed]


def recheck_batch(project: Project) -> None:
    """Rechecks one time-limited batch, so that no request takes long in a large project."""
    deadline = time.monotonic() + SECONDS_AT_A_TIME
    steps: list[Callable[[], object]] = [
        *(partial(_recheck, key) for key in _unchecked(project).values_list("revision", flat=True)[:50]),
        *(partial(with_current_verdict, position) for position in outdated(project)[:50]),
    ]
    for step in steps:
        step()
        if time.monotonic() > deadline:
            break


def _unchecked(project: Project) -> QuerySet[Approval]:
    return _approvals(project).exclude(revision__rechecks__program=program())


def _approvals(project: Project) -> QuerySet[Approval]:
    """Each position's latest approval, if another program version computed it."""
    latest = Approval.objects.current().filter(position__project=project, position__deleted_at=None)
    return latest.exclude(program=program())


def _against_approval(approval: Approval, recheck: Recheck) -> ChangedResult | None:
    if recheck.outcome and is_same(approval.outcome, recheck.outcome):
        return None
    return ChangedResult(approval.index, approval.outcome["utilisation"], True, recheck)


def _against_report(report: StoredReport, recheck: Recheck) -> ChangedResult | None:
    if report.approval:
        return _against_approval(report.approval, recheck)
    if not report.is_issued:
        return None
    utilisation, was_verified, now = (
        report.summary["utilisation"],
        report.summary["is_verified"],
        recheck.outcome,
    )
    if now and now["is_approvable"] == was_verified and is_close(now["utilisation"], utilisation):
        return None
    return ChangedResult("", utilisation, was_verified, recheck)


def _rechecks(revision_ids: set[UUID]) -> dict[UUID, Recheck]:
    stored = Recheck.objects.filter(revision__in=revision_ids, program=program())
    found = {recheck.revision_id: recheck for recheck in stored}
    return {key: found.get(key) or _recheck(key) for key in revision_ids}


def _recheck(revision_id: UUID) -> Recheck:
    recheck = Recheck(revision_id=revision_id, program=program())
    try:
        result = verify(content_of(Revision.objects.get(pk=revision_id)))
        recheck.outcome, recheck.reason = outcome_of(result), by_language(_reason(result))
    except InputError as error:
        recheck.reason = refusal_of(error)
    Recheck.objects.bulk_create([recheck], ignore_conflicts=True)
    return recheck


def _reason(result: Result) -> Text:
    if result.verdict == "pass" and result.reservation:
        return next(warning.text for warning in result.warnings if warning.reservation)
    violations = [breach.title for breach in result.findings.violations]
    return _REASON.format(
        headline=result.headline, cause=violations[0] if violations else result.governing.check.title
    )
