"""Creates a project from an archive.

Archives are untrusted input, so nothing imported may look as if this server had issued it: every name is
marked, no signature has a signer, no position is "approved", and current results are recomputed.
"""

from dataclasses import dataclass, field
from typing import IO, Any, TypeVar
from uuid import UUID

from django.db import IntegrityError, transaction

from calculations.engine.position import PositionData
from calculations.engine.verify import verify
from calculations.kinds.position_file import parse_inputs
from calculations.sheet.errors import InputError
from projects.archive.manifest import DocumentEntry, Manifest, PositionEntry, RevisionEntry, pdf_path
from projects.archive.reading import ArchiveError, ArchiveReader, damaged
from projects.language import language
from projects.models import (
    Action,
    Approval,
    Comment,
    DossierPart,
    LoadChoice,
    LogEntry,
    Position,
    Project,
    Revision,
    State,
    Status,
    StoredFile,
    StoredReport,
    Team,
    User,
)
from projects.overview.forms import ProjectForm
from projects.positions.content import store_refusal, store_result
from projects.positions.load_store import store_loads
from projects.positions.saving import content_hash, require_room
from projects.program import program

T = TypeVar("T")
MARK = " (Import)"  # The same word in both languages.
_NAME_LENGTH = 100
# Positions can share one long table. Beyond this many rows, the project page computes the rest later.
ROWS_COMPUTED = 300_000
_ROWS_PER_POSITION = 1000


def marked(name: str) -> str:
    """Appends the "imported" mark to the name itself, so that every page and later PDF shows it."""
    return name and name.removesuffix(MARK)[: _NAME_LENGTH - len(MARK)] + MARK


def import_archive(stream: IO[bytes], team: Team, importer: User) -> Project:
    """Imports atomically. Raises ArchiveError."""
    reader = ArchiveReader(stream)
    manifest = reader.manifest()
    form = ProjectForm(manifest.project.model_dump(), instance=Project(team=team))
    if not form.is_valid():
        name, errors = next(iter(form.errors.items()))
        raise damaged(f"project.{name}: {errors[0]}")
    try:
        require_room(sum(entry.deleted_at is None for entry in manifest.positions) - 1)
    except InputError as error:
        raise ArchiveError(error.describe(language())) from None
    # Compute before the transaction, which on SQLite blocks every other writer.
    histories = [_history(reader, entry, importer) for entry in manifest.positions]
    verdict_fields = _verify_current(histories)
    try:
        with transaction.atomic():
            _Writer(reader, form.save(), importer, verdict_fields).write(manifest, histories)
    except IntegrityError:
        raise damaged("positions") from None
    return form.instance


_History = dict[UUID, tuple[Revision, PositionData]]


def _history(reader: ArchiveReader, position: PositionEntry, importer: User) -> _History:
    """Revisions by their archive ids, oldest first. Earlier ones keep their recorded results."""
    history: _History = {}
    for key, entry in sorted(position.revisions.items(), key=lambda item: item[1].number):
        try:
            content = parse_inputs(entry.inputs)
            content = content.with_loads(reader.loads(entry.load_table_id, content.kind))
        except InputError as error:
            raise ArchiveError(f"{position.number} ({entry.number}): {error.describe(language())}") from None
        history[key] = _revision(entry, content, importer), content
    return history


def _verify_current(histories: list[_History]) -> dict[UUID, dict[str, Any]]:
    """Verifies the current revisions. Returns their positions' `program` and `refusal`, by revision id."""
    verdict_fields, rows = {}, 0
    for history in histories:
        head, content = next(reversed(history.values()))
        stations = content.loads.stations
        rows += _ROWS_PER_POSITION + len(content.loads) + (int(stations.offsets[-1]) if stations else 0)
        if rows > ROWS_COMPUTED:
            break
        refusal = None
        try:
            store_result(head, verify(content))
        except InputError as error:
            refusal = store_refusal(head, error)
        verdict_fields[head.pk] = {"program": program(), "refusal": refusal}
    return verdict_fields


def _revision(entry: RevisionEntry, content: PositionData, importer: User) -> Revision:
    return Revision(
        **entry.model_dump(exclude={"author_name", "inputs", "load_table_id"}),
        author=importer,
        imported_author=marked(entry.author_name),
        sealed=True,
        inputs=content.inputs_dict(),
        content_hash=content_hash(content),
    )


def _referred(rows: dict[UUID, T], key: UUID) -> T:
    if key not in rows:
        raise damaged(key)
    return rows[key]


@dataclass
class _Writer:
    reader: ArchiveReader
    project: Project
    importer: User
    verdict_fields: dict[UUID, dict[str, Any]]
    stored: set[str] = field(default_factory=set)  # Load tables and PDFs, which many rows can share.

    def write(self, manifest: Manifest, histories: list[_History]) -> None:
        positions: dict[UUID, Position] = {}
        reports: dict[UUID, StoredReport] = {}
        for order, (entry, history) in enumerate(zip(manifest.positions, histories, strict=True), start=1):
            positions[entry.id] = position = self._position(entry, order, history)
            revisions = {key: revision for key, (revision, _) in history.items()}
            approvals = self._signatures(position, entry, revisions)
            self._comments(position, entry, revisions)
            reports |= self._reports(position, entry, revisions, approvals)
        for dossier in manifest.dossiers:
            row = self.project.dossiers.create(
                **self._document(dossier), **dossier.model_dump(include={"left_out"})
            )
            DossierPart.objects.bulk_create(
                DossierPart(
                    dossier=row,
                    report=_referred(reports, part.report_id),
                    order=order,
                    is_changed_since=part.is_changed_since,
                )
                for order, part in enumerate(dossier.contents)
            )
        LogEntry.objects.bulk_create(
            LogEntry(
                **line.model_dump(include={"at", "action", "detail"}),
                team=self.project.team,
                project=self.project,
                position=_referred(positions, line.position_id) if line.position_id else None,
                actor_name=marked(line.actor_name or "–"),
            )
            for line in manifest.log
        )
        LogEntry.record(Action.PROJECT_IMPORTED, self.importer, self.project, str(self.project))

    def _position(self, entry: PositionEntry, order: int, history: _History) -> Position:
        head_key, (head, content) = next(reversed(history.items()))
        is_approved = entry.is_approved and any(each.revision_id == head_key for each in entry.approvals)
        position = self.project.positions.create(
            **entry.model_dump(include={"number", "created_at", "updated_at", "deleted_at"}),
            order=order,
            state=State.APPROVED_ELSEWHERE if is_approved else State.DRAFT,
            responsible=self.importer,
            version=len(history),
            kind=content.kind.id,
            title=content.inputs.title,
            verdict=head.verdict,
            utilisation=head.utilisation,
            reservation=head.reservation,
            ignore_reason=head.ignore_reason,
            **self.verdict_fields.get(head.pk, {}),
        )
        for revision, its_content in history.values():
            revision.position, revision.load_table_id = position, its_content.loads.digest
            if revision.load_table_id not in self.stored:
                self.stored.add(store_loads(its_content.loads))
        Revision.objects.bulk_create(revision for revision, _ in history.values())
        position.head = head
        position.save(update_fields=["head"])
        if entry.load_choice:
            LoadChoice.objects.create(position=position, **entry.load_choice.model_dump())
        return position

    def _signatures(
        self, position: Position, entry: PositionEntry, revisions: dict[UUID, Revision]
    ) -> dict[UUID, Approval]:
        def fields(signed: Any) -> dict[str, Any]:
            return {
                **signed.model_dump(exclude={"id", "revision_id", "submission_id"}),
                "revision": _referred(revisions, signed.revision_id),
                "signer": None,
                "signer_name": marked(signed.signer_name or "–"),
            }

        submissions = {each.id: position.submissions.create(**fields(each)) for each in entry.submissions}
        for request in entry.change_requests:
            position.change_requests.create(**fields(request))
        return {
            each.id: position.approvals.create(
                **fields(each), submission=_referred(submissions, each.submission_id)
            )
            for each in entry.approvals
        }

    def _comments(self, position: Position, entry: PositionEntry, revisions: dict[UUID, Revision]) -> None:
        threads: dict[UUID, Comment] = {}
        for comment in sorted(entry.comments, key=lambda comment: comment.parent_id is not None):
            row = position.comments.create(
                **comment.model_dump(include={"created_at", "anchor", "caption", "text", "resolved_at"}),
                revision=_referred(revisions, comment.revision_id),
                parent=_referred(threads, comment.parent_id) if comment.parent_id else None,
                author_name=marked(comment.author_name or "–"),
                resolved_by_name=marked(comment.resolved_by_name),
            )
            if comment.parent_id is None:
                threads[comment.id] = row

    def _reports(
        self,
        position: Position,
        entry: PositionEntry,
        revisions: dict[UUID, Revision],
        approvals: dict[UUID, Approval],
    ) -> dict[UUID, StoredReport]:
        """Imports reports without their HTML pages, which are embedded unescaped and so never uploaded."""
        for report in entry.reports:
            for signature in filter(None, (report.title_block.prepared, report.title_block.checked)):
                signature.name = marked(signature.name or "–")
        return {
            report.id: position.reports.create(
                **self._document(report),
                revision=_referred(revisions, report.revision_id),
                approval=_referred(approvals, report.approval_id) if report.approval_id else None,
                depth=report.depth,
                summary=report.summary.model_dump(),
            )
            for report in entry.reports
        }

    def _document(self, entry: DocumentEntry) -> dict[str, Any]:
        if pdf_path(entry.pdf_id) not in self.stored:
            StoredFile.keep(self.reader.pdf(entry.pdf_id))
            self.stored.add(pdf_path(entry.pdf_id))
        return {
            **entry.model_dump(include=set(DocumentEntry.model_fields)),
            **entry.model_dump(mode="json", include={"title_block"}),
            "requested_by": self.importer,
            "status": Status.ISSUED,
            "progress": 1,
            "is_imported": True,
        }
