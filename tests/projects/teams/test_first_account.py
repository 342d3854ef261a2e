import pytest

from projects.models import Project, Role, Team, User
from projects.teams import first_account
from tests.support.accounts import PASSWORD

pytestmark = pytest.mark.django_db

CLAIM = {
    "office": "Office",
    "name": "Owner",
    "email": "Owner@Example.org",
    "password1": PASSWORD,
    "password2": PASSWORD,
}


def test_the_first_visit_leads_to_the_first_account(client):
    assert client.get("/", follow=True).redirect_chain[-1][0] == "/welcome/"


def test_the_first_account_owns_the_office_and_is_signed_in(client):
    page = client.post("/welcome/", CLAIM, follow=True)

    membership = User.objects.get(email="owner@example.org").memberships.get()
    assert (membership.team.name, membership.role) == ("Office", Role.OWNER)
    assert "Add the sample project" in page.text
    assert not Project.objects.exists()


def test_the_sample_project_is_made_on_request(client):
    page = client.post("/welcome/", CLAIM | {"sample": "on"}, follow=True)

    assert page.context["project"] == Project.objects.get()


@pytest.mark.parametrize(
    "meta",
    [
        {"REMOTE_ADDR": "192.0.2.7"},
        {"REMOTE_ADDR": ""},
        {"HTTP_X_FORWARDED_FOR": "127.0.0.1"},
        {"HTTP_X_FORWARDED_PROTO": "https"},
        {"HTTP_FORWARDED": "for=192.0.2.7"},
        {"HTTP_X_REAL_IP": "192.0.2.7"},
        {"HTTP_VIA": "1.1 proxy"},
    ],
    ids=str,
)
def test_it_cannot_be_claimed_from_elsewhere_or_through_a_proxy(client, meta):
    assert client.post("/welcome/", CLAIM, **meta).status_code == 403
    assert not User.objects.exists()


def test_it_cannot_be_claimed_on_a_server_with_a_public_address(client, settings):
    settings.PUBLIC_URL = "https://traglast.example.org"

    assert "create-owner" in client.post("/welcome/", CLAIM).text
    assert not User.objects.exists()


def test_it_cannot_be_claimed_once_there_is_an_account(client, engineer):
    assert client.post("/welcome/", CLAIM).url == "/login/"
    assert User.objects.get() == engineer


def test_of_two_claims_that_both_saw_no_account_only_one_wins(monkeypatch):
    monkeypatch.setattr(first_account, "is_unclaimed", lambda: True)
    first_account.create_first_account("first@example.org", "First", PASSWORD, "First office")

    with pytest.raises(first_account.AlreadyClaimedError):
        first_account.create_first_account("second@example.org", "Second", PASSWORD, "Second office")
    assert (User.objects.get().name, Team.objects.get().name) == ("First", "First office")


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"password1": "password", "password2": "password"}, "password1"),
        ({"password2": "something else"}, "password2"),
        ({"name": "x" * 101}, "name"),
        ({"email": "owner"}, "email"),
    ],
)
def test_a_bad_entry_is_named_and_the_rest_is_kept(client, change, field):
    page = client.post("/welcome/", CLAIM | change)

    assert list(page.context["form"].errors) == [field]
    assert 'value="Office"' in page.text
