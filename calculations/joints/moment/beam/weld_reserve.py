"""Welds are brittle, so another component should limit the joint: EN 1993-1-8, 6.2.3(4) and (5)."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from calculations.joints.moment.context import JointContext
from calculations.joints.moment.welding import is_as_strong
from calculations.sheet import EN_1993_1_8, Line, Sheet, Text
from calculations.sheet.quantity import Value
from calculations.sheet.units import KNM, NO_UNIT
from calculations.standards.en1993_1_8.fillet_welds import WeldStrength

_UNDER_RESISTANCE = Text(
    "Largest utilisation of these welds under M_j,Rd alone, found as above",
    "Größte Ausnutzung dieser Nähte unter M_j,Rd allein, ermittelt wie oben",
)
_WELDS_LIMIT = Text(
    "The beam's welds would fail before the joint reaches M_j,Rd. By EN 1993-1-8, 6.2.3(4) they should not "
    "limit its resistance: choose larger throats. The class by strength goes by M_j,w,Rd.",
    "Die Nähte am Träger versagen, bevor der Anschluss M_j,Rd erreicht. Nach EN 1993-1-8, 6.2.3(4) sollen "
    "sie die Tragfähigkeit nicht begrenzen: Wählen Sie dickere Nähte. Für die Klasse nach der "
    "Tragfähigkeit gilt M_j,w,Rd.",
)
_OF_WELDS = Text(
    "Moment resistance that the welds allow: under it their utilisation is 1",
    "Momententragfähigkeit aus den Nähten: Unter ihr beträgt deren Ausnutzung 1",
)
_FULL_STRENGTH = Text(
    "Each weld is as strong as the flange or web that it joins.",
    "Jede Naht ist so tragfähig wie der Gurt oder Steg, den sie anschließt.",
)


@dataclass(frozen=True)
class WeldReserve:
    eta_w: Line
    """The utilisation of the beam's welds under M_j,Rd."""
    M_j_w_Rd: Line | None
    """Only where it is less than M_j,Rd, and in a printed load case."""


def weld_reserve(
    sheet: Sheet,
    context: JointContext,
    strength: WeldStrength,
    M_j_Rd: Line,
    check_welds: Callable[[Sheet, JointContext, Value], object],
) -> WeldReserve | None:
    """None if the welds are as strong as the beam. `check_welds` gets a share of M_j,Rd alone."""
    beam = context.beam
    joined = [(flange.weld, flange.t_f, flange.material.f_y) for flange in beam.flanges]
    joined += [(beam.web_weld, flange.t_w, flange.f_yw) for flange in beam.flanges]
    if all(is_as_strong(context.basis, strength, *each) for each in joined):
        sheet.remark(_FULL_STRENGTH)
        return None

    def utilisations(share: Value) -> list[Value]:
        scrap, nothing = Sheet(sheet.cases), Line("0", np.float64(0))
        forces = replace(context.forces, N=nothing, V=nothing, M=Line("M", share * M_j_Rd.value))
        check_welds(scrap, replace(context, forces=forces), share)
        return [utilisation for _, utilisation in scrap.utilisations]

    if not (found := utilisations(1.0)):
        return None
    with sheet.clause(EN_1993_1_8, "6.2.3(4)"):
        eta_w = sheet.found("η_w", reduce(np.maximum, found), NO_UNIT, _UNDER_RESISTANCE, id="eta_w")
        sheet.warn("welds-limit-resistance", _WELDS_LIMIT, eta_w > 1)
        if not (sheet.is_printing and eta_w > 1):
            return WeldReserve(eta_w, None)
        share = _share_carried(lambda each: float(np.max(utilisations(each))), 1 / float(eta_w))
        M_j_w_Rd = sheet.found("M_j,w,Rd", share * M_j_Rd.value, KNM, _OF_WELDS, id="M_j_w_Rd")
        sheet.highlight()
    return WeldReserve(eta_w, M_j_w_Rd)


def _share_carried(utilisation: Callable[[float], float], most: float) -> float:
    """Less than `most` only where a flange's yield force caps what its weld gets under M_j,Rd."""
    if utilisation(most) <= 1 + 1e-9:
        return most
    # Far below that cap the utilisation is in proportion to the moment.
    return most / 16 / utilisation(most / 16)
