import re

from django.http import HttpResponse
from django.utils.http import content_disposition_header

NAME_LENGTH = 100


def attachment(data: bytes | str, filename: str, content_type: str) -> HttpResponse:
    """A file download. The name may contain user input, so it is sanitised and shortened."""
    stem, _, suffix = filename.rpartition(".")
    stem = re.sub(r"[^\w.,()+-]+", " ", stem)[:NAME_LENGTH].strip(" .") or "traglast"
    response = HttpResponse(data, content_type=content_type)
    response["Content-Disposition"] = str(content_disposition_header(True, f"{stem}.{suffix}"))
    return response
