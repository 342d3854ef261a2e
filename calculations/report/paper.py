"""Formulas trimmed for WeasyPrint, whose time goes by the number of boxes and of distinct styles."""

import re

_SPAN = re.compile(r'<span(?: class="([^"]*)")?>|</span>')
_FOR_SCRIPTS = re.compile(r' data-line="[^"<>]*" data-caption="[^"<>]*"(?: data-key="[^"<>]*")?')
_UNSTYLED = ("numbers", "side", "fact", "abs")
_LINKED_SYMBOL = re.compile(r'(<a href="[^"]*">)<i>([^<]*)</i>')
_LINK_TARGET = re.compile(r'<a href="#([^"]*)"')
_LINE_WITH_ID = re.compile(r'(<div class="line[^"]*") id="([^"]*)">')
# WeasyPrint would break a line in a unit, and between a function's name and its tall bracket.
_NO_BREAK_AFTER = re.compile(r'(?<=\xa0N/)(?=mm)|(?<=[a-z])(?=<span class="brackets">)')


def for_paper(html: str) -> str:
    """It looks the same, given that sheet.css sets linked symbols in italics."""
    html = _without_unstyled_spans(_ids_set_apart(_FOR_SCRIPTS.sub("", html)))
    return _NO_BREAK_AFTER.sub("\N{WORD JOINER}", _LINKED_SYMBOL.sub(r"\1\2", html))


def _ids_set_apart(html: str) -> str:
    """WeasyPrint shares one style among like elements, but not inside an element that has an id."""
    targets = set(_LINK_TARGET.findall(html))

    def set_apart(line: re.Match[str]) -> str:
        return f'{line[1]}><div id="{line[2]}"></div>' if line[2] in targets else f"{line[1]}>"

    return _LINE_WITH_ID.sub(set_apart, html)


def _without_unstyled_spans(html: str) -> str:
    dropped: list[bool] = []

    def keep(tag: re.Match[str]) -> str:
        if tag[0] == "</span>":
            return "" if dropped and dropped.pop() else tag[0]
        dropped.append(tag[1] in _UNSTYLED)
        return "" if dropped[-1] else tag[0]

    return _SPAN.sub(keep, html)
