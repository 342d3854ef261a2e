"""Whether a later approval has superseded a report."""

from collections.abc import Iterable
from uuid import UUID

from projects.models import Approval, StoredReport


def replacements_of(reports: Iterable[StoredReport]) -> dict[UUID, Approval]:
    """The superseding approvals, by report id. Any later approval supersedes a draft."""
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
