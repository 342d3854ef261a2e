from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from projects.accounts.forms import LowerCaseEmailField
from projects.models import Role, Team
from projects.teams.invitations import OPEN_INVITATIONS
from projects.teams.logo import checked_png


class NewTeamForm(forms.ModelForm[Team]):
    class Meta:
        model = Team
        fields = ["name"]


class TeamForm(forms.ModelForm[Team]):
    logo = forms.FileField(
        label=_("Logo"),
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp"}),
        help_text=_("PNG, JPEG or WebP, up to 2 MB. Reports that are already issued keep their logo."),
    )
    remove_logo = forms.BooleanField(label=_("Remove the logo"), required=False)

    class Meta:
        model = Team
        fields = ["name", "logo", "remove_logo", "allow_self_approval"]
        help_texts = {"allow_self_approval": _("A report that is approved in this way says so.")}

    def clean_logo(self) -> bytes | None:
        upload = self.cleaned_data["logo"]
        return checked_png(upload) if upload else None


class RoleForm(forms.Form):
    role = forms.TypedChoiceField(label=_("Role"), choices=Role.choices, coerce=Role, initial=Role.ENGINEER)


class InvitationForm(RoleForm):
    email = LowerCaseEmailField()

    field_order = ["email"]

    def __init__(self, team: Team, **options: Any) -> None:
        super().__init__(**options)
        self.team = team

    def clean_email(self) -> str:
        email: str = self.cleaned_data["email"]
        if self.team.memberships.filter(user__email=email).exists():
            raise ValidationError(_("This person is a member already."))
        if self.team.invitations.exclude(email=email).count() >= OPEN_INVITATIONS:
            raise ValidationError(_("There are too many open invitations. Revoke some first."))
        return email
