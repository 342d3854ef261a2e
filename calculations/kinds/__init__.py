"""The kinds of position. A new kind is a package that defines `KIND`, and one line here."""

from importlib import import_module
from typing import Any

from calculations.engine.kind import Kind

_PACKAGES: tuple[str, ...] = (
    "end_plate_joint",
    "welded_joint",
    "end_plate_splice",
    "weld_group",
    "cross_section",
    "member",
    "load_introduction",
)

KINDS: dict[str, Kind[Any]] = {
    kind.id: kind for kind in (import_module(f"{__name__}.{package}").KIND for package in _PACKAGES)
}
