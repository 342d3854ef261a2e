from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from projects.models import StoredReport
from projects.recovery import delete_expired_rows
from projects.reports.ordering import order_report
from tests.support.review import opened


@pytest.mark.usefixtures("blank_pdfs")
def test_only_old_finished_tasks_and_expired_sessions_go(position, engineer):
    now = timezone.now()
    orders = (("en", "short"), ("de", "short"), ("en", "full"))
    old, recent, waiting = (order_report(opened(position, engineer), engineer, *each) for each in orders)
    for report, days in ((old, 15), (recent, 13)):
        report.refresh_from_db()
        task = DBTaskResult.objects.filter(pk=report.task_id)
        task.update(status="SUCCESSFUL", finished_at=now - timedelta(days=days))
    for key, hours in (("expired", -1), ("open", 1)):
        Session.objects.create(session_key=key, expire_date=now + timedelta(hours=hours))

    delete_expired_rows()

    kept = StoredReport.objects.filter(pk__in=(recent.pk, waiting.pk)).values_list("task_id", flat=True)
    assert {str(task.pk) for task in DBTaskResult.objects.all()} == set(kept)
    assert [session.pk for session in Session.objects.all()] == ["open"]
    assert StoredReport.objects.count() == 3
