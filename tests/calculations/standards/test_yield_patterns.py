"""Figure 6.11, and the groups of Tables 6.4 and 6.5 summed row by row as the standard lists them."""

from math import pi

import numpy as np
import pytest

from calculations.sheet import Constant, Line
from calculations.standards.en1993_1_8.effective_lengths import RowPlace, alpha_of, group_patterns

M, E, P = 30.0, 50.0, 90.0


def place(**others):
    lines = {name: Line(name, np.float64(value)) for name, value in ({"m": M, "e": E} | others).items()}
    return RowPlace(**lines)


def test_alpha_of_the_published_flush_plate():
    assert alpha_of(46.47 / 81.47, 45.51 / 81.47) == pytest.approx(5.22, abs=0.005)


def test_a_distant_stiffener_gives_the_pattern_of_a_free_row():
    assert alpha_of(M / (M + E), 5) * M == pytest.approx(4 * M + 1.25 * E)


def test_alpha_stays_within_the_figure():
    assert (alpha_of(0.1, 0.1), alpha_of(0.9, 1.4)) == (8, 4.45)


def test_a_group_from_a_stiffener_over_an_inner_row_to_an_end_row():
    lengths = group_patterns(place(alpha=6).stiffened_end(), Constant(2 * P), place().free_end())
    circular = (pi * M + P) + 2 * P + (pi * M + P)
    non_circular = (0.5 * P + 6 * M - (2 * M + 0.625 * E)) + P + (2 * M + 0.625 * E + 0.5 * P)
    assert [float(length) for length in lengths] == pytest.approx([circular, non_circular])


def test_a_group_at_the_columns_end():
    lengths = group_patterns(place(e_1=40).end_towards_edge(), Constant(P), place().free_end())
    expected = [(2 * 40 + P) + (pi * M + P), (40 + 0.5 * P) + (2 * M + 0.625 * E + 0.5 * P)]
    assert [float(length) for length in lengths] == pytest.approx(expected)


def test_an_end_row_next_to_a_stiffener():
    lengths = place(alpha=6, e_1=40).alone()
    expected = [pi * M + 2 * 40, 40 + 6 * M - (2 * M + 0.625 * E)]
    assert [float(length) for length in lengths] == pytest.approx(expected)
