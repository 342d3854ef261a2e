"""The two signatures on a position. They are made only in projects.review.signing."""

from string import ascii_uppercase

from django.db import models

from projects.models.base import Permanent, Record
from projects.models.position import Position, Revision
from projects.models.user import User


def index_letters(number: int) -> str:
    """1 is A, 26 is Z, 27 is AA."""
    letters = ""
    while number:
        number, last = divmod(number - 1, len(ascii_uppercase))
        letters = ascii_uppercase[last] + letters
    return letters


class Signed(Permanent, Record):
    """One person's signature on a sealed revision."""

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    # Null if it came in an archive from a person who has no account here.
    signer = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    signer_name = models.CharField(max_length=100)  # The name at the time of signing.

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.signer_name


class Submission(Signed):
    """Signed as "prepared"."""

    position = models.ForeignKey(Position, models.PROTECT, related_name="submissions")
    note = models.CharField(max_length=200, blank=True)  # For the revision index.
    outcome = models.JSONField(null=True)  # What the preparer saw; see projects.results.outcomes.

    class Meta:
        ordering = ("-created_at",)


class ChangeRequest(Signed):
    """A review that sent the position back. The reasons are its comments."""

    position = models.ForeignKey(Position, models.PROTECT, related_name="change_requests")

    class Meta:
        ordering = ("-created_at",)


class ApprovalQuerySet(models.QuerySet["Approval"]):
    def made_here(self) -> "ApprovalQuerySet":
        """Excludes imported approvals, which anyone could have written."""
        return self.exclude(signer=None)

    def current(self) -> "ApprovalQuerySet":
        """The approvals that no later index has superseded."""
        later = Approval.objects.filter(
            position=models.OuterRef("position"), number__gt=models.OuterRef("number")
        )
        return self.filter(~models.Exists(later))


class Approval(Signed):
    """Signed as "checked"."""

    position = models.ForeignKey(Position, models.PROTECT, related_name="approvals")
    submission = models.OneToOneField(Submission, models.PROTECT, related_name="approval")
    number = models.PositiveIntegerField()
    is_self_approved = models.BooleanField(default=False)
    program = models.CharField(max_length=80)  # See projects.program.
    outcome = models.JSONField()  # See projects.results.outcomes.

    objects = ApprovalQuerySet.as_manager()

    class Meta:
        ordering = ("-number",)
        constraints = (models.UniqueConstraint(fields=["position", "number"], name="indices_differ"),)

    @property
    def index(self) -> str:
        return index_letters(self.number)


class Recheck(models.Model):
    """What a later program computes for a sealed revision; see projects.results.rechecking."""

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="rechecks")
    program = models.CharField(max_length=80)
    outcome = models.JSONField(null=True)  # Null if that program refuses the input.
    reason = models.JSONField()  # By language: the refusal, the reservation or the check that decides.

    class Meta:
        constraints = (models.UniqueConstraint(fields=["revision", "program"], name="one_recheck_each"),)

    def __str__(self) -> str:
        return self.program
