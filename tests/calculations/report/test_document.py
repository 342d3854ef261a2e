import subprocess
import sys
from datetime import date

import numpy as np
import pytest
from lxml import html

from calculations.engine.verify import verify
from calculations.inputs.load_cases import LoadCases, Source
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from calculations.report import Report, Signature, TitleBlock, calculation_html, notebook_html
from tests.support.positions import case, changed

WELDS = KINDS["weld-group"].example()


def report_of(position, *arguments, **options):
    position = parse(position) if isinstance(position, dict) else position
    return Report(position, verify(position), *arguments, **options)


def page_of(position, *arguments, **options):
    return html.fromstring(report_of(position, *arguments, **options).body())


def words(element, css_class):
    return " ".join(" ".join(each.text_content() for each in element.find_class(css_class)).split())


def assert_links_resolve(page):
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in page.xpath("//a/@href")} <= set(ids)


def with_reversed_loads(kind):
    data = kind.example()
    first = data["load_cases"][0]
    reverse = {key: -0.6 * value for key, value in first.items() if isinstance(value, int | float)}
    return changed(data, loads=[*data["load_cases"], {**reverse, "name": "Reversed"}])


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
@pytest.mark.parametrize(("language", "depth"), [("en", "short"), ("de", "full")])
def test_every_figure_of_the_summary_links_to_a_line_that_shows_it(kind, language, depth):
    report = report_of(with_reversed_loads(kind), language, depth)
    page = html.fromstring(report.body())
    assert_links_resolve(page)
    figures = page.xpath("//table[@class='check-list']//td[@class='number']/a")
    assert len(figures) == len(report.result.checks)
    for figure in figures:
        line = page.get_element_by_id(figure.get("href")[1:])
        (result,) = line.find_class("result") or [line]
        in_summary, in_line = (float(each.text.split()[0].replace(",", ".")) for each in (figure, result))
        assert 0 <= round(in_summary - in_line, 3) < 0.01


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_the_editors_calculation_is_whole(kind):
    result = verify(parse(with_reversed_loads(kind)))
    for shown in (None, len(result.position.loads) - 1):
        page = html.fromstring(calculation_html(result, "en", shown))
        assert_links_resolve(page)
        assert all(line.get("data-line") == line.get("id") for line in page.xpath("//*[@data-line]"))


def test_the_parts_come_in_the_checking_engineers_order():
    headings = [heading.text_content() for heading in page_of(WELDS).iter("h2")]
    assert headings == [
        "✓ Verified", "Drawing", "Inputs", "Load cases (design values)", "Basis", "Diagrams", "Calculation"
    ]  # fmt: skip


def test_inputs_are_listed_as_typed_and_with_their_defaults():
    page = page_of(changed(WELDS, {"group.thickness": 12.345}), "de")
    assert "12,345 mm" in words(page, "input-list")
    assert "nach NA" in words(page, "input-list")
    assert "γM2 = 1,25" in words(page, "basis")


def test_overrides_are_flagged():
    own = {"factors.gamma_M2": 1.35, "group.steel": {"grade": "S235", "fu": 400}}
    page = page_of(changed(WELDS, own), depth="short")
    assert words(page, "override").startswith("400 N/mm² ▲ 1.35 ▲")
    assert "1.35" in words(page, "warnings")
    assert not page_of(WELDS).find_class("override")


def test_an_ignored_force_is_named_with_its_largest_value():
    data = KINDS["end-plate-joint"].example()
    loads = [{"My": -10, "Mz": 2}, {"My": -5, "Mz": -7.5}]
    page = page_of(changed(data, {"options.ignore": ["Mz"]}, loads), depth="short")
    assert "Mz is ignored and not verified. Its largest value is −7.5 kNm." in words(page, "warnings")
    assert "(Mz,Ed)" in words(page, "data-list")


@pytest.mark.parametrize("depth", ["short", "full"])
def test_a_broken_detailing_rule_fails_the_report_and_links_to_its_line(depth):
    page = page_of(changed(WELDS, {"lines.0.throat": 2}, [{"Vz": 1}]), depth=depth)
    assert words(page, "verdict-box").count("✗ Not verified A detailing rule is broken.") == 1
    (link,) = page.xpath("//tr[contains(@class, 'failing')]/th/a/@href")
    assert "✗" in page.get_element_by_id(link[1:]).text_content()


def test_of_many_load_cases_the_worst_are_listed_and_the_rest_counted():
    count = 20_000
    shear = np.full(count, 1.0)
    shear[12_345] = 900
    source = Source("frame.xlsx", "ab" * 32, "member 7, end")
    loads = LoadCases([f"LC {number}" for number in range(count)], {"Vz": shear}, source=source)
    page = page_of(parse(WELDS).with_loads(loads))
    listed, extremes = page.xpath("//table[contains(@class, 'wide')]/tbody")
    assert len(listed) == 40
    assert listed[0][0].text == "LC 12345"
    assert [row[1].text for row in extremes] == ["1", "900"]
    counts = page.xpath("//tr[th='Load cases']/td/text()")
    assert counts == ["19999", "0", "0", "0", "0", "1"]
    assert f"frame.xlsx (member 7, end), SHA-256 {'ab' * 32}" in words(page, "note")


def test_lines_that_do_not_depend_on_the_loads_are_printed_once():
    data = changed(KINDS["end-plate-joint"].example(), loads=[{"My": -20}, {"My": -1, "Vz": 50}])
    first, second = page_of(data).find_class("calculation")
    (factor,) = first.xpath("*[starts-with(@data-caption, 'γ_M2:')]/@id")
    assert not second.xpath("*[starts-with(@data-caption, 'γ_M2:')]")
    assert f"#{factor}" in second.xpath(".//a/@href")
    assert "50\xa0kN" in second.text_content()


@pytest.mark.parametrize("depth", ["short", "full"])
def test_markup_in_any_text_stays_text(depth):
    hostile = '<img src="x"></style>{{ 7|add:7 }}{% now "Y" %}a_b'
    fields = ("office", "project", "project_number", "client", "site", "position_number", "index")
    block = TitleBlock(**dict.fromkeys((*fields, "revision_hash"), hostile))
    loads = LoadCases([hostile], {"Vz": np.array([10.0])}, source=Source(hostile, hostile, hostile))
    position = parse(changed(WELDS, {"title": hostile})).with_loads(loads)
    page = html.fromstring(report_of(position, "en", depth, block).html())
    assert not page.xpath("//img")
    assert "14" not in words(page, "subject")
    assert page.text_content().count(hostile) > 12


def test_a_members_stations_are_printed_with_their_load_case():
    stations = [{"x": 0, "N": -20}, {"x": 2000, "N": -20, "My": 12.5}, {"x": 4000, "N": -20}]
    data = changed(KINDS["member"].example(), {"member.length": 4000}, [{"stations": stations}])
    table = html.fromstring(calculation_html(verify(parse(data)), "de")).find_class("results")[0]
    assert [[cell.text_content() for cell in row] for row in table.iter("tr")][::2] == [
        ["xmm", "NEdkN", "My,EdkNm"],
        ["2000", "−20", "12,5"],
    ]


def test_a_name_too_long_for_the_title_block_stands_in_full_below_it():
    name = "An engineer with a name of quite unusual length"
    page = page_of(WELDS, title_block=TitleBlock(checked=Signature(name, date(2026, 3, 2))))
    assert words(page, "checked").endswith("…")
    assert f"Checked: {name}" in words(page, "subject")


def test_a_joints_short_report_gives_its_stiffness_and_classes():
    lines = words(page_of(case("end-plate-joint"), depth="short"), "excerpt")
    assert all(text in lines for text in ("Sj,ini =", "semi-rigid", "pinned"))


def test_the_page_needs_no_other_file():
    page = html.fromstring(report_of(WELDS).html())
    addresses = [address for _, _, address, _ in page.iterlinks()]
    assert any(address.startswith("data:font/woff2") for address in addresses)
    assert all(address.startswith(("data:", "#")) for address in addresses)
    assert not page.xpath("//script")


def test_a_notebook_gets_verdict_and_calculation():
    position = parse(WELDS)
    page = html.fromstring(f"<div>{notebook_html(position, verify(position), 'de')}</div>")
    assert "Nachweis erbracht" in words(page, "verdict-box")
    assert_links_resolve(page)


def test_no_django_settings_are_needed(monkeypatch):
    monkeypatch.delenv("DJANGO_SETTINGS_MODULE", raising=False)
    script = (
        "from calculations.kinds import KINDS; from calculations.kinds.position_file import parse;"
        "from calculations.report import Report; from calculations.engine.verify import verify;"
        "position = parse(KINDS['weld-group'].example());"
        "print('Verified' in Report(position, verify(position)).html())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "True"
