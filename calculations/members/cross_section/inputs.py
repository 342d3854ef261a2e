"""The inputs of a cross-section."""

from typing import Literal

from calculations.inputs import Inputs, entry
from calculations.members.inputs import AnalysisOptions, SteelSection, Web, web_entry
from calculations.sheet.text import Text

Method = Literal["code", "elastic", "partial-forces"]


class SectionOptions(AnalysisOptions):
    method: Method = entry(
        Text("Method", "Verfahren"),
        "code",
        choices={
            "code": Text("EN 1993-1-1, 6.2, by class", "EN 1993-1-1, 6.2, nach Klasse"),
            "elastic": Text("Elastic stresses (classes 1 to 3)", "Elastische Spannungen (Klassen 1 bis 3)"),
            "partial-forces": Text(
                "Partial internal forces (classes 1 and 2)", "Teilschnittgrößenverfahren (Klassen 1 und 2)"
            ),
        },
    )


class CrossSection(Inputs):
    member: SteelSection = entry(Text("Section", "Querschnitt"))
    web: Web = web_entry()
    options: SectionOptions = entry(Text("Options", "Optionen"), SectionOptions)
