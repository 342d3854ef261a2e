"""A project of 500 positions opens about as quickly as one of 10."""

from collections.abc import Iterator

from benchmarks.measuring import Figure, seconds
from benchmarks.site import temporary_site


def measure() -> Iterator[Figure]:
    with temporary_site():
        few_seconds, few_queries = _open_project_of(10)
        many_seconds, many_queries = _open_project_of(500)
    yield Figure("Project page, 10 positions", few_seconds * 1000, "ms")
    yield Figure("Project page, 500 positions", many_seconds * 1000, "ms")
    yield Figure("Project page, 500 positions against 10", many_seconds / few_seconds, "×", at_most=3)
    yield Figure("Project page, queries for 500 positions", many_queries, "", at_most=few_queries)


def _open_project_of(count: int) -> tuple[float, int]:
    # Models can be imported only once the site is set up.
    from django.db import connection, transaction
    from django.test import Client
    from django.test.utils import CaptureQueriesContext

    from calculations.engine.verify import verify
    from calculations.kinds import KINDS
    from calculations.kinds.position_file import parse
    from projects.models import Project, User
    from projects.positions.saving import create_position
    from projects.teams.members import create_team

    owner = User.objects.create_user(f"owner{count}@example.org", "Owner")
    project = Project.objects.create(team=create_team(owner, "Office"), name=f"{count} positions")
    results = [verify(parse(kind.example())) for kind in KINDS.values()]
    with transaction.atomic():
        for index in range(count):
            result = results[index % len(results)]
            create_position(project, owner, result.position, result=result)
    client = Client()
    client.force_login(owner, backend="django.contrib.auth.backends.ModelBackend")

    def open_page() -> None:
        assert client.get(project.get_absolute_url()).status_code == 200

    best = seconds(open_page, repeat=30)
    with CaptureQueriesContext(connection) as queries:
        open_page()
    return best, len(queries)
