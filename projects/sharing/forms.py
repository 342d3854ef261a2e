from datetime import date, datetime, time, timedelta
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from projects.review.forms import CommentForm

USUAL_LIFE = timedelta(days=30)
LONGEST_LIFE = timedelta(days=366)


class ShareForm(forms.Form):
    recipient = forms.CharField(
        label=_("For whom"), max_length=100, required=False, help_text=_("Only your office sees this.")
    )
    last_day = forms.DateField(
        label=_("Valid until"),
        initial=lambda: timezone.localdate() + USUAL_LIFE,
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
    )
    password = forms.CharField(
        label=_("Password"),
        min_length=8,
        max_length=128,
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        help_text=_("At least 8 characters. Pass it on by another way than the link."),
    )
    allows_comments = forms.BooleanField(label=_("The recipient may comment on lines"), required=False)

    def clean_last_day(self) -> date:
        last_day: date = self.cleaned_data["last_day"]
        if not timedelta(0) <= last_day - timezone.localdate() <= LONGEST_LIFE:
            raise ValidationError(_("Choose a day between today and one year from now."))
        return last_day

    def expires_at(self) -> datetime:
        return timezone.make_aware(datetime.combine(self.cleaned_data["last_day"], time.max))


class UnlockForm(forms.Form):
    password = forms.CharField(
        label=_("Password"), max_length=128, strip=False, widget=forms.PasswordInput({"autofocus": True})
    )


class GuestCommentForm(CommentForm):
    name = forms.CharField(label=_("Your name"), max_length=80)

    field_order = ["name"]


class PdfForm(forms.Form):
    pdf = forms.FileField(
        label=_("PDF"),
        required=False,
        widget=forms.FileInput({"accept": "application/pdf"}),
        help_text=_("Up to 50 MB. The file is not stored."),
    )
    sha256 = forms.RegexField(
        r"\A[0-9a-fA-F]{64}\Z",
        label=_("Or its SHA-256"),
        required=False,
        strip=True,
        error_messages={"invalid": _("A SHA-256 has 64 characters, 0 to 9 and a to f.")},
    )

    def clean(self) -> dict[str, Any]:
        if not self.errors and not (self.cleaned_data["pdf"] or self.cleaned_data["sha256"]):
            raise ValidationError(_("Choose a PDF, or enter its SHA-256."))
        return self.cleaned_data
