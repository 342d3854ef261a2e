"""Writes a project's archive, without share links, accounts and unfinished jobs."""

import json
import zipfile
import zlib
from typing import IO

from django.db import transaction

from calculations.inputs.load_cases import LoadCases
from projects.archive.limits import UnpackLimits, count_values
from projects.archive.manifest import (
    FORMAT,
    MANIFEST,
    DossierEntry,
    Manifest,
    PositionEntry,
    loads_path,
    pdf_path,
)
from projects.models import LoadChoice, Position, Project, Status, StoredFile
from projects.positions.load_store import read_loads
from projects.positions.saving import lock_position


def write_archive(project: Project, output: IO[bytes]) -> None:
    # Read referring rows first, so that the rows they refer to are sure to be in the archive.
    log = list(project.log.order_by("id"))
    dossiers = [
        DossierEntry.model_validate(vars(dossier) | {"contents": list(dossier.parts.all())})
        for dossier in project.dossiers.filter(status=Status.ISSUED)
    ]
    with zipfile.ZipFile(output, "w") as archive:
        packer = _Packer(archive)
        positions, written = [], set[str]()
        for position in project.positions.all():
            entry, current_loads = _snapshot(position)
            positions.append(entry)
            for digest in {revision.load_table_id for revision in entry.revisions.values()} - written:
                loads = current_loads if digest == current_loads.digest else read_loads(digest)
                packer.write_json(loads_path(digest), _as_json(loads))
                written.add(digest)
        reports = [report for position in positions for report in position.reports]
        for sha256 in sorted({document.pdf_id for document in (*reports, *dossiers)}):
            archive.writestr(pdf_path(sha256), StoredFile.read(sha256))
        manifest = Manifest.model_validate(
            {"format": FORMAT, "project": project, "positions": positions, "dossiers": dossiers, "log": log}
        )
        packer.write_json(MANIFEST, manifest.model_dump_json(indent=1))


class _Packer:
    """Stores a file uncompressed if its compression ratio would trip the import's ZIP bomb limit."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        self.size = self.unpacked = self.values = 0

    def write_json(self, path: str, text: str) -> None:
        data = text.encode()
        self.unpacked += len(data)
        self.values += count_values(data)
        packed_size = len(zlib.compress(data))
        limits = UnpackLimits(self.size + packed_size)
        fits = self.unpacked <= limits.unpacked and self.values <= limits.values
        is_packed = fits and len(data) <= limits.json_part
        self.size += packed_size if is_packed else len(data)
        self.archive.writestr(path, data, zipfile.ZIP_DEFLATED if is_packed else zipfile.ZIP_STORED)


@transaction.atomic
def _snapshot(position: Position) -> tuple[PositionEntry, LoadCases]:
    """Reads the position and its load cases under one lock, since an edit may replace them."""
    position = lock_position(position)
    related = {
        "is_approved": position.is_approved,
        "load_choice": LoadChoice.objects.filter(position=position).first(),
        "revisions": {revision.pk: revision for revision in position.revisions.select_related("author")},
        "submissions": list(position.submissions.all()),
        "change_requests": list(position.change_requests.all()),
        "approvals": list(position.approvals.all()),
        "comments": list(position.comments.all()),
        "reports": list(position.reports.filter(status=Status.ISSUED)),
    }
    return PositionEntry.model_validate(vars(position) | related), read_loads(position.revision.load_table_id)


def _as_json(loads: LoadCases) -> str:
    source = vars(loads.source) if loads.source else None
    return json.dumps({"load_source": source, "load_cases": loads.rows()}, ensure_ascii=False)
