"""The keys of an `end-plate-splice`."""

from typing import ClassVar

from calculations.inputs import entry
from calculations.joints.moment.geometry import Joint
from calculations.joints.moment.inputs.bolting import BoltedOptions, BoltedSide
from calculations.joints.moment.inputs.joint import OPTIONS, JointInputs


class EndPlateSplice(BoltedSide, JointInputs):
    is_bolted: ClassVar[bool] = True

    options: BoltedOptions = entry(OPTIONS, BoltedOptions)

    @property
    def sides(self) -> tuple[BoltedSide, ...]:
        return (self,)

    @property
    def geometry(self) -> Joint:
        return Joint((self.side(falls=True),))
