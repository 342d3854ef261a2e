"""The forces that a kind takes, and how they reach a sheet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calculations.inputs.load_cases import Column, LoadCases, Stations
from calculations.sheet import Condition, Line, Sheet, Text
from calculations.sheet.numbers import is_short
from calculations.sheet.quantity import Value
from calculations.sheet.units import KN, KNM, Unit


def always(inputs: Any) -> bool:
    return True


@dataclass(frozen=True)
class Force:
    key: str
    symbol: str
    unit: Unit
    label: Text
    is_used: Callable[[Any], bool] = always
    """Whether these inputs verify it. One that is not used must be negligible, or be ignored by name."""
    if_blank: Text | None = None
    """What a blank cell means, where that is not zero."""

    def but(self, **changes: Any) -> "Force":
        return replace(self, **changes)


N = Force("N", "N_Ed", KN, Text("Axial force", "Normalkraft"))
VY = Force("Vy", "V_y,Ed", KN, Text("Shear force along y", "Querkraft in y-Richtung"))
VZ = Force("Vz", "V_z,Ed", KN, Text("Shear force along z", "Querkraft in z-Richtung"))
MX = Force("Mx", "M_x,Ed", KNM, Text("Torsional moment", "Torsionsmoment"))
MY = Force("My", "M_y,Ed", KNM, Text("Moment about y", "Moment um y"))
MZ = Force("Mz", "M_z,Ed", KNM, Text("Moment about z", "Moment um z"))
STANDARD_FORCES = (N, VY, VZ, MX, MY, MZ)


class Loads:
    """The load cases that a sheet is verifying. A force is printed, at the top, once it is asked for."""

    def __init__(self, sheet: Sheet, cases: LoadCases, forces: Mapping[str, Force]) -> None:
        self._sheet = sheet
        self._cases = cases
        self._forces = forces
        self._lines: dict[str, Line] = {}

    def __getitem__(self, key: str) -> Line:
        """In N and mm, and 0 where it is not given."""
        if key not in self._lines:
            force, typed = self._forces[key], self._typed(key)
            value = np.where(np.isnan(typed), 0.0, typed * force.unit.factor)
            line = Line(force.symbol, value[0] if self._sheet.is_printing else value, force.unit)
            line.caption, line.is_load = force.label, True
            # An imported force may have fifteen digits, which would fill every formula.
            line.is_typed = self._sheet.is_printing and is_short(float(typed[0]))
            self._lines[key] = line
            self._sheet.load_lines[:] = [self._lines[each] for each in self._forces if each in self._lines]
        return self._lines[key]

    def is_given(self, key: str) -> Condition:
        given = ~np.isnan(self._typed(key))
        return Condition(given[0] if self._sheet.is_printing else given)

    def of_neighbour(self, key: str, step: int) -> Value:
        """In N and mm, of the load case `step` rows further on; NaN where there is none."""
        rows = self._sheet.cases + step
        is_there = (rows >= 0) & (rows < len(self._cases))
        typed = self._typed(key, np.where(is_there, rows, 0))
        value = np.where(is_there, np.nan_to_num(typed) * self._forces[key].unit.factor, np.nan)
        return value[0] if self._sheet.is_printing else value

    def stations(self) -> Stations | None:
        return self._cases.stations.take(self._sheet.cases) if self._cases.stations else None

    def _typed(self, key: str, rows: NDArray[np.intp] | None = None) -> Column:
        column, rows = self._cases.columns.get(key), self._sheet.cases if rows is None else rows
        return np.full(len(rows), np.nan) if column is None else column[rows]
