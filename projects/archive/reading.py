"""Reads an archive's files, and checks the size and hash of each."""

import hashlib
import json
import zipfile
import zlib
from dataclasses import replace
from typing import IO, Any

from django.utils.translation import gettext as _
from pydantic import ValidationError

from calculations.engine.kind import Kind
from calculations.inputs.load_case_reading import read_source
from calculations.inputs.load_cases import LoadCases
from calculations.inputs.oversized import MOST_INPUTS, refuse_oversized
from calculations.kinds.position_file import parse_loads
from calculations.tables.questions import excerpt
from projects.archive.limits import MEGABYTE, UnpackLimits, count_values
from projects.archive.manifest import FORMAT, MANIFEST, Manifest, loads_path, pdf_path

MAX_PDF_BYTES = 250 * MEGABYTE
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


class ArchiveError(Exception):
    """The import was refused and nothing was stored. The message is in the user's language."""


def damaged(cause: object) -> ArchiveError:
    return ArchiveError(_("The archive is damaged: %(cause)s") % {"cause": excerpt(cause, 300)})


def _too_large() -> ArchiveError:
    return ArchiveError(_("The archive is too large when unpacked."))


class ArchiveReader:
    def __init__(self, stream: IO[bytes]) -> None:
        self._limits = UnpackLimits(stream.seek(0, 2))
        try:
            self._zip = zipfile.ZipFile(stream)
            self._parts = {part.filename.replace("\\", "/"): part for part in self._zip.infolist()}
            # If the user has unzipped and zipped it again, the files are in a subfolder.
            (manifest,) = [name for name in self._parts if name.rpartition("/")[2] == MANIFEST]
            self._folder = manifest.removesuffix(MANIFEST)
        except _UNREADABLE:
            raise ArchiveError(_("This is not a project archive of Traglast.")) from None
        if sum(part.file_size for part in self._zip.infolist()) > self._limits.unpacked:
            raise _too_large()
        self._counted: set[str] = set()
        self._values = 0
        self._loads: dict[tuple[str, str], LoadCases] = {}

    def manifest(self) -> Manifest:
        data = self._json(MANIFEST)
        if isinstance(found := data.get("format"), int) and found > FORMAT:
            raise ArchiveError(_("This archive needs a newer version of Traglast."))
        try:
            return Manifest.model_validate(data)
        except ValidationError as error:
            first = error.errors(include_url=False, include_context=False, include_input=False)[0]
            raise damaged(f"{'.'.join(map(str, first['loc']))}: {first['msg']}") from None

    def loads(self, digest: str, kind: Kind[Any]) -> LoadCases:
        """A load table, validated like that of a position file. Raises InputError."""
        if (digest, kind.id) not in self._loads:
            data = self._json(loads_path(digest))
            refuse_oversized(data.get("load_source"), MOST_INPUTS, "load_source")
            source = read_source(data["load_source"]) if data.get("load_source") is not None else None
            loads = replace(parse_loads(kind, data.get("load_cases")), source=source)
            if not len(loads):
                raise damaged(loads_path(digest))
            for number, case in enumerate(data["load_cases"]):
                # Export writes no null, and reading one as "not given" would drop a force.
                if any(None in row.values() for row in (case, *(case.get("stations") or ()))):
                    raise damaged(f"{loads_path(digest)}: load_cases.{number}: null")
            self._loads[digest, kind.id] = loads
        return self._loads[digest, kind.id]

    def pdf(self, sha256: str) -> bytes:
        data = self._read(pdf_path(sha256), MAX_PDF_BYTES)
        if hashlib.sha256(data).hexdigest() != sha256 or not data.startswith(b"%PDF-"):
            raise damaged(pdf_path(sha256))
        return data

    def _json(self, path: str) -> dict[str, Any]:
        text = self._read(path, self._limits.json_part)
        self._values += 0 if path in self._counted else count_values(text)
        self._counted.add(path)
        if self._values > self._limits.values:
            raise _too_large()
        try:
            data = json.loads(text)
        except (ValueError, RecursionError) as error:
            raise damaged(f"{path}: {error}") from None
        if not isinstance(data, dict):
            raise damaged(path)
        return data

    def _read(self, path: str, limit: int) -> bytes:
        try:
            part = self._parts[self._folder + path]
            if part.file_size > limit:
                raise _too_large()
            # Other compression methods unpack without bound, whatever size the entry states.
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise damaged(path)
            with self._zip.open(part) as stream:
                return stream.read(part.file_size)
        except (KeyError, *_UNREADABLE):
            raise damaged(path) from None
