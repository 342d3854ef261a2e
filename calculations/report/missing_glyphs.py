"""Characters that no font has. WeasyPrint would print a box for each, which PDF/A forbids."""

import re
import unicodedata
from collections.abc import Set

from calculations.sheet.text import Text

_STAND_IN = "◊"
_MOST_NAMED = 12
_WARNING = Text(
    "{stand_in} stands for a character that no font on this computer has: {names}.",
    "{stand_in} steht für ein Zeichen, das keine Schrift dieses Rechners enthält: {names}.",
)
_LANGUAGE = re.compile(r'<html lang="(\w+)"')


def warning_of(missing: Set[str]) -> Text:
    names = [f"U+{ord(each):04X} {unicodedata.name(each, '')}".strip() for each in sorted(missing)]
    shown = names if len(names) <= _MOST_NAMED else [*names[:_MOST_NAMED], f"… ({len(names)})"]
    return _WARNING.format(stand_in=_STAND_IN, names=", ".join(shown))


def with_stand_ins(html: str, missing: Set[str]) -> str:
    """The warning goes under the first heading. The head keeps its characters: metadata needs no font."""
    head, tag, body = html.rpartition("<body")
    language = found[1] if (found := _LANGUAGE.search(head)) else "en"
    warning = f'<p class="missing-glyphs">{warning_of(missing)[language]}</p>'
    body = body.translate(dict.fromkeys(map(ord, missing), _STAND_IN))
    return head + tag + body.replace("</h1>", f"</h1>{warning}", 1)
