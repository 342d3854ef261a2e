from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculations.sheet.errors import InputError
from calculations.tables.grid import LoadFile, check_bytes
from calculations.tables.importing.importer import pasted_file
from calculations.tables.questions import excerpt
from projects.language import language


class _ManyFilesInput(forms.FileInput):
    allow_multiple_selected = True


class _ManyFilesField(forms.FileField):
    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        return [super(_ManyFilesField, self).clean(file, initial) for file in data or ()]


class TableForm(forms.Form):
    tables = _ManyFilesField(
        label=_("Files"),
        required=False,
        widget=_ManyFilesInput,
        help_text=_("CSV, TSV, text, xlsx or xls, up to 50 MB together. Several files make one table."),
    )
    pasted = forms.CharField(
        label=_("Or paste the table, with its header"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 6, "spellcheck": "false", "wrap": "off"}),
    )

    def clean(self) -> dict[str, Any]:
        uploaded, pasted = self.cleaned_data.get("tables"), self.cleaned_data.get("pasted", "")
        if self.errors:
            return self.cleaned_data
        if bool(uploaded) == bool(pasted.strip()):
            raise forms.ValidationError(_("Choose files or paste a table, but not both."))
        files = [LoadFile(excerpt(file.name, 255), file.read()) for file in uploaded or ()]
        files = files or [pasted_file(pasted, str(_("Clipboard")))]
        try:
            check_bytes(sum(len(file.data) for file in files))
        except InputError as error:
            raise forms.ValidationError(error.describe(language())) from None
        return self.cleaned_data | {"files": files}
