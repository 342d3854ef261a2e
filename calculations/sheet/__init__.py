"""Formulas that are written once: they compute over all load cases and print themselves for any one."""

from calculations.sheet.citations import EN_1993_1_1, EN_1993_1_4, EN_1993_1_5, EN_1993_1_8
from calculations.sheet.entries import Line
from calculations.sheet.quantity import (
    PI,
    Condition,
    Constant,
    Operand,
    Quantity,
    arctan,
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

__all__ = [
    "EN_1993_1_1",
    "EN_1993_1_4",
    "EN_1993_1_5",
    "EN_1993_1_8",
    "PI",
    "Condition",
    "Constant",
    "Line",
    "Operand",
    "Quantity",
    "Sheet",
    "arctan",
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
