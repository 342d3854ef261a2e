import pytest
from django_tasks_db.models import DBTaskResult

from projects.dossier.ordering import order_dossier
from projects.models import Dossier, Status, StoredReport
from tests.support.review import work

# As they stand in the queue of tests/releases/0.1.0/office.sqlite3.
RELEASED_TASKS = {
    StoredReport: ("projects.reports.making.make_report", 0),
    Dossier: ("projects.dossier.making.make_dossier", -2),
}


@pytest.mark.usefixtures("blank_pdfs")
@pytest.mark.parametrize("model", RELEASED_TASKS)
def test_a_task_that_release_0_1_0_queued_still_runs(project, position, engineer, model):
    order_dossier(project, engineer, [position], language="en", depth="short", with_drafts=True)
    DBTaskResult.objects.all().delete()
    path, priority = RELEASED_TASKS[model]
    DBTaskResult.objects.create(
        task_path=path,
        args_kwargs={"args": [str(model.objects.get().pk)], "kwargs": {}},
        priority=priority,
        queue_name="default",
        backend_name="default",
        run_after="9999-01-01T00:00:00Z",
    )
    work()
    assert model.objects.get().status == Status.ISSUED
