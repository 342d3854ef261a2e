"""The published cases and independent calculations in tests/cases."""

import pytest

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
