"""Verifying without storing."""

from typing import Any

from django.http import HttpRequest
from ninja import Router
from pydantic import RootModel

from calculations.engine.verify import verify
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from projects.api.schemas import ERRORS, KindOut, PositionData, ResultOut
from projects.language import language, local

router = Router(tags=["verification"])


class PositionFile(RootModel[PositionData]):
    pass


@router.get("/kinds", response={200: list[KindOut], **ERRORS})
def list_kinds(request: HttpRequest) -> list[dict[str, Any]]:
    return [
        {
            "id": kind.id,
            "title": local(kind.title),
            "forces": {force.key: force.unit.label for force in kind.forces},
            "inputs": kind.schema.model_json_schema(),
            "example": kind.example(),
        }
        for kind in KINDS.values()
    ]


@router.post("/verify", response={200: ResultOut, **ERRORS})
def verify_position(request: HttpRequest, position: PositionFile) -> dict[str, Any]:
    """Nothing is stored. A position that fails is a 200 too: read `verdict`."""
    return verify(parse(position.root)).to_json(language())
