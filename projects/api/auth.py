from datetime import timedelta

from django.http import HttpRequest
from django.utils import timezone
from ninja.security import HttpBearer

from projects.models import ApiToken, User

# A script that only reads should not take the database's write lock with every request.
_USE_IS_NOTED_EVERY = timedelta(minutes=5)


class PersonalToken(HttpBearer):
    """Bearer token authentication. The session cookie is ignored, which rules out CSRF."""

    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        tokens = ApiToken.objects.filter(digest=ApiToken.digest_of(token), user__is_active=True)
        found = tokens.select_related("user").first()
        if found is None:
            return None
        now = timezone.now()
        if found.last_used_at is None or now - found.last_used_at > _USE_IS_NOTED_EVERY:
            ApiToken.objects.filter(pk=found.pk).update(last_used_at=now)
        request.user = found.user
        return found.user
