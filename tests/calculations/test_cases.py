"""The published cases and independent calculations in tests/cases."""

import pytest

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from calculations.sheet.entries import Line, flattened
from tests.support import clause_index
from tests.support.positions import case, case_names, checked
from tests.support.verification_page import comparisons, pages


@pytest.mark.parametrize("name", case_names())
def test_case_agrees_with_its_source(name):
    compared = list(comparisons(name))
    assert compared
    assert [each for each in compared if not each.agrees] == []


@pytest.mark.parametrize("name", case_names())
def test_every_printed_line_gives_its_printed_result(name):
    assert checked(case(name)).checks


def test_verification_pages_are_current():
    for path, text in pages().items():
        assert path.read_text("utf-8") == text, "run: python -m tests.support.verification_page"


def test_the_index_of_clauses_is_current_and_each_has_a_test():
    page = clause_index.page()
    assert clause_index.PAGE.read_text("utf-8") == page, "run: python -m tests.support.clause_index"
    assert [line for line in page.splitlines() if line.endswith("| none |")] == []


@pytest.mark.parametrize("name", case_names())
def test_every_printed_formula_names_its_clause_or_method(name):
    lines = [each for each in flattened(verify(parse(case(name))).sheet().entries) if isinstance(each, Line)]
    assert [line.symbol for line in lines if line.formula is not None and not line.clause] == []
