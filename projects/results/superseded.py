"""Whether a later index has replaced a report."""

from collections.abc import Iterable
from uuid import UUID

from projects.models import Approval, StoredReport


def replacements_of(reports: Iterable[StoredReport]) -> dict[UUID, Approval]:
    """By the report's id. A draft is replaced by any approval that came after it."""
    by_position = {report.position_id: report for report in reports}
    found = {}
    for approval in Approval.objects.current().filter(position__in=list(by_position)).defer("outcome"):
        report = by_position[approval.position_id]
        if approval.pk != report.approval_id and (
            report.approval_id or approval.created_at > report.created_at
        ):
            found[report.pk] = approval
    return found


def replacement_of(report: StoredReport) -> Approval | None:
    return replacements_of([report]).get(report.pk)
