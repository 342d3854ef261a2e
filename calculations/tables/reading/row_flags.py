"""Flags rows that are no design values, by their type, name, comments, captions and titles."""

import re
from bisect import bisect
from pathlib import PurePath

from calculations.tables import flags
from calculations.tables.grid import Row, cell_text, is_blank
from calculations.tables.reading.annotations import Annotation, titles_of
from calculations.tables.reading.categories import (
    COMBINED,
    DESIGN,
    Categories,
    categories_in,
    flag_for,
    split_extreme,
    without_counts,
)
from calculations.tables.reading.column_names import is_extreme_tag, key_of
from calculations.tables.reading.layouts import DLUBAL, PLAIN, ROBOT, SAF, SCIA
from calculations.tables.reading.rows import RowParser

_NO_CATEGORY: Categories = frozenset()
_LIMIT_STATES = frozenset((DESIGN, flags.SERVICEABILITY))
_CHARACTERISTIC = re.compile(r"[nvqmf][xyzt]?e?k|[nvqmf]k[xyzt]")
_EXTREME_TITLE = re.compile(r"(?<![a-z])(?:max|min)|(?:max|min)\b", re.IGNORECASE)
_YES = re.compile(r"x|ja|yes|true|wahr", re.IGNORECASE)
_NUMBERED_CASE = re.compile(r"(?:lc|lf|load case|lastfall) ?\d+", re.IGNORECASE)
_SUFFIXES = {flags.SERVICEABILITY: "SLS", flags.UNFACTORED: "LC"}


def flag_rows(parser: RowParser, other_annotations: list[Annotation]) -> dict[str, str]:
    """The flag of each case. An envelope's Max and Min are merged; one name with two flags is split."""
    labels, grid = parser.labels, parser.grid
    everywhere = _of_whole_table(parser)
    starts, blocks = _blocks(parser)
    comments = _comments(parser)
    extremes = {case: split_extreme(case) for case in dict.fromkeys(labels.cases)}
    sides = {extreme for extreme in extremes.values() if extreme[1]}
    # A position calls its design values load cases, and exports them under the header "Name".
    are_names = "member" not in parser.roles and not parser.header.labelled("case")
    elsewhere = _NO_CATEGORY.union(*(categories_in(annotation.text) for annotation in other_annotations))
    is_service_elsewhere = elsewhere & _LIMIT_STATES == {flags.SERVICEABILITY}

    def flag_of(row: Row, case: str, tag: str, comment: Categories, block: int) -> str | None:
        kind = parser.cell(row, "case_type")
        own, around = categories_in(case) | comment, everywhere | blocks[block]
        if kind:
            own |= categories_in(kind)
        if parser.cell(row, "combination") or _is_made_of_cases(parser, row, case):
            own |= {COMBINED}
        is_step = parser.cell(row, "step").lower().startswith(("max", "min"))
        if extremes[case][1] or tag.lower() in ("max", "min") or is_step:
            own |= {flags.ENVELOPE}
        if tag and parser.layout is DLUBAL:  # An extreme with the forces that go with it.
            own, around = own - {flags.ENVELOPE}, around - {flags.ENVELOPE}
        if DESIGN in around and parser.layout.id == PLAIN.id and not kind:
            own, around = own - {flags.UNFACTORED}, around - {flags.UNFACTORED}
        if are_names and _NUMBERED_CASE.fullmatch(case):
            own -= {flags.UNFACTORED}
        if is_service_elsewhere and DESIGN not in own | around:
            own |= {flags.SERVICEABILITY}
        return flag_for(own, around, is_unfactored=_is_unfactored(parser, row, case, own))

    # Most rows say the same as the one before, but for a count in their name.
    type_columns = [parser.roles[role] for role in ("case_type", "step") if role in parser.roles]
    name_columns = [parser.roles[role] for role in ("combination", "case") if role in parser.roles]
    shapes = {case: without_counts(case) for case in extremes}
    found: list[str | None] = []
    last = None
    for i, (index, case) in enumerate(zip(labels.rows, labels.cases, strict=True)):
        row, (envelope, side) = grid.rows[index], extremes[case]
        context = (labels.tags[i], comments.get(index, _NO_CATEGORY), bisect(starts, index))
        cells = [row[column] for column in type_columns], [is_blank(row[column]) for column in name_columns]
        stated = (shapes[case], side, context, cells, _is_made_of_cases(parser, row, case))
        found.append(found[-1] if stated == last else flag_of(row, case, *context))
        last = stated
        if side and not labels.tags[i] and {(envelope, "Max"), (envelope, "Min")} <= sides:
            labels.cases[i], labels.tags[i] = envelope, side

    design = {case for case, flag in zip(labels.cases, found, strict=True) if flag not in _SUFFIXES}
    by_case: dict[str, str] = {}
    for i, flag in enumerate(found):
        if flag in _SUFFIXES and labels.cases[i] in design:
            labels.cases[i] += f" ({_SUFFIXES[flag]})"
        if flag:
            by_case.setdefault(labels.cases[i], flag)
    return by_case


def _of_whole_table(parser: RowParser) -> Categories:
    """What the sheet's name, the headers and the footnotes say."""
    grid, last = parser.grid, max(parser.labels.rows, default=0)
    columns = [parser.header.columns[index] for index in parser.force_indices]
    footnotes = [text for index, text in parser.captions.items() if index > last]
    found = set(categories_in(grid.sheet)).union(
        *(categories_in(text) - {flags.UNFACTORED} for text in footnotes),
        *(categories_in(column.title) & _LIMIT_STATES for column in columns),
    )
    if any(_CHARACTERISTIC.fullmatch(key_of(column.name)) for column in columns):
        found.add(flags.SERVICEABILITY)
    if sum(bool(_EXTREME_TITLE.search(column.title)) for column in columns) > 1:
        found.add(flags.ENVELOPE)
    return frozenset(found)


def _blocks(parser: RowParser) -> tuple[list[int], list[Categories]]:
    """The rows of the captions, and the states before the first and after each."""
    titles = [title for title in titles_of(parser.grid, parser.header) if title != parser.grid.sheet]
    if parser.grid.is_transposed:  # Its titles have become headers.
        titles += [column.title for column in parser.header.columns if not (column.force or column.label)]
    blocks = [_NO_CATEGORY.union(*map(_of_caption, titles))]
    if DESIGN not in blocks[0] | categories_in(
        parser.grid.sheet
    ):  # A file may be named for one of its parts.
        blocks[0] |= categories_in(PurePath(parser.grid.file_name).stem) - {flags.UNFACTORED, COMBINED}
    for text in parser.captions.values():
        stated = _of_caption(text)
        if DESIGN in stated:
            blocks.append(stated)
        elif stated & {flags.SERVICEABILITY, flags.UNFACTORED, COMBINED}:
            blocks.append(stated | blocks[-1] & {flags.SERVICEABILITY})
        else:
            blocks.append(stated | blocks[-1])
    return list(parser.captions), blocks


def _of_caption(text: str) -> Categories:
    stated = categories_in(text)
    if re.search(r"\b(?:load case|lastfall):", text, re.IGNORECASE) and COMBINED not in stated:
        return (stated - {DESIGN}) | {flags.UNFACTORED}
    return stated - {flags.UNFACTORED} if stated & {DESIGN, COMBINED} else stated


def _comments(parser: RowParser) -> dict[int, Categories]:
    """What the other cells of a row say. In a column of nothing but states, a blank repeats the one above."""
    found: dict[int, Categories] = {}
    used = {
        index for role, index in parser.roles.items() if role != "case" or "combination" not in parser.roles
    }
    has_names = bool(parser.roles.keys() & {"case", "combination", "compound"})
    for column in parser.header.columns:
        if column.index in used or column.index in parser.force_indices:
            continue
        cells = [parser.grid.rows[row][column.index] for row in parser.labels.rows]
        texts = {cell for cell in cells if isinstance(cell, str) and cell.strip()}
        stated = {cell: _of_comment(cell_text(cell)) for cell in texts}
        if has_names or parser.layout is not PLAIN:
            stated = {cell: categories - {flags.UNFACTORED} for cell, categories in stated.items()}
        if not column.label and categories_in(column.title) & _LIMIT_STATES == {flags.SERVICEABILITY}:
            stated = {cell: stated[cell] | {flags.SERVICEABILITY} for cell in filter(_YES.fullmatch, stated)}
        if not any(stated.values()):
            continue
        repeats = all(each & _LIMIT_STATES for each in stated.values()) and not categories_in(column.title)
        categories = _NO_CATEGORY
        for row, cell in zip(parser.labels.rows, cells, strict=True):
            categories = stated.get(str(cell), categories if repeats else _NO_CATEGORY)
            found[row] = found.get(row, _NO_CATEGORY) | categories
    return found


def _of_comment(words: str) -> Categories:
    is_extreme = split_extreme(words)[1] and (not is_extreme_tag(words) or key_of(words) in ("max", "min"))
    return categories_in(words) - {COMBINED} | ({flags.ENVELOPE} if is_extreme else _NO_CATEGORY)


def _is_made_of_cases(parser: RowParser, row: Row, case: str) -> bool:
    """In a result combination, "LF 1,2" lists the load cases that it is made of."""
    return case == parser.cell(row, "corresponding")


def _is_unfactored(parser: RowParser, row: Row, case: str, own: Categories) -> bool:
    """What the layout itself tells."""
    if parser.cell(row, "case_type"):
        return categories_in(parser.cell(row, "case_type")).isdisjoint(
            (COMBINED, flags.ENVELOPE, *_LIMIT_STATES)
        )
    if parser.layout is ROBOT and "compound" in parser.roles:
        return not re.search(r"\([CK]\w*\)|/", case) and flags.ENVELOPE not in own
    if parser.layout is SAF:
        return bool(parser.cell(row, "case")) and not parser.cell(row, "combination")
    is_named = parser.layout in (DLUBAL, SCIA) and re.match(r"(LC|LF) ?\d", case, re.IGNORECASE) is not None
    return is_named and not _is_made_of_cases(parser, row, case)
