import pytest

from calculations.inputs import Table, describe
from calculations.inputs.problems import validated
from calculations.inputs.section import SectionField, section_entry
from calculations.inputs.steel import CarbonSteel, Steel, steel_entry
from calculations.sheet.errors import InputError

WELDED = {"h": 400, "b": 200, "tw": 8, "tf": 12, "weld": 4}


class Beam(Table):
    section: SectionField = section_entry()
    steel: Steel = steel_entry()
    plate: CarbonSteel | None = steel_entry(None)


def read(**keys):
    return validated(Beam, {"section": "IPE 300", "steel": "S235", **keys})


def written(**keys):
    return read(**keys).model_dump(mode="json", exclude_none=True)


def test_names_are_written_back_as_names():
    assert written(section="he280a", steel=1.4401) == {"section": "HEA 280", "steel": "1.4401"}


def test_tables_are_written_back_as_tables():
    steel = {"grade": "S355", "form": "plate", "fu": 510}
    assert written(section=WELDED, steel=steel) == {"section": WELDED, "steel": steel}


def test_forms_get_their_own_controls():
    assert [field.control for field in describe(Beam)] == ["section", "steel", "carbon-steel"]


@pytest.mark.parametrize(
    ("keys", "path", "words"),
    [
        ({"section": "HEA 285"}, "section", "HEA 280"),
        ({"section": 300}, "section", "Give a name"),
        ({"section": WELDED | {"r": 10}}, "section.r", "either r"),
        ({"section": WELDED | {"name": "IPE 300"}}, "section.h", "not both"),
        ({"section": WELDED | {"tff": 3}}, "section.tff", "tf"),
        ({"section": WELDED | {"tf": 198}}, "section.h", "no web"),
        ({"section": WELDED | {"b": 20, "weld": 5}}, "section.b", "reach past"),
        ({"section": WELDED | {"weld_allowance": 30}}, "section.weld_allowance", "twice"),
        ({"section": {"h": 400, "b": 200, "tf": 12, "r": 5}}, "section.tw", "required"),
        ({"steel": "S335"}, "steel", "S355"),
        ({"steel": {"grade": "S460", "fy": 500}}, "steel.fy", "460"),
        ({"plate": "1.4301"}, "plate", "1.4301 is a stainless steel"),
    ],
)
def test_faults_name_their_key_and_cause(keys, path, words):
    with pytest.raises(InputError) as raised:
        read(**keys)
    (problem,) = raised.value.problems
    assert problem.path == path
    assert words in problem.message.en
