"""The panel "Find a design"."""

import json
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from calculations.engine.cost import BASIS
from calculations.engine.position import PositionData
from calculations.inputs.values import read_factor
from calculations.sheet.errors import InputError, Problem
from calculations.sheet.numbers import plain
from calculations.sizing.search import Design, Search, find_designs, freedoms
from calculations.sizing.trials import STIFFNESSES
from projects.access import position_for, signed_in
from projects.editor.entries import evaluate
from projects.editor.numbers import localise, normalise
from projects.editor.page_language import in_page_language
from projects.editor.screen import last_valid
from projects.editor.tabs import entries_of, tab_for
from projects.history.input_changes import input_changes
from projects.language import language, local
from projects.positions.saving import content_hash


@never_cache
@require_http_methods(["GET", "POST"])
@in_page_language
def panel(request: HttpRequest, position_id: UUID) -> HttpResponse:
    """A GET offers the choices, a POST searches. Neither changes the position."""
    user, is_search = signed_in(request), request.method == "POST"
    values = request.POST if is_search else request.GET
    position = position_for(user, position_id, write=is_search)
    entries = entries_of(tab_for(position, user, values.get("tab", "")), position)
    content = last_valid(position, entries)
    offered = freedoms(content)
    free = values.getlist("free") if is_search else [each.id for each in offered if each.is_default]
    context: dict[str, Any] = {
        "freedoms": offered,
        "free": free,
        "target": localise(normalise(values.get("target", "1"), may_be_thousand=False)),
        "stiffnesses": STIFFNESSES if content.kind.sizing.has_stiffness else {},
        "stiffness": values.get("stiffness", ""),
    }
    if is_search and evaluate(entries).result is None:
        context["errors"] = [_("Correct the input first: there is no result to start from.")]
    elif is_search:
        context |= _found(content, [each.id for each in offered if each.id in free], values)
    return render(request, "editor/sizing_choices.html", context)


def _found(content: PositionData, free: list[str], values: QueryDict) -> dict[str, Any]:
    try:
        search = _search(content, free, values)
    except InputError as error:
        return {
            "errors": [local(problem.message) for problem in error.problems],
            "faulty": error.problems[0].path,
        }
    designs = [_described(design, content) for design in search.designs]
    return {"search": search, "designs": designs, "basis": BASIS, "content_hash": content_hash(content)}


def _search(content: PositionData, free: list[str], values: QueryDict) -> Search:
    try:
        target = read_factor(values.get("target", ""))
    except InputError as error:
        raise InputError(Problem("target", each.message) for each in error.problems) from None
    stiffness = next((each for each in STIFFNESSES if each == values.get("stiffness")), None)
    return find_designs(content, free, target, stiffness)


def _described(design: Design, content: PositionData) -> dict[str, Any]:
    inputs, cost = design.position.inputs_dict(), design.cost
    figures = {"total": cost.total, "steel": cost.steel_kg, "weld": cost.weld_cm3, "bolts": cost.bolts}
    return {
        "summary": design.summary,
        "result": design.result,
        "cost": {name: plain(value, language(), 3) for name, value in figures.items() if value},
        "changes": input_changes(content.inputs_dict(), inputs),
        "inputs": json.dumps(inputs),
    }
