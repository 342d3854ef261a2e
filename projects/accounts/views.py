from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from projects import mail
from projects.access import signed_in, teams_of
from projects.accounts import forms
from projects.accounts.reset_links import mail_reset_link, reset_tokens
from projects.forms import form_for
from projects.language import language
from projects.models import Action, LogEntry, User
from projects.throttle import allow_attempt, forget_attempts, too_many_attempts

RESETS_PER_ADDRESS = 20

set_password = auth_views.PasswordResetConfirmView.as_view(
    form_class=forms.SetPasswordForm,
    token_generator=reset_tokens,
    template_name="accounts/set_password.html",
    post_reset_login=True,
    post_reset_login_backend="django.contrib.auth.backends.ModelBackend",
    success_url=reverse_lazy("home"),
)
_sign_in = auth_views.LoginView.as_view(form_class=forms.SignInForm, template_name="accounts/sign_in.html")


def sign_in_new(request: HttpRequest, user: User) -> None:
    login(request, user, backend="django.contrib.auth.backends.ModelBackend")


@login_not_required
def sign_in(request: HttpRequest) -> HttpResponseBase:
    return _sign_in(request) if User.objects.exists() else redirect("first-account")


@login_not_required
@require_http_methods(["GET", "HEAD", "POST"])
def request_reset(request: HttpRequest) -> HttpResponse:
    form = form_for(request, forms.ResetRequestForm)
    if not (mail.can_send() and form.is_valid()):
        return render(request, "accounts/request_reset.html", {"form": form, "by_mail": mail.can_send()})
    email = form.cleaned_data["email"]
    if not (
        allow_attempt(request, "reset", "any", limit=RESETS_PER_ADDRESS)
        and allow_attempt(request, "reset", email)
    ):
        return too_many_attempts(request)
    mail_reset_link.enqueue(email, mail.absolute_url(request, "/").rstrip("/"), language())
    messages.info(request, _("If this address has an account, a link is on its way to it."))
    return redirect("login")


@require_http_methods(["GET", "HEAD", "POST"])
def account(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form = form_for(request, forms.NameForm, initial={"name": user.name})
    if not form.is_valid():
        return _account_page(request, form, forms.ChangePasswordForm(user))
    if form.has_changed():
        _rename(user, form.cleaned_data["name"])
    messages.success(request, _("Saved."))
    return redirect("account")


@require_POST
def change_password(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if not allow_attempt(request, "password-change", str(user.pk)):
        return too_many_attempts(request)
    form = forms.ChangePasswordForm(user, request.POST)
    if not form.is_valid():
        return _account_page(request, forms.NameForm(initial={"name": user.name}), form)
    forget_attempts(request, "password-change", str(user.pk))
    update_session_auth_hash(request, form.save())
    messages.success(request, _("Your password is changed. Your other devices are signed out."))
    return redirect("account")


def _account_page(
    request: HttpRequest, name_form: forms.NameForm, password_form: forms.ChangePasswordForm
) -> HttpResponse:
    context = {"name_form": name_form, "password_form": password_form, "teams": teams_of(signed_in(request))}
    return render(request, "accounts/account.html", context)


@transaction.atomic
def _rename(user: User, name: str) -> None:
    """A rename is logged, because signatures show the name."""
    for team in teams_of(user):
        LogEntry.record(Action.MEMBER_RENAMED, user, team, f"{user.name} → {name}")
    user.name = name
    user.save(update_fields=["name"])
