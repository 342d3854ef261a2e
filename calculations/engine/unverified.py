"""Forces that a kind does not verify: each is negligible, ignored by name, or an input error."""

from dataclasses import dataclass
from math import ceil, inf

from calculations.engine.forces import Force
from calculations.engine.position import PositionData
from calculations.sheet.findings import DesignWarning
from calculations.sheet.numbers import NOISE
from calculations.sheet.text import Text

# Shares of the member's elastic resistance to the force.
NEGLIGIBLE = 0.01
NEEDS_REASON = 0.10

_SIZE = Text(
    "{key} up to {value} {unit} ({percent} % of the elastic resistance of {resistance} {unit})",
    "{key} bis {value} {unit} ({percent} % der elastischen Tragfähigkeit von {resistance} {unit})",
)
_NEGLIGIBLE = Text(
    "Below 1 % of the member's elastic resistance, and so left out: {forces}.",
    "Unter 1 % der elastischen Tragfähigkeit des Stabs und daher vernachlässigt: {forces}.",
)
_UP_TO = Text("{key} up to {value} {unit}", "{key} bis {value} {unit}")
_UNVERIFIED = Text(
    "{size} cannot be verified by this position. Remove it, or name it in "
    "options.ignore (“Forces left unverified”); the report then lists it.",
    "{size} kann diese Position nicht nachweisen. Entfernen Sie die Schnittgröße oder "
    "nennen Sie sie in options.ignore („Nicht nachgewiesene Schnittgrößen“); der Bericht führt sie dann auf.",
)
_IGNORED = Text(
    "{key} is ignored and not verified. Its largest value is {value} {unit}.",
    "{key} wird vernachlässigt und nicht nachgewiesen. Der größte Wert beträgt {value} {unit}.",
)
_SHARE = Text(
    " That is {percent} % of the member's elastic resistance of {resistance} {unit}.",
    " Das sind {percent} % der elastischen Tragfähigkeit des Stabs von {resistance} {unit}.",
)
_GIVE_REASON = Text(
    " Above 10 %, say in options.ignore_reason (“Why they are left out”) what carries it.",
    " Über 10 % ist in options.ignore_reason („Begründung“) anzugeben, wie sie abgetragen wird.",
)
_RESERVATION = Text(
    "Not conclusive: a large {key} is left unverified", "Nicht abschließend: großes {key} nicht nachgewiesen"
)


@dataclass(frozen=True)
class UnverifiedForce:
    force: Force
    largest: float
    resistance: float
    """Elastic, of the member that carries the force, in the force's unit."""

    @property
    def share(self) -> float:
        return abs(self.largest) / self.resistance if self.resistance else inf

    @property
    def is_negligible(self) -> bool:
        return self.share < NEGLIGIBLE

    @property
    def size(self) -> Text:
        return self.format(_SIZE if self.resistance else _UP_TO)

    @property
    def refusal(self) -> Text:
        return _UNVERIFIED.format(size=self.size)

    def ignored_warning(self, has_reason: bool) -> DesignWarning:
        text = self.format(_IGNORED + _SHARE if self.resistance else _IGNORED)
        if self.share <= NEEDS_REASON + NOISE or has_reason:
            return DesignWarning("force-ignored", text)
        return DesignWarning("force-ignored", text + _GIVE_REASON, self.format(_RESERVATION))

    def format(self, text: Text) -> Text:
        return text.format(
            key=self.force.key,
            value=self.largest,
            unit=self.force.unit.label,
            percent=ceil(min(self.share, 1e9) * 1000 - NOISE) / 10,
            resistance=float(f"{self.resistance:.4g}"),
        )


def unverified_forces(position: PositionData) -> list[UnverifiedForce]:
    """Those that the load cases hold and the position does not verify."""
    kind, inputs = position.kind, position.inputs
    used = kind.used_forces(inputs)
    found = []
    for key, force in kind.known_forces().items():
        if key not in used and (largest := position.loads.largest(key)):
            resistance = kind.elastic_resistances(inputs).get(key, 0.0) / force.unit.factor
            found.append(UnverifiedForce(force, largest, resistance))
    return found


def negligible_warning(negligible: list[UnverifiedForce]) -> DesignWarning:
    sizes = [each.format(_UP_TO) for each in negligible]
    forces = Text("; ".join(each.en for each in sizes), "; ".join(each.de for each in sizes))
    return DesignWarning("force-negligible", _NEGLIGIBLE.format(forces=forces))
