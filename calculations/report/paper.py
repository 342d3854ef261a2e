"""Formulas trimmed for WeasyPrint, whose time goes by the number of boxes and of distinct styles."""

import re

from calculations.sheet.typeset import printed_length

_SPAN_TAG = re.compile("(</?span[^>]*>)")
_SPAN_START = re.compile(r'<span(?: class="([^"]*)")?[^>]*>')
_SPACE_IN_TEXT = re.compile(" (?![^<]*>)")
_KEPT_TOGETHER = ("numbers", "side")
_ROW_LENGTH = 66
_FOR_SCRIPTS = re.compile(r' data-line="[^"<>]*" data-caption="[^"<>]*"(?: data-key="[^"<>]*")?')
_UNSTYLED = ("numbers", "side", "fact", "abs")
_LINKED_SYMBOL = re.compile(r'(<a href="[^"]*">)<i>([^<]*)</i>')
_LINK_TARGET = re.compile(r'<a href="#([^"]*)"')
_LINE_WITH_ID = re.compile(r'(<div class="line[^"]*") id="([^"]*)">')
# WeasyPrint would break a line in a unit, and between a function's name and its tall bracket.
_NO_BREAK_AFTER = re.compile(r'(?<=\xa0N/)(?=mm)|(?<=[a-z])(?=<span class="brackets">)')


def for_paper(html: str) -> str:
    """Linked symbols lose their <i>: sheet.css sets them in italics."""
    html = _without_unstyled_spans(_ids_set_apart(_FOR_SCRIPTS.sub("", html)))
    return _NO_BREAK_AFTER.sub("\N{WORD JOINER}", _LINKED_SYMBOL.sub(r"\1\2", html))


def _ids_set_apart(html: str) -> str:
    """WeasyPrint shares one style among like elements, but not inside an element that has an id."""
    targets = set(_LINK_TARGET.findall(html))

    def set_apart(line: re.Match[str]) -> str:
        return f'{line[1]}><div id="{line[2]}"></div>' if line[2] in targets else f"{line[1]}>"

    return _LINE_WITH_ID.sub(set_apart, html)


def _without_unstyled_spans(html: str) -> str:
    """The numbers put in, and each side of a comparison, stay together where they fit on one row."""
    pieces: list[str] = []
    opened: list[tuple[str | None, int]] = []
    for piece in _SPAN_TAG.split(html):
        if piece == "</span>" and opened:
            style, start = opened.pop()
            if style in _KEPT_TOGETHER and printed_length(whole := "".join(pieces[start:])) <= _ROW_LENGTH:
                pieces[start:] = [_SPACE_IN_TEXT.sub("\N{NO-BREAK SPACE}", whole)]
        elif tag := _SPAN_START.fullmatch(piece):
            style = tag[1]
            opened.append((style, len(pieces)))
        else:
            style = None
        if style not in _UNSTYLED:
            pieces.append(piece)
    return "".join(pieces)
