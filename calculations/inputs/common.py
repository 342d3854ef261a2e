"""The keys that every kind has."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from calculations.inputs.fields import Table, entry
from calculations.inputs.values import Number, PlainText
from calculations.sheet.text import Text
from catalog.annexes import all_annexes

_FROM_ANNEX = Text("from the annex", "nach NA")


def _factor(symbol: str, label: Text) -> Any:
    return entry(label, None, symbol=symbol, ge=1, le=3, if_blank=_FROM_ANNEX, is_override=True)


def _upper(value: object) -> object:
    return value.strip().upper() if isinstance(value, str) else value


class Factors(Table):
    gamma_M0: Number | None = _factor("γ_M0", Text("Cross-sections", "Querschnitte"))
    gamma_M1: Number | None = _factor("γ_M1", Text("Stability", "Stabilität"))
    gamma_M2: Number | None = _factor("γ_M2", Text("Fracture, bolts, welds", "Bruch, Schrauben, Nähte"))


class Options(Table):
    ignore: tuple[PlainText, ...] = entry(
        Text("Forces left unverified", "Nicht nachgewiesene Schnittgrößen"),
        (),
        max_length=20,
        widget="forces",
        is_advanced=True,
        help=Text(
            "Forces that this kind cannot verify, from 1 % of the member's elastic resistance. The report "
            "lists their largest values.",
            "Schnittgrößen, die diese Positionsart nicht nachweist, ab 1 % der elastischen Tragfähigkeit des "
            "Stabs. Der Bericht nennt ihre Größtwerte.",
        ),
    )
    ignore_reason: PlainText = entry(
        Text("Why they are left out", "Begründung"),
        "",
        max_length=500,
        is_advanced=True,
        is_relevant=lambda inputs: bool(inputs.options.ignore),
        help=Text(
            "Needed above 10 % of the member's elastic resistance. It is printed beside the verdict.",
            "Erforderlich über 10 % der elastischen Tragfähigkeit des Stabs. Sie steht neben dem Ergebnis.",
        ),
    )


class Inputs(Table):
    """All of a position but its kind and its load cases. A kind overrides `options` to add its own."""

    title: PlainText = entry(Text("Title", "Bezeichnung"), "", max_length=200)
    annex: Annotated[Literal["EN", "DE", "UK"], BeforeValidator(_upper)] = entry(
        Text("National annex", "Nationaler Anhang"),
        choices={annex.code: Text(annex.title, annex.title_de) for annex in all_annexes()},
    )
    factors: Factors = entry(Text("Partial factors", "Teilsicherheitsbeiwerte"), Factors, is_advanced=True)
    options: Options = entry(Text("Options", "Optionen"), Options)
