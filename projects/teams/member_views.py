"""Views to list, invite and remove members."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from projects import mail
from projects.access import signed_in, team_for
from projects.accounts.forms import NewAccountForm
from projects.accounts.reset_links import reset_path
from projects.accounts.views import sign_in_new
from projects.forms import form_for
from projects.models import Action, Invitation, LogEntry, Membership, Role, Team, User
from projects.teams import invitations, members
from projects.teams.forms import InvitationForm, RoleForm


@require_safe
def member_list(request: HttpRequest, team_id: UUID) -> HttpResponse:
    team = team_for(signed_in(request), team_id)
    return _members_page(request, team, InvitationForm(team))


@require_POST
@never_cache
def invite(request: HttpRequest, team_id: UUID) -> HttpResponse:
    user = signed_in(request)
    team = team_for(user, team_id, own=True)
    form = InvitationForm(team, data=request.POST)
    if not form.is_valid():
        return _members_page(request, team, form)
    email = form.cleaned_data["email"]
    token = invitations.invite(team, email, form.cleaned_data["role"], user)
    link = mail.absolute_url(request, reverse("invitation", args=[token]))
    if mail.can_send():
        names = {"name": user.name, "office": team.name, "link": link}
        body = _("%(name)s invites you to work with %(office)s in Traglast:\n\n%(link)s") % names
        if mail.send(email, _("Invitation to %(office)s") % names, body):
            messages.success(request, _("The invitation was also sent by mail."))
        else:
            messages.warning(request, _("The mail could not be sent. Pass the link on yourself."))
    return render(request, "teams/invitation_link.html", {"team": team, "email": email, "link": link})


@require_POST
def revoke_invitation(request: HttpRequest, team_id: UUID, invitation_id: UUID) -> HttpResponse:
    user = signed_in(request)
    team = team_for(user, team_id, own=True)
    invitations.revoke(get_object_or_404(team.invitations, pk=invitation_id), user)
    return redirect(team)


@login_not_required
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def accept_invitation(request: HttpRequest, token: str) -> HttpResponse:
    invitation = invitations.find(token)
    if invitation is None:
        return render(request, "teams/invitation_void.html", status=404)
    invited = User.objects.filter(email=invitation.email).first()
    form = form_for(request, NewAccountForm, initial={"email": invitation.email})
    form.fields["email"].disabled = True
    try:
        if invited and invited == request.user and request.method == "POST":
            invitations.accept(invitation, invited)
            return redirect("home")
        if not invited and form.is_valid():
            sign_in_new(request, _join_with_new_account(invitation, form))
            return redirect("home")
    except (invitations.InvitationUsedError, IntegrityError):
        return redirect("invitation", token)  # A concurrent request won; show the current state.
    return render(
        request, "teams/invitation.html", {"invitation": invitation, "invited": invited, "form": form}
    )


@require_POST
def change_role(request: HttpRequest, team_id: UUID, member_id: UUID) -> HttpResponse:
    member = _member_for_owner(request, team_id, member_id)
    form = RoleForm(request.POST)
    if not form.is_valid():
        messages.error(request, _("Choose a role."))
    elif form.cleaned_data["role"] != member.role:
        try:
            members.change_role(member, form.cleaned_data["role"], signed_in(request))
            messages.success(request, _("Saved."))
        except members.MembershipError as error:
            messages.error(request, str(error))
    return redirect(member.team)


@require_POST
def remove_member(request: HttpRequest, team_id: UUID, member_id: UUID) -> HttpResponse:
    member = _member_for_owner(request, team_id, member_id)
    try:
        members.remove(member, signed_in(request))
    except members.MembershipError as error:
        messages.error(request, str(error))
        return redirect(member.team)
    messages.success(request, _("%(name)s is no longer a member.") % {"name": member.user.name})
    if projects := ", ".join(map(str, members.projects_shared_by(member))):
        told = _("Share links that %(name)s made are still valid in: %(projects)s")
        messages.warning(request, told % {"name": member.user.name, "projects": projects})
    return redirect("home" if member.user == request.user else member.team)


@require_POST
@never_cache
def make_reset_link(request: HttpRequest, team_id: UUID, member_id: UUID) -> HttpResponse:
    owner = signed_in(request)
    member = _member_for_owner(request, team_id, member_id)
    if not members.may_reset_password(owner, member.user):
        raise PermissionDenied(
            _("This person also belongs to another office. They can ask for a link by mail.")
        )
    LogEntry.record(Action.RESET_LINK_MADE, owner, member.team, member.user.name)
    link = mail.absolute_url(request, reset_path(member.user))
    return render(request, "teams/reset_link.html", {"team": member.team, "member": member, "link": link})


def _member_for_owner(request: HttpRequest, team_id: UUID, member_id: UUID) -> Membership:
    team = team_for(signed_in(request), team_id, own=True)
    return get_object_or_404(team.memberships.select_related("user"), pk=member_id)


def _members_page(request: HttpRequest, team: Team, form: InvitationForm) -> HttpResponse:
    context = {
        "team": team,
        "form": form,
        "members": team.memberships.select_related("user").order_by("user__name"),
        "invitations": team.invitations.order_by("email"),
        "roles": Role.choices,
        "now": timezone.now(),
    }
    return render(request, "teams/members.html", context)


@transaction.atomic
def _join_with_new_account(invitation: Invitation, form: NewAccountForm) -> User:
    user = User.objects.create_user(
        invitation.email, form.cleaned_data["name"], form.cleaned_data["password1"]
    )
    invitations.accept(invitation, user)
    return user
