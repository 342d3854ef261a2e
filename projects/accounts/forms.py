from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from projects.models import User

PASSWORD_LENGTH = 200
PASSWORD_RULES = _("At least 8 characters, not only digits, and not a common password.")


def password_field(label: Any, autocomplete: str, help_text: Any = "") -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(
        label=label, max_length=PASSWORD_LENGTH, strip=False, widget=widget, help_text=help_text
    )


class LowerCaseEmailField(forms.EmailField):
    """An email address, normalised to lower case."""

    def __init__(self, **options: Any) -> None:
        super().__init__(label=_("Email address"), max_length=254, **options)

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").lower()


class SignInForm(auth_forms.AuthenticationForm):
    username = LowerCaseEmailField(widget=forms.EmailInput({"autofocus": True, "autocomplete": "username"}))
    password = password_field(_("Password"), "current-password")
    error_messages = {
        **auth_forms.AuthenticationForm.error_messages,
        "invalid_login": _("The email address or the password is wrong."),
    }


class NewAccountForm(forms.Form):
    name = forms.CharField(
        label=_("Your name"), max_length=100, help_text=_("As it shall appear on the reports you sign.")
    )
    email = LowerCaseEmailField()
    password1 = password_field(_("Password"), "new-password", PASSWORD_RULES)
    password2 = password_field(_("Repeat the password"), "new-password")

    def clean_password1(self) -> str:
        known = self.cleaned_data
        validate_password(known["password1"], User(email=known.get("email", "")))
        return str(known["password1"])

    def clean_password2(self) -> str:
        repeated: str = self.cleaned_data["password2"]
        if self.cleaned_data.get("password1", repeated) != repeated:
            raise ValidationError(_("The two passwords differ."))
        return repeated


class FirstAccountForm(NewAccountForm):
    office = forms.CharField(label=_("Name of the office"), max_length=100)
    sample = forms.BooleanField(label=_("Start with a sample project"), required=False, initial=True)

    field_order = ["office"]


class NameForm(forms.Form):
    name = NewAccountForm.base_fields["name"]


class ResetRequestForm(forms.Form):
    email = LowerCaseEmailField()


class SetPasswordForm(auth_forms.SetPasswordForm):  # type: ignore[type-arg]
    new_password1 = password_field(_("New password"), "new-password", PASSWORD_RULES)
    new_password2 = password_field(_("Repeat the password"), "new-password")

    @transaction.atomic
    def save(self, commit: bool = True) -> User:
        """Also deletes the API tokens, which may have been created with a stolen password."""
        user: User = super().save(commit)
        user.api_tokens.all().delete()
        return user


class ChangePasswordForm(auth_forms.PasswordChangeForm):
    old_password = password_field(_("Current password"), "current-password")
    new_password1 = SetPasswordForm.base_fields["new_password1"]
    new_password2 = SetPasswordForm.base_fields["new_password2"]
