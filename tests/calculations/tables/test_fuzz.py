"""Damaged files give load cases or a clear error, and nothing else."""

import io
import random
import zipfile
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest

from calculations.engine.verify import verify
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse, parse_loads, read
from calculations.sheet.errors import InputError, NumericalError
from calculations.tables.importing.importer import import_forces
from calculations.tables.questions import Answers, QuestionError
from calculations.tables.reading.reader import read_table
from tests.support.load_tables import FRAME, example, file_of, workbook
from tests.support.program_tables import ETABS, RFEM_5, RFEM_6, ROBOT, SAP2000, SCIA

HERE = Path(__file__).parent
TABLES = [FRAME, RFEM_6, RFEM_5, ETABS, SAP2000, ROBOT, SCIA]
SPLINTERS = [
    *b'" , ; \\ / . - e = [ ] { } 0 9e99 1e-320 nan inf true Total Max %s {0}'.split(),
    b"\t",
    b"\n",
    b"  ",
    b"\0",
    b"\xff",
]
ROUNDS = 80


def damaged(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        start, source = chance.randrange(len(data) + 1), chance.randrange(len(data) + 1)
        splinter = chance.choice(
            [b"", chance.choice(SPLINTERS), data[source : source + chance.randrange(60)]]
        )
        data[start : start + chance.choice([0, 1, 1, 3, 20])] = splinter
    return bytes(data)


def damaged_inside(book, chance):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book)) as old, zipfile.ZipFile(output, "w") as new:
        for name in old.namelist():
            new.writestr(name, damaged(old.read(name), chance) if "sheet1" in name else old.read(name))
    return output.getvalue()


def import_with_any_answers(data, position, chance):
    given = {}
    for _ in range(40):
        answers = Answers(given)
        try:
            taken = import_forces(read_table([file_of(data)], answers), position, answers)
        except QuestionError as question:
            given[question.key] = chance.choice(list(question.options))
        except InputError:
            return
        else:
            assert taken.rows_read == taken.rows_taken + taken.rows_merged + taken.left_out.total()
            assert not any(np.isinf(column).any() for column in taken.loads.columns.values())
            assert len(parse_loads(position.kind, taken.loads.rows())) == len(taken.loads) > 0
            return
    pytest.fail("The questions never end.")


@pytest.fixture(scope="module")
def positions():
    return [example(kind) for kind in KINDS]


@pytest.mark.parametrize("seed", range(len(TABLES)))
def test_text_tables(seed, positions):
    chance = random.Random(seed)
    for _ in range(ROUNDS):
        import_with_any_answers(damaged(TABLES[seed].encode(), chance), chance.choice(positions), chance)


def test_workbooks(positions):
    chance = random.Random(1)
    xlsx = workbook(Forces=[line.split(",") for line in FRAME.splitlines()])
    xls = (HERE / "plain.xls").read_bytes()
    for _ in range(ROUNDS):
        for data in (damaged(xlsx, chance), damaged_inside(xlsx, chance), damaged(xls, chance)):
            import_with_any_answers(data, chance.choice(positions), chance)


@pytest.mark.parametrize("kind", KINDS)
def test_position_files(kind):
    chance, file = random.Random(kind), parse(KINDS[kind].example()).to_toml().encode()
    for _ in range(ROUNDS):
        with suppress(InputError):
            try:
                assert verify(read(damaged(file, chance))).verdict in ("pass", "fail")
            except NumericalError as error:
                pytest.fail(str(error))
