"""Expressions that compute with numpy and remember how they were written."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from typing import Any

import numpy as np
from numpy import ndarray

from calculations.sheet.citations import Citation
from calculations.sheet.units import NO_UNIT, Unit

# One number, or an array with one for each load case; for a condition, truth values likewise.
Value = Any


def _lesser(a: Value, b: Value) -> Value:
    """Like numpy's, NaN included, but much quicker for two numbers."""
    if type(a) is ndarray or type(b) is ndarray:
        return np.minimum(a, b)
    return a if a <= b or a != a else b


def _greater(a: Value, b: Value) -> Value:
    if type(a) is ndarray or type(b) is ndarray:
        return np.maximum(a, b)
    return a if a >= b or a != a else b


OPERATIONS: dict[str, Callable[..., Value]] = {
    "+": lambda *terms: reduce(operator.add, terms),
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "abs": operator.abs,
    "sqrt": np.sqrt,
    "min": lambda *values: reduce(_lesser, values),
    "max": lambda *values: reduce(_greater, values),
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "arctan": np.arctan,
}
_OF_TWO = {"min": _lesser, "max": _greater, "+": operator.add}
RELATIONS: dict[str, Callable[[Value, Value], Value]] = {
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
    "=": operator.eq,
    "≠": operator.ne,
}
_OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}


class Quantity:
    """A value in N and mm, and the operation and operands that gave it."""

    __slots__ = ("operands", "operation", "value")
    __array_ufunc__ = None  # makes `numpy number * quantity` ask us

    @property
    def prints_as_zero(self) -> bool:
        return False

    def __init__(self, value: Value, operation: str = "", operands: tuple[Quantity, ...] = ()) -> None:
        self.value = value
        self.operation = operation
        # Arrays are never printed, and their operands would keep every intermediate array alive.
        self.operands = () if type(value) is ndarray else operands

    def __add__(self, other: Operand) -> Quantity:
        other = other if isinstance(other, Quantity) else _literal(other)
        return Quantity(self.value + other.value, "+", (self, other))

    def __radd__(self, other: float) -> Quantity:
        return self if other == 0 else quantity(other) + self

    def __sub__(self, other: Operand) -> Quantity:
        other = other if isinstance(other, Quantity) else _literal(other)
        return Quantity(self.value - other.value, "-", (self, other))

    def __rsub__(self, other: float) -> Quantity:
        return quantity(other) - self

    def __mul__(self, other: Operand) -> Quantity:
        other = other if isinstance(other, Quantity) else _literal(other)
        return Quantity(self.value * other.value, "*", (self, other))

    def __rmul__(self, other: float) -> Quantity:
        literal = _literal(other)
        return Quantity(literal.value * self.value, "*", (literal, self))

    def __truediv__(self, other: Operand) -> Quantity:
        other = other if isinstance(other, Quantity) else _literal(other)
        return Quantity(self.value / other.value, "/", (self, other))

    def __rtruediv__(self, other: float) -> Quantity:
        return quantity(other) / self

    def __pow__(self, other: Operand) -> Quantity:
        other = quantity(other)
        is_square = type(other) is Constant and other.value == 2
        return Quantity(self.value * self.value if is_square else self.value**other.value, "^", (self, other))

    def __rpow__(self, other: float) -> Quantity:
        return quantity(other) ** self

    def __neg__(self) -> Quantity:
        return Quantity(-self.value, "neg", (self,))

    def __abs__(self) -> Quantity:
        return Quantity(abs(self.value), "abs", (self,))

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison(self, "<", quantity(other))

    def __le__(self, other: Operand) -> Comparison:
        return Comparison(self, "≤", quantity(other))

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(self, ">", quantity(other))

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison(self, "≥", quantity(other))

    def equals(self, other: Operand) -> Comparison:
        return Comparison(self, "=", quantity(other))

    def __float__(self) -> float:
        if type(self.value) is ndarray:
            raise TypeError("This quantity differs between load cases.")
        return float(self.value)


Operand = Quantity | float


class Constant(Quantity):
    """A number that the standard writes into a formula, such as the 30 mm of a weld's least length."""

    __slots__ = ("name", "unit")

    def __init__(self, number: float, unit: Unit = NO_UNIT, name: str = "") -> None:
        self.value = np.float64(number * unit.factor)
        self.operation = ""
        self.operands = ()
        self.unit = unit
        self.name = name


PI = Constant(math.pi, name="π")


class Choice(Quantity):
    """The side that `where` took, and why."""

    __slots__ = ("condition",)

    def __init__(self, taken: Quantity, condition: Condition) -> None:
        self.value, self.operation, self.condition = taken.value, "choice", condition
        self.operands = () if type(self.value) is ndarray else (taken,)


class Cited(Choice):
    """A formula with the clause that gives it."""

    __slots__ = ("citation", "formula")

    def __init__(self, formula: Quantity, citation: Citation) -> None:
        self.value, self.operation, self.condition = formula.value, "choice", ALWAYS
        self.operands = () if type(self.value) is ndarray else (formula,)
        self.formula, self.citation = formula, citation


class Condition:
    """True or false for each load case. Made directly from truth values, it has nothing to print."""

    __slots__ = ("value",)

    def __init__(self, value: Value) -> None:
        self.value = value if type(value) is ndarray else np.True_ if value else np.False_

    def facts(self) -> Iterator[Comparison]:
        """The comparisons that decide it, each turned so that it is true."""
        return iter(())

    def unstated(self, *, mark: bool = False) -> Condition:
        """The same without the comparisons that the sheet has stated. `mark` counts the rest as stated."""
        return self

    def printed_facts(self) -> Iterator[Comparison]:
        for fact in self.facts():
            yield Comparison(without_zero_terms(fact.left), fact.relation, without_zero_terms(fact.right))

    def __and__(self, other: Condition) -> Condition:
        return _Compound(self.value & other.value, (self, other))

    def __or__(self, other: Condition) -> Condition:
        return _Compound(self.value | other.value, (self, other))

    def __invert__(self) -> Condition:
        return _Compound(~self.value, (self,))

    def any(self) -> bool:
        return anywhere(self.value)

    def __bool__(self) -> bool:
        if type(self.value) is ndarray:
            raise TypeError("This differs between load cases: use where(), sheet.when() or sheet.branch().")
        return bool(self.value)


class Comparison(Condition):
    __slots__ = ("is_stated", "left", "relation", "right")

    def __init__(self, left: Quantity, relation: str, right: Quantity) -> None:
        self.value = RELATIONS[relation](left.value, right.value)
        self.left, self.relation, self.right = left, relation, right
        self.is_stated = False

    def unstated(self, *, mark: bool = False) -> Condition:
        if self.is_stated:
            return Condition(self.value)
        self.is_stated = mark
        return self

    def facts(self) -> Iterator[Comparison]:
        yield self if self.value else Comparison(self.left, _OPPOSITE[self.relation], self.right)


class _Compound(Condition):
    __slots__ = ("parts",)

    def __init__(self, value: Value, parts: tuple[Condition, ...]) -> None:
        super().__init__(value)
        self.parts = parts

    def _deciding(self) -> Sequence[Condition]:
        return [part for part in self.parts if part.value == self.value] or self.parts

    def facts(self) -> Iterator[Comparison]:
        for part in self._deciding():
            yield from part.facts()

    def unstated(self, *, mark: bool = False) -> Condition:
        return _Compound(self.value, tuple(part.unstated(mark=mark) for part in self._deciding()))


ALWAYS = Condition(True)


def acts(force: Quantity) -> Condition:
    """Where a force is not zero. It prints nothing."""
    return Condition(force.value != 0)


def anywhere(truth: Value) -> bool:
    return bool(np.count_nonzero(truth) if type(truth) is ndarray else truth)


_literal = lru_cache(maxsize=1024)(Constant)


def quantity(operand: Operand) -> Quantity:
    return operand if isinstance(operand, Quantity) else _literal(operand)


def _apply(operation: str, *operands: Operand) -> Quantity:
    if len(operands) == 2:  # a minimum or a maximum, as most are
        a, b = operands
        a, b = a if isinstance(a, Quantity) else _literal(a), b if isinstance(b, Quantity) else _literal(b)
        return Quantity(_OF_TWO[operation](a.value, b.value), operation, (a, b))
    quantities = tuple([each if isinstance(each, Quantity) else _literal(each) for each in operands])
    return Quantity(OPERATIONS[operation](*[each.value for each in quantities]), operation, quantities)


def sqrt(x: Operand) -> Quantity:
    x = quantity(x)
    return Quantity(np.sqrt(x.value), "sqrt", (x,))


def sin(x: Operand) -> Quantity:
    return _apply("sin", x)


def cos(x: Operand) -> Quantity:
    return _apply("cos", x)


def tan(x: Operand) -> Quantity:
    return _apply("tan", x)


def arctan(x: Operand) -> Quantity:
    return _apply("arctan", x)


def minimum(*values: Operand) -> Quantity:
    return quantity(values[0]) if len(values) == 1 else _apply("min", *values)


def maximum(*values: Operand) -> Quantity:
    return quantity(values[0]) if len(values) == 1 else _apply("max", *values)


def at_most(x: Quantity, limit: Operand) -> Quantity:
    """A limit that prints only where it decides."""
    limited = minimum(x, limit)
    return x if type(limited.value) is not ndarray and limited.value == x.value else limited


def at_least(x: Quantity, limit: Operand) -> Quantity:
    limited = maximum(x, limit)
    return x if type(limited.value) is not ndarray and limited.value == x.value else limited


def total(terms: Iterable[Operand]) -> Quantity:
    listed = tuple(terms) or (0,)
    return quantity(listed[0]) if len(listed) == 1 else _apply("+", *listed)


def chosen(mask: Value, then: Value, otherwise: Value) -> Value:
    """numpy's `where`, without the copy when all load cases take the same side."""
    count = np.count_nonzero(mask)
    side = otherwise if not count else then if count == np.size(mask) else None
    return side if type(side) is ndarray and side.shape == np.shape(mask) else np.where(mask, then, otherwise)


def where(condition: Condition, then: Operand, otherwise: Operand) -> Quantity:
    """A branch inside a formula. It prints the side taken, and the condition after the result."""
    then = then if isinstance(then, Quantity) else _literal(then)
    otherwise = otherwise if isinstance(otherwise, Quantity) else _literal(otherwise)
    if type(condition.value) is ndarray:
        return Quantity(chosen(condition.value, then.value, otherwise.value))
    return Choice(then if condition.value else otherwise, condition.unstated())


def ratio(effect: Quantity, resistance: Quantity) -> Quantity:
    """Effect over resistance, where a resistance of zero or less can never make it look small."""
    if not anywhere(resistance.value <= 0):
        return effect / resistance
    return where(resistance <= 0, where(effect.equals(0), 0, np.inf), effect / resistance)


def without_zero_terms(formula: Quantity) -> Quantity:
    """The formula as it prints: a sum loses the terms that vanish with a quantity in them."""
    operands, operation = formula.operands, formula.operation
    if not operands:
        return formula
    if operation == "+" and (kept := tuple(each for each in operands if not _vanishes(each))):
        operands = kept
    elif operation == "-" and _vanishes(operands[1]) and not _vanishes(operands[0]):
        operands = operands[:1]
    operands = tuple([without_zero_terms(each) for each in operands])
    if len(operands) == 1 and operation in ("+", "-"):
        return operands[0]
    if operands == formula.operands:
        return formula
    inner = operands[0]
    if operation == "sqrt" and inner.operation == "^" and inner.operands[1].value == 2:
        operation, inner = "abs", inner.operands[0]
    if operation == "abs":
        return inner if inner.operation == "abs" else abs(inner)
    if isinstance(formula, Choice):
        return Choice(operands[0], formula.condition)
    return Quantity(formula.value, operation, operands)


def _vanishes(term: Quantity) -> bool:
    """A difference that happens to be zero does not: the reader should see why it is."""
    if term.value != 0 or term.prints_as_zero:
        return False
    return (any if term.operation in ("*", "/", "^") else all)(map(_vanishes, term.operands))
