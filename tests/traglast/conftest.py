import pytest

from tests.support.office import Office, new_office


@pytest.fixture
def office(tmp_path):
    """An empty installation on the database that this run tests."""
    with new_office(tmp_path / "office") as office:
        yield office


@pytest.fixture(scope="session")
def owned_database(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("owned"))
    office.create_owner()
    office.query("PRAGMA wal_checkpoint")  # Only then does the one file hold everything.
    return office.sqlite_file


@pytest.fixture
def owned_office(office, request):
    """An installation with nothing but its owner. On SQLite it is a copy, which spares the migrations."""
    if office.database_url:
        office.create_owner()
    else:
        office.adopt(request.getfixturevalue("owned_database"))
    return office
