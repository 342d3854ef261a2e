"""An envelope is never verified more kindly than a pairing of its bounds."""

import numpy as np
import pytest

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse_loads
from tests.support.load_tables import example, rows, taken_for

HEAD = "Frame,Station,OutputCase,StepType,P,V2,M3\n,m,,,kN,kN,kN-m\n"
CONFIRMED = {"flag:envelopes": "use", "flag:coarse": "use", "side": "usual"}


def envelope(x, *combinations):
    """As SAP2000 writes it. A combination is N, Vz and My, each a number or one for every place."""
    forces = np.array([np.broadcast_arrays(x, n, -np.array(v), m)[1:] for n, v, m in combinations], float)
    return HEAD + "".join(
        f"1,{place},ENV,{step},{n:.2f},{v:.2f},{m:.2f}\n"
        for step, bound in (("Max", forces.max(axis=0)), ("Min", forces.min(axis=0)))
        for place, (n, v, m) in zip(x, bound.T, strict=True)
    )


def utilisation(position, table):
    return verify(position.with_loads(taken_for(position, table, **CONFIRMED).loads)).utilisation


def single(x, n, v, m):
    return "Case,x [m],N,Vz,My\n" + "".join(
        "A,{},{:.2f},{:.2f},{:.2f}\n".format(*row) for row in np.broadcast(x, n, v, m)
    )


@pytest.mark.parametrize(
    ("kind", "given"),
    [
        ("cross-section", {}),
        ("weld-group", {}),
        ("end-plate-joint", {"at": "start"}),
        ("load-introduction", {}),
    ],
)
def test_every_kind_gets_every_pairing(kind, given):
    table = envelope([0], (-100, 10, 130), (-1000, 40, -20))
    loads = taken_for(example(kind), table, **CONFIRMED, **given).loads
    found = sorted((row["N"], row["Vz"], row["My"]) for row in loads.rows())
    assert found == [(n, v, m) for n in (-1000, -100) for v in (10, 40) for m in (-20, 130)]
    assert "ENV min N, max Vz, max My" in loads.names
    if "Fz" in loads.columns:
        assert (loads.columns["Fz"] == -loads.columns["Vz"]).all()


def test_printing_a_table_adds_no_pairings():
    assert len(rows(envelope([0], (-100, 10, 130), (-1000, 40, -20)))) == 2


def test_an_extreme_with_its_own_forces_is_not_paired():
    table = HEAD + "1,0,ENV,Max M3,-100,0,130\n1,0,ENV,Min P,-1000,0,-20\n"
    assert len(taken_for(example("cross-section"), table, **CONFIRMED).loads) == 2


@pytest.mark.parametrize(
    ("one", "other", "is_one_envelope"),
    [
        ("EQ1 Max", "EQ1 Min", True),
        ("ULS+", "ULS-", True),
        ("ENV_MAX", "ENV_MIN", True),
        ("Max", "Min", True),
        ("EQ1 Max", "EQ2 Min", False),
        ("max N", "min N", False),
    ],
)
def test_the_halves_of_an_envelope_find_each_other(one, other, is_one_envelope):
    table = f"Name,N,My\n{one},-100,130\n{other},-1000,-20\n"
    assert len(taken_for(example("cross-section"), table, **CONFIRMED).loads) == (4 if is_one_envelope else 2)


@pytest.fixture
def member():
    return example("member", {"member.length": 6000, "buckling": {"load_height": 150}})


def span(x, q, start=0, end=0):
    """Vz and My of 6 m under a line load, with end moments."""
    x = np.array(x)
    return q * (3 - x) + (end - start) / 6, q * x * (6 - x) / 2 + start + (end - start) * x / 6


def test_a_members_largest_moment_meets_its_largest_compression(member):
    x = [0, 3, 6]
    table = envelope(x, (-10, 0, 50), (-200, 0, 5))
    assert utilisation(member, table) == pytest.approx(utilisation(member, single(x, -200, 0, 50)))


@pytest.mark.parametrize("stations", [2, 3, 5, 13])
@pytest.mark.parametrize(
    "loads",
    [
        [(20,), (5,)],
        [(20,), (-8,)],
        [(30, -90, -90), (6, -18, -18)],
        [(0, 80, -80), (0, -80, 80)],
        [(10, 50, -110), (10, -110, 50), (20, -60, -60)],
        [(20, 0, -90), (-10, 0, 45)],
    ],
    ids=["simple", "uplift", "fixed", "sway", "frame", "propped"],
)
def test_a_members_envelope_covers_its_combinations_without_much_excess(member, loads, stations):
    x = np.linspace(0, 6, stations)
    combinations = [(-20, *span(x, *load)) for load in loads]
    worst = max(utilisation(member, single(x, *each)) for each in combinations)
    found = utilisation(member, envelope(x, *combinations))
    assert found > 0.99 * worst
    assert stations < 13 or loads[0][0] in (0, 10) or found < 1.1 * worst


def test_a_paired_diagram_survives_a_position_file(member):
    x = [0, 3, 6]
    loads = taken_for(member, envelope(x, (-20, *span(x, 20)), (30, *span(x, -8))), **CONFIRMED).loads
    assert parse_loads(member.kind, loads.rows()).rows() == loads.rows()
