"""The sizes past which a table is refused before the costly work begins."""

from calculations.inputs.load_case_reading import TOO_MANY
from calculations.inputs.load_cases import MAX_LOAD_CASES
from calculations.sheet.text import Text
from calculations.tables.questions import refusal

MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 300 * MEGABYTE
MAX_FILES = 500
MAX_ROWS = 1_100_000
MAX_COLUMNS = 500
MAX_CELLS = 20_000_000

_TOO_LARGE = Text(
    "The table is larger than {limit} MB. Export only the members or combinations that you need.",
    "Die Tabelle ist größer als {limit} MB. Exportieren Sie nur die benötigten Stäbe oder Kombinationen.",
)
_TOO_MANY_CELLS = Text(
    "The table has more than 1,100,000 rows or 20 million cells. "
    "Export only the members or combinations that you need.",
    "Die Tabelle hat mehr als 1 100 000 Zeilen oder 20 Millionen Zellen. "
    "Exportieren Sie nur die benötigten Stäbe oder Kombinationen.",
)


def check_bytes(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise refusal(_TOO_LARGE, limit=MAX_FILE_BYTES // MEGABYTE)


def check_count(load_cases: int) -> None:
    if load_cases > MAX_LOAD_CASES:
        raise refusal(TOO_MANY, count=load_cases, limit=MAX_LOAD_CASES)


def check_extent(rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise refusal(_TOO_MANY_CELLS)
