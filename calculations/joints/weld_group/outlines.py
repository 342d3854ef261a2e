"""Recognises lines around a section that stands on the welds' plane."""

from collections.abc import Callable, Sequence

from calculations.joints.weld_group.inputs import WeldGroup, WeldInput
from calculations.mechanics.weld_lines import AXES, Axis

Sharing = Callable[[WeldInput, Axis], bool]
"""Whether a line takes the shear force along an axis."""
# A line that leaves an axis by less than this share of its length runs along it, as a tapered flange does.
_SLOPE = 0.2


def runs_along(line: WeldInput, axis: Axis) -> bool:
    across = 1 if axis == "y" else 0
    return abs(line.end[across] - line.start[across]) < _SLOPE * line.length


def takes_as_wall(line: WeldInput, axis: Axis) -> bool:
    return not runs_along(line, "z" if axis == "y" else "y")


def flanges_of(
    lines: Sequence[WeldInput], axis: Axis, other: Axis, thickest_web: float = float("inf")
) -> list[WeldInput]:
    """Of an I, a T or a channel with its web along `axis`: no lapped plate has such an outline."""
    along, flanges = ([line for line in lines if runs_along(line, each)] for each in (axis, other))
    if not along or not flanges:
        return []
    # Short returns around the flanges' tips are no web.
    web = [line for line in along if line.length > max(each.length for each in along) / 2]
    faces, tips = (
        [point["yz".index(other)] for line in part for point in line.ends] for part in (web, flanges)
    )
    thickness, outstands = max(faces) - min(faces), (min(faces) - min(tips), max(tips) - max(faces))
    if thickness > thickest_web:
        return []
    shortest = max(thickness / 2, 2 * max(line.throat for line in lines))
    has_two_faces = any(1 < web[0].distance_to(line) < max(outstands) / 2 for line in web)
    return flanges if min(outstands) > shortest or (has_two_faces and max(outstands) > 2 * thickness) else []


def is_box(lines: Sequence[WeldInput]) -> bool:
    """Two pairs of walls, each pair on both sides of the other's middles. The corners may be left out."""
    for axis, other in AXES:
        walls, between = ([line for line in lines if runs_along(line, each)] for each in (axis, other))
        if len(walls) != 2 or flanges_of(lines, axis, other):
            return False
        near, far = sorted(_middle(line, other) for line in walls)
        if not all(near + 1 < _middle(line, other) < far - 1 for line in between):
            return False
    return True


def is_hollow_section(lines: Sequence[WeldInput], takes: Sharing = WeldInput.takes) -> bool:
    """A box whose walls each take only the shear force that runs their way."""
    return is_box(lines) and all(
        takes(line, axis) and not takes(line, other)
        for axis, other in AXES
        for line in lines
        if runs_along(line, axis)
    )


def is_end_of_section(inputs: WeldGroup) -> bool:
    """Then the joint is no lap. A web much thicker than the weaker part may be a lapped plate's tongue."""
    thickest_web = 3 * inputs.group.thickness
    has_flanges = any(flanges_of(inputs.lines, axis, other, thickest_web) for axis, other in AXES)
    return has_flanges or is_hollow_section(inputs.lines)


def _middle(line: WeldInput, axis: Axis) -> float:
    return sum(point["yz".index(axis)] for point in line.ends) / 2
