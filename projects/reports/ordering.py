"""Queues a report. The row fixes the report's content; the worker only renders it."""

from django.db import transaction

from projects.jobs import enqueue, enqueue_failed
from projects.models import Approval, Position, State, Status, StoredReport, User
from projects.positions.saving import lock_position, seal
from projects.reports.making import make_report
from projects.reports.title_blocks import approved_block, draft_block, keep_logo
from projects.results.rechecking import changed_approvals


def order_report(position: Position, user: User, language: str, depth: str) -> StoredReport:
    """Queues a report of the current revision: the approved one if possible, else a draft."""
    approval = standing_approval(position)
    if approval and (report := order_approved(approval, user, language, depth)):
        return report
    return order_draft(position, user, language, depth)


def standing_approval(position: Position) -> Approval | None:
    if position.state != State.APPROVED:
        return None
    return position.approvals.made_here().filter(revision=position.revision).first()


def order_first(
    position: Position, approval: Approval, user: User, language: str, depth: str
) -> StoredReport:
    """The report that an approval issues. Call it in the approval's transaction."""
    report = position.reports.create(
        revision=approval.revision,
        approval=approval,
        requested_by=user,
        language=language,
        depth=depth,
        title_block=approved_block(position, approval),
        logo_id=keep_logo(position.project.team),
    )
    enqueue(report, make_report)
    return report


def first_report(approval: Approval) -> StoredReport:
    return approval.reports.earliest("created_at")


def order_approved(
    approval: Approval, user: User, language: str, depth: str, priority: int = 0
) -> StoredReport | None:
    """An approved report in any language and depth, under the title block of the first."""
    if changed_approvals([approval]):
        return None  # Signatures go only on a result that this program still computes.
    wanted = approval.reports.filter(language=language, depth=depth)
    if issued := wanted.filter(status=Status.ISSUED).last():
        return issued
    first = first_report(approval)
    with transaction.atomic():
        lock_position(approval.position)
        return _reused(wanted.last()) or _ordered(
            priority,
            position_id=approval.position_id,
            revision_id=approval.revision_id,
            approval=approval,
            requested_by=user,
            language=language,
            depth=depth,
            title_block=first.title_block,
            logo_id=first.logo_id,
        )


@transaction.atomic
def order_draft(position: Position, user: User, language: str, depth: str, priority: int = 0) -> StoredReport:
    position = lock_position(position)
    seal(position.revision)
    block = draft_block(position)
    wanted = {
        "position": position,
        "revision": position.revision,
        "approval": None,
        "language": language,
        "depth": depth,
        "logo_id": keep_logo(position.project.team),
    }
    latest = StoredReport.objects.filter(**wanted, is_imported=False).first()
    if latest and latest.title_block != block:
        latest = None
    return _reused(latest) or _ordered(priority, **wanted, requested_by=user, title_block=block)


def _reused(report: StoredReport | None) -> StoredReport | None:
    if report and report.status == Status.FAILED:
        enqueue_failed(report, make_report)
    return report


def _ordered(priority: int, **fields: object) -> StoredReport:
    report = StoredReport.objects.create(**fields)
    enqueue(report, make_report.using(priority=priority))
    return report
