"""The known frame programs, and how their axes and signs convert to ours."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calculations.sheet.text import Text
from calculations.tables.grid import Grid
from calculations.tables.questions import Answers
from calculations.tables.reading.column_names import key_of
from calculations.tables.reading.header import Header

SAF_SHEET = "resultinternalforce1d"


@dataclass(frozen=True)
class Layout:
    id: str
    title: Text
    conversions: Mapping[str, tuple[str, int]] = field(default_factory=dict)
    """The program's force → our force and its sign, for a horizontal beam with default axes."""
    unconfirmed: tuple[str, ...] = ()
    """Moments whose sign the table's statics or the engineer must tell."""

    def convert(self, force: str) -> tuple[str, int]:
        return self.conversions.get(force, (force, 1))


PLAIN = Layout("plain", Text("Plain table", "Einfache Tabelle"), {"FZ": ("Fz", 1)})
DLUBAL = Layout("dlubal", Text.same("RFEM, RSTAB"))
SAF = Layout("saf", Text.same("SAF"), {"Mz": ("Mz", -1)})
SCIA = Layout("scia", Text.same("SCIA"), {"Mz": ("Mz", -1)})
CSI = Layout(
    "csi",
    Text.same("SAP2000, ETABS"),
    {"P": ("N", 1), "V3": ("Vy", 1), "V2": ("Vz", -1), "T": ("Mx", 1), "M3": ("My", 1), "M2": ("Mz", 1)},
)
ROBOT = Layout(
    "robot", Text.same("Robot"), {"FX": ("N", -1), "FY": ("Vy", 1), "FZ": ("Vz", 1), "Mx": ("Mx", -1)}
)
# As at a member's start. STAAD's y points up and its z is the strong axis.
STAAD = Layout(
    "staad",
    Text.same("STAAD"),
    {
        **dict.fromkeys(("FX", "N"), ("N", -1)),
        **dict.fromkeys(("FY", "Vy"), ("Vz", 1)),
        **dict.fromkeys(("FZ", "Vz"), ("Vy", -1)),
        "Mx": ("Mx", -1),
        "My": ("Mz", 1),
        "Mz": ("My", -1),
    },
)
# In both, z points up and gravity gives a negative shear at the start: our axes, turned about x.
MIDAS = Layout("midas", Text.same("MIDAS"), {"Vy": ("Vy", -1), "Vz": ("Vz", -1)}, ("My", "Mz"))
FEM_DESIGN = Layout(
    "fem-design", Text.same("FEM-Design"), {"Vy'": ("Vy", -1), "Vz'": ("Vz", -1)}, ("My", "Mz")
)
_FORCES_ALONG_AXES = Layout("plain", PLAIN.title, {"FX": ("N", 1), "FY": ("Vy", 1), "FZ": ("Vz", 1)})

_WHICH_SIGNS = Text(
    "{grid} has the forces FX, FY and FZ, but does not show which program wrote it. What is a positive FX?",
    "{grid} enthält die Kräfte FX, FY und FZ, zeigt aber nicht, aus welchem Programm sie stammen. "
    "Was bedeutet ein positives FX?",
)
_NUMBERED_AXES = Text(
    "{grid} has forces such as V2 and M3, but does not show which program wrote it. Whose axes and "
    "signs do they follow?",
    "{grid} enthält Schnittgrößen wie V2 und M3, zeigt aber nicht, aus welchem Programm sie stammen. "
    "Wessen Achsen und Vorzeichen haben sie?",
)
_SIGNS = {
    "robot": Text("Compression, with Robot's signs", "Druck, mit den Vorzeichen von Robot"),
    "traglast": Text("Tension: FX, FY, FZ are N, Vy, Vz", "Zug: FX, FY, FZ sind N, Vy, Vz"),
    "staad": Text(
        "Compression at the start: STAAD's end forces, with z as the strong axis",
        "Druck am Anfang: Stabendkräfte von STAAD, mit z als starker Achse",
    ),
}
_NUMBERED_SIGNS = {
    "csi": Text("Those of SAP2000 and ETABS", "Die von SAP2000 und ETABS"),
    "traglast": Text("Traglast's: I name each column", "Die von Traglast: Ich benenne jede Spalte"),
}
_BY_ANSWER = {"robot": ROBOT, "staad": STAAD, "traglast": _FORCES_ALONG_AXES}
SIGN_ANSWERS = (*_BY_ANSWER, "csi")


def recognise(grid: Grid, header: Header) -> Layout:
    keys, forces = header.keys, {column.force for column in header.columns}
    if header.labelled("compound"):
        return ROBOT
    if _has_numbered_axes(header) and keys & {"frame", "uniquename", "outputcase", "loadcasecombo", "story"}:
        return CSI
    if keys & {"sectionat", "resultfor", "resulton"} or key_of(grid.sheet) == SAF_SHEET:
        return SAF
    has_staad_labels = "jt" in keys or any(column.name.upper() == "L/C" for column in header.columns)
    has_staad_labels |= keys >= {"beam", "lc", "node", "sheary"}
    if has_staad_labels and header.labelled("member") and keys & {"fx", "fy", "sheary"}:
        return STAAD
    if "part" in keys and keys & {"elem", "element"} and keys & {"axial", "shearz", "momenty"}:
        return MIDAS
    if forces & {"Vy'", "Vz'"} and keys >= {"id", "x"}:
        return FEM_DESIGN
    if "dx" in keys and "name" in keys:
        return SCIA
    numbered = keys & {"memberno", "stabnr"}
    if numbered and header.labelled("x") and (keys & {"mt", "nodeno", "knotennr"} or header.group_units):
        return DLUBAL
    return PLAIN


def _has_numbered_axes(header: Header) -> bool:
    forces = {column.force for column in header.columns}
    return bool(forces & {"V2", "V3", "M2", "M3"}) and not forces & {"Vy", "Vz", "My", "Mz"}


def resolve_layout(grid: Grid, header: Header, answers: Answers) -> Layout:
    """The names of its forces alone do not make a table a program's."""
    layout = recognise(grid, header)
    if layout is PLAIN and any(column.force in ("FX", "FY") for column in header.columns):
        options = {name: text for name, text in _SIGNS.items() if name != "staad" or header.labelled("node")}
        return _BY_ANSWER[answers.ask("signs", _WHICH_SIGNS.format(grid=grid.name), options)]
    if layout is PLAIN and _has_numbered_axes(header):
        is_csi = answers.ask("signs", _NUMBERED_AXES.format(grid=grid.name), _NUMBERED_SIGNS) == "csi"
        return CSI if is_csi else PLAIN
    return layout
