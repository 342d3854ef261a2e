"""What a calculation finds besides its utilisations."""

from dataclasses import dataclass, field

from calculations.sheet.text import Text


@dataclass(frozen=True)
class Caution:
    """A warning. With a `reservation`, that stands in place of "verified", and approval is barred."""

    code: str
    text: Text
    reservation: Text | None = None


@dataclass(frozen=True)
class Breach:
    """A broken detailing rule."""

    id: str
    title: Text
    clause: Text | None
    key: str
    hint: Text | None


@dataclass
class Findings:
    """Dictionaries serve as ordered sets. A breach keeps a load case that shows it."""

    breaches: dict[Breach, int] = field(default_factory=dict)
    warnings: dict[Caution, None] = field(default_factory=dict)
    assumptions: dict[Text, None] = field(default_factory=dict)
    unchecked: dict[Text, None] = field(default_factory=dict)
    sources: dict[str, None] = field(default_factory=dict)

    def include(self, other: "Findings") -> None:
        for breach, case in other.breaches.items():
            self.breaches.setdefault(breach, case)
        self.warnings.update(other.warnings)
        self.assumptions.update(other.assumptions)
        self.unchecked.update(other.unchecked)
        self.sources.update(other.sources)
