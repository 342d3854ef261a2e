"""Converts between stored revisions and the positions and results of `calculations`."""

import math
from typing import Any
from uuid import UUID

from django.utils.translation import gettext as _

from calculations.engine.kind import Kind
from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.kinds.position_file import parse, parse_inputs
from calculations.sheet.errors import InputError
from calculations.sheet.text import LANGUAGES, Text
from projects.language import local
from projects.models import Position, Revision
from projects.positions.load_store import read_loads


def content_of(revision: Revision) -> PositionData:
    """Raises InputError if this version of the program no longer accepts the inputs."""
    return parse_inputs(revision.inputs).with_loads(read_loads(revision.load_table_id))


def with_defaults(inputs: dict[str, Any]) -> dict[str, Any]:
    """Stored inputs with the keys that later releases have added. Compare these, never a stored hash."""
    try:
        return parse_inputs(inputs).inputs_dict()
    except InputError:
        return inputs


def revisions_like_current(position: Position) -> set[UUID]:
    """The revisions with the same content as the current one, whichever release stored them."""
    current = with_defaults(position.revision.inputs)
    candidates = position.revisions.filter(load_table=position.revision.load_table_id)
    return {key for key, inputs in candidates.values_list("pk", "inputs") if with_defaults(inputs) == current}


def example_of(kind: Kind[Any], annex: str) -> PositionData:
    """The kind's example, titled with the kind's name, which stays true after any edit."""
    example = kind.example()
    for number, load_case in enumerate(example["load_cases"], 1):
        load_case["name"] = _("LC %(number)d") % {"number": number}
    return parse(example | {"title": local(kind.title), "annex": annex})


def store_result(revision: Revision, result: Result) -> None:
    revision.verdict = result.verdict
    revision.utilisation = stored_utilisation(result.utilisation)
    revision.reservation = by_language(result.reservation) if result.reservation else None
    revision.ignore_reason = by_language(result.ignore_reason) if result.ignore_reason else None
    revision.checks = [
        {
            "id": check_id,
            "title": by_language(outcome.check.title),
            "utilisation": stored_utilisation(outcome.utilisation),
        }
        for check_id, outcome in result.checks.items()
    ]


def store_refusal(revision: Revision, error: InputError) -> dict[str, str]:
    revision.verdict, revision.utilisation, revision.reservation, revision.checks = "fail", None, None, []
    revision.ignore_reason = None
    return refusal_of(error)


def refusal_of(error: InputError) -> dict[str, str]:
    return {language: error.describe(language) for language in LANGUAGES}


def stored_utilisation(utilisation: float) -> float | None:
    """The utilisation for the database, where None is infinite."""
    return float(utilisation) if math.isfinite(utilisation) else None


def by_language(text: Text) -> dict[str, str]:
    return {language: text[language] for language in LANGUAGES}
