"""The drawings of all joint kinds: an elevation, and a view of each beam's end."""

from calculations.graphics import Drawing, same_scale
from calculations.joints.moment.drawing.elevation import elevation
from calculations.joints.moment.drawing.end_view import end_view
from calculations.joints.moment.geometry import Joint


def joint_drawings(joint: Joint) -> list[Drawing]:
    whole, ends = elevation(joint), same_scale(*(end_view(joint, side) for side in joint.sides))
    # At the scale of a long haunch, the bolts in the end views could not be told apart.
    return same_scale(whole, *ends) if whole.scale > 0.55 * ends[0].scale else [whole, *ends]
