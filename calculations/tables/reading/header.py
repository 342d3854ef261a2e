"""Finds a table's header among its title rows, and parses each column's name and unit."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import zip_longest

from calculations.tables.grid import MAX_COLUMNS, Grid, Row, cell_text, check_extent
from calculations.tables.reading.column_names import (
    dimension_of,
    force_named,
    key_of,
    label_named,
    looks_like_force,
)
from calculations.tables.reading.units import Dimension, find_unit

SEARCHED_ROWS = 100
UNCLEAR = "?"
"""The force of a header that says more than is understood, such as `My (support) [kNm]`."""
_NO_UNIT = ("", "text", "unitless", "einheit", "einheiten", "unit", "units")
# Without a unit of length, these may be a number on a drawing.
_PLACE_NAMES = ("position", "positie", "ort", "lage")
_BRACKETED = re.compile(r"[\[(]([^\[\]()]*)[\])]")
# What a header may say beside the force: which extreme it is, its sign, its limit state.
_QUALIFIER = re.compile(
    r"^(?:max|min|zug|zugeh\w*|corr|corresp\w*|assoc\w*)\b\.?|[+-]ve\b"
    r"|\b(?:druck|zug|compression|comp|tension|positi[vf]e?|negati[vf]e?|pos|neg|ist?"
    r"|uls|sls|gzt|gzg|design|char|characteristic|charakteristisch)\b",
    re.IGNORECASE,
)


@dataclass
class Column:
    index: int
    title: str
    name: str
    """The title without its unit."""
    unit: str
    """As the header writes it; empty if it gives none."""
    force: str | None = None
    """In the table's own terms, such as `M3`."""
    label: str | None = None
    rank: int = 0


@dataclass
class Header:
    first_row: int
    names_row: int
    first_data_row: int
    columns: list[Column]
    group_units: dict[Dimension, str]
    """Units that stand once above several columns."""

    @property
    def score(self) -> int:
        return sum(2 if column.force else bool(column.label) for column in self.columns)

    @property
    def keys(self) -> set[str]:
        return {key_of(column.name) for column in self.columns}

    def labelled(self, role: str) -> Column | None:
        return min((c for c in self.columns if c.label == role), key=lambda c: c.rank, default=None)


def find_header(rows: list[Row]) -> Header | None:
    """The row that names the most forces, with the row above and a row of units below."""
    texts = [[cell_text(cell)[:200] for cell in row[:MAX_COLUMNS]] for row in rows[:SEARCHED_ROWS]]
    scores = [_score(row) for row in texts]
    for index in range(1, len(texts)):
        # "N" and "m" look like forces, but under a header they are its units.
        follows_header = scores[index - 1] and scores[index]
        if follows_header and all(find_unit(cell) for cell in texts[index] if key_of(cell)):
            scores[index] = 0
    if not any(scores):
        return None
    anchor = scores.index(max(scores))
    names = texts[anchor]
    before = next((index for index in reversed(range(anchor)) if any(texts[index])), anchor)
    above = texts[before] if before < anchor and _continues_below(texts[before]) else []
    below = next((index for index in range(anchor + 1, len(texts)) if any(texts[index])), None)
    units = texts[below] if below is not None and _is_units_row(texts[below], names) else []
    width = max(len(names), len(above))
    stacked = zip(*(row + [""] * (width - len(row)) for row in (above, names, units)), strict=False)
    return Header(
        first_row=before if above else anchor,
        names_row=anchor,
        first_data_row=below + 1 if units and below else anchor + 1,
        columns=[_column(index, *cells) for index, cells in enumerate(stacked)],
        group_units=_group_units(above),
    )


def transpose_if_needed(grid: Grid) -> Grid:
    """A table with a force in each row and a load case in each column is turned."""
    if len(grid.rows) > SEARCHED_ROWS:
        return grid
    named = [
        (column, force)
        for row in grid.rows
        for column, cell in enumerate(row[:MAX_COLUMNS])
        if isinstance(cell, str) and (force := _force_in(cell_text(cell)[:200]))
    ]
    if len({column for column, _ in named}) == 1 < len(named) == len(set(named)):
        width = max(map(len, grid.rows))
        check_extent(width, len(grid.rows) * width)
        rows: list[Row] = [[*column] for column in zip_longest(*grid.rows, fillvalue="")]
        return replace(grid, rows=rows, is_transposed=True)
    return grid


@lru_cache(maxsize=4096)
def _force_in(cell: str) -> str | None:
    return force_named(_name_and_unit(cell)[0]) if cell else None


def _score(row: list[str]) -> int:
    if any(re.fullmatch(r"[-+]?\d+[.,]\d+", cell) for cell in row):
        return 0
    names = [_name_and_unit(cell)[0] for cell in row]
    forces = len({force for name in names if (force := force_named(name))})
    unknown = sum(looks_like_force(name) and not force_named(name) for name in names)
    labels = sum(label_named(name) is not None for name in names)
    return 3 * forces + unknown + labels if forces or unknown else 0


def _continues_below(row: list[str]) -> bool:
    """A title fills one cell; the upper row of a header fills several, or gives a unit."""
    return sum(map(bool, row)) > 1 or bool(_group_units(row))


def _is_units_row(row: list[str], names: list[str]) -> bool:
    if any(row) and all(key_of(cell) in _NO_UNIT for cell in row):
        return True
    under_forces = [cell for cell, name in zip(row, names, strict=False) if _force_in(name)]
    cells = under_forces if any(map(find_unit, under_forces)) else row
    return any(map(find_unit, cells)) and not any(re.search(r"\d", cell) for cell in cells)


def _group_units(row: list[str]) -> dict[Dimension, str]:
    found: dict[Dimension, set[str]] = {}
    for cell in row:
        if unit := find_unit(split_unit(cell)[1]):
            found.setdefault(unit.dimension, set()).add(unit.name)
    return {dimension: names.pop() for dimension, names in found.items() if len(names) == 1}


@lru_cache(maxsize=4096)
def _name_and_unit(words: str) -> tuple[str, str]:
    name, unit = _split_title(without_qualifiers(words))
    return (name, unit) if force_named(name) else _split_title(words)


def split_unit(words: str) -> tuple[str, str]:
    """`My [kNm]` is a name and a unit."""
    units = _BRACKETED.findall(words)
    return _BRACKETED.sub("", words).strip(), units[-1].strip() if units else ""


def without_qualifiers(words: str) -> str:
    """`max N (Druck +) [kN]` is `N [kN]`."""
    return re.sub(r"[\[(](?:[^\w%]*?|Ed|d)[\])]", "", _QUALIFIER.sub(" ", words)).strip(" ,;:+-")


def _split_title(words: str) -> tuple[str, str]:
    name, unit = split_unit(words)
    if unit or force_named(name) or label_named(name):
        return name, unit
    # "N kN", "My in kNm", "Vz_kN", "x/m"
    parts = re.fullmatch(r"(.+?)(?: in |[ _/,]+)([A-Za-z·*-]+)", name)
    if parts and (found := find_unit(parts[2])):
        force = force_named(parts[1])
        if found.dimension == dimension_of(force) if force else label_named(parts[1]):
            return parts[1], parts[2]
    return name, ""


def _column(index: int, above: str, own: str, below: str) -> Column:
    name, unit = _name_and_unit(own)
    upper, upper_unit = _name_and_unit(above)
    if key_of(below) not in _NO_UNIT:
        lower = split_unit(below)[1] or below
        unit = f"{unit}, {lower}" if unit and find_unit(unit) != find_unit(lower) else unit or lower
    if force := force_named(name):
        force = UNCLEAR if len(_BRACKETED.findall(without_qualifiers(own))) > 1 else force
        return Column(index, own, name, unit or upper_unit, force=force)
    # RFEM splits names over both rows: "Stab" above "Nr.", or "Member No." above nothing.
    joined = label_named(f"{upper} {name}") if upper else None
    numbers_something_else = bool(upper) and key_of(name) in ("no", "nr")
    if joined:
        title = f"{above} {own}".strip()
        return Column(index, title, f"{upper} {name}", unit or upper_unit, label=joined[0], rank=joined[1])
    if not numbers_something_else and (label := label_named(name)):
        return Column(index, own, name, unit, label=label[0], rank=label[1])
    if key_of(name) in _PLACE_NAMES and (found := find_unit(unit)) and found.dimension == "length":
        return Column(index, own, name, unit, label="x", rank=MAX_COLUMNS)
    if not name and (force := force_named(upper)):
        return Column(index, above, upper, unit or upper_unit, force=force)
    return Column(index, f"{above} {own}" if numbers_something_else else own, name, unit)
