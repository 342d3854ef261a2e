"""Every route, by every method, as everyone who must not have the run of it."""

import re
from http.cookies import SimpleCookie

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from projects.models import Role, Team
from projects.teams import members
from tests.projects.routes.addresses import ROUTES, url_of
from tests.projects.routes.expectations import EXPECTATIONS, PUBLIC, SERVED, SIGN_IN, SIGNED_IN
from tests.support.accounts import account

METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")
REFUSALS = (SIGN_IN, 401, 403, 404, 405)
WRITING = re.compile(r'(INSERT INTO|UPDATE|DELETE FROM) "projects_')


def test_every_route_has_one_name_and_every_expectation_a_route():
    assert sorted(name for name, _ in ROUTES) == sorted(EXPECTATIONS)


@pytest.fixture
def cookies_of(client):
    def signed_in(user):
        client.cookies = SimpleCookie()
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
        return client.cookies.output(attrs=(), header="")

    return signed_in


@pytest.fixture
def visitors(team, owner, viewer, cookies_of):
    """Each with the column of the table that applies, and their cookies."""
    removed = account("removed", team, Role.OWNER)
    still_signed_in = cookies_of(removed)
    members.remove(removed.memberships.get(), owner)
    other = account("other", Team.objects.create(name="Another office"), Role.ENGINEER)
    return {
        "anonymous": ("anonymous", ""),
        "member of another team": ("outsider", cookies_of(other)),
        "removed member": ("outsider", still_signed_in),
        "viewer": ("viewer", cookies_of(viewer)),
    }


def visit(client, cookies, method, url):
    """The outcome, the body, and whether it wrote. What it wrote is undone."""
    client.cookies = SimpleCookie(cookies)
    with transaction.atomic():
        with CaptureQueriesContext(connection) as queries:
            response = client.generic(method, url)
        transaction.set_rollback(True)
    status = response.status_code
    if status == 302 and response.url.startswith(reverse("login")):
        outcome = SIGN_IN
    else:
        outcome = SERVED if status < 500 and status not in REFUSALS else status
    return outcome, response.getvalue(), any(WRITING.match(query["sql"]) for query in queries)


@pytest.mark.parametrize(("name", "parameters"), ROUTES, ids=[name for name, _ in ROUTES])
def test_route(name, parameters, request, visitors, client, cookies_of, owner, project, position):
    assert name in EXPECTATIONS, "say in expectations.py who may use this route"
    route = EXPECTATIONS[name]
    url = url_of(name, parameters, request)
    open_to_all = {PUBLIC, SIGNED_IN} & set(route.methods.values())

    for method in METHODS:
        access = route.methods.get(method)
        for who, (column, cookies) in visitors.items():
            outcome, body, wrote = visit(client, cookies, method, url)
            case = f"{method} as {who}"
            if access:
                assert outcome == getattr(access, column), case
            elif column != "viewer" and not open_to_all:
                assert outcome in REFUSALS, case
            assert outcome != 500, case
            if not access or outcome != SERVED:
                assert not wrote, case
            if column != "viewer" and access != PUBLIC:
                assert project.name.encode() not in body, case
        if access and access.outsider == 404:
            # The address is a real one: the 404 above was a refusal, not a typing error.
            assert visit(client, cookies_of(owner), method, url)[0] == SERVED, f"{method} as owner"
