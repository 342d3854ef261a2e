"""Between a position's inputs and the words in its form.

The words are flat, by dotted key. Numbers are kept as read (see `numbers`), all else as typed. A key
with a colon belongs to the form alone: `lines:count`, `welds.web:butt`.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic_core import to_jsonable_python

from calculations.parts import SectionInput, SteelInput
from calculations.schema import Inputs, Table, describe
from calculations.schema.fields import FieldDescription, Preset
from catalog.errors import CatalogError
from catalog.sections import find_section
from projects.editor.numbers import number_word, word_of

Words = dict[str, str]

ON = "on"
NUMBERS = ("number", "count", "throat")
STEELS = ("steel", "carbon-steel")
OWN_SECTIONS = {
    "rolled": ("h", "b", "tw", "tf", "r"),
    "welded": ("h", "b", "tw", "tf", "weld", "weld_allowance"),
}
MOST_ITEMS = 200


def words_of(table: type[Table], data: Mapping[str, Any], prefix: str = "") -> Words:
    """The form's words for data as a position file holds it."""
    words: Words = {}
    for field in describe(table):
        words |= field_words(field, data.get(field.key, field.default), prefix + field.key)
    return words


def field_words(field: FieldDescription, value: Any, path: str) -> Words:
    return {key: word for key, word in _words(field, to_jsonable_python(value), path) if word}


def _words(field: FieldDescription, value: Any, path: str) -> Iterator[tuple[str, str]]:
    if value is None:
        return
    match field.control:
        case "table":
            yield f"{path}:on", ON if field.may_be_none else ""
            yield from words_of(table_of(field), value, f"{path}.").items()
        case "tables" | "numbers":
            yield f"{path}:count", "" if field.spec.parts else str(len(value))
            for index, item in enumerate(value):
                yield from item_words(field, item, f"{path}.{index}").items()
        case "choices" | "forces":
            yield from ((f"{path}.{item}", ON) for item in value)
        case "section" if isinstance(value, dict):
            yield path, "rolled" if value.get("weld") is None else "welded"
            yield from words_of(SectionInput, value, f"{path}.").items()
        case control if control in STEELS:
            steel = words_of(SteelInput, value if isinstance(value, dict) else {"grade": value}, f"{path}.")
            yield path, steel.pop(f"{path}.grade")
            yield from steel.items()
        case "throat" if value == "butt":
            yield f"{path}:butt", ON
        case "flag":
            yield path, ON if value else ""
        case control if control in NUMBERS:
            yield path, number_word(value)
        case _:
            yield path, str(value)


def item_words(field: FieldDescription, item: Any, path: str) -> Words:
    if field.table:
        return words_of(field.table, item, f"{path}.")
    return {path: number_word(item)}


def data_of(table: type[Table], words: Words, prefix: str = "") -> dict[str, Any]:
    """What the schema is given to validate. A blank that may not be blank stays, and is refused there."""
    return {field.key: _value(field, words, prefix + field.key) for field in describe(table)}


def _value(field: FieldDescription, words: Words, path: str) -> Any:
    word = words.get(path, "")
    match field.control:
        case "table":
            is_on = not field.may_be_none or f"{path}:on" in words
            return data_of(table_of(field), words, f"{path}.") if is_on else None
        case "tables":
            return [data_of(table_of(field), words, f"{item}.") for item in item_paths(field, words, path)]
        case "numbers":
            numbers = [words.get(item, "") for item in item_paths(field, words, path)]
            return None if field.may_be_none and not "".join(numbers).strip() else numbers
        case "choices" | "forces":
            ticked = (key.removeprefix(f"{path}.") for key in under(words, path))
            return [_chosen(field, each) for each in ticked]
        case "flag":
            return bool(word)
        case "throat" if f"{path}:butt" in words:
            return "butt"
        case "section" if word in OWN_SECTIONS:
            sizes = {key: words.get(f"{path}.{key}", "").strip() for key in OWN_SECTIONS[word]}
            return sizes | {"weld_allowance": sizes.get("weld_allowance") or None}
        case control if control in STEELS and word:
            given = {key: words.get(f"{path}.{key}", "").strip() for key in ("form", "fy", "fu")}
            return {"grade": word} | {key: each for key, each in given.items() if each}
    return None if field.may_be_none and not word.strip() else _chosen(field, word)


def _chosen(field: FieldDescription, word: str) -> Any:
    return next((choice for choice in field.spec.choices if str(choice) == word), word)


def table_of(field: FieldDescription) -> type[Table]:
    assert field.table is not None
    return field.table


def item_paths(field: FieldDescription, words: Words, path: str) -> list[str]:
    stated = words.get(f"{path}:count", "")[:4]
    count = len(field.spec.parts) or (min(int(stated), MOST_ITEMS) if stated.isdecimal() else 0)
    return [f"{path}.{index}" for index in range(count)]


def under(words: Words, path: str) -> Words:
    return {key: word for key, word in words.items() if key.startswith(f"{path}.")}


def fields_in(table: type[Table], words: Words, prefix: str = "") -> Iterator[tuple[str, FieldDescription]]:
    """Every field with its path, a table before its own fields."""
    for field in describe(table):
        path = prefix + field.key
        yield path, field
        if field.control == "table":
            yield from fields_in(table_of(field), words, f"{path}.")
        elif field.control == "tables":
            for item in item_paths(field, words, path):
                yield from fields_in(table_of(field), words, f"{item}.")
            if preset := chosen_preset(field, words, path):
                yield from fields_in(preset.parameters, words, preset_prefix(preset, path))


def with_numbers_read(table: type[Table], typed: Words) -> Words:
    """The words for what a page holds."""
    return typed | {
        path: word_of(typed[path], field.spec.unit.label, may_be_thousand=field.may_be_thousand)
        for path, field in _number_fields(table, typed)
        if path in typed
    }


def _number_fields(
    table: type[Table], words: Words, prefix: str = ""
) -> Iterator[tuple[str, FieldDescription]]:
    for path, field in fields_in(table, words, prefix):
        if field.control in NUMBERS:
            yield path, field
        elif field.control == "numbers":
            yield from ((item, field) for item in item_paths(field, words, path))
        elif field.control in ("section", *STEELS):
            yield from _number_fields(table_of(field), words, f"{path}.")


def chosen_preset(field: FieldDescription, words: Words, path: str) -> Preset | None:
    return next((each for each in field.spec.presets if each.id == words.get(f"{path}:preset")), None)


def preset_prefix(preset: Preset, path: str) -> str:
    return f"{path}:preset.{preset.id}."


def start_of(field: FieldDescription, inputs: Inputs) -> Any:
    return field.spec.start(inputs) if callable(field.spec.start) else field.spec.start or {}


def completed(words: Words, inputs: Inputs) -> Words:
    """Fills what has just been switched on with valid values. `inputs` are the last valid ones."""
    words = dict(words)
    for path, field in fields_in(type(inputs), words):
        if field.control == "table" and f"{path}:on" in words and not under(words, path):
            words |= field_words(field, start_of(field, inputs), path)
        elif field.control == "section" and words.get(path) in OWN_SECTIONS:
            words = _dimensions(words.get(f"{path}:from", ""), words, path) | words
        elif preset := chosen_preset(field, words, path):
            prefix = preset_prefix(preset, path)
            words |= {} if under(words, prefix[:-1]) else words_of(preset.parameters, {}, prefix)
    return words


def _dimensions(name: str, words: Words, path: str) -> Words:
    """An own section starts as the catalogue's that it replaces. A field that is new comes with a value."""
    try:
        shape = find_section(name)
    except CatalogError:
        shape = find_section("IPE 300")
    throat = max(3, math.ceil(shape.t_w / 2))
    sizes = {"h": shape.h, "b": shape.b, "tw": shape.t_w, "tf": shape.t_f, "r": shape.r, "weld": throat}
    return {f"{path}.{key}": number_word(sizes[key]) for key in OWN_SECTIONS[words[path]] if key in sizes}
