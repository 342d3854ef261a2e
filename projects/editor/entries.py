"""An editor's current input, valid or not, and its evaluation."""

from dataclasses import dataclass, field
from typing import Any

from calculations.engine.kind import Kind
from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.inputs.load_cases import LoadCases
from calculations.kinds.position_file import parse_inputs
from calculations.sheet.errors import InputError, Problem
from projects.editor.cells import BadCells, cell_problems
from projects.editor.form_values import FormValues, data_of
from projects.editor.numbers import Question, question_about


@dataclass(frozen=True)
class Entries:
    kind: Kind[Any]
    form_values: FormValues
    loads: LoadCases
    bad_cells: BadCells = field(default_factory=dict)

    def parsed(self) -> PositionData:
        """Raises InputError."""
        data = {"kind": self.kind.id, **data_of(self.kind.schema, self.form_values)}
        return parse_inputs(data).with_loads(self.loads)

    def question_at(self, path: str) -> Question | None:
        """The question about an ambiguous number at a problem's `path`, if there is one."""
        return question_about(
            self.form_values.get(path) or self.bad_cells.get(path.removeprefix("load_cases."), "")
        )


@dataclass(frozen=True)
class Evaluation:
    """Either a result or problems."""

    content: PositionData | None
    """Present once the inputs are valid in themselves."""
    result: Result | None
    problems: list[Problem]


def evaluate(entries: Entries) -> Evaluation:
    problems = cell_problems(entries.kind, entries.bad_cells)
    content = None
    try:
        content = entries.parsed()
        return Evaluation(content, None if problems else verify(content), problems)
    except InputError as error:
        return Evaluation(content, None, [*error.problems, *problems])
