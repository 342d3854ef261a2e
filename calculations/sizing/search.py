"""Cheapest first: a candidate that fails is followed by those with the next sizes that could help it."""

import heapq
from bisect import bisect_left
from collections.abc import Collection, Hashable, Iterator
from dataclasses import dataclass, field
from functools import reduce

from calculations.engine.cost import Cost
from calculations.engine.design_space import STIFFER, Candidate, Changes, Freedom, Layout, Sizing
from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.inputs.problems import NO_CHOICE
from calculations.inputs.values import quoted
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.sizing.trials import Failure, Stiffness, Trials

DESIGNS = 3
MOST_TRIALS = 600
TRIALS_FOR_ALTERNATIVES = 60
# Ample sizes are not always the strongest: a thick plate can bring in the triangular limit.
_CLEAR_FAILURE = 1.1
_NARROW_MISS = 1.05

_NOTHING_FREE = Text("Leave at least one thing free.", "Geben Sie mindestens eine Größe frei.")
_TARGET = Text(
    "The target utilisation must be from 0.1 to 1.", "Die Zielausnutzung muss zwischen 0,1 und 1 liegen."
)
_NO_ROOM = Text("No stock size fits this geometry.", "Keine Lagergröße passt in diese Geometrie.")
_NO_STIFFNESS = Text("This kind has no stiffness class.", "Diese Positionsart hat keine Steifigkeitsklasse.")


@dataclass(frozen=True)
class Design:
    result: Result
    """Of the ordinary check, under all load cases."""
    changes: Changes
    cost: Cost
    summary: Text

    @property
    def position(self) -> PositionData:
        return self.result.position


@dataclass(frozen=True)
class Search:
    designs: list[Design]
    """The cheapest first."""
    obstacle: Text | None
    """Without a design: what stands in the way."""
    trials: int
    is_cut_short: bool
    """No design was found in MOST_TRIALS trials, but candidates were left."""


def freedoms(position: PositionData) -> list[Freedom]:
    return list(position.kind.sizing.freedoms(position.inputs))


def find_designs(
    position: PositionData,
    free: Collection[str] | None = None,
    target: float = 1.0,
    stiffness: Stiffness | None = None,
) -> Search:
    """`free` holds ids of `freedoms`; by default, those that are on by default."""
    sizing, offered = position.kind.sizing, freedoms(position)
    known = [freedom.id for freedom in offered]
    free = [freedom.id for freedom in offered if freedom.is_default] if free is None else free
    if unknown := next((id for id in free if id not in known), None):
        raise InputError.at("free", NO_CHOICE.format(value=quoted(unknown), expected=", ".join(known)))
    if not free:
        raise InputError.at("free", _NOTHING_FREE)
    if not 0.1 <= target <= 1:
        raise InputError.at("target", _TARGET)
    if stiffness and not sizing.has_stiffness:
        raise InputError.at("stiffness", _NO_STIFFNESS)
    layouts = sizing.layouts(position.inputs, position.loads, free, target)
    return _Searcher(Trials(position, target, stiffness), sizing, list(layouts)).run()


@dataclass(order=True)
class _Node:
    total: float
    layout: int
    rungs: tuple[int, ...]
    candidate: Candidate = field(compare=False)
    previous_failure: Failure | None = field(compare=False)


class _Searcher:
    def __init__(self, trials: Trials, sizing: Sizing, layouts: list[Layout]) -> None:
        self.trials, self.sizing, self.layouts = trials, sizing, layouts
        self.queue: list[_Node] = []
        self.queued: set[tuple[int, tuple[int, ...]]] = set()
        self.viable: dict[int, bool | None] = {}
        self.viable_families: dict[Hashable, bool] = {}
        self.designs: dict[Hashable, Design] = {}
        self.dead_ends: list[Failure] = []
        self.unfixable: Failure | None = None

    def run(self) -> Search:
        for index, layout in enumerate(self.layouts):
            self._push(index, (0,) * len(layout.ladders), None)
        limit = MOST_TRIALS
        while self.queue and self.trials.count < limit and len(self.designs) < DESIGNS and not self.unfixable:
            node = heapq.heappop(self.queue)
            family = self.layouts[node.layout].family
            if family in self.designs or not self._is_family_viable(family):
                continue
            if self._is_viable(node.layout) is not False and (design := self._try(node)):
                self.designs[family] = design
                limit = min(limit, self.trials.count + TRIALS_FOR_ALTERNATIVES)
        if self.designs:
            return Search(list(self.designs.values()), None, self.trials.count, is_cut_short=False)
        is_cut_short = self.trials.count >= limit
        return Search([], self._obstacle(), self.trials.count, is_cut_short)

    def _obstacle(self) -> Text:
        """If no candidate had a result at all, the error lies in the input, and that is raised."""
        if failure := self.unfixable or min(self.dead_ends, key=lambda each: each.rank, default=None):
            return failure.cause
        if self.trials.refusal:
            raise self.trials.refusal
        return _NO_ROOM

    def _push(self, index: int, rungs: tuple[int, ...], previous_failure: Failure | None) -> None:
        if (index, rungs) not in self.queued:
            self.queued.add((index, rungs))
            layout = self.layouts[index]
            steps = zip(layout.ladders, rungs, strict=True)
            candidate = layout.build({ladder.id: ladder.steps[rung] for ladder, rung in steps})
            heapq.heappush(self.queue, _Node(candidate.cost.total, index, rungs, candidate, previous_failure))

    def _is_family_viable(self, family: Hashable) -> bool:
        """Decided by its strongest layout that can be built."""
        if family not in self.viable_families:
            own = [index for index, layout in enumerate(self.layouts) if layout.family == family]
            known = (each for each in map(self._is_viable, reversed(own)) if each is not None)
            self.viable_families[family] = next(known, True)
        return self.viable_families[family]

    def _is_viable(self, index: int) -> bool | None:
        """False if the layout clearly fails even at ample sizes; None if that cannot be told."""
        if index not in self.viable:
            layout, self.viable[index] = self.layouts[index], None
            sizes = {ladder.id: ladder.ample or ladder.steps[0] for ladder in layout.ladders}
            if self.sizing.decisive and (tried := self._run(layout.build(sizes))):
                decisive = [failure for failure in tried[1] if failure.id.startswith(self.sizing.decisive)]
                clear = [
                    failure
                    for failure in decisive
                    if failure.excess > _CLEAR_FAILURE or failure.id == STIFFER
                ]
                self.viable[index] = not clear
                self.dead_ends += sorted(clear, key=lambda failure: failure.excess)[-1:]
        return self.viable[index]

    def _run(self, candidate: Candidate) -> tuple[Result, list[Failure]] | None:
        tried = self.trials.run(candidate.changes)
        for failure in tried[1] if tried else ():
            if failure.id.startswith(self.sizing.beyond_reach):
                self.unfixable = failure
        return tried

    def _try(self, node: _Node) -> Design | None:
        if (tried := self._run(node.candidate)) is None:
            return None
        result, failures = tried
        if not failures:
            summary = reduce(lambda first, second: first + "; " + second, node.candidate.summary)
            return Design(result, node.candidate.changes, node.candidate.cost, summary)
        # Every failure must be fixed, so it is enough to branch on the one with the fewest remedies.
        remedies = {failure: list(self._remedies(node, failure)) for failure in failures}
        failure = min(failures, key=lambda each: (len(remedies[each]), -each.excess))
        has_stalled = failure.excess > 1 and node.previous_failure == failure
        if has_stalled or not remedies[failure]:
            self.dead_ends.append(failure)
        for rungs in () if has_stalled else remedies[failure]:
            self._push(node.layout, rungs, failure)
        return None

    def _remedies(self, node: _Node, failure: Failure) -> Iterator[tuple[int, ...]]:
        ladders = self.layouts[node.layout].ladders
        powers = [
            next((p for start, p in each.helps.items() if failure.id.startswith(start)), None)
            for each in ladders
        ]
        may_nudge = failure.excess < (_NARROW_MISS if set(powers) != {None} else _NARROW_MISS**3)
        for index, (ladder, power) in enumerate(zip(ladders, powers, strict=True)):
            if power is None and not (may_nudge and failure.id.startswith(ladder.nudges)):
                continue
            rung = node.rungs[index]
            needed = ladder.steps[rung] * failure.excess ** (1 / power) if power else 0
            # The last step is always tried, so that the obstacle is reported at its lowest utilisation.
            higher = min(max(rung + 1, bisect_left(ladder.steps, needed)), len(ladder.steps) - 1)
            if higher > rung:
                yield (*node.rungs[:index], higher, *node.rungs[index + 1 :])
