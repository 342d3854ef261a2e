"""Input that cannot be verified."""

from collections.abc import Iterable
from dataclasses import dataclass

from calculations.sheet.text import Text


@dataclass(frozen=True)
class Problem:
    path: str
    """The dotted key, such as `plate.thickness` or `lines.0.throat`; empty for the input as a whole."""
    message: Text

    def describe(self, language: str = "en") -> str:
        return f"{self.path}: {self.message[language]}" if self.path else self.message[language]


class InputError(ValueError):
    """Bad input, or input outside a method's range. There is no verdict."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    @classmethod
    def at(cls, path: str, message: Text) -> "InputError":
        return cls([Problem(path, message)])

    def describe(self, language: str = "en") -> str:
        return "\n".join(problem.describe(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.describe()


class NumericalError(InputError):
    """A rule gave no number. That is a fault of ours, but the user must get a refusal, never a verdict."""
