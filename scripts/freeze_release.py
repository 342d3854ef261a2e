"""Writes tests/releases/VERSION: a database and position files to open, and the interface to keep.

Run it once for each release, from the root of the clone: .venv/bin/python -m scripts.freeze_release
"""

import os
import sqlite3
from contextlib import closing
from importlib.metadata import version
from tempfile import TemporaryDirectory

import django

from calculations.kinds import KINDS
from calculations.kinds.position_file import parse


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.support.interface import interface  # These import models.
    from tests.support.office import CHECKOUT, Office

    folder = CHECKOUT / "tests" / "releases" / version("traglast")
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as scratch:
        office = Office(scratch)
        office.seed("everything")
        office.run("backup", folder / "office.sqlite3")
    with closing(sqlite3.connect(folder / "office.sqlite3")) as database:
        database.executescript("PRAGMA page_size=1024; VACUUM;")
    for kind in KINDS.values():
        (folder / f"{kind.id}.toml").write_text(parse(kind.example()).to_toml(), "utf-8")
    (folder / "interface.txt").write_text("\n".join(interface()) + "\n", "utf-8")
    print(f"Wrote {folder}")


if __name__ == "__main__":
    main()
