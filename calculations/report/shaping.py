"""Has WeasyPrint 70 shape each text of a document once.

A calculation repeats the same symbols and signs, and WeasyPrint shapes each anew to draw it and up to three
times to measure it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from typing import Any

from weasyprint.css import AnonymousStyle
from weasyprint.layout import inline, preferred
from weasyprint.text import line_break

# Pango's layout, length, index of the next line, width, height and baseline.
_Measure = tuple[Any, int, int | None, float, float, float]
_BESIDE_THE_FONT = (
    "font_kerning", "letter_spacing", "word_spacing", "white_space", "overflow_wrap", "direction",
    "text_decoration_line", "tab_size",
)  # fmt: skip


class _Look:
    """The texts of all elements that are set alike."""

    def __init__(self, style: Any) -> None:
        self.strut: tuple[float, float] = line_break.strut(style)
        self._style = style
        self._texts: dict[str, _Measure] = {}

    def on_one_line(self, text: str, context: Any) -> _Measure:
        if text not in self._texts:
            self._texts[text] = line_break.split_first_line(text, self._style, context, None, 0)
            # WeasyPrint would build the layout before each drawing, and drop it afterwards.
            layout = self._texts[text][0]
            layout.reactivate(self._style)
            layout.reactivate = layout.deactivate = _do_nothing
        return self._texts[text]


class _Looks:
    def __init__(self) -> None:
        self._by_key: dict[str, _Look] = {}
        # The style is kept too, so that its id stays its own.
        self._by_style: dict[int, tuple[_Look | None, object]] = {}

    def of(self, style: Any) -> _Look | None:
        """None where an ellipsis may cut a text, as that changes its layout."""
        while isinstance(style, AnonymousStyle):
            style = style.parent_style
        if id(style) not in self._by_style:
            self._by_style[id(style)] = None if _may_be_cut(style) else self._like(style), style
        return self._by_style[id(style)][0]

    def _like(self, style: Any) -> _Look:
        font = line_break._font_style_cache_key(style, include_size=True)
        key = f"{font}{[style[name] for name in _BESIDE_THE_FONT]}"
        if key not in self._by_key:
            self._by_key[key] = _Look(style)
        return self._by_key[key]


_looks: ContextVar[_Looks | None] = ContextVar("looks", default=None)


@contextmanager
def shaping_once() -> Iterator[None]:
    """For one document. Outside the block, and in other threads, WeasyPrint works as ever."""
    _install()
    token = _looks.set(_Looks())
    try:
        yield
    finally:
        _looks.reset(token)


@cache
def _install() -> None:
    inline.split_first_line = preferred.split_first_line = _split_first_line
    inline.can_break_text = preferred.can_break_text = lru_cache(4096)(line_break.can_break_text)
    inline.strut = _strut


def _split_first_line(
    text: str, style: Any, context: Any, room: float | None, spacing: float, **how: bool
) -> Any:
    if not spacing and (looks := _looks.get()) and (look := looks.of(style)):
        _, _, next_line, width, _, _ = measure = look.on_one_line(text, context)
        if next_line is None and (room is None or width < room or style["white_space"] == "nowrap"):
            return measure
    return line_break.split_first_line(text, style, context, room, spacing, **how)


def _strut(style: Any) -> Any:
    """The height and the baseline of an empty line."""
    return look.strut if (looks := _looks.get()) and (look := looks.of(style)) else line_break.strut(style)


def _may_be_cut(style: Any) -> bool:
    return style is not None and (style["text_overflow"] != "clip" or _may_be_cut(style.parent_style))


def _do_nothing(*_: object) -> None:
    pass
