"""One new table for all positions of a project that came from a table."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from calculations.sheet.errors import InputError
from calculations.tables.questions import Answers
from calculations.tables.reading.table import ForceTable
from projects.imports.importing import Proposal, import_for, propose, saved_reading_answers, wanted_forces
from projects.language import language, local
from projects.models import LoadChoice, Project, Upload


@dataclass
class Update:
    choice: LoadChoice
    is_suggested: bool
    proposal: Proposal | None = None
    is_unchanged: bool = False
    obstacle: str = ""
    remarks: list[str] = field(default_factory=list)

    @property
    def key(self) -> str:
        """Identifies the version that the engineer saw."""
        return f"{self.choice.position_id}:{self.choice.position.version}"


def choices_of(project: Project) -> QuerySet[LoadChoice]:
    choices = LoadChoice.objects.filter(position__project=project, position__deleted_at=None)
    return choices.select_related("position__head", "position__project").order_by("position__order")


def wanted_by(choices: Iterable[LoadChoice]) -> frozenset[str]:
    return wanted_forces(choice.position for choice in choices)


def likely_choices(choices: list[LoadChoice], upload: Upload) -> list[LoadChoice]:
    """A project may have several frame models. The file's name is the only hint to which this is."""
    if len({choice.file_name for choice in choices}) > 1:
        choices = [choice for choice in choices if choice.file_name == upload.name]
    # Tables without members may share a name, as pasted ones do, yet belong to different positions.
    own_tables = {choice.digest for choice in choices if "member" not in choice.answers}
    return [choice for choice in choices if "member" in choice.answers or len(own_tables) == 1]


def table_answers(choices: list[LoadChoice], upload: Upload) -> dict[str, str]:
    """How the last table's numbers and columns were read."""
    return saved_reading_answers(max(choices, key=lambda choice: choice.created_at, default=None), upload)


def update_for(choice: LoadChoice, table: ForceTable, table_answers: Answers, *, is_likely: bool) -> Update:
    update = Update(choice, is_suggested=is_likely and not choice.is_edited_since)
    answers = Answers(choice.answers | table_answers.used())
    answers.settled |= table_answers.settled
    if "member" in choice.answers and not table.has_members:
        update.obstacle = _("This table names no members.")
        return update
    try:
        imported = import_for(choice.position, table, answers)
        update.proposal = propose(choice.position, imported, answers)
    except InputError as error:
        update.obstacle = error.describe(language())
        return update
    # A new hash alone is no reason to send an approved position back to draft.
    update.is_unchanged = update.proposal.has_same_forces
    # What was left out, confirmed or ignored for the last table may have grown in this one.
    ignored = [each.text for each in update.proposal.result.warnings if each.code == "force-ignored"]
    update.remarks = [
        *(f"{_('Left out')}. {local(flag.text)}" for flag in imported.declined),
        *map(local, (*(flag.text for flag in imported.confirmed), *imported.notes, *ignored)),
    ]
    return update
