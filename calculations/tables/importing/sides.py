"""A table does not show which way up its member lies. Asks for the tension side where that matters."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import compress, product
from typing import Literal

import numpy as np

from calculations.engine.kind import ForceSource
from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.inputs.load_cases import LoadCases
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.tables.importing.selection import END, Selection
from calculations.tables.questions import Answers
from calculations.tables.reading.layouts import PLAIN

USUAL, TURNED, REVERSED = "usual", "turned", "reversed"
AskWhen = Literal["verdict", "result", "always"]
"""When to ask. "verdict": only if the side decides it. "result": for joints and bearings, and wherever the
side changes the utilisation. "always": for a member too, whose load may be given a height later."""
_ALWAYS_ASKED = {
    "verdict": (),
    "result": ("joint-end", "bearing"),
    "always": ("joint-end", "bearing", "stations"),
}
_SAMPLE = 200

_WHICH_DIRECTION = Text(
    "{source}: at the member's end, which way does the position's x-axis point?",
    "{source}: Wohin zeigt am Stabende die x-Achse der Position?",
)
_DIRECTIONS = {
    USUAL: Text("Out of the member, as its own does", "Aus dem Stab heraus, wie seine eigene"),
    REVERSED: Text("Back into the member", "Zurück in den Stab"),
}
_WHICH_SIDE = Text(
    "{source}: which side is in tension under a positive My of the table?",
    "{source}: Welche Seite ist bei positivem My der Tabelle gezogen?",
)
_DECIDES = Text(" The verdict depends on it.", " Davon hängt das Ergebnis ab.")
_SIDES = (Text("Bottom flange", "Unterer Flansch"), Text("Top flange", "Oberer Flansch"))
_BEARING_SIDES = (
    Text("Flange opposite the load", "Flansch gegenüber der Last"),
    Text("Loaded flange", "Belasteter Flansch"),
)
_PRESSES = Text(": up to {value} kN press on the flange", ": bis {value} kN drücken auf den Flansch")
_PULLS = Text(": up to {value} kN pull on the flange", ": bis {value} kN ziehen am Flansch")


def sides_of(source: ForceSource) -> tuple[Text, Text]:
    return source.sides or (_BEARING_SIDES if source.mode == "bearing" else _SIDES)


def resolve_sides(
    selections: list[Selection],
    position: PositionData | None,
    assemble: Callable[[list[Selection]], LoadCases],
    answers: Answers,
    ask_when: AskWhen,
) -> None:
    """Sets `is_turned` and `is_reversed`. What is neither answered nor asked lies the usual way."""

    def ask(index: int, name: str, reason: Text | str = "") -> None:
        selection = selections[index]
        if name == "direction":
            question, options = _WHICH_DIRECTION, _DIRECTIONS
        else:
            labels = sides_of(selection.source)
            if selection.source.mode == "bearing" and "Fz" not in selection.member.table.forces:
                labels = _with_load(labels, assemble([selection]).largest("Fz"))
            question, options = _WHICH_SIDE, dict(zip((USUAL, TURNED), labels, strict=True))
        if (
            answers.ask(selection.key(name), question.format(source=selection.source.label) + reason, options)
            != USUAL
        ):
            selections[index] = _flipped(selection, name)

    table = selections[0].member.table
    is_from_model = table.places != "none" or table.layout.id != PLAIN.id
    unanswered: list[tuple[int, str]] = []
    for index, selection in enumerate(selections):
        # A joint knows its end. A weld group with a lever arm does not.
        for name in (
            ("side", "direction") if selection.source.mode == "section" and selection.at == END else ("side",)
        ):
            is_always_asked = is_from_model and selection.source.mode in _ALWAYS_ASKED[ask_when]
            if answers.given.get(selection.key(name)) or is_always_asked:
                ask(index, name)
            elif is_from_model:
                unanswered.append((index, name))
    while position and unanswered:
        trials = {}
        for flips in product((False, True), repeat=len(unanswered)):
            tried = list(selections)
            for index, name in compress(unanswered, flips):
                tried[index] = _flipped(tried[index], name)
            trials[flips] = assemble(tried)
        if (deciding := _first_that_matters(position, trials, ask_when)) is None:
            return
        ask(*unanswered.pop(deciding), _DECIDES if ask_when == "verdict" else "")


def _flipped(selection: Selection, name: str) -> Selection:
    return replace(selection, is_turned=True) if name == "side" else replace(selection, is_reversed=True)


def _first_that_matters(
    position: PositionData, trials: dict[tuple[bool, ...], LoadCases], ask_when: AskWhen
) -> int | None:
    usual = next(iter(trials.values()))
    if len(usual) > _SAMPLE and _is_symmetric(position, usual, trials.values()):
        return None
    verdicts = dict.fromkeys(trials, (False, False, 0.0))
    for flips, loads in trials.items():
        if result := _result(position, loads):
            utilisation = 0.0 if ask_when == "verdict" else round(result.utilisation, 3)
            verdicts[flips] = (result.verdict == "pass", result.is_approvable, utilisation)
    deciding = (
        place
        for place in range(len(next(iter(trials))))
        for flips in verdicts
        if verdicts[flips] != verdicts[*flips[:place], False, *flips[place + 1 :]]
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
    runs = [result.case_utilisations for result in results if result]
    return len(runs) == len(results) and all(np.allclose(each, runs[0]) for each in runs)


def _with_load(labels: tuple[Text, Text], load: float) -> tuple[Text, Text]:
    usual, turned = (_PRESSES, _PULLS) if load >= 0 else (_PULLS, _PRESSES)
    return labels[0] + usual.format(value=abs(load)), labels[1] + turned.format(value=abs(load))


def _result(position: PositionData, loads: LoadCases) -> Result | None:
    """Without the forces that the kind does not verify: they are asked about later."""
    used = position.kind.used_forces(position.inputs)
    if stations := loads.stations:
        columns = {k: v if k in used or k == "x" else np.zeros_like(v) for k, v in stations.columns.items()}
        loads = replace(loads, stations=replace(stations, columns=columns))
    try:
        return verify(position.with_loads(loads.only(used)))
    except InputError:
        return None
