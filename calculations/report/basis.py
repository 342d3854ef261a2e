"""What a verification rests on: standards, annex, factors and assumptions."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.utils.safestring import SafeString

from calculations.engine.result import Result
from calculations.report.summary import prose
from calculations.sheet import EN_1993_1_1, EN_1993_1_4, EN_1993_1_5, EN_1993_1_8, Line, Sheet, Text
from calculations.sheet.entries import flattened
from calculations.sheet.typeset import result_text, symbol_html
from catalog.annexes import find_annex

_SUBJECTS = {
    EN_1993_1_1: Text("general rules", "allgemeine Bemessungsregeln"),
    EN_1993_1_4: Text("stainless steels", "nichtrostende Stähle"),
    EN_1993_1_5: Text("plated structural elements", "plattenförmige Bauteile"),
    EN_1993_1_8: Text("joints", "Anschlüsse"),
}


@dataclass(frozen=True)
class Basis:
    standards: list[str]
    annex: str
    edition: str
    factors: list[str]
    signs: str
    assumptions: list[str]
    unchecked: list[str]


def basis(result: Result, sheets: Iterable[Sheet], language: str) -> Basis:
    annex, found = find_annex(result.position.inputs.annex), result.findings
    factors = (
        SafeString(f"{symbol_html(line.symbol)} = {result_text(line, language)}")
        for sheet in sheets
        for line in flattened(sheet.entries)
        if isinstance(line, Line) and line.symbol.startswith("γ_M")
    )
    return Basis(
        standards=[
            f"{source} ({_SUBJECTS[source][language]})" if source in _SUBJECTS else source
            for source in sorted(found.sources)
        ],
        annex=Text(annex.title, annex.title_de)[language],
        edition=annex.edition,
        factors=sorted(set(factors)),
        signs=prose(result.position.kind.sign_convention, language),
        assumptions=[prose(text, language) for text in found.assumptions],
        unchecked=[prose(text, language) for text in found.unchecked],
    )
