"""A page keeps its language, and so its decimal mark, when another browser tab switches it."""

from collections.abc import Callable
from functools import wraps
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.utils import translation

from calculations.sheet.text import LANGUAGES
from projects.language import language


def in_page_language(view: Callable[[HttpRequest, UUID], HttpResponse]) -> Callable[..., HttpResponse]:
    @wraps(view)
    def wrapped(request: HttpRequest, position_id: UUID) -> HttpResponse:
        stated = (request.POST or request.GET).get("language")
        with translation.override(stated if stated in LANGUAGES else language()):
            return view(request, position_id)

    return wrapped
