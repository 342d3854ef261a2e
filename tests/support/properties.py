"""What must hold for every position of every kind."""

import json

import pytest

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse, read
from calculations.sheet.errors import InputError, NumericalError
from calculations.sheet.sheet import NOT_APPLICABLE
from tests.support.positions import assert_true_as_printed


def assert_sound(data):
    """Either a clear refusal (then None is returned), or a result that is consistent and can be shown."""
    try:
        position = parse(data)
        result = verify(position)
    except NumericalError:
        raise
    except InputError as error:
        refusal = error
    else:
        _assert_batch_equals_one_by_one(result)
        assert_true_as_printed(result.sheet(), ("de",))
        printed = json.dumps(result.to_json(), allow_nan=False)
        assert json.dumps(verify(read(position.to_toml().encode())).to_json()) == printed
        for diagram in result.diagrams():
            json.dumps(diagram.plotly("en"), allow_nan=False)
            assert '"nan' not in diagram.svg("de")
        for drawing in position.kind.drawings(position.inputs):
            assert '"nan' not in drawing.svg("de")
        return result
    assert all(problem.path and problem.message.en and problem.message.de for problem in refusal.problems)
    return None


def _assert_batch_equals_one_by_one(result):
    position = result.position
    singles = [
        verify(position.with_loads(position.loads.take([case]))) for case in range(len(position.loads))
    ]
    for case, single in enumerate(singles):
        in_batch = {
            id: u[case] for id, u in result.batch_result.utilisations.items() if u[case] != NOT_APPLICABLE
        }
        alone = {id: outcome.utilisation for id, outcome in single.checks.items()}
        assert in_batch == pytest.approx(alone, rel=1e-6, abs=1e-9)
    assert (result.verdict == "pass") == all(single.verdict == "pass" for single in singles)
    of_the_table = {"no-load"}
    codes = {warning.code for single in singles for warning in single.warnings} - of_the_table
    assert {warning.code for warning in result.warnings} - of_the_table == codes
    assert set(result.findings.violations) == {
        breach for single in singles for breach in single.findings.violations
    }
