"""Any `section` of a position file: a catalogue name, or the dimensions of a rolled or welded I."""

from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, SerializerFunctionWrapHandler, model_serializer, model_validator

from calculations.inputs import Number, PlainText, Table, Widget, entry
from calculations.inputs.lookup import looking_up
from calculations.inputs.problems import MISSING
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.sheet.units import MM
from catalog.i_section import ISection, rolled_section, welded_section
from catalog.sections import find_section

SECTION = Text("Section", "Profil")
DEPTH = Text("Depth", "Höhe")
WIDTH = Text("Flange width", "Flanschbreite")
WEB_THICKNESS = Text("Web thickness", "Stegdicke")
FLANGE_THICKNESS = Text("Flange thickness", "Flanschdicke")
ROOT_RADIUS = Text("Root radius", "Ausrundungsradius")
WELD = Text("Throat of the web-to-flange welds", "Dicke der Halsnähte")
WELD_ALLOWANCE = Text("Deduction from the width c at each weld", "Abzug von der Breite c je Naht")

_NO_SECTION = Text(
    "Give a name such as “IPE 300”, or the dimensions h, b, tw, tf with r or weld.",
    "Geben Sie einen Namen wie „IPE 300“ an oder die Maße h, b, tw, tf mit r oder weld.",
)
_NAME_AND_DIMENSIONS = Text(
    "Give either a name or dimensions, not both.", "Geben Sie einen Namen oder Maße an, nicht beides."
)
_ROLLED_OR_WELDED = Text(
    "Give either r (rolled) or weld (welded).", "Geben Sie entweder r (gewalzt) oder weld (geschweißt) an."
)
_ALLOWANCE = Text(
    "This needs a welded section, and may be at most twice the throat.",
    "Dies setzt ein geschweißtes Profil voraus und darf höchstens die doppelte Nahtdicke betragen.",
)
_NO_WEB = Text(
    "The flanges and their roots leave no web: the section must be deeper.",
    "Flansche und Ausrundungen oder Nähte lassen keinen Steg übrig: Das Profil muss höher sein.",
)
_NO_OUTSTAND = Text(
    "The flange must reach past the web and its roots, and be wider than it is thick.",
    "Der Flansch muss über Steg und Ausrundungen oder Nähte hinausragen und breiter als dick sein.",
)


def _length(label: Text, symbol: str, least: float, most: float, **options: Any) -> Any:
    return entry(label, None, unit=MM, symbol=symbol, ge=least, le=most, **options)


class SectionInput(Table):
    name: PlainText | None = entry(SECTION, None, max_length=60)
    h: Number | None = _length(DEPTH, "h", 40, 5000)
    b: Number | None = _length(WIDTH, "b", 20, 2000)
    tw: Number | None = _length(WEB_THICKNESS, "t_w", 2, 150)
    tf: Number | None = _length(FLANGE_THICKNESS, "t_f", 2, 200)
    r: Number | None = _length(ROOT_RADIUS, "r", 0, 100)
    weld: Number | None = _length(WELD, "a", 0, 50)
    weld_allowance: Number | None = _length(
        WELD_ALLOWANCE, "Δc", 0, 100, if_blank=Text.same("√2·a"), is_advanced=True
    )

    @cached_property
    def shape(self) -> ISection:
        if self.name is not None:
            with looking_up():
                return find_section(self.name)
        if self.h is None or self.b is None or self.tw is None or self.tf is None:
            missing = next(key for key in ("h", "b", "tw", "tf") if getattr(self, key) is None)
            raise InputError.at(missing, MISSING)
        if self.weld is not None and self.r is None:
            return welded_section(self.h, self.b, self.tw, self.tf, self.weld, self.weld_allowance)
        if self.r is not None and self.weld is None:
            return rolled_section(self.h, self.b, self.tw, self.tf, self.r)
        raise InputError.at("r", _ROLLED_OR_WELDED)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        given = [key for key in type(self).model_fields if getattr(self, key) is not None]
        if self.name is not None and len(given) > 1:
            raise InputError.at(given[1], _NAME_AND_DIMENSIONS)
        shape = self.shape
        if self.weld_allowance is not None and (self.weld is None or self.weld_allowance > 2 * self.weld):
            raise InputError.at("weld_allowance", _ALLOWANCE)
        if min(shape.d, shape.c_web) <= 0:
            raise InputError.at("h", _NO_WEB)
        if shape.c_flange <= 0 or shape.b <= max(shape.t_w + 2 * shape.root, shape.t_f):
            raise InputError.at("b", _NO_OUTSTAND)
        return self

    @model_serializer(mode="wrap")
    def _as_written(self, serialise: SerializerFunctionWrapHandler) -> Any:
        return serialise(self) if self.name is None else self.shape.name


def _as_table(value: object) -> object:
    if isinstance(value, str) and value.strip():
        with looking_up():
            return {"name": find_section(value).name}
    if not isinstance(value, Mapping | SectionInput):
        raise InputError.at("", _NO_SECTION)
    return value


SectionField = Annotated[
    SectionInput, BeforeValidator(_as_table, json_schema_input_type=str | SectionInput), Widget("section")
]


def section_entry(default: Any = ..., **options: Any) -> Any:
    return entry(SECTION, default, **options)
