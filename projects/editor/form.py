"""The form of a position, derived from its schema."""

from collections.abc import Iterable

from django.utils.translation import gettext as _

from calculations.engine.position import PositionData
from calculations.inputs import Table, describe
from calculations.inputs.fields import FieldDescription
from calculations.inputs.section import SectionInput
from calculations.inputs.steel import SteelInput
from calculations.sheet.errors import Problem
from projects.editor import options
from projects.editor.fields import Field, field_paths
from projects.editor.form_values import (
    NUMBERS,
    STEELS,
    USER_DEFINED_SECTIONS,
    FormValues,
    chosen_preset,
    field_values,
    item_paths,
    preset_prefix,
    table_of,
    values_under,
)
from projects.editor.numbers import localise, question_about
from projects.language import local

# The longest option, in characters, that fits each width of a select.
_WIDTHS = {"": 17, "wide": 24}


class Form:
    """The form's fields. `content` is the last valid state, which decides which of them are relevant."""

    def __init__(
        self, content: PositionData, form_values: FormValues, problems: Iterable[Problem] = ()
    ) -> None:
        self._content, self._form_values = content, form_values
        whole = Field("", "table", _("General"))
        self._fill(whole, content.kind.schema, "")
        self.groups = _groups(whole)
        self._trails = {trail[-1].path: trail for trail in field_paths(self.groups)}
        for problem in problems:
            if not problem.path.startswith("load_cases"):
                trail = self._trail(problem.path)
                trail[-1].question = question_about(form_values.get(trail[-1].path, ""))
                if not trail[-1].question:
                    trail[-1].errors.append(local(problem.message))
                for part in trail[-1].cells:
                    part.is_invalid = True
                for each in trail:
                    each.holds_error, each.is_hidden = True, False

    def label(self, path: str) -> str:
        """A field's full label, such as "End plate › Thickness"."""
        return " › ".join(each.label for each in self._trail(path))

    def shows(self, path: str) -> bool:
        return path in self._trails and not any(each.is_hidden for each in self._trails[path])

    def _trail(self, path: str) -> tuple[Field, ...]:
        while path not in self._trails:
            path = path.rpartition(".")[0]
        return self._trails[path]

    def _fill(self, group: Field, table: type[Table], prefix: str) -> None:
        for described in describe(table):
            self._add(group, described, prefix + described.key, is_folded=described.spec.is_advanced)

    def _add(self, group: Field, described: FieldDescription, path: str, *, is_folded: bool) -> None:
        made = self._field(described, path)
        (group.folded if is_folded else group.children).append(made)
        if is_folded and not made.is_hidden:
            own = values_under(self._form_values, path) | {path: self._form_values.get(path, "")}
            default = field_values(described, described.default, path)
            group.is_fold_open |= any(text != default.get(key, "") for key, text in own.items())

    def _field(self, described: FieldDescription, path: str) -> Field:
        spec, form_values, text = described.spec, self._form_values, self._form_values.get(path, "")
        made = Field(
            path,
            described.control,
            local(spec.label),
            localise(text) if described.control in NUMBERS else text,
            spec.symbol,
            spec.unit.label,
            local(spec.help) if spec.help else "",
            local(spec.if_blank) if spec.if_blank else "",
            is_hidden=not self._is_relevant(described, path),
            is_optional=described.may_be_none,
            step="1" if spec.unit.id or described.control == "count" else "0.05",
        )
        match described.control:
            case "table":
                made.is_ticked = f"{path}:on" in form_values
                if not made.is_optional or made.is_ticked or values_under(form_values, path):
                    self._fill(made, table_of(described), f"{path}.")
            case "tables":
                self._fill_tables(made, described)
            case "numbers":
                self._fill_numbers(made, described)
            case "choice":
                choices = {str(value): local(text) for value, text in spec.choices.items()}
                made.options = options.choice_options(choices, made.value, _blank(made))
                longest = max(map(len, [*choices.values(), made.placeholder]))
                made.width = next((name for name, most in _WIDTHS.items() if longest <= most), "stacked")
            case "choices" | "forces":
                self._fill_ticks(made, described)
            case "throat":
                made.is_ticked = f"{path}:butt" in form_values
            case "section":
                self._fill_section(made)
            case control if control in STEELS:
                self._fill_steel(made)
        return made

    def _is_relevant(self, described: FieldDescription, path: str) -> bool:
        """The schema can decide this only for a field whose table is among the last valid inputs."""
        judge, table = described.spec.is_relevant, self._content.inputs
        if judge is None:
            return True
        for key in path.split(".")[:-1]:
            table = getattr(table, key, table)
        return table is None or judge(self._content.inputs)

    def _fill_tables(self, made: Field, described: FieldDescription) -> None:
        for number, path in enumerate(item_paths(described, self._form_values, made.path), start=1):
            made.children.append(item := Field(path, "table", str(number)))
            self._fill(item, table_of(described), f"{path}.")
        if presets := {each.id: local(each.label) for each in described.spec.presets}:
            made.preset = Field(f"{made.path}:preset", "choice", _("Usual layout"))
            made.preset.options = options.choice_options(
                presets, self._form_values.get(made.preset.path, ""), "–"
            )
            if preset := chosen_preset(described, self._form_values, made.path):
                self._fill(made.preset, preset.parameters, preset_prefix(preset, made.path))

    def _fill_numbers(self, made: Field, described: FieldDescription) -> None:
        parts = described.spec.parts
        made.control = "point" if parts else "numbers"
        made.children = [
            Field(
                path,
                "number",
                parts[index] if parts else str(index + 1),
                localise(self._form_values.get(path, "")),
                unit=made.unit,
            )
            for index, path in enumerate(item_paths(described, self._form_values, made.path))
        ]

    def _fill_ticks(self, made: Field, described: FieldDescription) -> None:
        labels = {str(value): local(text) for value, text in described.spec.choices.items()}
        if described.control == "forces":
            kind = self._content.kind
            used = kind.used_forces(self._content.inputs)
            labels = {
                key: key
                for key in kind.known_forces()
                if key not in used or f"{made.path}.{key}" in self._form_values
            }
        paths = {f"{made.path}.{key}": label for key, label in labels.items()}
        made.children = [
            Field(path, "flag", label, self._form_values.get(path, "")) for path, label in paths.items()
        ]
        made.is_hidden |= not labels

    def _fill_section(self, made: Field) -> None:
        made.options = options.section_options(made.value, _blank(made))
        for described in describe(SectionInput):
            if described.key in USER_DEFINED_SECTIONS.get(made.value, ()):
                self._add(made, described, f"{made.path}.{described.key}", is_folded=False)

    def _fill_steel(self, made: Field) -> None:
        made.options = options.steel_options(made.value, _blank(made), with_stainless=made.control == "steel")
        for described in describe(SteelInput) if made.value else ():
            if described.key != "grade":
                self._add(made, described, f"{made.path}.{described.key}", is_folded=True)
            if described.key == "form":  # It matters only for stainless steel.
                made.folded[-1].is_hidden = made.value in options.grades(stainless=False)


def _blank(made: Field) -> str | None:
    return (made.placeholder or "–") if made.is_optional else None


def _groups(whole: Field) -> list[Field]:
    """Top-level fields first, as one group; the options last."""
    tables = [each for each in whole.children if each.control in ("table", "tables")]
    whole.children = [each for each in whole.children if each not in tables]
    for group in tables:
        group.is_hidden |= group.control == "table" and _is_empty(group)
    return [whole, *sorted(tables, key=lambda each: each.path == "options")]


def _is_empty(group: Field) -> bool:
    return not group.is_optional and all(each.is_hidden for each in (*group.children, *group.folded))
