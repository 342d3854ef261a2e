"""Turns pydantic's errors into messages that name the key and the cause, in both languages."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calculations.inputs.fields import FieldDescription, Table, describe
from calculations.inputs.values import AmbiguousNumberError, quoted, unambiguous_decimal
from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text

TableT = TypeVar("TableT", bound=Table)
MOST_PROBLEMS = 20

MISSING = Text("This is required.", "Diese Angabe ist erforderlich.")
NO_LIST = Text("A list is needed, such as [1, 2].", "Eine Liste ist erforderlich, etwa [1, 2].")
NO_TABLE = Text(
    "A table of keys and values is needed.", "Eine Tabelle aus Schlüsseln und Werten ist erforderlich."
)
NO_CHOICE = Text(
    "“{value}” is not one of: {expected}.", "„{value}“ ist nicht zulässig. Zulässig: {expected}."
)
_UNKNOWN = Text(
    "Unknown key. The nearest known one is “{near}”.", "Unbekannter Schlüssel. Am nächsten liegt „{near}“."
)
_NO_FLAG = Text("true or false is needed.", "true oder false ist erforderlich.")
_OTHER = Text("“{value}” is not valid here.", "„{value}“ ist hier nicht zulässig.")
_MESSAGES = {
    "missing": MISSING,
    "greater_than": Text("Must be more than {gt}{unit}.", "Muss größer als {gt}{unit} sein."),
    "greater_than_equal": Text("Must be at least {ge}{unit}.", "Muss mindestens {ge}{unit} sein."),
    "less_than": Text("Must be less than {lt}{unit}.", "Muss kleiner als {lt}{unit} sein."),
    "less_than_equal": Text("Must be at most {le}{unit}.", "Darf höchstens {le}{unit} sein."),
    "too_short": Text(
        "Too few entries: at least {min_length}.", "Zu wenige Einträge: mindestens {min_length}."
    ),
    "too_long": Text("Too many entries: at most {max_length}.", "Zu viele Einträge: höchstens {max_length}."),
    "string_too_long": Text("At most {max_length} characters.", "Höchstens {max_length} Zeichen."),
    "literal_error": NO_CHOICE,
    **dict.fromkeys(("list_type", "tuple_type"), NO_LIST),
    **dict.fromkeys(("model_type", "dict_type", "model_attributes_type"), NO_TABLE),
    **dict.fromkeys(("bool_type", "bool_parsing"), _NO_FLAG),
}


def validated(table: type[TableT], data: Mapping[str, Any], other_keys: Iterable[str] = ()) -> TableT:
    """`other_keys` are known beside the table's own, for suggesting the nearest one."""
    try:
        return table.model_validate(data)
    except ValidationError as error:
        details = error.errors(include_url=False)
        if decimals := [each for each in details if _is_surely_decimal(table, each)]:
            for each in decimals:
                data = _with_value(data, each["loc"], unambiguous_decimal(each["input"]))
            return validated(table, data, other_keys)
        # A list counts only its valid items, so a bad one also makes it too short.
        holders = {each["loc"][:depth] for each in details for depth in range(len(each["loc"]))}
        details = [each for each in details if each["type"] != "too_short" or each["loc"] not in holders]
        del details[MOST_PROBLEMS:]
        # A mistyped key also leaves the right one missing; the typo is the cause, so it comes first.
        details.sort(key=lambda each: each["type"] != "extra_forbidden")
        problems = (problem for each in details for problem in _problems(table, each, other_keys))
        raise InputError(dict.fromkeys(problems)) from None


def unknown_key(key: object, known: Iterable[str]) -> Text:
    by_lower_case = {each.lower(): each for each in known}
    near = get_close_matches(quoted(key).lower(), by_lower_case, n=1, cutoff=0)
    return _UNKNOWN.format(near=by_lower_case[near[0]])


def _is_surely_decimal(root: type[Table], error: ErrorDetails) -> bool:
    if not isinstance(error.get("ctx", {}).get("error"), AmbiguousNumberError):
        return False
    field = _owner_and_field(root, error["loc"])[1]
    return field is not None and not field.may_be_thousand


def _with_value(data: Any, location: tuple[int | str, ...], value: str) -> Any:
    if not location:
        return value
    copy: Any = dict(data) if isinstance(data, Mapping) else list(data)
    copy[location[0]] = _with_value(copy[location[0]], location[1:], value)
    return copy


def _problems(root: type[Table], error: ErrorDetails, other_keys: Iterable[str]) -> Iterator[Problem]:
    path = ".".join(map(quoted, error["loc"]))
    context = dict(error.get("ctx", {}))
    owner, field = _owner_and_field(root, error["loc"])
    unit = f" {field.spec.unit.label}".rstrip() if field else ""
    if isinstance(cause := context.get("error"), InputError):
        for problem in cause.problems:
            yield Problem(".".join(filter(None, (path, problem.path))), problem.message)
    elif error["type"] in ("extra_forbidden", "invalid_key"):
        known = [*owner.model_fields, *(other_keys if owner is root else ())]
        yield Problem(path, unknown_key(error["loc"][-1], known))
    else:
        if "expected" in context:
            context["expected"] = context["expected"].replace(" or ", ", ").replace("'", "")
        is_long_text = error["type"] == "too_long" and isinstance(error["input"], str)
        message = _MESSAGES.get("string_too_long" if is_long_text else error["type"], _OTHER)
        yield Problem(path, message.format(**{**context, "unit": unit, "value": quoted(error["input"])}))


def _owner_and_field(
    root: type[Table], location: tuple[int | str, ...]
) -> tuple[type[Table], FieldDescription | None]:
    """The innermost table and field on the way to a location."""
    owner, last = root, None
    for step in location:
        if field := next((each for each in describe(owner) if each.key == step), None):
            owner, last = field.table or owner, field
    return owner, last
