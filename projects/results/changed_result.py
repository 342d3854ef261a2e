"""The warning about a stored result that this program version computes differently."""

import math
from dataclasses import dataclass

from django.utils.translation import gettext as _

from calculations.sheet.numbers import utilisation_text
from projects.language import language
from projects.models import Recheck
from projects.program import program_version


@dataclass(frozen=True)
class ChangedResult:
    index: str  # Empty for a draft.
    stored_utilisation: float | None  # None is infinite.
    was_verified: bool
    recheck: Recheck

    @property
    def is_refused(self) -> bool:
        return self.recheck.outcome is None

    @property
    def is_verified(self) -> bool:
        return not self.is_refused and bool(self.recheck.outcome["is_approvable"])

    @property
    def utilisation(self) -> float | None:
        return None if self.is_refused else self.recheck.outcome["utilisation"]

    @property
    def reason(self) -> str:
        return str(self.recheck.reason[language()])

    @property
    def label(self) -> str:
        if self.was_verified and not self.is_verified:
            return _("No longer verified")
        return _("Result has changed")

    @property
    def figures(self) -> str:
        old, new = (
            utilisation_text(math.inf if each is None else each, language())
            for each in (self.stored_utilisation, self.utilisation)
        )
        words = {"version": program_version(), "old": old, "new": new}
        if self.is_refused:
            return _("Traglast %(version)s refuses the input that gave a utilisation of %(old)s.") % words
        if old == new:
            told = _("Traglast %(version)s computes %(new)s too, but with other checks, figures or warnings.")
            return told % words
        return _("Traglast %(version)s computes a utilisation of %(new)s in place of %(old)s.") % words

    def __str__(self) -> str:
        return f"{self.label}: {self.figures} {self.reason}"
