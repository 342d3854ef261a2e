"""An end plate with its bolts, and the choices in their calculation."""

from typing import Literal

from calculations.inputs import Number, Table, entry
from calculations.inputs.lookup import CLASS_CHOICES, SIZE_CHOICES, BoltClass, BoltSize
from calculations.inputs.steel import CarbonSteel, steel_entry
from calculations.joints.moment import geometry
from calculations.joints.moment.inputs.beam import BeamSide, WithBeam
from calculations.joints.moment.inputs.fields import AS_BEAM, WIDTH, length_entry, thickness_entry
from calculations.joints.moment.inputs.joint import JointOptions
from calculations.sheet.text import Text
from calculations.sheet.units import MM
from catalog.bolts import find_bolt

MOST_ROWS = 12
END_PLATE = Text("End plate", "Stirnplatte")
BOLTS = Text("Bolts", "Schrauben")
ABOVE = Text("Projection above", "Überstand oben")
BELOW = Text("Projection below", "Überstand unten")
GAUGE = Text("Gauge", "Wurzelmaß")
TENSION_ZONE = Text("Share of the depth in tension", "Anteil des Zugbereichs an der Höhe")


class PlateInput(Table):
    steel: CarbonSteel | None = steel_entry(None, if_blank=AS_BEAM)
    thickness: Number = thickness_entry("t_p")
    width: Number = length_entry(WIDTH, "b_p", 40, 2000)
    above: Number = length_entry(ABOVE, "u_t", 0, 500)
    below: Number = length_entry(
        BELOW,
        "u_b",
        0,
        500,
        help=Text("Past the haunch's flange, if there is one.", "Bei einer Voute ab deren Gurt."),
    )


class BoltsInput(Table):
    size: BoltSize = entry(Text("Size", "Größe"), choices=SIZE_CHOICES)
    grade: BoltClass = entry(Text("Class", "Festigkeitsklasse"), choices=CLASS_CHOICES)
    gauge: Number = length_entry(GAUGE, "w", 20, 1000)
    rows: tuple[Number, ...] = entry(
        Text("Rows, from the plate's top edge", "Reihen, ab Oberkante der Platte"),
        unit=MM,
        symbol="y",
        min_length=1,
        max_length=MOST_ROWS,
    )
    thread_in_shear_plane: bool = entry(Text("Thread in the shear plane", "Gewinde in der Scherfuge"), True)


class _WithPlate(WithBeam):
    plate: PlateInput = entry(END_PLATE)
    bolts: BoltsInput = entry(BOLTS)


class BoltedSide(BeamSide, _WithPlate):
    def end_plate(self, beam: geometry.Beam) -> geometry.EndPlate:
        plate, bolts = self.plate, self.bolts
        return geometry.EndPlate(
            plate.thickness,
            plate.width,
            -plate.above,
            beam.depth + plate.below,
            find_bolt(bolts.size, bolts.grade),
            bolts.gauge,
            tuple(row - plate.above for row in sorted(bolts.rows)),
        )


class BoltedOptions(JointOptions):
    shear_rows: Literal["all", "tension-free"] = entry(
        Text("Rows that carry shear", "Reihen für die Querkraft"),
        "all",
        choices={"all": Text("all", "alle"), "tension-free": Text("those free of tension", "nur zugfreie")},
    )
    tension_zone: Number = entry(
        TENSION_ZONE,
        0.5,
        symbol="f",
        gt=0,
        le=1,
        is_advanced=True,
        help=Text(
            "Rows within this share of the depth, measured from the plate's edge on the tension side, resist "
            "the moment.",
            "Reihen innerhalb dieses Anteils der Höhe, gemessen vom Plattenrand der Zugseite, tragen das "
            "Moment.",
        ),
    )
    prying: Literal["assumed", "by-length"] = entry(
        Text("Prying forces", "Abstützkräfte"),
        "assumed",
        is_advanced=True,
        choices={
            "assumed": Text("assumed", "angenommen"),
            "by-length": Text("by the bolts' length", "nach Dehnlänge"),
        },
    )
    mode_1: Literal["method-1", "method-2"] = entry(
        Text("Mode 1 of the T-stub", "Modus 1 des T-Stummels"),
        "method-1",
        is_advanced=True,
        choices={
            "method-1": Text("method 1", "Verfahren 1"),
            "method-2": Text("method 2, with the washer", "Verfahren 2, mit Scheibe"),
        },
    )
