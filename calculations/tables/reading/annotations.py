"""The text around a table's numbers: titles, captions, comments, footnotes and the sheet's name."""

import re
from dataclasses import dataclass

from calculations.tables.grid import Grid, Row, cell_text
from calculations.tables.reading.header import Header
from calculations.tables.reading.units import Unit, find_unit

_WORD = re.compile(r"[^\W\d_]+")
_FILLER = re.compile(
    r"all|alle|the|die|der|in|is|are|ist|sind|and|und|as|als|for|für|bei|given|angegeben|shown|taken|units?"
    r"|einheit(en)?|values?|werte?|angaben|note|hinweis|anmerkung|achtung|internal|member|forces?|kr[aä]fte?"
    r"|moments?|momente|schnittgr(ö|oe)(ß|ss)en|schnittkräfte|lengths?|längen|m|uls|gzt|signs?"
    r"|convention|vorzeichen\w*|en|et|efforts?|krachten|momenten|unités|eenheden"
)
_UNIT_WORD = re.compile(
    r"(?<![^\W_])(?P<force>[^\W\d_]+)(?:[ ·⋅*.-]?(?P<arm>mm|cm|m|ft|in(?! ?\w))\b)?"
    r"(?P<per> ?/ ?(?:[cm]?m|ft|in)(?:[²³23]|\b))?"
)
_SPELLED = {
    "newton": "N",
    "kilonewton": "kN",
    "meganewton": "MN",
    **dict.fromkeys(("newtonmeter", "newtonmetre"), "Nm"),
    **dict.fromkeys(("kilonewtonmeter", "kilonewtonmetre"), "kNm"),
    **dict.fromkeys(("pound", "lb"), "lbf"),
    **dict.fromkeys(("t", "to", "ton", "tonne", "tonnen"), "tonf"),
    "tm": "tonf-m",
    "kg": "kgf",
}
# These are also symbols and words, so they count only where a unit is expected.
_AMBIGUOUS = ("n", "mp", "tf", "kp", "t", "to", "tm", "dan", "nin", "inn", "kg")
_UNIT_EXPECTED = re.compile(r"(?:\bin|\bunits?|\beinheit(?:en)?|(?:forces|kräfte):|\[|\()\W*$", re.IGNORECASE)
_QUANTITY = re.compile(r"(?:^|[\s=(])\d[\d.,]* ?$")
_SCALE = re.compile(
    r"(?:\b(?:in|mal|times|by|durch)|(?<!\d)(?<!\d )(?:[×*/]|\bx)) ?1[.,' ]?000\b(?! ?mm?\b)"
    r"|10 ?(?:\^ ?-?[36]|[³⁶])|thousands|tausend|\btsd\b|milliers|duizend",
    re.IGNORECASE,
)
_SPEAKS_OF_UNITS = re.compile(
    r"\b(?:units?|unités?|einheit(?:en)?|eenheden)\W+[^\W\d]{2}|\b(?:imperial|english|us) units|\bcustomary",
    re.IGNORECASE,
)
_OTHER_ARM = re.compile(r"\b(?:k?N|MN) ?(?:,|;|und|and) ?(?:cm|mm)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Annotation:
    text: str
    is_general: bool = True
    """Whether it speaks of the whole table. One between the rows, or in a row, may not."""
    is_about_table: bool = True
    """False for a name or a comment in a row of forces."""

    def says_only(self, subject: re.Pattern[str]) -> bool:
        """Any further word may restrict or deny the statement."""
        words = _WORD.findall(self.text.lower())
        return (
            self.is_general
            and not re.search(r"\d", self.text.lstrip("0123456789)* "))
            and all(_FILLER.fullmatch(word) or subject.fullmatch(word) or _unit(word) for word in words)
        )

    @property
    def units(self) -> list[Unit]:
        """The units of forces and moments that it names. `Crane 50 kN` names a quantity."""
        found = []
        for word in _UNIT_WORD.finditer(self.text):
            unit = _unit(word["force"] + (word["arm"] or "")) or _unit(word["force"])
            if not unit or word["per"] or unit.dimension == "length":
                continue
            before = self.text[max(word.start() - 20, 0) : word.start()]
            is_ambiguous = word[0].lower() in _AMBIGUOUS and not (
                _UNIT_EXPECTED.search(before) or _OTHER_ARM.match(self.text, word.start())
            )
            if not is_ambiguous and not _QUANTITY.search(before):
                found.append(unit)
        return found

    @property
    def names_scale(self) -> bool:
        return _SCALE.search(self.text) is not None

    @property
    def names_unknown_units(self) -> bool:
        """`Units: imperial`, or STAAD's `UNIT MNS METE`."""
        return self.is_about_table and bool(_SPEAKS_OF_UNITS.search(self.text)) and not self.units

    @property
    def names_other_arm(self) -> bool:
        """`Units: kN, cm` suggests kNcm."""
        return _OTHER_ARM.search(self.text) is not None


def _unit(word: str) -> Unit | None:
    return find_unit(_SPELLED.get(word.lower().removesuffix("s"), word))


def row_text(row: Row) -> str:
    return " ".join(filter(None, map(cell_text, row)))[:2000]


def titles_of(grid: Grid, header: Header) -> list[str]:
    """All that stands above the rows, but for the headers of forces."""
    above = [row_text(row) for row in grid.rows[: header.first_row]]
    upper = [cell_text(cell) for row in grid.rows[header.first_row : header.names_row] for cell in row]
    units_row = grid.rows[header.first_data_row - 1] if header.first_data_row > header.names_row + 1 else []
    beside = [text for text in map(cell_text, units_row[: len(header.columns)]) if not find_unit(text)]
    return [text for text in (grid.sheet, *above, *upper, *beside) if text]
