"""Limits on an archive's unpacked size, against ZIP bombs. Import enforces them; export stays within."""

from dataclasses import dataclass

MEGABYTE = 2**20
UNPACKED_ALLOWANCE = 100 * MEGABYTE
VALUES_ALLOWANCE = 1_000_000
MAX_JSON_BYTES = 100 * MEGABYTE


def count_values(json: bytes) -> int:
    """An estimate of the number of JSON values. Each takes up to 100 bytes once parsed."""
    return sum(map(json.count, (b",", b"[", b"{")))


@dataclass(frozen=True)
class UnpackLimits:
    size: int  # The archive's packed size.

    @property
    def unpacked(self) -> int:
        return min(10 * MEGABYTE + 100 * self.size, UNPACKED_ALLOWANCE + 10 * self.size)

    @property
    def values(self) -> int:
        return VALUES_ALLOWANCE + 4 * self.size

    @property
    def json_part(self) -> int:
        return max(MAX_JSON_BYTES, self.size)
