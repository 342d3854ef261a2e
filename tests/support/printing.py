import io
import re
import subprocess

import pikepdf

from calculations.report import shortcuts


def drawn(pdf):
    """What each sheet draws."""
    with pikepdf.open(io.BytesIO(pdf)) as document:
        return [page.Contents.read_bytes() for page in document.pages]


def assert_same_without_shortcuts(print_pdf, monkeypatch):
    """Also fails if a template uses an element that static/report/elements.css does not describe."""
    assert shortcuts.IS_TESTED_VERSION
    ours = drawn(print_pdf())
    monkeypatch.setattr(shortcuts, "IS_TESTED_VERSION", False)
    assert drawn(print_pdf()) == ours


def overruns(pdf):
    """The words that end more than a millimetre beyond the right margin, at 196 mm."""
    boxes = subprocess.run(
        ["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True
    ).stdout
    words = re.findall(r'xMax="([\d.]+)"[^>]*>([^<]*)', boxes.decode(errors="replace"))
    return [word for right, word in words if float(right) > 197 * 72 / 25.4]
