"""What a beam's connection hands back: its forces on the column, and figures for the diagrams."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calculations.joints.moment.stiffness import Curve
from calculations.sheet import Line, Quantity, Text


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
