"""Joints drawn at random from all that the three kinds offer. Most of them can be built."""

import math
import random

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from calculations.sheet.errors import InputError
from catalog.bolts import find_bolt
from catalog.sections import find_section

GRADES = ["S235", "S275", "S355", "S460"]
BEAMS = ["IPE 200", "IPE 300", "IPE 450", "IPE 600", "HEA 240", "HEB 200", "UB 533x210x92"]
COLUMNS = ["HEA 280", "HEB 240", "HEB 400", "HEM 260", "HEA 700", "UC 254x254x107"]
SLENDER_BEAM = {"h": 900, "b": 220, "tw": 6, "tf": 14, "weld": 4}
WELDED_COLUMN = {"h": 500, "b": 400, "tw": 12, "tf": 18, "weld": 6}


def random_joint(kind, seed):
    draw = random.Random(f"{kind} {seed}")
    is_bolted, has_column = kind != "welded-joint", kind != "end-plate-splice"
    data = {"format": 1, "kind": kind, "annex": draw.choice(["EN", "DE", "UK"]), **_side(draw, is_bolted)}
    data["options"] = {"frame": draw.choice(["sway", "braced"])}
    forces = {"N": 600, "Vz": 400, "My": 400}
    if is_bolted:
        data["options"] |= {
            "shear_rows": draw.choice(["all", "tension-free"]),
            "tension_zone": draw.choice([0.1, 0.5, 0.5, 1]),
            "prying": draw.choice(["assumed", "by-length"]),
            "mode_1": draw.choice(["method-1", "method-2"]),
        }
    if has_column:
        _add_column(draw, data, is_bolted)
        forces |= {"N_c": 2000, "Vz_c": 100, "My_c": 200}
        if draw.random() < 0.35:
            data["second"] = _side(draw, is_bolted)
            forces |= {"N_2": 300, "Vz_2": 300, "My_2": 400}
    data["load_cases"] = [
        {key: round(draw.uniform(-most, most), 1) for key, most in forces.items() if draw.random() < 0.65}
        for _ in range(4)
    ]
    return data


def verified(data):
    try:
        return verify(parse(data))
    except InputError:
        return None


def _throat(draw):
    return draw.choice([3, 4, 5, 7, "butt"])


def _side(draw, is_bolted):
    section = draw.choice([*BEAMS, SLENDER_BEAM])
    h, b = (section["h"], section["b"]) if section is SLENDER_BEAM else _size(section)
    slope = draw.choice([0, 0, 6, -12, 30])
    side = {
        "beam": {"section": section, "steel": draw.choice(GRADES), "slope": slope},
        "welds": {key: _throat(draw) for key in ("top_flange", "web", "bottom_flange")},
    }
    side["welds"] |= {"method": draw.choice(["directional", "simplified"]), "fitted": draw.random() < 0.2}
    if draw.random() < 0.7:
        side["beam"]["span"] = 15000
    depths = [h / math.cos(math.radians(slope))]
    if draw.random() < 0.4:
        side["haunch"] = {"depth": draw.choice([2, 150, 400]), "length": draw.choice([700, 2500])}
        depths.append(side["haunch"]["depth"])
    if is_bolted:
        side |= _bolting(draw, b, depths)
    return side


def _size(name):
    section = find_section(name)
    return section.h, section.b


def _bolting(draw, b, depths):
    size = draw.choice(["M12", "M16", "M20", "M24"])
    grade = draw.choice(["4.6", "8.8", "10.9"])
    pitch = 3 * find_bolt(size, grade).d_0
    above, below = draw.choice([0, 20, 90]), draw.choice([0, 20, 90])
    rows, top = [40] * (above == 90), above
    for depth in depths:
        places = range(round(top + 65), round(top + depth - 65), round(pitch))
        rows += [place for place in places if draw.random() < 0.6][:5]
        top += depth
    rows += [round(top + 50)] * (below == 90)
    return {
        "plate": {
            "thickness": draw.choice([8, 15, 25, 45]),
            "width": max(b, 180),
            "above": above,
            "below": below,
        },
        "bolts": {
            "size": size,
            "grade": grade,
            "gauge": draw.choice([110, 130]),
            "rows": rows or [above + 65],
        },
    }


def _add_column(draw, data, is_bolted):
    data["forces_at"] = draw.choice(["node", "face"])
    data["column"] = {
        "section": draw.choice([*COLUMNS, WELDED_COLUMN]),
        "steel": draw.choice(GRADES),
        "continuous": draw.random() < 0.5,
    }
    rib_welds = {"flange_weld": _throat(draw), "web_weld": _throat(draw)}
    optional = {
        "stiffeners": {
            "thickness": draw.choice([8, 15]),
            "at": draw.choice(["both", "both", "top", "bottom"]),
            "method": draw.choice(["shared", "ribs"]),
            "fitted": draw.random() < 0.3,
            **rib_welds,
        },
        "web_plates": {"count": draw.choice([1, 2]), "thickness": 14, "weld": draw.choice(["butt", 10])},
        "diagonal_stiffener": {"thickness": 12, "width": 80, "weld": _throat(draw)},
    }
    if is_bolted:
        optional["backing_plates"] = {"thickness": 12}
    elif not data["column"]["continuous"]:
        optional["tension_plate"] = {"thickness": 14, "width": 200, **rib_welds}
    data |= {key: table for key, table in optional.items() if draw.random() < 0.45}
    if draw.random() < 0.15:
        data["options"]["beta"] = draw.choice([0, 0.7, 2])
