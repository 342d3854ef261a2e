"""A table cannot tell which way up its member lies. Where that matters, it is asked."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import compress, product
from typing import Literal

import numpy as np

from calculations.engine.kind import Feed
from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.inputs.load_cases import LoadCases
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.tables.layouts import PLAIN
from calculations.tables.picking import END, Pick
from calculations.tables.questions import Answers

USUAL, TURNED, REVERSED = "usual", "turned", "reversed"
Asking = Literal["verdict", "result", "always"]
"""When to ask. "verdict": only if the side decides it. "result": for joints and bearings, and wherever the
side changes the utilisation. "always": for a member too, whose load may be given a height later."""
_ALWAYS_ASKED = {
    "verdict": (),
    "result": ("joint-end", "bearing"),
    "always": ("joint-end", "bearing", "stations"),
}
_SAMPLE = 200

_WHICH_DIRECTION = Text(
    "{feed}: at the member's end, which way does the position's x-axis point?",
    "{feed}: Wohin zeigt am Stabende die x-Achse der Position?",
)
_DIRECTIONS = {
    USUAL: Text("Out of the member, as its own does", "Aus dem Stab heraus, wie seine eigene"),
    REVERSED: Text("Back into the member", "Zurück in den Stab"),
}
_WHICH_SIDE = Text(
    "{feed}: which side does a positive My of the table stretch?",
    "{feed}: Welche Seite ist bei positivem My der Tabelle gezogen?",
)
_DECIDES = Text(" The verdict depends on it.", " Davon hängt das Ergebnis ab.")
_SIDES = (Text("Bottom flange", "Unterer Flansch"), Text("Top flange", "Oberer Flansch"))
_BEARING_SIDES = (
    Text("Flange opposite the load", "Flansch gegenüber der Last"),
    Text("Loaded flange", "Belasteter Flansch"),
)
_PRESSES = Text(": up to {value} kN press on the flange", ": bis {value} kN drücken auf den Flansch")
_PULLS = Text(": up to {value} kN pull on the flange", ": bis {value} kN ziehen am Flansch")


def sides_of(feed: Feed) -> tuple[Text, Text]:
    return feed.sides or (_BEARING_SIDES if feed.takes == "bearing" else _SIDES)


def settle_sides(
    picks: list[Pick],
    position: PositionData | None,
    assemble: Callable[[list[Pick]], LoadCases],
    answers: Answers,
    asking: Asking,
) -> None:
    """Sets `is_turned` and `is_reversed`. What is neither answered nor asked lies the usual way."""

    def ask(index: int, name: str, remark: Text | str = "") -> None:
        found = picks[index]
        if name == "direction":
            question, options = _WHICH_DIRECTION, _DIRECTIONS
        else:
            labels = sides_of(found.feed)
            if found.feed.takes == "bearing" and "Fz" not in found.member.table.forces:
                labels = _with_load(labels, assemble([found]).largest("Fz"))
            question, options = _WHICH_SIDE, dict(zip((USUAL, TURNED), labels, strict=True))
        if answers.ask(found.key(name), question.format(feed=found.feed.label) + remark, options) != USUAL:
            picks[index] = _flipped(found, name)

    table = picks[0].member.table
    is_from_model = table.places != "none" or table.layout.id != PLAIN.id
    unanswered: list[tuple[int, str]] = []
    for index, found in enumerate(picks):
        # A joint knows its end. A weld group with a lever arm does not.
        for name in ("side", "direction") if found.feed.takes == "section" and found.at == END else ("side",):
            if answers.given.get(found.key(name)) or (
                is_from_model and found.feed.takes in _ALWAYS_ASKED[asking]
            ):
                ask(index, name)
            elif is_from_model:
                unanswered.append((index, name))
    while position and unanswered:
        trials = {}
        for flips in product((False, True), repeat=len(unanswered)):
            tried = list(picks)
            for index, name in compress(unanswered, flips):
                tried[index] = _flipped(tried[index], name)
            trials[flips] = assemble(tried)
        if (deciding := _first_that_matters(position, trials, asking)) is None:
            return
        ask(*unanswered.pop(deciding), _DECIDES if asking == "verdict" else "")


def _flipped(found: Pick, name: str) -> Pick:
    return replace(found, is_turned=True) if name == "side" else replace(found, is_reversed=True)


def _first_that_matters(
    position: PositionData, trials: dict[tuple[bool, ...], LoadCases], asking: Asking
) -> int | None:
    if len(usual := next(iter(trials.values()))) > _SAMPLE and _is_symmetric(
        position, usual, trials.values()
    ):
        return None
    outcomes = {}
    for flips, loads in trials.items():
        result = _result(position, loads)
        figure = round(result.utilisation, 3) if result and asking != "verdict" else 0.0
        outcomes[flips] = (
            (result.verdict == "pass", result.is_approvable, figure) if result else (False, False, 0.0)
        )
    deciding = (
        place
        for place in range(len(next(iter(trials))))
        for flips in outcomes
        if outcomes[flips] != outcomes[*flips[:place], False, *flips[place + 1 :]]
    )
    return next(deciding, None)


def _is_symmetric(position: PositionData, usual: LoadCases, trials: Iterable[LoadCases]) -> bool:
    """Spares a long table its further runs: the extremes and a spread of load cases come out alike."""
    sample = {*range(0, len(usual), len(usual) // _SAMPLE)}
    sample |= {int(peak(usual.column(key))) for key in usual.columns for peak in (np.argmin, np.argmax)}
    if stations := usual.stations:
        rows = [peak(column) for column in stations.columns.values() for peak in (np.argmin, np.argmax)]
        sample |= set((np.searchsorted(stations.offsets, rows, "right") - 1).tolist())
    results = [
        _result(position, loads.take(sorted(sample))) if len(loads) == len(usual) else None
        for loads in trials
    ]
    found = [result.case_utilisations for result in results if result]
    return len(found) == len(results) and all(np.allclose(each, found[0]) for each in found)


def _with_load(labels: tuple[Text, Text], load: float) -> tuple[Text, Text]:
    usual, turned = (_PRESSES, _PULLS) if load >= 0 else (_PULLS, _PRESSES)
    return labels[0] + usual.format(value=abs(load)), labels[1] + turned.format(value=abs(load))


def _result(position: PositionData, loads: LoadCases) -> Result | None:
    """Without the forces that the kind does not verify: they are asked about later."""
    used = position.kind.used_forces(position.inputs)
    loads = replace(loads, columns={key: column for key, column in loads.columns.items() if key in used})
    if stations := loads.stations:
        columns = {k: v if k in used or k == "x" else np.zeros_like(v) for k, v in stations.columns.items()}
        loads = replace(loads, stations=replace(stations, columns=columns))
    try:
        return verify(position.with_loads(loads))
    except InputError:
        return None
