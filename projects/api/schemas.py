"""Request and response schemas. A position's inputs are validated by its kind, as in a file."""

from datetime import datetime
from typing import Annotated, Any, Literal
from uuid import UUID

from ninja import Schema
from pydantic import BaseModel, ConfigDict, Field, StrictInt

from calculations.inputs import PlainText
from calculations.inputs.load_cases import MAX_LOAD_CASES
from calculations.kinds import KINDS
from projects.language import language
from projects.models import Position, StoredReport
from projects.positions.arranging import NUMBER_LENGTH
from projects.results.rechecking import changed_report

PositionData = Annotated[
    dict[str, Any],
    Field(
        description="The keys of a position file. `GET /kinds` gives each kind's schema.",
        examples=[kind.example() for kind in KINDS.values()],
    ),
]
Version = Annotated[
    StrictInt, Field(description="The position's `version` when it was read. If it has moved on: 409.")
]
Utilisation = Annotated[float | None, Field(description="Null is infinite.")]
ChangedResultText = Annotated[
    str | None, Field(description="Set if this version does not compute the approved or printed result.")
]
Verdict = Literal["pass", "fail"]


class Incoming(BaseModel):
    """A mistyped key is an error, never ignored."""

    model_config = ConfigDict(extra="forbid")


class ProblemOut(Schema):
    path: str
    message: str


class ErrorOut(Schema):
    detail: str
    problems: list[ProblemOut] = []
    version: int | None = Field(None, description="With 409: the position's present version.")


class KindOut(Schema):
    id: str
    title: str
    forces: dict[str, str] = Field(description="The keys of a load case, with their units.")
    inputs: dict[str, Any] = Field(description="A JSON Schema of the other keys.")
    example: dict[str, Any]


class CheckOut(Schema):
    utilisation: Utilisation
    load_case: str
    clause: str


class ResultOut(BaseModel):
    """As `traglast check --json` prints it."""

    model_config = ConfigDict(extra="allow")

    verdict: Verdict
    reservation: str | None
    ignore_reason: str | None
    utilisation: Utilisation
    governing: dict[str, str]
    checks: dict[str, CheckOut]
    values: dict[str, dict[str, Any]]
    warnings: list[dict[str, str]]
    detailing: list[dict[str, Any]]


class TeamOut(Schema):
    id: UUID
    name: str
    role: str


class ProjectChanges(Incoming):
    """Keys that are left out keep their values."""

    name: PlainText = ""
    number: PlainText = ""
    client: PlainText = ""
    site: PlainText = ""
    annex: PlainText = Field("EN", examples=["EN", "DE", "UK"])


class ProjectIn(ProjectChanges):
    team_id: UUID
    name: PlainText = Field(...)


class ProjectOut(Schema):
    id: UUID
    team_id: UUID
    number: str
    name: str
    client: str
    site: str
    annex: str
    archived_at: datetime | None


class PositionIn(Incoming):
    position: PositionData
    number: PlainText = Field("", max_length=NUMBER_LENGTH, description="By default the next in the project.")


class PositionChange(Incoming):
    """Without `load_cases` in `position`, the stored ones stay."""

    version: Version
    position: PositionData


class PositionSummary(Schema):
    id: UUID
    project_id: UUID
    number: str
    title: str
    kind: str
    state: str
    version: int
    verdict: Verdict
    utilisation: Utilisation
    reservation: str | None = Field(description="If set, these words stand in place of “verified”.")
    ignore_reason: str | None = Field(description="The forces that the verdict leaves out, and why.")
    refusal: str | None = Field(description="Why this version refuses the stored input, if it does.")
    changed_result: ChangedResultText = None
    updated_at: datetime

    @staticmethod
    def resolve_refusal(position: Position) -> str | None:
        return position.refusal[language()] if position.refusal else None

    @staticmethod
    def resolve_ignore_reason(position: Position) -> str | None:
        return position.ignore_reason[language()] if position.ignore_reason else None

    @staticmethod
    def resolve_reservation(position: Position) -> str | None:
        return position.reservation[language()] if position.reservation else None


class PositionOut(PositionSummary):
    position: dict[str, Any] = Field(description="The keys of its file, without the load cases.")

    @staticmethod
    def resolve_position(position: Position) -> dict[str, Any]:
        return dict(position.revision.inputs)


class LoadCasesChange(Incoming):
    version: Version
    load_cases: list[Any] = Field(
        description=f"Up to {MAX_LOAD_CASES}, in kN and kNm.",
        examples=[[{"name": "CO1", "N": -20, "Vz": 30}]],
    )


class LoadCasesOut(Schema):
    version: int
    source: dict[str, str] | None = Field(description="The table that they were read from.")
    load_cases: list[dict[str, Any]]


class ReportIn(Incoming):
    language: Literal["en", "de"] = "en"
    depth: Literal["full", "short"] = "full"


class ReportOut(Schema):
    id: UUID
    position_id: UUID
    revision: int = Field(alias="revision.number")
    status: Literal["queued", "running", "issued", "failed"]
    failure: str
    index: str = Field(description="Empty for a draft.")
    language: str
    depth: str
    sha256: str
    issued_at: datetime | None
    is_imported: bool = Field(description="It came in an archive: this server did not issue it.")
    changed_result: ChangedResultText

    @staticmethod
    def resolve_changed_result(report: StoredReport) -> str | None:
        return str(changed) if (changed := changed_report(report)) else None


ERRORS: dict[Any, Any] = {frozenset({400, 401, 403, 404, 409, 413, 422}): ErrorOut}
