"""Verifies a position under all its load cases."""

from calculations.engine.batches import BatchResult, run, run_batches
from calculations.engine.forces import Loads
from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.engine.unverified import negligible_warning, unverified_forces
from calculations.inputs.load_cases import check_count
from calculations.inputs.oversized import refuse_uneven_stations
from calculations.inputs.problems import NO_CHOICE, unknown_key
from calculations.inputs.values import quoted
from calculations.sheet import Sheet, Text
from calculations.sheet.errors import InputError, Problem
from calculations.sheet.findings import DesignWarning

_NO_LOADS = Text("At least one load case is needed.", "Mindestens eine Lastfallkombination ist erforderlich.")
_NOT_IGNORABLE = Text(
    "{key} is verified by this position and cannot be ignored.",
    "{key} wird von dieser Position nachgewiesen und kann nicht vernachlässigt werden.",
)
_UNLOADED = Text("All forces are zero.", "Alle Schnittgrößen sind null.")
_NO_STATIONS = Text(
    "This kind takes no stations.", "Diese Positionsart nimmt keine Stellen entlang des Stabs auf."
)


def verify(position: PositionData) -> Result:
    """Raises InputError for input that lies outside the method's range."""
    warnings = _validate_loads(position)
    kind, inputs = position.kind, position.inputs
    forces = kind.known_forces()
    cases = position.loads.only(kind.used_forces(inputs))

    def rule(sheet: Sheet, loads: Loads) -> object:
        return kind.verify(sheet, inputs, loads)

    def write(case: int) -> Sheet:
        return run(rule, Sheet(case, cases.names), cases, forces)

    if len(cases) == 1:
        result = Result(position, BatchResult(1), write, {0: write(0)})
        result.batch_result.include(result.written[0])
    else:
        result = Result(position, run_batches(rule, cases, forces), write)
        if result.findings.violations:
            # A broken rule is shown in the governing load case if it can be, which spares printing another.
            result.findings.violations.update(result.sheet().findings.violations)
    result.findings.warnings.update(dict.fromkeys(warnings))
    return result


def _validate_loads(position: PositionData) -> list[DesignWarning]:
    """No force is dropped silently: one that is not verified is named in the report, or is an error."""
    loads, ignored = position.loads, position.inputs.options.ignore
    if not len(loads):
        raise InputError.at("load_cases", _NO_LOADS)
    check_count(len(loads), "load_cases")
    if loads.stations and not position.kind.takes_stations:
        raise InputError.at("load_cases", _NO_STATIONS)
    refuse_uneven_stations(loads)
    known, used = position.kind.known_forces(), position.kind.used_forces(position.inputs)
    problems, warnings = [], []
    for key in ignored:
        if key in used:
            problems.append(Problem("options.ignore", _NOT_IGNORABLE.format(key=key)))
        elif key not in known:
            others = ", ".join(each for each in known if each not in used) or "–"
            problems.append(Problem("options.ignore", NO_CHOICE.format(value=quoted(key), expected=others)))
    problems += [
        Problem(f"load_cases.{key}", unknown_key(key, known))
        for key in loads.columns
        if key not in known and loads.largest(key)
    ]
    negligible, has_reason = [], any(map(str.isalpha, position.inputs.options.ignore_reason))
    for each in unverified_forces(position):
        if each.force.key in ignored:
            warnings.append(each.ignored_warning(has_reason))
        elif each.is_negligible:
            negligible.append(each)
        else:
            problems.append(Problem(f"load_cases.{each.force.key}", each.refusal))
    if problems:
        raise InputError(problems)
    if negligible:
        warnings.append(negligible_warning(negligible))
    if not any(loads.largest(key) for key in used):
        warnings.append(DesignWarning("no-load", _UNLOADED))
    return warnings
