from django.contrib.auth.decorators import login_not_required
from django.urls import URLPattern, path

from projects.api import token_views
from projects.api.root import api

_api_urls = api.urls
# The API checks its own token, and answers 401 instead of redirecting to the sign-in.
for _pattern in _api_urls[0]:
    assert isinstance(_pattern, URLPattern)
    login_not_required(_pattern.callback)

urlpatterns = [
    path("api/v1/", _api_urls),
    path("account/tokens/", token_views.tokens, name="api-tokens"),
    path("account/tokens/<uuid:api_token_id>/revoke/", token_views.revoke, name="api-token-revoke"),
]
