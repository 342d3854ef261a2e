"""Merges the front matter and the stored report PDFs. No report is laid out again."""

import io
import re
from collections.abc import Callable
from typing import Any

import pikepdf
from django.utils.translation import gettext as _
from pikepdf import Array, Dictionary, Name, Object, OutlineItem, Pdf

from projects.dossier.contents import Part
from projects.dossier.front_matter import front_pdf
from projects.dossier.links import append_with_links, name_tree
from projects.dossier.stamping import Stamp
from projects.jobs import Progress
from projects.models import Dossier, StoredFile

MM = 72 / 25.4
FOOTER_RIGHT, FOOTER_BASELINE, FOOTER_SIZE = 14 * MM, 9 * MM, 8
CONTENTS_SIZE, CONTENTS_DROP = 9, 9.03  # In points; the baseline below the top of the link. See front.css.
BANNER_LEFT, BANNER_DROP, BANNER_SIZE = 20 * MM, 9.6 * MM, 9
FRONT_SHARE, PARTS_SHARE = 0.4, 0.4
# The contents link to "part:3", and leave room for a page number in a link to "page:3".
_PLACEHOLDER = re.compile(r"(part|page):(\d+)")


def merge(dossier: Dossier, parts: list[Part], progress: Progress) -> tuple[bytes, int]:
    """The PDF and its page count. The front matter supplies the PDF/A metadata and colour profile."""
    front = front_pdf(dossier, parts, lambda share: progress(FRONT_SHARE * share))
    with pikepdf.open(io.BytesIO(front)) as pdf:
        front_count = len(pdf.pages)
        starts = []
        with pdf.open_outline() as outline:
            for number, part in enumerate(parts, 1):
                starts.append(len(pdf.pages))
                with pikepdf.open(io.BytesIO(StoredFile.read(part.report.sha256))) as report:
                    bookmark = _append(pdf, report, f"{part.number} {part.title}")
                    _attach_input(pdf, report, _file_name(number, part))
                outline.root.append(bookmark)
                progress(FRONT_SHARE + PARTS_SHARE * number / len(parts))
        stamp = Stamp(pdf)
        for page in pdf.pages[:front_count]:
            _fill_contents(pdf, page, starts, stamp)
        for part, start, end in zip(parts, starts, [*starts[1:], len(pdf.pages)], strict=True):
            _mark_changed_result(part, pdf.pages[start:end], stamp)
        _number_pages(pdf, stamp)
        pdf.Root.PageMode = Name.UseOutlines
        pdf.save(
            joined := io.BytesIO(),
            object_stream_mode=pikepdf.ObjectStreamMode.generate,
            stream_decode_level=pikepdf.StreamDecodeLevel.none,
            fix_metadata_version=False,
        )
        return joined.getvalue(), len(pdf.pages)


def _append(pdf: Pdf, report: Pdf, title: str) -> OutlineItem:
    """Appends the pages with their links, and returns the report's bookmarks under one parent."""
    start = len(pdf.pages)
    _share_resources(report)
    renamed: dict[str, str] = {}
    for page in report.pages:
        append_with_links(pdf, page, f"{start + 1}-", renamed)
    copies = [page.obj for page in pdf.pages[start:]]
    copy_of = {page.obj.objgen: copy for page, copy in zip(report.pages, copies, strict=True)}

    def moved(destination: Object) -> Array:
        page, *view = destination.as_list()
        return Array([copy_of[page.objgen], *view])

    places, own_places = name_tree(pdf, Name.Dests), name_tree(report, Name.Dests)
    for name, new_name in renamed.items():
        places[new_name] = moved(own_places[name])

    sections = [section for top in report.open_outline().root for section in top.children]
    return _bookmark(title, _top_of(copies[0]), sections, moved)


def _bookmark(
    title: str, place: Array, sections: list[OutlineItem], moved: Callable[[Any], Array]
) -> OutlineItem:
    bookmark = OutlineItem(title, place)
    bookmark.children = [
        _bookmark(each.title, moved(each.destination), each.children, moved) for each in sections
    ]
    bookmark.is_closed = True
    return bookmark


def _share_resources(report: Pdf) -> None:
    """Deduplicates the resource dictionaries that each label of a drawing brings, to save memory."""
    shared: dict[bytes, Object] = {}
    for form in report.pages[0].Resources.get(Name.XObject, Dictionary()).values():
        for key in (Name.Resources, Name.Group):
            if key in form:
                form[key] = shared.setdefault(
                    form[key].unparse(resolved=True), report.make_indirect(form[key])
                )


def _top_of(page: Object) -> Array:
    return Array([page, Name.XYZ, 0, page.MediaBox[3], 0])


def _file_name(number: int, part: Part) -> str:
    """An attachment's name. It has a running number, since two positions may have the same number."""
    return f"{number:03d}-{re.sub(r'[^A-Za-z0-9.-]+', '_', part.number)}.toml"


def _attach_input(pdf: Pdf, report: Pdf, name: str) -> None:
    for source in report.attachments.values():
        attached = pdf.copy_foreign(source.obj)
        attached.F = attached.UF = attached.Desc = name
        name_tree(pdf, Name.EmbeddedFiles)[name] = attached
        # PDF/A-3 allows only attachments that the catalogue lists as associated files.
        pdf.Root.AF = Array([*pdf.Root.get(Name.AF, []), attached])


def _fill_contents(pdf: Pdf, page: pikepdf.Page, starts: list[int], stamp: Stamp) -> None:
    numbers = []
    for link in page.get(Name.Annots, []):
        if Name.A in link and (found := _PLACEHOLDER.fullmatch(str(link.A.URI))):
            start = starts[int(found[2])]
            del link.A
            link.Dest = _top_of(pdf.pages[start].obj)
            if found[1] == "page":
                _left, y_1, right, y_2 = (float(edge) for edge in link.Rect.as_list())
                numbers.append((str(start + 1), right, max(y_1, y_2) - CONTENTS_DROP))
    if numbers:
        stamp.write(page, numbers, CONTENTS_SIZE)


def _mark_changed_result(part: Part, pages: list[pikepdf.Page], stamp: Stamp) -> None:
    """Stamps a warning above the title block of every sheet, since sheets get copied singly."""
    if changed := part.changed_result:
        text = f"{changed.label}: {changed.figures}"
        for page in pages:
            *_corner, right, top = (float(edge) for edge in page.mediabox.as_list())
            stamp.banner(page, text, BANNER_LEFT, right - FOOTER_RIGHT, top - BANNER_DROP, BANNER_SIZE)


def _number_pages(pdf: Pdf, stamp: Stamp) -> None:
    total = len(pdf.pages)
    for number, page in enumerate(pdf.pages, 1):
        if number > 1:
            text = _("Page %(number)d of %(total)d") % {"number": number, "total": total}
            stamp.write(page, [(text, float(page.mediabox[2]) - FOOTER_RIGHT, FOOTER_BASELINE)], FOOTER_SIZE)
