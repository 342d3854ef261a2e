"""What fills a route's parameters: the fixtures of the same names, unless its row names others."""

import pytest
from django.utils import timezone

from calculations.tables.grid import LoadFile
from projects.accounts.reset_links import reset_path
from projects.dossier.ordering import order_dossier
from projects.imports.uploads import keep
from projects.jobs import issue
from projects.models import ApiToken, Comment, Logo, Position, Project
from projects.review.comments import add_comment
from projects.teams.invitations import invite
from tests.support import review


@pytest.fixture
def team_id(team):
    return team.pk


@pytest.fixture
def team_id_with_logo(team):
    return Logo.objects.create(team=team, png=b"pixels").pk


@pytest.fixture
def member_id(engineer):
    return engineer.memberships.get().pk


@pytest.fixture
def invitation_token(team, owner):
    return invite(team, "invited@example.org", "viewer", owner)


@pytest.fixture
def invitation_id(team, invitation_token):
    return team.invitations.get().pk


@pytest.fixture
def uidb64(engineer):
    return reset_path(engineer).split("/")[-3]


@pytest.fixture
def reset_token(engineer):
    return reset_path(engineer).split("/")[-2]


@pytest.fixture
def project_id(project):
    return project.pk


@pytest.fixture
def deleted_project_id(project):
    Project.objects.update(deleted_at=timezone.now())
    return project.pk


@pytest.fixture
def position_id(position):
    return position.pk


@pytest.fixture
def deleted_position_id(position):
    Position.objects.update(deleted_at=timezone.now())
    return position.pk


@pytest.fixture
def revision_id(position):
    return position.head_id


@pytest.fixture
def upload_id(project, engineer):
    return keep(project, engineer, [LoadFile("loads.csv", b"Name,Vz\nCO1,10\n")]).pk


@pytest.fixture
def file_type():
    return "csv"


@pytest.fixture
def issued_report(position, engineer, owner, blank_pdfs):
    return review.issued(position, engineer, owner, depth="short")


@pytest.fixture
def report_id(issued_report):
    return issued_report.pk


@pytest.fixture
def dossier_id(project, position, owner, issued_report):
    dossier = order_dossier(project, owner, [position], language="en", depth="short", with_drafts=False)
    issue(dossier, b"%PDF")
    return dossier.pk


@pytest.fixture
def comment_id(position, owner):
    return add_comment(Comment(position=position, revision=position.revision, text="Why?"), owner).pk


@pytest.fixture
def share_token(issued_report):
    return review.shared(issued_report, allows_comments=True).token


@pytest.fixture
def link_id(issued_report):
    return review.shared(issued_report).pk


@pytest.fixture
def api_token_id(owner):
    ApiToken.issue(owner, "Script")
    return owner.api_tokens.get().pk
