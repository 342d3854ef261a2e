import sqlite3
from contextlib import closing

from tests.support.office import OWNER, Office


def test_an_upgrade_backs_sqlite_up_first_and_a_plain_start_does_not(owned_database, tmp_path):
    office = Office(tmp_path)
    office.adopt(owned_database)
    assert office.manage("migrate", "sessions", "zero").returncode == 0
    assert "traglast serve" in office.attempt("worker").stderr
    for _ in range(2):
        with office.serving("--no-worker"):
            (backup,) = (office.data / "backups").iterdir()
    assert office.query("SELECT * FROM django_session") == []
    with closing(sqlite3.connect(backup)) as earlier:
        assert earlier.execute("SELECT email FROM projects_user").fetchall() == [(OWNER,)]
        assert earlier.execute("SELECT * FROM django_migrations WHERE app = 'sessions'").fetchall() == []


def test_data_of_a_newer_release_is_refused(owned_office):
    owned_office.query(
        "INSERT INTO django_migrations (app, name, applied) VALUES ('projects', '9999_x', '2099-01-01')"
    )
    refused = owned_office.attempt("serve", "--port", "0")
    assert refused.returncode == 2
    assert "newer Traglast" in refused.stderr
