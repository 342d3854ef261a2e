"""What a look-up raises. The errors carry facts; the caller words them for the user."""

from collections.abc import Iterable
from difflib import get_close_matches


class CatalogError(LookupError):
    """The catalogue has no figure for what was asked."""


class UnknownNameError(CatalogError):
    def __init__(self, name: str, nearest: Iterable[str]) -> None:
        self.name = name
        self.nearest = tuple(nearest)
        super().__init__(f"{name!r} is not in the catalogue; nearest: {', '.join(self.nearest)}")


class OtherSteelError(UnknownNameError):
    """No grade of the catalogue may stand in for it."""

    def __init__(self, name: str) -> None:
        super().__init__(name, ())


class TooThickError(CatalogError):
    def __init__(self, grade: str, thickness: float, limit: float) -> None:
        self.grade = grade
        self.thickness = thickness
        self.limit = limit
        super().__init__(f"{grade} is tabulated up to {limit:g} mm, not at {thickness:g} mm")


class NotInEditionError(CatalogError):
    def __init__(self, grade: str, edition: str) -> None:
        self.grade = grade
        self.edition = edition
        super().__init__(f"{grade} is not in the edition {edition} of EN 1993-1-4")


def nearest_names(name: str, known: Iterable[str]) -> list[str]:
    """The three known names that look most like this one."""
    by_key = {candidate.upper(): candidate for candidate in known}
    return [by_key[key] for key in get_close_matches(name.upper()[:40], by_key, n=3, cutoff=0)]
