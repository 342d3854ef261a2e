"""What sizing may change in a kind of position: its free choices, layouts and stock sizes."""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calculations.engine.cost import Cost
from calculations.inputs.load_cases import LoadCases
from calculations.sheet.text import Text

# Dotted keys of a position file and their new values; None removes a key.
Changes = dict[str, Any]
STIFFER = "stiffness_class"
PLATES = (8.0, 10.0, 12.0, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0, 50.0)
THROATS = (3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 10.0, 12.0, 14.0, 16.0, 20.0)


@dataclass(frozen=True)
class Freedom:
    """Something that the engineer may leave to the search, such as the bolt size."""

    id: str
    label: Text
    is_default: bool = True


@dataclass(frozen=True)
class Ladder:
    """A size in stock steps, where more costs more."""

    id: str
    steps: Sequence[float]
    helps: Mapping[str, float]
    """The checks and rules that it helps, by the start of their ids. Each with a power p: the resistance
    grows no faster than size^p, so that hopeless steps can be skipped. With p = 0 none is skipped."""
    nudges: tuple[str, ...] = ()
    """Checks that it helps a little: one more step is tried after a narrow miss, or as the last way."""
    ample: float | None = None
    """A size beyond which it no longer helps the decisive checks; None if it hardly bears on them."""


@dataclass(frozen=True)
class Candidate:
    changes: Changes
    cost: Cost
    summary: tuple[Text, ...] = ()

    @classmethod
    def of(cls, parts: Sequence["Candidate"]) -> "Candidate":
        changes = {key: value for part in parts for key, value in part.changes.items()}
        summary = tuple(words for part in parts for words in part.summary)
        return cls(changes, sum((part.cost for part in parts), Cost()), summary)


@dataclass(frozen=True)
class Layout:
    """One choice of everything that is not a ladder."""

    family: Hashable
    """Of one family, only the cheapest design is offered. Its layouts come from weak to strong."""
    build: Callable[[Mapping[str, float]], Candidate]
    """From a step of each ladder."""
    ladders: Sequence[Ladder] = field(default_factory=tuple)


@dataclass(frozen=True)
class Sizing:
    freedoms: Callable[[Any], Sequence[Freedom]]
    layouts: Callable[[Any, LoadCases, Collection[str], float], Iterable[Layout]]
    """From the inputs, the loads, the ids of what is free, and the target utilisation."""
    has_stiffness: bool = False
    decisive: tuple[str, ...] = ()
    """Checks that rule out a layout if they clearly fail at ample sizes, by the start of their ids."""
    beyond_reach: tuple[str, ...] = ()
    """Checks that nothing free can help, by the start of their ids: one that fails ends the search."""
