"""The order and the numbers of a project's positions."""

import re
from collections.abc import Iterable

from django.db import transaction

from projects.models import Position, Project

NUMBER_LENGTH = 20


def lock_project(project: Project) -> None:
    """Locks the project until the transaction ends. Required to add or reorder positions."""
    Project.objects.select_for_update(no_key=True).get(pk=project.pk)


def next_number(after: str, taken: Iterable[str]) -> str:
    """Continue the engineer's own scheme: after S-09 comes S-10, after 3a comes 4."""
    found = re.fullmatch(r"(.*?)([0-9]+)[^0-9]*", after)
    prefix, digits = found.groups() if found and len(after) < NUMBER_LENGTH - 4 else ("", "0")
    used, count = set(taken), int(digits) + 1
    while (number := f"{prefix}{count:0{len(digits)}d}") in used:
        count += 1
    return number


@transaction.atomic
def move(position: Position, steps: int) -> None:
    """Move a position down the list, or up it if `steps` is negative."""
    positions = _locked_list(position.project)
    if position in positions:
        place = positions.index(position)
        positions.insert(max(0, place + steps), positions.pop(place))
        _store_order(positions)


@transaction.atomic
def sort_by_number(project: Project) -> None:
    _store_order(sorted(_locked_list(project), key=lambda position: _natural(position.number)))


def _natural(number: str) -> list[str]:
    """A natural sort key: 2 comes before 10."""
    parts = re.split(r"([0-9]+)", number.casefold())
    return [part.zfill(NUMBER_LENGTH) if index % 2 else part for index, part in enumerate(parts)]


def _locked_list(project: Project) -> list[Position]:
    lock_project(project)
    return list(project.positions.filter(deleted_at=None).only("order", "number", "project_id"))


def _store_order(positions: list[Position]) -> None:
    moved = []
    for order, position in enumerate(positions, start=1):
        if position.order != order:
            position.order = order
            moved.append(position)
    Position.objects.bulk_update(moved, ["order"], batch_size=200)
