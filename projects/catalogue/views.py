from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog.errors import UnknownNameError
from catalog.i_section import ISection
from catalog.sections import SERIES, all_sections, find_section, series_sections
from projects.catalogue import tables
from projects.forms import SearchForm


@require_safe
def sections(request: HttpRequest) -> HttpResponse:
    search = SearchForm(request.GET)
    if search.is_valid() and (words := search.cleaned_data["q"]):
        series, table = "", tables.section_table(_("Sections found"), _sections_named(words))
    else:
        series = asked if (asked := request.GET.get("series", "")) in SERIES else SERIES[0]
        table = tables.section_table(series, series_sections(series))
    context = {"tables": [table], "search": search, "series": series, "all_series": SERIES}
    return render(request, "catalogue/sections.html", context)


@require_safe
def steels(request: HttpRequest) -> HttpResponse:
    return render(request, "catalogue/tables.html", {"tables": tables.steel_tables()})


@require_safe
def bolts(request: HttpRequest) -> HttpResponse:
    return render(request, "catalogue/tables.html", {"tables": tables.bolt_tables()})


@require_safe
def annexes(request: HttpRequest) -> HttpResponse:
    return render(request, "catalogue/tables.html", {"tables": [tables.annex_table()]})


def _sections_named(words: str) -> list[ISection]:
    """The section with that name in any usual spelling, or else all whose names contain the words."""
    try:
        return [find_section(words)]
    except UnknownNameError:
        parts = words.upper().split()
        return [
            section
            for section in all_sections()
            if all(part in section.name.upper().replace(" ", "") for part in parts)
        ]
