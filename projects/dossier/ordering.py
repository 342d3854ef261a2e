"""Queues a dossier, and chooses the stored report for each position."""

from collections.abc import Sequence
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _

from projects.dossier.making import make_dossier
from projects.jobs import enqueue
from projects.models import (
    Approval,
    Dossier,
    DossierPart,
    Position,
    Project,
    State,
    Status,
    StoredReport,
    User,
)
from projects.reports.ordering import first_report, order_approved, order_draft
from projects.reports.title_blocks import keep_logo, project_block

MAX_POSITIONS = 500
# Queue priorities: single reports first, then a dossier's reports, then the dossier itself.
PARTS_PRIORITY = -1
DOSSIER_PRIORITY = -2


def last_approvals(project: Project) -> dict[UUID, Approval]:
    """The latest approval of each position, by position id."""
    current = Approval.objects.made_here().current().filter(position__project=project)
    return {approval.position_id: approval for approval in current}


def order_dossier(
    project: Project,
    user: User,
    positions: Sequence[Position],
    *,
    language: str,
    depth: str,
    with_drafts: bool,
    title: str = "",
) -> Dossier:
    """Without drafts, each position contributes its last approved report, or is listed as left out."""
    if len(positions) > MAX_POSITIONS:
        raise ValidationError(_("A dossier holds at most %(limit)d positions.") % {"limit": MAX_POSITIONS})
    approvals = last_approvals(project)
    parts, left_out = [], []
    for order, position in enumerate(positions):
        approval = approvals.get(position.pk)
        report = None
        if approval and (position.state == State.APPROVED or not with_drafts):
            report = _approved_report(approval, user, language, depth)
        if report is None and with_drafts:
            report = order_draft(position, user, language, depth, PARTS_PRIORITY)
        if report:
            is_changed = report.approval_id is not None and report.revision_id != position.head_id
            parts.append(DossierPart(report=report, order=order, is_changed_since=is_changed))
        else:
            left_out.append({"number": position.number, "title": position.title})
    if not parts:
        raise ValidationError(
            _("None of these positions has an approved report. Approve one, or include drafts.")
        )
    with translation.override(language):
        cover = project_block(project) | {"title": title or _("Structural calculations")}
    with transaction.atomic():
        dossier = project.dossiers.create(
            requested_by=user,
            language=language,
            title_block=cover,
            logo_id=keep_logo(project.team),
            left_out=left_out,
        )
        for part in parts:
            part.dossier = dossier
        DossierPart.objects.bulk_create(parts)
        enqueue(dossier, make_dossier.using(priority=DOSSIER_PRIORITY))
    return dossier


def _approved_report(approval: Approval, user: User, language: str, depth: str) -> StoredReport:
    """Falls back to an already issued report if the signatures cannot go on a new PDF."""
    return (
        order_approved(approval, user, language, depth, PARTS_PRIORITY)
        or approval.reports.filter(language=language, depth=depth, status=Status.ISSUED).last()
        or first_report(approval)
    )
