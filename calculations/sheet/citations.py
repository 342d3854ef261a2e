"""The standards and methods that printed lines cite."""

from functools import cache

from calculations.sheet.text import Text

EN_1993_1_1 = "EN 1993-1-1"
EN_1993_1_4 = "EN 1993-1-4"
EN_1993_1_5 = "EN 1993-1-5"
EN_1993_1_8 = "EN 1993-1-8"

_GERMAN = {
    "Table": "Tabelle",
    "Figure": "Bild",
    "Eq.": "Gl.",
    "Annex": "Anhang",
    "note": "Anmerkung",
    " and ": " und ",
}


class Citation(Text):
    """A place in a standard, or a method that no standard gives."""

    __slots__ = ("source",)

    def __init__(self, en: str, de: str, source: str = "") -> None:
        super().__init__(en, de)
        self.source = source


STATICS = Citation("Statics", "Statik")
GEOMETRY = Citation("Geometry", "Geometrie")
SCI_P398 = Citation("SCI P398", "SCI P398")
OWN_METHOD = Citation("Our own method", "Eigenes Verfahren")


@cache
def citation(source: str, place: str) -> Citation:
    english = german = f"{source}, {place}" if place else source
    for word, translation in _GERMAN.items():
        german = german.replace(word, translation)
    return Citation(english, german, source)
