"""The keys that every joint has."""

from typing import ClassVar, Literal, Self

from pydantic import model_validator

from calculations.inputs import Inputs, Options, entry
from calculations.inputs.problems import MISSING
from calculations.joints.moment.fit import misfits
from calculations.joints.moment.geometry import Joint
from calculations.joints.moment.inputs.beam import BeamSide
from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text

OPTIONS = Text("Options", "Optionen")


class JointOptions(Options):
    frame: Literal["sway", "braced"] = entry(
        Text("Frame", "Rahmen"),
        "sway",
        choices={"sway": Text("sway", "verschieblich"), "braced": Text("braced", "unverschieblich")},
    )


class JointInputs(Inputs):
    is_bolted: ClassVar[bool] = False

    options: JointOptions = entry(OPTIONS, JointOptions)
    forces_at: Literal["node", "face"] = entry(
        Text("Forces are given at", "Schnittgrößen gelten"),
        "face",
        is_relevant=lambda inputs: inputs.geometry.column is not None,
        choices={"node": Text("the node", "im Knoten"), "face": Text("the column's face", "im Anschnitt")},
    )

    @property
    def sides(self) -> tuple[BeamSide, ...]:
        """The inputs of each of the geometry's sides."""
        raise NotImplementedError

    @property
    def geometry(self) -> Joint:
        raise NotImplementedError

    @property
    def has_tension_plate(self) -> bool:
        return False

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        joint = self.geometry
        problems = [
            Problem(f"{side.prefix}welds.top_flange", MISSING)
            for side, given in zip(joint.sides, self.sides, strict=True)
            if given.welds.top_flange is None and not self.has_tension_plate
        ]
        if problems := problems or list(misfits(joint)):
            raise InputError(problems)
        return self
