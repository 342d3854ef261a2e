"""Views to create and revoke API tokens."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from projects.access import signed_in
from projects.forms import form_for
from projects.models import ApiToken

MAX_TOKENS = 20


class TokenForm(forms.ModelForm[ApiToken]):
    class Meta:
        model = ApiToken
        fields = ["name"]

    def clean(self) -> dict[str, Any]:
        if self.instance.user.api_tokens.count() >= MAX_TOKENS:
            raise forms.ValidationError(
                _("You have %(count)d tokens. Revoke one first.") % {"count": MAX_TOKENS}
            )
        return self.cleaned_data


@never_cache
@require_http_methods(["GET", "POST"])
def tokens(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form, secret = form_for(request, TokenForm, instance=ApiToken(user=user)), ""
    if form.is_valid():
        # No redirect, so that the secret is never kept in a session or a cookie.
        form, secret = TokenForm(), ApiToken.issue(user, form.cleaned_data["name"])
    context = {
        "form": form,
        "secret": secret,
        "tokens": user.api_tokens.all(),
        "example_url": request.build_absolute_uri(reverse("api:list_projects")),
    }
    return render(request, "api/tokens.html", context)


@require_POST
def revoke(request: HttpRequest, api_token_id: UUID) -> HttpResponse:
    token = get_object_or_404(signed_in(request).api_tokens, pk=api_token_id)
    token.delete()
    messages.success(request, _("The token “%(name)s” is revoked.") % {"name": token.name})
    return redirect("api-tokens")
