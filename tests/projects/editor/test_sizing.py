"""The panel "Find a design"."""

from lxml import html

from projects.models import Origin


def search(tab, **choices):
    url = f"{tab.url}editor/sizing/"
    offered = html.fromstring(tab.client.get(url, {"tab": tab.id}).content.decode())
    values = {"tab": tab.id, "free": offered.xpath("//input[@checked]/@value"), "target": "1"} | choices
    return html.fromstring(tab.client.post(url, values).content.decode())


def apply(tab, found):
    button = found.xpath("//button[@data-action='use-design']")[0]
    return tab.press("use-design", at=button.get("data-at"), design=button.get("data-design"))


def test_a_design_is_found_with_its_cost_and_applied(tab, position):
    assert tab.type({"cell.0.Vz": "220"}).verdict == "fail"
    found = search(tab, target="0,9")
    assert "Cost in kg of steel" in found.text_content()
    assert apply(tab, found).verdict == "pass"
    position.refresh_from_db()
    assert position.utilisation <= 0.9
    assert position.revision.origin == Origin.SIZING


def test_without_a_design_it_says_what_stands_in_the_way(tab):
    assert "Fillet welds: utilisation" in search(tab, target="0,1").text_content()


def test_a_design_for_earlier_inputs_is_not_applied(tab, position, saved):
    found = search(tab.type({"cell.0.Vz": "220"}))
    assert "Search again" in apply(tab.type({"group.thickness": "20"}), found).text("notices")
    assert saved(position).inputs.group.thickness == 20


def test_bad_choices_and_invalid_input_are_refused_with_the_cause(tab):
    assert "is not a number" in search(tab, target="most").text_content()
    assert "at least one thing free" in search(tab, free=[]).text_content()
    assert "Correct the input first" in search(tab.type({"group.thickness": "x"})).text_content()
