"""Where carbon steel and the two editions for stainless steel differ for cross-sections."""

from collections.abc import Callable
from typing import NamedTuple

from calculations.sheet import EN_1993_1_1, EN_1993_1_4, EN_1993_1_5, EN_1993_1_8, Quantity, Sheet
from calculations.standards.en1993_1_1 import classification
from calculations.standards.en1993_1_1.classification import ClassLimits
from calculations.standards.en1993_1_4 import cross_sections as stainless
from calculations.standards.en1993_1_5 import effective_widths, slender_webs


class SectionRules(NamedTuple):
    clauses: dict[str, tuple[str, str]]
    """Without "f_y", the annex names the table of strengths, and they do not go by product form."""
    covers_rolled_sections: bool
    epsilon: Callable[[Quantity, Quantity], Quantity]
    class_limits: ClassLimits
    internal_class_3: Callable[[Sheet, Quantity, Quantity, ClassLimits], Quantity]
    internal_rho: Callable[[Quantity, Quantity], Quantity]
    outstand_rho: Callable[[Quantity], Quantity]
    shear_buckling_limits: tuple[float, float]
    chi_w: Callable[[Quantity, bool], Quantity]


CARBON = SectionRules(
    dict.fromkeys(("gamma_M0", "gamma_M1", "gamma_M2_net"), (EN_1993_1_1, "6.1"))
    | {"gamma_M2": (EN_1993_1_8, "Table 2.1"), "beta_w": (EN_1993_1_8, "Table 4.1")}
    | {"E": (EN_1993_1_1, "3.2.6"), "classes": (EN_1993_1_1, "Table 5.2")}
    | {"shear_buckling": (EN_1993_1_5, "5.1(2)"), "chi_w": (EN_1993_1_5, "Table 5.1")},
    covers_rolled_sections=True,
    epsilon=classification.epsilon,
    class_limits=classification.TABLE_5_2,
    internal_class_3=classification.internal_class_3,
    internal_rho=effective_widths.internal_rho,
    outstand_rho=effective_widths.outstand_rho,
    shear_buckling_limits=slender_webs.SHEAR_BUCKLING_LIMITS,
    chi_w=slender_webs.chi_w,
)
_STAINLESS_2006 = SectionRules(
    dict.fromkeys(("gamma_M0", "gamma_M1", "gamma_M2", "gamma_M2_net"), (EN_1993_1_4, "5.1"))
    | {"f_y": (EN_1993_1_4, "Table 2.1"), "beta_w": (EN_1993_1_4, "6.3")}
    | {"E": (EN_1993_1_4, "2.1.3"), "classes": (EN_1993_1_4, "Table 5.2")}
    | dict.fromkeys(("shear_buckling", "chi_w"), (EN_1993_1_4, "5.6")),
    covers_rolled_sections=False,
    epsilon=stainless.epsilon,
    class_limits=stainless.TABLE_5_2_OF_2006,
    internal_class_3=stainless.internal_class_3,
    internal_rho=stainless.internal_rho_of_2006,
    outstand_rho=stainless.outstand_rho_of_2006,
    shear_buckling_limits=stainless.SHEAR_BUCKLING_LIMITS_OF_2006,
    chi_w=stainless.chi_w_of_2006,
)
STAINLESS = {
    "2006": _STAINLESS_2006,
    "A1:2015": _STAINLESS_2006._replace(
        class_limits=stainless.TABLE_5_2_OF_2015,
        internal_rho=stainless.internal_rho_of_2015,
        outstand_rho=stainless.outstand_rho_of_2015,
        shear_buckling_limits=stainless.SHEAR_BUCKLING_LIMITS_OF_2015,
        chi_w=stainless.chi_w_of_2015,
    ),
}
