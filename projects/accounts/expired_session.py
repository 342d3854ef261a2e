"""Login-required middleware that keeps the form data of an expired session."""

from collections.abc import Callable
from typing import Any

from django.contrib.auth import middleware
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers


class LoginRequiredMiddleware(middleware.LoginRequiredMiddleware):
    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., Any]) -> Any:
        if request.headers.get("HX-Request"):
            return HttpResponse(status=401)  # htmx swaps nothing in, and session.js shows a notice.
        # The POST has passed the CSRF check, so its data is safe to offer for resubmission.
        fields = [
            (name, value)
            for name, values in request.POST.lists()
            for value in values
            if name != "csrfmiddlewaretoken"
        ]
        is_from_browser = "text/html" in request.headers.get("Accept", "")
        if not (is_from_browser and fields) or request.FILES or any("password" in name for name, _ in fields):
            return super().handle_no_permission(request, view_func)
        response = render(request, "accounts/send_again.html", {"fields": fields}, status=401)
        add_never_cache_headers(response)
        return response
