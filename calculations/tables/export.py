"""Load cases as xlsx and CSV, in a form that reads back unchanged and that no spreadsheet executes."""

import csv
import io
import re
from collections.abc import Iterator

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell

from calculations.inputs.load_cases import MEMBER_FORCES, LoadCases
from calculations.tables.grid import cell_text
from calculations.tables.reading.column_names import blank_has_meaning, dimension_of
from calculations.tables.reading.units import DEFAULT_UNITS

_LIKE_A_FORMULA = re.compile(r"'*[=+\-@]")


def to_csv(loads: LoadCases, language: str = "en") -> bytes:
    """As the language's Excel opens it: German with semicolons and decimal commas."""
    output = io.StringIO()
    writer = csv.writer(output, delimiter=";" if language == "de" else ",")
    for name, *cells in table_rows(loads):
        text = f"'{name}" if _LIKE_A_FORMULA.match(str(name)) else name
        numerals = (_numeral(cell, language) if isinstance(cell, float) else cell for cell in cells)
        writer.writerow([text, *numerals])
    return output.getvalue().encode("utf-8-sig")


def to_xlsx(loads: LoadCases) -> bytes:
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet("Traglast")
    sheet.freeze_panes = "B2"
    sheet.column_dimensions["A"].width = 28
    for name, *cells in table_rows(loads):
        text = WriteOnlyCell(sheet, name)
        text.data_type, text.number_format = "s", "@"
        sheet.append([text, *(None if cell == "" else cell for cell in cells)])
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def table_rows(loads: LoadCases) -> Iterator[list[str | float]]:
    """The header, then a row for each load case or station."""
    along = ["x", *MEMBER_FORCES] if loads.stations else []
    in_order = [key for key in MEMBER_FORCES if key in loads.columns]
    keys = list(dict.fromkeys([*along, *in_order, *loads.columns])) or list(MEMBER_FORCES)
    blank = {key: "" if key == "x" or blank_has_meaning(key) else 0.0 for key in keys}
    yield ["Name", *(f"{key} [{DEFAULT_UNITS[dimension_of(key)]}]" for key in keys)]
    for case, name in enumerate(loads.names):
        row = loads.row(case)
        for forces in row.get("stations", [row]):
            yield [cell_text(name), *(forces.get(key, blank[key]) for key in keys)]


def _numeral(value: float, language: str) -> str:
    written = repr(value).removesuffix(".0")
    if re.fullmatch(r"-?\d{1,3}\.\d{3}", written):
        written += "0"  # Or 1.234 could be taken for a thousand.
    return written.replace(".", ",") if language == "de" else written
