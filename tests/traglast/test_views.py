"""Health, error pages and the limits that hold for every request."""

import pytest
from django.db import OperationalError, connection
from django.test import Client
from django.urls import reverse

from projects.models import User
from tests.support.accounts import PASSWORD

pytestmark = pytest.mark.django_db


@pytest.fixture
def broken_database():
    def refuse(*arguments):
        raise OperationalError("the secret cause")

    with connection.execute_wrapper(refuse):
        yield


def test_health_needs_no_account(client):
    assert client.get("/health").json() == {"status": "ok"}


def test_health_tells_when_the_database_is_away(client, broken_database):
    assert client.get("/health").status_code == 503


def test_health_tells_when_the_database_takes_no_writes(client):
    is_sqlite = connection.vendor == "sqlite"
    connection.cursor().execute("PRAGMA query_only=ON" if is_sqlite else "SET TRANSACTION READ ONLY")
    try:
        response = client.get("/health")
    finally:
        if is_sqlite:
            connection.connection.execute("PRAGMA query_only=OFF")
    assert (response.status_code, response.json()) == (503, {"status": "database-unwritable"})


def test_a_fault_gets_our_page_even_without_a_database(broken_database):
    response = Client(raise_request_exception=False).get(reverse("login"))
    assert response.status_code == 500
    assert "Something went wrong" in response.text
    assert "secret cause" not in response.text


def test_error_pages_speak_the_visitors_language(client):
    response = client.get("/nowhere/", headers={"Accept-Language": "de"})
    assert response.status_code == 404
    assert "Diese Seite gibt es nicht" in response.text


def test_a_form_without_its_token_says_what_to_do():
    response = Client(enforce_csrf_checks=True).post(reverse("login"))
    assert response.status_code == 403
    assert "reload the page" in response.text


def test_an_unknown_host_is_refused(client):
    assert client.get("/health", headers={"Host": "elsewhere.example.org"}).status_code == 400


def test_an_oversized_request_is_refused_by_its_stated_length(client):
    response = client.post(reverse("login"), {"username": "x"}, CONTENT_LENGTH=str(60 * 2**20))
    assert response.status_code == 413
    assert "50 MB" in response.text


def test_too_many_fields_are_refused(client):
    assert client.post(reverse("login"), {f"field{n}": "" for n in range(5001)}).status_code == 400


def test_a_nul_character_never_reaches_the_database(client):
    assert client.get("/health", {"q": "a\0b"}).status_code == 400
    assert client.get("/a%00b/").status_code == 400
    assert client.post(reverse("login"), {"username": "a\0b"}).status_code == 400


def test_pages_allow_only_our_own_scripts(client):
    policy = client.get(reverse("first-account")).headers["Content-Security-Policy"].split("; ")
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy)


def test_five_wrong_passwords_lock_one_account_at_one_address(client):
    for role in ("owner", "engineer"):
        User.objects.create_user(f"{role}@example.org", role, PASSWORD)

    def sign_in(email, password, address="127.0.0.1"):
        return client.post(reverse("login"), {"username": email, "password": password}, REMOTE_ADDR=address)

    for spelling in ("owner", "Owner", "OWNER", " owner", "oWner"):
        sign_in(f"{spelling}@example.org", "a wrong guess")
    assert sign_in("owner@example.org", PASSWORD).status_code == 429
    assert sign_in("engineer@example.org", PASSWORD).status_code == 302
    assert sign_in("owner@example.org", PASSWORD, "127.0.0.2").status_code == 302
