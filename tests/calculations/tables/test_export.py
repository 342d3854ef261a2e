import io
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from calculations.kinds.position_file import parse_loads
from calculations.tables.export import to_csv, to_xlsx
from tests.support.load_tables import FRAME, example, taken_for

NAMES = ["=1+1", "+G", "-W", "@x", "'=y", "007", 'a;b,"c"', "Süd"]
WRITERS = [to_xlsx, to_csv, lambda loads: to_csv(loads, "de")]


def load_cases(position):
    return parse_loads(position.kind, [{"name": name, "N": 1.234, "My": -1000} for name in NAMES])


@pytest.mark.parametrize("write", WRITERS)
def test_an_export_reads_back(write):
    position = example("weld-group")
    loads = load_cases(position)
    assert taken_for(position, write(loads)).loads.rows() == loads.rows()


@pytest.mark.parametrize("write", WRITERS)
def test_stations_and_meaningful_blanks_read_back(write):
    member = example("member", {"member.length": 6000})
    along = replace(taken_for(member, FRAME, member="2").loads, source=None)
    typed = parse_loads(member.kind, [{"name": "A", "My": 5}, {"name": "B", "My": 5, "My_end": 0}])
    for loads in (along, typed):
        assert taken_for(member, write(loads)).loads.rows() == loads.rows()


def test_no_name_becomes_a_formula():
    loads = load_cases(example("weld-group"))
    cells = load_workbook(io.BytesIO(to_xlsx(loads))).active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in NAMES]
    assert not any(line[0] in "=+-@" for line in to_csv(loads).decode().splitlines())
