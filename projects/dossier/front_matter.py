"""The front matter: cover, contents, utilisations and revision index."""

from datetime import date

from django.template.loader import render_to_string
from django.utils import timezone

from calculations.report import TitleBlock
from calculations.report.assets import stylesheet
from calculations.report.pdf import render_pdf
from calculations.report.title_block import cut_to_fit, date_text
from projects.dossier.contents import Part, revision_index
from projects.jobs import Progress
from projects.models import Dossier
from projects.models.signatures import Signed
from projects.reports.title_blocks import read_logo

_HEAD = "{office} · {project_number} {project} · {title}"
_HEAD_ROOM = 52  # In em: one line, and the warnings may push it onto a second.


def front_pdf(dossier: Dossier, parts: list[Part], progress: Progress) -> bytes:
    """The front matter as a PDF. `merging` fills in its page numbers and links to the reports."""

    def day(signed: Signed) -> str:
        return date_text(timezone.localdate(signed.created_at), dossier.language)

    context = {
        "dossier": dossier,
        "cover": dossier.title_block,
        "head": cut_to_fit(_HEAD.format_map(dossier.title_block), _HEAD_ROOM),
        "style": stylesheet("dossier/front.css"),
        "logo": TitleBlock(logo=read_logo(dossier.logo_id)).logo_uri,
        "issued": date_text(date.fromisoformat(dossier.title_block["issued"]), dossier.language),
        "parts": parts,
        "drafts": sum(part.report.approval_id is None for part in parts),
        "unverified": [part for part in parts if not part.report.summary.get("is_verified")],
        "changed_results": [part for part in parts if part.changed_result],
        "is_any_changed": any(part.is_changed_since for part in parts),
        "indices": [(part, each, day(each.submission), day(each)) for part, each in revision_index(parts)],
    }
    return render_pdf(render_to_string("dossier/front.html", context), progress=progress)
