"""Recomputes a position's stored verdict after the program has changed.

Its revisions keep the results that they gave when they were saved.
"""

from django.db.models import QuerySet

from calculations.engine.verify import verify
from calculations.sheet.errors import InputError
from projects.models import Position, Project, Revision
from projects.positions.content import content_of, store_refusal, store_result
from projects.program import program


def outdated(project: Project) -> QuerySet[Position]:
    return project.positions.filter(deleted_at=None).exclude(program=program()).select_related("head")


def with_current_verdict(position: Position) -> Position:
    if position.program == program():
        return position
    now, refusal = Revision(), None
    try:
        store_result(now, verify(content_of(position.revision)))
    except InputError as error:
        refusal = store_refusal(now, error)
    verdict = {
        name: getattr(now, name) for name in ("verdict", "utilisation", "reservation", "ignore_reason")
    }
    verdict |= {"program": program(), "refusal": refusal}
    # A concurrent save has stored its own verdict.
    Position.objects.filter(pk=position.pk, version=position.version).update(**verdict)
    vars(position).update(verdict)
    return position
