"""Rejects malformed or oversized requests before they reach a view."""

from collections.abc import Callable
from itertools import chain

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from traglast import views

Handler = Callable[[HttpRequest], HttpResponse]


def refuse_unusable_requests(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or "0"
        if length.isdecimal() and int(length) > settings.MAX_REQUEST_BYTES:
            return views.too_large(request)
        if _holds_nul(request):
            return views.bad_request(request)
        return get_response(request)

    return middleware


def _holds_nul(request: HttpRequest) -> bool:
    """Nobody types this character, and PostgreSQL can neither store it nor search for it."""
    fields = chain(request.GET.lists(), request.POST.lists())
    return "\0" in request.path or any("\0" in text for name, values in fields for text in (name, *values))
