"""The public interface in Python. It needs no server and no database.

The core is imported on first use, so that the commands which do not calculate start quickly.
"""

from __future__ import annotations

import math
import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from calculations.engine.position import PositionData
    from calculations.engine.result import Result

LANGUAGES = ("en", "de")


class Verification:
    """What `check` found. The fields are those of `traglast check --json`."""

    def __init__(self, result: Result, language: str) -> None:
        self._result, self._language = result, language
        found = self.to_dict()
        self.verdict: Literal["pass", "fail"] = result.verdict
        self.headline: str = result.headline[language]
        self.reservation: str | None = found["reservation"]
        self.ignore_reason: str | None = found["ignore_reason"]
        self.utilisation = float(result.utilisation)
        self.governing: dict[str, str] = found["governing"]
        self.checks: dict[str, dict[str, Any]] = found["checks"]
        self.values: dict[str, dict[str, Any]] = found["values"]
        self.warnings: list[dict[str, str]] = found["warnings"]
        self.detailing: list[dict[str, str]] = found["detailing"]
        # JSON has no infinity. Python has, and there `utilisation <= 1` must simply be false.
        for each in self.checks.values():
            if each["utilisation"] is None:
                each["utilisation"] = math.inf

    def to_dict(self) -> dict[str, Any]:
        """Exactly what `traglast check --json` prints."""
        return self._result.to_json(self._language)

    def __repr__(self) -> str:
        return f"<Verification: {self.headline}, {self.governing['check']} at {self.utilisation:.3f}>"

    def _repr_html_(self) -> str:
        from calculations.report import notebook_html

        return notebook_html(self._result.position, self._result, self._language)


def check(position: str | os.PathLike[str] | Mapping[str, Any], language: str = "en") -> Verification:
    """Verifies a position file, or a dictionary with its keys.

    Raises `InputError` for bad input and for input outside a method's range.
    """
    from calculations.engine.verify import verify
    from calculations.kinds.position_file import parse

    if language not in LANGUAGES:
        raise ValueError(f"language is {language!r}; it must be one of: {', '.join(LANGUAGES)}")
    content = parse(position) if isinstance(position, Mapping) else read_file(Path(position))
    return Verification(verify(content), language)


def read_file(file: Path) -> PositionData:
    from calculations.inputs.toml_reading import MAX_FILE_BYTES
    from calculations.kinds.position_file import read

    with file.expanduser().open("rb") as stream:
        return read(stream.read(MAX_FILE_BYTES + 1))  # Enough to refuse a larger one.
