"""Template tags for reports and approvals."""

from collections.abc import Iterable
from typing import Any

from django import template
from django.db.models import QuerySet

from projects.dossier.contents import Part
from projects.models import Comment, Position, Project, Status, StoredReport
from projects.reports.forms import ReportForm
from projects.results.changed_result import ChangedResult
from projects.results.rechecking import changed_report, changed_reports, differing, pending_count

register = template.Library()
register.filter(changed_report)


@register.simple_tag
def report_form() -> ReportForm:
    return ReportForm(auto_id="report-menu-%s")


@register.simple_tag
def issued_reports(position: Position) -> QuerySet[StoredReport]:
    issued = position.reports.filter(status=Status.ISSUED)
    return issued.select_related("revision", "requested_by", "approval").defer(
        "revision__inputs", "revision__checks"
    )


@register.simple_tag
def rechecks(project: Project) -> dict[str, Any]:
    """Four queries, however many positions there are."""
    pending = pending_count(project)
    return {"pending": pending, "differing": [] if pending else differing(project)}


@register.filter
def with_changed_results(reports: Iterable[StoredReport]) -> list[tuple[StoredReport, ChangedResult | None]]:
    changed = changed_reports(reports)
    return [(report, changed.get(report.pk)) for report in reports]


@register.filter
def any_changed_result(parts: list[Part]) -> bool:
    return any(part.changed_result for part in parts)


@register.simple_tag
def questioned_positions(project: Project) -> QuerySet[Position]:
    """Positions with open guest comments, which the office might otherwise miss."""
    from_outside = Comment.objects.open().filter(link__project=project)
    return project.positions.filter(deleted_at=None, pk__in=from_outside.values("position"))


@register.filter
def any_replaced(parts: list[Part]) -> bool:
    return any(part.replacement for part in parts)
