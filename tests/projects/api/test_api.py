import hashlib

import pytest

from calculations.engine.verify import verify
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from projects.models import Origin, Position
from tests.support.positions import case, changed
from tests.support.review import work


def test_each_kinds_example_verifies_as_on_the_command_line_and_nothing_is_stored(api):
    kinds = api("GET", "/kinds").json()
    assert [kind["id"] for kind in kinds] == list(KINDS)
    for kind in kinds:
        assert api("POST", "/verify", kind["example"]).json() == verify(parse(kind["example"])).to_json()
    assert not Position.objects.exists()


def test_bad_input_names_its_key_in_the_callers_language(api):
    body = changed(case("weld-group"), {"group.thickness": "dick"})
    response = api("POST", "/verify", body, headers={"accept-language": "de"})
    (problem,) = response.json()["problems"]
    assert (response.status_code, problem["path"]) == (422, "group.thickness")
    assert "keine Zahl" in problem["message"]


@pytest.mark.parametrize(
    "body",
    [
        "{",
        "[]",
        "[" * 100_000,
        '{"kind": NaN}',
        '{"kind": "\\ud800"}',
        '{"format": ' + "9" * 5000 + "}",
        b"\xff",
    ],
    ids=range(7),
)
def test_bodies_that_are_no_position(api, body):
    response = api("POST", "/verify", body)
    assert response.status_code in (400, 422)
    assert response.json()["detail"]


def test_projects(api, team):
    assert api("GET", "/teams").json() == [{"id": str(team.pk), "name": "Office", "role": "engineer"}]
    made = api("POST", "/projects", {"team_id": str(team.pk), "name": "Hall", "annex": "UK"}).json()
    patched = api("PATCH", f"/projects/{made['id']}", {"site": "Port"}).json()
    assert api("GET", "/projects").json() == [patched] == [made | {"site": "Port"}]
    for wrong in ({"annex": "XX"}, {"name": ""}, {"name": "a\0"}, {"nme": "Hall"}):
        assert api("PATCH", f"/projects/{made['id']}", wrong).json()["problems"][0]["path"] in wrong


def test_a_positions_life(api, project):
    positions = f"/projects/{project.pk}/positions"
    made = api("POST", positions, {"position": case("weld-group"), "number": "S-1"}).json()
    assert api("POST", positions, {"position": case("weld-group"), "number": "S-1"}).status_code == 422
    path = f"/positions/{made['id']}"

    loads = [{"name": "CO1", "Vz": 3000.0}]
    loaded = api("PUT", f"{path}/load-cases", {"version": made["version"], "load_cases": loads}).json()
    renamed = {"version": loaded["version"], "position": loaded["position"] | {"title": "Bracket"}}
    assert api("PUT", path, renamed).json()["title"] == "Bracket"
    assert api("GET", f"{path}/load-cases").json()["load_cases"] == loads
    assert (
        api("GET", f"{path}/result").json()["verdict"] == api("GET", positions).json()[0]["verdict"] == "fail"
    )
    assert set(Position.objects.get().revisions.values_list("origin", flat=True)) == {Origin.API}

    assert (api("DELETE", path).status_code, api("GET", positions).json()) == (204, [])


@pytest.mark.parametrize("version", [0, 2])
def test_a_write_with_another_version_changes_nothing(api, position, version):
    body = {"version": version, "load_cases": [{"Vz": 1}]}
    response = api("PUT", f"/positions/{position.pk}/load-cases", body)
    assert (response.status_code, response.json()["version"], position.revisions.count()) == (409, 1, 1)


def test_a_report_is_ordered_awaited_and_fetched(api, position, blank_pdfs):
    reports = f"/positions/{position.pk}/reports"
    ordered = api("POST", reports, {"language": "de", "depth": "short"}).json()
    assert (ordered["status"], api("GET", f"{reports}/{ordered['id']}/pdf").status_code) == ("queued", 404)
    work()
    (issued,) = api("GET", reports).json()
    assert issued["sha256"] == hashlib.sha256(api("GET", f"{reports}/{issued['id']}/pdf").content).hexdigest()


def test_a_position_keeps_its_kind(api, position):
    reply = api("PUT", f"/positions/{position.pk}", {"version": 1, "position": KINDS["member"].example()})
    assert (reply.status_code, reply.json()["problems"][0]["path"]) == (422, "kind")
