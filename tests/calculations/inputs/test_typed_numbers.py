"""Numbers that a file or the API gives as text."""

import pytest

from calculations.inputs.values import read_number
from calculations.kinds.position_file import parse
from calculations.sheet.errors import InputError
from tests.support.positions import case, changed, refused

GROUP = case("weld-group")


@pytest.mark.parametrize(
    ("number", "texts"),
    [
        (
            1900,
            ["1 900", "1\u202f900", "1'900", "1’900", "1.9e3", "1.900E3", "１９００", "1.900,0", "1,900.0"],
        ),
        (-1.9, ["-1,9", "−1.90", "– 1.9000", "—1.9", "\u20111,9", "－１．９"]),
        (0.9, ["0.900", ",900"]),
        (1234.567, ["1234.567", "1.234,567", "1 234.567"]),
        (1_900_000, ["1.900.000", "1,900,000"]),
    ],
)
def test_text_with_one_reading_is_read(number, texts):
    assert [read_number(text) for text in texts] == [number] * len(texts)


@pytest.mark.parametrize(
    "text", ["1 90", "1.900.0", "1.900,000.0", "50\t120", "10²", "1½", "19-", "12 m", "--1"]
)
def test_other_text_is_no_number(text):
    with pytest.raises(InputError, match="is not a number"):
        read_number(text)


@pytest.mark.parametrize("text", ["1.900", "1,900", " +1.900 ", "−1.900", "１，９００"])
@pytest.mark.parametrize("key", ["load_cases.0.N", "group.lap_length", "load_cases.0.My"])
def test_text_that_could_be_a_thousand_is_refused_with_both_readings(key, text):
    assert "1900 or " in refused(changed(GROUP, {key: text}))[key]


def test_a_field_that_is_never_a_thousand_takes_the_decimal():
    small = {"group.thickness": "12.500", "lines.0.throat": "4,125", "factors": {"gamma_M2": "1.125"}}
    inputs = parse(changed(GROUP, small)).inputs
    assert (inputs.group.thickness, inputs.lines[0].throat, inputs.factors.gamma_M2) == (12.5, 4.125, 1.125)
