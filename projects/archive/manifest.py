"""The schema of `project.json`. Archives are untrusted input, so every field is typed and bounded."""

from datetime import UTC, date, datetime
from typing import Annotated, Any, Literal, TypeVar
from uuid import UUID

from django.utils import timezone
from pydantic import AfterValidator, AwareDatetime, BaseModel, ConfigDict, FailFast, Field

from projects.models import Action, Depth, Origin, ReportLanguage
from projects.models.comment import COMMENT_LENGTH
from projects.models.log import DETAIL_LENGTH

FORMAT = 1
MANIFEST = "project.json"
_EARLIEST = datetime(2000, 1, 1, tzinfo=UTC)


def loads_path(digest: str) -> str:
    return f"load-cases/{digest}.json"


def pdf_path(sha256: str) -> str:
    return f"pdf/{sha256}.pdf"


def _in_the_past(moment: datetime) -> datetime:
    """A date in the future would make an imported signature the latest for ever."""
    return max(_EARLIEST, min(moment, timezone.now()))


# Whatever a form accepts must be exportable; only what a database cannot store is refused.
Words = Annotated[str, Field(pattern=r"^[^\x00]*$")]
Moment = Annotated[AwareDatetime, AfterValidator(_in_the_past)]
Digest = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
Serial = Annotated[int, Field(ge=1, le=1_000_000)]
Name = Annotated[Words, Field(max_length=100)]
Line = Annotated[Words, Field(max_length=200)]
Paragraph = Annotated[Words, Field(max_length=1000)]
T = TypeVar("T")
Items = Annotated[list[T], FailFast()]  # A million faulty items would make millions of errors.
Utilisation = Annotated[float, Field(ge=0, le=1e300)] | None


class Entry(BaseModel):
    model_config = ConfigDict(from_attributes=True, allow_inf_nan=False)


class Dated(Entry):
    created_at: Moment


class Bilingual(Entry):
    en: Paragraph
    de: Paragraph


class CheckEntry(Entry):
    id: Line
    title: Bilingual
    utilisation: Utilisation


class RevisionEntry(Dated):
    number: Serial
    author_name: Name
    origin: Origin
    updated_at: Moment
    inputs: dict[str, Any]
    load_table_id: Digest
    verdict: Literal["pass", "fail"]
    utilisation: Utilisation
    reservation: Bilingual | None
    ignore_reason: Bilingual | None = None
    checks: Items[CheckEntry] = Field(max_length=1000)


class SignedEntry(Dated):
    id: UUID
    revision_id: UUID
    signer_name: Name


class SubmissionEntry(SignedEntry):
    note: Line


class OutcomeEntry(Entry):
    is_approvable: bool
    utilisation: Utilisation
    checks: dict[Line, Utilisation]
    values: dict[Line, float | Paragraph | None]
    warnings: Items[Line]


class ApprovalEntry(SignedEntry):
    submission_id: UUID
    number: Serial
    is_self_approved: bool
    program: Annotated[Words, Field(max_length=80)]
    outcome: OutcomeEntry


class CommentEntry(Dated):
    id: UUID
    revision_id: UUID
    parent_id: UUID | None
    anchor: Annotated[Words, Field(max_length=300)]
    caption: Line
    text: Annotated[Words, Field(max_length=COMMENT_LENGTH)]
    author_name: Name
    resolved_at: Moment | None
    resolved_by_name: Name


class SignatureBlock(Entry):
    name: Name
    date: date


class ProjectBlock(Entry):
    office: Line
    project: Line
    project_number: Line
    client: Line
    site: Line
    issued: date


class ReportBlock(ProjectBlock):
    position_number: Line
    revision_hash: Line
    index: Annotated[str, Field(pattern=r"^[A-Z]{0,5}$")]
    prepared: SignatureBlock | None
    checked: SignatureBlock | None
    approved: bool
    self_approved: bool


class DossierBlock(ProjectBlock):
    title: Paragraph


class SummaryEntry(Entry):
    title: Line
    utilisation: Utilisation
    is_verified: bool
    kind: Bilingual
    headline: Bilingual
    governing: Bilingual
    ignore_reason: Bilingual | None = None


class DocumentEntry(Dated):
    language: ReportLanguage
    issued_at: Moment
    program_version: Annotated[Words, Field(max_length=40)]
    pdf_id: Digest
    sheets: int = Field(ge=0, le=1_000_000)


class ReportEntry(DocumentEntry):
    id: UUID
    revision_id: UUID
    approval_id: UUID | None
    depth: Depth
    title_block: ReportBlock
    summary: SummaryEntry


class PartEntry(Entry):
    report_id: UUID
    is_changed_since: bool


class LeftOutEntry(Entry):
    number: Line
    title: Line


class DossierEntry(DocumentEntry):
    title_block: DossierBlock
    left_out: Items[LeftOutEntry]
    contents: Items[PartEntry]


class ChoiceEntry(Dated):
    answers: dict[Words, Words] = Field(max_length=600)
    file_name: Paragraph
    selection: Paragraph
    digest: Digest
    utilisation_before: Utilisation
    utilisation_after: Utilisation


class PositionEntry(Dated):
    id: UUID
    number: Annotated[Words, Field(min_length=1, max_length=20)]
    is_approved: bool
    updated_at: Moment
    deleted_at: Moment | None
    load_choice: ChoiceEntry | None
    revisions: dict[UUID, RevisionEntry] = Field(min_length=1)
    submissions: Items[SubmissionEntry]
    change_requests: Items[SignedEntry]
    approvals: Items[ApprovalEntry]
    comments: Items[CommentEntry]
    reports: Items[ReportEntry]


class LogLine(Entry):
    at: Moment
    position_id: UUID | None
    actor_name: Name
    action: Action
    detail: Annotated[Words, Field(max_length=DETAIL_LENGTH)]


class ProjectEntry(Entry):
    number: Words
    name: Words
    client: Words
    site: Words
    annex: Words


class Manifest(Entry):
    format: Literal[1]
    project: ProjectEntry
    positions: Items[PositionEntry] = Field(max_length=10_000)
    dossiers: Items[DossierEntry] = Field(max_length=10_000)
    log: Items[LogLine] = Field(max_length=1_000_000)
