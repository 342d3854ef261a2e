"""The stored state is not handed out unannounced while the editor shows another."""

import pytest
from django.urls import reverse
from lxml import html

from projects.editor.unsaved import USES_STORED_STATE
from projects.models import Revision

WARNING = b"What you have typed is not saved"
ORDER = {"language": "de", "depth": "short"}


def url_of(name, position):
    owner = position.project_id if name.startswith("project") else position.pk
    return reverse(name, args=[owner, "csv"] if name == "load-export" else [owner])


def test_whatever_hands_out_the_stored_state_says_so_first(tab, position):
    tab.type({"cell.0.N": "1,900"})
    for method, names in USES_STORED_STATE.items():
        for name in names:
            assert WARNING in getattr(tab.client, method.lower())(url_of(name, position)).content, name
    assert position.project.positions.count() == 1


def test_going_on_repeats_the_request(tab, position):
    url = url_of("position-reports", position)
    page = html.fromstring(tab.type({"group.thickness": "x"}).client.post(url, ORDER).content)
    assert not position.reports.exists()
    tab.client.post(url, dict(page.xpath("//main//form")[0].form_values()))
    assert position.reports.get().language == "de"


def test_neither_a_colleague_nor_mended_typing_is_asked_about(tab, position, client_of, owner):
    url = url_of("position-export", position)
    tab.type({"group.thickness": "x"})
    assert b"thickness = 12" in client_of(owner).get(url).content
    assert b"thickness = 13" in tab.type({"group.thickness": "13"}).client.get(url).content


def test_typing_that_another_tab_has_discarded_is_still_not_saved(tab, tab_of, engineer, position):
    tab.type({"group.thickness": "x"})
    tab_of(engineer, position).press("discard")
    assert "Not saved" in tab.look().text("verdict")
    assert tab.page.xpath("//*[@id='verdict'][@data-differs]")


@pytest.mark.parametrize("action", ["", "discard"])
def test_a_stored_position_that_is_refused_says_why_and_is_not_unsaved(tab_of, engineer, position, action):
    inputs = position.revision.inputs
    inputs["group"]["thickness"] = 900
    Revision.objects.update(inputs=inputs)
    tab = tab_of(engineer, position)
    if action:
        tab.type({"title": "x"}).press(action)
    assert "at most 150" in tab.text("verdict")
    assert "Not saved" not in tab.text("verdict")
