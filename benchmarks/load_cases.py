"""How the time of a whole verification grows with the number of load cases."""

from collections.abc import Iterator

from benchmarks.measuring import Figure, peak_megabytes, seconds
from benchmarks.tables import under_many
from calculations.engine.position import PositionData
from calculations.engine.verify import verify
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse


def verification_seconds(position: PositionData, repeat: int = 20) -> float:
    """From the position to its JSON result, which includes the governing load case's lines."""
    return seconds(lambda: verify(position).to_json(), repeat)


def measure() -> Iterator[Figure]:
    for kind in KINDS.values():
        # Random moments can look like a cantilever's, which is a question.
        held = (
            {"buckling": kind.example().get("buckling", {}) | {"ends_held": True}}
            if kind.id == "member"
            else {}
        )
        example = parse(kind.example() | held)
        one, many, most = (verification_seconds(under_many(example, count)) for count in (1, 10_000, 100_000))
        yield Figure(f"{kind.id}: one load case", one * 1000, "ms")
        yield Figure(f"{kind.id}: 10,000 against one", many / one, "×", at_most=10)
        yield Figure(f"{kind.id}: 100,000 against 10,000", most / many, "×", at_most=12)
    yield Figure("Peak memory", peak_megabytes(), "MB", at_most=500)
