"""What a member carries of each single force until it first yields: the yardstick for a small force."""

from math import sqrt
from typing import Protocol

from calculations.parts.section_input import SectionInput
from calculations.parts.steel_input import SteelInput
from catalog.annexes import Annex


class SteelMember(Protocol):
    @property
    def section(self) -> SectionInput: ...

    @property
    def steel(self) -> SteelInput: ...


def elastic_resistances(member: SteelMember, annex: Annex) -> dict[str, float]:
    """Characteristic, in N and Nmm. Torsion is St Venant's."""
    shape = member.section.shape
    f_y = member.steel.strengths(shape.t_max, annex)[0]
    tau = f_y / sqrt(3)
    return {
        "N": shape.A * f_y,
        "Vy": 2 * shape.b * shape.t_f / 1.5 * tau,
        "Vz": shape.I_y * shape.t_w / (shape.W_pl_y / 2) * tau,
        "Mx": shape.I_t / shape.t_max * tau,
        "My": shape.W_el_y * f_y,
        "Mz": shape.W_el_z * f_y,
    }
