"""A sample portal frame, whose positions all import their loads from one table of member forces."""

import tomllib
from importlib.resources import files

from django.db import transaction
from django.utils.translation import gettext as _

from calculations.kinds.position_file import parse_inputs
from calculations.tables.grid import LoadFile
from calculations.tables.importing.importer import import_forces
from calculations.tables.questions import Answers
from calculations.tables.reading.reader import read_table
from projects.imports.importing import import_loads
from projects.language import language
from projects.models import Project, Team, User
from projects.overview.saving import add_project
from projects.positions.saving import create_position

TABLE = "portal-frame.csv"
GERMAN_SPELLING = {"Member,Combination": "Stab,Kombination", ",CO": ",LK", ",": ";", ".": ","}
COLUMN, RAFTER = "1", "2"  # The members of the frame's left half.


def force_table() -> LoadFile:
    """The member forces, as a frame program in the user's language would export them."""
    table = files(__name__).joinpath(TABLE).read_text("utf-8")
    if language() == "en":
        return LoadFile(TABLE, table.encode())
    for english, german in GERMAN_SPELLING.items():
        table = table.replace(english, german)
    return LoadFile("hallenrahmen.csv", table.encode())


@transaction.atomic
def add_portal_frame(team: Team, author: User) -> Project:
    project = add_project(Project(team=team, name=_("Portal frame"), annex="DE"), author)
    table = read_table([force_table()], Answers({}))
    for file, title, choice in (
        ("column.toml", _("Column"), {"member": COLUMN}),
        ("rafter.toml", _("Rafter"), {"member": RAFTER}),
        ("eaves.toml", _("Eaves joint with haunch"), {"member": RAFTER, "at": "start", "side": "usual"}),
        ("apex.toml", _("Apex joint"), {"member": RAFTER, "at": "end", "side": "usual"}),
        ("purlin.toml", _("Purlin on the rafter"), {"member": RAFTER, "at": "7000", "side": "usual"}),
    ):
        inputs = parse_inputs(
            tomllib.loads(files(__name__).joinpath(file).read_text("utf-8")) | {"title": title}
        )
        loads = import_forces(table, inputs, Answers(choice), language()).loads
        position = create_position(project, author, inputs.with_loads(loads))
        import_loads(
            position, author, [force_table()], choice
        )  # So that a project-wide load update includes it.
    return project
