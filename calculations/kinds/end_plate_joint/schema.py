"""The keys of an `end-plate-joint`."""

from typing import ClassVar

from calculations.inputs import entry
from calculations.joints.moment.inputs.bolting import BoltedOptions, BoltedSide
from calculations.joints.moment.inputs.column import ColumnJointInputs, ColumnOptions, second_entry
from calculations.joints.moment.inputs.joint import OPTIONS
from calculations.joints.moment.inputs.reinforcement import BACKING_PLATES, BackingPlatesInput


class EndPlateJointOptions(ColumnOptions, BoltedOptions):
    pass


class EndPlateJoint(ColumnJointInputs, BoltedSide):
    is_bolted: ClassVar[bool] = True

    options: EndPlateJointOptions = entry(OPTIONS, EndPlateJointOptions)
    backing_plates: BackingPlatesInput | None = entry(BACKING_PLATES, None, start={"thickness": 10})
    second: BoltedSide | None = second_entry(BoltedSide)

    @property
    def sides(self) -> tuple[BoltedSide, ...]:
        return (self, self.second) if self.second else (self,)

    @property
    def backing(self) -> BackingPlatesInput | None:
        return self.backing_plates
