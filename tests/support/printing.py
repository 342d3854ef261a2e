import io

import pikepdf
import weasyprint


def drawn(pdf):
    """What each sheet draws."""
    with pikepdf.open(io.BytesIO(pdf)) as document:
        return [page.Contents.read_bytes() for page in document.pages]


def assert_same_under_weasyprints_defaults(print_pdf, monkeypatch):
    """Fails if a template uses an element that static/report/elements.css does not describe."""
    ours = drawn(print_pdf())
    monkeypatch.setattr("calculations.report.pdf._Page", weasyprint.HTML)
    assert drawn(print_pdf()) == ours
