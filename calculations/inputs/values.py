"""The types of single values, read as people type them."""

import math
import re
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, PlainSerializer, PlainValidator

from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text

LARGEST = 1e9
SMALLEST = 1e-12
_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*((?!\1)[.,]\d*)?", re.ASCII)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
# Not NFKC, which would make 102 of 10².
_LOOKALIKES = str.maketrans(
    {chr(full_width): chr(full_width - 0xFEE0) for full_width in range(0xFF01, 0xFF5F)}
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63", "-")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u2019\u02bc", "'")
)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")

_NO_NUMBER = Text(
    "“{value}” is not a number. Write it like 12.5 or 12,5, with no unit.",
    "„{value}“ ist keine Zahl. Schreiben Sie 12,5 oder 12.5, ohne Einheit.",
)
_THOUSAND_OR_DECIMAL = Text(
    "“{value}” may have a thousands mark or a decimal mark. Write {thousand} or {decimal}.",
    "„{value}“ kann ein Tausender- oder ein Dezimaltrennzeichen enthalten. "
    "Schreiben Sie {thousand} oder {decimal}.",
)
_BLANK = Text("A number is needed.", "Eine Zahl ist erforderlich.")
_TOO_LARGE = Text(
    "The number must be finite and at most 10⁹ in size.", "Die Zahl darf dem Betrag nach höchstens 10⁹ sein."
)
_NOT_WHOLE = Text("{value} is not a whole number.", "{value} ist keine ganze Zahl.")
_NO_TEXT = Text(
    "Text is needed; in a file, put it in quotes.",
    "Ein Text ist erforderlich; in einer Datei in Anführungszeichen.",
)
_CONTROL = Text("The text holds a control character.", "Der Text enthält ein Steuerzeichen.")
_NO_THROAT = Text(
    "Give a throat above 0 and up to 100 mm, or “butt” for a full-penetration butt weld.",
    "Geben Sie eine Nahtdicke über 0 bis 100 mm an oder „butt“ für eine durchgeschweißte Stumpfnaht.",
)


class AmbiguousNumberError(InputError):
    """Text such as 1.900, which is a thousand in one country and a decimal in another."""

    def __init__(self, typed: str) -> None:
        thousand = re.sub("[.,]", "", typed)
        message = _THOUSAND_OR_DECIMAL.format(
            value=typed, thousand=thousand, decimal=unambiguous_decimal(typed)
        )
        super().__init__([Problem("", message)])


def quoted(value: object) -> str:
    """A user's value, shortened and without control characters, for a message."""
    words = _UNPRINTABLE.sub("?", str(value))
    return words if len(words) <= 40 else words[:39] + "…"


def tidied(typed: str) -> str:
    """With plain digits, signs and spaces."""
    return re.sub(r"^([+-]) +", r"\1", typed.translate(_LOOKALIKES).strip())


def readings(typed: str) -> tuple[float, float] | None:
    """The thousand and the decimal, if the text could be either."""
    if not _AMBIGUOUS.fullmatch(typed := tidied(typed).replace(",", ".")):
        return None
    return float(typed.replace(".", "")), float(typed)


def unambiguous_decimal(decimal: str) -> str:
    """For text that is known to be no thousand: 1.125 becomes 1.1250."""
    return f"{decimal.strip()}0" if readings(decimal) else decimal


def read_factor(value: object) -> float:
    """A number that is never a thousand."""
    return read_number(unambiguous_decimal(value) if isinstance(value, str) else value)


def read_number(value: object) -> float:
    """A finite number, from a number or from text that has one reading."""
    if isinstance(value, str):
        typed = tidied(value)
        if _AMBIGUOUS.fullmatch(typed):
            raise AmbiguousNumberError(typed)
        if grouped := _GROUPED.fullmatch(typed):
            typed = typed.replace(grouped[1], "")
        if not _NUMBER.fullmatch(typed):
            raise InputError.at("", _NO_NUMBER.format(value=quoted(value)) if typed else _BLANK)
        value = float(typed.replace(",", "."))
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise InputError.at("", _BLANK if value is None else _NO_NUMBER.format(value=quoted(value)))
    if abs(value) > LARGEST or math.isnan(value):
        raise InputError.at("", _TOO_LARGE)
    # What a frame program leaves of a zero would underflow in squares and cubes.
    return float(value) if abs(value) >= SMALLEST else 0.0


def read_text(value: object) -> str:
    if not isinstance(value, str):
        raise InputError.at("", _NO_TEXT)
    if _UNPRINTABLE.search(value):
        raise InputError.at("", _CONTROL)
    return value


def _read_count(value: object) -> int:
    number = read_number(value)
    if not number.is_integer():
        raise InputError.at("", _NOT_WHOLE.format(value=number))
    return int(number)


def _read_throat(value: object) -> float | str:
    if isinstance(value, str) and value.strip().lower() in ("butt", "stumpf", "stumpfnaht"):
        return "butt"
    try:
        throat = read_factor(value)
    except InputError:
        throat = 0
    if not 0 < throat <= 100:
        raise InputError.at("", _NO_THROAT)
    return throat


Number = Annotated[float, BeforeValidator(read_number)]
Count = Annotated[int, BeforeValidator(_read_count)]
PlainText = Annotated[str, BeforeValidator(read_text)]
Throat = Annotated[
    float | Literal["butt"],
    PlainValidator(_read_throat, json_schema_input_type=float | Literal["butt"]),
    PlainSerializer(lambda value: value, return_type=Any),
]
