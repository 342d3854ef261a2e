"""A field or a group of the form, ready for its template in editor/controls."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from html import escape

from django.utils.safestring import mark_safe

from projects.editor.numbers import Question

_TEMPLATES = {"count": "number", "throat": "number", "forces": "choices", "carbon-steel": "steel"}


@dataclass(eq=False)
class Field:
    path: str
    control: str
    label: str
    value: str = ""
    symbol: str = ""
    unit: str = ""
    help: str = ""
    placeholder: str = ""
    options: str = ""
    """The markup of a choice's options."""
    step: str = "1"
    """What an arrow key adds."""
    width: str = ""
    """A choice of long options is "wide", or "stacked" under its label."""
    is_hidden: bool = False
    is_optional: bool = False
    is_ticked: bool = False
    children: list["Field"] = field(default_factory=list)
    folded: list["Field"] = field(default_factory=list)
    is_fold_open: bool = False
    """Something in the fold differs from its default, so it must not be out of sight."""
    preset: "Field | None" = None
    errors: list[str] = field(default_factory=list)
    question: Question | None = None
    """About its number, in place of an error."""
    is_invalid: bool = False
    holds_error: bool = False

    @property
    def template(self) -> str:
        return f"editor/controls/{_TEMPLATES.get(self.control, self.control)}.html"

    @property
    def attributes(self) -> str:
        """The HTML attributes that all controls share."""
        path = escape(self.path)
        described = (("error", self.errors), ("question", self.question), ("help", self.help))
        notes = [f"{name}-{path}" for name, note in described if note]
        markup = f'id="input-{path}" name="input.{path}"'
        markup += ' aria-invalid="true"' if self.is_invalid else ""
        return mark_safe(markup + (f' aria-describedby="{" ".join(notes)}"' if notes else ""))

    @property
    def columns(self) -> list["Field"]:
        """The fields of an item in a list of tables, which is shown as one row with nothing collapsed."""
        return [*self.children, *self.folded]

    @property
    def cells(self) -> list["Field"]:
        return self.children if self.control in ("point", "numbers") else [self]

    @property
    def fold_shows(self) -> bool:
        return not all(each.is_hidden for each in self.folded)

    @property
    def fold_holds_error(self) -> bool:
        return any(each.holds_error for each in self.folded)

    @property
    def asking(self) -> list["Field"]:
        """The fields, itself included, that have a question about an ambiguous number."""
        return [trail[-1] for trail in field_paths([self]) if trail[-1].question]

    @property
    def inner_errors(self) -> list[str]:
        """The errors of numbers that share a line, and so have no room for their own messages."""
        return list(dict.fromkeys(error for trail in field_paths([self]) for error in trail[-1].errors))


def field_paths(fields: Iterable[Field], above: tuple[Field, ...] = ()) -> Iterator[tuple[Field, ...]]:
    """The path to every field: its enclosing groups, then the field."""
    for each in fields:
        yield (trail := (*above, each))
        yield from field_paths([*each.children, *each.folded, *filter(None, [each.preset])], trail)
