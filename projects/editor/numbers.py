"""Numbers between the page, which has a language, and a tab's words, which have none.

A word is either beyond doubt in both languages (`1.1250`), or an open question in both (`1.125`), or no
number at all. So no change of language can turn one reading into another.
"""

from dataclasses import dataclass

from calculations.errors import InputError
from calculations.numbers import AS_TYPED, as_typed
from calculations.schema.values import beyond_doubt, read_number, readings, tidied
from calculations.text import Text
from projects.language import language

_WHICH = Text(
    "“{typed}” is ambiguous: {thousand} or {decimal}?", "„{typed}“ ist mehrdeutig: {thousand} oder {decimal}?"
)


@dataclass(frozen=True)
class Question:
    text: Text
    answers: dict[str, str]
    """What each reading looks like, by its word."""


def number_word(value: float) -> str:
    return beyond_doubt(_exact(value))


def number_text(value: float) -> str:
    """Unlike a printed number, it can be read back."""
    return _exact(value).replace(".", _marks()[0])


def word_of(typed: str, unit: str = "", *, may_be_thousand: bool = True) -> str:
    """The page's own decimal mark is taken at its word. The other one may part thousands."""
    text = tidied(typed)
    if unit and text.lower().endswith(unit.lower()):
        text = text[: -len(unit)].strip()
    if may_be_thousand and _marks()[1] in text and readings(text):
        return text
    try:
        return number_word(read_number(beyond_doubt(text)))
    except InputError:
        return typed


def text_of(word: str) -> str:
    """A number as it was read. A doubtful one gets the mark that leaves it doubtful in this language."""
    if readings(word):
        return word.replace(*_marks())
    try:
        return number_text(read_number(word))
    except InputError:
        return word


def question_about(word: str) -> Question | None:
    if (both := readings(word)) is None:
        return None
    answers = {number_word(each): as_typed(each, language()) for each in both}
    thousand, decimal = answers.values()
    return Question(_WHICH.format(typed=text_of(word), thousand=thousand, decimal=decimal), answers)


def _exact(value: float) -> str:
    written = f"{value + 0.0:.{AS_TYPED}g}"
    return written if float(written) == value else repr(value)


def _marks() -> tuple[str, str]:
    """The decimal mark and the thousands mark."""
    return (",", ".") if language() == "de" else (".", ",")
