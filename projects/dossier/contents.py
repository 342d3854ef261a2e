"""A dossier's parts and revision index, for the web pages and the front matter."""

from collections import defaultdict
from dataclasses import dataclass
from uuid import UUID

from projects.language import language
from projects.models import Approval, Dossier, StoredReport
from projects.results.changed_result import ChangedResult
from projects.results.rechecking import changed_reports
from projects.results.superseded import replacements_of


@dataclass(frozen=True)
class Part:
    report: StoredReport
    is_changed_since: bool
    replacement: Approval | None
    changed_result: ChangedResult | None

    @property
    def number(self) -> str:
        return str(self.report.title_block["position_number"])

    @property
    def title(self) -> str:
        return str(self.report.summary.get("title") or self.texts.get("kind", ""))

    @property
    def texts(self) -> dict[str, str]:
        """The kind, the headline, the governing check and the forces left out, in the active language."""
        summary = self.report.summary
        names = ("kind", "headline", "governing", "ignore_reason")
        return {name: summary[name][language()] for name in names if summary.get(name)}


def listed_parts(dossier: Dossier) -> list[Part]:
    stored = list(dossier.parts.select_related("report__position", "report__approval"))
    replacements = replacements_of(part.report for part in stored)
    changed = changed_reports(part.report for part in stored)
    return [
        Part(
            part.report, part.is_changed_since, replacements.get(part.report_id), changed.get(part.report_id)
        )
        for part in stored
    ]


def revision_index(parts: list[Part]) -> list[tuple[Part, Approval]]:
    """Every index of each position, up to the revision that the dossier holds."""
    found = Approval.objects.filter(position__in=[part.report.position_id for part in parts])
    approvals: dict[UUID, list[Approval]] = defaultdict(list)
    for approval in found.select_related("submission").defer("outcome").order_by("number"):
        approvals[approval.position_id].append(approval)
    return [
        (part, approval)
        for part in parts
        for approval in _up_to(part.report, approvals[part.report.position_id])
    ]


def _up_to(report: StoredReport, approvals: list[Approval]) -> list[Approval]:
    last = next(
        (approval.created_at for approval in approvals if approval.pk == report.approval_id),
        report.created_at,
    )
    return [approval for approval in approvals if approval.created_at <= last]
