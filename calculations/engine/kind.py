"""What a kind of position must offer. Everything else in the product is written against this."""

from __future__ import annotations

import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib.resources import files
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar

from calculations.engine.design_space import Sizing
from calculations.engine.forces import STANDARD_FORCES, Force, Loads, always
from calculations.inputs import Inputs
from calculations.sheet import Sheet, Text

if TYPE_CHECKING:
    from calculations.engine.result import Result
    from calculations.graphics import Diagram, Drawing

InputsT = TypeVar("InputsT", bound=Inputs)


@dataclass(frozen=True)
class ForceSource:
    """A member of a frame model whose forces are imported into some of a position's load columns."""

    id: str
    label: Text
    mode: Literal["joint-end", "section", "bearing", "stations"]
    """One end, turned into forces on a joint; every station as a load case; one place, with the jump in Vz
    as `Fz`; or a load case's whole length."""
    keys: Mapping[str, str] | None = None
    """Member force to load column. By default each keeps its name."""
    is_used: Callable[[Any], bool] = always
    is_optional: bool = False
    sides: tuple[Text, Text] | None = None
    """The flange in tension under our positive My, and the other. By default bottom and top."""
    length: Callable[[Any], float] | None = None
    """For "stations": the position's length in mm."""
    is_at_face: Callable[[Any], bool] | None = None
    """For a beam at a column: whether the position takes its forces at the face, and not at the node."""


@dataclass(frozen=True)
class Kind(Generic[InputsT]):
    id: str
    package: str
    title: Text
    summary: Text
    sign_convention: Text
    schema: type[InputsT]
    forces: tuple[Force, ...]
    force_sources: tuple[ForceSource, ...]
    verify: Callable[[Sheet, InputsT, Loads], object]
    """Writes the calculation. What it returns is kept as `sheet.details`, for the diagrams."""
    drawings: Callable[[InputsT], Sequence[Drawing]]
    diagrams: Callable[[Result, Sheet], Sequence[Diagram]]
    """For the load case that the sheet shows."""
    sizing: Sizing
    elastic_resistances: Callable[[InputsT], Mapping[str, float]]
    """By load column, in N and Nmm: to judge the size of a force that the kind does not verify."""

    def example(self) -> dict[str, Any]:
        """A valid position that passes: `example.toml` in the kind's package."""
        return tomllib.loads(files(self.package).joinpath("example.toml").read_text("utf-8"))

    def known_forces(self) -> dict[str, Force]:
        """Its own, and the standard ones, which a table may always hold."""
        own = {force.key: force for force in self.forces}
        return own | {force.key: force for force in STANDARD_FORCES if force.key not in own}

    def used_forces(self, inputs: InputsT) -> dict[str, Force]:
        return {force.key: force for force in self.forces if force.is_used(inputs)}

    @property
    def takes_stations(self) -> bool:
        return any(source.mode == "stations" for source in self.force_sources)
