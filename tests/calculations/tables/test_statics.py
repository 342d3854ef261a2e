"""A shear force that is not its moment's slope is a question."""

import pytest

from tests.support.load_tables import example, question, taken_for

X = (0, 1.5, 3, 4.5, 6)
# 20 kN/m on a simple span of 6 m.
SHEAR, MOMENT = (60, 30, 0, -30, -60), (0, 67.5, 90, 67.5, 0)


def table(x, **forces):
    rows = zip(x, *forces.values(), strict=True)
    return f"Case,x [m],{','.join(forces)}\n" + "".join(f"A,{','.join(map(str, row))}\n" for row in rows)


def times(factor, values):
    return [factor * value for value in values]


@pytest.fixture(params=["member", "cross-section", "end-plate-splice"])
def import_forces(request):
    position = example(request.param, {"member.length": 6000} if request.param == "member" else {})
    given = {"side": "usual", "flag:coarse": "use"} | ({"at": "start"} if "splice" in request.param else {})
    return lambda text, **more: taken_for(position, text, **given, **more)


@pytest.mark.parametrize(
    "text",
    [
        table(X, Vz=SHEAR, My=times(100, MOMENT)),
        table(X, Vz=SHEAR, My=times(0.001, MOMENT)),
        table(X[::2], Vz=SHEAR[::2], My=times(0.01, MOMENT[::2])),
        table(X, Vz=times(0.1, SHEAR), My=MOMENT),
        table(X, Vz=SHEAR, Mz=MOMENT),
        table((0, 6), Vz=(60, 60), My=(0, 0)),
    ],
    ids=["kNcm", "MNm", "three stations", "tonnes", "other axis", "magnitudes"],
)
def test_a_contradiction_is_asked_about_and_stays_on_record(import_forces, text):
    asked = question(import_forces, text)
    assert (asked.key, list(asked.options)) == ("shear", ["as-given"])
    assert "Vz is not the slope of My" in import_forces(text, shear="as-given").loads.source.selection


@pytest.mark.parametrize(
    ("x", "shear", "moment"), [(X, SHEAR, MOMENT), ((0, 2, 2, 6), (40, 40, -20, -20), (0, 80, 80, 0))]
)
def test_a_wrong_sign_can_be_reversed(import_forces, x, shear, moment):
    wrong = table(x, Vz=times(-1, shear), My=moment)
    assert "reversed" in question(import_forces, wrong).options
    loads = import_forces(wrong, shear="reversed").loads
    assert loads.rows() == import_forces(table(x, Vz=shear, My=moment)).loads.rows()
    assert "sign of Vz reversed" in loads.source.selection


@pytest.mark.parametrize(
    "text",
    [
        table(X, Vz=SHEAR, My=MOMENT),
        table(X[::-1], Vz=SHEAR[::-1], My=MOMENT[::-1]),
        table(X, Vy=times(-1, SHEAR), Mz=MOMENT),
        table(X, My=MOMENT),
        table((0, 6), Vz=(60, -60), My=(0, 0)),
        table((0, 3, 6), Vz=(50, -10, -10), My=(0, 30, 0)),
        table((0, 3, 6), Vz=(30, -30, -30), My=(0, 90, 0)),
        table((0, 3, 3, 6), Vz=(-10, -10, -10, -10), My=(0, -30, 30, 0)),
        table(X, Vz=(0.1, 0, 0, 0, -0.1), My=(0, 0.1, 0.2, 0.1, 0)),
        table(X, Vz=SHEAR, My=MOMENT, Vy=(2, 2, 2, 2, 2), Mz=(0, 0, 0, 0, 0)),
        table((0, 6), N=(-1000, -1000), Vz=(2, 2), My=(0, 35)),
    ],
    ids=[
        "line load",
        "descending",
        "about z",
        "no shear",
        "ends only",
        "point load between",
        "one side of a point load",
        "point moment",
        "rounded",
        "held by a slab",
        "second order",
    ],
)
def test_sound_forces_need_no_answer(import_forces, text):
    assert import_forces(text).contradictions == []


def test_an_envelope_in_the_wrong_unit_is_noticed(import_forces):
    def envelope(unit):
        return "Frame,Station,OutputCase,StepType,V2,M3\n,m,,,kN,kN-m\n" + "".join(
            f"1,{x},ENV,{step},{bound(-v, -v / 2)},{unit * bound(m, m / 2)}\n"
            for step, bound in (("Max", max), ("Min", min))
            for x, v, m in zip(X, SHEAR, MOMENT, strict=True)
        )

    assert import_forces(envelope(1), **{"flag:envelopes": "use"}).contradictions == []
    assert question(import_forces, envelope(100), **{"flag:envelopes": "use"}).key == "shear"
