"""The <option> elements of the form's selects, as HTML: a template is too slow for all sections."""

from collections.abc import Mapping
from functools import cache

from django.utils.html import format_html, format_html_join
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _

from catalog.sections import SERIES, series_sections
from catalog.steels import all_grades


def choice_options(labels: Mapping[str, str], chosen: str, blank: str | None) -> str:
    """`blank` is the label of the empty choice, if there is one."""
    return _with_chosen(_options(labels), chosen, blank)


def section_options(chosen: str, blank: str | None) -> str:
    own = _group(_("Own dimensions"), {"rolled": _("Rolled I-section"), "welded": _("Welded I-section")})
    return _with_chosen(own + _catalogue_sections(), chosen, blank)


def steel_options(chosen: str, blank: str | None, *, with_stainless: bool) -> str:
    if not with_stainless:
        return choice_options(grades(stainless=False), chosen, blank)
    groups = _group(_("Carbon steel"), grades(stainless=False)) + _group(
        _("Stainless steel"), grades(stainless=True)
    )
    return _with_chosen(groups, chosen, blank)


def grades(*, stainless: bool) -> dict[str, str]:
    return {grade.name: grade.name for grade in all_grades() if grade.stainless == stainless}


@cache
def _catalogue_sections() -> str:
    return "".join(
        _group(series, {each.name: each.name for each in series_sections(series)}) for series in SERIES
    )


def _group(label: str, labels: Mapping[str, str]) -> str:
    return format_html('<optgroup label="{}">{}</optgroup>', label, _options(labels))


def _options(labels: Mapping[str, str]) -> str:
    return format_html_join("", '<option value="{}">{}</option>', labels.items())


def _with_chosen(options: str, chosen: str, blank: str | None) -> str:
    if blank is not None:
        options = _options({"": blank}) + options
    opening = format_html('<option value="{}"', chosen)
    if opening not in options:
        # Otherwise the browser would silently select the first option.
        options = _options({chosen: chosen}) + options
    return mark_safe(options.replace(opening, f"{opening} selected", 1))
