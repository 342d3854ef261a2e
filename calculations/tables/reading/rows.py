"""Parses each row's member and load case, or finds why the row is left out."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from pathlib import PurePath

from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.grid import FormattedNumber, Grid, Row, cell_text, is_blank
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.reading.annotations import Annotation, row_text, titles_of
from calculations.tables.reading.categories import without_counts
from calculations.tables.reading.column_names import LABEL_NAMES, is_extreme_tag, key_of
from calculations.tables.reading.header import Header
from calculations.tables.reading.layouts import DLUBAL, FEM_DESIGN, Layout
from calculations.tables.reading.numbers import number_in
from calculations.tables.reading.table import ABOVE_HEADER, CAPTIONS, MODE_SHAPES, SUMS, TOTALS

_TOTAL = re.compile(r"total|gesamt|summe?\b|max/min", re.IGNORECASE)
_SUM = re.compile(r"\s*(total|gesamt|sum|summe|σ):?\s*", re.IGNORECASE)
_EXTREMES = re.compile(r"extrem(es?|werte?|a)", re.IGNORECASE)
_MODE_SHAPE = re.compile(r"linmod(eigen|ritz|al)|linbuckling|mode$")
_RULE = re.compile(r"[-=:_ ]{3,}")
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]0{1,2}")
_TITLED_CASE = re.compile(r"load (?:comb\w*|case)\.?: ?(.+)", re.IGNORECASE)
_SENTENCE = re.compile(r"(?:\W*|\d\) ?)[^\W\d]\S* .*[^\W\d]")
_NUMBERS_IN_ONE_CELL = re.compile(
    r"^\S+(?: \S+)?(?:[ ;|] ?[-+−]?\d+(?:[.,]\d+)?){2,}$|(?:,-?\d[\d.]*){2,}$"
    r"|\b(?:N|[VM][xyz])(?:,?Ed)? ?= ?[-−]?[1-9]"
)
_DITTO_MARKS = {'"', "''", "„", "“", "”", "〃", '-"-', '- " -'}
_DITTO = _DITTO_MARKS | {"dto", "dto.", "dito", "ditto", "do.", "idem", "s.o.", "s. o."}
_NAME_ROLES = ("name", "case", "combination")
_KIND_OF_FORCE = ("", "type", "typ", "art", "nature", "sense", "soort")
_ESCAPED_FORMULA = re.compile(r"'('*[=+\-@].*)")

_TOO_MANY_CELLS = Text(
    "{place} has more cells than the header. Does a name or a number contain the separator?",
    "{place} hat mehr Zellen als der Tabellenkopf. Enthält ein Name oder eine Zahl das Trennzeichen?",
)
_IS_SUM = Text(
    "{place} is named “{name}”. Is it a load case, or only the sum of the columns?",
    "{place} heißt „{name}“. Ist das eine Lastfallkombination oder nur die Summe der Spalten?",
)
_SUM_OPTIONS = {
    flags.USE: Text("A load case: verify it", "Eine Lastfallkombination: nachweisen"),
    flags.LEAVE_OUT: Text("A sum: leave it out", "Eine Summe: weglassen"),
}
_ABOVE_HEADER = Text(
    "{place} has numbers in the columns of the forces, but stands above the header. Move it below the "
    "header if it is a load case. Are the rows above the header to be left out?",
    "{place} enthält Zahlen in den Spalten der Schnittgrößen, steht aber über dem Tabellenkopf. Setzen Sie "
    "die Zeile darunter, wenn sie eine Lastfallkombination ist. Sollen die Zeilen über dem Kopf entfallen?",
)
_IN_ONE_CELL = Text(
    "{place}: “{cell}” seems to hold forces, but they are not in their columns. Move them there, or remove "
    "the row.",
    "{place}: „{cell}“ enthält wohl Schnittgrößen, doch nicht in deren Spalten. Tragen Sie sie dort ein oder "
    "entfernen Sie die Zeile.",
)
_NO_LOADS = Text("Yes, they hold no loads", "Ja, sie enthalten keine Lasten")
_NO_LOCATION = Text("{place}: the location x is missing.", "{place}: Die Stelle x fehlt.")
_NO_MEMBER = Text("{place}: the member is missing.", "{place}: Der Stab fehlt.")
_NO_CASE = Text("{place}: the load case is missing.", "{place}: Der Lastfall fehlt.")
_NOT_COMPOUND = Text(
    "{place}: “{cell}” is not of the form bar/node/case.",
    "{place}: „{cell}“ hat nicht die Form Stab/Knoten/Fall.",
)

_is_tag = lru_cache(maxsize=1024)(is_extreme_tag)


@lru_cache(maxsize=1024)
def _is_mode_shape(words: str) -> bool:
    return _MODE_SHAPE.match(key_of(words)) is not None


@dataclass
class RowLabels:
    rows: list[int] = field(default_factory=list)
    members: list[str] = field(default_factory=list)
    cases: list[str] = field(default_factory=list)
    tags: list[str] = field(default_factory=list)
    nodes: list[str] = field(default_factory=list)
    left_out: Counter[Text] = field(default_factory=Counter)

    def keep(self, order: list[int]) -> None:
        self.rows = [self.rows[i] for i in order]
        for column in (self.members, self.cases, self.tags, self.nodes):
            column[:] = [column[i] for i in order]


def role_columns(grid: Grid, header: Header, layout: Layout) -> dict[str, int]:
    roles = {role: column.index for role in LABEL_NAMES if (column := header.labelled(role))}
    has_case = "case" in roles or "combination" in roles
    if grid.is_transposed and not has_case and "name" not in roles:
        rows = grid.rows[header.first_data_row :]
        unknown = (column.index for column in header.columns if not (column.force or column.label))
        if filled := [index for index in unknown if not any(is_blank(row[index]) for row in rows)]:
            roles["name"] = filled[0]
    if layout is FEM_DESIGN and "name" in roles:
        roles["member"] = roles.pop("name")
    elif "name" in roles and not has_case and "compound" not in roles:
        roles["case"] = roles.pop("name")
    elif "name" in roles and "member" not in roles and "x" in roles and "name" in header.keys:
        roles["member"] = roles.pop("name")
    if "node" in roles and not roles.keys() & {"member", "x"} and header.keys.isdisjoint({"end", "ende"}):
        roles["member"] = roles.pop("node")
    if "uniquename" in header.keys:
        roles.pop("story", None)
    if layout.id != "saf":
        roles.pop("index", None)
    return {role: index for role, index in roles.items() if role not in ("name", "unit")}


class RowParser:
    def __init__(
        self, grid: Grid, header: Header, layout: Layout, force_indices: list[int], answers: Answers
    ) -> None:
        self.answers = answers
        self.grid, self.header, self.layout, self.force_indices = grid, header, layout, force_indices
        self.roles = role_columns(grid, header, layout)
        self.labels = RowLabels()
        self.header_rows = grid.rows[header.first_row : header.first_data_row]
        self.has_places = bool(self.roles.keys() & {"x", "node", "compound"})
        self.other_indices = [c.index for c in header.columns if c.index not in force_indices]
        self.type_roles = [role for role in ("case_type", "step") if role in self.roles]
        self.has_steps = bool(self.roles.keys() & {"step", "step_number"})
        may_hold_tags = {c.index for c in header.columns if c.label in ("member", "node") or not c.name}
        self.tag_indices = sorted(may_hold_tags.difference(force_indices)) if layout is DLUBAL else []
        titles = [cell_text(cell) for row in grid.rows[: header.names_row] for cell in row]
        self.loading = _loading_in([*reversed(titles), grid.sheet, PurePath(grid.file_name).name])
        self.member = self.case = ""
        self.captions: dict[int, str] = {}
        self.follows_total = False
        for row in grid.rows[: header.names_row] if layout is FEM_DESIGN else []:
            self._follow_title(row)

    def parse(self) -> RowLabels:
        self._leave_out_rows_above()
        width = len(self.header.columns)
        # RFEM does not quote the comments in its last column.
        is_open_ended = self.layout is DLUBAL and width - 1 not in self.force_indices
        has_fixed_width = self.grid.separator and not is_open_ended
        for index in range(self.header.first_data_row, len(self.grid.rows)):
            row = self.grid.rows[index]
            if all(map(is_blank, row)):
                continue
            if len(row) > width and has_fixed_width and not all(map(is_blank, row[width:])):
                raise refusal(_TOO_MANY_CELLS, place=self.grid.place(index))
            is_header = row in self.header_rows
            row += [""] * (width - len(row))
            self._expand_shorthand(row)
            reason = CAPTIONS if is_header else self._reason_to_leave_out(index, row)
            if reason:
                self.labels.left_out[reason] += 1
            else:
                self._label(index, row)
        self._refuse_stray_blanks(self.labels.members, ("member", "rib"), _NO_MEMBER)
        self._refuse_stray_blanks(self.labels.cases, ("combination", "case"), _NO_CASE)
        return self.labels

    def annotations(self, unit_columns: set[int]) -> list[Annotation]:
        """Every text of the table that is neither a force nor the header of one."""
        rows = self.labels.rows or [0]
        first, last = min(rows), max(rows)
        found = [Annotation(title) for title in titles_of(self.grid, self.header)]
        found += [Annotation(text, not first < index < last) for index, text in self.captions.items()]
        cells: dict[str, str] = {}
        for column in self.header.columns:
            if column.index in self.force_indices or column.index in unit_columns:
                continue
            texts = dict.fromkeys(self.grid.rows[row][column.index] for row in self.labels.rows)
            if not column.force and not (column.label == "x" and column.unit):
                # The unit of another column of numbers is its own.
                has_numbers = any(number_in(cell) is not None for cell in islice(texts, 100))
                found.append(Annotation(column.name if has_numbers and not column.label else column.title))
            marks_compression = texts.keys() & {"C", "D"} and texts.keys() <= {*"CTDZ", ""}
            if marks_compression and key_of(column.title) in _KIND_OF_FORCE:
                found.append(Annotation("T/C" if "C" in texts else "Z/D"))
            if column.label not in ("x", "member", "node", "compound"):
                # Of names that differ only in their numbers, one is enough.
                cells |= {without_counts(cell): cell for cell in texts if isinstance(cell, str)}
        words = (text[:500] for text in cells.values() if text and number_in(text) is None)
        found += [Annotation(text, is_general=False, is_about_table=False) for text in words]
        return list(dict.fromkeys(found))

    def _expand_shorthand(self, row: Row) -> None:
        """A ditto mark is the cell above, and a number format may make `GZG 1` of a 1."""
        for column in self.other_indices:
            cell = row[column]
            if cell in _DITTO and self.labels.rows:
                row[column] = self.grid.rows[self.labels.rows[-1]][column]
            elif type(cell) is FormattedNumber and self.header.columns[column].label in _NAME_ROLES:
                row[column] = f"{cell.added} {cell_text(cell)}"

    def _leave_out_rows_above(self) -> None:
        """They may be a first table with another header, or with a damaged one."""
        for index, row in enumerate(self.grid.rows[: self.header.names_row]):
            cells = (row[column] for column in self.force_indices if column < len(row))
            if sum(number_in(cell) is not None for cell in cells) >= min(2, len(self.force_indices)):
                question = _ABOVE_HEADER.format(place=self.grid.place(index))
                self.answers.ask("rows_above", question, {flags.LEAVE_OUT: _NO_LOADS})
                self.labels.left_out[ABOVE_HEADER] += 1

    def _refuse_stray_blanks(self, names: list[str], roles: tuple[str, ...], text: Text) -> None:
        """A blank repeats the label above only in a table that is written so."""
        columns = [self.roles[role] for role in roles if role in self.roles]
        if not columns or not self.has_places:
            return
        blanks = list(range(len(names)))
        for column in columns:
            blanks = [i for i in blanks if is_blank(self.grid.rows[self.labels.rows[i]][column])]
        for i in blanks if 4 * len(blanks) <= len(names) else []:
            ends_block = i + 1 < len(names) and names[i + 1] != names[i]
            if ends_block and self.labels.rows[i] - 1 not in self.captions:
                raise refusal(text, place=self.grid.place(self.labels.rows[i]))

    def cell(self, row: Row, role: str) -> str:
        return cell_text(row[self.roles[role]]) if role in self.roles else ""

    def _case_name(self, row: Row) -> str:
        return self.cell(row, "combination") or self.cell(row, "case")

    def _reason_to_leave_out(self, index: int, row: Row) -> Text | None:
        follows_total, self.follows_total = self.follows_total, False
        if self._is_caption(index, row):
            self.captions[index] = row_text(row)
            if _NUMBERS_IN_ONE_CELL.search(self.captions[index]) and sum(not is_blank(c) for c in row) == 1:
                raise refusal(_IN_ONE_CELL, place=self.grid.place(index), cell=excerpt(row_text(row)))
            self._follow_caption(row)
            return CAPTIONS
        for role in self.type_roles:
            if _is_mode_shape(self.cell(row, role)):
                return MODE_SHAPES
        if not self.has_places and self._is_sum(index, row):
            return SUMS
        if "x" not in self.roles or not is_blank(row[self.roles["x"]]):
            return None
        if any(_TOTAL.match(cell_text(cell)) for cell in row[:3]):
            self.follows_total = True
            return TOTALS
        if follows_total and self.layout is DLUBAL:  # The smallest values, under the largest.
            return TOTALS
        # RFEM 5 gives a location once for all of its extremes.
        is_extreme = self._tag(row).lower().startswith(("max", "min"))
        if is_extreme and self.labels.rows and self._member(row) == self.member:
            row[self.roles["x"]] = self.grid.rows[self.labels.rows[-1]][self.roles["x"]]
            return None
        raise refusal(_NO_LOCATION, place=self.grid.place(index))

    def _is_caption(self, index: int, row: Row) -> bool:
        """Words alone. A row that has lost its forces is none: it has a place, or a name like the others."""
        first = row[self.force_indices[0]]
        if isinstance(first, float) or (first[-1:].isdigit() and " " not in first):
            return False
        cells = (row[column] for column in self.force_indices)
        if not all(isinstance(cell, str) and (not cell.strip() or _RULE.fullmatch(cell)) for cell in cells):
            filled = list(islice((cell for cell in row if not is_blank(cell)), 2))
            return len(filled) == 1 < len(self.force_indices) and bool(_SENTENCE.match(cell_text(filled[0])))
        if number_in(self.cell(row, "x")) is not None or re.match(r"\d+ ?/.+/", self.cell(row, "compound")):
            return False
        if self.has_places:
            return not (self.cell(row, "node").isdigit() or self.cell(row, "node").endswith("]"))
        name = self._case_name(row)
        column = self.roles.get("combination", self.roles.get("case", 0))
        nearby = (other for other in self.grid.rows[max(index - 3, 0) : index + 4] if other is not row)
        return not name or not any(
            len(other) > max(column, *self.force_indices)
            and _shape(cell_text(other[column])) == _shape(name)
            and any(number_in(other[force]) is not None for force in self.force_indices)
            for other in nearby
        )

    def _is_sum(self, index: int, row: Row) -> bool:
        """A row named "Total" may also be the combination that governs."""
        for column in self.other_indices:
            if isinstance(name := row[column], str) and _SUM.fullmatch(name):
                question = _IS_SUM.format(place=self.grid.place(index), name=cell_text(name))
                return self.answers.ask("totals", question, _SUM_OPTIONS) == flags.LEAVE_OUT
        return False

    def _follow_caption(self, row: Row) -> None:
        """A row without forces may open the block of a member or of a loading."""
        if self.layout is FEM_DESIGN:
            self._follow_title(row)
            return
        if self.layout is DLUBAL:
            self.loading = _loading_in(filter(flags.LOADING.match, map(cell_text, row))) or self.loading
        member = self.cell(row, "member")
        if member.isdigit() or (self.layout is not DLUBAL and member and not _RULE.fullmatch(member)):
            self.member = member
        self.case = self._case_name(row) or self.case

    def _follow_title(self, row: Row) -> None:
        if found := _TITLED_CASE.search(row_text(row)):
            self.loading = found[1]

    def _tag(self, row: Row) -> str:
        cells = (row[column] for column in self.tag_indices)
        return " ".join(cell_text(cell) for cell in cells if isinstance(cell, str) and _is_tag(cell))

    def _member(self, row: Row) -> str:
        member = self.cell(row, "member") or self.cell(row, "rib")
        if not member or _EXTREMES.fullmatch(member) or (self.layout is DLUBAL and _is_tag(member)):
            return self.member
        if whole := _WHOLE_NUMBER.fullmatch(member):
            member = whole[1]
        story = self.cell(row, "story")
        return f"{story}/{member}" if story else member

    def _label(self, index: int, row: Row) -> None:
        tag, node = self._tag(row) if self.tag_indices else "", self.cell(row, "node")
        if "compound" in self.roles:
            node = self._split_compound(index, self.cell(row, "compound"))
        else:
            self.member = self._member(row)
            if not self.member and "member" in self.roles:
                raise refusal(_NO_MEMBER, place=self.grid.place(index))
            self.case = self._case(index, row, tag)
        # Our CSV export puts an apostrophe before a name that a spreadsheet would take for a formula.
        escaped = _ESCAPED_FORMULA.fullmatch(self.case) if self.grid.separator else None
        case = escaped[1] if escaped else self.case
        step = f"{self.cell(row, 'step')} {self.cell(row, 'step_number')}".strip() if self.has_steps else ""
        if step and not step.lower().startswith(("max", "min")):
            case, step = f"{case} {step}", ""  # The forces of one step act together.
        if tag and (corresponding := self.cell(row, "corresponding")) not in ("", case):
            tag = f"{tag} ({corresponding})"
        self.labels.rows.append(index)
        self.labels.members.append(self.member)
        self.labels.cases.append(case)
        self.labels.tags.append(step or tag)
        self.labels.nodes.append("" if node and _is_tag(node) else node)

    def _split_compound(self, index: int, cell: str) -> str:
        parts = [part.strip() for part in cell.split("/", 2)]
        if len(parts) != 3 or not all(parts):
            raise refusal(_NOT_COMPOUND, place=self.grid.place(index), cell=excerpt(cell))
        self.member, node, self.case = parts
        return node

    def _case(self, index: int, row: Row, tag: str) -> str:
        if named := self._case_name(row):
            return named
        if not self.has_places:
            return str(len(self.labels.rows) + 1)
        if self.roles.keys() & {"combination", "case"}:
            if not self.case:
                raise refusal(_NO_CASE, place=self.grid.place(index))
            return self.case
        corresponding = self.cell(row, "corresponding")
        if corresponding and not (tag and self.loading):
            return corresponding
        return self.loading or cell_text(self.grid.sheet or PurePath(self.grid.file_name).stem) or "1"


def _shape(name: str) -> str:
    """`ULS 2` and `ULS 13 wind` are named alike."""
    return re.sub(r"\d.*", "0", name)


def _loading_in(texts: Iterable[str]) -> str:
    """RFEM names the combination only in a title, a sheet's name or a file's name."""
    found = next((match for text in texts if (match := flags.LOADING.search(text))), None)
    return found[1].upper() + found[2] if found else ""
