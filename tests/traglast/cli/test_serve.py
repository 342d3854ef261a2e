import socket
from urllib.parse import urlsplit

from django.urls import reverse

from tests.support.office import OWNER, is_alive, wait_until
from tests.support.visitor import Visitor


def test_the_worker_comes_back_when_it_dies_and_stops_with_the_server(owned_office):
    with owned_office.serving() as server:
        assert Visitor(server.url).get("/health").json() == {"status": "ok"}
        (first,) = wait_until(server.workers)
        first.kill()
        (second,) = wait_until(lambda: [worker for worker in server.workers() if worker != first])
        server.process.terminate()
        assert server.process.wait(60) == 0
        assert not is_alive(second)


def test_a_killed_server_leaves_no_worker_behind(owned_office):
    with owned_office.serving() as server:
        (worker,) = wait_until(server.workers)
        server.process.kill()
        wait_until(lambda: not is_alive(worker))


def test_a_new_server_offers_the_first_account_but_not_through_a_proxy(office):
    with office.serving("--no-worker") as server:
        visitor = Visitor(server.url)
        first_page = visitor.get("/")
        assert (first_page.status_code, urlsplit(first_page.url).path) == (200, reverse("first-account"))
        assert visitor.get("/", headers={"X-Forwarded-For": "127.0.0.9"}).status_code == 403
        assert visitor.get("/static/css/base.css").status_code == 200
        assert server.workers() == []


def test_behind_a_tls_proxy(owned_office):
    owned_office.environment["TRAGLAST_URL"] = "https://traglast.example.org"
    deploy_check = owned_office.manage("check", "--deploy", "--fail-level=WARNING")
    assert deploy_check.returncode == 0, deploy_check.stderr
    proxied = {"Host": "traglast.example.org", "X-Forwarded-Proto": "https", "X-Forwarded-For": "127.0.0.9"}
    with owned_office.serving("--no-worker") as server:
        visitor = Visitor(server.url)
        plain = visitor.get("/", headers={"Host": "traglast.example.org"}, allow_redirects=False)
        assert plain.headers["Location"] == "https://traglast.example.org/"
        assert visitor.get("/health", allow_redirects=False).status_code == 200
        form = visitor.get(reverse("login"), headers=proxied, allow_redirects=False)
        assert "max-age" in form.headers["Strict-Transport-Security"]
        assert "Secure" in form.headers["Set-Cookie"]
        token = form.headers["Set-Cookie"].partition("csrftoken=")[2].partition(";")[0]
        signing = {
            "Origin": "https://traglast.example.org",
            "Cookie": f"csrftoken={token}",
            "X-CSRFToken": token,
        }
        wrong = {"username": OWNER, "password": "not the password"}
        assert (
            visitor.post(reverse("login"), wrong, proxied | signing, allow_redirects=False).status_code == 200
        )
        assert "not the password" not in server.log
    assert str(owned_office.query("SELECT ip_address FROM axes_accessattempt")[0][0]) == "127.0.0.9"


def test_a_port_in_use_is_a_clear_error(office):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        refused = office.attempt("serve", "--port", taken.getsockname()[1])
    assert refused.returncode == 2
    assert "--port" in refused.stderr
    assert "Traceback" not in refused.stderr


def test_another_interface_needs_the_public_address(office):
    refused = office.attempt("serve", "--port", "0", "--host", "127.0.0.2")
    assert refused.returncode == 2
    assert "TRAGLAST_URL" in refused.stderr


def test_the_data_option_wins_over_the_environment(office, tmp_path):
    with office.serving("--no-worker", "--data", tmp_path / "chosen"):
        assert (tmp_path / "chosen" / "secret-key").stat().st_mode & 0o077 == 0
        assert not office.data.exists()
