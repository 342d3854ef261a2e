"""The standards that we cite."""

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


@cache
def citation(source: str, place: str) -> Text:
    english = german = f"{source}, {place}" if place else source
    for word, translation in _GERMAN.items():
        german = german.replace(word, translation)
    return Text(english, german)
