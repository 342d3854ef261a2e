"""What holds for every registered kind."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.inputs import describe
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from tests.support.positions import case, case_names, changed, checked
from tests.support.properties import assert_sound

every_kind = pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)


@every_kind
def test_the_example_is_verified_without_reservation(kind):
    assert checked(kind.example()).is_approvable


@every_kind
def test_there_is_a_case_on_the_verification_page(kind):
    assert kind.id in {case(name)["kind"] for name in case_names()}


@every_kind
def test_every_field_has_a_label_and_what_is_optional_a_start(kind):
    waiting = [kind.schema]
    while waiting:
        table = waiting.pop()
        fields = describe(table)
        assert [field.key for field in fields] == list(table.model_fields)
        waiting += [field.table for field in fields if field.table]
        optional = [f for f in fields if f.control == "tables" or (f.control == "table" and f.may_be_none)]
        assert all(field.spec.start is not None for field in optional)


@every_kind
@settings(max_examples=15)
@given(data=st.data())
def test_any_loads_on_the_example_are_refused_clearly_or_sound(kind, data):
    used = sorted(kind.used_forces(parse(kind.example()).inputs))
    load = st.dictionaries(st.sampled_from(used), st.floats(-60, 60) | st.floats(-5000, 5000))
    assert_sound(changed(kind.example(), loads=data.draw(st.lists(load, min_size=1, max_size=3))))
