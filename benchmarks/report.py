"""The reports of the reference end-plate joint."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measuring import Figure, peak_megabytes, seconds
from calculations.engine.position import PositionData
from calculations.engine.verify import verify
from calculations.kinds.position_file import read
from calculations.report import Depth, Report, calculation_html

_JOINT = Path(__file__).parent.parent / "tests" / "cases" / "end-plate-joint.toml"


def _pdf(position: PositionData, depth: Depth) -> bytes:
    return Report(position, verify(position), "de", depth).pdf()


def measure() -> Iterator[Figure]:
    position = read(_JOINT.read_bytes())
    result = verify(position)
    yield Figure("Calculation as HTML", 1e3 * seconds(lambda: calculation_html(result, "de")), "ms")
    yield Figure("Short PDF", seconds(partial(_pdf, position, "short"), repeat=3), "s", at_most=2)
    yield Figure("Full PDF", seconds(partial(_pdf, position, "full"), repeat=3), "s", at_most=6)
    yield Figure("Peak memory", peak_megabytes(), "MB", at_most=300)
