"""An import's questions as form fields: all that have come up so far, each still editable."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from typing import TypeVar

from django.http import QueryDict

from calculations.sheet.errors import InputError
from calculations.tables.questions import Answers, QuestionError
from projects.language import language, local

T = TypeVar("T")
PREFIX = "q."
NEXT_MEMBER = "next-member"
_MOST_RADIO_BUTTONS = 3
# Reading goes on past these with their first option, so that the sketch and the rows help to answer them.
_CONFIRMATIONS = ("side", "direction", "join", "shear", "flag", "ignore")


@dataclass(frozen=True)
class Field:
    question: QuestionError
    answer: str

    @property
    def name(self) -> str:
        return PREFIX + self.question.key

    @property
    def id(self) -> str:
        """Stable between replies, so that the focus stays."""
        return "q" + sha256(self.name.encode()).hexdigest()[:10]

    @property
    def options(self) -> list[tuple[str, str]]:
        return [(value, local(label)) for value, label in self.question.options.items()]

    @property
    def is_list(self) -> bool:
        is_member = self.question.key.startswith("member")
        return is_member or len(self.question.options) > _MOST_RADIO_BUTTONS


def answers_in(data: QueryDict) -> dict[str, str]:
    answers = {key.removeprefix(PREFIX): str(data[key]) for key in data if key.startswith(PREFIX)}
    if answers.get("member") and data.get(NEXT_MEMBER):
        answers["member"] += f",{data[NEXT_MEMBER]}"
    return answers


@dataclass
class Dialogue:
    given: Mapping[str, str]
    answers: Answers = field(init=False)
    unanswered: dict[str, QuestionError] = field(default_factory=dict)
    errors: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.answers = Answers(self.given)

    def recall(self, remembered: Mapping[str, str]) -> None:
        """Uses earlier answers for the questions that have not been answered this time."""
        self.given = {**remembered, **self.given}
        self.answers.given = {**remembered, **self.answers.given}

    def attempt(self, step: Callable[[Answers], T]) -> T | None:
        """Runs a step of the import. None if an error or a blocking question stops it."""
        while True:
            try:
                return step(self.answers)
            except QuestionError as question:
                is_new = question.key not in self.unanswered
                self.unanswered[question.key] = question
                if not (is_new and question.key.partition(":")[0] in _CONFIRMATIONS):
                    return None
                self.answers.given[question.key] = next(iter(question.options))
            except InputError as error:
                self.errors += [problem.describe(language()) for problem in error.problems]
                return None

    @property
    def is_complete(self) -> bool:
        return not self.unanswered and not self.errors

    @property
    def fields(self) -> list[Field]:
        fields = {key: Field(question, answer) for key, (question, answer) in self.answers.settled.items()}
        fields |= {key: Field(question, "") for key, question in self.unanswered.items()}
        return list(fields.values())

    @property
    def dormant(self) -> dict[str, str]:
        """Answers to questions that are not shown at present. The form keeps them, so none is lost."""
        shown = self.answers.settled.keys() | self.unanswered.keys()
        return {PREFIX + key: answer for key, answer in self.given.items() if key not in shown}
