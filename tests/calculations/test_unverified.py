"""Forces that a kind does not verify, measured against the member's elastic resistance."""

import pytest

from calculations.engine.unverified import unverified_forces
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from calculations.report import Report
from tests.support.positions import case, changed, checked, refused

JOINT = case("end-plate-joint")
# IPE 360 and HEA 280 in S235, from section tables: W_el,z = 122.8 and 340.2 cm³, I_t = 37.32 cm⁴.
# Vy: 2·b·t_f/1.5·f_y/√3. Mx: I_t/t_f·f_y/√3. Mz: W_el,z·f_y.
RESISTANCES = {"Vy": 390.6, "Mx": 3.987, "Mz": 28.86, "Vy_c": 658.5, "Mz_c": 79.95}
each_force = pytest.mark.parametrize(("key", "resistance"), RESISTANCES.items())


def loaded(key, value, **options):
    changes = {f"options.{name}": each for name, each in options.items()}
    return changed(JOINT, changes, loads=[{"My": -10}, {"My": -5, key: value}])


def codes(result):
    return {warning.code: warning.text.en for warning in result.warnings}


@each_force
def test_the_yardstick_is_the_elastic_resistance_of_the_member_that_carries_the_force(key, resistance):
    [found] = unverified_forces(parse(loaded(key, 1)))
    assert found.resistance == pytest.approx(resistance, rel=0.01)


@each_force
def test_below_one_percent_a_force_is_left_out_and_named(key, resistance):
    result = checked(loaded(key, -0.0098 * resistance))
    assert result.is_approvable
    assert result.utilisation == checked(loaded(key, 0)).utilisation
    assert f"{key} up to" in codes(result)["force-negligible"]


@each_force
def test_above_one_percent_it_must_be_ignored_by_name(key, resistance):
    assert "options.ignore" in refused(loaded(key, -0.0102 * resistance))[f"load_cases.{key}"]
    assert checked(loaded(key, -0.098 * resistance, ignore=[key])).is_approvable


@each_force
@pytest.mark.parametrize("reason", ["", " - "])
def test_above_ten_percent_ignoring_it_without_a_reason_is_a_reservation(key, resistance, reason):
    result = checked(loaded(key, -0.102 * resistance, ignore=[key], ignore_reason=reason))
    assert key in result.reservation.en
    assert "options.ignore_reason" in codes(result)["force-ignored"]


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_reason_lifts_the_reservation_and_stands_beside_the_verdict_as_typed(language):
    result = checked(loaded("Mz", 20, ignore=["Mz"], ignore_reason="Slab <b> takes M_z {x}"))
    assert result.is_approvable
    assert result.to_json(language)["ignore_reason"].endswith("Slab <b> takes M_z {x}")
    page = Report(result.position, result, language, "short").body()
    box = page.partition('class="verdict-box')[2].partition("</div>")[0]
    assert "Slab &lt;b&gt; takes M_z {x}" in box


def test_a_reason_does_not_ignore_a_force_by_itself():
    assert "load_cases.Mz" in refused(loaded("Mz", 20, ignore_reason="The slab takes it"))


def test_torsion_at_a_station_counts():
    def member(torsion):
        data = KINDS["member"].example()
        ends = [{"x": 0, "My": 5}, {"x": data["member"]["length"], "My": 5, "Mx": torsion}]
        return changed(data, loads=[{"stations": ends}])

    assert "force-negligible" in codes(checked(member(1e-4)))
    assert "load_cases.Mx" in refused(member(3))


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_every_kind_verifies_a_force_or_takes_a_trace_of_it(kind):
    data = kind.example()
    traces = dict.fromkeys(set(kind.known_forces()) - set(kind.used_forces(parse(data).inputs)), 1e-4)
    result = checked(changed(data, loads=[traces | each for each in data["load_cases"]]))
    assert result.is_approvable
    assert ("force-negligible" in codes(result)) == bool(traces)
