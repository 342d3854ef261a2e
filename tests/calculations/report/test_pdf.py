import datetime
import io
import re
import subprocess
from dataclasses import replace

import pikepdf
import pytest
from PIL import Image

from calculations.engine.verify import verify
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse, read
from calculations.report import Report, Signature, TitleBlock
from calculations.report.assets import STYLES, stylesheet
from calculations.report.calculation import entries_html
from calculations.report.pdf import EmbeddedOnly, render_pdf
from calculations.sheet import EN_1993_1_1, Sheet
from calculations.sheet.findings import DesignWarning
from calculations.sheet.text import Text
from tests.support.printing import overruns

POSITION = parse(KINDS["weld-group"].example())
DRAFT = TitleBlock(
    office="<b>Office</b> {{ x }}",
    project="Hall",
    position_number="3.1",
    index="B",
    prepared=Signature("Engineer", datetime.date(2026, 3, 1)),
)


def png():
    file = io.BytesIO()
    Image.new("RGB", (60, 20), "navy").save(file, "PNG")
    return file.getvalue()


def sheets_of(pdf):
    text = subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True, check=True).stdout
    return ["".join(sheet.split()) for sheet in text.decode().split("\f")[:-1]]


@pytest.fixture(scope="module")
def printed():
    shares = []
    return Report(POSITION, verify(POSITION), "de", "full", DRAFT).pdf(shares.append), shares


def test_every_sheet_has_the_title_block_and_the_draft_mark(printed):
    sheets = sheets_of(printed[0])
    assert len(sheets) > 2
    for number, sheet in enumerate(sheets, 1):
        expected = ["<b>Office</b>{{x}}", "Hall", "3.1", "Aufgestellt01.03.2026", "Engineer", "Traglast"]
        assert all(text in sheet for text in [*expected, "ENTWURF", f"{number}von{len(sheets)}"])


def test_it_declares_pdf_a_and_carries_its_position(printed):
    with pikepdf.open(io.BytesIO(printed[0])) as pdf:
        assert pdf.open_metadata().pdfa_status == "3B"
        attached = pdf.attachments["position.toml"].get_file().read_bytes()
    assert read(attached).to_dict() == POSITION.to_dict()


def test_the_summary_links_into_the_calculation_and_there_are_bookmarks(printed):
    with pikepdf.open(io.BytesIO(printed[0])) as pdf:
        names = pikepdf.NameTree(pdf.Root.Names.Dests)
        targets = [names[str(link.Dest)][0] for link in pdf.pages[0].Annots]
        assert targets
        assert all(pdf.pages.index(pikepdf.Page(target)) > 0 for target in targets)
        assert "Berechnung" in [item.title for item in pdf.open_outline().root[0].children]


def test_only_our_own_fonts_are_used(printed):
    listing = subprocess.run(["pdffonts", "-"], input=printed[0], capture_output=True, check=True).stdout
    fonts = listing.decode().splitlines()[2:]
    assert fonts
    assert all("Source-Sans-3" in font or "Noto-Sans-Math" in font for font in fonts)


def test_progress_rises_to_the_end(printed):
    shares = printed[1]
    assert len(shares) > 2
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_an_approved_short_report_is_two_sheets_and_owns_up_to_self_approval():
    checked = Signature("Owner", datetime.date(2026, 3, 2))
    block = replace(DRAFT, logo=png(), checked=checked, approved=True, self_approved=True)
    pdf = Report(POSITION, verify(POSITION), "en", "short", block).pdf()
    sheets = sheets_of(pdf)
    assert len(sheets) == 2
    assert "Nosecondpersonhaschecked" in sheets[0]
    assert all("Checked2026-03-02" in s and "Self-approved" in s and "DRAFT" not in s for s in sheets)
    assert b"/Subtype /Image" in pdf


def test_the_fetcher_refuses_everything_that_is_not_embedded(tmp_path):
    file = tmp_path / "picture.png"
    file.write_bytes(png())
    for url in (file.as_uri(), "https://host.invalid/a.png", "ftp://host.invalid/a", "data:text/css,a{}"):
        with pytest.raises(ValueError, match="fetches nothing"):
            EmbeddedOnly().fetch(url)


def test_a_document_cannot_pull_in_a_file(tmp_path):
    file = tmp_path / "picture.png"
    file.write_bytes(png())
    pdf = render_pdf(f'<link rel="attachment" href="{file.as_uri()}"><img src="{file.as_uri()}">')
    with pikepdf.open(io.BytesIO(pdf)) as document:
        assert not document.attachments
    assert b"/Subtype /Image" not in pdf


def test_every_link_of_the_page_is_in_the_pdf_and_leads_to_its_line(printed):
    body = Report(POSITION, verify(POSITION), "de", "full", DRAFT).body()
    sheets = sheets_of(printed[0])
    with pikepdf.open(io.BytesIO(printed[0])) as pdf:
        places = pikepdf.NameTree(pdf.Root.Names.Dests)
        linked = {str(link.Dest) for page in pdf.pages for link in page.get("/Annots", [])}
        assert linked == set(re.findall('<a href="#([^"]*)"', body))
        results = re.findall(r'<div class="line[^"]*" id="([^"]*)"(?:(?! id=).)*?"result">([^<]*)', body)
        results = [(anchor, "".join(result.split())) for anchor, result in results if anchor in linked]
        assert len(results) > 20
        for anchor, result in results:
            sheet = sheets[pdf.pages.index(pikepdf.Page(places[anchor][0]))]
            assert result in sheet.replace("\N{WORD JOINER}", "")


def test_a_clause_of_two_rows_stays_inside_its_line():
    sheet = Sheet()
    with sheet.clause(EN_1993_1_1, "Table 6.1 and Table 6.2"):
        sheet.given("a", 1)
    sheet.given("b", 77)
    lines = entries_html(sheet.entries, "de", first_level=1)
    pdf = render_pdf(f'<style>{stylesheet(*STYLES)}</style><div class="calculation">{lines}</div>')
    words = subprocess.run(
        ["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True
    ).stdout
    tops = {word: float(top) for top, word in re.findall(r'yMin="([\d.]+)"[^>]*>([^<]*)', words.decode())}
    # At 12 pt a clause's rows are 9.45 pt apart.
    assert tops["6.2"] - tops["6.1"] == pytest.approx(9.45, abs=0.1)
    assert tops["77"] > tops["6.2"] + 9


def test_a_character_that_no_font_has_is_replaced_and_named(caplog):
    title = "Weld \u0378\U0010fffd"  # Unassigned, and for private use.
    position = parse(KINDS["weld-group"].example() | {"title": title})
    pdf = Report(position, verify(position), "de", "short").pdf()
    first = sheets_of(pdf)[0]
    assert "Weld◊◊" in first
    assert "keineSchriftdiesesRechnersenthält:U+0378,U+10FFFD." in first
    assert ["U+0378, U+10FFFD" in message for message in caplog.messages] == [True]
    with pikepdf.open(io.BytesIO(pdf)) as document:
        assert read(document.attachments["position.toml"].get_file().read_bytes()).inputs.title == title


@pytest.mark.parametrize("depth", ["short", "full"])
def test_no_long_word_overruns_the_margin(depth):
    word = "W" * 199
    loads = [{"name": f"{word}1", "N": -400, "My": 100}, {"name": f"{word}2", "Vz": 200, "Mx": 5}]
    options = {"ignore": ["Mx"], "ignore_reason": word}
    position = parse(
        KINDS["cross-section"].example() | {"title": word, "load_cases": loads, "options": options}
    )
    result = verify(position)
    result.findings.warnings[DesignWarning("long", Text.same(f"In {word}"), None)] = None
    block = TitleBlock(office=word, project=word, client=word, prepared=replace(DRAFT.prepared, name=word))
    assert overruns(Report(position, result, "en", depth, block).pdf()) == []
