"""Filters that typeset symbols as the calculation does. Both escape their text."""

from django import template
from django.utils.safestring import mark_safe

from calculations.sheet.text import Text
from calculations.sheet.typeset import prose_html, symbol_html
from projects.language import local

register = template.Library()


@register.filter
def symbol(written: str) -> str:
    return mark_safe(symbol_html(written))


@register.filter
def prose(text: Text | str) -> str:
    return mark_safe(prose_html(text if isinstance(text, str) else local(text)))
