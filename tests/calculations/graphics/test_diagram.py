import json
from xml.etree import ElementTree

import numpy as np
import plotly.graph_objects as go
import pytest

from calculations.graphics import Diagram
from calculations.graphics.diagram_svg import Frame, ticks
from calculations.graphics.palette import FAIL
from calculations.graphics.series import thin
from calculations.sheet.text import Text


def everything():
    diagram = Diagram("All", "φ [mrad]", "M_j [kNm]", equal_aspect=True, y_down=True)
    diagram.line([0, 1, np.nan, 2, 3], [0, 1, 1, np.inf, 2], Text("Curve", "Kurve"), dashed=True)
    diagram.area([0, 1, 1], [0, 0, 1], "Zone", "pass")
    diagram.graded_line([0, 1, 2], 0, [0.1, 0.9, 1.2])
    diagram.markers(1, 1, "Governing", shape="rings")
    diagram.cloud([0, 1], [1, 0.5], [0.5, np.nan], ["<b>LC 1</b>", "%{x}"])
    diagram.arrows([0, 1], 0, [1, 0], [1, 0], "Force")
    diagram.limit("y", 1.5, "M_j,Rd")
    diagram.limit("x", 1)
    diagram.note(1, 1, "<i>note</i>")
    return diagram


def bars():
    diagram = Diagram("Rows", "F [kN]", categories=["Row 1", "Row 2"])
    diagram.bars([12.5, np.inf], "Resistance", "light")
    diagram.bars([13, 0], "Force", utilisations=[1.04, 0])
    return diagram


def one_point():
    diagram = Diagram("No load")
    diagram.cloud(0, 0, 0)
    return diagram


@pytest.mark.parametrize("make", [everything, bars, one_point, lambda: Diagram("Empty")])
@pytest.mark.parametrize("language", ["en", "de"])
def test_plotly_accepts_the_figure_and_the_svg_is_well_formed(make, language):
    figure = json.loads(json.dumps(make().plotly(language), allow_nan=False))
    assert len(go.Figure(figure["data"], figure["layout"]).data) == len(figure["data"])
    assert figure["config"]["showSendToCloud"] is False
    paths = ElementTree.fromstring(make().svg(language)).findall("{*}path")
    assert not any(word in path.get("d") for path in paths for word in ("nan", "inf"))


def test_names_stay_text():
    figure = json.dumps(everything().plotly("en"))
    assert "&lt;b&gt;LC 1" in figure
    assert "<i>" not in figure + everything().svg("en")


def test_german_has_a_decimal_comma():
    figure = bars().plotly("de")
    assert figure["layout"]["separators"][0] == ","
    assert figure["data"][0]["text"][0] == "12,5"
    assert ">12,5<" in bars().svg("de")


def test_what_fails_or_has_no_utilisation_is_red():
    assert [colour == FAIL for colour in bars().plotly("en")["data"][1]["marker"]["color"]] == [True, False]
    (cross,) = (series for series in everything().series if series.shape == "crosses")
    assert (cross.colour, cross.names) == (FAIL, ["%{x}"])


def test_thinning_keeps_the_worst_case_and_a_harmless_outlier():
    x, y, weight = np.random.default_rng(1).random((3, 200_000))
    x[7], y[7], weight[7] = 3, 3, 0
    x[8], y[8], weight[8] = 2, 1.5, 0
    weight[9] = 1.5
    x[10] = np.nan
    shown = set(thin(x, y, weight).tolist())
    assert {7, 8, 9} <= shown
    assert 10 not in shown
    assert len(shown) < 1100


def test_ticks_are_round_numbers():
    assert ticks((-12, 47), 7) == [-10, 0, 10, 20, 30, 40]


def test_a_line_is_cut_at_the_frame():
    frame = Frame((0, 1), (0, 1), 100, 100, y_down=False)
    assert np.allclose(frame.clipped((50, 50), (250, 150)), [(50, 50), (100, 75)], atol=0.2)
    assert frame.clipped((120, 0), (150, 100)) == []
