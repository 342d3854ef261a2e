"""What "Find a design" may change in a joint. With two beams, both get the same sizes."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial
from itertools import product

from calculations.engine.design_space import STIFFER, Candidate, Freedom, Layout, Sizing
from calculations.inputs.load_cases import LoadCases
from calculations.joints.moment.geometry import Joint
from calculations.joints.moment.inputs.column import ColumnJointInputs
from calculations.joints.moment.inputs.joint import JointInputs
from calculations.joints.moment.sizing.bolting import (
    BOLTING_FREEDOMS,
    Bolting,
    boltings,
    design_plate,
    plate_ladders,
)
from calculations.joints.moment.sizing.welding import (
    design_stiffeners,
    design_throats,
    stiffener_ladders,
    throat_ladders,
)
from calculations.sheet.text import Text

_THROATS = Freedom("throats", Text("Throats", "Nahtdicken"))
_STIFFENERS = Freedom("stiffeners", Text("Stiffeners", "Steifen"))


def _freedoms(inputs: JointInputs) -> list[Freedom]:
    at_column = [_STIFFENERS] if isinstance(inputs, ColumnJointInputs) else []
    return [*(BOLTING_FREEDOMS if inputs.is_bolted else ()), _THROATS, *at_column]


def _layouts(inputs: JointInputs, loads: LoadCases, free: Collection[str], target: float) -> Iterator[Layout]:
    joint = inputs.geometry
    ladders = [*plate_ladders(free), *(throat_ladders(joint) if _THROATS.id in free else ())]
    bolted: list[Bolting | None] = [*boltings(inputs, loads, free, target)] if inputs.is_bolted else [None]
    for bolting, has_stiffeners in product(bolted, (False, True) if _STIFFENERS.id in free else (None,)):
        family = (bolting and bolting.family, has_stiffeners)
        build = partial(_candidate, joint, bolting, has_stiffeners)
        yield Layout(family, build, [*ladders, *(stiffener_ladders(joint) if has_stiffeners else ())])


def _candidate(
    joint: Joint, bolting: Bolting | None, has_stiffeners: bool | None, sizes: Mapping[str, float]
) -> Candidate:
    """`has_stiffeners` is None where the stiffeners are not free."""
    stiffeners, stiffener_part = design_stiffeners(joint, has_stiffeners, sizes)
    plates, welds = [], []
    for side in joint.sides:
        beam, weld_part = design_throats(side, sizes)
        welds.append(weld_part)
        if bolting:
            plates.append(design_plate(joint, side, beam, stiffeners, bolting, sizes))
    return Candidate.of([*plates, *welds, stiffener_part])


SIZING = Sizing(
    _freedoms,
    _layouts,
    has_stiffness=True,
    decisive=("moment", "axial", "shear", "panel_shear", "column_", STIFFER),
    beyond_reach=("beam_section", "column_section", "haunch_section"),
)
