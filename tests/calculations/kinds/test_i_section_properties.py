"""What holds for any cross-section, member and load introduction."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from catalog.sections import all_sections
from tests.support.properties import assert_sound


def tables(required=None, **optional):
    return st.fixed_dictionaries(required or {}, optional=optional)


def among(*values):
    return st.sampled_from(values)


ROLLED = st.sampled_from([section.name for section in all_sections() if section.t_f <= 80])
WELDED = tables(
    {
        "h": st.integers(150, 1500),
        "b": st.integers(100, 600),
        "tw": st.integers(3, 45),
        "tf": st.integers(4, 50),
        "weld": st.integers(0, 6),
    }
)
CARBON = among("S235", "S355", "S460")
BEAMS = {"section": ROLLED | WELDED, "steel": CARBON | among("1.4301", "1.4462", "1.4003")}
FORCE = st.integers(-300, 300).map(lambda n: n / 4) | st.integers(-4000, 4000)
LENGTH = among(0, 500, 2000, 4000, 15000)
WEB = tables(stiffener_spacing=among(300, 2000), rigid_end_post=st.booleans())
EDITION = among("2006", "A1:2015")
FORCES = ("N", "Vy", "Vz", "My", "Mz")


def forces(*keys):
    return tables(**dict.fromkeys(keys, FORCE))


def positions(kind, load_case, **keys):
    common = {"kind": st.just(kind), "annex": among("EN", "DE", "UK")}
    return tables(common | {"load_cases": st.lists(load_case, min_size=1, max_size=4)} | keys)


def stations():
    places = st.lists(st.integers(0, 8), max_size=4).map(lambda inner: [0, *(500 * x for x in inner), 4000])
    rows = places.flatmap(
        lambda xs: st.tuples(*(forces(*FORCES).map(lambda f, x=x: f | {"x": x}) for x in xs))
    )
    return tables({"stations": rows.map(list)})


SECTIONS = positions(
    "cross-section",
    forces(*FORCES),
    member=tables(BEAMS),
    web=WEB,
    options=tables(method=among("code", "elastic", "partial-forces"), stainless_rules=EDITION),
)
BUCKLING = tables(
    **dict.fromkeys(("length_y", "length_z", "length_t", "length_lt"), LENGTH),
    sway=st.booleans(),
    span_load=among("uniform", "point"),
    load_height=st.integers(-600, 600),
    C1=among(0.8, 1.77),
    ltb_method=among("rolled", "general"),
)
TYPED = forces(*FORCES, "My_mid", "My_end", "Mz_mid", "Mz_end")
MEMBERS = positions(
    "member",
    TYPED | stations(),
    member=tables(BEAMS | {"length": st.just(4000)}),
    buckling=BUCKLING,
    web=WEB,
    options=tables(stainless_rules=EDITION),
)
BEARINGS = positions(
    "load-introduction",
    forces("Fz", *FORCES),
    beam=tables(BEAMS | {"steel": CARBON}),
    bearing=tables(
        {"length": st.integers(0, 250)}, type=among("span", "through"), stiffener_spacing=among(300, 3000)
    )
    | tables(
        {"type": st.just("end"), "plate": st.just(15), "weld": among(0, 5)}, end_distance=among(10, 900)
    ),
    options=tables(scope=among("section", "web")),
)


@given(SECTIONS)
def test_cross_sections_are_sound(data):
    assert_sound(data)


@settings(max_examples=25)
@given(MEMBERS)
def test_members_are_sound(data):
    assert_sound(data)


@given(BEARINGS)
def test_load_introductions_are_sound(data):
    assert_sound(data)


def member_utilisations(section, loads, **buckling):
    bar = {"section": section, "steel": "S355", "length": 4000}
    data = {"kind": "member", "annex": "EN", "member": bar, "buckling": buckling, "load_cases": loads}
    return verify(parse(data)).case_utilisations.tolist()


@given(ROLLED, FORCE, st.lists(FORCE, min_size=6, max_size=6), among("uniform", "point"))
def test_a_member_turned_end_for_end_or_upside_down_is_the_same(section, N, moments, span_load):
    keys = ("My", "My_mid", "My_end", "Mz", "Mz_mid", "Mz_end")
    turned, flipped = moments[2::-1] + moments[:2:-1], [-moment for moment in moments]
    loads = [dict(zip(keys, each, strict=True)) | {"N": N} for each in (moments, turned, flipped)]
    first, *others = member_utilisations(section, loads, span_load=span_load, ends_held=True)
    assert others == pytest.approx([first, first], rel=1e-6)


@given(ROLLED, TYPED, st.integers(0, 500))
def test_raising_a_downward_load_never_helps(section, loads, height):
    loads = [loads | {"My_mid": max(loads.get("My", 0), loads.get("My_end", 0)) + 20}]
    low, high = (
        member_utilisations(section, loads, load_height=z, ends_held=True)[0] for z in (height, height + 100)
    )
    assert high >= low * (1 - 1e-9)
