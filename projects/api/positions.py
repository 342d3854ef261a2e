from typing import Any
from uuid import UUID

from django.db import transaction
from django.http import HttpRequest
from ninja import Router, Status

from calculations.engine.position import PositionData
from calculations.engine.verify import verify
from calculations.kinds.position_file import parse, parse_loads
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from projects.access import position_for, project_for, signed_in
from projects.api.schemas import (
    ERRORS,
    LoadCasesChange,
    LoadCasesOut,
    PositionChange,
    PositionIn,
    PositionOut,
    PositionSummary,
    ResultOut,
)
from projects.language import language
from projects.models import Approval, Origin, Position, User
from projects.positions import deleting, saving
from projects.positions.arranging import lock_project
from projects.positions.load_store import read_loads
from projects.positions.outdated import outdated, with_current_verdict
from projects.results.rechecking import changed_approvals

router = Router(tags=["positions"])

_NUMBER_TAKEN = Text("Another position has this number.", "Eine andere Position hat diese Nummer.")


@router.get("/projects/{uuid:project_id}/positions", response={200: list[PositionSummary], **ERRORS})
def list_positions(request: HttpRequest, project_id: UUID) -> list[Position]:
    project = project_for(signed_in(request), project_id)
    for position in outdated(project):
        with_current_verdict(position)
    return _with_changed_results(list(project.positions.filter(deleted_at=None)))


@router.post("/projects/{uuid:project_id}/positions", response={201: PositionOut, **ERRORS})
def create_position(request: HttpRequest, project_id: UUID, body: PositionIn) -> Status[Position]:
    user = signed_in(request)
    project = project_for(user, project_id, write=True)
    content, number = parse(body.position), " ".join(body.number.split())
    result = verify(content)
    with transaction.atomic():
        lock_project(project)
        if number and project.positions.filter(number=number, deleted_at=None).exists():
            raise InputError.at("number", _NUMBER_TAKEN)
        return Status(201, saving.create_position(project, user, content, Origin.API, number, result))


@router.get("/positions/{uuid:position_id}", response={200: PositionOut, **ERRORS})
def get_position(request: HttpRequest, position_id: UUID) -> Position:
    return _with_changed_results([position_for(signed_in(request), position_id)])[0]


@router.put("/positions/{uuid:position_id}", response={200: PositionOut, **ERRORS})
def replace_position(request: HttpRequest, position_id: UUID, body: PositionChange) -> Position:
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    content = parse(body.position)
    if "load_cases" not in body.position:
        content = content.with_loads(read_loads(position.revision.load_table_id))
    return _save(position, user, content, body.version)


@router.delete("/positions/{uuid:position_id}", response={204: None, **ERRORS})
def delete_position(request: HttpRequest, position_id: UUID) -> Status[None]:
    """It can be restored on the project's page."""
    user = signed_in(request)
    deleting.delete_position(position_for(user, position_id, write=True), user)
    return Status(204, None)


@router.get("/positions/{uuid:position_id}/result", response={200: ResultOut, **ERRORS})
def get_result(request: HttpRequest, position_id: UUID) -> dict[str, Any]:
    position = position_for(signed_in(request), position_id)
    return verify(saving.content_of(position.revision)).to_json(language())


@router.get("/positions/{uuid:position_id}/load-cases", response={200: LoadCasesOut, **ERRORS})
def get_load_cases(request: HttpRequest, position_id: UUID) -> dict[str, Any]:
    position = position_for(signed_in(request), position_id)
    loads = read_loads(position.revision.load_table_id)
    source = vars(loads.source) if loads.source else None
    return {"version": position.version, "source": source, "load_cases": loads.rows()}


@router.put("/positions/{uuid:position_id}/load-cases", response={200: PositionOut, **ERRORS})
def replace_load_cases(request: HttpRequest, position_id: UUID, body: LoadCasesChange) -> Position:
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    content = saving.content_of(position.revision)
    content = content.with_loads(parse_loads(content.kind, body.load_cases))
    return _save(position, user, content, body.version)


def _save(position: Position, user: User, content: PositionData, version: int) -> Position:
    # The new content is based on this row, so a version that does not exist yet is a conflict too.
    if version > position.version:
        raise saving.EditConflict(position)
    saved = saving.save_position(position, user, content, version=version, origin=Origin.API)
    return _with_changed_results([saved])[0]  # Unchanged content is not saved again, and stays approved.


def _with_changed_results(positions: list[Position]) -> list[Position]:
    approved = [position for position in positions if position.is_approved]
    changed = changed_approvals(Approval.objects.current().filter(position__in=approved))
    for position in positions:
        vars(position)["changed_result"] = str(changed[position.pk]) if position.pk in changed else None
    return positions
