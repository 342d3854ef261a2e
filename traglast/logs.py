"""A log formatter that redacts the tokens of share, invitation and reset links."""

import logging
import re

_UUID = r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?![\w-])"
# Matched by pattern, not by route: a mistyped link matches no route and still holds its token.
_TOKEN = re.compile(rf"(?:(?<=[/=])|(?<=Bearer ))(?!{_UUID})(?=[\w-]*[0-9A-Z])[\w-]{{20,}}")


class SecretFreeFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return _TOKEN.sub("[token]", super().format(record))
