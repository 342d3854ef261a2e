import hashlib
import secrets

from django.db import models
from django.utils.translation import gettext_lazy as _

from projects.models.base import Record
from projects.models.user import User

PREFIX = "traglast_"


class ApiToken(Record):
    """Lets a script act as its user. Only the secret's hash is stored."""

    user = models.ForeignKey(User, models.PROTECT, related_name="api_tokens")
    name = models.CharField(_("What it is for"), max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    last_used_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("-created_at",)

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def digest_of(secret: str) -> str:
        # 256 random bits need no slow hash.
        return hashlib.sha256(secret.encode(errors="replace")).hexdigest()

    @classmethod
    def issue(cls, user: User, name: str) -> str:
        """Creates a token and returns its secret, which cannot be retrieved later."""
        secret = PREFIX + secrets.token_urlsafe(32)
        cls.objects.create(user=user, name=name, digest=cls.digest_of(secret))
        return secret
