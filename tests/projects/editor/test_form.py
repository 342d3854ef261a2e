"""The form derives from the schema, for every kind alike."""

import json
from random import Random

import pytest
from django.utils import translation
from lxml import html

from calculations.kinds import KINDS
from calculations.kinds.position_file import parse, parse_inputs
from projects.editor.form_values import data_of, form_values_of
from tests.support.positions import case, case_names

STEPS = 8


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("name", case_names())
def test_inputs_come_back_from_their_words_unchanged(name, language):
    content = parse(case(name))
    with translation.override(language):
        words = form_values_of(content.kind.schema, content.inputs_dict())
    read = parse_inputs({"kind": content.kind.id, **data_of(content.kind.schema, words)})
    assert read.inputs_dict() == content.inputs_dict()


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_opens_and_posting_its_form_changes_nothing(kind, position_of, tab_of, engineer):
    position = position_of(KINDS[kind].example())
    tab = tab_of(engineer, position)
    ids = tab.page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert tab.type({}).verdict == "pass"
    assert position.revisions.count() == 1


@pytest.mark.parametrize("kind", KINDS)
def test_every_result_leads_to_a_line_and_every_diagram_comes(kind, position_of, tab_of, engineer):
    tab = tab_of(engineer, position_of(KINDS[kind].example()))
    links = tab.page.xpath("//*[@id='findings']//a[@data-result]")
    assert links
    for load_case in {link.get("data-case") for link in links}:
        reply = tab.client.get(f"{tab.url}editor/details/", {"tab": tab.id, "case": load_case})
        (details,) = html.fromstring(reply.content.decode()).xpath("//*[@data-anchors]")
        anchors = json.loads(details.get("data-anchors"))
        sought = {anchors[link.get("data-result")] for link in links if link.get("data-case") == load_case}
        assert sought <= set(details.xpath(".//@id"))
        assert json.loads(details.get("data-diagrams"))


@pytest.mark.parametrize("kind", KINDS)
def test_every_optional_table_starts_with_values(kind, position_of, tab_of, engineer):
    tab = tab_of(engineer, position_of(KINDS[kind].example()))
    for name in tab.page.xpath("//input[@role='switch'][not(@checked)]/@name"):
        key = name.removeprefix("input.")
        tab.type({key: "on"})
        assert "is needed" not in tab.text("verdict"), key
        assert tab.type({key: None}).verdict == "pass"


def test_a_table_that_is_switched_off_and_on_again_keeps_its_values(joint, tab_of, engineer, saved):
    tab = tab_of(engineer, joint).type({"stiffeners:on": "on"}).type({"stiffeners.thickness": "17"})
    assert tab.type({"stiffeners:on": None}).shows("stiffeners.thickness") is False
    assert saved(joint).inputs.stiffeners is None
    tab.type({"stiffeners:on": "on"})
    assert saved(joint).inputs.stiffeners.thickness == 17


def test_an_irrelevant_field_is_hidden(joint, tab_of, engineer):
    tab = tab_of(engineer, joint)
    assert not tab.shows("column.overhang")
    assert tab.type({"column.continuous": None}).shows("column.overhang")


def test_an_own_section_starts_as_the_one_it_replaces(joint, tab_of, engineer, saved):
    tab = tab_of(engineer, joint).type({"beam.section": "rolled"})
    assert saved(joint).inputs_dict()["beam"]["section"] == {"h": 360, "b": 170, "tw": 8, "tf": 12.7, "r": 18}
    tab.type({"beam.section": "welded", "beam.section.tf": "14"})
    assert saved(joint).inputs_dict()["beam"]["section"] == {"h": 360, "b": 170, "tw": 8, "tf": 14, "weld": 4}
    assert "is needed" in tab.type({"beam.section.h": ""}).text("error-beam.section.h")


def test_an_override_is_saved_and_not_folded_away(tab, tab_of, engineer, position, saved):
    assert tab.page.get_element_by_id("fold-group.steel").get("open") is None
    tab.type({"group.steel": "S355", "group.steel.fu": "470"})
    assert saved(position).inputs_dict()["group"]["steel"] == {"grade": "S355", "form": "plate", "fu": 470}
    assert tab_of(engineer, position).page.get_element_by_id("fold-group.steel").get("open") is not None


def test_a_throat_can_be_a_butt_weld(joint, tab_of, engineer, saved):
    tab = tab_of(engineer, joint).type({"welds.web:butt": "on"})
    assert saved(joint).inputs.welds.web == "butt"
    tab.type({"welds.web:butt": None})
    assert saved(joint).inputs.welds.web == 4


def test_numbers_are_added_to_a_list_and_removed(joint, tab_of, engineer, saved):
    tab = tab_of(engineer, joint).press("add-item", at="bolts.rows").type({"bolts.rows.2": "200"})
    assert sorted(saved(joint).inputs.bolts.rows) == [85, 200, 315]
    tab.press("remove-item", at="bolts.rows.0")
    assert sorted(saved(joint).inputs.bolts.rows) == [200, 315]


def test_a_preset_replaces_a_list_of_tables(tab, position, saved):
    tab.type({"lines:preset": "l"}).type({"lines:preset.l.width": "0"}).press("use-preset", at="lines")
    assert "at least 5" in tab.text("error-lines:preset.l.width")
    tab.type({"lines:preset.l.width": "175"}).press("use-preset", at="lines")
    assert [line.ends for line in saved(position).inputs.lines] == [((175, 0), (0, 0)), ((0, 0), (0, 250))]
    assert len(saved(position).inputs.lines) + 1 == len(
        tab.press("add-item", at="lines").page.xpath("//*[@id='list-lines']//th[@scope]")
    )


def test_a_failing_check_leads_to_inputs_that_would_help(joint, tab_of, engineer):
    tab = tab_of(engineer, joint).type({"plate.thickness": "6"})
    assert tab.verdict == "fail"
    assert "plate.thickness" in tab.page.xpath("//*[@class='advice']//@data-key")


def test_a_broken_detailing_rule_fails_and_leads_to_its_field(tab):
    tab.type({"lines.0.throat": "2.5", "cell.0.Vz": "1", "cell.1.Vz": "1"})
    assert tab.verdict == "fail"
    assert "rule broken" in tab.text("findings")
    assert "lines.0.throat" in tab.page.xpath("//*[@class='advice']//@data-key")


@pytest.mark.parametrize("kind", KINDS)
def test_no_typing_breaks_the_page(kind, position_of, tab_of, engineer):
    """A seeded walk that ticks, chooses and types at random, and mostly takes back what was refused."""
    tab, random = tab_of(engineer, position_of(KINDS[kind].example())), Random(kind)
    for _ in range(STEPS):
        control = random.choice(tab.page.xpath("//*[@id='inputs']//*[@name][not(@type='hidden')]"))
        if control.tag == "select":
            before, word = control.value, random.choice([*control.value_options[:4], *control.value_options])
        elif control.type == "checkbox":
            before, word = ("on", None) if control.checked else (None, "on")
        else:
            before, word = control.value, random.choice(["", "0", "-1", "3", "12,5", "400", "1e9", "x"])
        key = control.name.removeprefix("input.")
        if tab.type({key: word}).verdict == "void":
            assert tab.page.xpath("//*[@class='problems']/li")
            if random.random() < 0.9:
                tab.type({key: before})


def test_a_large_ignored_force_leads_to_its_options_and_shows_the_reason(position_of, tab_of, engineer):
    tab = tab_of(engineer, position_of(KINDS["member"].example(), [{"N": -10}])).type({"cell.0.Mx": "5"})
    assert "options.ignore" in tab.page.xpath("//*[@id='verdict']//@data-key")
    assert tab.type({"options.ignore.Mx": "on"}).verdict == "warn"
    assert "options.ignore_reason" in tab.page.xpath("//*[@id='findings']//@data-key")
    assert tab.type({"options.ignore_reason": "The <slab> takes it"}).verdict == "pass"
    assert "The <slab> takes it" in tab.text("verdict")
