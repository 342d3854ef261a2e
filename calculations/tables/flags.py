"""We verify design values. What may be something else is flagged, and the engineer decides."""

import re
from dataclasses import dataclass

from calculations.sheet.text import Text
from calculations.tables.questions import listing

UNFACTORED = "load-cases"
SERVICEABILITY = "serviceability"
ENVELOPE = "envelopes"
INCOMPLETE = "incomplete"
MISSING = "missing"
COARSE = "coarse"
USE, LEAVE_OUT = "use", "leave-out"

_TEXTS = {
    UNFACTORED: Text(
        "These are single load cases, without partial factors: {cases}.",
        "Dies sind einzelne Lastfälle ohne Teilsicherheitsbeiwerte: {cases}.",
    ),
    SERVICEABILITY: Text(
        "These are serviceability combinations, not design values: {cases}.",
        "Dies sind Kombinationen der Gebrauchstauglichkeit, keine Bemessungswerte: {cases}.",
    ),
    ENVELOPE: Text(
        "These are envelopes, whose forces may not act together: {cases}.",
        "Dies sind Umhüllende, deren Schnittgrößen nicht gleichzeitig wirken müssen: {cases}.",
    ),
    INCOMPLETE: Text(
        "These combinations do not cover the whole member, so their moment diagram is unknown: {cases}.",
        "Diese Kombinationen decken nicht den ganzen Stab ab; ihr Momentenverlauf ist unbekannt: {cases}.",
    ),
    MISSING: Text(
        "For these combinations the table lacks the forces at a place that is needed: {cases}.",
        "Für diese Kombinationen fehlen in der Tabelle Schnittgrößen an einer benötigten Stelle: {cases}.",
    ),
    COARSE: Text(
        "The table gives only the member's ends, though the shear force shows a load between them. "
        "The moment in the span can only be estimated for: {cases}.",
        "Die Tabelle enthält nur die Stabenden, obwohl die Querkraft eine Last dazwischen zeigt. "
        "Das Feldmoment lässt sich nur schätzen für: {cases}.",
    ),
}
FLAG_CODES = tuple(_TEXTS)
_DECISIONS = {
    USE: Text("I confirm: verify them as they are", "Ich bestätige: unverändert nachweisen"),
    LEAVE_OUT: Text("Leave them out", "Weglassen"),
}
_PAIR_BOUNDS = Text(
    "I confirm: pair their bounds unfavourably", "Ich bestätige: Grenzwerte ungünstig kombinieren"
)

LOADING = re.compile(r"(?<![A-Za-z])(LC|CO|RC|DS|LF|LK|LG|EK|BS) ?(\d+)", re.IGNORECASE)


@dataclass(frozen=True)
class Flag:
    code: str
    cases: list[str]

    @property
    def text(self) -> Text:
        return _TEXTS[self.code].format(cases=listing(self.cases))


def flag_key(code: str) -> str:
    return f"flag:{code}"


def decisions(code: str) -> dict[str, Text]:
    """What the engineer may decide; the first goes on with all that the table has."""
    if code == ENVELOPE:
        return _DECISIONS | {USE: _PAIR_BOUNDS}
    return {LEAVE_OUT: _DECISIONS[LEAVE_OUT]} if code == MISSING else _DECISIONS


def confirming_all() -> dict[str, str]:
    return {flag_key(code): next(iter(decisions(code))) for code in FLAG_CODES}
