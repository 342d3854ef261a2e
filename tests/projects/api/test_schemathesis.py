"""Requests generated from the OpenAPI document, sent to our own application in this process."""

from functools import cache

import pytest
import schemathesis
from django.core.signals import request_finished, request_started
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections, transaction
from hypothesis import HealthCheck, Phase, given, settings
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error

from projects.api.root import api
from projects.models import ApiToken
from projects.reports.ordering import order_report

OPERATIONS = [
    (path, method) for path, methods in api.get_openapi_schema()["paths"].items() for method in methods
]


@pytest.fixture(scope="module")
def fetched_schema():
    """Fetches the document once, for the first test that asks: the application writes it anew each time."""
    return cache(lambda: schemathesis.openapi.from_wsgi("/api/v1/openapi.json", get_wsgi_application()))


@pytest.fixture
def schema(db, fetched_schema):
    # As Django's test client does: a request must not close the connection that holds the test's data.
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield fetched_schema()
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


@pytest.mark.parametrize(("path", "method"), OPERATIONS)
def test_no_request_gives_a_server_error(schema, path, method, engineer, team, project, position):
    report = order_report(position, engineer, "en", "short")
    ids = {"project_id": project.pk, "position_id": position.pk, "report_id": report.pk}
    headers = {"Authorization": f"Bearer {ApiToken.issue(engineer, 'Test')}"}
    operation = schema[path][method]
    cases = operation.as_strategy() | operation.as_strategy(generation_mode=GenerationMode.NEGATIVE)
    statuses = set()

    @settings(
        max_examples=40 if operation.body else 3,
        suppress_health_check=list(HealthCheck),
        phases=[Phase.generate],
    )
    @given(cases if operation.body else operation.as_strategy())
    def send(case):
        # With real ids, so that the request gets past the 404.
        case.path_parameters = {name: str(ids[name]) for name in case.path_parameters or ()}
        if isinstance(case.body, dict) and "team_id" in case.body:
            case.body["team_id"] = str(team.pk)
        with transaction.atomic():
            statuses.add(case.call_and_validate(headers=headers, checks=[not_a_server_error]).status_code)
            transaction.set_rollback(True)

    send()
    assert statuses - {401}
