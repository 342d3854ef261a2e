"""The review page: the whole calculation, and beside it the signatures and the comments."""

from typing import Any

from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.sheet.errors import InputError
from projects.access import signed_in
from projects.history.comparison import compare
from projects.language import language
from projects.models import Approval, Depth, Position, State, User
from projects.positions.content import content_of
from projects.reports.ordering import first_report, standing_approval
from projects.reports.pages import Page
from projects.results.outcomes import is_same, outcome_of
from projects.results.rechecking import changed_approvals
from projects.review.comments import threads
from projects.review.forms import ApproveForm, ChangesForm, CommentForm, SubmitForm
from projects.review.rules import editors, fingerprint, last_reviewed, obstacles, possible_reviewers


def review_page(
    request: HttpRequest, position: Position, typed: dict[str, str] | None = None
) -> HttpResponse:
    """The forms get the fingerprint of the revision that is displayed, never of a later one."""
    user, seen = signed_in(request), fingerprint(position)
    approvals = list(position.approvals.select_related("submission"))
    approval = standing_approval(position)
    context = {
        "position": position,
        "approval": approval,
        "approved_report": first_report(approval) if approval else None,
        "submission": position.submissions.filter(revision=position.revision).first(),
        "approvals": approvals,
        "changed_result": changed_approvals(approvals[:1]).get(position.pk),
        **comments_context(position),
    }
    try:
        result = verify(content_of(position.revision))
    except InputError as error:
        return render(request, "review/page.html", context | {"refusal": error.describe(language())})
    context |= {"result": result, **_calculation(position, result, approval), **_changes(position, user)}
    if position.may_edit:
        initial = {**(typed or {}), "seen": seen}
        context |= _forms(position, user, result, initial)
    return render(request, "review/page.html", context)


def comments_context(position: Position, form: BaseForm | None = None) -> dict[str, Any]:
    if position.may_edit:
        form = form or CommentForm(position.comments.all())
    return {"threads": threads(position.comments.all()), "comment_form": form}


def _calculation(position: Position, result: Result, approval: Approval | None) -> dict[str, Any]:
    """An approved position shows its stored page, as long as that is what this program computes."""
    holds = approval is not None and is_same(approval.outcome, outcome_of(result))
    report = first_report(approval) if approval else None
    stored = Page.stored_with(report) if report and holds and report.depth == Depth.FULL else None
    return {
        "differs": approval is not None and not holds,
        "is_live": stored is None,
        "sheet": stored or Page.draft(position, result, language(), "full"),
    }


def _changes(position: Position, user: User) -> dict[str, Any]:
    earlier, is_own = last_reviewed(position, user)
    if earlier is None or position.state == State.APPROVED:
        return {}
    return {"comparison": compare(earlier, position.revision), "is_own_review": is_own}


def _forms(position: Position, user: User, result: Result, initial: dict[str, str]) -> dict[str, Any]:
    possible = [reviewer.pk for reviewer in possible_reviewers(position, user)]
    reviewers = position.project.team.engineers().filter(pk__in=possible)
    suggested = position.reviewer_id if position.reviewer_id in possible else next(iter(possible), None)
    last = position.submissions.first()
    note = last.note if last and not hasattr(last, "approval") else ""
    is_involved = user.pk in editors(position)
    return {
        "submit_form": SubmitForm(
            reviewers, initial={"reviewer": suggested, "note": note, **initial}, auto_id="submit-%s"
        ),
        "approve_form": ApproveForm(initial=initial, auto_id="approve-%s"),
        "changes_form": ChangesForm(initial=initial, auto_id="changes-%s"),
        "has_reviewers": bool(possible),
        "obstacles": obstacles(position, user, result),
        "is_involved": is_involved,
        "may_review": not is_involved or position.project.team.allow_self_approval,
    }
