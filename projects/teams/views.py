"""Views to set up, list and configure teams."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from projects.access import signed_in, team_for, teams_of
from projects.accounts.forms import FirstAccountForm
from projects.accounts.views import sign_in_new
from projects.forms import form_for
from projects.models import Action, LogEntry, Logo, Role, User
from projects.samples.kinds import add_sample_project
from projects.teams import first_account
from projects.teams.forms import NewTeamForm, TeamForm
from projects.teams.members import create_team


@require_safe
def teams(request: HttpRequest) -> HttpResponse:
    own = list(teams_of(signed_in(request)))
    return redirect(own[0]) if len(own) == 1 else render(request, "teams/list.html", {"teams": own})


@require_http_methods(["GET", "HEAD", "POST"])
def new_team(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    # Otherwise any invited user could create a team, and invite anyone onto the server.
    if not user.memberships.filter(role=Role.OWNER).exists():
        raise PermissionDenied(_("Only an owner of the office can do this."))
    form = form_for(request, NewTeamForm)
    if form.is_valid():
        return redirect(create_team(user, form.cleaned_data["name"]))
    return render(request, "teams/new.html", {"form": form})


@require_http_methods(["GET", "HEAD", "POST"])
def team_settings(request: HttpRequest, team_id: UUID) -> HttpResponse:
    user = signed_in(request)
    team = team_for(user, team_id, own=True)
    # A form writes into its instance even when it is invalid, so it gets one of its own.
    form = form_for(request, TeamForm, instance=team_for(user, team_id))
    if form.is_valid():
        _save_settings(form, user)
        messages.success(request, _("Saved."))
        return redirect("team-settings", team.pk)
    has_logo = Logo.objects.filter(team=team).exists()
    if not has_logo:
        del form.fields["remove_logo"]
    return render(request, "teams/settings.html", {"team": team, "form": form, "has_logo": has_logo})


@require_safe
def logo(request: HttpRequest, team_id: UUID) -> HttpResponse:
    png = team_for(signed_in(request), team_id).logo_png()
    if png is None:
        raise Http404
    return HttpResponse(png, content_type="image/png", headers={"Cache-Control": "private, no-cache"})


@transaction.atomic
def _save_settings(form: TeamForm, user: User) -> None:
    team = form.save()
    if png := form.cleaned_data["logo"]:
        Logo.objects.update_or_create(team=team, defaults={"png": png})
    elif form.cleaned_data["remove_logo"]:
        Logo.objects.filter(team=team).delete()
    if "allow_self_approval" in form.changed_data:
        allowed = team.allow_self_approval
        LogEntry.record(
            Action.SELF_APPROVAL_ALLOWED if allowed else Action.SELF_APPROVAL_FORBIDDEN, user, team
        )
    if set(form.changed_data) - {"allow_self_approval"}:
        LogEntry.record(Action.TEAM_CHANGED, user, team, team.name)


@login_not_required
@require_http_methods(["GET", "HEAD", "POST"])
def claim_first_account(request: HttpRequest) -> HttpResponse:
    if not first_account.is_unclaimed():
        return redirect("login")
    if not first_account.is_from_this_machine(request):
        return render(request, "accounts/first_account_refused.html", status=403)
    form = form_for(request, FirstAccountForm)
    if not form.is_valid():
        return render(request, "accounts/first_account.html", {"form": form})
    given = form.cleaned_data
    try:
        user = first_account.create_first_account(
            given["email"], given["name"], given["password1"], given["office"]
        )
    except first_account.AlreadyClaimedError:
        return redirect("login")
    sign_in_new(request, user)
    return redirect(add_sample_project(teams_of(user).get(), user) if given["sample"] else "home")
