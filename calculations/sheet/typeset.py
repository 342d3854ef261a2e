"""Prints formulas as HTML that browsers and WeasyPrint both set well (static/report/formula.css)."""

import math
import re
from functools import lru_cache
from html import escape, unescape
from typing import NamedTuple

import numpy as np

from calculations.sheet import numbers
from calculations.sheet.entries import CheckLine, Line, Statement, reasons
from calculations.sheet.quantity import OPERATIONS, RELATIONS, Choice, Comparison, Constant, Quantity
from calculations.sheet.text import Text
from calculations.sheet.units import DEG, NO_UNIT, Unit

_SUM, _NEGATIVE, _PRODUCT, _POWER, _ATOM = range(5)
_PRECISIONS = (numbers.DIGITS, 5, 6, 7, 8, 10, 12, numbers.AS_TYPED)
# One more than a summary shows: rounded up to two, the line would read 0.9803 = 0.99.
_CHECK_DECIMALS = 3
_SPACE = "\N{NO-BREAK SPACE}"
_EQUALS = f" ={_SPACE}"
_LONG = 55
_AT_A_PLACE = "(x)"
_TAG = re.compile("<[^>]*>")
_SINCE = Text("since", "da")
_SYMBOL_IN_PROSE = re.compile(r"(?<![\w.])([^\W\d_]\u0304?|Σ\w)_(\w+(?:,\w+)*)(?![\w])")


class _Piece(NamedTuple):
    html: str
    binding: int
    """How tightly it holds together, which decides on brackets."""
    levels: int = 0
    """How many fractions are stacked in it."""
    has_root: bool = False


@lru_cache(maxsize=4096)
def symbol_html(symbol: str) -> str:
    if symbol.endswith(_AT_A_PLACE):
        return symbol_html(symbol.removesuffix(_AT_A_PLACE)) + "(<i>x</i>)"
    base, _, index = escape(symbol).partition("_")
    return f"<i>{base}</i><sub>{index}</sub>" if index else f"<i>{base}</i>"


@lru_cache(maxsize=4096)
def prose_html(words: str) -> str:
    """Our own captions, with symbols such as f_y set as symbols. Not for users' text."""
    return _SYMBOL_IN_PROSE.sub(r"<i>\1</i><sub>\2</sub>", escape(words))


def printed_length(html: str) -> int:
    return len(unescape(_TAG.sub("", html)))


def result_text(line: Line, language: str, *, with_unit: bool = True) -> str:
    if isinstance(line, CheckLine):
        return numbers.utilisation_text(line.value, language, _CHECK_DECIMALS)
    number = numbers.plain(float(line.value) / line.unit.factor, language, _digits(line, numbers.DIGITS))
    return _with_unit(number, line.unit) if with_unit else number


def formula_html(line: Line, language: str) -> str:
    """Symbol and formula alone, as above a table of results."""
    if line.formula is None:
        return symbol_html(line.symbol)
    return symbol_html(line.symbol) + _EQUALS + _Setter(language).set(line.formula).html


def line_html(line: Line, language: str) -> str:
    """Symbol = formula = formula with numbers = result, and why its branches were taken."""
    result = result_text(line, language)
    parts, facts = [symbol_html(line.symbol)], []
    if line.formula is not None:
        symbolic = _Setter(language).set(line.formula).html
        numeric = _Setter(language, _enough_digits(line, line.formula)).set(line.formula).html
        if symbolic != numeric:
            parts.append(symbolic)
        if numeric != result and not isinstance(line.formula, Line):
            parts.append(f'<span class="numbers">{numeric}</span>')
        facts = list(dict.fromkeys(_fact_html(fact, language) for fact in reasons(line.formula)))
    html = _EQUALS.join([*parts, f'<b class="result">{result}</b>'])
    if isinstance(line, CheckLine):
        passes = numbers.passes(line.value)
        html += f"{_SPACE}{'≤' if passes else '&gt;'}{_SPACE}1{_mark(passes)}"
    if facts:
        html += f' <span class="reason">{_SINCE[language]} {"; ".join(facts)}</span>'
    return html


def statement_html(statement: Statement, language: str) -> str:
    html = "; ".join(_fact_html(fact, language) for fact in statement.condition.printed_facts())
    return html if statement.is_met is None else html + _mark(statement.is_met)


def _mark(passes: bool) -> str:
    return f'{_SPACE}<span class="{"holds" if passes else "fails"}">{"✓" if passes else "✗"}</span>'


def _fact_html(fact: Comparison, language: str) -> str:
    sides = (fact.left, fact.right)
    unit = (
        _unit_of(fact.left) or _unit_of(fact.right) or _derived_unit(fact.left) or _derived_unit(fact.right)
    )
    digits = next((d for d in _PRECISIONS if _shows(fact, unit or NO_UNIT, d)), numbers.DIGITS + 2)
    chains = []
    for side in sides:
        steps = [_Setter(language).set(side).html, _Setter(language, digits).set(side).html]
        if side.operands and unit:
            steps.append(_with_unit(numbers.plain(float(side.value) / unit.factor, language, digits), unit))
        chains.append(f'<span class="side">{_EQUALS.join(dict.fromkeys(steps))}</span>')
    return f'<span class="fact">{chains[0]} {escape(fact.relation)}{_SPACE}{chains[1]}</span>'


def _shows(fact: Comparison, unit: Unit, digits: int) -> bool:
    """Whether the comparison is still true of the numbers as they would be printed."""
    sides = (fact.left, fact.right)
    put_in = [numbers.rounded(_recomputed(side, digits) / unit.factor, 13) for side in sides]
    results = [numbers.rounded(float(side.value) / unit.factor, digits) for side in sides]
    holds = RELATIONS[fact.relation]
    return all(map(_agrees, put_in, results)) and bool(holds(*put_in) and holds(*results))


def _unit_of(side: Quantity) -> Unit | None:
    if isinstance(side, Line) or (isinstance(side, Constant) and side.value != 0):
        return side.unit
    return _unit_of(side.operands[0]) if side.operation in ("abs", "neg", "choice") else None


def _derived_unit(formula: Quantity) -> Unit | None:
    """None where it would be a product or a quotient of units, or where only a 0 stands."""
    if not formula.operands:
        return _unit_of(formula)
    units = [_derived_unit(operand) for operand in formula.operands]
    match formula.operation:
        case "+" | "-" | "min" | "max" | "abs" | "neg" | "choice":
            return next(filter(None, units), None)
        case "*" | "/" if units[1] is NO_UNIT:
            return units[0]
        case "*":
            return units[1] if units[0] is NO_UNIT else None
        case "/":
            return NO_UNIT if units[0] and units[0] is units[1] else None
        case "^" | "sqrt":
            return NO_UNIT if units[0] is NO_UNIT else None
    return None


def _enough_digits(line: Line, formula: Quantity) -> int:
    """The fewest digits with which a pocket calculator gives the printed result."""
    for digits in _PRECISIONS:
        found = _recomputed(formula, digits) / line.unit.factor
        if isinstance(line, CheckLine):
            if numbers.round_up(found, _CHECK_DECIMALS) == numbers.round_up(line.value, _CHECK_DECIMALS):
                break
        elif _agrees(found, numbers.rounded(float(line.value) / line.unit.factor)):
            break
    return digits


def _agrees(found: float, printed: float) -> bool:
    if not math.isfinite(printed):
        return found == printed
    return abs(found - printed) < (numbers.last_place(printed) if printed else 1e-4)


def _digits(leaf: Line | Constant, digits: int) -> int:
    is_exact = (
        leaf.is_typed if isinstance(leaf, Line) else numbers.is_short(float(leaf.value) / leaf.unit.factor)
    )
    return numbers.AS_TYPED if is_exact else digits


@np.errstate(all="ignore")
def _recomputed(formula: Quantity, digits: int) -> float:
    def value(node: Quantity) -> np.float64:
        if isinstance(node, Line | Constant):
            if isinstance(node, Constant) and node.name:
                return np.float64(node.value)
            shown = numbers.rounded(float(node.value) / node.unit.factor, _digits(node, digits))
            return np.float64(shown * node.unit.factor)
        operands = [value(operand) for operand in node.operands]
        return operands[0] if isinstance(node, Choice) else np.float64(OPERATIONS[node.operation](*operands))

    return float(value(formula))


def _with_unit(number: str, unit: Unit) -> str:
    return number + (_SPACE if unit.label and unit is not DEG else "") + unit.label


class _Setter:
    """Sets a formula in symbols or, given `digits`, in numbers."""

    def __init__(self, language: str, digits: int | None = None) -> None:
        self.language = language
        self.digits = digits

    def set(self, node: Quantity) -> _Piece:
        if isinstance(node, Line | Constant):
            return self._leaf(node)
        pieces = [self.set(operand) for operand in node.operands]
        first, last = pieces[0], pieces[-1]
        match node.operation:
            case "choice":
                return first
            case "+":
                return _joined(f" +{_SPACE}", [first, *map(_after_sign, pieces[1:])], _SUM)
            case "-":
                return _joined(f" −{_SPACE}", [first, _bound(last, _PRODUCT)], _SUM)
            case "*":
                left = _bound(first, _NEGATIVE)
                return _joined(f" ·{_SPACE}", [left, _bound(last, _PRODUCT)], min(left.binding, _PRODUCT))
            case "/":
                return _fraction(first, last)
            case "^":
                base = _bound(first, _ATOM)
                tag = '<sup class="high">' if base.levels else "<sup>"
                return base._replace(html=f"{base.html}{tag}{last.html}</sup>", binding=_POWER)
            case "neg":
                inner = _bound(first, _PRODUCT)
                return inner._replace(html=f"−{inner.html}", binding=_NEGATIVE)
            case "abs":
                return first._replace(html=f'<span class="abs">|{first.html}|</span>', binding=_ATOM)
            case "sqrt":
                return _Piece(f'<span class="root">{first.html}</span>', _POWER, first.levels, True)
        arguments = _bracketed(_joined("; ", pieces, _SUM))
        return arguments._replace(html=node.operation + arguments.html, binding=_POWER)

    def _leaf(self, leaf: Line | Constant) -> _Piece:
        if isinstance(leaf, Constant) and leaf.name:
            return _Piece(leaf.name, _ATOM)
        if isinstance(leaf, Line) and self.digits is None:
            return _Piece(f'<a href="#{leaf.anchor}">{symbol_html(leaf.symbol)}</a>', _ATOM)
        digits = _digits(leaf, self.digits or numbers.DIGITS)
        number = numbers.plain(float(leaf.value) / leaf.unit.factor, self.language, digits)
        is_compound = leaf.unit.label or "·" in number
        binding = _NEGATIVE if number.startswith("−") else _PRODUCT if is_compound else _ATOM
        return _Piece(_with_unit(number, leaf.unit), binding)


def _joined(separator: str, pieces: list[_Piece], binding: int) -> _Piece:
    return _Piece(
        separator.join(piece.html for piece in pieces),
        binding,
        max(piece.levels for piece in pieces),
        any(piece.has_root for piece in pieces),
    )


def _bracketed(piece: _Piece) -> _Piece:
    html = f'<span class="brackets">{piece.html}</span>' if piece.levels else f"({piece.html})"
    return piece._replace(html=html, binding=_ATOM)


def _bound(piece: _Piece, binding: int) -> _Piece:
    return piece if piece.binding >= binding else _bracketed(piece)


def _after_sign(piece: _Piece) -> _Piece:
    return _bracketed(piece) if piece.html.startswith("−") else piece


def _fraction(top: _Piece, bottom: _Piece) -> _Piece:
    # An inline block stands on its last line, so the style lowers it by what the denominator holds.
    classes = "fraction" + (f" over-{min(bottom.levels, 2)}" if bottom.levels else "")
    classes += " over-root" if bottom.has_root else ""
    classes += " long" if max(printed_length(part.html) for part in (top, bottom)) > _LONG else ""
    html = f'<span class="{classes}"><span class="top">{top.html}</span><span>{bottom.html}</span></span>'
    return _Piece(html, _POWER, max(top.levels, bottom.levels) + 1)
