"""The keys of a joint between beams and a column."""

from math import ceil
from typing import Any

from calculations.inputs import Number, Table, entry
from calculations.inputs.section import SectionField, section_entry
from calculations.inputs.steel import CarbonSteel, steel_entry
from calculations.joints.moment.geometry import LEVELS, Column, Joint, Plates, Stiffeners
from calculations.joints.moment.inputs import reinforcement
from calculations.joints.moment.inputs.beam import BeamSide
from calculations.joints.moment.inputs.fields import fillet, length_entry
from calculations.joints.moment.inputs.joint import OPTIONS, JointInputs, JointOptions
from calculations.joints.moment.inputs.reinforcement import (
    BackingPlatesInput,
    DiagonalInput,
    StiffenersInput,
    TensionPlateInput,
    WebPlatesInput,
    outstand,
)
from calculations.sheet.text import Text

COLUMN = Text("Column", "Stütze")
SECOND_BEAM = Text("Second beam", "Zweiter Träger")
BETA = Text("Transformation parameter", "Übertragungsparameter")
_PREFIXES = ("", "second.")


class ColumnInput(Table):
    section: SectionField = section_entry()
    steel: CarbonSteel = steel_entry()
    continuous: bool = entry(Text("Continues above the joint", "Läuft über den Anschluss durch"), True)
    overhang: Number | None = length_entry(
        Text("End above the beam's top", "Überstand über Oberkante Träger"),
        "u_c",
        0,
        5000,
        None,
        if_blank=Text("level with the plate or beam", "bündig mit Platte oder Träger"),
        is_relevant=lambda inputs: not inputs.column.continuous,
    )


class ColumnOptions(JointOptions):
    beta: Number | None = entry(
        BETA,
        None,
        symbol="β",
        ge=0,
        le=2,
        is_advanced=True,
        is_override=True,
        if_blank=Text("from the flange forces", "aus den Gurtkräften"),
    )


class OnColumn(Table):
    """Apart from the rest, so that the form shows the column before the beam."""

    column: ColumnInput = entry(COLUMN)


def second_entry(side: type[BeamSide]) -> Any:
    """It starts as the first beam's mirror image."""
    return entry(
        SECOND_BEAM,
        None,
        start=lambda inputs: inputs.model_dump(
            mode="json", include=set(side.model_fields), exclude_none=True
        ),
        help=Text(
            "On the column's other flange, with its top level with the first beam's.",
            "Am anderen Stützenflansch, Oberkante in gleicher Höhe wie beim ersten Träger.",
        ),
    )


class ColumnJointInputs(BeamSide, OnColumn, JointInputs):
    options: ColumnOptions = entry(OPTIONS, ColumnOptions)
    stiffeners: StiffenersInput | None = entry(
        reinforcement.STIFFENERS, None, start=reinforcement.first_stiffeners
    )
    web_plates: WebPlatesInput | None = entry(
        reinforcement.WEB_PLATES, None, start=reinforcement.first_web_plates
    )
    diagonal_stiffener: DiagonalInput | None = entry(
        reinforcement.DIAGONAL, None, start=reinforcement.first_diagonal
    )

    @property
    def tension_plate_input(self) -> TensionPlateInput | None:
        return None

    @property
    def backing(self) -> BackingPlatesInput | None:
        return None

    @property
    def has_tension_plate(self) -> bool:
        return self.tension_plate_input is not None

    @property
    def geometry(self) -> Joint:
        sides = tuple(
            given.side(prefix, has_tension_plate=self.has_tension_plate)
            for given, prefix in zip(self.sides, _PREFIXES, strict=False)
        )
        section, overhang = self.column.section.shape, self.column.overhang
        if overhang is None:
            overhang = max(side.projection("top") or 0.0 for side in sides)
        tension_plate, web, backing, diagonal = (
            self.tension_plate_input,
            self.web_plates,
            self.backing,
            self.diagonal_stiffener,
        )
        column = Column(
            section,
            None if self.column.continuous else -overhang,
            self._stiffeners(),
            Plates(tension_plate.thickness, tension_plate.width) if tension_plate else None,
            Plates(web.thickness, web.width or round(section.d, 6), web.count) if web else None,
            Plates(backing.thickness, outstand(section) - section.root, 2) if backing else None,
            Plates(diagonal.thickness, diagonal.width or self._to_edge, 2) if diagonal else None,
        )
        return Joint(sides, column)

    @property
    def _to_edge(self) -> float:
        return round(outstand(self.column.section.shape), 6)

    def _stiffeners(self) -> Stiffeners | None:
        if (stiffeners := self.stiffeners) is None:
            return None
        levels = LEVELS if stiffeners.at == "both" else (stiffeners.at,)
        return Stiffeners(
            stiffeners.thickness,
            stiffeners.width or self._to_edge,
            ceil(self.column.section.shape.root) if stiffeners.cope is None else stiffeners.cope,
            fillet(stiffeners.flange_weld),
            fillet(stiffeners.web_weld),
            tuple(level for level in levels if level == "bottom" or not self.has_tension_plate),
        )
