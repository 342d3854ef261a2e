import json
from uuid import UUID

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_http_methods

from calculations.graphics.lettering import markup, translate
from calculations.report import calculation_html
from calculations.sheet.errors import InputError
from projects.access import position_for, signed_in
from projects.editor.actions import Action, typed_entries, without_ambiguous_numbers
from projects.editor.entries import evaluate
from projects.editor.grid import View, index_in
from projects.editor.page_language import in_page_language
from projects.editor.screen import Screen, last_valid, subject
from projects.editor.summary import anchors
from projects.editor.tabs import Edit, entries_of, open_tab, record, tab_for
from projects.language import language
from projects.models import EditorTab, Position, User

MOST_REQUESTS = 10**9


# A cached page would show values that are older than its tab's.
@never_cache
@require_GET
def editor(request: HttpRequest, position_id: UUID) -> HttpResponse:
    user = signed_in(request)
    tab, position = open_tab(position_for(user, position_id), user)
    screen = _as_it_stands(tab, position, request.GET)
    return render(request, "editor/page.html", {"position": position, "screen": screen})


@never_cache
@require_http_methods(["GET", "POST"])
@in_page_language
def refresh(request: HttpRequest, position_id: UUID) -> HttpResponse:
    """A POST submits edits. A GET only changes the grid's page, sort order or load case."""
    user, is_typing = signed_in(request), request.method == "POST"
    values = request.POST if is_typing else request.GET
    position = position_for(user, position_id, write=is_typing)
    tab = tab_for(position, user, values.get("tab", ""))
    screen = _edited(tab, position, user, values) if is_typing else None
    screen = screen or _as_it_stands(tab, position_for(user, position_id), values)
    return render(request, "editor/refresh.html", {"position": screen.position, "screen": screen})


@never_cache
@require_GET
@in_page_language
def details(request: HttpRequest, position_id: UUID) -> HttpResponse:
    """The diagrams and the calculation of one load case."""
    user = signed_in(request)
    position = position_for(user, position_id)
    entries = entries_of(tab_for(position, user, request.GET.get("tab", "")), position)
    if (result := evaluate(entries).result) is None:
        return HttpResponse(status=204)
    case = index_in(request.GET.get("case", ""), len(entries.loads))
    diagrams = [
        {"title": markup(translate(each.title, language())), "figure": each.plotly(language())}
        for each in result.diagrams(case)
    ]
    context = {
        "subject": subject(result, case),
        "case_name": result.case_name(result.governing.case if case is None else case),
        "governs": case in (None, result.governing.case),
        "findings": result.findings,
        "calculation": mark_safe(calculation_html(result, language(), case)),
        "anchors": json.dumps(anchors(result.sheet(case))),
        "diagrams": json.dumps(diagrams),
    }
    return render(request, "editor/details.html", context)


def _as_it_stands(tab: EditorTab, position: Position, values: QueryDict) -> Screen:
    entries = entries_of(tab, position)
    return Screen(position, tab, entries, evaluate(entries), View.of(values, len(entries.loads)))


def _edited(tab: EditorTab, position: Position, user: User, values: QueryDict) -> Screen | None:
    """Applies the edit. None if this request, or a later one, has been processed already."""
    if (sequence := index_in(values.get("sequence", ""), MOST_REQUESTS)) is None:
        raise BadRequest
    if sequence <= tab.sequence:
        return None
    before = entries_of(tab, position)
    valid = last_valid(position, before)
    entries = typed_entries(before, values, valid)
    action = Action(tab, position, entries, values, View.of(values, len(entries.loads)))
    try:
        edit, refusals = action.carry_out(), {}
    except InputError as error:
        edit, refusals = Edit(entries), {action.place: error}
    evaluation = evaluate(edit.entries)
    sure = None if values.get("action") else without_ambiguous_numbers(entries, values, valid)
    to_save = (sure, evaluate(sure).result) if sure else (edit.entries, evaluation.result)
    saved = record(tab, position, user, sequence, edit, *to_save)
    return Screen(saved, tab, edit.entries, evaluation, action.view, refusals, edit.notes) if saved else None
