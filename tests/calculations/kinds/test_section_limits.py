"""The range of a cross-section's methods."""

from math import sqrt

import numpy as np
import pytest

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from tests.calculations.kinds.test_cross_section import STOCKY, A, section
from tests.support.positions import changed, checked, refused
from tests.support.properties import assert_sound

HEAVY = {"h": 500, "b": 200, "tw": 20, "tf": 40, "weld": 0}
SHAPES = [
    HEAVY,
    {"h": 200, "b": 150, "tw": 30, "tf": 40, "weld": 0},
    {"h": 340, "b": 310, "tw": 21, "tf": 39, "r": 27},
    {"h": 120, "b": 106, "tw": 12, "tf": 20, "r": 12},
    {"h": 270, "b": 135, "tw": 6.6, "tf": 10.2, "r": 15},
]


def fibres(h, b, tw, tf, r=0, weld=0):
    """y, z, area and whether it lies in a flange, for a grid over each plate and fillet."""

    def grid(y0, y1, z0, z1, across, down):
        y, z = np.meshgrid((np.arange(across) + 0.5) / across, (np.arange(down) + 0.5) / down)
        return (
            y0 + (y1 - y0) * y.ravel(),
            z0 + (z1 - z0) * z.ravel(),
            (y1 - y0) * (z1 - z0) / y.size + 0 * y.ravel(),
        )

    inner = h / 2 - tf
    fillet = grid(tw / 2, tw / 2 + r, inner - r, inner, 40, 40)
    is_steel = np.hypot(fillet[0] - tw / 2 - r, fillet[1] - inner + r) > r
    parts = (
        grid(0, b / 2, inner, h / 2, 40, 8),
        grid(0, tw / 2, 0, inner, 2, 80),
        [v[is_steel] for v in fillet],
    )
    y, z, area = map(np.concatenate, zip(*parts, strict=True))
    z = np.concatenate((z, z, -z, -z))
    return np.concatenate((y, -y, y, -y)), z, np.tile(area, 4), np.abs(z) > inner


def plastic_state(shape, rng, *, is_plane):
    """Every fibre yields, either side of a random neutral axis, beside shear spread over web and flanges."""
    y, z, area, in_flange = fibres(**shape)
    tau_z, tau_y = rng.uniform(0, 0.9, 2) * rng.integers(0, 2, 2)
    angle = 0 if is_plane else rng.uniform(0, np.pi / 2)
    distance = z * np.cos(angle) + y * np.sin(angle)
    sigma = 235 * np.sqrt(1 - np.where(in_flange, tau_y, tau_z) ** 2)
    force = sigma * area * np.sign(distance - rng.uniform(0, 0.95) * distance.max())
    shear = 235 / sqrt(3) * area / 1e3
    return {
        "N": abs(force.sum()) / 1e3,
        "My": force @ z / 1e6,
        "Mz": 0 if is_plane else force @ y / 1e6,
        "Vz": tau_z * shear[~in_flange].sum(),
        "Vy": tau_y * shear[in_flange].sum(),
    }


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("is_plane", [True, False])
def test_partial_forces_never_exceed_the_plastic_limit_of_a_fibre_model(shape, is_plane):
    rng = np.random.default_rng(11)
    states = [
        {k: float(v) for k, v in plastic_state(shape, rng, is_plane=is_plane).items()} for _ in range(80)
    ]
    result = verify(parse(changed(section(shape, method="partial-forces"), loads=states)))
    found = result.batch_result.utilisations["partial_forces"]
    assert found.min() > 0.998
    # The fibre model may have a bimoment, and M_z in the web. The method has neither.
    assert found.max() < (1.08 if is_plane else 1.25)
    if is_plane and "weld" in shape:
        assert found == pytest.approx(1, abs=0.01)


def test_partial_forces_in_a_heavy_welded_section():
    M_pl = 235e-6 * (200 * 40 * 460 + 20 * 420**2 / 4)
    left = M_pl - 990e3**2 / (4 * 20 * 235) / 1e6
    assert checked(section(HEAVY, method="partial-forces", N=-990, My=left)).utilisation == pytest.approx(1)


@pytest.mark.parametrize("method", ["elastic", "partial-forces"])
def test_a_web_at_low_stress_is_of_class_3(method):
    """IPE 300: c/t = 248.6/7.1 is within 42·√(235/σ) up to σ = 338 N/mm²."""
    N = 5381 * 235 * (42 * 7.1 / 248.6) ** 2 / 1e3
    result = checked(section("IPE 300", "S355", method=method, N=-0.99 * N))
    assert (result.values["section_class"], result.verdict) == (3, "pass")
    assert result.utilisation == pytest.approx(0.99 * N / (5381 * 0.355), rel=1e-3)
    assert (
        "holds only for classes"
        in refused(section("IPE 300", "S355", method=method, N=-1.01 * N))["options.method"]
    )


def test_a_flange_at_low_stress_is_of_class_3():
    """c/t = 195/10 is within 14·√(235/σ) up to σ = 121 N/mm²."""
    shape = {"h": 300, "b": 400, "tw": 10, "tf": 10, "weld": 0}
    M = 235 * (14 / 19.5) ** 2 * (400 * 300**3 - 390 * 280**3) / (6 * 300) / 1e6
    assert checked(section(shape, method="elastic", My=0.99 * M)).values["section_class"] == 3
    assert list(refused(section(shape, method="elastic", My=1.01 * M))) == ["options.method"]


@pytest.mark.parametrize("method", ["elastic", "partial-forces"])
def test_the_foot_and_the_head_of_a_pinned_column_mix(method):
    loads = [{"N": -20, "Vz": 30}, {"N": -20, "Vz": 30, "My": 150}, {"N": 50}, {"N": -20, "Mz": 2}]
    assert assert_sound(changed(section("IPE 300", "S355", method=method), loads=loads)).verdict == "pass"


@pytest.mark.parametrize(("annex", "gamma"), [("DE", 1.1), ("EN", 1.0)])
@pytest.mark.parametrize("method", ["code", "elastic", "partial-forces"])
def test_second_order_forces_take_gamma_M1(annex, gamma, method):
    data = changed(section(STOCKY, annex=annex, method=method, N=-1000), {"options.second_order": True})
    result = checked(data)
    assert result.utilisation == pytest.approx(gamma * 1000 / (A * 0.235))
    assert any("not been confirmed" in text.en for text in result.findings.assumptions)


def test_overloaded_welds_between_web_and_flanges_hold_a_reservation():
    I_y, f_vw_d = (200 * 500**3 - 180 * 420**3) / 12, 360 / (sqrt(3) * 0.8 * 1.25)
    V = 2 * 3 * f_vw_d * I_y / (200 * 40 * 230) / 1e3
    below, above = (checked(section(HEAVY | {"weld": 3}, Vz=share * V)) for share in (0.99, 1.01))
    assert below.reservation is None
    assert "welds" in above.reservation.en


def test_growing_tension_does_not_lift_a_failed_section_into_class_2():
    """A = 200 cm², W_el = 7286 cm³. The web is of class 2 from N = 1240 kN, but yields at 1130 kN."""
    girder = {"section": {"h": 1040, "b": 300, "tw": 8, "tf": 20, "weld": 5}, "steel": "S355"}
    data = {"format": 1, "kind": "cross-section", "annex": "EN", "member": girder}
    for factor in (0.9, 1, 1.1):
        result = checked(changed(data, loads=[{"N": 1300 * factor, "My": 2500 * factor}]))
        assert result.utilisation == pytest.approx(factor * (1300e3 / 200e2 + 2500e6 / 7286e3) / 355, 1e-3)
    assert_sound(changed(data, loads=[{"N": 1300, "My": M} for M in (1000, 2500)]))
