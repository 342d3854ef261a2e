"""Reads TOML at a cost in proportion to its size.

tomllib takes quadratic time and memory for a dotted key, and most of a kilobyte for each new table or key.
"""

import gzip
import io
import re
import tomllib
import zlib
from typing import Any

from calculations.inputs.decoding import decode
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text

MAX_FILE_BYTES = 300 * 2**20  # Room for the longest load table that can be imported.
MAX_PACKING = 10
_MOST_PARTS, _MOST_KEYS, _MOST_TABLES = 8, 500, 2000
_MOST_BRACKETS, _MOST_COMMAS = 3_000_000, 20_000_000
_GZIP = b"\x1f\x8b"
_LOAD_CASE_HEADER = re.compile(r"""["']?load_cases["']?(\s*\.\s*["']?stations["']?)?""")
_PART = r"""(?:[\w+-]+|"[^"\n]*"?|'[^'\n]*'?)"""
_DOT = r"[ \t]*\.[ \t]*"
# A comment, a string of several lines, or words joined by dots: a header, a key or a value.
_TOKEN = re.compile(
    r"""#[^\n]*|\"{3}.*?(?:"{3,5}|\Z)|'{3}.*?(?:'{3,5}|\Z)"""
    rf"|(?P<header>^[ \t]*\[\[?[ \t]*)?(?P<words>{_PART}(?P<dotted>{_DOT}{_PART}){{0,{_MOST_PARTS - 1}}})"
    r"[ \t]*(?P<next>[.=\]])?",
    re.DOTALL | re.MULTILINE,
)

_EMPTY = Text("The file is empty.", "Die Datei ist leer.")
_NO_TOML = Text("The file is not valid TOML: {cause}.", "Die Datei ist kein gültiges TOML: {cause}.")
_TOO_LARGE = Text("The file is larger than 300 MB.", "Die Datei ist größer als 300 MB.")
_NOT_UNPACKED = Text(
    "The gzip file is damaged, or unpacks to more than ten times its size. Unpack it first.",
    "Die gzip-Datei ist beschädigt oder entpackt mehr als zehnmal so groß. Entpacken Sie sie zuerst.",
)
_TOO_DEEP = Text(
    "The key in line {line} has more than 8 parts. No position has such a key.",
    "Der Schlüssel in Zeile {line} hat mehr als 8 Teile. Keine Position hat einen solchen Schlüssel.",
)
_TOO_MANY = Text(
    "The file has far more keys, tables or values than a position can have.",
    "Die Datei hat weit mehr Schlüssel, Tabellen oder Werte, als eine Position haben kann.",
)


def read_toml(file: bytes) -> dict[str, Any]:
    """Plain, or packed with gzip. Raises InputError."""
    file = _unpacked(file) if file.startswith(_GZIP) else file
    if len(file) > MAX_FILE_BYTES:
        raise InputError.at("", _TOO_LARGE)
    text = decode(file)
    if not text.strip():
        raise InputError.at("", _EMPTY)
    _check_size(text)
    try:
        return _loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError.at("", _NO_TOML.format(cause=str(error)[:200])) from None


def packed(file: bytes) -> bytes:
    """As `read_toml` takes it: gzip allows zeros at its end."""
    return gzip.compress(file, compresslevel=6, mtime=0).ljust(len(file) // MAX_PACKING + 1, b"\0")


def _unpacked(file: bytes) -> bytes:
    limit = min(MAX_PACKING * len(file), MAX_FILE_BYTES)
    try:
        unpacked = gzip.GzipFile(fileobj=io.BytesIO(file)).read(limit + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError.at("", _NOT_UNPACKED) from None
    if len(unpacked) > limit:
        raise InputError.at("", _NOT_UNPACKED)
    return unpacked


def _check_size(text: str) -> None:
    if text.count("[") + text.count("{") > _MOST_BRACKETS or text.count(",") > _MOST_COMMAS:
        raise InputError.at("", _TOO_MANY)
    plain = text.replace("\\\\", "__").replace('\\"', "__").replace("\N{NO-BREAK SPACE}", " ")
    keys, tables = set(), 0
    for token in _TOKEN.finditer(plain):
        header, words, dotted, following = token.groups()
        if following == "." and len(re.findall(_PART, words)) == _MOST_PARTS:
            raise InputError.at("", _TOO_DEEP.format(line=plain.count("\n", 0, token.start()) + 1))
        if following == "=" or (header and following == "]"):
            keys.add(words)
            tables += bool(header or dotted) and not _LOAD_CASE_HEADER.fullmatch(words)
            if len(keys) > _MOST_KEYS or tables > _MOST_TABLES:
                raise InputError.at("", _TOO_MANY)


def _loads(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        # Text copied from a page or a mail has no-break spaces where TOML allows only plain ones.
        return tomllib.loads(text.replace("\N{NO-BREAK SPACE}", " "))
