"""The inputs that differ between two revisions, under the labels that the editor gives them.

It reads the keys rather than the form, so no difference can hide behind a field that is not shown, or
that this version does not know.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from django.utils.translation import gettext as _

from calculations.inputs import Table, describe
from calculations.inputs.fields import FieldDescription
from calculations.kinds import KINDS
from calculations.sheet.numbers import as_typed
from projects.language import language, local
from projects.positions.content import with_defaults


@dataclass(frozen=True)
class Change:
    label: str
    old: str  # Empty if the input had no value.
    new: str


def input_changes(old: dict[str, Any], new: dict[str, Any]) -> list[Change]:
    kind = KINDS.get(new["kind"])
    return list(_table_changes(kind.schema if kind else None, with_defaults(old), with_defaults(new), ()))


def _table_changes(
    table: type[Table] | None, old: dict[str, Any], new: dict[str, Any], labels: tuple[str, ...]
) -> Iterator[Change]:
    for key, field, label in _fields(table, old | new):
        yield from _changes(field, old.get(key), new.get(key), (*labels, label))


def _fields(
    table: type[Table] | None, values: dict[str, Any]
) -> Iterator[tuple[str, FieldDescription | None, str]]:
    """Key, field and label of each value, in the form's order."""
    fields = {field.key: field for field in describe(table)} if table else {}
    for key in fields | values:
        if key in values:
            field = fields.get(key)
            yield key, field, local(field.spec.label) if field else key


def _changes(field: FieldDescription | None, old: Any, new: Any, labels: tuple[str, ...]) -> Iterator[Change]:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        yield from _table_changes(field.table if field else None, old, new, labels)
    elif field and field.control == "tables" and list in (type(old), type(new)):
        for number, pair in enumerate(zip_longest(old or [], new or []), start=1):
            yield from _changes(field, *pair, (*labels[:-1], f"{labels[-1]} {number}"))
    else:
        yield Change(" › ".join(labels), _shown(field, old), _shown(field, new))


def _shown(field: FieldDescription | None, value: Any) -> str:
    if value is None:
        return local(field.spec.if_blank) if field and field.spec.if_blank else ""
    if isinstance(value, list):
        return "; ".join(_shown(field, item) for item in value)
    if isinstance(value, dict):
        parts = _fields(field.table if field else None, value)
        return "; ".join(f"{label}: {_shown(inner, value[key])}" for key, inner, label in parts) or _("yes")
    if field and value in field.spec.choices:
        return local(field.spec.choices[value])
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, str):
        return _("butt weld") if field and field.control == "throat" else value
    return f"{as_typed(value, language())} {field.spec.unit.label if field else ''}".rstrip()
