"""HTML to PDF/A. WeasyPrint takes most of a second to import, so only those who print import this."""

import gc
import logging
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from itertools import count
from typing import Any
from urllib.request import DataHandler, Request

from weasyprint import CSS, HTML, Attachment
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from calculations.report.assets import FONTS, stylesheet
from calculations.report.missing_glyphs import warning_of, with_stand_ins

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
def _listening(name: str, level: int, notice: Callable[[logging.LogRecord], bool]) -> Iterator[None]:
    """WeasyPrint tells some things only to its log. `notice` says whether a record goes on to it."""
    logger, thread = logging.getLogger(name), threading.get_ident()

    def notice_ours(record: logging.LogRecord) -> bool:
        return threading.get_ident() != thread or notice(record)

    earlier = logger.level
    logger.setLevel(min(level, logger.getEffectiveLevel()))
    logger.addFilter(notice_ours)
    try:
        yield
    finally:
        logger.removeFilter(notice_ours)
        logger.setLevel(earlier)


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
    expected, done = len(html) / _CHARACTERS_PER_SHEET + 1, count(1)
    missing: set[str] = set()

    def note_sheet(record: logging.LogRecord) -> bool:
        if str(record.msg).endswith("Page %d"):
            tell(_LAYOUT_SHARE * min(1.0, next(done) / expected))
        return False

    def note_glyph(record: logging.LogRecord) -> bool:
        if str(record.msg).startswith(".notdef glyph") and isinstance(record.args, tuple):
            missing.add(str(record.args[0]))
            return False
        return True

    with _listening("weasyprint.progress", logging.INFO, note_sheet):
        with _listening("weasyprint", logging.WARNING, note_glyph):
            pdf = _printed(html, attachments or {})
        if missing:
            logging.getLogger(__name__).warning("In the PDF, %s", warning_of(missing))
            pdf = _printed(with_stand_ins(html, missing), attachments or {})
    tell(1.0)
    return pdf


def _printed(html: str, attachments: Mapping[str, bytes]) -> bytes:
    files = [
        Attachment(string=content, name=name, description=name, relationship="Source")
        for name, content in attachments.items()
    ]
    with _collecting_seldom():
        pdf: bytes = HTML(string=html, url_fetcher=EmbeddedOnly()).write_pdf(
            font_config=_fonts(), pdf_variant="pdf/a-3b", attachments=files
        )
    return pdf
