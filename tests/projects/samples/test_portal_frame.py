"""The frame: 18 m span, 6 m to the eaves, 6° slope, frames 6 m apart, on two pins."""

import csv
from cmath import rect
from collections import defaultdict
from itertools import pairwise
from math import cos, radians

import lxml.html
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import translation

from calculations.engine.verify import verify
from projects.positions.saving import content_of
from projects.samples.portal_frame import add_portal_frame, force_table

SLOPE = radians(6)


def member_rows():
    rows = defaultdict(lambda: defaultdict(list))
    for member, case, *figures in list(csv.reader(force_table().data.decode().splitlines()))[1:]:
        rows[case][member].append(dict(zip(("x", "N", "Vz", "My"), map(float, figures), strict=True)))
    return rows


CASES = member_rows()


def resultant(row, angle):
    """Of all forces between the left base and the cut, as x + iy."""
    return complex(-row["N"], row["Vz"]) * rect(1, angle)


@pytest.mark.parametrize("case", CASES)
def test_the_moments_follow_from_the_shear_and_pass_round_the_corners(case):
    members = list(CASES[case].values())

    for rows in members:
        for a, b in pairwise(rows):
            assert b["My"] - a["My"] == pytest.approx((a["Vz"] + b["Vz"]) / 2 * (b["x"] - a["x"]), abs=0.03)
    for before, after in pairwise(members):
        assert before[-1]["My"] == pytest.approx(after[0]["My"], abs=0.011)
    assert (members[0][0]["My"], members[-1][-1]["My"]) == (0, 0)
    at_apex = resultant(members[1][-1], SLOPE)
    assert at_apex == pytest.approx(resultant(members[2][0], -SLOPE), abs=0.02)


def test_the_bases_carry_the_roof_the_snow_and_the_steel():
    members = CASES["CO1: 1.35G+1.5S (+X)"]
    roof = 0.35 * 6 * 18.1
    steel = (77.6 * 12 + 57.1 * 18.1) * 0.00981
    snow = 0.68 * 6 * 18.1 * cos(SLOPE)

    assert -members["1"][0]["N"] - members["4"][-1]["N"] == pytest.approx(
        1.35 * (roof + steel) + 1.5 * snow, abs=0.05
    )


@pytest.fixture
def frame(team, engineer):
    return add_portal_frame(team, engineer)


def test_every_position_is_verified_under_every_combination_of_the_one_table(frame):
    positions = list(frame.positions.all())
    loads = [content_of(position.revision).loads for position in positions]

    assert [(position.verdict, position.reservation) for position in positions] == [("pass", None)] * 5
    assert len({each.source.sha256 for each in loads}) == 1
    assert [len(each) for each in loads] == [10, 10, 10, 10, 20]  # The purlin has a section on either side.
    warnings = verify(content_of(positions[-1].revision)).warnings
    assert [warning.code for warning in warnings] == ["force-pulls"]  # Wind lifts the roof.


def test_the_joints_and_the_purlin_get_the_forces_of_their_places(frame):
    eaves, apex, purlin = (
        content_of(position.revision).loads.row(0) for position in frame.positions.all()[2:]
    )
    rafter = CASES["CO1: 1.35G+1.5S (+X)"]["2"]

    assert (eaves["Vz"], eaves["My"]) == (rafter[0]["Vz"], rafter[0]["My"])
    assert (apex["Vz"], apex["My"]) == (-rafter[-1]["Vz"], rafter[-1]["My"])
    assert purlin["Fz"] == pytest.approx(
        (1.35 * 0.35 + 1.5 * 0.68 * cos(SLOPE)) * 6 * 1.75 * cos(SLOPE), abs=0.03
    )


def test_in_german_the_names_are_german_and_the_forces_the_same(frame, team, engineer):
    with translation.override("de"):
        german = add_portal_frame(team, engineer).positions.all()
    loads = content_of(german[0].revision).loads

    assert (german[0].title, loads.source.file) == ("Stütze", "hallenrahmen.csv")
    assert loads.names[0] == "LK1: 1,35G+1,5S (+X)"
    assert [each.utilisation for each in german] == [each.utilisation for each in frame.positions.all()]


def test_one_upload_updates_every_position(frame, engineer, client_of):
    client = client_of(engineer)
    before = [position.utilisation for position in frame.positions.all()]
    head, *lines = client.get("/samples/portal-frame.csv").text.splitlines()
    rows = [line.split(",") for line in lines]
    halved = [",".join([*row[:3], *(str(float(force) / 2) for force in row[3:])]) for row in rows]
    table = SimpleUploadedFile("portal-frame.csv", "\n".join([head, *halved]).encode())

    preview = client.post(f"/projects/{frame.pk}/loads/", {"tables": table}, follow=True)
    ticked = lxml.html.fromstring(preview.text).xpath("//input[@name='positions'][@checked]/@value")
    client.post(preview.request["PATH_INFO"], {"positions": ticked, "apply": ""})

    after = [position.utilisation for position in frame.positions.all()]
    assert after == pytest.approx([utilisation / 2 for utilisation in before], rel=0.1)
