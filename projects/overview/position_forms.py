from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from projects.models import Position


class PositionSettingsForm(forms.ModelForm[Position]):
    place = forms.IntegerField(label=_("Place in the list"), min_value=1, max_value=100_000)

    class Meta:
        model = Position
        fields = ["number", "responsible"]

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        project = self.instance.project
        self.others = project.positions.filter(deleted_at=None).exclude(pk=self.instance.pk)
        self.initial["place"] = self.others.filter(order__lt=self.instance.order).count() + 1
        self.fields["responsible"].queryset = project.team.engineers()  # type: ignore[attr-defined]

    def clean_number(self) -> str:
        number: str = self.cleaned_data["number"]
        if number != self.initial["number"] and self.others.filter(number=number).exists():
            raise ValidationError(_("Another position of this project has this number."))
        return number


class MoveForm(forms.Form):
    """The button that was pressed names the direction, and its value the position."""

    up = forms.UUIDField(required=False)
    down = forms.UUIDField(required=False)
