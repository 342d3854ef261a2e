"""Numbers as people and programs write them: any decimal mark, thousands mark and minus sign."""

import re
import unicodedata
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calculations.tables.grid import Cell, words_of
from calculations.tables.units import Unit, find_unit

_DASHES = str.maketrans(dict.fromkeys("−–—‒‐‑﹣", "-"))
_NUMERAL = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[\d.,](?:[\d.,' ’]*[\d.,])?)(?P<exponent>[eE][+-]?\d+)?"
    r"(?P<after>[+-]?) ?(?P<unit>[A-Za-z].*)?",
    re.ASCII,
)
_PLAIN = re.compile(r"[+-]?\d+(?:([.,])\d*)?(?:[eE][+-]?\d+)?", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,' ’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])(\d*))?")
_STARTS_AS_NUMBER = re.compile(r"\W*\d")
_WITHOUT_DIGITS = str.maketrans("", "", "0123456789.,eE+-\t")
_LONGEST = 60


@dataclass(slots=True)
class Numeral:
    value: float
    mark: str = ""
    """The decimal mark that the way of writing shows or, if `doubtful`, the one that `value` assumes."""
    doubtful: bool = False
    """1.234 is also 1234 with a thousands mark."""
    unit: Unit | None = None


def parse_numeral(words: str, *, is_location: bool = False) -> Numeral | None:
    """None if the words are no number. A sign after a location tells the side of a jump."""
    if len(words) > _LONGEST:
        return None
    if _PLAIN.fullmatch(words):
        return _unsigned(words)
    if any(letter.isnumeric() and not letter.isdecimal() for letter in words):
        return None  # A footnote's ¹ is no further digit.
    words = unicodedata.normalize("NFKC", words).translate(_DASHES)
    words = re.sub(r"^(?:>>|<<)|(?:>>|<<)$", "", words).strip()  # Robot marks extreme values so
    if bracketed := re.fullmatch(r"\(([\d.,][^()]*)\)", words):
        words = "-" + bracketed[1]
    parts = _NUMERAL.fullmatch(words)
    if not parts or (parts["sign"] and parts["after"] and not is_location):
        return None
    numeral = _unsigned(parts["digits"] + (parts["exponent"] or ""))
    if numeral is None:
        return None
    if parts["unit"]:
        numeral.unit = find_unit(parts["unit"])
        if numeral.unit is None:
            return None
    if parts["sign"] == "-" or (parts["after"] == "-" and not is_location):
        numeral.value = -numeral.value
    return numeral


def number_in(cell: Cell) -> float | None:
    """Enough to tell numbers from words: the decimal mark and the unit are not settled."""
    if isinstance(cell, float):
        return cell
    numeral = parse_numeral(words_of(cell)) if _STARTS_AS_NUMBER.match(cell) else None
    return numeral.value if numeral else None


def may_be_thousands(cell: Cell) -> str:
    """The mark in a cell like 1.234, else nothing."""
    return cell[-4] if isinstance(cell, str) and _MAYBE_THOUSANDS.fullmatch(cell) else ""


def parse_tidy_column(cells: list[Cell]) -> tuple[NDArray[np.float64], set[str]] | None:
    """A program's column all at once, with its decimal mark. None unless every cell is beyond doubt."""
    texts = [cell for cell in cells if isinstance(cell, str)]
    joined = "\t".join(texts)
    marks = {mark for mark in ".," if mark in joined}
    if len(texts) < len(cells) or len(marks) > 1 or joined.translate(_WITHOUT_DIGITS):
        return None
    if marks and not re.search(r"[.,](\d{1,2}|\d{4,})(?!\d)", joined):
        return None
    try:
        numbers = np.fromiter(map(float, joined.replace(",", ".").split("\t")), np.float64)
    except ValueError:
        return None
    return (numbers, marks) if len(numbers) == len(cells) else None


def _unsigned(digits: str) -> Numeral | None:
    if digits[0] in ".," and digits[1:2].isdigit():
        digits = "0" + digits
    if plain := _PLAIN.fullmatch(digits):
        doubtful = _MAYBE_THOUSANDS.fullmatch(digits) is not None
        return Numeral(float(digits.replace(",", ".")), plain[1] or "", doubtful)
    grouped = _GROUPED.fullmatch(digits)
    if not grouped:
        return None
    thousands_mark, decimal_mark = grouped[1], grouped[2]
    value = float(digits.replace(thousands_mark, "").replace(",", "."))
    return Numeral(value, decimal_mark or {".": ",", ",": "."}.get(thousands_mark, ""))
