"""What a table leaves open is asked, never guessed."""

from collections.abc import Mapping

from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text
from calculations.tables.grid import cell_text

_NO_OPTION = Text("“{answer}” is not on offer here. ", "„{answer}“ steht hier nicht zur Wahl. ")


class QuestionError(InputError):
    """Reading stops until the answer to `key` is one of `options`."""

    def __init__(self, key: str, text: Text, options: Mapping[str, Text]) -> None:
        super().__init__([Problem("", text)])
        self.key = key
        self.text = text
        self.options = options


class Answers:
    """The engineer's answers by key. An answer to a question that does not come up has no effect."""

    def __init__(self, given: Mapping[str, str] | None = None) -> None:
        self.given = dict(given or {})
        self.settled: dict[str, tuple[QuestionError, str]] = {}
        """The questions that came up, with their answers."""

    def ask(self, key: str, text: Text, options: Mapping[str, Text], default: str = "") -> str:
        answer = self.given.get(key) or default
        if answer not in options:
            alike = [option for option in options if option.casefold() == answer.strip().casefold()]
            if len(alike) != 1:
                complaint = _NO_OPTION.format(answer=excerpt(answer)) if answer else Text.same("")
                raise QuestionError(key, complaint + text, options)
            answer = alike[0]
        self.settled.setdefault(key, (QuestionError(key, text, options), answer))
        return answer

    def used(self) -> dict[str, str]:
        return {key: answer for key, (_, answer) in self.settled.items() if self.given.get(key)}


def refusal(text: Text, **values: object) -> InputError:
    return InputError.at("", text.format(**values))


def excerpt(words: object, width: int = 60) -> str:
    """A user's words, short enough for a message."""
    text = cell_text(str(words))
    return text if len(text) <= width else text[: width - 1] + "…"


def listing(names: list[str], most: int = 8, width: int = 60) -> str:
    return ", ".join(excerpt(name, width) for name in names[:most]) + (", …" if len(names) > most else "")
