"""Any `steel` of a position file: a grade, or a grade with its product form and user-defined strengths."""

from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Any, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    SerializerFunctionWrapHandler,
    model_serializer,
    model_validator,
)

from calculations.inputs import Number, Table, Widget, entry
from calculations.inputs.lookup import looking_up
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.sheet.units import MPA
from catalog.annexes import Annex
from catalog.steels import Form, Grade, StainlessEdition, find_grade

STEEL = Text("Steel", "Stahlsorte")
YIELD_STRENGTH = Text("Yield strength", "Streckgrenze")
TENSILE_STRENGTH = Text("Tensile strength", "Zugfestigkeit")
FORMS = {
    "cold-rolled-strip": Text("cold-rolled strip", "kaltgewalztes Band"),
    "hot-rolled-strip": Text("hot-rolled strip", "warmgewalztes Band"),
    "plate": Text("hot-rolled plate", "warmgewalztes Blech"),
}
_STRONGEST_CARBON_STEEL = 460
_FROM_TABLE = Text("from the table", "nach Tabelle")
_NO_STEEL = Text(
    "Give a grade such as “S355” or “1.4401”.", "Geben Sie eine Stahlsorte wie „S355“ oder „1.4401“ an."
)
_TOO_STRONG = Text(
    "The rules for carbon steel hold up to f_y = 460 N/mm². EN 1993-1-12 is not covered.",
    "Die Regeln für Baustahl gelten bis f_y = 460 N/mm². EN 1993-1-12 ist nicht enthalten.",
)
_WEAKER_THAN_YIELD = Text(
    "The tensile strength, {f_u} N/mm², must not be below the yield strength, {f_y} N/mm².",
    "Die Zugfestigkeit, {f_u} N/mm², darf nicht unter der Streckgrenze, {f_y} N/mm², liegen.",
)
_NO_STAINLESS = Text(
    "{grade} is a stainless steel, for which this kind of position has no rules. Choose S235 to S460.",
    "{grade} ist ein nichtrostender Stahl, für den diese Positionsart keine Regeln hat. "
    "Wählen Sie S235 bis S460.",
)


def _grade_name(value: object) -> str:
    # Without quotes, TOML reads 1.4401 as a number.
    if not isinstance(value, str | float) or not str(value).strip():
        raise InputError.at("", _NO_STEEL)
    with looking_up():
        return find_grade(str(value)).name


def _strength(label: Text, symbol: str, ge: float, le: float) -> Any:
    return entry(label, None, unit=MPA, symbol=symbol, ge=ge, le=le, if_blank=_FROM_TABLE, is_override=True)


class SteelInput(Table):
    grade: Annotated[str, BeforeValidator(_grade_name)] = entry(STEEL)
    form: Form = entry(Text("Product form", "Erzeugnisform"), "plate", choices=FORMS)
    fy: Number | None = _strength(YIELD_STRENGTH, "f_y", 100, 550)
    fu: Number | None = _strength(TENSILE_STRENGTH, "f_u", 200, 1000)

    @cached_property
    def material(self) -> Grade:
        return find_grade(self.grade)

    def strengths(
        self, thickness: float, annex: Annex, key: str = "", edition: StainlessEdition = "A1:2015"
    ) -> tuple[float, float]:
        """f_y and f_u of a part. Where there are none, the input error is at `key`."""
        f_y, f_u = self.fy, self.fu
        if f_y is None or f_u is None:
            with looking_up(key):
                tabulated = self.material.strength(thickness, annex, self.form, edition)
            f_y, f_u = f_y or tabulated.f_y, f_u or tabulated.f_u
        if f_u < f_y:
            raise InputError.at(key, _WEAKER_THAN_YIELD.format(f_y=f_y, f_u=f_u))
        return f_y, f_u

    @model_validator(mode="after")
    def _is_covered(self) -> Self:
        if not self.material.stainless and (self.fy or 0) > _STRONGEST_CARBON_STEEL:
            raise InputError.at("fy", _TOO_STRONG)
        return self

    @model_serializer(mode="wrap")
    def _as_written(self, serialise: SerializerFunctionWrapHandler) -> Any:
        is_plain = self.form == "plate" and self.fy is None and self.fu is None
        return self.grade if is_plain else serialise(self)


def _as_table(value: object) -> object:
    return value if isinstance(value, Mapping | SteelInput) else {"grade": _grade_name(value)}


def _carbon_only(steel: SteelInput) -> SteelInput:
    if steel.material.stainless:
        raise InputError.at("", _NO_STAINLESS.format(grade=steel.grade))
    return steel


_READ = BeforeValidator(_as_table, json_schema_input_type=str | SteelInput)
Steel = Annotated[SteelInput, _READ, Widget("steel")]
CarbonSteel = Annotated[SteelInput, _READ, AfterValidator(_carbon_only), Widget("carbon-steel")]


def steel_entry(default: Any = ..., **options: Any) -> Any:
    return entry(STEEL, default, **options)
