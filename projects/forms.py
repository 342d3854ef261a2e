"""Form helpers that several packages share."""

import re
from typing import TypeVar

from django import forms
from django.db.models import Q
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

FormT = TypeVar("FormT", bound=forms.BaseForm)


def form_for(request: HttpRequest, form_class: type[FormT], **options: object) -> FormT:
    """The form, bound to the request's data on a POST, even an empty one."""
    if request.method == "POST":
        options |= {"data": request.POST, "files": request.FILES}
    return form_class(**options)  # type: ignore[arg-type]


class SearchForm(forms.Form):
    q = forms.CharField(
        label=_("Search"),
        required=False,
        max_length=100,
        widget=forms.SearchInput({"placeholder": _("Search")}),
    )

    def matching(self, *columns: str) -> Q:
        """A filter for rows in which every search word occurs in one of the columns."""
        if not self.is_valid():
            return Q(pk__in=[])
        # A pattern rather than icontains, which SQLite applies to ASCII letters only.
        patterns = [re.escape(word) for word in self.cleaned_data["q"].split()]
        return Q(
            *(Q(*((f"{column}__iregex", word) for column in columns), _connector=Q.OR) for word in patterns)
        )
