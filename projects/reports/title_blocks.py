"""Snapshots of the title block, so that later renames do not change a requested report."""

from datetime import date
from typing import Any

from django.utils import timezone

from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.report import Signature, TitleBlock
from calculations.sheet.errors import InputError
from projects.models import Approval, Position, Project, State, StoredFile, Submission, Team
from projects.models.signatures import Signed
from projects.positions.content import content_of
from projects.program import program
from projects.results.outcomes import was_prepared

StoredBlock = dict[str, Any]


def project_block(project: Project) -> StoredBlock:
    return {
        "office": project.team.name,
        "project": project.name,
        "project_number": project.number,
        "client": project.client,
        "site": project.site,
        "issued": timezone.localdate().isoformat(),
    }


def draft_block(position: Position, result: Result | None = None) -> StoredBlock:
    submission = _standing_submission(position, result)
    return project_block(position.project) | {
        "position_number": position.number,
        "revision_hash": position.revision.content_hash,
        "index": "",
        "prepared": _stored(submission) if submission else None,
        "checked": None,
        "approved": False,
        "self_approved": False,
        "program": program(),  # Not printed. It keeps another program's draft from being reused.
    }


def approved_block(position: Position, approval: Approval) -> StoredBlock:
    return draft_block(position) | {
        "index": approval.index,
        "prepared": _stored(approval.submission),
        "checked": _stored(approval),
        "approved": True,
        "self_approved": approval.is_self_approved,
    }


def keep_logo(team: Team) -> str | None:
    logo = team.logo_png()
    return StoredFile.keep(logo) if logo else None


def read_logo(sha256: str | None) -> bytes | None:
    return StoredFile.read(sha256) if sha256 else None


def title_block(stored: StoredBlock, logo: bytes | None) -> TitleBlock:
    revived: StoredBlock = {
        "logo": logo,
        "issued": date.fromisoformat(stored["issued"]),
        "prepared": _signature(stored["prepared"]),
        "checked": _signature(stored["checked"]),
    }
    return TitleBlock(**{key: value for key, value in stored.items() if key != "program"} | revived)


def _standing_submission(position: Position, result: Result | None) -> Submission | None:
    if position.state != State.IN_REVIEW or (submission := position.submissions.first()) is None:
        return None
    try:
        result = result or verify(content_of(position.revision))
    except InputError:
        return None
    is_signed = submission.revision_id == position.head_id and was_prepared(submission, result)
    return submission if is_signed else None


def _stored(signed: Signed) -> dict[str, str]:
    return {"name": signed.signer_name, "date": timezone.localdate(signed.created_at).isoformat()}


def _signature(stored: dict[str, str] | None) -> Signature | None:
    return Signature(stored["name"], date.fromisoformat(stored["date"])) if stored else None
