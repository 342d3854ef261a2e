import re

import pytest
from django_tasks_db.models import DBTaskResult

from projects.accounts.reset_links import reset_path
from projects.models import Action, ApiToken, Membership, Role
from projects.teams import members
from tests.support.accounts import PASSWORD, account
from tests.support.review import work

NEW = "a-stiffened-column"


@pytest.fixture
def smtp(settings):
    settings.EMAIL_HOST = "mail.example.org"  # Tests deliver to memory.


def choose_password(client, link):
    page = client.get(link, follow=True)
    if page.context["validlink"]:
        client.post(page.request["PATH_INFO"], {"new_password1": NEW, "new_password2": NEW})
    return page.context["validlink"]


def has_password(user, password):
    user.refresh_from_db()
    return user.check_password(password)


def test_signing_in_ignores_the_case_of_the_address(client, engineer):
    assert client.post("/login/", {"username": "Engineer@Example.org", "password": PASSWORD}).url == "/"


def test_guessing_is_throttled_however_the_address_is_spelled(client, engineer):
    for spelling in ("engineer", "Engineer", "eNgineer", "enGineer", "engIneer"):
        client.post("/login/", {"username": f"{spelling}@example.org", "password": "a guess"})

    assert client.post("/login/", {"username": engineer.email, "password": PASSWORD}).status_code == 429


def test_a_change_needs_the_old_password_and_signs_other_devices_out(client_of, engineer):
    here, elsewhere = client_of(engineer), client_of(engineer)
    change = {"new_password1": NEW, "new_password2": NEW}

    here.post("/account/password/", change | {"old_password": "a guess"})
    assert has_password(engineer, PASSWORD)

    here.post("/account/password/", change | {"old_password": PASSWORD})
    assert has_password(engineer, NEW)
    assert (here.get("/").status_code, elsewhere.get("/").status_code) == (200, 302)


def test_a_mailed_link_sets_the_password_once(client, engineer, smtp, mailoutbox):
    client.post("/password/forgotten/", {"email": engineer.email})
    work()
    link = re.search(r"http://\S+", mailoutbox[0].body)[0]

    assert choose_password(client, link)
    assert has_password(engineer, NEW)
    assert not choose_password(client, link)


def test_the_answer_does_not_tell_who_has_an_account(client, engineer, smtp, mailoutbox):
    known, unknown = (
        client.post("/password/forgotten/", {"email": email}, follow=True)
        for email in (engineer.email, "nobody@example.org")
    )

    assert list(known.context["messages"]) == list(unknown.context["messages"])
    assert not mailoutbox
    work()
    assert [mail.to for mail in mailoutbox] == [[engineer.email]]


def test_the_request_does_the_same_for_any_address(client, engineer, smtp, mailoutbox):
    for email in (engineer.email, "nobody@example.org"):
        client.post("/password/forgotten/", {"email": email}, headers={"Accept-Language": "de"})
    assert DBTaskResult.objects.ready().count() == 2
    work()
    assert "Passwort" in mailoutbox[0].subject


def test_asking_for_links_is_throttled(client, engineer, smtp, mailoutbox):
    replies = [client.post("/password/forgotten/", {"email": engineer.email}) for _ in range(6)]

    work()
    assert (replies[-1].status_code, len(mailoutbox)) == (429, 5)


def test_without_a_mail_server_the_page_names_the_other_ways(client, engineer, mailoutbox):
    assert "Ask an owner" in client.post("/password/forgotten/", {"email": engineer.email}).text
    assert not mailoutbox


def owners_link(client, team, user):
    return client.post(f"/teams/{team.pk}/members/{user.memberships.get(team=team).pk}/password-link/")


def test_an_owners_link_sets_the_password_and_is_logged(client, client_of, team, owner, engineer):
    assert choose_password(client, owners_link(client_of(owner), team, engineer).context["link"])
    assert has_password(engineer, NEW)
    assert team.log.first().action == Action.RESET_LINK_MADE


def test_an_owner_gets_no_link_for_a_member_of_another_office(client_of, team, owner, stranger):
    Membership.objects.create(team=team, user=stranger, role=Role.VIEWER)

    assert owners_link(client_of(owner), team, stranger).status_code == 403


def test_a_link_is_void_once_its_user_joins_another_office(client, engineer, stranger):
    link = reset_path(engineer)
    Membership.objects.create(team=stranger.memberships.get().team, user=engineer, role=Role.VIEWER)

    assert not choose_password(client, link)


def test_a_new_name_is_logged(client_of, team, engineer):
    client_of(engineer).post("/account/", {"name": "Senior engineer"})

    assert team.log.first().detail == "Engineer → Senior engineer"


def test_a_reset_revokes_the_accounts_api_tokens(client, engineer, owner):
    theirs, others = ApiToken.issue(engineer, "Script"), ApiToken.issue(owner, "Script")
    assert choose_password(client, reset_path(engineer))
    replies = [
        client.get("/api/v1/teams", headers={"authorization": f"Bearer {t}"}) for t in (theirs, others)
    ]
    assert [reply.status_code for reply in replies] == [401, 200]


@pytest.mark.parametrize("role", [None, Role.ENGINEER])
def test_an_owners_link_ends_with_their_ownership(client, team, owner, engineer, role):
    leaving = account("leaving", team, Role.OWNER).memberships.get()
    link = reset_path(engineer)
    if role:
        members.change_role(leaving, role, owner)
    else:
        members.remove(leaving, owner)
    assert not choose_password(client, link)
