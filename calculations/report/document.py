"""Puts the report together."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from importlib.metadata import version
from typing import Any, Literal

from django.utils.safestring import SafeString

from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.graphics import Diagram, Label
from calculations.graphics.lettering import markup, translate
from calculations.report.assets import FONTS, STYLES, render, stylesheet
from calculations.report.basis import basis
from calculations.report.calculation import excerpt_html, sheet_html
from calculations.report.inputs import InputTables
from calculations.report.load_cases import LoadSummary
from calculations.report.paper import for_paper
from calculations.report.summary import findings, listed_warnings, prose
from calculations.report.title_block import TitleBlock, date_text
from calculations.report.wording import wording
from calculations.sheet import Sheet

Depth = Literal["short", "full"]

_MOST_LOAD_CASES: dict[Depth, int] = {"short": 6, "full": 40}
_ZOOM: dict[Depth, float] = {"short": 0.75, "full": 1}
_SHEET_STYLE = "report/sheet.css"


@dataclass(frozen=True)
class Report:
    position: PositionData
    result: Result
    language: str = "en"
    depth: Depth = "full"
    title_block: TitleBlock = field(default_factory=TitleBlock)

    def body(self) -> str:
        """The article alone, for a page that links the style sheets itself."""
        return self._body

    def html(self) -> str:
        """A page that needs no other file."""
        return self._page(self._body, stylesheet(FONTS, *STYLES, _SHEET_STYLE))

    def pdf(self, progress: Callable[[float], None] | None = None) -> bytes:
        from calculations.report.pdf import render_pdf

        source = {"position.toml": self.position.to_toml().encode()}
        page = self._page(for_paper(self._body), stylesheet(*STYLES, _SHEET_STYLE))
        return render_pdf(page, source, progress)

    def figures(self) -> list[dict[str, Any]]:
        """The diagrams for plotly, numbered as the body's `data-diagram`."""
        return [diagram.plotly(self.language) for diagram in self._diagrams]

    def fragment(self) -> str:
        """The verdict and the calculation with their styles, for a page that is not ours."""
        return render("fragment.html", style=SafeString(stylesheet(*STYLES)), **self._context)

    def _page(self, body: str, style: str) -> str:
        return render("page.html", style=SafeString(style), body=SafeString(body), **self._context)

    @cached_property
    def _body(self) -> str:
        position, language = self.position, self.language
        drawings = position.kind.drawings(position.inputs)
        return render(
            "body.html",
            drawings=[self._figure(each.title, each.svg(language, _ZOOM[self.depth])) for each in drawings],
            diagrams=[self._figure(each.title, each.svg(language)) for each in self._diagrams],
            inputs=InputTables(position.inputs, language),
            loads=LoadSummary(self.result, language, _MOST_LOAD_CASES[self.depth]),
            basis=basis(self.result, self._sheets.values(), language),
            **self._context,
        )

    @cached_property
    def _sheets(self) -> dict[int, Sheet]:
        cases = self.result.governing_cases()
        return dict(zip(cases, self.result.sheets(cases), strict=True))

    @cached_property
    def _diagrams(self) -> list[Diagram]:
        return self.result.diagrams() if self.depth == "full" else []

    def _figure(self, title: Label, svg: str) -> dict[str, str]:
        return {"title": SafeString(markup(translate(title, self.language))), "svg": SafeString(svg)}

    @cached_property
    def _context(self) -> dict[str, Any]:
        result, language, block = self.result, self.language, self.title_block
        words, issued = wording(language), block.issued or datetime.date.today()
        checks = findings(result, self._sheets, language)
        title = self.position.inputs.title or self.position.kind.title[language]
        is_full = self.depth == "full"
        return {
            "language": language,
            "words": words,
            "depth": words[self.depth],
            "title": title,
            "kind": self.position.kind.title[language],
            "heading": block,
            "fitted": block.fitted(title),
            "issued": date_text(issued, language),
            "issued_iso": issued.isoformat(),
            "prepared_on": block.prepared and date_text(block.prepared.date, language),
            "checked_on": block.checked and date_text(block.checked.date, language),
            "program": f"Traglast {version('traglast')}",
            "verdict": "fail" if result.verdict == "fail" else "pass" if result.is_approvable else "reserved",
            "headline": prose(result.headline, language),
            "ignore_reason": result.ignore_reason and result.ignore_reason[language],
            "checks": checks,
            "governing": next(check for check in checks if check.governs),
            "has_violations": bool(result.findings.violations),
            "warnings": [
                (prose(each.reservation, language), prose(each.text, language))
                for each in listed_warnings(result)
            ],
            "cases": [self._case(case) for case in self._sheets] if is_full else [],
            "excerpt": "" if is_full else SafeString(excerpt_html(result, self._sheets, language)),
        }

    def _case(self, case: int) -> dict[str, Any]:
        governed = (worst.check for worst in self.result.checks.values() if worst.case == case)
        lines = sheet_html(self._sheets[case], self.position.loads, self.language, first_level=4)
        return {
            "name": self.result.case_name(case),
            "governs": [prose(check.title, self.language) for check in governed],
            "lines": SafeString(lines),
        }


def notebook_html(position: PositionData, result: Result, language: str = "en") -> str:
    return Report(position, result, language).fragment()
