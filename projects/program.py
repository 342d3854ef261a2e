"""Identifies the program version that computed a result."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path

import calculations
import catalog


@cache
def program_version() -> str:
    return version("traglast")


@cache
def program() -> str:
    """The version with a hash of its rules and data, which can change between releases too."""
    digest = hashlib.sha256()
    for package in (calculations, catalog):
        for path in sorted(Path(package.__path__[0]).rglob("*")):
            if path.suffix in (".py", ".toml", ".csv", ".json"):
                digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return f"{program_version()}+{digest.hexdigest()[:16]}"
