"""Two shortcuts through WeasyPrint's internals. They change no sheet, and the tests compare with and without.

Any other major version than the tested one prints without them, more slowly.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from weasyprint import CSS, HTML, VERSION

from calculations.report.assets import stylesheet

IS_TESTED_VERSION = VERSION.split(".")[0] == "70"


@contextmanager
def quick_html() -> Iterator[type[HTML]]:
    """The class to print one document with, inside this block."""
    if not IS_TESTED_VERSION:
        yield HTML
        return
    from calculations.report.shaping import shaping_once

    with shaping_once():
        yield _WithOurDefaults


class _WithOurDefaults(HTML):  # type: ignore[misc]
    """WeasyPrint's own default sheet styles six footnote and list markers for every element."""

    def _ua_stylesheets(self, forms: bool = False) -> list[CSS]:
        return [_element_defaults()]


@cache
def _element_defaults() -> CSS:
    return CSS(string=stylesheet("report/elements.css"))
