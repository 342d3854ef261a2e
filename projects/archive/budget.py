"""What an archive may unpack to. The reader holds each to it, and the writer keeps ours within it."""

from dataclasses import dataclass

MEGABYTE = 2**20
UNPACKED_ALLOWANCE = 100 * MEGABYTE
VALUES_ALLOWANCE = 1_000_000
MAX_JSON_BYTES = 100 * MEGABYTE


def count_values(json: bytes) -> int:
    """Each takes up to 100 bytes once it is parsed, however short it is written."""
    return sum(map(json.count, (b",", b"[", b"{")))


@dataclass(frozen=True)
class Budget:
    size: int  # Of the archive.

    @property
    def unpacked(self) -> int:
        return min(10 * MEGABYTE + 100 * self.size, UNPACKED_ALLOWANCE + 10 * self.size)

    @property
    def values(self) -> int:
        return VALUES_ALLOWANCE + 4 * self.size

    @property
    def json_part(self) -> int:
        return max(MAX_JSON_BYTES, self.size)
