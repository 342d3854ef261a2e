"""A damaged cell, head or row gives the same loads, a question or a refusal, or changes only itself."""

import random

import pytest

from calculations.sheet.errors import InputError
from calculations.tables.questions import Answers
from calculations.tables.reading.reader import read_table
from tests.support.load_tables import FRAME, file_of, workbook
from tests.support.program_tables import ETABS, FEM_DESIGN, MIDAS, RFEM_6, ROBOT, SCIA, STAAD

OWN = "Name;N [kN];Vz [kN];My [kNm]\nULS 1;-12,5;80;-145\nULS 2;8;-25;60\nULS 3;-1900;4;2\n"
TABLES = [OWN, FRAME, RFEM_6, ETABS, ROBOT, SCIA, STAAD, MIDAS, FEM_DESIGN]
NO_NUMBERS = ["", " ", "-", "---", "?", "n/a", "#REF!", "=A1", "1O", "1..5", "see note", "12 kg"]
ROUNDS = 100


def cells_of(table):
    separator = ";" if ";" in table else ","
    return [line.split(separator) for line in table.splitlines()]


def reading(cells, as_workbook=False):
    """Every row's labels, flag and non-zero numbers. None for a question or a refusal."""
    data = workbook(Forces=cells) if as_workbook else "\n".join(";".join(row) for row in cells)
    try:
        table = read_table([file_of(data, "CO1.csv")], Answers())
    except InputError:
        return None
    return [
        {"member": member, "flag": table.flags.get(case), "x": table.x[row]}
        | {force: column[row] for force, column in table.forces.items() if column[row]}
        for row, (member, case) in enumerate(zip(table.members, table.cases, strict=True))
    ]


def force_cells(cells):
    """The row that names the forces, their columns, and the rows that hold some."""
    uses = read_table([file_of("\n".join(";".join(row) for row in cells))], Answers())
    titles = {use.title for use in uses.uses if use.role in uses.forces}
    head = next(index for index, row in enumerate(cells) if titles <= set(row))
    columns = [cells[head].index(title) for title in sorted(titles)]
    rows = [i for i, row in enumerate(cells) if i > head and any(c.isdigit() for c in row[columns[0]])]
    return head, columns, rows


def damaged_head(title, chance):
    place = chance.randrange(len(title) + 1)
    return chance.choice(
        ["", "?", "#REF!", f"{title} alt", f"{title} (old)", f"x{title}", title[:place] + "ß" + title[place:]]
    )


@pytest.mark.parametrize("seed", range(len(TABLES)))
def test_one_damage(seed):
    chance, clean = random.Random(seed), cells_of(TABLES[seed])
    before = reading(clean)
    head, columns, rows = force_cells(clean)
    outcomes = set()
    for round_ in range(ROUNDS):
        cells = [[*row] for row in clean]
        row, column = chance.choice(rows), chance.choice(columns)
        damage = chance.choice(["number", "cell", "label", "head", "row", "shift", "caption"])
        if damage == "number":
            cells[row][column] = "77"
        elif damage == "cell":
            cells[row][column] = chance.choice(NO_NUMBERS)
        elif damage == "label":
            cells[row][chance.randrange(min(columns))] = chance.choice(["", "#N/A"])
        elif damage == "head":
            cells[head][column] = damaged_head(cells[head][column], chance)
        elif damage == "row":
            filling = chance.choice(NO_NUMBERS)
            cells[row] = [filling if index in columns else cell for index, cell in enumerate(cells[row])]
        elif damage == "shift":
            cells[row][column : column + 1] = chance.choice([[], ["5", cells[row][column]]])
        else:
            cells.insert(row, chance.choice([[], [""] * len(clean[head]), clean[head]]))
        after = reading(cells, as_workbook=round_ % 12 == 0)
        outcomes.add(after is None)
        if after is None or after == before:
            continue
        assert (damage, len(after)) == ("number", len(before)), "\n".join(map(";".join, cells))
        changed = [
            key
            for old, new in zip(before, after, strict=True)
            for key in old | new
            if old.get(key) != new.get(key)
        ]
        assert len(changed) == 1, "\n".join(map(";".join, cells))
    assert outcomes == {True, False}
