"""Signing, sharing and the worker, for tests."""

import io
import subprocess
from contextlib import ExitStack, contextmanager
from datetime import timedelta
from functools import cache
from unittest import mock

import pikepdf
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

import projects.templatetags.traglast  # noqa: F401  Loaded under `updated_program`, it would keep the mock.
from calculations.kinds.position_file import parse
from calculations.report.pdf import render_pdf
from calculations.sheet import Sheet
from projects.access import position_for
from projects.models import ShareLink, StoredFile, StoredReport
from projects.positions.saving import content_of
from projects.program import program
from projects.review import signing
from tests.support.editing import save
from tests.support.positions import changed


def work():
    """Runs every queued job in this thread, in the queue's order."""
    while queued := DBTaskResult.objects.ready().first():
        queued.claim("test")
        queued.task.call(*queued.args_kwargs["args"])
        queued.set_successful(None)


def blank_pdf(report, progress=None):
    """Stands in for `Report.pdf` where no test reads the sheets: laying them out takes a second."""
    pdf = pikepdf.new()
    pdf.add_blank_page(page_size=(595, 842))
    pdf.docinfo["/Title"] = repr((report.title_block, report.language, report.depth))
    pdf.save(saved := io.BytesIO())
    return saved.getvalue()


@cache
def _rendered(html):
    shares = []
    return render_pdf(html, progress=shares.append), shares


def render_pdf_once(html, progress):
    """Stands in for `render_pdf`: the real sheets, but the same HTML is not laid out a second time."""
    pdf, shares = _rendered(html)
    for share in shares:
        progress(share)
    return pdf


def opened(position, user):
    """The position as a page would load it now."""
    return position_for(user, position.pk)


def edited(position, author, changes=None, loads=None):
    current = opened(position, author)
    return save(current, author, parse(changed(content_of(current.revision).to_dict(), changes, loads)))


def submitted(position, preparer, reviewer, note=""):
    """Returns what the reviewer's screen holds of it."""
    current = opened(position, preparer)
    signing.submit(current, preparer, seen=signing.fingerprint(current), reviewer=reviewer, note=note)
    return signing.fingerprint(current)


def approve(position, reviewer, seen, language="en", depth="full"):
    return signing.approve(opened(position, reviewer), reviewer, seen=seen, language=language, depth=depth)


def approved(position, preparer, reviewer, note="", **report):
    return approve(position, reviewer, submitted(position, preparer, reviewer, note), **report)


def issued(position, preparer, reviewer, **options):
    approval = approved(position, preparer, reviewer, **options)
    work()
    return approval.reports.get()


def shared(document, **fields):
    is_report = isinstance(document, StoredReport)
    return ShareLink.objects.create(
        **{
            "project": document.position.project if is_report else document.project,
            "report" if is_report else "dossier": document,
            "created_by": document.requested_by,
            "expires_at": timezone.now() + timedelta(days=1),
            **fields,
        }
    )


def pdf_of(document):
    document.refresh_from_db()
    return StoredFile.read(document.sha256)


def sheets_of(document):
    """The text of each page, with white space evened out."""
    command = ["pdftotext", "-layout", "-", "-"]
    reader = subprocess.run(command, input=pdf_of(document), capture_output=True, check=True)
    assert b"font" not in reader.stderr.lower()
    return [" ".join(sheet.split()) for sheet in reader.stdout.decode().split("\f")[:-1]]


@contextmanager
def updated_program(strength=None, finding=None):
    """A later program. It finds every resistance `strength` times as great, and calls `finding(sheet)`."""
    program.cache_clear()
    with ExitStack() as stack:
        stack.callback(program.cache_clear)
        stack.enter_context(mock.patch("projects.program.program_version", return_value="99.0"))
        if strength or finding:
            check = Sheet.check

            def rescaled(sheet, check_id, title, effect, *others, **options):
                if finding:
                    finding(sheet)
                return check(sheet, check_id, title, effect / (strength or 1), *others, **options)

            stack.enter_context(mock.patch.object(Sheet, "check", rescaled))
        yield
