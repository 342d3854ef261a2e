import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from calculations.sheet.numbers import utilisation_text
from projects.models import Failure, Revision, Status
from projects.positions.saving import create_position
from projects.reports.ordering import order_report
from projects.results.outcomes import is_same
from tests.support.review import approved, issued, opened, pdf_of, submitted, updated_program, work

pytestmark = pytest.mark.usefixtures("blank_pdfs")
NOTICE = "computes a different result"


def settled_page(client, project):
    """The project's page, once the browser has polled for the rechecks."""
    while "computed again" in client.get(reverse("project-recheck", args=[project.pk])).text:
        pass
    return client.get(project.get_absolute_url()).text


def test_a_different_result_is_told_and_the_report_stays(project, position, engineer, owner, client_of):
    report = issued(position, engineer, owner)
    before, client = pdf_of(report), client_of(owner)
    assert "computed again" not in client.get(project.get_absolute_url()).text

    with updated_program(strength=0.5):
        assert "computed again" in client.get(project.get_absolute_url()).text
        page = settled_page(client, project)
        assert "No longer verified" in client.get(reverse("position-review", args=[position.pk])).text

    assert NOTICE in page
    old, new = utilisation_text(position.utilisation), utilisation_text(2 * position.utilisation)
    assert f"{new} in place of {old}" in page
    assert "No longer verified" in page
    assert pdf_of(report) == before


def test_the_same_result_is_not_told_and_may_be_printed_again(project, position, engineer, owner, client_of):
    issued(position, engineer, owner)
    with updated_program():
        assert NOTICE not in settled_page(client_of(owner), project)
        assert order_report(opened(position, owner), owner, "de", "short").index == "A"


def test_signatures_never_go_on_a_different_result(position, engineer, owner):
    report = approved(position, engineer, owner).reports.get()
    with updated_program(strength=1.1):
        work()
        assert order_report(opened(position, owner), owner, "de", "short").approval is None
    report.refresh_from_db()
    assert (report.status, report.failure) == (Status.FAILED, Failure.DIFFERS)


def test_a_new_index_ends_the_notice(project, position, engineer, owner, client_of):
    issued(position, engineer, owner)
    with updated_program(strength=1.1):
        assert NOTICE in settled_page(client_of(owner), project)
        assert approved(position, engineer, owner).index == "B"
        assert NOTICE not in settled_page(client_of(owner), project)


def test_input_that_is_no_longer_accepted_is_told(project, position, engineer, owner, client_of):
    issued(position, engineer, owner)
    Revision.objects.update(inputs=position.revision.inputs | {"annex": "withdrawn"})
    with updated_program():
        assert "refuses the input" in settled_page(client_of(owner), project)
        assert "annex:" in client_of(owner).get(reverse("position-review", args=[position.pk])).text


def test_the_notice_costs_the_same_queries_for_one_position_and_for_many(
    project, content, engineer, owner, client_of
):
    client, counts = client_of(owner), []
    for more in (1, 6):
        for _ in range(more):
            approved(create_position(project, engineer, content), engineer, owner)
        with updated_program(strength=1.1):
            settled_page(client, project)
            with CaptureQueriesContext(connection) as queries:
                listed = client.get(project.get_absolute_url()).text.count("Result has changed</span>")
        counts.append((listed, len(queries)))
    assert counts == [(1, counts[0][1]), (7, counts[0][1])]


@pytest.mark.parametrize(
    ("change", "same"),
    [
        ({"checks": {"weld": 0.8 + 1e-12}}, True),
        ({"values": {"F": 100.0, "new": 1.0}}, True),
        ({"checks": {"weld": 0.8001}}, False),
        ({"checks": {"weld": None}}, False),
        ({"checks": {"weld": 0.8, "new": 0.1}}, False),
        ({"values": {"F": 101.0}}, False),
        ({"warnings": ["long-joint"]}, False),
        ({"is_approvable": False}, False),
    ],
)
def test_what_counts_as_a_different_result(change, same):
    outcome = {"is_approvable": True, "checks": {"weld": 0.8}, "values": {"F": 100.0}, "warnings": []}
    assert is_same(outcome, outcome | change) == same


def test_a_draft_carries_the_preparers_name_only_on_the_result_that_they_signed(position, engineer, owner):
    submitted(position, engineer, owner)

    def prepared():
        return order_report(opened(position, owner), owner, "en", "short").title_block["prepared"]

    with updated_program():
        assert prepared()["name"] == "Engineer"
    with updated_program(strength=1.1):
        assert prepared() is None
