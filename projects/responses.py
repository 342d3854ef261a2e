"""Helpers for views: downloads, error pages and pagination."""

import re
from typing import TypeVar

from django.core.paginator import Page, Paginator
from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.http import content_disposition_header

NAME_LENGTH = 100


def attachment(data: bytes | str, filename: str, content_type: str) -> HttpResponse:
    """A file download. The name may contain user input, so it is sanitised and shortened."""
    stem, _, suffix = filename.rpartition(".")
    stem = re.sub(r"[^\w.,()+-]+", " ", stem)[:NAME_LENGTH].strip(" .") or "traglast"
    response = HttpResponse(data, content_type=content_type)
    response["Content-Disposition"] = str(content_disposition_header(True, f"{stem}.{suffix}"))
    return response


def refusal(request: HttpRequest, status: int, title: str, advice: str) -> HttpResponse:
    """The error page, or its JSON form for the API."""
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": f"{title}. {advice}"}, status=status)
    # Rendered without the request, so that it also works while the database does not.
    page = render_to_string("refusal.html", {"status": status, "title": title, "advice": advice})
    return HttpResponse(page, status=status)


ROWS_PER_PAGE = 50

Row = TypeVar("Row", bound=Model)


def page_of(request: HttpRequest, rows: QuerySet[Row]) -> Page[Row]:
    """The page that the query string asks for, to be shown with parts/pager.html."""
    return Paginator(rows, ROWS_PER_PAGE).get_page(request.GET.get("page"))
