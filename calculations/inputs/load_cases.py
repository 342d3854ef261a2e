"""Load cases, held by column so that nothing needs to loop over them."""

import hashlib
import json
import struct
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from calculations.sheet.errors import InputError
from calculations.sheet.text import Text

Column = NDArray[np.float64]
MAX_LOAD_CASES = 200_000
MAX_NAME_LENGTH = 200
MEMBER_FORCES = ("N", "Vy", "Vz", "Mx", "My", "Mz")
_HEADER_LENGTH = struct.Struct("<Q")
_TOO_MANY = Text(
    "{count} load cases are too many: a position takes at most {limit}.",
    "{count} Lastfallkombinationen sind zu viele: Eine Position nimmt höchstens {limit} auf.",
)


def check_count(load_cases: int, key: str = "") -> None:
    if load_cases > MAX_LOAD_CASES:
        raise InputError.at(key, _TOO_MANY.format(count=load_cases, limit=MAX_LOAD_CASES))


@dataclass(frozen=True)
class Source:
    """The table that the load cases were read from."""

    file: str
    sha256: str
    selection: str = ""
    """Which members and ends were taken."""


@dataclass(frozen=True, eq=False)
class Stations:
    """Forces along a member. Rows `offsets[i]` to `offsets[i + 1]` are load case i's, in the order of x.

    The columns are `x` (mm) and all of MEMBER_FORCES (kN, kNm). A load case may have no rows.
    """

    offsets: NDArray[np.int64]
    columns: Mapping[str, Column]

    @property
    def counts(self) -> NDArray[np.int64]:
        return np.diff(self.offsets)

    def take(self, cases: NDArray[np.intp]) -> "Stations":
        starts = self.offsets[cases]
        counts = self.offsets[cases + 1] - starts
        offsets = np.concatenate(([0], np.cumsum(counts)))
        rows = np.repeat(starts - offsets[:-1], counts) + np.arange(offsets[-1])
        return Stations(offsets, {key: column[rows] for key, column in self.columns.items()})

    def rows(self, case: int) -> list[dict[str, float]]:
        return [
            {key: float(column[row]) for key, column in self.columns.items() if column[row] or key == "x"}
            for row in range(self.offsets[case], self.offsets[case + 1])
        ]


@dataclass(frozen=True, eq=False)
class LoadCases:
    """Design forces in kN and kNm. A missing column, or NaN in one, means "not given"."""

    names: Sequence[str] = ()
    columns: Mapping[str, Column] = field(default_factory=dict)
    stations: Stations | None = None
    source: Source | None = None

    def __len__(self) -> int:
        return len(self.names)

    def column(self, key: str) -> Column:
        """With 0 where the force is not given."""
        column = self.columns.get(key)
        return np.zeros(len(self)) if column is None else np.where(np.isnan(column), 0.0, column)

    def largest(self, key: str) -> float:
        """The force's value of largest size, stations included."""
        values = self.column(key)
        if self.stations and key in self.stations.columns:
            values = np.concatenate((values, self.stations.columns[key]))
        return float(values[np.argmax(np.abs(values))]) if len(values) else 0.0

    def take(self, cases: Iterable[int]) -> Self:
        chosen = np.fromiter(cases, np.intp)
        return replace(
            self,
            names=[self.names[case] for case in chosen],
            columns={key: column[chosen] for key, column in self.columns.items()},
            stations=self.stations.take(chosen) if self.stations else None,
        )

    def only(self, keys: Container[str]) -> Self:
        return replace(self, columns={key: column for key, column in self.columns.items() if key in keys})

    def row(self, case: int) -> dict[str, Any]:
        """One load case as a position file writes it."""
        row: dict[str, Any] = {"name": self.names[case]}
        row |= {key: value for key, column in self.columns.items() if (value := float(column[case])) == value}
        if self.stations and (stations := self.stations.rows(case)):
            row["stations"] = stations
        return row

    def rows(self) -> list[dict[str, Any]]:
        return [self.row(case) for case in range(len(self))]

    def to_bytes(self) -> bytes:
        """A JSON header, then little-endian arrays. It is stored, so the layout must never change."""
        columns = {key: column for key, column in sorted(self.columns.items()) if not np.isnan(column).all()}
        along = dict(sorted(self.stations.columns.items())) if self.stations else {}
        header = json.dumps(
            {
                "names": list(self.names),
                "columns": list(columns),
                "stations": list(along),
                "source": vars(self.source) if self.source else None,
            }
        ).encode()
        offsets = self.stations.offsets.astype("<i8").tobytes() if self.stations else b""
        # One spelling of NaN and of zero, so that equal tables have equal digests.
        arrays = [np.where(np.isnan(a), np.nan, a + 0.0) for a in (*columns.values(), *along.values())]
        packed = (array.astype("<f8").tobytes() for array in arrays)
        return b"".join((_HEADER_LENGTH.pack(len(header)), header, offsets, *packed))

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        start = _HEADER_LENGTH.size + _HEADER_LENGTH.unpack_from(data)[0]
        header = json.loads(data[_HEADER_LENGTH.size : start])
        count = len(header["names"])

        def read(dtype: str, length: int) -> NDArray[Any]:
            nonlocal start
            array = np.frombuffer(data, dtype, length, start).copy()
            start += array.nbytes
            return array

        offsets = read("<i8", count + 1) if header["stations"] else None
        columns = {key: read("<f8", count) for key in header["columns"]}
        stations = None
        if offsets is not None:
            stations = Stations(offsets, {key: read("<f8", offsets[-1]) for key in header["stations"]})
        source = Source(**header["source"]) if header["source"] else None
        return cls(header["names"], columns, stations, source)

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.to_bytes()).hexdigest()
