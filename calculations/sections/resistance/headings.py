"""The headings under which every kind prints a section's rules."""

from calculations.sheet.text import Text

CLASSIFICATION = Text("Classification", "Querschnittsklassifizierung")
RESISTANCES = Text("Resistances of the section", "Beanspruchbarkeiten des Querschnitts")
CHECKS = Text("Checks of the section", "Querschnittsnachweise")
