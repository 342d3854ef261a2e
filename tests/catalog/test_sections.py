"""`published_sections.csv` holds the producers' figures: IPE and HE to EN 10365, UB and UC as in
the Steel Construction Institute's Blue Book (P363)."""

import csv
from pathlib import Path

import pytest

from catalog.errors import UnknownNameError
from catalog.i_section import welded_section
from catalog.sections import SERIES, all_sections, find_section, series_sections

PUBLISHED = list(csv.DictReader(Path(__file__).with_name("published_sections.csv").read_text().splitlines()))


def deviations(attribute, column, unit, series=SERIES):
    sections = [(find_section(row["name"]), float(row[column]) * unit) for row in PUBLISHED]
    return [getattr(s, attribute) / figure - 1 for s, figure in sections if s.series in series]


def test_every_section_has_published_figures():
    assert [find_section(row["name"]) for row in PUBLISHED] == list(all_sections())


@pytest.mark.parametrize(
    ("attribute", "column", "unit"),
    [
        ("A", "A_cm2", 1e2),
        ("I_y", "Iy_cm4", 1e4),
        ("I_z", "Iz_cm4", 1e4),
        ("W_pl_y", "Wply_cm3", 1e3),
        ("W_pl_z", "Wplz_cm3", 1e3),
    ],
)
def test_computed_properties_meet_the_published_ones(attribute, column, unit):
    assert max(map(abs, deviations(attribute, column, unit))) < 0.005


def test_torsion_constants_meet_the_blue_book():
    assert max(map(abs, deviations("I_t", "It_cm4", 1e4, ("UB", "UC")))) < 0.01
    assert max(map(abs, deviations("I_w", "Iw_cm6", 1e6, ("UB", "UC")))) < 0.025


def test_torsion_constants_lie_near_the_finite_element_figures():
    continental = ("IPE", "HEA", "HEB", "HEM")
    for found in (
        deviations("I_t", "It_cm4", 1e4, continental),
        deviations("I_w", "Iw_cm6", 1e6, continental),
    ):
        assert -0.01 < min(found) <= max(found) < 0.065


def test_dimensions_that_other_tables_get_wrong():
    assert find_section("HEM 280").t_f == 33
    assert (find_section("HEA 280").h, find_section("HEA 280").b) == (270, 280)


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("HEA 280", ["HEA280", "HE 280 A", "he280a", "HE-A 280", "HE-280-A", "IPBl 280"]),
        ("IPE 300", ["ipe300", " IPE\N{NO-BREAK SPACE}300", "IPE-300", "300 IPE"]),
        ("UB 533x210x92", ["UB533x210x92", "533x210x92 UKB", "533 × 210 × 92 UB", "533x210 UB 92"]),
        ("UC 254x254x73", ["UKC 254x254x73", "254X254X73uc"]),
        ("UC 203x203x46", ["203UC46", "203 UKC 46", "UC 203x46", "203x203x46", "UC 203x203x46.1 kg/m"]),
        ("UB 457x191x98", ["457UB98", "457x191x98.3 UB", "457x191 UB 98kg"]),
    ],
)
def test_usual_spellings(name, spellings):
    assert {find_section(spelling).name for spelling in spellings} == {name}


@pytest.mark.parametrize(
    ("name", "nearest"),
    [("HEA 285", "HEA 280"), ("UB533x210x93", "UB 533x210x92"), ("HE 300 AA", "HEA 300")],
)
def test_an_unknown_section_names_the_nearest(name, nearest):
    with pytest.raises(UnknownNameError) as raised:
        find_section(name)
    assert nearest in raised.value.nearest


def test_a_short_name_that_fits_two_sections_is_refused_with_both():
    with pytest.raises(UnknownNameError) as raised:
        find_section("457UB67")
    assert raised.value.nearest == ("UB 457x152x67", "UB 457x191x67")


def test_the_series_make_up_the_catalogue():
    assert sum((series_sections(series) for series in SERIES), ()) == all_sections()


def test_welded_section_of_the_stainless_design_manual():
    """Design Manual for Structural Stainless Steel, 3rd edition, design example 2."""
    section = welded_section(200, 200, 6, 6, weld=3, weld_allowance=3)
    found = (section.A / 1e2, section.I_y / 1e4, section.W_el_y / 1e3, section.W_pl_y / 1e3)
    assert found == pytest.approx((35.3, 2591.1, 259.1, 285.8), abs=0.05)
    assert (section.c_web, section.c_flange) == (182, 94)


def test_a_weld_takes_its_leg_off_the_width_by_default():
    assert welded_section(200, 200, 6, 6, weld=3).c_flange == pytest.approx(97 - 3 * 2**0.5)
