"""What a calculation finds besides its utilisations."""

from dataclasses import dataclass, field

from calculations.sheet.text import Text


@dataclass(frozen=True)
class DesignWarning:
    """A warning. With a `reservation`, that stands in place of "verified", and approval is barred."""

    code: str
    text: Text
    reservation: Text | None = None


@dataclass(frozen=True)
class DetailingViolation:
    """A broken detailing rule."""

    id: str
    title: Text
    clause: Text | None
    key: str
    hint: Text | None


@dataclass
class Findings:
    """Dictionaries serve as ordered sets. A breach keeps a load case that shows it."""

    violations: dict[DetailingViolation, int] = field(default_factory=dict)
    warnings: dict[DesignWarning, None] = field(default_factory=dict)
    assumptions: dict[Text, None] = field(default_factory=dict)
    unchecked: dict[Text, None] = field(default_factory=dict)
    sources: dict[str, None] = field(default_factory=dict)

    def include(self, other: "Findings") -> None:
        for violation, case in other.violations.items():
            self.violations.setdefault(violation, case)
        self.warnings.update(other.warnings)
        self.assumptions.update(other.assumptions)
        self.unchecked.update(other.unchecked)
        self.sources.update(other.sources)
