"""What a shape of section must offer, and what every rule for a section is given."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from calculations.graphics.canvas import Point
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import Line, Operand, Quantity, Sheet, Text
from calculations.sheet.units import NO_UNIT, Unit, suffixed
from catalog.steels import Grade


class Plate(NamedTuple):
    """A part of Table 5.2. An internal part lies along z, and an outstand along y."""

    name: str
    caption: Text
    c: Line
    t: Quantity
    is_internal: bool
    stress_from: Callable[[Quantity], Quantity]
    """The largest stress that a moment M_y causes in it."""
    psi_z: Operand = 1
    """Of an outstand under M_z: the stress at its root over that at its tip."""


class Web(NamedTuple):
    """What carries V_z: its size, and its parts of the section's moduli and area."""

    h: Quantity
    t: Quantity
    W_pl_y: Quantity
    W_el_y: Quantity
    W_pl_z: Quantity
    a: Quantity


class EffectiveSection(NamedTuple):
    A_eff: Line
    e_y: Line
    I_eff_y: Line
    W_eff_y: Line
    W_eff_z: Line | None
    lost_flange: Line
    """The area that one compressed flange loses."""
    lost_parts: tuple[list[tuple[float, float, float, float]], ...]
    """In compression, and under a positive M_y: rectangles, each with its middle, width and depth."""


@dataclass(frozen=True)
class Section(ABC):
    """A section of a steel, as lines of a sheet. y and z are its principal axes, through the centroid."""

    grade: Grade
    key: str
    suffix: str
    web: Web
    shear_centre: Point
    buckling_curves: tuple[str, str]
    A: Line
    I_y: Line
    W_el_y: Line
    W_pl_y: Line
    I_z: Line
    W_el_z: Line
    W_pl_z: Line
    I_t: Line
    I_w: Line
    A_v_z: Line
    A_v_y: Quantity
    f_y: Line
    """Of the thickest part, and so of the section as a whole."""
    f_u: Line
    f_yf: Line
    f_yw: Line
    """Of A_v,y and A_v,z. They differ from f_y only where welded plates differ in strength."""
    E: Line
    epsilon: Line

    @property
    def keys(self) -> tuple[str, ...]:
        """The inputs that make it stronger."""
        return (f"{self.key}.section", f"{self.key}.steel")

    @abstractmethod
    def outline(self) -> list[Point]: ...

    @abstractmethod
    def put_plates(self, section: "SectionContext") -> list[Plate]: ...

    @abstractmethod
    def put_effective(
        self, section: "SectionContext", plates: list[Plate], about_z: bool
    ) -> EffectiveSection: ...

    @abstractmethod
    def plastic_moment(self, axis: str, M_pl_Rd: Quantity, n: Quantity, a: Quantity) -> Quantity:
        """M_N,Rd of 6.2.9.1."""

    @abstractmethod
    def biaxial_exponents(self, n: Quantity) -> tuple[float, Quantity]: ...


@dataclass(frozen=True)
class SectionContext:
    """A sheet with one section on it, of any shape."""

    sheet: Sheet
    profile: Section
    basis: DesignBasis
    one_check: tuple[str, Text] | None = None
    """An id and a title under which all the section's checks count as one."""

    def let(
        self, symbol: str, formula: Operand, unit: Unit = NO_UNIT, caption: Text | None = None, id: str = ""
    ) -> Line:
        """Only a position's sole section publishes its values."""
        suffix = self.profile.suffix
        return self.sheet.let(suffixed(symbol, suffix), formula, unit, caption, id="" if suffix else id)

    def check(self, id: str, title: Text, effect: Operand, resistance: Operand | None, hint: Text) -> Line:
        if self.one_check:
            id, title = self.one_check[0], self.one_check[1] + " – " + title
        return self.sheet.check(id, title, effect, resistance, hint=hint, keys=self.profile.keys)
