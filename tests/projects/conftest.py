"""An office with one member of each role, a stranger, a project and a position."""

import pytest
from django.test import Client

from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from projects.models import Project, Role, Team
from projects.positions.saving import create_position
from tests.support.accounts import account
from tests.support.review import blank_pdf, render_pdf_once


@pytest.fixture
def team(db):
    return Team.objects.create(name="Office")


@pytest.fixture
def owner(team):
    return account("owner", team)


@pytest.fixture
def engineer(team):
    return account("engineer", team)


@pytest.fixture
def viewer(team):
    return account("viewer", team)


@pytest.fixture
def stranger(db):
    return account("stranger", Team.objects.create(name="Another office"), Role.OWNER)


@pytest.fixture
def project(team):
    return Project.objects.create(team=team, number="24-01", name="Warehouse", annex="DE")


@pytest.fixture
def content():
    return parse(KINDS["weld-group"].example())


@pytest.fixture
def position(project, engineer, content):
    return create_position(project, engineer, content)


@pytest.fixture
def client_of(db):
    def signed_in(user):
        client = Client()
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
        return client

    return signed_in


@pytest.fixture
def blank_pdfs(monkeypatch):
    monkeypatch.setattr("calculations.report.Report.pdf", blank_pdf)
    monkeypatch.setattr("projects.dossier.front_matter.render_pdf", render_pdf_once)
