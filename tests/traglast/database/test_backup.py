import json
import sqlite3
import threading
from contextlib import closing

import pytest
from django.urls import reverse

from tests.support.editor import Tab
from tests.support.office import ENGINEER, OWNER, POSTGRES, Office, postgresql_database
from tests.support.visitor import Visitor

needs_postgresql = pytest.mark.skipif(not POSTGRES, reason="TRAGLAST_TEST_POSTGRES names no server")


def rows_of(office):
    """Every row as Django's serialiser writes it, PDFs included, which is alike on both databases."""
    dump = office.manage("dumpdata", "--all", "--skip-checks")
    assert dump.returncode == 0, dump.stderr
    return {(row["model"], row["pk"]): row["fields"] for row in json.loads(dump.stdout)}


def test_a_restore_brings_back_every_row_and_keeps_what_it_replaces(full_office, owned_office, tmp_path):
    original = rows_of(full_office)
    assert {"projects.approval", "projects.storedfile", "projects.dossier"} <= {
        model for model, _ in original
    }
    owned_office.query("UPDATE projects_team SET name = 'Replaced'")

    owned_office.run("restore", full_office.backup)
    owned_office.run("backup", tmp_path / "again.sqlite3")
    third = Office(tmp_path / "third")
    third.run("restore", tmp_path / "again.sqlite3")

    assert rows_of(owned_office) == rows_of(third) == original
    (replaced,) = (owned_office.data / "backups").iterdir()
    with closing(sqlite3.connect(replaced)) as kept:
        assert kept.execute("SELECT name FROM projects_team").fetchall() == [("Replaced",)]
    assert replaced.stat().st_mode & 0o077 == 0


@pytest.mark.slow
def test_a_backup_shows_one_moment_while_somebody_types(full_office, office, tmp_path):
    office.run("restore", full_office.backup)
    stopping, saves = threading.Event(), []

    def type_on(tab):
        while not stopping.is_set() and len(saves) < 10_000:
            words = f"save {len(saves)}"
            saves.append(tab.type({"title": words, "cell.0.name": words}).text("verdict"))

    with office.serving("--no-worker") as server:
        visitor = Visitor(server.url)
        assert visitor.sign_in(ENGINEER)
        tab = Tab(visitor, reverse("editor", args=[full_office.ids["position"]]))
        typist = threading.Thread(target=type_on, args=[tab.type({"title": "start", "cell.0.name": "start"})])
        typist.start()
        try:
            office.run("backup", tmp_path / "live.sqlite3")
        finally:
            stopping.set()
            typist.join()
    assert saves
    assert all("Saved" in verdict for verdict in saves)
    with closing(sqlite3.connect(tmp_path / "live.sqlite3")) as backup:
        assert backup.execute("PRAGMA foreign_key_check").fetchall() == []
        titles = backup.execute(
            "SELECT title, inputs ->> 'title' FROM projects_position"
            " JOIN projects_revision ON projects_revision.id = head_id WHERE title LIKE 'save %'"
        ).fetchall()
    ((listed, stored),) = titles
    assert listed == stored


def test_a_file_that_is_no_sound_backup_changes_nothing(full_office, owned_office, tmp_path):
    whole = full_office.backup.read_bytes()
    (tmp_path / "cut").write_bytes(whole[: len(whole) // 2])
    (tmp_path / "text").write_text("not a database\n" * 100)
    (tmp_path / "empty").touch()
    (tmp_path / "newer").write_bytes(whole)
    with closing(sqlite3.connect(tmp_path / "newer")) as newer, newer:
        newer.execute(
            "INSERT INTO django_migrations (app, name, applied) VALUES ('projects', '9999_x', '2099-01-01')"
        )
    causes = {
        "cut": "damaged",
        "text": "not a Traglast",
        "empty": "not a Traglast",
        "newer": "newer",
        "gone": "no file",
    }
    for name, cause in causes.items():
        refused = owned_office.attempt("restore", tmp_path / name)
        assert (refused.returncode, cause in refused.stderr) == (2, True), refused.stderr
    assert owned_office.query("SELECT email FROM projects_user") == [(OWNER,)]


def test_a_backup_overwrites_only_a_backup_and_is_never_of_nothing(full_office, office, tmp_path):
    letter = tmp_path / "letter.txt"
    letter.write_text("Keep me.")
    assert full_office.attempt("backup", letter).returncode == 2
    assert letter.read_text() == "Keep me."
    assert "the database itself" in full_office.attempt("backup", full_office.sqlite_file).stderr
    assert "no Traglast data" in office.attempt("backup", tmp_path / "nothing.sqlite3").stderr
    assert not (tmp_path / "nothing.sqlite3").exists()
    full_office.run("backup", full_office.backup)


def test_a_restore_mends_a_ruined_database(full_office, tmp_path):
    office = Office(tmp_path)
    office.adopt(full_office.backup)
    with office.sqlite_file.open("r+b") as ruined:
        ruined.write(b"ruin" * 2000)
    assert "damaged.sqlite3" in office.run("restore", full_office.backup)
    assert len(office.query("SELECT * FROM projects_approval")) == 1


@needs_postgresql
def test_one_command_moves_an_office_to_postgresql(full_office, tmp_path):
    with postgresql_database() as url:
        left, moved = Office(tmp_path), Office(tmp_path, url)
        left.adopt(full_office.backup)
        left.run("move-to-postgresql", url)
        assert "Set DATABASE_URL" in left.attempt("backup", tmp_path / "stale.sqlite3").stderr
        (left.data / "moved-to-postgresql.txt").unlink()  # As after a move by an earlier release.
        assert rows_of(moved) == rows_of(full_office)
        assert "already holds" in left.attempt("move-to-postgresql", url).stderr
        with moved.serving("--no-worker") as server:
            # The log's ids go on after the copied ones.
            visitor = Visitor(server.url)
            assert visitor.sign_in(ENGINEER)
            tab = Tab(visitor, reverse("editor", args=[full_office.ids["position"]]))
            assert "Saved" in tab.type({"title": "Moved"}).text("verdict")
        assert left.attempt("backup", tmp_path / "stale.sqlite3").returncode == 2
        assert not (tmp_path / "stale.sqlite3").exists()
