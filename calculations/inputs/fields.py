"""Fields that carry their label, unit and limits, so that forms and reports derive from the schema."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from math import inf
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field

from calculations.sheet.text import Text
from calculations.sheet.units import NO_UNIT, Unit

# A field that ends here, such as a thickness or a factor, is so far from a thousand that 1.125 is a decimal.
_SMALL = 200


class Table(BaseModel):
    """A table of a position file. A validator reports a fault with `InputError.at(relative key, text)`."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


@dataclass(frozen=True, eq=False)
class Widget:
    """Names the control for a type that needs its own: `Annotated[…, Widget("section")]`."""

    name: str


@dataclass(frozen=True, eq=False)
class Preset:
    """A ready-made list: `build` makes its items from a few `parameters`, which all have defaults."""

    id: str
    label: Text
    parameters: type[Table]
    build: Callable[[Any], list[dict[str, Any]]]


@dataclass(frozen=True, eq=False)
class Spec:
    label: Text
    unit: Unit = NO_UNIT
    symbol: str = ""
    help: Text | None = None
    choices: Mapping[Any, Text] = field(default_factory=dict)
    if_blank: Text | None = None
    """What holds when an optional value is left out."""
    is_advanced: bool = False
    """Seldom changed: the form folds it away."""
    is_override: bool = False
    """A value here replaces what the standard gives, so the report flags it."""
    is_relevant: Callable[[Any], bool] | None = None
    """Given the whole inputs, whether it has any effect. If not, form and report leave it out."""
    start: Any = None
    """What a new optional table or list item holds: a dictionary, or a function of the whole inputs."""
    presets: tuple[Preset, ...] = ()
    parts: tuple[str, ...] = ()
    """The names of the numbers in a list of fixed length, such as y and z."""
    widget: str = ""


def entry(label: Text, default: Any = ..., **options: Any) -> Any:
    """A field. `options` are those of Spec, and pydantic's limits (`gt`, `le`, `max_length`, …)."""
    spec = Spec(label, **{name: options.pop(name) for name in Spec.__annotations__ if name in options})
    described = f"{label.en} [{spec.unit.id}]" if spec.unit.id else label.en
    options["default_factory" if callable(default) else "default"] = default
    info = Field(description=described, **options)
    info.metadata.append(spec)
    return info


@dataclass(frozen=True, eq=False)
class FieldDescription:
    key: str
    spec: Spec
    control: str
    """number, count, throat, text, flag, choice, choices, numbers, table, tables, or a Widget's name."""
    is_required: bool
    may_be_none: bool
    default: Any
    table: type[Table] | None
    may_be_thousand: bool


@cache
def describe(table: type[Table]) -> tuple[FieldDescription, ...]:
    """The labelled fields of a table, in order."""
    described = []
    for key, info in table.model_fields.items():
        parts = [*info.metadata, *_parts(info.annotation)]
        if spec := next((part for part in parts if isinstance(part, Spec)), None):
            inner = next((part for part in parts if isinstance(part, type) and issubclass(part, Table)), None)
            default = None if info.is_required() else info.get_default(call_default_factory=True)
            control = _control(spec, parts, inner)
            limit = min((getattr(part, "le", inf) for part in info.metadata), default=inf)
            is_large = control != "throat" and limit > _SMALL
            is_required, may_be_none = info.is_required(), NoneType in parts
            described.append(
                FieldDescription(key, spec, control, is_required, may_be_none, default, inner, is_large)
            )
    return tuple(described)


def _parts(annotation: Any) -> list[Any]:
    """Every type, origin and marker in an annotation."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return [*arguments[1:], *_parts(arguments[0])]
    if origin in (Union, UnionType, list, tuple):
        return [origin, *(part for argument in arguments for part in _parts(argument))]
    return [origin or annotation]


def _control(spec: Spec, parts: list[Any], inner: type[Table] | None) -> str:
    if named := spec.widget or next((part.name for part in parts if isinstance(part, Widget)), ""):
        return named
    is_list = list in parts or tuple in parts
    if inner:
        return "tables" if is_list else "table"
    if spec.choices:
        return "choices" if is_list else "choice"
    if float in parts:
        return "numbers" if is_list else "throat" if Literal in parts else "number"
    return "flag" if bool in parts else "count" if int in parts else "text"
