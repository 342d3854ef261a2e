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
from calculations.sizing.trials import Fault, Stiffness, Trials

DESIGNS = 3
MOST_TRIALS = 600
TRIALS_FOR_ALTERNATIVES = 60
# Ample sizes are not always the strongest: a thick plate can bring in the triangular limit.
_DOUBT = 1.1
_NUDGE = 1.05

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
    came_from: Fault | None = field(compare=False)


class _Searcher:
    def __init__(self, trials: Trials, sizing: Sizing, layouts: list[Layout]) -> None:
        self.trials, self.sizing, self.layouts = trials, sizing, layouts
        self.queue: list[_Node] = []
        self.queued: set[tuple[int, tuple[int, ...]]] = set()
        self.chances: dict[int, bool | None] = {}
        self.family_chances: dict[Hashable, bool] = {}
        self.designs: dict[Hashable, Design] = {}
        self.dead_ends: list[Fault] = []
        self.out_of_reach: Fault | None = None

    def run(self) -> Search:
        for index, layout in enumerate(self.layouts):
            self._push(index, (0,) * len(layout.ladders), None)
        limit = MOST_TRIALS
        while (
            self.queue and self.trials.count < limit and len(self.designs) < DESIGNS and not self.out_of_reach
        ):
            node = heapq.heappop(self.queue)
            family = self.layouts[node.layout].family
            if (
                family in self.designs
                or not self._family_has_chance(family)
                or self._chance(node.layout) is False
            ):
                continue
            if design := self._try(node):
                self.designs[family] = design
                limit = min(limit, self.trials.count + TRIALS_FOR_ALTERNATIVES)
        if self.designs:
            return Search(list(self.designs.values()), None, self.trials.count, is_cut_short=False)
        is_cut_short = self.trials.count >= limit
        return Search([], self._obstacle(), self.trials.count, is_cut_short)

    def _obstacle(self) -> Text:
        """If no candidate had a result at all, the fault lies in the input, and that is raised."""
        if fault := self.out_of_reach or min(self.dead_ends, key=lambda each: each.rank, default=None):
            return fault.cause
        if self.trials.refusal:
            raise self.trials.refusal
        return _NO_ROOM

    def _push(self, index: int, rungs: tuple[int, ...], came_from: Fault | None) -> None:
        if (index, rungs) not in self.queued:
            self.queued.add((index, rungs))
            layout = self.layouts[index]
            sizes = {
                ladder.id: ladder.steps[rung] for ladder, rung in zip(layout.ladders, rungs, strict=True)
            }
            candidate = layout.build(sizes)
            heapq.heappush(self.queue, _Node(candidate.cost.total, index, rungs, candidate, came_from))

    def _family_has_chance(self, family: Hashable) -> bool:
        """As its strongest layout that can be built has."""
        if family not in self.family_chances:
            members = (
                index for index in reversed(range(len(self.layouts))) if self.layouts[index].family == family
            )
            chances = (self._chance(index) for index in members)
            self.family_chances[family] = next((chance for chance in chances if chance is not None), True)
        return self.family_chances[family]

    def _chance(self, index: int) -> bool | None:
        """False if the layout clearly fails even at ample sizes; None if that cannot be told."""
        if index not in self.chances:
            layout, self.chances[index] = self.layouts[index], None
            sizes = {ladder.id: ladder.ample or ladder.steps[0] for ladder in layout.ladders}
            if self.sizing.decisive and (tried := self._run(layout.build(sizes))):
                decisive = [fault for fault in tried[1] if fault.id.startswith(self.sizing.decisive)]
                clear = [fault for fault in decisive if fault.excess > _DOUBT or fault.id == STIFFER]
                self.chances[index] = not clear
                self.dead_ends += sorted(clear, key=lambda fault: fault.excess)[-1:]
        return self.chances[index]

    def _run(self, candidate: Candidate) -> tuple[Result, list[Fault]] | None:
        tried = self.trials.run(candidate.changes)
        for fault in tried[1] if tried else ():
            if fault.id.startswith(self.sizing.beyond_reach):
                self.out_of_reach = fault
        return tried

    def _try(self, node: _Node) -> Design | None:
        if (tried := self._run(node.candidate)) is None:
            return None
        result, faults = tried
        if not faults:
            summary = reduce(lambda first, second: first + "; " + second, node.candidate.summary)
            return Design(result, node.candidate.changes, node.candidate.cost, summary)
        # Every fault must be mended, so it is enough to branch on one: that with the fewest ways out.
        ways = {fault: list(self._ways_out(node, fault)) for fault in faults}
        fault = min(faults, key=lambda each: (len(ways[each]), -each.excess))
        has_stalled = fault.excess > 1 and node.came_from == fault
        if has_stalled or not ways[fault]:
            self.dead_ends.append(fault)
        for rungs in () if has_stalled else ways[fault]:
            self._push(node.layout, rungs, fault)
        return None

    def _ways_out(self, node: _Node, fault: Fault) -> Iterator[tuple[int, ...]]:
        ladders = self.layouts[node.layout].ladders
        powers = [
            next((p for start, p in each.helps.items() if fault.id.startswith(start)), None)
            for each in ladders
        ]
        may_nudge = fault.excess < (_NUDGE if set(powers) != {None} else _NUDGE**3)
        for index, (ladder, power) in enumerate(zip(ladders, powers, strict=True)):
            if power is None and not (may_nudge and fault.id.startswith(ladder.nudges)):
                continue
            rung = node.rungs[index]
            needed = ladder.steps[rung] * fault.excess ** (1 / power) if power else 0
            # The last step is always tried, so that the obstacle is told at its smallest.
            if (
                higher := min(max(rung + 1, bisect_left(ladder.steps, needed)), len(ladder.steps) - 1)
            ) > rung:
                yield (*node.rungs[:index], higher, *node.rungs[index + 1 :])
