"""A beam with its haunch and its welds."""

from dataclasses import replace
from math import radians
from typing import Any

from calculations.inputs import Number, Table, Throat, entry
from calculations.inputs.section import SectionField, section_entry
from calculations.inputs.steel import CarbonSteel, steel_entry
from calculations.joints.moment import geometry
from calculations.joints.moment.inputs.fields import AS_BEAM, fillet, length_entry, throat_entry
from calculations.sheet.text import Text
from calculations.sheet.units import DEG
from calculations.standards.en1993_1_8.fillet_welds import WELD_METHODS, WeldMethod
from catalog.i_section import ISection

TOP_FLANGE = Text("Top flange", "Obergurt")
BOTTOM_FLANGE = Text("Bottom flange", "Untergurt")
WEB = Text("Web", "Steg")
HAUNCH = Text("Haunch", "Voute")
HAUNCH_DEPTH = Text("Added depth at the joint", "Zusätzliche Höhe am Anschluss")
HAUNCH_LENGTH = Text("Length along the beam", "Länge entlang des Trägers")
HAUNCH_FLANGE_WELD = Text("Throat of its flange at the joint", "Nahtdicke des Voutengurts am Anschluss")
HAUNCH_BEAM_WELD = Text("Throat of its web at the beam", "Nahtdicke des Voutenstegs am Träger")
SLOPE = Text("Slope", "Neigung")
SPAN = Text("Span", "Stützweite")
_AS_SECTION = Text("as its section", "wie das Profil")


class BeamInput(Table):
    section: SectionField = section_entry()
    steel: CarbonSteel = steel_entry()
    span: Number | None = length_entry(
        SPAN, "L_b", 500, 100_000, None, if_blank=Text("no stiffness class", "keine Steifigkeitsklasse")
    )
    slope: Number = entry(
        SLOPE,
        0.0,
        unit=DEG,
        symbol="θ_b",
        ge=-30,
        le=30,
        help=Text(
            "Positive if the beam rises from the column, or at a splice if the beams rise to a ridge.",
            "Positiv, wenn der Träger von der Stütze aus steigt oder beim Stoß zum First hin ansteigt.",
        ),
    )


def _haunch_plate(label: Text, symbol: str, least: float, most: float) -> Any:
    return length_entry(label, symbol, least, most, None, if_blank=_AS_SECTION, is_advanced=True)


class HaunchInput(Table):
    depth: Number = length_entry(HAUNCH_DEPTH, "h_h", 0.001, 3000)
    length: Number = length_entry(HAUNCH_LENGTH, "L_h", 20, 20_000)
    section: SectionField | None = section_entry(None, if_blank=AS_BEAM)
    flange_width: Number | None = _haunch_plate(Text("Flange width", "Gurtbreite"), "b_h", 20, 2000)
    flange_thickness: Number | None = _haunch_plate(Text("Flange thickness", "Gurtdicke"), "t_fh", 3, 100)
    web_thickness: Number | None = _haunch_plate(Text("Web thickness", "Stegdicke"), "t_wh", 3, 100)
    flange_weld: Throat | None = throat_entry(
        HAUNCH_FLANGE_WELD, "a_h", None, if_blank=Text("as the bottom flange", "wie der Untergurt")
    )
    beam_weld: Throat | None = throat_entry(
        HAUNCH_BEAM_WELD, "a_hb", None, if_blank=Text("as the web", "wie der Steg")
    )

    def shape(self, beam: ISection, welds: "WeldsInput") -> geometry.Haunch:
        """Plates of its own are joined by the same weld as joins it to the beam."""
        cut = self.section.shape if self.section else beam
        beam_throat = fillet(self.beam_weld or welds.web)
        own = {key: size for key in geometry.HAUNCH_PLATES if (size := getattr(self, key))}
        if own:
            sizes = {geometry.HAUNCH_PLATES[key]: size for key, size in own.items()}
            cut = replace(cut, **sizes, r=0.0, weld=beam_throat or 0.0)
        flange_throat = fillet(self.flange_weld or welds.bottom_flange)
        return geometry.Haunch(self.depth, self.length, cut, flange_throat, beam_throat, tuple(own))


class WeldsInput(Table):
    top_flange: Throat | None = throat_entry(
        TOP_FLANGE, "a_t", None, is_relevant=lambda inputs: not inputs.has_tension_plate
    )
    web: Throat = throat_entry(WEB, "a_w")
    bottom_flange: Throat = throat_entry(BOTTOM_FLANGE, "a_b")
    method: WeldMethod = entry(Text("Method", "Verfahren"), "directional", choices=WELD_METHODS)
    fitted: bool = entry(
        Text("Compression by contact", "Druck über Kontakt"),
        False,
        is_advanced=True,
        help=Text(
            "The beam's end is sawn or machined to bear on the end plate or the column.",
            "Das Trägerende ist gesägt oder gefräst und liegt an der Stirnplatte oder der Stütze an.",
        ),
    )


def _first_haunch(inputs: "BeamSide") -> dict[str, float]:
    depth = round(inputs.beam.section.shape.h * 0.07) * 10
    return {"depth": depth, "length": 6 * depth}


class WithBeam(Table):
    """Apart from the rest, so that the form can show an end plate right after the beam."""

    beam: BeamInput = entry(Text("Beam", "Träger"))


class BeamSide(WithBeam):
    welds: WeldsInput = entry(Text("Throats of the beam's welds", "Nahtdicken am Träger"))
    haunch: HaunchInput | None = entry(HAUNCH, None, start=_first_haunch)

    def side(
        self, prefix: str = "", *, falls: bool = False, has_tension_plate: bool = False
    ) -> geometry.Side:
        """`falls`: the slope is that of a ridge, from which the beam falls away."""
        section, welds = self.beam.section.shape, self.welds
        beam = geometry.Beam(
            section,
            radians(-self.beam.slope if falls else self.beam.slope),
            None if has_tension_plate else fillet(welds.top_flange),
            fillet(welds.web),
            fillet(welds.bottom_flange),
            self.haunch.shape(section, welds) if self.haunch else None,
        )
        return geometry.Side(beam, self.end_plate(beam), prefix)

    def end_plate(self, beam: geometry.Beam) -> geometry.EndPlate | None:
        return None
