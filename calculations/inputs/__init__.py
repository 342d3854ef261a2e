"""The one place where input is validated."""

from calculations.inputs.common import Inputs, Options
from calculations.inputs.fields import Table, Widget, describe, entry
from calculations.inputs.values import Count, Number, PlainText, Throat

__all__ = [
    "Count",
    "Inputs",
    "Number",
    "Options",
    "PlainText",
    "Table",
    "Throat",
    "Widget",
    "describe",
    "entry",
]
