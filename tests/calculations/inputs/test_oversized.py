import pytest

from tests.support.positions import case, changed, refused

STATION = {"x": 0}


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"kind": 16**200_000}, "kind"),
        ({"factors": {"gamma_M0": "1" * 200_000 + "x"}}, "factors.gamma_M0"),
        ({"load_cases": [{"N": "1" * 200_000 + "x"}]}, "load_cases.0.N"),
        ({"options": {"ignore": [[]] * 200_000}}, "options.ignore."),
        ({"load_cases": [{"stations": [STATION] * 3000}, *[{"stations": [STATION]}] * 3000]}, "load_cases"),
    ],
    ids=range(5),
)
def test_what_would_cost_far_more_than_its_size_is_refused_by_name(changes, key):
    ((path, message),) = refused(changed(case("member"), changes)).items()
    assert path.startswith(key)
    assert "far longer" in message or "far more" in message
