"""How numbers are rounded and written."""

import math
from decimal import Decimal
from functools import lru_cache

DIGITS = 4
AS_TYPED = 15
# Smaller than this, a computed value is what floating point left of a zero.
NOISE = 1e-9
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_WRITTEN_OUT = (1e-4, 1e7)


def passes(utilisation: float) -> bool:
    return utilisation <= 1 + NOISE


def round_up(utilisation: float, decimals: int = 2) -> float:
    """Never in the design's favour: 1.004 becomes 1.01."""
    if not math.isfinite(utilisation):
        return math.inf
    return math.ceil((utilisation - NOISE) * 10.0**decimals) / 10.0**decimals


def last_place(value: float, digits: int = DIGITS) -> float:
    """The size of the last digit that `rounded` keeps."""
    place = math.floor(math.log10(abs(value))) - digits + 1
    return 10.0 ** (min(place, 0) if abs(value) < _WRITTEN_OUT[1] else place)


@lru_cache(maxsize=8192)
def rounded(value: float, digits: int = DIGITS) -> float:
    """To significant figures, keeping every whole digit that is written out."""
    if not math.isfinite(value):
        return value
    if abs(value) < NOISE and digits < AS_TYPED:
        return 0.0
    if 10**digits <= abs(value) < _WRITTEN_OUT[1]:
        return float(round(value))
    return float(f"{value:.{digits}g}") + 0.0


@lru_cache(maxsize=8192)
def plain(value: float, language: str = "en", digits: int = DIGITS) -> str:
    """A number as it is printed: `−12.5`, `−12,5`, `1.2·10⁻⁵`, `∞`."""
    value = rounded(float(value), digits)
    size = abs(value)
    if not math.isfinite(size):
        written = "∞" if math.isinf(size) else "?"
    elif size == 0 or _WRITTEN_OUT[0] <= size < _WRITTEN_OUT[1]:
        written = f"{Decimal(repr(size)).normalize():f}"
    else:
        mantissa, exponent = f"{Decimal(repr(size)).normalize():e}".split("e")
        written = f"{mantissa}·10{str(int(exponent)).translate(_SUPERSCRIPT)}"
    return ("−" if value < 0 else "") + _with_mark(written, language)


def is_short(value: float) -> bool:
    """Whether a person could have written it: it has at most eight figures."""
    return rounded(value, 8) == rounded(value, AS_TYPED)


def as_typed(value: float, language: str = "en") -> str:
    return plain(value, language, AS_TYPED)


def utilisation_text(utilisation: float, language: str = "en", decimals: int = 2) -> str:
    shown = round_up(utilisation, decimals)
    return "∞" if math.isinf(shown) else _with_mark(f"{shown:.{decimals}f}", language)


def _with_mark(written: str, language: str) -> str:
    return written.replace(".", ",") if language == "de" else written
