"""Converts between a position's inputs and its form values.

Form values are a flat dict of strings by dotted key. Numbers are normalised (see `numbers`), all else is as
typed. A key with a colon exists only in the form: `lines:count`, `welds.web:butt`.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic_core import to_jsonable_python

from calculations.inputs import Inputs, Table, describe
from calculations.inputs.fields import FieldDescription, Preset
from calculations.inputs.section import SectionInput
from calculations.inputs.steel import SteelInput
from catalog.errors import CatalogError
from catalog.sections import find_section
from projects.editor.numbers import normalise, normalised_number

FormValues = dict[str, str]

ON = "on"
NUMBERS = ("number", "count", "throat")
STEELS = ("steel", "carbon-steel")
USER_DEFINED_SECTIONS = {
    "rolled": ("h", "b", "tw", "tf", "r"),
    "welded": ("h", "b", "tw", "tf", "weld", "weld_allowance"),
}
MAX_ITEMS = 200


def form_values_of(table: type[Table], data: Mapping[str, Any], prefix: str = "") -> FormValues:
    """The form values for data in the format of a position file."""
    form_values: FormValues = {}
    for field in describe(table):
        form_values |= field_values(field, data.get(field.key, field.default), prefix + field.key)
    return form_values


def field_values(field: FieldDescription, value: Any, path: str) -> FormValues:
    return {key: text for key, text in _flatten(field, to_jsonable_python(value), path) if text}


def _flatten(field: FieldDescription, value: Any, path: str) -> Iterator[tuple[str, str]]:
    if value is None:
        return
    match field.control:
        case "table":
            yield f"{path}:on", ON if field.may_be_none else ""
            yield from form_values_of(table_of(field), value, f"{path}.").items()
        case "tables" | "numbers":
            yield f"{path}:count", "" if field.spec.parts else str(len(value))
            for index, item in enumerate(value):
                yield from item_values(field, item, f"{path}.{index}").items()
        case "choices" | "forces":
            yield from ((f"{path}.{item}", ON) for item in value)
        case "section" if isinstance(value, dict):
            yield path, "rolled" if value.get("weld") is None else "welded"
            yield from form_values_of(SectionInput, value, f"{path}.").items()
        case control if control in STEELS:
            steel = form_values_of(
                SteelInput, value if isinstance(value, dict) else {"grade": value}, f"{path}."
            )
            yield path, steel.pop(f"{path}.grade")
            yield from steel.items()
        case "throat" if value == "butt":
            yield f"{path}:butt", ON
        case "flag":
            yield path, ON if value else ""
        case control if control in NUMBERS:
            yield path, normalised_number(value)
        case _:
            yield path, str(value)


def item_values(field: FieldDescription, item: Any, path: str) -> FormValues:
    if field.table:
        return form_values_of(field.table, item, f"{path}.")
    return {path: normalised_number(item)}


def data_of(table: type[Table], form_values: FormValues, prefix: str = "") -> dict[str, Any]:
    """The data for the schema to validate. A blank required value is passed on, and refused there."""
    return {field.key: _value(field, form_values, prefix + field.key) for field in describe(table)}


def _value(field: FieldDescription, form_values: FormValues, path: str) -> Any:
    text = form_values.get(path, "")
    match field.control:
        case "table":
            is_on = not field.may_be_none or f"{path}:on" in form_values
            return data_of(table_of(field), form_values, f"{path}.") if is_on else None
        case "tables":
            return [
                data_of(table_of(field), form_values, f"{item}.")
                for item in item_paths(field, form_values, path)
            ]
        case "numbers":
            numbers = [form_values.get(item, "") for item in item_paths(field, form_values, path)]
            return None if field.may_be_none and not "".join(numbers).strip() else numbers
        case "choices" | "forces":
            ticked = (key.removeprefix(f"{path}.") for key in values_under(form_values, path))
            return [_chosen(field, each) for each in ticked]
        case "flag":
            return bool(text)
        case "throat" if f"{path}:butt" in form_values:
            return "butt"
        case "section" if text in USER_DEFINED_SECTIONS:
            sizes = {key: form_values.get(f"{path}.{key}", "").strip() for key in USER_DEFINED_SECTIONS[text]}
            return sizes | {"weld_allowance": sizes.get("weld_allowance") or None}
        case control if control in STEELS and text:
            given = {key: form_values.get(f"{path}.{key}", "").strip() for key in ("form", "fy", "fu")}
            return {"grade": text} | {key: each for key, each in given.items() if each}
    return None if field.may_be_none and not text.strip() else _chosen(field, text)


def _chosen(field: FieldDescription, text: str) -> Any:
    return next((choice for choice in field.spec.choices if str(choice) == text), text)


def table_of(field: FieldDescription) -> type[Table]:
    assert field.table is not None
    return field.table


def item_paths(field: FieldDescription, form_values: FormValues, path: str) -> list[str]:
    stated = form_values.get(f"{path}:count", "")[:4]
    count = len(field.spec.parts) or (min(int(stated), MAX_ITEMS) if stated.isdecimal() else 0)
    return [f"{path}.{index}" for index in range(count)]


def values_under(form_values: FormValues, path: str) -> FormValues:
    return {key: text for key, text in form_values.items() if key.startswith(f"{path}.")}


def fields_in(
    table: type[Table], form_values: FormValues, prefix: str = ""
) -> Iterator[tuple[str, FieldDescription]]:
    """Every field with its path, a table before its own fields."""
    for field in describe(table):
        path = prefix + field.key
        yield path, field
        if field.control == "table":
            yield from fields_in(table_of(field), form_values, f"{path}.")
        elif field.control == "tables":
            for item in item_paths(field, form_values, path):
                yield from fields_in(table_of(field), form_values, f"{item}.")
            if preset := chosen_preset(field, form_values, path):
                yield from fields_in(preset.parameters, form_values, preset_prefix(preset, path))


def with_numbers_read(table: type[Table], typed: FormValues) -> FormValues:
    """Posted form values with their numbers normalised."""
    return typed | {
        path: normalise(typed[path], field.spec.unit.label, may_be_thousand=field.may_be_thousand)
        for path, field in _number_fields(table, typed)
        if path in typed
    }


def _number_fields(
    table: type[Table], form_values: FormValues, prefix: str = ""
) -> Iterator[tuple[str, FieldDescription]]:
    for path, field in fields_in(table, form_values, prefix):
        if field.control in NUMBERS:
            yield path, field
        elif field.control == "numbers":
            yield from ((item, field) for item in item_paths(field, form_values, path))
        elif field.control in ("section", *STEELS):
            yield from _number_fields(table_of(field), form_values, f"{path}.")


def chosen_preset(field: FieldDescription, form_values: FormValues, path: str) -> Preset | None:
    return next((each for each in field.spec.presets if each.id == form_values.get(f"{path}:preset")), None)


def preset_prefix(preset: Preset, path: str) -> str:
    return f"{path}:preset.{preset.id}."


def initial_value(field: FieldDescription, inputs: Inputs) -> Any:
    return field.spec.start(inputs) if callable(field.spec.start) else field.spec.start or {}


def completed(form_values: FormValues, inputs: Inputs) -> FormValues:
    """Fills newly enabled fields with valid values. `inputs` are the last valid ones."""
    form_values = dict(form_values)
    for path, field in fields_in(type(inputs), form_values):
        if field.control == "table" and f"{path}:on" in form_values and not values_under(form_values, path):
            form_values |= field_values(field, initial_value(field, inputs), path)
        elif field.control == "section" and form_values.get(path) in USER_DEFINED_SECTIONS:
            form_values = _dimensions(form_values.get(f"{path}:from", ""), form_values, path) | form_values
        elif preset := chosen_preset(field, form_values, path):
            prefix = preset_prefix(preset, path)
            form_values |= (
                {}
                if values_under(form_values, prefix[:-1])
                else form_values_of(preset.parameters, {}, prefix)
            )
    return form_values


def _dimensions(name: str, form_values: FormValues, path: str) -> FormValues:
    """A user-defined section starts with the dimensions of the catalogue section that it replaces."""
    try:
        shape = find_section(name)
    except CatalogError:
        shape = find_section("IPE 300")
    throat = max(3, math.ceil(shape.t_w / 2))
    sizes = {"h": shape.h, "b": shape.b, "tw": shape.t_w, "tf": shape.t_f, "r": shape.r, "weld": throat}
    return {
        f"{path}.{key}": normalised_number(sizes[key])
        for key in USER_DEFINED_SECTIONS[form_values[path]]
        if key in sizes
    }
