"""One entry of a sheet as HTML. These run on every keystroke, so they join strings and use no template."""

import re
from html import escape

from calculations.sheet.entries import CheckLine, Entry, Line, Remark, Statement
from calculations.sheet.numbers import passes
from calculations.sheet.text import Text
from calculations.sheet.typeset import line_html, printed_length, prose_html, statement_html

_LINK = re.compile(r'<a href="#([^"]*)">(.*?)</a>')
_LONGEST_BESIDE = 68
_CLAUSE_ROW = 25
# "Eq." and "Table" stay with their number where a clause takes two rows.
_BEFORE_NUMBER = re.compile(r"(?<=Eq\.|Gl\.) |(?<=Table) |(?<=Tabelle) |(?<=Figure) |(?<=Bild) ")
_ID = re.compile(r' id="([^"]*)"')


def without_links(html: str) -> str:
    return _LINK.sub(r"\2", html)


def without_dead_links(html: str) -> str:
    """For an excerpt of a calculation, whose symbols may be defined in what is left out."""
    present = set(_ID.findall(html))
    return _LINK.sub(lambda link: link[0] if link[1] in present else link[2], html)


def anchored(entry: Entry, name: str) -> str:
    """The attributes by which links, the editor and comments find an entry."""
    if entry.is_repeat:
        return ""
    key = f' data-key="{escape(entry.key)}"' if isinstance(entry, Line) and entry.key else ""
    return f' id="{entry.anchor}" data-line="{entry.anchor}" data-caption="{escape(name)}"{key}'


def verdict_class(entry: Entry) -> str:
    if isinstance(entry, CheckLine):
        return " check" if passes(entry.value) else " check failing"
    return " failing" if isinstance(entry, Statement) and entry.is_met is False else ""


class LineWriter:
    """Writes lines in one language. A caption or clause that the line above has too is left out."""

    def __init__(self, language: str) -> None:
        self.language = language
        self._clause: Text | None = None
        self._caption = ""

    def start_afresh(self) -> None:
        self._clause, self._caption = None, ""

    def prose(self, text: Text | None) -> str:
        return prose_html(text[self.language]) if text else ""

    def line(self, entry: Line | Statement | Remark, lead: str = "") -> str:
        """`lead` is HTML that goes before the caption."""
        caption = ": ".join(filter(None, (lead, self.prose(entry.caption))))
        name = entry.caption[self.language] if entry.caption else ""
        if isinstance(entry, CheckLine):
            self.start_afresh()
        if isinstance(entry, Remark):
            body = f'<div class="remark">{caption}</div>'
        elif isinstance(entry, Statement):
            body = self.captioned(caption, statement_html(entry, self.language))
        else:
            name = f"{entry.symbol}: {name}" if name else entry.symbol
            body = self.captioned(caption, line_html(entry, self.language))
        if isinstance(entry, CheckLine) and entry.remark:
            body += f'<div class="remark">{self.prose(entry.remark)}</div>'
        margin = self.margin(entry.clause)
        return f'<div class="line{verdict_class(entry)}"{anchored(entry, name[:120])}>{margin}{body}</div>'

    def margin(self, clause: Text | None) -> str:
        is_new, self._clause = clause != self._clause, clause
        if not (clause and is_new):
            return ""
        words = _BEFORE_NUMBER.sub("\N{NO-BREAK SPACE}", clause[self.language])
        return f'<div class="clause{" long" * (len(words) > _CLAUSE_ROW)}">{escape(words)}</div>'

    def captioned(self, caption: str, formula: str) -> str:
        """A caption of up to two lines stands to the left of its formula, a longer one above."""
        is_new, self._caption = caption != self._caption, caption
        if not (caption and is_new):
            return f'<div class="formula">{formula}</div>'
        if printed_length(caption) > _LONGEST_BESIDE:
            return f'<div class="caption">{caption}</div><div class="formula">{formula}</div>'
        return f'<div class="formula captioned"><span class="caption">{caption}</span>{formula}</div>'
