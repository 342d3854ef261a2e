"""A pocket calculator: reads printed formulas as a checking engineer does, knowing nothing of the sheet."""

import math
import re
from functools import cache

import numpy as np
from lxml import etree

# Size in N and mm, and the powers of force and length.
UNITS = {
    "mm": (1, 0, 1), "mm²": (1, 0, 2), "mm³": (1, 0, 3), "mm⁴": (1, 0, 4), "mm⁶": (1, 0, 6), "m": (1e3, 0, 1),
    "cm²": (1e2, 0, 2), "cm³": (1e3, 0, 3), "cm⁴": (1e4, 0, 4), "cm⁶": (1e6, 0, 6),
    "kN": (1e3, 1, 0), "kNm": (1e6, 1, 1), "N/mm²": (1, 1, -2), "N/mm": (1, 1, -1), "N/mm³": (1, 1, -3),
    "kN/m": (1, 1, -1), "kNm/m": (1e3, 1, 0), "kNm/rad": (1e6, 1, 1), "°": (math.pi / 180, 0, 0),
    "mrad": (1e-3, 0, 0),
}  # fmt: skip
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
NUMBER = re.compile(
    r"(?P<digits>∞|\d+(?:[.,]\d+)?)(?:·10(?P<power>[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?"
    rf"(?:\xa0?(?P<unit>{'|'.join(sorted(UNITS, key=len, reverse=True))})(?![a-zA-Z]))?(?P<raised>\*\*)?"
)
EQUALS = " =\xa0"
OPERATORS = str.maketrans("−·;\xa0", "-*, ")
OF_CLASS = etree.XPath(
    "//@class[contains(., $name)][contains(concat(' ', ., ' '), concat(' ', $name, ' '))]/.."
)


@cache
def _rounded(dimension):
    return tuple(round(power, 6) for power in dimension)


class Measure:
    """A number with its dimension. A bare 0 or ∞ fits every dimension."""

    def __init__(self, value, dimension=(0, 0)):
        self.value = np.float64(value)
        self.dimension = dimension and _rounded(tuple(dimension))

    def common(self, other):
        assert None in (self.dimension, other.dimension) or self.dimension == other.dimension, "units differ"
        return self.dimension or other.dimension

    def combined(self, other, sign):
        if None in (self.dimension, other.dimension):
            return None
        return tuple(a + sign * b for a, b in zip(self.dimension, other.dimension, strict=True))

    def __add__(self, other):
        return Measure(self.value + other.value, self.common(other))

    def __sub__(self, other):
        return Measure(self.value - other.value, self.common(other))

    def __mul__(self, other):
        return Measure(self.value * other.value, self.combined(other, 1))

    def __truediv__(self, other):
        return Measure(self.value / other.value, self.combined(other, -1))

    def __pow__(self, other):
        other.common(Measure(1))
        return Measure(self.value**other.value, self.dimension and [p * other.value for p in self.dimension])

    def __neg__(self):
        return Measure(-self.value, self.dimension)

    def __abs__(self):
        return Measure(abs(self.value), self.dimension)


def _extreme(choose):
    def apply(first, *others):
        for other in others:
            first = Measure(choose(first.value, other.value), first.common(other))
        return first

    return apply


def _of_number(function):
    return lambda x: Measure(function(x.value), x.common(Measure(1)))


NAMES = {
    "min": _extreme(min), "max": _extreme(max), "abs": abs, "sqrt": lambda x: x ** Measure(0.5),
    "π": Measure(math.pi),
    **{name: _of_number(getattr(np, name)) for name in ("sin", "cos", "tan", "arctan")},
}  # fmt: skip


def linear(element):
    """The content of an element as one line of text, with brackets for fractions, roots and exponents."""
    return (element.text or "") + "".join(_linear_child(child) + (child.tail or "") for child in element)


def _linear_child(element):
    classes = element.get("class", "").split()
    if "fraction" in classes:
        return f"(({linear(element[0])})/({linear(element[1])}))"
    if element.tag == "a":
        return "§"
    if element.tag == "sup":
        return f"**({linear(element)})"
    if "abs" in classes:
        return f"abs({linear(element)[1:-1]})"
    return f"{'sqrt' if 'root' in classes else ''}({linear(element)})"


@cache
def _compiled(code):
    return compile(code.strip(), "<formula>", "eval")


@cache
def evaluate(printed):
    measures = []

    def measure(match):
        assert not (match["raised"] and (match["unit"] or match["power"])), "an exponent needs brackets here"
        size, *dimension = UNITS.get(match["unit"], (1, 0, 0))
        value = _number(match)
        measures.append(Measure(value * size, dimension if match["unit"] or 0 < value < math.inf else None))
        return f"M[{len(measures) - 1}]{match['raised'] or ''}"

    code = NUMBER.sub(measure, printed).translate(OPERATORS)
    with np.errstate(all="ignore"):
        return eval(_compiled(code), {"__builtins__": {}, "M": measures, **NAMES})


def _number(match):
    digits = match["digits"].replace(",", ".").replace("∞", "inf")
    return float(f"{digits}e{match['power'].translate(RAISED)}" if match["power"] else digits)


@cache  # Sheets repeat most lines of other sheets. A failure is never cached.
def assert_gives(formula, result, *, rounded_up=False):
    found, printed = evaluate(formula), evaluate(result)
    found.common(printed)
    match = NUMBER.search(result)
    size, number = UNITS.get(match["unit"], (1,))[0], _number(match)
    if math.isinf(number):
        assert found.value == printed.value
    elif rounded_up:
        assert -2e-9 <= printed.value - found.value < 0.001 + 2e-9
    else:
        last_digit = 10 ** (math.floor(math.log10(number)) - 3) if number else 1e-4
        assert abs(found.value - printed.value) <= last_digit * size * 1.000001


def _assert_fact(fact):
    values = []
    for side in fact:
        steps = [step for step in linear(side).split(EQUALS) if "§" not in step]
        if len(steps) == 2:
            assert_gives(*steps)
        values.append(evaluate(steps[-1]))
    left, right = values
    left.common(right)
    close = left.value == right.value or abs(left.value - right.value) < 1e-9 * abs(right.value)
    less, more = left.value < right.value, left.value > right.value
    relations = {"<": less, "≤": less or close, ">": more, "≥": more or close, "=": close, "≠": less or more}
    assert relations[fact[0].tail.strip()]


def recompute(markup):
    """Asserts that every formula and comparison in some HTML is true as printed. Returns how many it read."""
    page = etree.HTML(markup if "<html" in markup else f"<div>{markup}</div>")
    formulas, facts = OF_CLASS(page, name="numbers"), OF_CLASS(page, name="fact")
    try:
        for element in formulas:
            result = element.getnext()
            assert_gives(
                linear(element), result.text, rounded_up=(result.tail or "").lstrip("\xa0")[:1] in ("≤", ">")
            )
        for element in facts:
            _assert_fact(element)
    except (AssertionError, SyntaxError, TypeError) as error:
        line = "".join(element.getparent().itertext())
        raise AssertionError(f"Not true as printed ({error!r}): {line}\n{linear(element)}") from None
    return len(formulas) + len(facts)
