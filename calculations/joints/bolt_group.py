"""A rectangular pattern of bolts through plies. Index 1 is along the shear force, and 2 across it."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.joints.bolt_set import BoltSet
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import EN_1993_1_8, Citation, Line, Quantity, Sheet, Text, sqrt
from calculations.sheet.units import KN, MM2, NO_UNIT
from calculations.standards.en1993_1_1 import section_resistance
from calculations.standards.en1993_1_8 import bolts as rules

_NET_SHEAR = Citation("SCI P358", "SCI P358")
_EDGE, _END = Text("Edge distance: ", "Randabstand quer: "), Text("End distance: ", "Randabstand längs: ")
_GAUGE, _PITCH = Text("Gauge", "Lochabstand quer"), Text("Pitch", "Lochabstand längs")
_FURTHER_IN = Text(
    "Move the bolts away from the edge, or choose smaller ones.",
    "Rücken Sie die Schrauben vom Rand ab oder wählen Sie kleinere.",
)
FURTHER_APART = Text(
    "Move the bolts apart, or choose smaller ones.",
    "Vergrößern Sie den Abstand oder wählen Sie kleinere Schrauben.",
)
_LARGE_SPACING = Text(
    "A pitch or edge distance exceeds the largest value of EN 1993-1-8, Table 3.3 ({what} = {value} mm > "
    "{limit} mm). That matters only for exposed steel and for parts in compression.",
    "Ein Loch- oder Randabstand übersteigt den Größtwert nach EN 1993-1-8, Tabelle 3.3 ({what} = {value} mm "
    "> {limit} mm). Das ist nur bei bewittertem Stahl und bei gedrückten Teilen von Belang.",
)


@dataclass(frozen=True)
class Ply:
    """A plate, flange or web that the bolts pass through."""

    id: str
    symbol: str
    name: Text
    t: Line
    f_y: Line
    f_u: Line
    e_2: Line
    e_1: Line | None = None
    """The smaller end distance; None where the part continues both ways."""


@dataclass(frozen=True)
class BoltGroup:
    bolts: BoltSet
    basis: DesignBasis
    plies: Sequence[Ply]
    n_1: int
    p_2: Line
    p_1: Line | None = None
    """The smallest pitch; None for a single row."""

    def tension_resistance(self, sheet: Sheet) -> Line:
        """Of one bolt, with punching through each ply."""
        bolts, gamma_M2 = self.bolts, self.basis.gamma_M2
        F_t_Rd = rules.tension_resistance(bolts.f_ub, bolts.A_s, gamma_M2)
        caption = Text("One bolt in tension", "Eine Schraube auf Zug")
        limits = [sheet.let("F_t,Rd", F_t_Rd, KN, caption, id="F_t_Rd")]
        for ply in self.plies:
            B_p_Rd = rules.punching_resistance(bolts.d_m, ply.t, ply.f_u, gamma_M2)
            caption = Text("Punching: ", "Durchstanzen: ") + ply.name
            limits.append(sheet.let(f"B_p,{ply.symbol},Rd", B_p_Rd, KN, caption, id=f"B_p_Rd_{ply.id}"))
        with sheet.clause(EN_1993_1_8, "Table 3.4"):
            caption = Text("One bolt, punching included", "Eine Schraube, mit Durchstanzen")
            return sheet.least("B_t,Rd", *limits, caption=caption, id="B_t_Rd")

    def shear_resistance(self, sheet: Sheet, *, through_thread: bool, key: str) -> Line:
        """Of one bolt in one shear plane. `key` is the input that says where the plane lies."""
        bolt, area = self.bolts.bolt, self.bolts.A_s
        with sheet.clause(EN_1993_1_8, "Table 3.4"):
            if through_thread:
                caption = Text("Thread in the shear plane", "Gewinde in der Scherfuge")
                alpha_v = sheet.given("α_v", bolt.alpha_v_thread, NO_UNIT, caption, key=key)
            else:
                caption = Text("Shank in the shear plane", "Schaft in der Scherfuge")
                alpha_v = sheet.given("α_v", rules.ALPHA_V_SHANK, NO_UNIT, caption, key=key)
                area = sheet.found("A", bolt.A, MM2, Text("Area of the shank", "Schaftquerschnitt"))
        F_v_Rd = rules.shear_resistance(alpha_v, self.bolts.f_ub, area, self.basis.gamma_M2)
        return sheet.let(
            "F_v,Rd", F_v_Rd, KN, Text("One bolt in shear", "Eine Schraube auf Abscheren"), id="F_v_Rd"
        )

    def bearing_resistance(self, sheet: Sheet, ply: Ply) -> Line:
        """Of the worst placed bolt, for either direction of the force."""
        d, d_0, f_ub = self.bolts.d, self.bolts.d_0, self.bolts.f_ub
        alpha_b = sheet.let("α_b", rules.bearing_factor_along(ply.e_1, self.p_1, d_0, f_ub, ply.f_u))
        k_1 = sheet.let("k_1", rules.bearing_factor_across(ply.e_2, self.p_2, d_0))
        F_b_Rd = rules.bearing_resistance(k_1, alpha_b, ply.f_u, d, ply.t, self.basis.gamma_M2)
        caption = Text("Bearing: ", "Lochleibung: ") + ply.name
        return sheet.let(f"F_b,{ply.symbol},Rd", F_b_Rd, KN, caption, id=f"F_b_Rd_{ply.id}")

    def ply_shear_resistance(self, sheet: Sheet, ply: Ply, h: Line, l_v: Quantity, n_2: int) -> Line:
        """`n_2` lines of bolts each load a section of depth `h`, and tear a block of length `l_v` off it."""
        t, f_y, f_u, d_0, n_1, name = ply.t, ply.f_y, ply.f_u, self.bolts.d_0, self.n_1, f"V_{ply.symbol}"
        gamma_M0, gamma_M2 = self.basis.gamma_M0, self.basis.gamma_M2
        caption = Text("Gross section", "Bruttoquerschnitt")
        V_pl_Rd = section_resistance.shear_resistance(n_2 * h * t, f_y, gamma_M0)
        gross = sheet.let(f"{name},g,Rd", V_pl_Rd, KN, caption)
        with sheet.clause(_NET_SHEAR):
            rupture = n_2 * (h - n_1 * d_0) * t * f_u / (sqrt(3) * gamma_M2)
            net = sheet.let(f"{name},n,Rd", rupture, KN, Text("Net section", "Nettoquerschnitt"))
        with sheet.clause(EN_1993_1_8, "3.10.2"):
            A_nv = sheet.let("A_nv", (l_v - (n_1 - 0.5) * d_0) * t, MM2)
            A_nt = sheet.let("A_nt", (ply.e_2 - d_0 / 2) * t, MM2)
            tearing = n_2 * rules.block_tearing_resistance(f_u, A_nt, gamma_M2, f_y, A_nv, gamma_M0)
            block = sheet.let("V_eff,1,Rd", tearing, KN, Text("Block tearing", "Blockversagen"))
            return sheet.least(f"{name},Rd", gross, net, block, id=f"{name}_Rd")

    def require_spacings(self, sheet: Sheet, *, along: str, across: str) -> None:
        """`along` and `across` are the inputs that place the bolts."""
        least = rules.minimum_spacings(self.bolts.d_0)
        with sheet.clause(EN_1993_1_8, "Table 3.3"):
            for ply in self.plies:
                rule = ply.e_2 >= least["e_2"]
                sheet.require(f"edge_distance_{ply.id}", _EDGE + ply.name, rule, key=across, hint=_FURTHER_IN)
                if ply.e_1:
                    rule = ply.e_1 >= least["e_1"]
                    sheet.require(
                        f"end_distance_{ply.id}", _END + ply.name, rule, key=along, hint=_FURTHER_IN
                    )
            sheet.require("gauge", _GAUGE, self.p_2 >= least["p_2"], key=across, hint=FURTHER_APART)
            if self.p_1:
                sheet.require("pitch", _PITCH, self.p_1 >= least["p_1"], key=along, hint=FURTHER_APART)

    def warn_of_large_spacings(self, sheet: Sheet, **largest: float) -> None:
        """`largest` holds the largest e_1, e_2, p_1 and p_2."""
        limits = rules.maximum_spacings(min(float(ply.t) for ply in self.plies))
        what = max(largest, key=lambda symbol: largest[symbol] / limits[symbol])
        if largest[what] > limits[what]:
            value, limit = round(largest[what], 1), round(limits[what], 1)
            sheet.warn("large-spacing", _LARGE_SPACING.format(what=what, value=value, limit=limit))
