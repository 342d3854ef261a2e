"""Texts in graphics: their language, their subscripts and their width."""

import re
from html import escape

from calculations.sheet.text import Text

Label = Text | str
"""A plain string is the same in both languages."""

FONT = "'Source Sans 3', 'Noto Sans Math', sans-serif"
SUBSCRIPT_SIZE = 0.75
MACRON = "\N{COMBINING MACRON}"

# One letter, then its subscript: "F_t,Rd". A name such as "LC_1" is left alone.
_SYMBOL = re.compile(r"(?<!\w)([^\W\d_]\u0304?)_([^\W_]+(?:,[^\W_]+)*)(?!\w)")
_CONTROL = re.compile(r"[\x00-\x1f]")
_WIDTHS = {
    MACRON: 0.0,
    **dict.fromkeys(" ", 0.2),
    **dict.fromkeys(".,:;·'|iljI", 0.255),
    **dict.fromkeys("()[]/-ftr°", 0.325),
    **dict.fromkeys("szc", 0.435),
    **dict.fromkeys("abdeghnopquäöüßη", 0.535),
    **dict.fromkeys("ABCDGHKNOQRUÄÖÜØ", 0.62),
    **dict.fromkeys("mwMW%", 0.77),
}


def translate(text: Label, language: str) -> str:
    return text if isinstance(text, str) else text[language]


def words(template: Label, **values: Label | float) -> Text:
    """A text with values put in, as in `words("a = {a}", a=5.5)`, in both languages."""
    return (Text.same(template) if isinstance(template, str) else template).format(**values)


def runs(text: str) -> list[tuple[str, bool]]:
    """The text in pieces, each with whether it is a subscript."""
    text = _CONTROL.sub(" ", text)
    pieces, done = [], 0
    for symbol in _SYMBOL.finditer(text):
        pieces += [(text[done : symbol.end(1)], False), (symbol[2], True)]
        done = symbol.end()
    return [*pieces, (text[done:], False)] if done < len(text) else pieces


def markup(text: str) -> str:
    """Escaped HTML with subscripts, which plotly understands too."""
    return "".join(
        f"<sub>{escape(piece, quote=False)}</sub>" if low else escape(piece, quote=False)
        for piece, low in runs(text)
    )


def text_width(text: str, size: float) -> float:
    """An estimate, good enough to keep texts apart."""
    return size * sum(
        (SUBSCRIPT_SIZE if low else 1) * sum(_WIDTHS.get(letter, 0.5) for letter in piece)
        for piece, low in runs(text)
    )
