"""One-time password reset links."""

from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.db.models import Q
from django.urls import reverse
from django.utils import translation
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _
from django_tasks import task

from projects import mail
from projects.models import Membership, Role, User


class ResetTokens(PasswordResetTokenGenerator):
    """Tokens that also expire when the user's teams, or their owners, change.

    An owner's link must not open another office, nor this one after that owner has left it.
    """

    def _make_hash_value(self, user: User, timestamp: int) -> str:
        of_their_teams = Membership.objects.filter(team__memberships__user=user)
        memberships = of_their_teams.filter(Q(user=user) | Q(role=Role.OWNER)).values_list("pk", flat=True)
        return f"{super()._make_hash_value(user, timestamp)}{sorted(map(str, memberships))}"


reset_tokens = ResetTokens()


def reset_path(user: User) -> str:
    account = urlsafe_base64_encode(str(user.pk).encode())
    return reverse("password-set", args=[account, reset_tokens.make_token(user)])


@task(priority=100)
def mail_reset_link(email: str, site_url: str, language: str) -> None:
    """Queued for every address, so that the request's duration does not tell who has an account."""
    if user := User.objects.filter(email=email, is_active=True).first():
        with translation.override(language):
            body = _(
                "Choose a new password for Traglast here:\n\n%(link)s\n\n"
                "The link works once, within three days. If you did not ask for it, ignore this mail."
            ) % {"link": site_url + reset_path(user)}
            mail.send(user.email, _("A new password for Traglast"), body)
