"""Two shortcuts through WeasyPrint's internals. They change no sheet, and the tests compare with and without.

Any other major version than the tested one prints without them, more slowly.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from copy import copy
from functools import cache
from typing import Any

from weasyprint import CSS, HTML, VERSION

from calculations.report.assets import stylesheet

IS_TESTED_VERSION = VERSION.split(".")[0] == "70"

# Pango's layout, length, index of the next line, width, height and baseline.
_Measure = tuple[Any, int, int | None, float, float, float]
_measured: ContextVar[dict[tuple[str, int], tuple[_Measure, object]]] = ContextVar("measured")


@contextmanager
def quick_html() -> Iterator[type[HTML]]:
    """The class to print one document with, inside this block."""
    if not IS_TESTED_VERSION:
        yield HTML
        return
    _measure_each_text_once()
    token = _measured.set({})
    try:
        yield _WithOurDefaults
    finally:
        _measured.reset(token)


class _WithOurDefaults(HTML):  # type: ignore[misc]
    """WeasyPrint's own default sheet styles six footnote and list markers for every element."""

    def _ua_stylesheets(self, forms: bool = False) -> list[CSS]:
        return [_element_defaults()]


@cache
def _element_defaults() -> CSS:
    return CSS(string=stylesheet("report/elements.css"))


@cache
def _measure_each_text_once() -> None:
    """A calculation repeats the same symbols and signs, and each is measured thrice inside a fraction."""
    from weasyprint.layout import inline, preferred
    from weasyprint.text.line_break import split_first_line

    def measure(text: str, style: Any, context: Any, room: float | None, spacing: float, **how: bool) -> Any:
        known = _measured.get(None)
        if known is not None and not spacing:
            # A text takes all of its style from its element. That is kept, so that its id stays its own.
            key = (text, id(style.parent_style))
            if key not in known:
                known[key] = split_first_line(text, style, context, None, 0), style.parent_style
            layout, length, next_line, width, height, baseline = known[key][0]
            if next_line is None and (room is None or width < room or style["white_space"] == "nowrap"):
                layout = copy(layout)
                layout.max_width = room
                return layout, length, None, width, height, baseline
        return split_first_line(text, style, context, room, spacing, **how)

    inline.split_first_line = preferred.split_first_line = measure
