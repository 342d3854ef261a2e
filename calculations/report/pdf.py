"""HTML to PDF/A. WeasyPrint takes most of a second to import, so only those who print import this."""

import gc
import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import Any
from urllib.request import DataHandler, Request

from weasyprint import CSS, Attachment
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from calculations.report.assets import FONTS, stylesheet
from calculations.report.shortcuts import quick_html

Progress = Callable[[float], None]

_EMBEDDED = tuple(
    f"data:{kind};base64," for kind in ("image/png", "image/jpeg", "image/svg+xml", "font/woff2")
)
_CHARACTERS_PER_SHEET = 15_000
_LAYOUT_SHARE = 0.8


class EmbeddedOnly(URLFetcher):  # type: ignore[misc]
    """Serves the images and fonts that are inside the document. It opens no file and no connection."""

    def fetch(self, url: str, headers: Any = None) -> URLFetcherResponse:
        if not url.startswith(_EMBEDDED):
            raise ValueError("A report fetches nothing from outside itself.")
        response = DataHandler().data_open(Request(url))
        return URLFetcherResponse(url, response, response.headers)


@cache
def _fonts() -> FontConfiguration:
    fonts = FontConfiguration()
    CSS(string=stylesheet(FONTS), font_config=fonts, url_fetcher=EmbeddedOnly())
    return fonts


@contextmanager
def _sheets_reported(progress: Progress, expected: float) -> Iterator[None]:
    """WeasyPrint tells only its log how far it is."""
    logger, done = logging.getLogger("weasyprint.progress"), 0

    def notice(record: logging.LogRecord) -> bool:
        nonlocal done
        if str(record.msg).endswith("Page %d"):
            done += 1
            progress(_LAYOUT_SHARE * min(1.0, done / (expected + 1)))
        return False

    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addFilter(notice)
    try:
        yield
    finally:
        logger.removeFilter(notice)
        logger.setLevel(level)


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """Layout keeps nearly all that it makes, and searching that for garbage takes a quarter of the time."""
    thresholds = gc.get_threshold()
    gc.set_threshold(500_000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        gc.collect()


def render_pdf(
    html: str, attachments: Mapping[str, bytes] | None = None, progress: Progress | None = None
) -> bytes:
    """Our fonts are loaded already. `progress` is told the share that is done, up to 1."""
    tell = progress or (lambda share: None)
    files = [
        Attachment(string=content, name=name, description=name, relationship="Source")
        for name, content in (attachments or {}).items()
    ]
    sheets = len(html) / _CHARACTERS_PER_SHEET
    with _collecting_seldom(), _sheets_reported(tell, sheets), quick_html() as document:
        pdf: bytes = document(string=html, url_fetcher=EmbeddedOnly()).write_pdf(
            font_config=_fonts(), pdf_variant="pdf/a-3b", attachments=files
        )
    tell(1.0)
    return pdf
