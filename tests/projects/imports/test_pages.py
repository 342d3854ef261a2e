import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from openpyxl import load_workbook

from projects.imports.importing import import_loads
from projects.models import LoadChoice, Origin, State, Upload
from projects.positions.saving import content_of, create_position
from tests.support.load_tables import FRAME, example, file_of
from tests.support.review import approved, edited

HEAVIER = FRAME.replace("36", "72")
START = {"at": "start", "side": "usual"}


@pytest.fixture
def client(client_of, engineer):
    return client_of(engineer)


def upload(client, name, subject, table, file_name="forces.csv"):
    files = {"tables": SimpleUploadedFile(file_name, table.encode())}
    return client.post(reverse(name, args=[subject.pk]), files).url


def fed(project, author, member, file_name="forces.csv"):
    position = create_position(project, author, example("weld-group"))
    return import_loads(position, author, [file_of(FRAME, file_name)], {"member": member} | START)


def loads_of(position):
    position.refresh_from_db()
    return content_of(position.revision).loads


def test_nothing_changes_until_the_questions_are_answered_and_applied(client, position):
    preview = upload(client, "load-import", position, FRAME)
    page = client.post(preview, {"apply": 1, "version": 1})
    assert list(page.context["dialogue"].unanswered) == ["member"]
    assert client.get(preview, {"q.member": "2", "q.side": "usual"}).context["proposal"]
    assert position.revisions.count() == 1

    end = {"q.member": "2", "q.at": "end", "q.side": "usual", "q.direction": "usual"}
    client.post(preview, end | {"apply": 1, "version": 1})
    assert loads_of(position).rows()[0] == {"name": "CO1", "N": -4, "Vz": -30, "My": -30}
    assert (position.revision.origin, loads_of(position).source.file) == (Origin.LOADS, "forces.csv")
    assert client.get(preview).context["dialogue"].is_complete


def test_the_sketch_shows_while_the_tension_side_is_still_open(client, project, engineer):
    joint = create_position(project, engineer, example("end-plate-joint"))
    preview = upload(client, "load-import", joint, FRAME)
    page = client.post(preview, {"q.member": "2", "q.at": "end", "apply": 1, "version": 1})
    assert (list(page.context["dialogue"].unanswered), len(page.context["sketches"])) == (["side"], 1)
    assert joint.revisions.count() == 1


def test_a_force_that_is_not_verified_is_ignored_only_by_name(client, project, engineer):
    joint = create_position(project, engineer, example("end-plate-joint"))
    preview = upload(client, "load-import", joint, "Name,My,Mz,Vy\nA,-10,2,0.2\n")
    assert list(client.get(preview).context["dialogue"].unanswered) == ["ignore:Mz"]
    client.post(preview, {"q.ignore:Mz": "yes", "apply": 1, "version": 1})
    joint.refresh_from_db()
    assert joint.revision.inputs["options"]["ignore"] == ["Mz"]


def test_a_faulty_paste_stays_in_the_form(client, position):
    page = client.post(reverse("load-import", args=[position.pk]), {"pasted": "N;My\n<b>1</b>;2"})
    assert "“&lt;b&gt;1&lt;/b&gt;” is not a number" in page.text
    assert (page.context["form"]["pasted"].value(), Upload.objects.count()) == ("N;My\n<b>1</b>;2", 0)


def test_an_edit_in_the_meantime_is_not_overwritten(client, position, owner):
    preview = upload(client, "load-import", position, "Name,Vz\nA,1\n")
    edited(position, owner, loads=[{"name": "typed", "Vz": 5}])
    assert "changed in the meantime" in client.post(preview, {"apply": 1, "version": 1}).text
    assert loads_of(position).names == ["typed"]


def test_an_upload_stays_in_its_project(client, position, team, engineer, content):
    other = create_position(team.projects.create(name="Other"), engineer, content)
    preview = upload(client, "load-import", position, FRAME)
    assert client.get(preview.replace(str(position.pk), str(other.pk))).status_code == 404


def test_one_upload_updates_every_position_that_came_from_the_table(client, project, engineer):
    column, beam = fed(project, engineer, "1"), fed(project, engineer, "2")
    before = beam.utilisation
    preview = upload(client, "project-loads", project, HEAVIER, "renamed.csv")
    updates = client.get(preview).context["updates"]
    assert [update.is_suggested for update in updates] == [True, True]
    page = client.post(preview, {"apply": 1, "positions": [update.key for update in updates]}, follow=True)
    assert "2 positions updated" in page.text
    assert (loads_of(column).row(1)["N"], loads_of(beam).row(1)["My"]) == (-72, -72)
    choice = LoadChoice.objects.get(position=beam)
    assert choice.utilisation_before == before < choice.utilisation_after == beam.utilisation


def test_other_models_and_edited_positions_are_not_ticked(client, project, engineer):
    fed(project, engineer, "1")
    fed(project, engineer, "1", "annex.csv")
    edited(fed(project, engineer, "2"), engineer, loads=[{"Vz": 1}])
    updates = client.get(upload(client, "project-loads", project, HEAVIER)).context["updates"]
    assert [update.is_suggested for update in updates] == [True, False, False]


def test_a_member_that_is_gone_stops_only_its_position(client, project, engineer):
    fed(project, engineer, "1"), fed(project, engineer, "2")
    page = client.get(upload(client, "project-loads", project, HEAVIER.replace("\n1,", "\n9,")))
    gone, kept = page.context["updates"]
    assert ("“1” is not on offer" in gone.obstacle, gone.proposal, kept.obstacle) == (True, None, "")


def test_a_table_without_members_updates_no_position_that_imported_one(client, project, engineer):
    fed(project, engineer, "1")
    (update,) = client.get(upload(client, "project-loads", project, "Name,Vz\nA,1\n")).context["updates"]
    assert (update.proposal, update.obstacle) == (None, "This table names no members.")


def test_own_tables_of_the_same_name_are_not_taken_for_one(client, project, engineer, content):
    for shear in (1, 2):
        import_loads(create_position(project, engineer, content), engineer, [file_of(f"Vz\n{shear}\n")], {})
    updates = client.get(upload(client, "project-loads", project, "Vz\n3\n")).context["updates"]
    assert [update.is_suggested for update in updates] == [False, False]


def test_equal_forces_leave_an_approval_standing(client, project, engineer, owner):
    position = fed(project, engineer, "1")
    approved(position, engineer, owner)
    page = client.get(upload(client, "project-loads", project, FRAME + "\n"))
    assert (page.context["updates"][0].is_unchanged, page.context["can_apply"]) == (True, False)
    position.refresh_from_db()
    assert position.state == State.APPROVED


def test_an_update_skips_a_position_that_changed_after_the_preview(client, project, engineer):
    position = fed(project, engineer, "2")
    preview = upload(client, "project-loads", project, HEAVIER)
    key = client.get(preview).context["updates"][0].key
    edited(position, engineer, {"title": "Changed"})
    assert "has not been updated" in client.post(preview, {"apply": 1, "positions": key}, follow=True).text
    assert loads_of(position).row(1)["My"] == -36


def test_a_duplicate_is_updated_too(client, project, engineer):
    client.post(reverse("position-duplicate", args=[fed(project, engineer, "2").pk]))
    assert [choice.is_edited_since for choice in LoadChoice.objects.all()] == [False, False]


def test_exports(client_of, viewer, project, engineer):
    position, client = fed(project, engineer, "2"), client_of(viewer)
    xlsx = client.get(reverse("load-export", args=[position.pk, "xlsx"]))
    assert list(load_workbook(io.BytesIO(xlsx.content)).active.values)[1] == ("CO1", -4, 30, -30)
    csv = client.get(reverse("load-export", args=[position.pk, "csv"]), headers={"accept-language": "de"})
    assert csv.text.splitlines()[1] == "CO1;-4;30;-30"


def test_combinations_that_a_remembered_answer_leaves_out_are_named(client, project, engineer):
    table = FRAME + "2,SLS 1,0,-1,1,-1\n"
    position = create_position(project, engineer, example("weld-group"))
    choice = START | {"member": "2", "flag:serviceability": "leave-out"}
    import_loads(position, engineer, [file_of(table)], choice)
    preview = upload(client, "project-loads", project, table.replace("CO2", "SLS 2"))
    (update,) = client.get(preview).context["updates"]
    assert update.remarks == [
        "Left out. These are serviceability combinations, not design values: SLS 2, SLS 1."
    ]


@pytest.mark.parametrize(("file_name", "shear"), [("forces.csv", 0.5), ("other.csv", 500)])
def test_a_remembered_unit_holds_only_for_a_file_of_the_same_name(
    client, position, engineer, file_name, shear
):
    table = "Member,Combination,x [m],Vz\n1,CO1,0,{}\n"
    import_loads(position, engineer, [file_of(table.format(9000))], {"force_unit": "N"})
    alone = client.get(upload(client, "load-import", position, table.format(500), file_name))
    project = client.get(upload(client, "project-loads", position.project, table.format(500), file_name))
    proposals = alone.context["proposal"], project.context["updates"][0].proposal
    assert [proposal.content.loads.row(0)["Vz"] for proposal in proposals] == [shear, shear]


def test_a_members_side_is_asked_before_its_load_has_a_height_and_kept(client, project, engineer):
    beam = create_position(project, engineer, example("member", {"member.length": 6000, "buckling": {}}))
    preview = upload(client, "load-import", beam, FRAME)
    assert list(client.get(preview, {"q.member": "2"}).context["dialogue"].unanswered) == ["side"]
    client.post(preview, {"q.member": "2", "q.side": "turned", "apply": 1, "version": 1})
    (update,) = client.get(upload(client, "project-loads", project, HEAVIER)).context["updates"]
    assert update.proposal.content.loads.stations.rows(1)[0]["My"] == 72


def test_an_export_is_not_turned_a_second_time(client, project, engineer):
    joint = create_position(project, engineer, example("end-plate-joint"))
    import_loads(joint, engineer, [file_of(FRAME)], {"member": "2", "at": "end", "side": "turned"})
    export = client.get(reverse("load-export", args=[joint.pk, "csv"])).text
    proposal = client.get(upload(client, "load-import", joint, export)).context["proposal"]
    assert proposal.content.loads.rows() == loads_of(joint).rows()


def test_a_contradiction_with_statics_is_confirmed_for_one_table_only(client, project, engineer):
    wrong = FRAME.replace("0,-4,30,-30", "0,-4,30,-3000")
    position = create_position(project, engineer, example("cross-section"))
    import_loads(position, engineer, [file_of(wrong)], {"member": "2", "shear": "as-given"})
    (update,) = client.get(upload(client, "project-loads", project, wrong)).context["updates"]
    assert "Vz is not the slope of My" in update.obstacle


def test_a_members_refusal_of_its_stations_can_be_answered_in_the_dialogue(client, project, engineer):
    beam = create_position(project, engineer, example("member", {"member.length": 6000}))
    preview = upload(client, "load-import", beam, "Case,x [m],Vz,My\nA,0,60,10\nA,6,60,10\n")
    answers = {"q.side": "usual", "q.shear": "as-given"}
    assert list(client.get(preview, answers).context["dialogue"].unanswered) == ["ignore:stations"]
    client.post(preview, answers | {"q.ignore:stations": "yes", "apply": 1, "version": 1})
    beam.refresh_from_db()
    assert beam.revision.inputs["options"]["stations_confirmed"]


def test_an_unknown_column_is_asked_about_only_if_the_position_lacks_a_force(client, project, engineer):
    table = "Name,N,Vz,My,Aux\nA,1,2,-3,4.5\n"
    for kind, is_complete in (("end-plate-splice", True), ("cross-section", False)):
        preview = upload(client, "load-import", create_position(project, engineer, example(kind)), table)
        assert client.get(preview).context["dialogue"].is_complete == is_complete
