"""Drawings to scale and diagrams, for the screen and for paper."""

from calculations.graphics.canvas import Point
from calculations.graphics.diagram import Diagram
from calculations.graphics.drawing import Drawing, same_scale
from calculations.graphics.lettering import Label, words

__all__ = ["Diagram", "Drawing", "Label", "Point", "same_scale", "words"]
