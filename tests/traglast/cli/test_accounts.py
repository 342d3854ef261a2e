from tests.support.office import OWNER
from tests.support.visitor import Visitor


def test_the_owner_is_created_once_and_with_a_sound_password(office):
    weak = office.attempt("create-owner", typed=f"Office\nOwner\n{OWNER}\n1234\n")
    assert weak.returncode == 2
    assert "too short" in weak.stderr
    office.create_owner()
    again = office.attempt("create-owner", typed="Other\nOther\nother@example.org\nflange-and-web\n")
    assert again.returncode == 2
    assert office.query("SELECT email FROM projects_user") == [(OWNER,)]
    assert office.query("SELECT role FROM projects_membership") == [("owner",)]


def test_a_reset_lets_a_locked_out_owner_in_and_signs_others_out(owned_office):
    with owned_office.serving("--no-worker") as server:
        earlier, forgetful = Visitor(server.url), Visitor(server.url)
        assert earlier.sign_in(OWNER)
        for _ in range(5):
            forgetful.sign_in(OWNER, "a wrong guess")
        assert not forgetful.sign_in(OWNER)

        owned_office.run("reset-password", OWNER.upper(), typed="flange-and-web\n")

        assert forgetful.sign_in(OWNER, "flange-and-web")
        assert earlier.get("/", allow_redirects=False).status_code == 302
    assert "No account" in owned_office.attempt("reset-password", "nobody@example.org").stderr
