from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from calculations.kinds import KINDS
from calculations.sheet.text import Text
from catalog.annexes import all_annexes
from projects.forms import SearchForm
from projects.language import local
from projects.models import Position, Project, State, Team
from projects.program import program


def annex_choices() -> list[tuple[str, str]]:
    return [(annex.code, local(Text(annex.title, annex.title_de))) for annex in all_annexes()]


class ProjectForm(forms.ModelForm[Project]):
    annex = forms.ChoiceField(
        label=_("National annex"),
        choices=annex_choices,
        help_text=_("New positions start with it. Existing positions keep theirs."),
    )

    class Meta:
        model = Project
        fields = ["name", "number", "client", "site", "annex"]

    def changes(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in self.changed_data}


class PositionFilter(SearchForm):
    kind = forms.ChoiceField(label=_("Kind"), required=False)
    verdict = forms.ChoiceField(
        label=_("Result"),
        required=False,
        choices=[("", _("Any result")), ("pass", _("Verified")), ("fail", _("Not verified"))],
    )
    state = forms.ChoiceField(
        label=_("State"), required=False, choices=[("", _("Any state")), *State.choices]
    )
    responsible = forms.ChoiceField(label=_("Responsible"), required=False)

    def __init__(self, team: Team, data: Any) -> None:
        super().__init__(data)
        kinds = [(kind_id, local(kind.title)) for kind_id, kind in KINDS.items()]
        self.fields["kind"].choices = [("", _("Any kind")), *kinds]  # type: ignore[attr-defined]
        people = team.engineers().values_list("pk", "name")
        self.fields["responsible"].choices = [("", _("Anyone responsible")), *people]  # type: ignore[attr-defined]

    def apply(self, positions: QuerySet[Position]) -> QuerySet[Position]:
        if not self.is_valid():
            return positions.none()
        chosen = {name: value for name, value in self.cleaned_data.items() if value and name != "q"}
        if verdict := chosen.pop("verdict", None):
            verified = Q(verdict="pass", reservation__isnull=True, program=program())
            positions = positions.filter(verified if verdict == "pass" else ~verified)
        return positions.filter(Q(**chosen), self.matching("number", "title"))
