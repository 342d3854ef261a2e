"""Formulas that are written once: they compute over all load cases and print themselves for any one."""

from calculations.sheet.citations import (
    EN_1993_1_1,
    EN_1993_1_4,
    EN_1993_1_5,
    EN_1993_1_8,
    GEOMETRY,
    OWN_METHOD,
    STATICS,
    Citation,
)
from calculations.sheet.clauses import clause
from calculations.sheet.entries import Line
from calculations.sheet.errors import InputError
from calculations.sheet.quantity import (
    PI,
    Condition,
    Constant,
    Operand,
    Quantity,
    acts,
    arctan,
    at_least,
    at_most,
    cos,
    maximum,
    minimum,
    ratio,
    sin,
    sqrt,
    tan,
    total,
    where,
)
from calculations.sheet.sheet import Sheet
from calculations.sheet.text import Text

__all__ = [
    "EN_1993_1_1",
    "EN_1993_1_4",
    "EN_1993_1_5",
    "EN_1993_1_8",
    "GEOMETRY",
    "OWN_METHOD",
    "PI",
    "STATICS",
    "Citation",
    "Condition",
    "Constant",
    "InputError",
    "Line",
    "Operand",
    "Quantity",
    "Sheet",
    "Text",
    "acts",
    "arctan",
    "at_least",
    "at_most",
    "clause",
    "cos",
    "maximum",
    "minimum",
    "ratio",
    "sin",
    "sqrt",
    "tan",
    "total",
    "where",
]
