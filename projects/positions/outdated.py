"""The verdict that lists show of a position is computed again once the program has changed.

Its revisions keep the results that they gave when they were saved.
"""

from django.db.models import QuerySet

from calculations.errors import InputError
from calculations.verification import verify
from projects.models import Position, Project, Revision
from projects.positions.content import content_of, store_refusal, store_result
from projects.program import program


def outdated(project: Project) -> QuerySet[Position]:
    return project.positions.filter(deleted_at=None).exclude(program=program()).select_related("head")


def brought_up_to_date(position: Position) -> Position:
    if position.program == program():
        return position
    now, refusal = Revision(), None
    try:
        store_result(now, verify(content_of(position.revision)))
    except InputError as error:
        refusal = store_refusal(now, error)
    judged = {name: getattr(now, name) for name in ("verdict", "utilisation", "reservation", "ignore_reason")}
    judged |= {"program": program(), "refusal": refusal}
    # A save in the meantime has brought its own verdict.
    Position.objects.filter(pk=position.pk, version=position.version).update(**judged)
    vars(position).update(judged)
    return position
