"""Known column names, in English and German, and the commonest in French and Dutch."""

import re
import unicodedata
from functools import cache

from calculations.inputs.load_cases import MEMBER_FORCES
from calculations.kinds import KINDS
from calculations.tables.reading.units import Dimension

CSI_FORCES = ("P", "V2", "V3", "T", "M2", "M3")
ROBOT_FORCES = ("FX", "FY", "FZ")

_FORCE_NAMES = {
    "N": "n nx normalkraft normalkraftn langskraft axial axialforce axialforcen normalforce "
    "normalforcen effortnormal normaalkracht",
    "Vy": "vy qy vyvu querkrafty querkraftvy sheary shearvy shearforcey shearforcevy",
    "Vz": "vz qz vzvv querkraftz querkraftvz shearz shearvz shearforcez shearforcevz",
    "Mx": "mx mt torsion torsionsmoment torque momentx momx",
    "My": "my mymu momenty momy momentmy biegemomenty biegemomentmy bendingmomenty bendingmomentmy",
    "Mz": "mz mzmv momentz momz momentmz biegemomentz biegemomentmz bendingmomentz bendingmomentmz",
    **{name: name.lower() for name in (*CSI_FORCES, *ROBOT_FORCES)},
    "Vy'": "ty",
    "Vz'": "tz",
}

# Where a table has several columns for one role, the earlier name counts.
LABEL_NAMES = {
    "compound": "barnodecase membernodecase stabknotenfall stabknotenlastfall barpointcase "
    "memberpointcase stabpunktfall barrenoeudcas barrenœudcas barrepointcas staafknoopbelastinggeval",
    "member": "uniquename memberno membernr member memberid membername stabnr stabnummer stab frame barno "
    "bar beam column brace bauteil elementno element elem barre staaf",
    "story": "story storey",
    "node": "nodeno node knotennr knoten noeud nœud knoop end ende stabende jt part",
    "x": "station sectionat dx x locationx stellex stelle location distance dist abstand abscisse afstand",
    "combination": "loadcombination lastfallkombination lastkombination combination kombination combo "
    "comb lk lknr lfk co combinaison combinatie belastingcombinatie",
    "case": "outputcase loadcasecombo casecombo loadcase loadcasename casename lastfall lastfallnr case "
    "fall lflk lcco loading belastung lf lfnr lc load cas belastinggeval",
    "name": "name naam nom bezeichnung label id no nr",
    "unit": "einheit einheiten unit units unite unites eenheid",
    "corresponding": "zugehorigelastfalle zugehorigebelastung correspondingloadcases correspondingloading",
    "case_type": "casetype resultfor",
    "step": "steptype combinationkey",
    "step_number": "stepnumber stepnum",
    "rib": "memberrib",
    "index": "index",
}
_LABEL_ROLES = {
    name: (role, rank) for role, names in LABEL_NAMES.items() for rank, name in enumerate(names.split())
}

_DESIGN_VALUE = re.compile(r"(?<=.)(?:ed|sd)$|(?<=[nvmxyz])d$")
_LIKE_A_FORCE = re.compile(
    r"[nvqmf][xyzuv123]{0,2}(?:ed|sd|d|k|ek|max|min)?"
    r"|(?:shear|moment|bending|axial|normal|tors|tension|compression|force|querk|biege|schub"
    r"|zugk|druck|kraft|hogg|sagg|effort|δ[nvm])"
    r"\w{0,12}|zug|\w{0,20}(?:kraft|krafte|kracht|force|moment)"
)
_FORCE_NAME = r"(?:n|[vqm][xyzuvt](?:[vm][uv])?)"
_EXTREME_TAG = re.compile(rf"(?:max|min){_FORCE_NAME}?|{_FORCE_NAME}(?:max|min)?")


def key_of(words: str) -> str:
    """A name without case, accents, spaces and punctuation."""
    return "".join(letter for letter in unicodedata.normalize("NFKD", words).casefold() if letter.isalnum())


@cache
def position_forces() -> tuple[str, ...]:
    """Every key that a load case of some kind may have."""
    declared = (force.key for kind in KINDS.values() for force in kind.forces)
    return tuple(dict.fromkeys((*MEMBER_FORCES, *declared)))


@cache
def blank_has_meaning(key: str) -> bool:
    """A blank `My_end` is not zero, but "as at the start"."""
    declared = (force for kind in KINDS.values() for force in kind.forces if force.key == key)
    return key not in MEMBER_FORCES and any(force.if_blank for force in declared)


@cache
def _forces_by_name() -> dict[str, str]:
    own = {key_of(force): force for force in position_forces()}
    return own | {name: force for force, names in _FORCE_NAMES.items() for name in names.split()}


def force_named(name: str) -> str | None:
    key, forces = key_of(name), _forces_by_name()
    return forces.get(key) or forces.get(_DESIGN_VALUE.sub("", key))


def label_named(name: str) -> tuple[str, int] | None:
    """The role of a column that holds no force, and the rank of its name."""
    return _LABEL_ROLES.get(key_of(name))


def looks_like_force(name: str) -> bool:
    return bool(_LIKE_A_FORCE.fullmatch(key_of(name)) or re.match(r"[NVQMF][xyzt]?[ _,.-]\w", name))


def is_extreme_tag(words: str) -> bool:
    """`Max N`, `V_z / V_v`: the row is where this force is largest or smallest."""
    return _EXTREME_TAG.fullmatch(key_of(words)) is not None


def dimension_of(role: str) -> Dimension:
    if role == "x":
        return "length"
    return "moment" if role[0] in "MT" else "force"
