"""The template context of the editor."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from django.utils.safestring import mark_safe

from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.graphics import Drawing
from calculations.graphics.lettering import translate
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text
from projects.editor.conflicts import Conflict, conflict_for
from projects.editor.entries import Entries, Evaluation
from projects.editor.form import Form
from projects.editor.grid import Grid, View
from projects.editor.summary import FieldLink, Summary, problem_links
from projects.editor.tabs import has_changes
from projects.editor.unsaved import unsaved_tabs
from projects.language import language
from projects.models import EditorTab, Position
from projects.positions.content import content_of
from projects.positions.saving import content_hash


def last_saved(position: Position) -> PositionData:
    """The saved content, or the kind's example if this version does not accept it."""
    try:
        return content_of(position.revision)
    except InputError:
        return parse(KINDS[position.kind].example())


def last_valid(position: Position, entries: Entries) -> PositionData:
    try:
        return entries.parsed()
    except InputError:
        return last_saved(position)


def subject(result: Result, case: int | None) -> str:
    """A key for what was calculated, by which the page matches the details to the verdict."""
    return f"{content_hash(result.position)}:{'' if case is None else case}"


@dataclass
class Screen:
    position: Position
    tab: EditorTab
    entries: Entries
    evaluation: Evaluation
    view: View
    refusals: dict[str, InputError] = field(default_factory=dict)
    """Why a button did nothing, by where that is said: "form", "loads" or "page"."""
    load_notes: Sequence[Text] = ()

    @cached_property
    def content(self) -> PositionData:
        return self.evaluation.content or last_saved(self.position)

    @property
    def result(self) -> Result | None:
        return self.evaluation.result

    @cached_property
    def form(self) -> Form:
        problems = [each for each in self.evaluation.problems if each.path]
        problems += self.refusals["form"].problems if "form" in self.refusals else ()
        return Form(self.content, self.entries.form_values, problems)

    @cached_property
    def grid(self) -> Grid:
        return Grid(self.content, self.entries, self.result, self.evaluation.problems, self.view)

    @cached_property
    def summary(self) -> Summary | None:
        return Summary(self.result, self.form) if self.result else None

    @cached_property
    def problems(self) -> list[FieldLink]:
        asked = ((each, self.entries.question_at(each.path)) for each in self.evaluation.problems)
        problems = [Problem(each.path, question.text) if question else each for each, question in asked]
        return problem_links(problems, self.form, self.entries.loads)

    @cached_property
    def news(self) -> Conflict | None:
        return conflict_for(self.tab, self.position, self.entries)

    @property
    def is_unsaved(self) -> bool:
        """Also true once another tab has taken over this tab's edits, and corrected or discarded them."""
        return self.tab.is_unsaved or self.tab.resumes_id is not None or has_changes(self.tab)

    @property
    def differs_unannounced(self) -> bool:
        """The stored state differs from the one shown, and the `unsaved` middleware would not warn."""
        if not (self.news or self.is_unsaved):
            return False
        return not unsaved_tabs(self.tab.user_id).filter(position=self.position).exists()

    @property
    def content_hash(self) -> str:
        return content_hash(self.result.position) if self.result else ""

    @property
    def subject(self) -> str:
        return subject(self.result, self.view.case) if self.result else ""

    def drawings(self) -> list[dict[str, str]]:
        content = self.result.position if self.result else last_saved(self.position)
        return [_figure(drawing) for drawing in content.kind.drawings(content.inputs)]


def _figure(drawing: Drawing) -> dict[str, str]:
    """A drawing with its width, by which the page keeps all views at one scale."""
    svg = drawing.svg(language())
    width = svg.partition(' width="')[2].partition('"')[0]
    return {"title": translate(drawing.title, language()), "svg": mark_safe(svg), "width": width}
