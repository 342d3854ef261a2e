"""Flags rows that are no design values, by their type, name, comments, captions and titles."""

import re
from bisect import bisect
from pathlib import PurePath

from calculations.tables import flags
from calculations.tables.grid import Row, is_blank, words_of
from calculations.tables.layouts import DLUBAL, PLAIN, ROBOT, SAF, SCIA
from calculations.tables.remarks import Remark, titles_of
from calculations.tables.rows import RowWalker
from calculations.tables.states import (
    COMBINED,
    DESIGN,
    States,
    flag_for,
    split_extreme,
    states_in,
    without_counts,
)
from calculations.tables.vocabulary import is_extreme_tag, key_of

_NONE: States = frozenset()
_LIMIT_STATES = frozenset((DESIGN, flags.SERVICEABILITY))
_CHARACTERISTIC = re.compile(r"[nvqmf][xyzt]?e?k|[nvqmf]k[xyzt]")
_EXTREME_HEAD = re.compile(r"(?<![a-z])(?:max|min)|(?:max|min)\b", re.IGNORECASE)
_YES = re.compile(r"x|ja|yes|true|wahr", re.IGNORECASE)
_NUMBERED_CASE = re.compile(r"(?:lc|lf|load case|lastfall) ?\d+", re.IGNORECASE)
_SUFFIXES = {flags.SERVICEABILITY: "SLS", flags.BARE: "LC"}


def flag_rows(walker: RowWalker, other_remarks: list[Remark]) -> dict[str, str]:
    """The flag of each case. An envelope's Max and Min become one case, and namesakes that differ two."""
    labels, grid = walker.labels, walker.grid
    everywhere = _of_whole_table(walker)
    starts, blocks = _blocks(walker)
    comments = _comments(walker)
    extremes = {case: split_extreme(case) for case in dict.fromkeys(labels.cases)}
    sides = {extreme for extreme in extremes.values() if extreme[1]}
    # A position calls its design values load cases, and exports them under the head "Name".
    are_names = "member" not in walker.roles and not walker.header.labelled("case")
    elsewhere = _NONE.union(*(states_in(remark.text) for remark in other_remarks))
    is_service_elsewhere = elsewhere & _LIMIT_STATES == {flags.SERVICEABILITY}

    def flag_of(row: Row, case: str, tag: str, comment: States, block: int) -> str | None:
        kind = walker.cell(row, "case_type")
        own, around = states_in(case) | comment, everywhere | blocks[block]
        if kind:
            own |= states_in(kind)
        if walker.cell(row, "combination") or _is_made_of_cases(walker, row, case):
            own |= {COMBINED}
        is_step = walker.cell(row, "step").lower().startswith(("max", "min"))
        if extremes[case][1] or tag.lower() in ("max", "min") or is_step:
            own |= {flags.ENVELOPE}
        if tag and walker.layout is DLUBAL:  # An extreme with the forces that go with it.
            own, around = own - {flags.ENVELOPE}, around - {flags.ENVELOPE}
        if DESIGN in around and walker.layout.id == PLAIN.id and not kind:
            own, around = own - {flags.BARE}, around - {flags.BARE}
        if are_names and _NUMBERED_CASE.fullmatch(case):
            own -= {flags.BARE}
        if is_service_elsewhere and DESIGN not in own | around:
            own |= {flags.SERVICEABILITY}
        return flag_for(own, around, is_bare=_is_bare(walker, row, case, own))

    # Most rows say the same as the one before, but for a count in their name.
    telling = [walker.roles[role] for role in ("case_type", "step") if role in walker.roles]
    naming = [walker.roles[role] for role in ("combination", "case") if role in walker.roles]
    shapes = {case: without_counts(case) for case in extremes}
    found: list[str | None] = []
    last = None
    for i, (index, case) in enumerate(zip(labels.rows, labels.cases, strict=True)):
        row, (envelope, side) = grid.rows[index], extremes[case]
        context = (labels.tags[i], comments.get(index, _NONE), bisect(starts, index))
        cells = [row[column] for column in telling], [is_blank(row[column]) for column in naming]
        said = (shapes[case], side, context, cells, _is_made_of_cases(walker, row, case))
        found.append(found[-1] if said == last else flag_of(row, case, *context))
        last = said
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


def _of_whole_table(walker: RowWalker) -> States:
    """What the sheet's name, the heads and the footnotes say."""
    grid, last = walker.grid, max(walker.labels.rows, default=0)
    heads = [walker.header.columns[index] for index in walker.force_indices]
    footnotes = [text for index, text in walker.captions.items() if index > last]
    found = set(states_in(grid.sheet)).union(
        *(states_in(text) - {flags.BARE} for text in footnotes),
        *(states_in(head.title) & _LIMIT_STATES for head in heads),
    )
    if any(_CHARACTERISTIC.fullmatch(key_of(head.name)) for head in heads):
        found.add(flags.SERVICEABILITY)
    if sum(bool(_EXTREME_HEAD.search(head.title)) for head in heads) > 1:
        found.add(flags.ENVELOPE)
    return frozenset(found)


def _blocks(walker: RowWalker) -> tuple[list[int], list[States]]:
    """The rows of the captions, and the states before the first and after each."""
    titles = [title for title in titles_of(walker.grid, walker.header) if title != walker.grid.sheet]
    if walker.grid.is_transposed:  # Its titles have become heads.
        titles += [column.title for column in walker.header.columns if not (column.force or column.label)]
    blocks = [_NONE.union(*map(_of_caption, titles))]
    if DESIGN not in blocks[0] | states_in(walker.grid.sheet):  # A file may be named for one of its parts.
        blocks[0] |= states_in(PurePath(walker.grid.file_name).stem) - {flags.BARE, COMBINED}
    for text in walker.captions.values():
        said = _of_caption(text)
        if DESIGN in said:
            blocks.append(said)
        elif said & {flags.SERVICEABILITY, flags.BARE, COMBINED}:
            blocks.append(said | blocks[-1] & {flags.SERVICEABILITY})
        else:
            blocks.append(said | blocks[-1])
    return list(walker.captions), blocks


def _of_caption(text: str) -> States:
    said = states_in(text)
    if re.search(r"\b(?:load case|lastfall):", text, re.IGNORECASE) and COMBINED not in said:
        return (said - {DESIGN}) | {flags.BARE}
    return said - {flags.BARE} if said & {DESIGN, COMBINED} else said


def _comments(walker: RowWalker) -> dict[int, States]:
    """What the other cells of a row say. In a column of nothing but states, a blank repeats the one above."""
    found: dict[int, States] = {}
    used = {*walker.force_indices, *(index for role, index in walker.roles.items() if role != "case")}
    has_names = bool(walker.roles.keys() & {"case", "combination", "compound"})
    for column in walker.header.columns:
        if column.index in used or (
            column.index == walker.roles.get("case") and "combination" not in walker.roles
        ):
            continue
        cells = [walker.grid.rows[row][column.index] for row in walker.labels.rows]
        said = {
            cell: _of_comment(words_of(cell)) for cell in set(cells) if isinstance(cell, str) and cell.strip()
        }
        if has_names or walker.layout is not PLAIN:
            said = {cell: states - {flags.BARE} for cell, states in said.items()}
        if not column.label and states_in(column.title) & _LIMIT_STATES == {flags.SERVICEABILITY}:
            said = {
                cell: each | {flags.SERVICEABILITY} for cell, each in said.items() if _YES.fullmatch(cell)
            }
        if not any(said.values()):
            continue
        repeats, states = (
            all(each & _LIMIT_STATES for each in said.values()) and not states_in(column.title),
            _NONE,
        )
        for row, cell in zip(walker.labels.rows, cells, strict=True):
            states = said.get(str(cell), states if repeats else _NONE)
            found[row] = found.get(row, _NONE) | states
    return found


def _of_comment(words: str) -> States:
    is_extreme = split_extreme(words)[1] and (not is_extreme_tag(words) or key_of(words) in ("max", "min"))
    return states_in(words) - {COMBINED} | ({flags.ENVELOPE} if is_extreme else _NONE)


def _is_made_of_cases(walker: RowWalker, row: Row, case: str) -> bool:
    """In a result combination, "LF 1,2" lists the load cases that it is made of."""
    return case == walker.cell(row, "corresponding")


def _is_bare(walker: RowWalker, row: Row, case: str, own: States) -> bool:
    """What the layout itself tells."""
    if walker.cell(row, "case_type"):
        return states_in(walker.cell(row, "case_type")).isdisjoint((COMBINED, flags.ENVELOPE, *_LIMIT_STATES))
    if walker.layout is ROBOT and "compound" in walker.roles:
        return not re.search(r"\([CK]\w*\)|/", case) and flags.ENVELOPE not in own
    if walker.layout is SAF:
        return bool(walker.cell(row, "case")) and not walker.cell(row, "combination")
    is_named = walker.layout in (DLUBAL, SCIA) and flags.is_named_as_load_case(case)
    return is_named and not _is_made_of_cases(walker, row, case)
