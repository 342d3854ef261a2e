"""Small load tables for tests."""

import io
import zipfile

import pytest
from openpyxl import Workbook

from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from calculations.sheet.errors import InputError
from calculations.tables.flags import confirming_all
from calculations.tables.grid import LoadFile
from calculations.tables.importing.importer import import_forces, member_forces
from calculations.tables.questions import Answers, QuestionError
from calculations.tables.reading.reader import read_table
from tests.support.positions import changed

# Member 2 is a beam of 6 m with fixed ends under 10 and 12 kN/m: V = q·l/2, M = −q·l²/12 and q·l²/24.
FRAME = """Member,Combination,x [m],N [kN],Vz [kN],My [kNm]
1,CO1,0,-30,-4,6
1,CO1,4,-30,-4,-10
1,CO2,0,-36,-5,8
1,CO2,4,-36,-5,-12
2,CO1,0,-4,30,-30
2,CO1,3,-4,0,15
2,CO1,6,-4,-30,-30
2,CO2,0,-5,36,-36
2,CO2,3,-5,0,18
2,CO2,6,-5,-36,-36
"""


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(output := io.BytesIO())
    return output.getvalue()


def repacked(book, change):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book)) as old, zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)))
    return output.getvalue()


def file_of(table, name="forces.csv"):
    return LoadFile(name, table.encode() if isinstance(table, str) else table)


def read(table, name="forces.csv", **given):
    """One member's forces, with all flags confirmed."""
    answers = Answers(confirming_all() | given)
    taken = member_forces(read_table([file_of(table, name)], answers), answers)
    assert taken.rows_read == taken.rows_taken + taken.rows_merged + taken.left_out.total()
    return taken


def rows(table, name="forces.csv", **given):
    return read(table, name, **given).loads.rows()


def flagged(taken):
    return {flag.code: flag.cases for flag in taken.confirmed}


def example(kind, changes=None):
    return parse(changed(KINDS[kind].example(), changes))


def taken_for(position, table, **given):
    answers = Answers(given)
    return import_forces(read_table([file_of(table)], answers), position, answers)


def question(call, *arguments, **given):
    with pytest.raises(QuestionError) as caught:
        call(*arguments, **given)
    return caught.value


def refusal(call, *arguments, **given):
    with pytest.raises(InputError) as caught:
        call(*arguments, **given)
    assert not isinstance(caught.value, QuestionError)
    return str(caught.value)
