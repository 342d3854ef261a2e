"""The result that a signature records, and its comparison with a recomputed one."""

import math
from typing import Any

from calculations.engine.result import Result
from projects.models import Submission

Outcome = dict[str, Any]

# Processors differ in the last digits of a float. A millionth is far above that, and below what is printed.
TOLERANCE = 1e-6


def outcome_of(result: Result) -> Outcome:
    """The result as it is recorded. None stands for infinity."""
    described = result.to_json()
    return {
        "is_approvable": result.is_approvable,
        "utilisation": described["utilisation"],
        "checks": {check_id: check["utilisation"] for check_id, check in described["checks"].items()},
        "values": {value_id: each["value"] for value_id, each in described["values"].items()},
        "warnings": sorted(warning["code"] for warning in described["warnings"]),
    }


def is_same(approved: Outcome, computed: Outcome) -> bool:
    """Ignores a value that only one of them has, but not such a check or warning."""
    return (
        approved["is_approvable"] == computed["is_approvable"]
        and approved["warnings"] == computed["warnings"]
        and approved["checks"].keys() == computed["checks"].keys()
        and _agree(approved["checks"], computed["checks"])
        and _agree(approved["values"], computed["values"])
    )


def was_prepared(submission: Submission, result: Result) -> bool:
    """Whether this is the result that the preparer signed."""
    return submission.outcome is not None and is_same(submission.outcome, outcome_of(result))


def _agree(old: dict[str, Any], new: dict[str, Any]) -> bool:
    return all(is_close(old[key], new[key]) for key in old.keys() & new.keys())


def is_close(old: object, new: object) -> bool:
    if isinstance(old, float | int) and isinstance(new, float | int):
        return math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=1e-9)
    return old == new
