"""Creates and changes projects, with their log entries."""

from django.db import transaction

from projects.models import Action, LogEntry, Project, User


@transaction.atomic
def add_project(project: Project, author: User) -> Project:
    project.save(force_insert=True)
    LogEntry.record(Action.PROJECT_CREATED, author, project, str(project))
    return project


@transaction.atomic
def change_project(
    project: Project, author: User, action: Action = Action.PROJECT_CHANGED, **values: object
) -> None:
    """Writes only the given columns, so that concurrent changes to others survive."""
    for name, value in values.items():
        setattr(project, name, value)
    project.save(update_fields=values)
    LogEntry.record(action, author, project, str(project))
