import re
import runpy

import pytest
from django.core.exceptions import ImproperlyConfigured

from tests.support.office import CHECKOUT
from traglast import environment

NONSENSE = {
    "TRAGLAST_DATA": [__file__],
    "DATABASE_URL": ["mysql://localhost/db"],
    "TRAGLAST_URL": [
        "traglast.example.org",
        "ftp://example.org",
        "https://example.org/traglast",
        "https://example.org:44x3",
        "https://example.org:70000",
        "https://me@example.org",
        "https://example.org#top",
        "https://two words.org",
        "https://*.example.org",
        "https://[::1",
    ],
    "TRAGLAST_PROXY": ["localhost", "10.0.0.0/8", "127.0.0.1:80"],
    "TRAGLAST_SECRET_KEY": ["x", "x" * 60],
    "TRAGLAST_LANGUAGE": ["fr"],
    "TRAGLAST_TIME_ZONE": ["Europe/Atlantis", "Europe"],
    "TRAGLAST_SMTP_HOST": ["smtp://example.org", "example.org:25", "a..org"],
    "TRAGLAST_SMTP_SECURITY": ["ssl"],
    "TRAGLAST_SMTP_PORT": ["44x3", "70000"],
    "TRAGLAST_SMTP_USER": ["without a password"],
    "TRAGLAST_SMTP_PASSWORD": ["without a user"],
    "TRAGLAST_MAIL_FROM": ["office", "office@", "a@example.org\nBcc: b@example.org"],
    "TRAGLAST_DEBUG": ["yes"],
}


def settings_with(monkeypatch, **variables):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    return runpy.run_path(str(CHECKOUT / "traglast" / "settings.py"))


@pytest.mark.parametrize(("name", "value"), [(name, each) for name in NONSENSE for each in NONSENSE[name]])
def test_nonsense_stops_the_start_and_names_its_variable(monkeypatch, name, value):
    with pytest.raises(ImproperlyConfigured, match=name):
        settings_with(monkeypatch, **{name: value})


@pytest.mark.parametrize(
    ("url", "host"),
    [
        ("https://Büro.example:8443/", "xn--bro-hoa.example"),
        ("http://[fd00::1]:8000", "[fd00::1]"),
    ],
)
def test_addresses_are_spelled_as_they_arrive(monkeypatch, url, host):
    sender = "Büro Müller <statik@example.org>"
    read = settings_with(monkeypatch, TRAGLAST_URL=url, TRAGLAST_PROXY="0:0::1", TRAGLAST_MAIL_FROM=sender)
    assert (read["ALLOWED_HOSTS"][-1], read["TRUSTED_PROXY"], read["DEFAULT_FROM_EMAIL"]) == (
        host,
        "::1",
        sender,
    )


def test_an_emptied_key_file_is_refused(tmp_path):
    (tmp_path / "secret-key").touch()
    with pytest.raises(ImproperlyConfigured, match="secret-key"):
        environment.secret_key(tmp_path)


@pytest.mark.parametrize(
    "url", ["mysql://me:hush@localhost/db", "postgres://me:hush@localhost:port/db", "hush"]
)
def test_a_bad_database_url_is_refused_without_its_password(url):
    with pytest.raises(ImproperlyConfigured) as refusal:
        environment.postgresql_database(url)
    assert "hush" not in str(refusal.value)


def test_each_data_folder_keeps_a_key_of_its_own(tmp_path_factory):
    one, other = tmp_path_factory.mktemp("one"), tmp_path_factory.mktemp("other")
    assert environment.secret_key(one) == environment.secret_key(one) != environment.secret_key(other)


def test_the_manual_lists_exactly_the_variables_that_are_read():
    def variables(files):
        return {name for file in files for name in re.findall(r"TRAGLAST_[A-Z_]+", file.read_text("utf-8"))}

    documented = {name for name in variables([CHECKOUT / "docs/settings.md"]) if "_TEST_" not in name}
    assert (
        documented == variables((CHECKOUT / "traglast").rglob("*.py")) == NONSENSE.keys() - {"DATABASE_URL"}
    )
