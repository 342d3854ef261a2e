"""Tables 6.4 to 6.6 against hand calculations for m = 30, e = 50, e_1 = 40, p = 90, α = 6; Figure 6.11."""

from math import pi
from types import SimpleNamespace

import pytest

from calculations.joints.moment.bolted.bolting import Row
from calculations.joints.moment.bolted.row_positions import RowPosition, group_patterns
from calculations.sheet import Constant, Sheet
from calculations.standards.en1993_1_8 import effective_lengths as tables

M, E, P = 30.0, 50.0, 90.0
m, e, e_1, p, alpha = map(Constant, (M, E, 40, P, 6))
TABLES = {
    "6.4": tables.unstiffened_column_flange(m, e, e_1),
    "6.5": tables.stiffened_column_flange(m, e, e_1, alpha),
    "6.6": tables.end_plate(m, e, alpha),
}
STIFFENER_ABOVE = SimpleNamespace(shape=SimpleNamespace(centre=-50))


def position(**others):
    return RowPosition(Row(1, 0, Constant(0)), "Table 6.5", **({"m": m, "e": e} | others))


def floats(patterns):
    return [float(length) for length in patterns]


def alpha_of(lambda_1, lambda_2):
    return float(tables.stiffening_factor(Sheet(), *map(Constant, (lambda_1, lambda_2, 1 - lambda_1)), 1))


@pytest.mark.parametrize(
    ("table", "location", "individually", "in_group"),
    [
        ("6.4", tables.INNER_ROW, [188.50, 182.5], [180, 90]),
        ("6.4", tables.END_ROW, [174.25, 131.25], [170, 85]),
        ("6.5", tables.ROW_ADJACENT_TO_STIFFENER, [188.50, 180], [184.25, 133.75]),
        ("6.5", tables.OTHER_INNER_ROW, [188.50, 182.5], [180, 90]),
        ("6.5", tables.OTHER_END_ROW, [174.25, 131.25], [170, 85]),
        ("6.6", tables.FIRST_ROW_BELOW_TENSION_FLANGE, [188.50, 180], [184.25, 133.75]),
        ("6.6", tables.OTHER_INNER_ROW, [188.50, 182.5], [180, 90]),
        ("6.6", tables.OTHER_END_ROW, [188.50, 182.5], [184.25, 136.25]),
    ],
)
def test_a_row_of_the_tables(table, location, individually, in_group):
    row = TABLES[table][location]
    assert floats(row.individually()) == pytest.approx(individually, abs=0.005)
    assert floats(row.in_group(p)) == pytest.approx(in_group, abs=0.005)


def test_the_row_outside_the_tension_flange():
    lengths = tables.row_outside_tension_flange(m, e_1, e, w=Constant(90), b_p=Constant(190))
    assert floats(lengths) == pytest.approx([184.25, 95], abs=0.005)


def test_alpha_of_the_published_flush_plate():
    assert alpha_of(46.47 / 81.47, 45.51 / 81.47) == pytest.approx(5.22, abs=0.005)


def test_a_distant_stiffener_gives_the_pattern_of_a_free_row():
    assert alpha_of(M / (M + E), 5) * M == pytest.approx(4 * M + 1.25 * E)


def test_alpha_stays_within_the_figure():
    assert (alpha_of(0.1, 0.1), alpha_of(0.9, 1.4)) == (8, 4.45)


def test_a_group_from_a_stiffener_over_an_inner_row_to_an_end_row():
    lengths = group_patterns(position(stiffener=STIFFENER_ABOVE, alpha=alpha), position(), p, Constant(3))
    circular = (pi * M + P) + 2 * P + (pi * M + P)
    non_circular = (0.5 * P + 6 * M - (2 * M + 0.625 * E)) + P + (2 * M + 0.625 * E + 0.5 * P)
    assert floats(lengths) == pytest.approx([circular, non_circular])


def test_a_group_at_the_columns_end():
    lengths = group_patterns(position(e_above=e_1), position(), p, Constant(2))
    expected = [(2 * 40 + P) + (pi * M + P), (40 + 0.5 * P) + (2 * M + 0.625 * E + 0.5 * P)]
    assert floats(lengths) == pytest.approx(expected)


def test_an_end_row_next_to_a_stiffener():
    lengths = position(stiffener=STIFFENER_ABOVE, alpha=alpha, e_above=e_1).individually()
    assert floats(lengths) == pytest.approx([pi * M + 2 * 40, 40 + 6 * M - (2 * M + 0.625 * E)])


def test_a_distant_end_does_not_lengthen_a_stiffened_row():
    lengths = position(stiffener=STIFFENER_ABOVE, alpha=alpha, e_above=Constant(200)).individually()
    assert floats(lengths) == pytest.approx([2 * pi * M, 180])


def test_a_row_between_two_ends_has_no_more_than_the_plate():
    lengths = position(e_above=Constant(60), e_below=e_1).individually()
    assert floats(lengths) == pytest.approx([pi * M + 2 * 40, 100])
