"""The rolled series, found by any usual spelling of a name."""

import re
from functools import cache

from catalog.errors import UnknownNameError, nearest_names
from catalog.files import read_csv
from catalog.i_section import ISection

SERIES = ("IPE", "HEA", "HEB", "HEM", "UB", "UC")

_SPELLINGS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"KG(XM)?", ""),
        (r"UK([BC])", r"U\1"),
        (r"^HE(\d+)([ABM])$", r"HE\2\1"),
        (r"^IPBL(?=\d)", "HEA"),  # the names of DIN 1025
        (r"^IPBV(?=\d)", "HEM"),
        (r"^IPB(?=\d)", "HEB"),
        (r"^([\dX.]+)(IPE|HE[ABM]|U[BC])$", r"\2\1"),
        (r"^(\d+(?:X\d+)?)(U[BC])([\d.]+)$", r"\2\1X\3"),
    )
]


def _key(name: str) -> str:
    key = re.sub(r"[\s_\-–]", "", name.upper())
    key = re.sub(r"[×*/]", "X", key)
    for pattern, replacement in _SPELLINGS:
        key = pattern.sub(replacement, key)
    return key


@cache
def _sections() -> dict[str, ISection]:
    sections = {}
    for row in read_csv("sections.csv"):
        series = next(series for series in SERIES if row["name"].startswith(series))
        name = f"{series} {row['name'].removeprefix(series)}"
        h, b, t_w, t_f, r = (float(row[column]) for column in ("h", "b", "tw", "tf", "r"))
        sections[_key(name)] = ISection(name, h, b, t_w, t_f, r, series=series)
    return sections


def all_sections() -> tuple[ISection, ...]:
    return tuple(_sections().values())


def series_sections(series: str) -> tuple[ISection, ...]:
    """The sections of one series, in the order of the producers' tables."""
    if series not in SERIES:
        raise UnknownNameError(series, nearest_names(series, SERIES))
    return tuple(section for section in all_sections() if section.series == series)


def find_section(name: str) -> ISection:
    key = _key(name)
    if key in _sections():
        return _sections()[key]
    matches = _british(key)
    if len(matches) == 1:
        return matches[0]
    raise UnknownNameError(name, [section.name for section in matches] or _nearest(key))


def _british(key: str) -> list[ISection]:
    """What a name may mean that lacks its width or its series, or has its mass with a decimal."""
    short = re.fullmatch(r"(U[BC])?(\d+)(X\d+)?X(\d{1,4}(?:\.\d)?)", key)
    if not short or not (short[1] or short[3]):
        return []
    series, width = short[1] or "U[BC]", short[3] or r"X\d+"
    pattern = re.compile(f"{series}{short[2]}{width}X{round(float(short[4]))}")
    return [section for known, section in _sections().items() if pattern.fullmatch(known)]


def _nearest(key: str) -> list[str]:
    """The neighbouring sizes of a continental series, else the names that look alike."""
    if sized := re.fullmatch(r"(IPE|HE[ABM])(\d{1,5})", key):
        names = [section.name for section in series_sections(sized[1])]
        return sorted(names, key=lambda name: abs(int(name.split()[1]) - int(sized[2])))[:3]
    return [_sections()[near].name for near in nearest_names(key, _sections())]
