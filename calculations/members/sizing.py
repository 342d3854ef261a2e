"""Sizing by the lightest catalogue section, for every kind that has one section."""

from collections.abc import Collection, Iterator
from functools import partial
from typing import Any

from calculations.engine.cost import Cost
from calculations.engine.design_space import Candidate, Freedom, Layout, Sizing
from calculations.inputs.load_cases import LoadCases
from calculations.sheet.text import Text
from catalog.i_section import ISection
from catalog.sections import SERIES, series_sections


def lightest_section(table: str) -> Sizing:
    """`table` holds the section. The cost is the mass of one metre."""

    def freedoms(inputs: Any) -> list[Freedom]:
        own = getattr(inputs, table).section.shape.series
        label = Text("Section of the series {name}", "Profil der Reihe {name}")
        return [Freedom(name, label.format(name=name), name == own or own not in SERIES) for name in SERIES]

    def layouts(inputs: Any, loads: LoadCases, free: Collection[str], target: float) -> Iterator[Layout]:
        for name in free:
            for shape in series_sections(name):
                yield Layout(name if len(free) > 1 else shape.name, partial(candidate, shape))

    def candidate(shape: ISection, sizes: object) -> Candidate:
        summary = Text.same("{name}, {mass} kg/m").format(name=shape.name, mass=round(shape.mass, 1))
        return Candidate({f"{table}.section": shape.name}, Cost(steel_kg=shape.mass), (summary,))

    return Sizing(freedoms, layouts)
