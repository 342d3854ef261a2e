"""Tables and keys that cross-sections, members and load introductions have in common."""

from typing import Annotated, Any

from pydantic import BeforeValidator

from calculations.inputs import Inputs, Number, Options, Table, entry
from calculations.inputs.section import SectionField, section_entry
from calculations.inputs.steel import Steel, steel_entry
from calculations.sections.resistance.context import ISectionContext, open_section
from calculations.sections.resistance.shear import WebPanel
from calculations.sheet import Line, Sheet, Text
from calculations.sheet.units import MM
from catalog.steels import StainlessEdition

_SPACING = Text("Spacing of transverse stiffeners", "Abstand der Quersteifen")
SIGN_CONVENTION = Text(
    "x runs along the member and z down the web. Tension is positive; a positive M_y stretches the bottom "
    "flange. Moments follow the right-hand rule.",
    "x verläuft längs des Stabs, z im Steg nach unten. Zug ist positiv; ein positives M_y erzeugt Zug im "
    "Untergurt. Momente folgen der Rechte-Hand-Regel.",
)


def spacing_entry() -> Any:
    blank = Text("only at the supports", "nur an den Auflagern")
    return entry(_SPACING, None, unit=MM, symbol="a", ge=50, le=100_000, if_blank=blank)


def put_spacing(sheet: Sheet, spacing: float | None, key: str) -> Line | None:
    return None if spacing is None else sheet.given("a_st", spacing, MM, _SPACING, key=key)


def _year_as_text(value: object) -> object:
    return str(value) if isinstance(value, int) else value


class SteelSection(Table):
    section: SectionField = section_entry()
    steel: Steel = steel_entry()


class Web(Table):
    stiffener_spacing: Number | None = spacing_entry()
    rigid_end_post: bool = entry(Text("Rigid end posts", "Starre Auflagersteifen"), False)

    def put(self, sheet: Sheet) -> WebPanel:
        spacing = put_spacing(sheet, self.stiffener_spacing, "web.stiffener_spacing")
        return WebPanel(spacing, self.rigid_end_post)


def web_entry() -> Any:
    return entry(Text("Shear buckling of the web", "Schubbeulen des Stegs"), Web, is_advanced=True)


class AnalysisOptions(Options):
    stainless_rules: Annotated[StainlessEdition, BeforeValidator(_year_as_text)] = entry(
        Text("Rules for stainless steel", "Regeln für nichtrostenden Stahl"),
        "A1:2015",
        choices={"A1:2015": Text.same("EN 1993-1-4 + A1:2015"), "2006": Text.same("EN 1993-1-4:2006")},
        is_relevant=lambda inputs: inputs.member.steel.material.stainless,
    )
    second_order: bool = entry(
        Text("Second-order forces: sections with γ_M1", "Theorie II. Ordnung: Querschnitte mit γ_M1"),
        False,
        is_advanced=True,
        help=Text(
            "As the German annex asks where the analysis covers buckling (unconfirmed).",
            "Nach deutschem NA, wenn die Berechnung den Stabilitätsnachweis ersetzt (unbestätigt).",
        ),
    )


def open_with_options(
    sheet: Sheet, inputs: Inputs, member: SteelSection, options: AnalysisOptions
) -> ISectionContext:
    edition = options.stainless_rules
    return open_section(sheet, inputs, member, "member", edition=edition, second_order=options.second_order)
