"""Who and what a report is for, and who signed it."""

import datetime
from dataclasses import dataclass
from itertools import count

from calculations.graphics.lettering import text_width
from calculations.report.assets import data_uri

# How wide the fields are, in em of their type.
_NAME_ROOM, _TITLE_ROOM, _OFFICE_ROOM = 11.4, 20.0, 22.0


@dataclass(frozen=True)
class Signature:
    name: str
    date: datetime.date


@dataclass(frozen=True)
class TitleBlock:
    office: str = ""
    logo: bytes | None = None
    """PNG or JPEG."""
    project: str = ""
    project_number: str = ""
    client: str = ""
    site: str = ""
    position_number: str = ""
    index: str = ""
    prepared: Signature | None = None
    checked: Signature | None = None
    approved: bool = False
    """Otherwise every sheet is marked as a draft."""
    self_approved: bool = False
    revision_hash: str = ""
    issued: datetime.date | None = None
    """By default, today."""

    @property
    def logo_uri(self) -> str:
        if not self.logo:
            return ""
        return data_uri("image/png" if self.logo.startswith(b"\x89PNG") else "image/jpeg", self.logo)

    def fitted(self, title: str) -> dict[str, str]:
        """The texts of the fields."""
        return {
            "office": cut_to_fit(self.office, _OFFICE_ROOM if self.logo else 1.6 * _OFFICE_ROOM),
            "project": cut_to_fit(f"{self.project_number} {self.project}", _TITLE_ROOM),
            "position": cut_to_fit(f"{self.position_number} {title}", _TITLE_ROOM),
            "prepared": cut_to_fit(self.prepared.name if self.prepared else "", _NAME_ROOM),
            "checked": cut_to_fit(self.checked.name if self.checked else "", _NAME_ROOM),
        }


def cut_to_fit(text: str, room: float) -> str:
    """`room` is in em. With CSS's ellipsis, WeasyPrint writes a faulty text layer."""
    if text_width(text, 1) <= room:
        return text
    length = next(length for length in count(1) if text_width(text[:length], 1) > room - 1)
    return text[: length - 1].rstrip() + "…"


def date_text(date: datetime.date, language: str) -> str:
    return date.strftime("%d.%m.%Y" if language == "de" else "%Y-%m-%d")
