"""The API's routers and error handlers."""

from functools import cached_property
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.utils.translation import gettext as _
from ninja import NinjaAPI
from ninja.errors import AuthenticationError, HttpError, ValidationError
from ninja.openapi.schema import OpenAPISchema
from ninja.operation import Operation

from calculations.sheet.errors import InputError
from projects.api import positions, projects, reports, verification
from projects.api.auth import PersonalToken
from projects.language import local
from projects.positions.saving import EditConflict


class _Api(NinjaAPI):
    @cached_property
    def _document(self) -> OpenAPISchema:
        return super().get_openapi_schema()

    def get_openapi_schema(self, **paths: Any) -> OpenAPISchema:
        """Built once: it takes a third of a second, and anybody may ask for it."""
        return self._document

    def get_openapi_operation_id(self, operation: Operation) -> str:
        return operation.view_func.__name__


# The usual page of interactive docs loads its scripts from another host.
api = _Api(
    title="Traglast",
    version="1",
    description="Units are mm, kN, kNm and N/mm². Texts follow the header Accept-Language: en or de.",
    auth=PersonalToken(),
    docs_url=None,
    urls_namespace="api",
)
for module in (verification, projects, positions, reports):
    api.add_router("", module.router)


def _error(status: int, detail: str, **more: Any) -> HttpResponse:
    return JsonResponse({"detail": detail, **more}, status=status)


def _invalid(problems: list[tuple[str, str]]) -> HttpResponse:
    detail = "\n".join(f"{path}: {message}" if path else message for path, message in problems)
    return _error(422, detail, problems=[{"path": path, "message": message} for path, message in problems])


@api.exception_handler(InputError)
def _bad_input(request: HttpRequest, error: InputError) -> HttpResponse:
    return _invalid([(problem.path, local(problem.message)) for problem in error.problems])


@api.exception_handler(ValidationError)
def _bad_request(request: HttpRequest, error: ValidationError) -> HttpResponse:
    # The first two parts of a location name the body and the view's parameter.
    return _invalid([(".".join(map(str, each["loc"][2:])), each["msg"]) for each in error.errors[:20]])


@api.exception_handler(HttpError)
def _unreadable(request: HttpRequest, error: HttpError) -> HttpResponse:
    return _error(error.status_code, str(error))


@api.exception_handler(AuthenticationError)
def _no_token(request: HttpRequest, error: AuthenticationError) -> HttpResponse:
    response = _error(401, _("Send a valid personal token in the header “Authorization: Bearer …”."))
    response["WWW-Authenticate"] = "Bearer"
    return response


@api.exception_handler(PermissionDenied)
def _forbidden(request: HttpRequest, error: PermissionDenied) -> HttpResponse:
    return _error(403, str(error))


@api.exception_handler(Http404)
def _not_found(request: HttpRequest, error: Http404) -> HttpResponse:
    return _error(404, _("This does not exist, or it is not yours to see."))


@api.exception_handler(EditConflict)
def _conflict(request: HttpRequest, error: EditConflict) -> HttpResponse:
    detail = _("The position has changed since you read it. Nothing was saved.")
    return _error(409, detail, version=error.position.version)
