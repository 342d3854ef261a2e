"""Badges and formatting filters for all pages."""

import math
from datetime import datetime

from django import template
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html
from django.utils.translation import gettext as _

from calculations.engine.result import Result
from calculations.kinds import KINDS
from calculations.sheet.numbers import passes, utilisation_text
from projects.language import language, local
from projects.models import Position, Role, State
from projects.models.position import StoredVerdict
from projects.program import program, program_version

register = template.Library()
register.filter(local)
register.simple_tag(program_version)


@register.filter
def in_language(by_language: dict[str, str]) -> str:
    return by_language[language()]


@register.filter
def kind_title(kind_id: str) -> str:
    return local(KINDS[kind_id].title) if kind_id in KINDS else kind_id


@register.filter
def role_label(role: str) -> str:
    return str(Role(role).label)


@register.filter
def utilisation(value: float | None) -> str:
    """None stands for infinity, as in the database."""
    return utilisation_text(math.inf if value is None else value, language())


@register.filter
def moment(when: datetime) -> str:
    return timezone.localtime(when).strftime("%d.%m.%Y %H:%M" if language() == "de" else "%Y-%m-%d %H:%M")


@register.simple_tag
def utilisation_bar(value: float | None) -> str:
    size = 2.0 if value is None else min(value, 2.0)
    return format_html(
        '<span class="utilisation {}"><b>{}</b><span class="bar" style="--value: {}"></span></span>',
        "pass" if passes(size) else "fail",
        utilisation(value),
        f"{size:.3f}",
    )


@register.simple_tag
def verdict_badge(source: StoredVerdict | Result) -> str:
    if isinstance(source, Position) and source.program != program():
        return _badge("draft", _("To be computed again"))
    if isinstance(source, Position) and source.refusal:
        return _badge("fail", _("Input refused"))
    if source.verdict != "pass":
        return _badge("fail", _("Not verified"))
    if source.reservation:
        return _badge("warn", source.reservation[language()])
    badge = _badge("pass", _("Verified"))
    if source.ignore_reason:
        return format_html('{}<span class="proviso">{}</span>', badge, source.ignore_reason[language()])
    return badge


@register.simple_tag
def state_badge(position: Position) -> str:
    """Only a verified position can be approved, so another verdict means that the program has changed."""
    label = str(State(position.state).label)
    if position.is_approved and position.program != program():
        return _badge("draft", _("%(state)s, to be computed again") % {"state": label})
    if position.is_approved and not position.is_verified:
        return _badge("fail", _("%(state)s, no longer verified") % {"state": label})
    return _badge(position.state, label)


@register.simple_tag(takes_context=True)
def tab(context: template.Context, name: str, *arguments: object, label: str, exact: bool = False) -> str:
    """A link that is marked as current on its own page and, unless `exact`, on those below it."""
    url = reverse(name, args=arguments)
    path = context["request"].path
    if path == url or (not exact and path.startswith(url)):
        return format_html('<a href="{}" aria-current="page">{}</a>', url, label)
    return format_html('<a href="{}">{}</a>', url, label)


def _badge(style: str, words: str) -> str:
    return format_html('<span class="badge {}">{}</span>', style, words)
