"""Turns the bytes of a text file into text, whichever usual encoding it was saved in."""

import codecs
import re
import unicodedata
from collections.abc import Callable

from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_WORDS = 200
_LONGEST_RUN = 2000
_NOT_ASCII = re.compile("[^\x00-\x7f]+")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_CODE_FENCE = re.compile(r"\A\s*```\w*\n(.*)\n```\s*\Z", re.DOTALL)
_CONTROL = re.compile("[\x01-\x08\x0e-\x19]")

NOT_TEXT = Text(
    "This is not a text file, or it is damaged.", "Dies ist keine Textdatei, oder sie ist beschädigt."
)
UNCLEAR = Text(
    "The file does not say how its letters are encoded, and line {line} can be read in more "
    "than one way. Save it as UTF-8.",
    "Die Datei nennt ihre Zeichenkodierung nicht, und Zeile {line} lässt sich auf mehrere Arten "
    "lesen. Speichern Sie sie als UTF-8.",
)


class UnclearEncodingError(InputError):
    """Several code pages fit. `readings` shows one word of the file in each of them."""

    def __init__(self, line: int, readings: dict[str, str]) -> None:
        super().__init__([Problem("", UNCLEAR.format(line=line))])
        self.readings = readings


def decode(data: bytes, code_page: str | None = None) -> str:
    """The file's text, with composed accents and plain line feeds.

    `code_page` is used only for a file that is not Unicode.
    """
    text = _unicode(data)
    if text is None:
        text = _legacy(data, code_page)
    if len(_CONTROL.findall(text[:4096])) > 2:
        raise InputError.at("", NOT_TEXT)
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "").strip("\ufeff\x1a")
    # Composing a run of combining marks takes quadratic time.
    if any(run.end() - run.start() > _LONGEST_RUN for run in _NOT_ASCII.finditer(text)):
        raise InputError.at("", NOT_TEXT)
    fenced = _CODE_FENCE.match(text)
    return unicodedata.normalize("NFC", f"\n{fenced[1]}\n" if fenced else text)


def _unicode(data: bytes) -> str | None:
    wide = next((name for mark, name in _MARKS if data.startswith(mark)), _unmarked_utf16(data))
    if wide:
        try:
            return data.decode(wide)
        except UnicodeDecodeError:
            raise InputError.at("", NOT_TEXT) from None
    text = data.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if not strays:
        return text
    # A UTF-8 file that an old editor has touched holds a few bytes of cp1252.
    latin = sum("\x80" <= letter <= "\xff" for letter in text[:1_000_000])
    if latin < strays and not data.startswith(codecs.BOM_UTF8):
        return None
    return _STRAY_BYTE.sub(
        lambda stray: stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"), text
    )


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[:2000:2], data[1:2000:2]
    if odd.count(0) > 0.6 * len(odd) and even.count(0) < 0.1 * len(even):
        return "utf-16-le"
    if even.count(0) > 0.6 * len(even) and odd.count(0) < 0.1 * len(odd):
        return "utf-16-be"
    return None


def _is_latin(word: str) -> bool:
    """Accents are sprinkled over Latin words; other scripts turn into long runs of them."""
    symbol_inside = re.search(r"[^\W\d_][³¹£¥¯¿¼¾¡¢¤¦¨©ª«¬®¸º»÷ƒ†‡ˆ‰˜][^\W\d_]", word)
    return not symbol_inside and not re.search(r"[^\x00-\x7f\xa0„“”–—…]{4}", word)


def _is_cyrillic(word: str) -> bool:
    runs = re.findall(r"[^\x00-\x7f\xa0«»–—№°·]+", word)
    return all(
        re.fullmatch("[А-яЁёІіЇїЄє]+", run) and (run[1:].islower() or run.isupper() or len(run) == 1)
        for run in runs
    )


def _is_common(encoding: str, last_lead_byte: int) -> Callable[[str], bool]:
    """East Asian standards put the characters of everyday use first."""

    def test(word: str) -> bool:
        pairs = (letter.encode(encoding, "replace") for letter in word if not letter.isascii())
        return all(len(pair) == 2 and pair[0] <= last_lead_byte for pair in pairs)

    return test


_LATIN_PAGES = ("cp1252", "cp1250")
_OTHER_PAGES = {
    "cp1251": _is_cyrillic,
    "gbk": _is_common("gb2312", 0xD7),
    "cp932": _is_common("shift_jis", 0xEA),
    "cp949": _is_common("euc_kr", 0xC8),
}
CODE_PAGES = (*_LATIN_PAGES, *_OTHER_PAGES)


def _legacy(data: bytes, code_page: str | None) -> str:
    # Statistical detectors need prose. A load table has two or three words that are not ASCII.
    readings: dict[str, tuple[str, list[str]]] = {}
    for page in CODE_PAGES:
        try:
            text = data.decode(page)
        except UnicodeDecodeError:
            continue
        if page == code_page:
            return text
        words = _foreign_words(text)
        if page in _LATIN_PAGES and all(map(_is_latin, words)):
            return text
        readings[page] = text, words
    if not readings or _CONTROL.search(data[:4096].decode("latin-1")):
        raise InputError.at("", NOT_TEXT)
    tests = ((page, test) for page, test in _OTHER_PAGES.items() if page in readings)
    fitting = [page for page, test in tests if all(map(test, readings[page][1]))]
    if len(fitting) == 1:
        return readings[fitting[0]][0]
    ascii_start = re.match(rb"[\x00-\x7f]*", data)
    line = ascii_start[0].count(b"\n") + 1 if ascii_start else 1
    raise UnclearEncodingError(line, {page: readings[page][1][0][:40] for page in fitting or readings})


def _foreign_words(text: str) -> list[str]:
    words: list[str] = []
    for line in text.split("\n"):
        if not line.isascii():
            words += [word for word in re.split(r"[^A-Za-z\x80-\U0010ffff]+", line) if not word.isascii()]
        if len(words) > _SAMPLE_WORDS:
            break
    return words
