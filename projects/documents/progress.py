from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django_htmx.http import HttpResponseClientRefresh

from projects.models.documents import Document
from projects.recovery import recover


@never_cache  # It shares its address with the whole page, which the back button must not mistake it for.
def progress_reply(request: HttpRequest, document: Document, **context: object) -> HttpResponse:
    """What the page of a pending document polls for. Once the job has ended, the page reloads."""
    if not document.is_pending:
        return HttpResponseClientRefresh()
    recover()
    return render(request, "reports/progress.html", {"document": document, **context})
