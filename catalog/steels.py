"""Carbon and stainless steels, with strengths by thickness, product form, annex and edition."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, get_args

from catalog.annexes import Annex
from catalog.errors import NotInEditionError, OtherSteelError, TooThickError, UnknownNameError, nearest_names
from catalog.files import read_toml

Family = Literal["carbon", "austenitic", "duplex", "ferritic"]
Form = Literal["cold-rolled-strip", "hot-rolled-strip", "plate"]
StainlessEdition = Literal["A1:2015", "2006"]

FORMS: tuple[Form, ...] = get_args(Form)
STAINLESS_EDITIONS: tuple[StainlessEdition, ...] = get_args(StainlessEdition)

# Only qualities with the tabulated strengths: S275N and S355M, for example, have a lower f_u.
_QUALITY = re.compile(
    r"(?:(S235|S275|S355)(?:(?:JR|J[0O2]|K2)(?:G[1-4])?[CH]?)?|(S355)(?:J[0O2]|K2)W|(S355|S420|S460)NL?)"
    r"(?:\+N|\+AR|(?<=[R0O2CW])\+M)?(?:\+?Z[123]5)?"
)


@dataclass(frozen=True)
class Strength:
    up_to: float
    f_y: float
    f_u: float


@dataclass(frozen=True)
class Grade:
    name: str
    family: Family
    E: float
    G: float
    tables: Mapping[str, tuple[Strength, ...]] = field(compare=False, repr=False)

    @property
    def stainless(self) -> bool:
        return self.family != "carbon"

    def strengths(
        self, annex: Annex, form: Form = "plate", edition: StainlessEdition = "A1:2015"
    ) -> tuple[Strength, ...]:
        """The steps of thickness, thinnest first. Form and edition matter for stainless steel."""
        if not self.stainless:
            return self.tables[annex.strengths]
        if edition not in self.tables:
            raise NotInEditionError(self.name, edition)
        return (self.tables[edition][FORMS.index(form)],)

    def strength(
        self,
        thickness: float,
        annex: Annex,
        form: Form = "plate",
        edition: StainlessEdition = "A1:2015",
    ) -> Strength:
        steps = self.strengths(annex, form, edition)
        for step in steps:
            if thickness <= step.up_to:
                return step
        raise TooThickError(self.name, thickness, steps[-1].up_to)

    def beta_w(self, annex: Annex) -> float:
        """The correlation factor of fillet welds."""
        return annex.beta_w["stainless" if self.stainless else self.name]


@cache
def _grades() -> dict[str, Grade]:
    data = read_toml("steels.toml")
    grades = {}
    for name, entry in (data["carbon"] | data["stainless"]).items():
        family = entry.pop("family", "carbon")
        E = float(data["moduli"][family]["E"])
        G = float(data["moduli"][family].get("G", E / 2.6))
        tables = {
            source: tuple(Strength(*map(float, step)) for step in steps) for source, steps in entry.items()
        }
        grades[name] = Grade(name, family, E, G, tables)
    return grades


def all_grades() -> tuple[Grade, ...]:
    return tuple(_grades().values())


def _key(name: str) -> str:
    key = re.sub(r"[\s_\-–]", "", name.upper()).replace(",", ".")
    # Without quotes, TOML reads 1.0570 as 1.057.
    return key + "0" if re.fullmatch(r"1\.\d{3}", key) else key


@cache
def _other_names() -> dict[str, str]:
    names = read_toml("steels.toml")["other_names"]
    return {_key(other): grade for grade, others in names.items() for other in others}


def find_grade(name: str) -> Grade:
    key = _key(name)
    if quality := _QUALITY.fullmatch(key):
        key = next(filter(None, quality.groups()))
    key = _other_names().get(key, key)
    if key in _grades():
        return _grades()[key]
    # Only a slip of the finger gets suggestions. Any other steel may be weaker than the one it looks like.
    if re.fullmatch(r"S\d+|1\.4\d*", key):
        raise UnknownNameError(name, nearest_names(key, (each for each in _grades() if each[0] == key[0])))
    raise OtherSteelError(name)
