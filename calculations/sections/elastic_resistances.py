"""What a member carries of each single force until it first yields: the yardstick for a small force."""

from math import sqrt
from typing import Protocol

from calculations.inputs.section import SectionInput
from calculations.inputs.steel import SteelInput
from catalog.annexes import find_annex


class SteelMember(Protocol):
    @property
    def section(self) -> SectionInput: ...

    @property
    def steel(self) -> SteelInput: ...


def elastic_resistances(member: SteelMember, annex: str, suffix: str = "") -> dict[str, float]:
    """Characteristic, in N and Nmm. Torsion is St Venant's."""
    shape = member.section.shape
    f_y = member.steel.strengths(shape.t_max, find_annex(annex))[0]
    tau = f_y / sqrt(3)
    return {
        f"N{suffix}": shape.A * f_y,
        f"Vy{suffix}": 2 * shape.b * shape.t_f / 1.5 * tau,
        f"Vz{suffix}": shape.I_y * shape.t_w / (shape.W_pl_y / 2) * tau,
        f"Mx{suffix}": shape.I_t / shape.t_max * tau,
        f"My{suffix}": shape.W_el_y * f_y,
        f"Mz{suffix}": shape.W_el_z * f_y,
    }
