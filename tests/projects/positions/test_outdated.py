"""After an update, no list shows the earlier program's verdict as this one's."""

from django.urls import reverse

from projects.models import ApiToken, Revision
from tests.support.review import updated_program

VERIFIED = '<span class="badge pass">'


def test_the_list_is_computed_again(project, position, engineer, client_of):
    client, before = client_of(engineer), position.utilisation
    assert VERIFIED in client.get(project.get_absolute_url()).text

    with updated_program(strength=0.1):
        assert VERIFIED not in client.get(project.get_absolute_url()).text
        assert not client.get(project.get_absolute_url(), {"verdict": "pass"}).context["page"]
        assert "1 to be computed again" in client.get("/").text
        assert client.get(reverse("project-recheck", args=[project.pk]))["HX-Refresh"] == "true"
        assert "Not verified</span>" in client.get(project.get_absolute_url()).text
        assert "1 not verified" in client.get("/").text

    position.refresh_from_db()
    assert (position.version, position.revision.utilisation) == (1, before)


def test_input_that_is_no_longer_accepted_is_not_verified(project, position, engineer, client_of):
    Revision.objects.update(inputs=position.revision.inputs | {"annex": "withdrawn"})
    with updated_program():
        client_of(engineer).get(reverse("project-recheck", args=[project.pk]))
    position.refresh_from_db()
    assert (position.verdict, position.utilisation) == ("fail", None)
    assert position.refusal["en"].startswith("annex:")


def test_the_api_gives_this_programs_verdict(project, position, engineer, client):
    token = {"authorization": f"Bearer {ApiToken.issue(engineer, 'Script')}"}
    with updated_program(strength=0.1):
        (listed,) = client.get(f"/api/v1/projects/{project.pk}/positions", headers=token).json()
    assert listed["verdict"] == "fail"
    assert client.get(f"/api/v1/positions/{position.pk}", headers=token).json()["verdict"] == "pass"
