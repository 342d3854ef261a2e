"""The keys of a `welded-joint`."""

from calculations.inputs import entry
from calculations.joints.moment.inputs.beam import BeamSide
from calculations.joints.moment.inputs.column import ColumnJointInputs, second_entry
from calculations.joints.moment.inputs.reinforcement import (
    TENSION_PLATE,
    TensionPlateInput,
    first_tension_plate,
)


class WeldedJoint(ColumnJointInputs):
    tension_plate: TensionPlateInput | None = entry(TENSION_PLATE, None, start=first_tension_plate)
    second: BeamSide | None = second_entry(BeamSide)

    @property
    def sides(self) -> tuple[BeamSide, ...]:
        return (self, self.second) if self.second else (self,)

    @property
    def tension_plate_input(self) -> TensionPlateInput | None:
        return self.tension_plate
