"""What a kind of position must offer. Everything else in the product is written against this."""

from __future__ import annotations

import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib.resources import files
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar

from calculations.forces import STANDARD_FORCES, Force, Loads, always
from calculations.schema import Inputs
from calculations.sheet import Sheet
from calculations.sizing.space import Sizing
from calculations.text import Text

if TYPE_CHECKING:
    from calculations.graphics import Diagram, Drawing
    from calculations.parts.elastic_resistances import SteelMember
    from calculations.result import Result

InputsT = TypeVar("InputsT", bound=Inputs)


@dataclass(frozen=True)
class Feed:
    """A member of a frame model whose forces become some of a position's load columns."""

    id: str
    label: Text
    takes: Literal["joint-end", "section", "bearing", "stations"]
    """One end, turned into forces on a joint; every station as a load case; one place, with the jump in Vz
    as `Fz`; or a load case's whole length."""
    keys: Mapping[str, str] | None = None
    """Member force to load column. By default each keeps its name."""
    is_used: Callable[[Any], bool] = always
    is_optional: bool = False
    sides: tuple[Text, Text] | None = None
    """The flange that a positive My stretches by our convention, and the other. By default bottom and top."""
    length: Callable[[Any], float] | None = None
    """For "stations": the position's length in mm."""
    is_at_face: Callable[[Any], bool] | None = None
    """For a beam at a column: whether the position takes its forces at the face, and not at the node."""


@dataclass(frozen=True)
class Kind(Generic[InputsT]):
    id: str
    title: Text
    summary: Text
    sign_convention: Text
    schema: type[InputsT]
    forces: tuple[Force, ...]
    feeds: tuple[Feed, ...]
    verify: Callable[[Sheet, InputsT, Loads], object]
    """Writes the calculation. What it returns is kept as `sheet.details`, for the diagrams."""
    drawings: Callable[[InputsT], Sequence[Drawing]]
    diagrams: Callable[[Result, Sheet], Sequence[Diagram]]
    """For the load case that the sheet shows."""
    sizing: Sizing
    members: Callable[[InputsT], Mapping[str, SteelMember]]
    """Whose forces the load columns are, by the key's suffix: "" for `Mx`, "c" for `Mx_c`."""

    def example(self) -> dict[str, Any]:
        """A valid position that passes: `example.toml` in the kind's package."""
        package = self.schema.__module__.rpartition(".")[0]
        return tomllib.loads(files(package).joinpath("example.toml").read_text("utf-8"))

    def known_forces(self) -> dict[str, Force]:
        """Its own, and the standard ones, which a table may always hold."""
        own = {force.key: force for force in self.forces}
        return own | {force.key: force for force in STANDARD_FORCES if force.key not in own}

    def used_forces(self, inputs: InputsT) -> dict[str, Force]:
        return {force.key: force for force in self.forces if force.is_used(inputs)}

    @property
    def takes_stations(self) -> bool:
        return any(feed.takes == "stations" for feed in self.feeds)
