import socketserver
import threading
from base64 import b64decode

import pytest
from django.urls import reverse

from projects import mail
from projects.models import Team
from tests.support.accounts import account
from tests.support.review import work


@pytest.fixture(params=["PLAIN", "LOGIN"])
def credentials(request, settings):
    """What a mail server that offers one way of signing in is told."""
    told = []

    class Dialogue(socketserver.StreamRequestHandler):
        def ask(self, reply):
            self.wfile.write(f"{reply}\r\n".encode())
            return self.rfile.readline().strip()

        def handle(self):
            self.ask("220 ready")
            assert self.ask(f"250-hello\r\n250 AUTH {request.param}").decode() == f"AUTH {request.param}"
            while len(told) < 2:
                told.extend(filter(None, b64decode(self.ask("334 ")).decode().split("\0")))
            for reply in ("235 welcome", "250 sender", "250 recipient", "354 go on"):
                self.ask(reply)
            while self.rfile.readline() not in (b".\r\n", b""):
                pass
            self.ask("250 taken")
            self.ask("221 bye")

    with socketserver.TCPServer(("127.0.0.1", 0), Dialogue) as server:
        threading.Thread(target=server.handle_request, daemon=True).start()
        settings.EMAIL_BACKEND, settings.EMAIL_USE_TLS = "traglast.smtp.EmailBackend", False
        settings.EMAIL_HOST, settings.EMAIL_PORT = server.server_address
        yield told


def test_a_password_need_not_be_ascii(credentials, settings):
    settings.EMAIL_HOST_USER, settings.EMAIL_HOST_PASSWORD = "büro", "Träger€"
    assert mail.send("owner@example.org", "Subject", "Text")
    assert credentials == ["büro", "Träger€"]


def test_no_fault_of_the_mail_tells_known_addresses_from_unknown_ones(db, client, settings, monkeypatch):
    def fail(*_):
        raise ValueError

    settings.EMAIL_HOST = "mail.invalid"
    monkeypatch.setattr(mail, "send_mail", fail)
    known = account("owner", Team.objects.create(name="Office")).email
    replies = [
        client.post(reverse("password-forgotten"), {"email": each}) for each in (known, "no@example.org")
    ]
    work()
    assert [reply.status_code for reply in replies] == [302, 302]
