"""The load cases of a report: all of a few, and of many the worst with a summary of the rest."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from django.utils.safestring import SafeString

from calculations.engine.forces import STANDARD_FORCES, Force
from calculations.engine.result import Result
from calculations.inputs.load_cases import Column
from calculations.report.calculation import FORCE_DIGITS
from calculations.report.summary import prose
from calculations.sheet.numbers import NOISE, as_typed, passes, plain, utilisation_text
from calculations.sheet.text import Text
from calculations.sheet.typeset import symbol_html

_BAND_LIMITS = (0.25, 0.5, 0.75, 0.9, 1.0)
_EXCERPT = Text(
    "All {count} load cases are verified one by one. Listed are {shown}: the most highly utilised, "
    "and those that govern a check. The position file attached to the PDF holds them all.",
    "Alle {count} Lastfallkombinationen sind einzeln nachgewiesen. Aufgeführt sind {shown}: die am höchsten "
    "ausgenutzten und die für einen Nachweis maßgebenden. Die Positionsdatei im Anhang des PDF enthält alle.",
)


@dataclass(frozen=True)
class CaseRow:
    name: str
    forces: list[str]
    check: str
    utilisation: str
    passes: bool


class LoadSummary:
    def __init__(self, result: Result, language: str, most: int) -> None:
        self._result = result
        self._language = language
        self._loads = result.position.loads
        self._most = most
        self._used = result.position.kind.used_forces(result.position.inputs)
        self.source = self._loads.source

    @cached_property
    def _forces(self) -> list[Force]:
        """Those that some load case gives, ignored ones included."""
        known = self._result.position.kind.known_forces().values()
        given = (force for force in known if force.key in self._loads.columns)
        return [force for force in given if force.if_blank or self._loads.column(force.key).any()]

    @cached_property
    def _along(self) -> list[tuple[Force, Column]]:
        """Each force that is given at stations, with its largest size in each load case that has them."""
        if not (stations := self._loads.stations):
            return []
        cases = np.repeat(np.arange(len(self._loads)), stations.counts)
        along = []
        for force in STANDARD_FORCES:
            if force.key in stations.columns and stations.columns[force.key].any():
                sizes = np.full(len(self._loads), np.nan)
                np.fmax.at(sizes, cases, np.abs(stations.columns[force.key]))
                along.append((force, sizes))
        return along

    @cached_property
    def _shown(self) -> list[int]:
        if len(self._loads) <= self._most:
            return list(range(len(self._loads)))
        utilisations, governing = self._result.case_utilisations, self._result.governing_cases()
        worst = np.argsort(-utilisations, kind="stable")[: self._most].tolist()
        chosen = list(dict.fromkeys([*governing, *worst]))[: max(self._most, len(governing))]
        return sorted(chosen, key=lambda case: -utilisations[case])

    @property
    def headers(self) -> list[tuple[SafeString, str]]:
        headers = [(force, symbol_html(force.symbol)) for force in self._forces]
        headers += [(force, f"max |{symbol_html(force.symbol)}|") for force, _ in self._along]
        return [
            (SafeString(head if force.key in self._used else f"({head})"), force.unit.label)
            for force, head in headers
        ]

    @property
    def ignored(self) -> bool:
        forces = [*self._forces, *(force for force, _ in self._along)]
        return any(force.key not in self._used for force in forces)

    @property
    def rows(self) -> list[CaseRow]:
        result, language = self._result, self._language
        return [
            CaseRow(
                name=result.case_name(case),
                forces=self._forces_in(case),
                check=prose(result.checks[result.governing_in(case)].check.title, language),
                utilisation=utilisation_text(result.case_utilisations[case], language),
                passes=passes(result.case_utilisations[case]),
            )
            for case in self._shown
        ]

    def _forces_in(self, case: int) -> list[str]:
        cells = [(self._loads.columns[force.key], "–" if force.if_blank else "0") for force in self._forces]
        cells += [(sizes, "–") for _, sizes in self._along]
        return [blank if np.isnan(column[case]) else self._number(column[case]) for column, blank in cells]

    def _number(self, value: float) -> str:
        return plain(float(value), self._language, FORCE_DIGITS)

    @property
    def excerpt(self) -> str:
        if len(self._shown) == len(self._loads):
            return ""
        return _EXCERPT.format(count=len(self._loads), shown=len(self._shown))[self._language]

    @property
    def minima(self) -> list[str]:
        return [self._number(column.min()) for column in self._given_values]

    @property
    def maxima(self) -> list[str]:
        return [self._number(column.max()) for column in self._given_values]

    @cached_property
    def _given_values(self) -> list[Column]:
        columns = [self._loads.columns[force.key] for force in self._forces]
        return [
            column[~np.isnan(column)]
            if force.if_blank and not np.isnan(column).all()
            else np.nan_to_num(column)
            for force, column in zip(self._forces, columns, strict=True)
        ] + [sizes[~np.isnan(sizes)] for _, sizes in self._along]

    @property
    def bands(self) -> list[tuple[str, int]]:
        """How many load cases have a utilisation in each range."""
        limits = [as_typed(limit, self._language) for limit in _BAND_LIMITS]
        names = [f"≤ {limits[0]}", *(f"{low} … {high}" for low, high in pairwise(limits)), f"> {limits[-1]}"]
        bands = np.searchsorted(_BAND_LIMITS, self._result.case_utilisations - NOISE)
        return list(zip(names, np.bincount(bands, minlength=len(names)).tolist(), strict=True))
