from math import radians
from xml.etree import ElementTree

import pytest

from calculations.joints.moment.drawing import joint_drawings
from calculations.joints.moment.geometry import (
    Beam,
    Column,
    EndPlate,
    Haunch,
    Joint,
    Plates,
    Side,
    Stiffeners,
)
from catalog.bolts import find_bolt
from catalog.sections import find_section

IPE_360, HEA_280 = find_section("IPE 360"), find_section("HEA 280")
BEAM = Beam(IPE_360, 0, 6, 4, 6)
PLATE = EndPlate(10, 180, -20, 380, find_bolt("M16", "10.9"), 110, (65, 295))
COLUMN = Column(HEA_280, None)


def texts(drawing, language="en", key=None):
    svg = ElementTree.fromstring(drawing.svg(language))
    found = svg.findall(f"{{*}}g[@data-key='{key}']/{{*}}text" if key else ".//{*}text")
    return ["".join(text.itertext()) for text in found]


def outline(drawing, key, number=0):
    """A shape's corners, back in millimetres."""
    path = ElementTree.fromstring(drawing.svg("en")).findall(f"{{*}}g[@data-key='{key}']/{{*}}path")[number]
    corners = path.get("d").strip("MZ").split("L")
    return [[float(value) / drawing.scale for value in corner.split()] for corner in corners]


def test_the_reference_joint_is_dimensioned_like_its_printout_at_one_scale():
    elevation, plate = joint_drawings(Joint((Side(BEAM, PLATE),), COLUMN))
    assert elevation.scale == plate.scale
    assert texts(plate)[:11] == ["20", "360", "20", "85", "230", "85", "400", "35", "110", "35", "180"]
    assert texts(elevation, key="plate.thickness") == ["10"]
    assert texts(elevation, key="welds.web") == ["a = 4"]
    assert {"N", "Vz", "My", "Nc", "Vc", "Mc"} <= set(texts(elevation))


def test_a_sloping_haunch_ends_on_the_beams_underside():
    beam = Beam(IPE_360, radians(30), 6, 4, 6, Haunch(200, 1000, IPE_360, 6, 4))
    elevation, section = joint_drawings(Joint((Side(beam),), COLUMN))
    # 360/cos 30° = 415.7 deep at the face, x = 135; the tip is 866 further out and 500 higher.
    expected = [[135, 415.7], [1001, -84.3], [135, 615.7]]
    assert outline(elevation, "haunch") == [pytest.approx(corner, abs=0.5) for corner in expected]
    assert texts(elevation, key="beam.slope") == ["30°"]
    assert texts(section, "de")[:2] == ["415,7", "200"]


def test_a_second_beam_is_mirrored_and_has_its_own_view_keys_and_forces():
    elevation, _, second = joint_drawings(Joint((Side(BEAM, PLATE), Side(BEAM, PLATE, "second.")), COLUMN))
    right, left = outline(elevation, "plate.thickness"), outline(elevation, "second.plate.thickness")
    assert left == [[-x, y] for x, y in right]
    assert "My,2" in texts(elevation)
    assert texts(second, key="second.bolts.gauge") == ["110"]


def test_a_splice_has_two_plates_back_to_back():
    elevation, _ = joint_drawings(Joint((Side(BEAM, PLATE),)))
    edges = [{round(x) for x, _ in outline(elevation, "plate.thickness", number)} for number in (0, 1)]
    assert edges == [{0, 10}, {-10, 0}]


def test_all_reinforcement_is_drawn_and_named():
    plates = Plates(10, 90), Plates(11, 150, 2), Plates(12, 80), Plates(13, 70)
    column = Column(HEA_280, 0, Stiffeners(10, 64.2, 22.5, 4, None, ("bottom",)), *plates)
    elevation, _ = joint_drawings(Joint((Side(Beam(IPE_360, 0, None, 4, 6), PLATE),), column))
    for key in (
        "stiffeners.thickness",
        "tension_plate.thickness",
        "web_plates",
        "backing_plates",
        "diagonal_stiffener",
    ):
        assert len(outline(elevation, key)) >= 4
    assert {"Stumpfnaht", "Zugblech: 10 × 90", "Stegbleche: 2 × 11 × 150"} <= set(texts(elevation, "de"))
