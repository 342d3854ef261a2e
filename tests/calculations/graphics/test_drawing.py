import math
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.graphics import Drawing, outlines, same_scale, words
from calculations.graphics.annotations import draw_label
from calculations.graphics.canvas import Canvas
from calculations.graphics.dimensions import spread
from calculations.graphics.lettering import markup


def texts(svg):
    return ["".join(text.itertext()) for text in ElementTree.fromstring(svg).findall(".//{*}text")]


def plate(height=400):
    drawing = Drawing("Plate", room=(200, 200))
    drawing.rectangle(0, 0, 180, height, "plate", key="plate.width")
    return drawing


def test_dimensions_are_the_differences_of_their_stations_with_the_languages_mark():
    drawing = plate()
    drawing.dimensions("left", [0, 12.7, 12.7, 400])
    drawing.throat((0, 0), 5.657)
    assert texts(drawing.svg("en"))[:3] == ["a = 5.657", "12.7", "387.3"]
    assert texts(drawing.svg("de"))[:3] == ["a = 5,657", "12,7", "387,3"]


def test_an_inputs_key_groups_its_shape_and_its_dimension():
    drawing = plate()
    drawing.dimensions("bottom", [180, 35, 0], ["plate.width", "bolts.gauge"])
    groups = ElementTree.fromstring(drawing.svg("en")).findall("{*}g")
    found = [(group.get("data-key"), "".join(group.itertext())) for group in groups]
    assert found == [("plate.width", ""), ("bolts.gauge", "35"), ("plate.width", "145")]


def test_the_scale_bar_is_as_long_as_it_says():
    svg = plate().svg("en")
    parts = ElementTree.fromstring(svg).findall("{*}path")
    xs = [float(pair.split()[0]) for part in parts for pair in part.get("d")[1:-1].split("L")]
    assert texts(svg)[-1] == "100 mm"
    assert max(xs) - min(xs) == pytest.approx(100 * 200 / 400, abs=0.1)


def test_views_share_the_smallest_scale():
    assert [view.scale for view in same_scale(plate(400), plate(800))] == [0.25, 0.25]


def test_markup_in_a_text_stays_text():
    hostile = '<script>"&{{ x }}</script>'
    drawing = Drawing(hostile)
    drawing.label((0, 0), words("{name}", name=hostile + "\x07"), key=hostile)
    assert hostile + " " in texts(drawing.svg("en"))


def test_symbols_get_subscripts_and_names_do_not():
    assert markup("F_t,Rd, LC_1 <b>") == "F<sub>t,Rd</sub>, LC_1 &lt;b&gt;"


@given(st.lists(st.tuples(st.floats(0, 200), st.floats(5, 40)), min_size=1, max_size=14))
def test_spread_figures_never_overlap(items):
    centres, widths = zip(*sorted(items), strict=True)
    for (a, width_a), (b, width_b) in pairwise(zip(spread(centres, widths), widths, strict=True)):
        assert b - a >= (width_a + width_b) / 2 - 1e-9


def test_figures_with_room_stay_where_they_are():
    assert spread([0, 50, 52], [10, 10, 10]) == [0, 46, 56]


def test_labels_of_one_point_keep_clear_of_each_other():
    canvas = Canvas()
    for _ in range(5):
        draw_label(canvas, (0, 0), "a = 5", (1, -1), 18)
    assert not any(a.overlap(b) for a, b in combinations(canvas.occupied, 2))


def test_the_outline_of_an_ipe_360_has_its_area():
    outline = outlines.i_section(360, 170, 8, 12.7, 18)
    area = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in outlines.edges(outline))) / 2
    assert area == pytest.approx(2 * 170 * 12.7 + 334.6 * 8 + (4 - math.pi) * 18**2, rel=0.002)


def test_hatching_fills_a_section_and_not_the_space_between_its_flanges():
    strokes = outlines.hatching(outlines.i_section(200, 100, 10, 10, 0), 1)
    covered = sum(math.dist(*stroke) for stroke in strokes) / math.sqrt(2)
    assert covered == pytest.approx(2 * 100 * 10 + 180 * 10, rel=0.01)
