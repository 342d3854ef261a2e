from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django_htmx.http import HttpResponseClientRefresh

from projects.models.documents import Document
from projects.recovery import recover


@never_cache  # It has the same URL as the full page; the back button must not show it instead.
def progress_reply(request: HttpRequest, document: Document, **context: object) -> HttpResponse:
    """The reply to a pending document's polling. Once the job has ended, the page reloads."""
    if not document.is_pending:
        return HttpResponseClientRefresh()
    recover()
    return render(request, "reports/progress.html", {"document": document, **context})
