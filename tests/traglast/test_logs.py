import logging
import secrets
import uuid

import pytest

from tests.support.visitor import Visitor
from traglast.logs import SecretFreeFormatter


def logged(message, *arguments):
    return SecretFreeFormatter().format(logging.makeLogRecord({"msg": message, "args": arguments}))


@pytest.mark.parametrize(
    "token",
    [secrets.token_urlsafe(32), secrets.token_hex(16), f"d0a1b2-{'0f' * 16}"],
    ids=["url", "hex", "reset"],
)
@pytest.mark.parametrize(
    "place", ["/s/{}/", "/s/{}/pdf/", "/mistyped/{}.", "/sign-in/?next=/join/{}/", "Bearer {}"]
)
def test_a_token_is_blanked_wherever_it_stands(place, token):
    assert logged("Not Found: %s", place.format(token)) == f"Not Found: {place.format('[token]')}"


@pytest.mark.parametrize(
    "text", [f"/positions/{uuid.UUID(int=2**100)}/", "projects/positions/load_introduction_drawing.py"]
)
def test_what_helps_to_find_a_fault_stays(text):
    assert logged(text) == text


def test_every_line_of_the_servers_log_is_blanked(owned_office):
    token = secrets.token_urlsafe(32)
    with owned_office.serving("--no-worker") as server:
        Visitor(server.url).get(f"/no-such-link/{token}/")
        assert "Not Found: /no-such-link/[token]/" in server.log
        assert token not in server.log
