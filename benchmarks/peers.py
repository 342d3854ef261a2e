"""Speed and results beside the open-source packages ezweld and metku, where they are installed."""

import contextlib
import io
from collections.abc import Iterator
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from benchmarks.load_cases import verification_seconds
from benchmarks.measuring import Figure, seconds
from benchmarks.tables import reference, under_many
from calculations.engine.position import PositionData
from calculations.engine.verify import verify

WELD_CASES = 100_000


def measure() -> Iterator[Figure]:
    for peer, comparison in (("ezweld", _beside_ezweld), ("metku", _beside_metku)):
        if find_spec(peer):
            yield from comparison()
        else:
            print(f"| {peer} is not installed | | |")


def _beside_ezweld() -> Iterator[Figure]:
    position = reference("weld-group")
    ours = verify(position).values
    theirs = _ezweld_force(position, ours)
    yield Figure(
        "Weld force, ours over ezweld's", float(ours["F_w_Ed"]) / theirs, "×", at_least=0.99, at_most=1.01
    )
    per_case = verification_seconds(under_many(position, WELD_CASES), 5) / WELD_CASES
    # A solved ezweld group cannot take another load case, so it is built anew; only solving is timed.
    groups = [_ezweld_group(position) for _ in range(10)]
    solving = seconds(lambda: _solve(groups.pop(), position, ours), len(groups))
    yield Figure("ezweld, one load case", solving * 1000, "ms")
    yield Figure("Per load case, times as fast as ezweld", solving / per_case, "×", at_least=5000)


def _ezweld_force(position: PositionData, ours: dict[str, Any]) -> float:
    return float(_solve(_ezweld_group(position), position, ours)["v_resultant"].max())


def _ezweld_group(position: PositionData) -> Any:
    group = import_module("ezweld").WeldGroup(PATCH_SIZE=1)
    for line in position.inputs_dict()["lines"]:
        group.add_line(line["start"], line["end"], line["throat"])
    return group


def _solve(group: Any, position: PositionData, ours: dict[str, Any]) -> Any:
    """ezweld's x, y, z are our y, z, x, and it takes one group's forces about the centroid."""
    share = 1e3 / position.inputs_dict()["group"]["count"]
    N, V_y, V_z = (position.loads.largest(key) * share for key in ("N", "Vy", "Vz"))
    return group.solve(V_y, V_z, N, ours["M_y"] * 1e6, ours["M_z"] * 1e6, ours["M_x"] * 1e6)


def _beside_metku() -> Iterator[Figure]:
    position = reference("end-plate-joint")
    with contextlib.redirect_stdout(io.StringIO()):
        theirs = _metku_resistance()
        building = seconds(_metku_resistance, 50)
    ours = float(verify(position).values["M_j_Rd"])
    yield Figure("M_j,Rd, ours over metku's", ours / theirs, "×", at_least=0.97, at_most=1.03)
    yield Figure("metku, building the joint and its M_j,Rd", building * 1000, "ms")
    whole = verification_seconds(under_many(position, 1000))
    yield Figure("Our verification under 1,000 load cases against that", whole / building, "×", at_most=20)


def _metku_resistance() -> float:
    """The reference joint in metku's terms, in kNm."""
    metku = import_module("metku.structures.steel.end_plate_joint")
    joint = metku.EndPlateJoint(
        metku.HEA(280, fy=235),
        metku.IPE(360, fy=235),
        tp=10,
        bp=180,
        mat_p="S235",
        etop=20,
        ebottom=20,
        bolt=metku.Bolt(16, 10.9),
        y_bolts=[115, -115],
        e_bolts=35,
        bolt_row_pos=[
            {"flange": metku.INNER_ROW, "plate": metku.FIRST_ROW_BELOW_BEAM_TENSION_FLANGE},
            {"flange": metku.INNER_ROW, "plate": metku.OTHER_END_ROW},
        ],
        row_types=[metku.TENSION_ROW, metku.SHEAR_ROW],
    )
    joint.weld_f, joint.weld_w = 6, 4
    return float(joint.bending_resistance()) / 1e6
