"""Converts numbers between the page's locale and the locale-independent form values.

A normalised number is unambiguous in both languages (`1.1250`), ambiguous in both (`1.125`), or no number at
all. So switching the language cannot change its value.
"""

from dataclasses import dataclass

from calculations.inputs.values import read_number, readings, tidied, unambiguous_decimal
from calculations.sheet.errors import InputError
from calculations.sheet.numbers import AS_TYPED, as_typed
from calculations.sheet.text import Text
from projects.language import language

_WHICH = Text(
    "“{typed}” is ambiguous: {thousand} or {decimal}?", "„{typed}“ ist mehrdeutig: {thousand} oder {decimal}?"
)


@dataclass(frozen=True)
class Question:
    text: Text
    answers: dict[str, str]
    """The label of each possible value, by its normalised text."""


def normalised_number(value: float) -> str:
    return unambiguous_decimal(_exact(value))


def number_text(value: float) -> str:
    """The number in the page's locale, unrounded so that it can be parsed back."""
    return _exact(value).replace(".", _marks()[0])


def normalise(typed: str, unit: str = "", *, may_be_thousand: bool = True) -> str:
    """Normalises typed text. The locale's decimal mark is trusted; the other may separate thousands."""
    text = tidied(typed)
    if unit and text.lower().endswith(unit.lower()):
        text = text[: -len(unit)].strip()
    if may_be_thousand and _marks()[1] in text and readings(text):
        return text
    try:
        return normalised_number(read_number(unambiguous_decimal(text)))
    except InputError:
        return typed


def localise(normalised: str) -> str:
    """Normalised text in the page's locale. An ambiguous number stays ambiguous there."""
    if readings(normalised):
        return normalised.replace(*_marks())
    try:
        return number_text(read_number(normalised))
    except InputError:
        return normalised


def question_about(normalised: str) -> Question | None:
    if (both := readings(normalised)) is None:
        return None
    answers = {normalised_number(each): as_typed(each, language()) for each in both}
    thousand, decimal = answers.values()
    return Question(_WHICH.format(typed=localise(normalised), thousand=thousand, decimal=decimal), answers)


def _exact(value: float) -> str:
    written = f"{value + 0.0:.{AS_TYPED}g}"
    return written if float(written) == value else repr(value)


def _marks() -> tuple[str, str]:
    """The decimal mark and the thousands mark."""
    return (",", ".") if language() == "de" else (".", ",")
