"""The inputs of a load introduction."""

from math import sqrt
from typing import Literal, Self

from pydantic import model_validator

from calculations.inputs import Inputs, Number, Options, Table, entry
from calculations.inputs.section import SectionField, section_entry
from calculations.inputs.steel import CarbonSteel, steel_entry
from calculations.members.inputs import spacing_entry
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.sheet.units import MM
from calculations.standards.en1993_1_5.patch_loading import BearingType

LENGTH = Text("Length of stiff bearing", "Länge der starren Lasteinleitung")
PLATE = Text("Thickness of a plate welded on", "Dicke eines aufgeschweißten Blechs")
WELD = Text("Throat of its welds", "Nahtdicke am Blech")
END_DISTANCE = Text("From the bearing to the beam's end", "Abstand der Lasteinleitung vom Trägerende")
_ONE_OF = Text(
    "Give either the length of the bearing, or the plate and its weld.",
    "Geben Sie entweder die Länge der Lasteinleitung an oder das Blech und seine Naht.",
)
_NO_WELD = Text(
    "A plate needs the throat of its welds; give 0 if it has none.",
    "Zum Blech gehört die Nahtdicke; geben Sie 0 an, wenn es keine Naht hat.",
)
_NOT_AT_END = Text(
    "A distance to the end counts only for the type “end”. Choose that type, or set the distance to 0.",
    "Ein Endabstand wirkt nur beim Typ „end“ (Trägerende). Wählen Sie diesen Typ oder setzen Sie ihn auf 0.",
)
_CLOSE_STIFFENERS = Text(
    "The stiffeners must be further apart than the bearing is long.",
    "Der Abstand der Steifen muss größer als die Länge der Lasteinleitung sein.",
)


class Beam(Table):
    section: SectionField = section_entry()
    steel: CarbonSteel = steel_entry()


class Bearing(Table):
    type: BearingType = entry(
        Text("Type", "Art der Einleitung"),
        "span",
        choices={
            "span": Text("a: on one flange, within the span", "a: einseitig, im Feld"),
            "through": Text("b: through the web to the other flange", "b: beidseitig, durch den Steg"),
            "end": Text("c: on one flange, near a free end", "c: einseitig, am unversteiften Trägerende"),
        },
    )
    length: Number | None = entry(
        LENGTH, None, unit=MM, symbol="s_s", ge=0, le=5000, if_blank=Text("from the plate", "aus dem Blech")
    )
    plate: Number | None = entry(PLATE, None, unit=MM, symbol="t_p", ge=2, le=500)
    weld: Number | None = entry(WELD, None, unit=MM, symbol="a_w", ge=0, le=50)
    end_distance: Number = entry(
        END_DISTANCE,
        0.0,
        unit=MM,
        symbol="c",
        ge=0,
        le=10_000,
        is_relevant=lambda inputs: inputs.bearing.type == "end" or inputs.bearing.end_distance > 0,
    )
    stiffener_spacing: Number | None = spacing_entry()
    hanger: bool = entry(
        Text("A negative force hangs from the flange", "Eine negative Querlast hängt am Flansch"),
        False,
        is_advanced=True,
        help=Text(
            "It pulls, and is no support reaction that presses on the other flange.",
            "Sie zieht und ist keine Auflagerkraft, die auf den anderen Flansch drückt.",
        ),
    )

    @property
    def stiff_length(self) -> float:
        return self.length if self.length is not None else (self.plate or 0) + 2 * sqrt(2) * (self.weld or 0)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if (self.length is None) == (self.plate is None):
            raise InputError.at("length", _ONE_OF)
        if (self.plate is None) != (self.weld is None):
            raise InputError.at("weld", _ONE_OF if self.plate is None else _NO_WELD)
        if self.stiffener_spacing is not None and self.stiffener_spacing <= self.stiff_length:
            raise InputError.at("stiffener_spacing", _CLOSE_STIFFENERS)
        if self.end_distance and self.type != "end":
            raise InputError.at("end_distance", _NOT_AT_END)
        return self


class Scope(Options):
    scope: Literal["section", "web"] = entry(
        Text("Scope", "Umfang"),
        "section",
        choices={
            "section": Text("The web and the whole section", "Steg und Gesamtquerschnitt"),
            "web": Text("The web only", "Nur der Steg"),
        },
    )
    web_stresses: bool = entry(
        Text("Elastic stresses at the web's toe", "Elastische Spannungen am Steganschnitt"),
        True,
        help=Text(
            "If off, they are checked only where the loaded flange is in tension or the load pulls "
            "(EN 1993-1-5, 7.2).",
            "Wenn abgewählt, werden sie nur nachgewiesen, wo der belastete Flansch gezogen ist oder die Last "
            "zieht (EN 1993-1-5, 7.2).",
        ),
    )


class LoadIntroduction(Inputs):
    beam: Beam = entry(Text("Beam", "Träger"))
    bearing: Bearing = entry(Text("Bearing", "Lasteinleitung"))
    options: Scope = entry(Text("Options", "Optionen"), Scope)
