"""The error page, or its JSON form for the API."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string


def refusal(request: HttpRequest, status: int, title: str, advice: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": f"{title}. {advice}"}, status=status)
    # Rendered without the request, so that it also works while the database does not.
    page = render_to_string("refusal.html", {"status": status, "title": title, "advice": advice})
    return HttpResponse(page, status=status)
