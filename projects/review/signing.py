"""Submit, request changes, approve. Each locks the position, and checks that the signer saw this state."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import transaction
from django.utils.translation import gettext as _

from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.sheet.errors import InputError
from projects.language import language as screen_language
from projects.models import Action, Approval, Comment, LogEntry, Position, State, Submission, User
from projects.positions.content import content_of
from projects.positions.saving import lock_position, seal
from projects.program import program
from projects.reports.ordering import order_first
from projects.results.outcomes import outcome_of
from projects.review.comments import add_comment
from projects.review.rules import editors, fingerprint, obstacles, possible_reviewers

__all__ = ["SigningRefused", "approve", "fingerprint", "request_changes", "submit"]


class SigningRefused(Exception):  # noqa: N818
    """Nothing was stored. The message says why, in the user's language."""


def submit(position: Position, user: User, *, seen: str, reviewer: User, note: str = "") -> Submission:
    """Sign as prepared. Signing again names another reviewer, or leads to a new index."""
    outcome = outcome_of(_result(position, seen))
    with _locked(position, seen) as current:
        if reviewer not in possible_reviewers(current, user):
            told = _(
                "%(name)s cannot review this position. Choose someone who has not prepared or edited it."
            )
            raise SigningRefused(told % {"name": reviewer})
        submission = current.submissions.create(
            revision=current.revision, signer=user, signer_name=user.name, note=note, outcome=outcome
        )
        current.state, current.reviewer = State.IN_REVIEW, reviewer
        current.save(update_fields=["state", "reviewer"])
        LogEntry.record(Action.SUBMITTED, user, current, f"{current.revision.number} → {reviewer}")
    return submission


def request_changes(position: Position, user: User, *, seen: str, reason: str = "") -> None:
    with _locked(position, seen) as current:
        if current.state != State.IN_REVIEW:
            raise SigningRefused(_("The position is not in review. It must be signed as prepared first."))
        if reason:
            add_comment(Comment(position=current, revision=current.revision, text=reason), user)
        if not current.comments.open().exists():
            raise SigningRefused(_("Say what is to be changed, here or in a comment."))
        current.change_requests.create(revision=current.revision, signer=user, signer_name=user.name)
        current.state = State.CHANGES_REQUESTED
        current.save(update_fields=["state"])
        LogEntry.record(Action.CHANGES_REQUESTED, user, current, str(current.revision.number))


def approve(position: Position, user: User, *, seen: str, language: str, depth: str) -> Approval:
    """Sign as checked, and order the report under the next index."""
    result = _result(position, seen)  # Before the lock, which on SQLite blocks every writer.
    outcome = outcome_of(result)
    with _locked(position, seen) as current:
        reasons = obstacles(current, user, result)
        if not reasons and current.comments.open().exists():
            reasons = [_("Open comments block the approval.")]
        if reasons:
            raise SigningRefused(" ".join(reasons))
        approval = current.approvals.create(
            revision=current.revision,
            submission=current.submissions.latest("created_at"),
            signer=user,
            signer_name=user.name,
            number=1 + max(current.approvals.values_list("number", flat=True), default=0),
            is_self_approved=user.pk in editors(current),
            program=program(),
            outcome=outcome,
        )
        current.state, current.reviewer = State.APPROVED, user
        current.save(update_fields=["state", "reviewer"])
        order_first(current, approval, user, language, depth)
        LogEntry.record(
            Action.APPROVED, user, current, f"{approval.index} · {current.revision.content_hash[:12]}"
        )
    return approval


def _result(position: Position, seen: str) -> Result:
    """Recomputes the result, since the stored verdict may be from an earlier program version."""
    _require_seen(position, seen)
    try:
        return verify(content_of(position.revision))
    except InputError as error:
        raise SigningRefused(error.describe(screen_language())) from error


@contextmanager
def _locked(position: Position, seen: str) -> Iterator[Position]:
    with transaction.atomic():
        current = lock_position(position)
        if current.deleted_at:
            raise SigningRefused(_("The position has been deleted."))
        _require_seen(current, seen)
        seal(current.revision)
        yield current


def _require_seen(position: Position, seen: str) -> None:
    shown = fingerprint(position)
    if seen.partition("/")[0] != shown.partition("/")[0]:
        raise SigningRefused(
            _("Nothing was signed: the calculation has changed since you opened it. Read it again.")
        )
    if seen != shown:
        raise SigningRefused(
            _(
                "Nothing was signed: the title block, the preparer or the reason has changed since you "
                "opened this page. Read them again."
            )
        )
