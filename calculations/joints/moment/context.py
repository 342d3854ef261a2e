"""What a beam's connection is given of the rest of the joint, and what it returns."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Protocol, TypeVar

from calculations.joints.moment.beam.end import FLANGE_NAMES, BeamEnd, opposite
from calculations.joints.moment.beam.forces import EndForces
from calculations.joints.moment.column.parts import ColumnPart
from calculations.joints.moment.components import Resistance
from calculations.joints.moment.geometry import Joint, Level
from calculations.joints.moment.member_sections import Bending
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import Line, Quantity, Sheet, Text


class _Zone(Protocol):
    @property
    def resistances(self) -> tuple[Resistance, ...]: ...


T = TypeVar("T", bound=_Zone)
_ALIKE = Text("The same holds at the other flange.", "Am anderen Gurt gilt dasselbe.")


@dataclass(frozen=True)
class Support:
    """The column, with the factors that apply to one beam."""

    column: ColumnPart
    beta: Line
    k_wc: Line
    panel: Resistance | None
    """V_wp,Rd/β; None where β is zero in all load cases."""


@dataclass(frozen=True)
class JointContext:
    joint: Joint
    basis: DesignBasis
    beam: BeamEnd
    forces: EndForces
    bending: Bending
    support: Support | None
    """None at a splice."""
    is_braced: bool
    other: EndForces | None = None
    """Of the beam across a splice, where they differ."""

    def clear_length(self, level: Level) -> float | None:
        """From a flange's centre to the column's end, where it has one."""
        end = self.joint.column.end if self.joint.column else None
        return None if end is None else self.beam.outer(level).shape.centre - end

    def likeness(self, level: Level) -> Hashable:
        """Equal for the two flanges if the column and the plate resist them alike."""
        shape, column = self.beam.outer(level).shape, self.joint.column
        stiffening = (column.has_stiffeners(level), column.is_stiffened(level)) if column else None
        ends = self.beam.side.projection(level), self.clear_length(level)
        return shape.t, shape.b, shape.angle, shape.throat, ends, stiffening


def at_both_flanges(
    sheet: Sheet, context: JointContext, first: Level, rule: Callable[[Level], T]
) -> dict[Level, T]:
    """The ids of `first` are plain. The other flange matters only for N, which marks its symbols."""
    other = opposite(first)
    with sheet.section(FLANGE_NAMES[context.beam.outer(first).shape.name]):
        found = rule(first)
        if context.likeness(first) == context.likeness(other):
            sheet.remark(_ALIKE)
            return {first: found, other: found}
    name = FLANGE_NAMES[context.beam.outer(other).shape.name]
    with sheet.section(name + Text(", for the axial force", ", für die Normalkraft"), suffix="_opposite"):
        at_other = rule(other)
    for resistance in at_other.resistances:
        resistance.line.symbol += ",N"
    return {first: found, other: at_other}


@dataclass(frozen=True)
class Curve:
    """The moment-rotation curve of one load case, in N and mm."""

    S_j_ini: float
    M_j_Rd: float
    M_j_Ed: float
    phi: float
    boundaries: tuple[float, float] | None
    """The least stiffness of a rigid joint, and the greatest of a pinned one."""


@dataclass(frozen=True)
class RowFigures:
    number: int
    alone: Line
    F_Rd: Line | None
    """None outside the tension zone."""
    F_Ed: Line


@dataclass(frozen=True)
class WeldFigures:
    """The stress that a weld's method compares with its limit, at places down the joint."""

    name: Text
    y: Sequence[float]
    stresses: Sequence[float]


@dataclass(frozen=True)
class ConnectionResult:
    """All but the first four are filled in only for a printed load case."""

    z: Line
    pulls: Sequence[tuple[float, Quantity]]
    """Square to the joint's plane, each with its y. Together they balance N and M."""
    web_load: Line | None
    """Per length across the web of a column that is joined by fillets."""
    conclude: Callable[[], None]
    """Prints the classes and the detailing, which follow the column's checks."""
    curve: Curve | None
    welds: Sequence[WeldFigures]
    weld_limit: float
    rows: Sequence[RowFigures] = ()
    is_line_section: bool = False
    """The welds act as one section, so their stresses vary down the joint."""
