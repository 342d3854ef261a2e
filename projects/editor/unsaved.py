"""Asks for confirmation before a view uses the stored state while the user has unsaved edits."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from projects.access import position_for, signed_in
from projects.models import EditorTab

CONSENT = "use_saved_state"
# URL names.
USES_STORED_STATE = {
    "GET": {"report-live", "position-export", "load-export", "project-export"},
    "POST": {"position-reports", "position-duplicate", "review-submit", "review-approve", "project-dossier"},
}


def unsaved_tabs(user_id: UUID) -> QuerySet[EditorTab]:
    return EditorTab.objects.filter(user=user_id, is_unsaved=True, position__deleted_at=None)


class UnsavedTypingMiddleware(MiddlewareMixin):
    def process_view(
        self, request: HttpRequest, view: Callable[..., Any], args: Any, kwargs: dict[str, Any]
    ) -> HttpResponse | None:
        match = request.resolver_match
        if match is None or match.url_name not in USES_STORED_STATE.get(request.method or "", ()):
            return None
        values = request.POST if request.method == "POST" else request.GET
        if CONSENT in values:
            return None
        user = signed_in(request)
        if "position_id" in kwargs:
            tabs = unsaved_tabs(user.pk).filter(position=kwargs["position_id"])
        else:
            tabs = unsaved_tabs(user.pk).filter(position__project=kwargs["project_id"])
        ids = tabs.order_by("position__order").values_list("position", flat=True).distinct()
        # A user who may not edit sees the stored state, and cannot correct the unsaved edits.
        positions = [position for each in ids if (position := position_for(user, each)).may_edit]
        if not positions:
            return None
        repeated = [(name, value) for name, each in values.lists() for value in each]
        context = {"positions": positions, "repeated": [*repeated, (CONSENT, "on")]}
        return render(request, "editor/unsaved.html", context)
