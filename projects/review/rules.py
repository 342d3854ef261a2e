"""Who may approve what. The review page and the approval use the same rules."""

import hashlib
from uuid import UUID

from django.db.models import Max, Q
from django.utils.translation import gettext as _

from calculations.engine.result import Result
from projects.language import local
from projects.models import Position, Revision, State, User
from projects.positions.content import revisions_like_current
from projects.program import program
from projects.reports.title_blocks import project_block
from projects.results.outcomes import was_prepared


def fingerprint(position: Position) -> str:
    """Identifies all that a signature covers: the calculation, then the title block and the reason."""
    block = project_block(position.project) | {"issued": None}
    prepared = position.submissions.values_list("pk", flat=True).first()
    heading = hashlib.sha256(repr((block, position.number, prepared)).encode())
    heading.update(position.project.team.logo_png() or b"")
    return f"{position.revision.content_hash}:{program()}/{heading.hexdigest()}"


def editors(position: Position) -> set[UUID]:
    """All who edited or prepared anything since the last approval of an earlier revision.

    Also whoever wrote the present content before that, if it has been restored and was never approved.
    """
    earlier = position.approvals.made_here().exclude(revision=position.revision)
    since = earlier.aggregate(number=Max("revision__number", default=0))["number"]
    alike = revisions_like_current(position)
    unchecked = Q(number__gt=since)
    if not earlier.filter(revision__in=alike).exists():
        unchecked |= Q(pk__in=alike)
    authors = position.revisions.filter(unchecked).values_list("author", flat=True)
    signed = position.submissions.filter(revision__number__gt=since).exclude(signer=None)
    return {*authors, *signed.values_list("signer", flat=True)}


def possible_reviewers(position: Position, preparer: User) -> list[User]:
    """The team's engineers; those who could approve the position come first."""
    team, involved = position.project.team, editors(position) | {preparer.pk}
    engineers = sorted(team.engineers(), key=lambda engineer: engineer.pk in involved)
    return [engineer for engineer in engineers if team.allow_self_approval or engineer.pk not in involved]


def obstacles(position: Position, user: User, result: Result) -> list[str]:
    """Why this user cannot approve, apart from open comments."""
    if position.state == State.APPROVED:
        return [_("The position is already approved.")]
    submission = position.submissions.first()
    if position.state != State.IN_REVIEW or submission is None or submission.revision_id != position.head_id:
        return [_("The position is not in review. It must be signed as prepared first.")]
    found = []
    if not was_prepared(submission, result):
        found.append(_("This is not the result that was signed as prepared. It must be signed again."))
    if not result.is_approvable:
        found.append(
            _("A position with the result “%(result)s” cannot be approved.")
            % {"result": local(result.headline)}
        )
    if user.pk in editors(position) and not position.project.team.allow_self_approval:
        found.append(_("You prepared or edited this position, so someone else must approve it."))
    return found


def last_reviewed(position: Position, user: User) -> tuple[Revision | None, bool]:
    """The earlier revision that this user last reviewed, and True; else the last approved one, and False."""
    earlier = position.revisions.filter(number__lt=position.revision.number).select_related("author")
    reviewed = {
        *position.comments.filter(author=user, parent=None).values_list("revision", flat=True),
        *position.change_requests.filter(signer=user).values_list("revision", flat=True),
        *position.approvals.filter(signer=user).values_list("revision", flat=True),
    }
    if own := earlier.filter(pk__in=reviewed).first():
        return own, True
    return earlier.filter(pk__in=position.approvals.made_here().values("revision")).first(), False
