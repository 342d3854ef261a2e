"""The plastic limit of an I-section by the partial internal forces method (Kindmann and Frickel)."""

from dataclasses import dataclass

import numpy as np

from calculations.sheet.quantity import Value

_HALVINGS = 10


@dataclass(frozen=True)
class Proportions:
    """Strengths over a flange's, and lengths over the distance between the flanges' mid-lines."""

    web: float
    web_depth: float = 1.0
    flange_thickness: float = 0.0
    fillets: float = 0.0
    fillet_arm: float = 0.0


def plastic_utilisation(n: Value, m_y: Value, v_z: Value, v_y: Value, m_z: Value, of: Proportions) -> Value:
    """The least u for which the section, with its strength times u, carries the forces.

    Axial forces are in units of a flange's, M_y in units of that times the lever arm. N takes the web from
    its middle outwards, then the root radii, then a flange from its inner face. Bisection narrows u down;
    the reserve is concave in u, so the closing chord errs on the safe side.
    """
    has_minor_axis = np.any(v_y) or np.any(m_z)
    v_z2, v_y2 = v_z * v_z, v_y * v_y
    modulus = 1 + of.web * of.web_depth / 4 + of.fillets * of.fillet_arm
    alone = (v_z, np.sqrt(v_y2 + m_z * m_z), n / (2 + of.web + of.fillets), m_y / modulus)
    low = np.maximum(np.maximum(alone[0], alone[1]), np.maximum(alone[2], alone[3]))
    # The yield surface is convex, so the sum of the single utilisations is enough.
    step = sum(alone) - low

    def reserve(u: Value) -> Value:
        flange, square = u, u * u
        if has_minor_axis:
            left = np.sqrt(np.abs(square - v_y2))
            flange = np.sqrt(np.abs(left * (left - m_z)))
        kept = np.sqrt(np.abs(square - v_z2))
        in_web = of.web * kept + 1e-300
        taken = np.minimum(n, in_web)
        moment, rest = 0.25 * of.web_depth * (in_web - taken * taken / in_web), n - taken
        if of.fillets:
            taken = np.minimum(rest, of.fillets * kept)
            moment, rest = moment + of.fillet_arm * (of.fillets * kept - taken), rest - taken
        left = flange - 0.5 * rest
        if of.flange_thickness:
            moment = moment + 0.5 * of.flange_thickness * rest * np.maximum(left, 0) / (flange + 1e-300)
        return left + moment - m_y

    for _ in range(_HALVINGS):
        step = 0.5 * step
        low = low + step * (reserve(low + step) < 0)
    missing = np.maximum(-reserve(low), 0)
    return low + step * missing / (missing + np.maximum(reserve(low + step), 0) + 1e-300)
