"""Ties a function to the clause that it writes out."""

from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from calculations.sheet.citations import Citation, citation
from calculations.sheet.quantity import Cited, Quantity
from calculations.sheet.sheet import Sheet

P = ParamSpec("P")
T = TypeVar("T")
RULES: dict[Callable[..., Any], Citation] = {}
"""Every function that has a clause, for docs/clauses.md."""


def clause(source: str | Citation, place: str = "") -> Callable[[Callable[P, T]], Callable[P, T]]:
    """A rule that takes the sheet first writes its lines under the clause. A bare formula carries the clause
    to the line or check that it is put on."""
    cited = citation(source, place) if isinstance(source, str) else source

    def decorate(rule: Callable[P, T]) -> Callable[P, T]:
        RULES[rule] = cited

        @wraps(rule)
        def citing(*args: P.args, **kwargs: P.kwargs) -> T:
            if args and type(sheet := args[0]) is Sheet:
                # As `with sheet.clause(cited)`, at a third of its cost: rules are called by the hundred.
                outer, sheet._clause = sheet._clause, sheet._note(cited)
                try:
                    return rule(*args, **kwargs)
                finally:
                    sheet._clause = outer
            found = rule(*args, **kwargs)
            return Cited(found, cited) if isinstance(found, Quantity) else found  # type: ignore[return-value]

        return citing

    return decorate
