"""A typed number means what the engineer sees."""

import pytest
from django.conf import settings

from calculations.kinds import KINDS
from projects.models import EditorTab
from tests.support.editor import Tab

POINT = "group.load_point.1"


@pytest.fixture
def tab_in(client_of, engineer, position):
    """Tabs of one browser: opening one switches the language of all."""
    client = client_of(engineer)

    def opened(language, position=position):
        client.cookies[settings.LANGUAGE_COOKIE_NAME] = language
        return Tab(client, position.get_absolute_url())

    return opened


def answers(tab):
    return tab.page.xpath("//button[@data-action='answer']")


def click(tab, button):
    return tab.press("answer", at=button.get("data-at"), word=button.get("data-word"))


@pytest.mark.parametrize("key", ["cell.0.N", POINT, "lines.0.start.0"])
@pytest.mark.parametrize(
    ("language", "typed", "choice", "shown"),
    [("de", "-1.125", 0, "-1125"), ("de", "−1.125", 1, "-1,125"), ("en", "-1,125", 1, "-1.125")],
)
def test_a_possible_thousand_is_asked_about(tab_in, position, key, language, typed, choice, shown):
    tab = tab_in(language).type({key: typed})
    assert (tab.verdict, position.revisions.count(), len(answers(tab))) == ("void", 1, 2)
    assert len(tab.page.xpath("//*[@class='problems']/li")) == 1
    click(tab, answers(tab)[choice]).type({})
    assert (tab.control(key).value, answers(tab), position.revisions.count()) == (shown, [], 2)


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_every_field_asks_or_shows_the_decimal(tab_in, position_of, kind):
    tab = tab_in("de", position_of(kind.example()))
    switches = tab.page.xpath("//input[@role='switch']/@name")
    tab.type(dict.fromkeys((name.removeprefix("input.") for name in switches), "on"))
    for name in tab.page.xpath("//input[@data-step]/@name")[::7]:
        key = name.removeprefix("input.")
        before = tab.control(key).value
        asked = {button.get("data-at") for button in answers(tab.type({key: "1.900"}))}
        assert tab.control(key).value == ("1.900" if name in asked else "1,9")
        tab.control(key).value = before


@pytest.mark.parametrize(
    ("key", "typed", "shown"),
    [
        ("cell.0.N", "1,900", "1,9"),
        ("cell.0.N", "0.900", "0,9"),
        ("cell.0.N", "– 1 900 kN", "-1900"),
        (POINT, "1.900,5mm", "1900,5"),
        (POINT, "1e3", "1000"),
        ("group.thickness", "12.500", "12,5"),
        ("title", "1.900", "1.900"),
        ("cell.0.name", "1.900", "1.900"),
    ],
)
def test_one_reading_is_shown_as_read(tab_in, key, typed, shown):
    tab = tab_in("de").type({key: typed})
    assert (tab.control(key).value, tab.verdict == "void") == (shown, False)


def test_a_unit_settles_nothing(tab_in):
    tab = tab_in("de").type({"cell.0.N": "1.900 kN", POINT: "1,9 m"})
    assert [button.text for button in answers(tab)] == ["1900 kN", "1,9 kN"]
    assert "keine Zahl" in tab.text("error-group.load_point")


def test_a_shown_number_survives_every_change_of_language(tab_in, position, saved):
    german = tab_in("de").type({POINT: "1,125", "cell.0.N": "2,125", "group.thickness": "x"})
    english = tab_in("en")
    assert (english.control(POINT).value, english.control("cell.0.N").value) == ("1.125", "2.125")
    assert not answers(english.type({})) + answers(german.type({"group.thickness": "12"}))
    assert (saved(position).inputs.group.load_point[1], saved(position).loads.row(0)["N"]) == (1.125, 2.125)
    assert not answers(tab_in("de").type({}))


def test_a_question_survives_a_change_of_language(tab_in):
    tab_in("de").type({POINT: "1.900", "cell.0.N": "1.900"})
    english = tab_in("en").type({})
    assert [button.text for button in answers(english)] == ["1900 mm", "1.9 mm", "1900 kN", "1.9 kN"]


@pytest.mark.parametrize("key", ["cell.0.Vz", POINT])
def test_the_beginning_of_a_doubtful_number_does_not_stay_saved(tab_in, position, saved, key):
    tab, before = tab_in("de"), saved(position).to_toml()
    earlier = {f"earlier.{tab.control(key).name}": tab.control(key).value}
    for typed in ("1.9", "1.900"):
        tab.send(tab.values({key: typed}, **earlier))
    assert (saved(position).to_toml(), tab.control(key).value) == (before, "1.900")
    assert click(tab, answers(tab)[0]).verdict == "fail"
    assert "1900" in saved(position).to_toml()


def test_a_question_on_another_page_of_the_grid_can_be_answered(tab_in, position_of, saved):
    long = position_of(KINDS["weld-group"].example(), [{"Vz": 1}] * 20)
    tab = tab_in("en", long).type({"cell.19.Vz": "1,900"})
    click(tab, answers(tab)[0])
    assert saved(long).loads.row(19)["Vz"] == 1900


def test_a_cell_that_an_earlier_release_could_not_read_is_verified_as_shown(tab):
    EditorTab.objects.update(bad_cells={"0.Vz": "1.900,5"}, is_unsaved=True)
    assert (tab.look().control("cell.0.Vz").value, tab.verdict) == ("1900.5", "fail")


@pytest.mark.parametrize("text", ["1.900\r\n", "1,900\n"])
def test_a_single_pasted_cell_is_asked_about_in_its_place(tab, position, saved, text):
    assert tab.press("paste", at="cell.1.N", text=text).verdict == "void"
    click(tab, answers(tab)[0])
    assert saved(position).loads.row(1)["N"] == 1900
