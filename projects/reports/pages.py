"""The HTML version of a report."""

import gzip
import json
from dataclasses import asdict, dataclass
from typing import Any, Self

from calculations.engine.result import Result
from calculations.report import Depth, Report
from calculations.report.assets import STYLES, stylesheet
from projects.models import Position, StoredFile, StoredReport
from projects.reports.title_blocks import draft_block, title_block


@dataclass(frozen=True)
class Page:
    """A rendered report. Its body is embedded unescaped, so only our own renderer may create one."""

    body: str
    style: str  # Kept with it, since a later version's style sheets need not fit its markup.
    figures: list[dict[str, Any]]

    @classmethod
    def of(cls, report: Report) -> Self:
        return cls(report.body(), stylesheet(*STYLES), report.figures())

    @classmethod
    def stored_with(cls, report: StoredReport) -> Self | None:
        if report.page_id is None:
            return None
        return cls(**json.loads(gzip.decompress(StoredFile.read(report.page_id))))

    @classmethod
    def draft(cls, position: Position, result: Result, language: str, depth: Depth) -> Self:
        block = title_block(draft_block(position, result), position.project.team.logo_png())
        return cls.of(Report(result.position, result, language=language, depth=depth, title_block=block))

    def packed(self) -> bytes:
        return gzip.compress(json.dumps(asdict(self)).encode(), compresslevel=6, mtime=0)
