from typing import TypeVar

from django.core.paginator import Page, Paginator
from django.db.models import Model, QuerySet
from django.http import HttpRequest

ROWS_PER_PAGE = 50

Row = TypeVar("Row", bound=Model)


def page_of(request: HttpRequest, rows: QuerySet[Row]) -> Page[Row]:
    """The page that the query string asks for, to be shown with parts/pager.html."""
    return Paginator(rows, ROWS_PER_PAGE).get_page(request.GET.get("page"))
