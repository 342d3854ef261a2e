"""Nothing that was typed is lost when the session, or a share link's password, runs out."""

import pytest
from django.contrib.auth.hashers import make_password
from django.contrib.sessions.models import Session
from django.urls import reverse
from playwright.sync_api import expect

from tests.projects.review.test_in_browser import press, signed_in
from tests.support.review import issued, shared, submitted

TEXT = "Check the <throat>.\nAnd the length."


def test_no_htmx_request_is_sent_to_the_sign_in_page(client, project, position):
    headers = {"HX-Request": "true"}
    assert client.get(project.get_absolute_url(), headers=headers).status_code == 401
    assert client.post(reverse("review-comment", args=[position.pk]), headers=headers).status_code == 401


def test_a_password_is_never_put_into_a_page(client, owner):
    reply = client.post(reverse("account"), {"old_password": "hush"}, headers={"Accept": "text/html"})
    assert reply.status_code == 302


def send_comment_in_vain(page, browser_faults):
    page.locator("#comment-form textarea").fill(TEXT)
    press(page, "Send")
    expect(page.locator("#signed-out")).to_be_in_viewport()
    expect(page.locator("#comment-form textarea")).to_have_value(TEXT)
    assert all("401" in fault for fault in browser_faults)
    browser_faults.clear()


def test_a_comment_and_a_plain_form_can_be_sent_again(page, browser_faults, position, engineer, owner):
    submitted(position, engineer, owner)
    signed_in(page, owner).goto(reverse("position-review", args=[position.pk]))
    Session.objects.all().delete()
    send_comment_in_vain(page, browser_faults)
    signed_in(page.context.new_page(), owner).close()
    press(page, "Send")
    expect(page.locator(".comment")).to_contain_text("And the length.")
    expect(page.locator("#signed-out")).to_be_hidden()

    Session.objects.all().delete()
    page.get_by_text("Request changes").click()
    page.get_by_label("What is to be changed").fill(TEXT)
    press(page, "Send back")
    expect(page.get_by_role("heading")).to_have_text("You are signed out")
    signed_in(page.context.new_page(), owner).close()
    press(page, "Send again")
    expect(page.locator("#position-state")).to_have_text("Changes requested")
    assert [comment.text for comment in position.comments.all()] == [TEXT, TEXT]
    browser_faults[:] = [fault for fault in browser_faults if "401" not in fault]


@pytest.mark.usefixtures("blank_pdfs")
def test_so_can_an_outsiders_comment(page, browser_faults, position, engineer, owner):
    link = shared(
        issued(position, engineer, owner), allows_comments=True, password_hash=make_password("hush")
    )

    def unlock(tab):
        tab.goto(link.get_absolute_url())
        tab.get_by_label("Password").fill("hush")
        press(tab, "Show the document")
        tab.locator("#comment-form [name=name]").fill("Checker")

    unlock(page)
    page.context.clear_cookies()
    send_comment_in_vain(page, browser_faults)
    unlock(page.context.new_page())
    press(page, "Send")
    expect(page.locator(".comment")).to_contain_text("And the length.")
