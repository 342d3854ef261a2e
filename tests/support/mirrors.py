"""For each kind, a structure and the same one described from its other side or end."""

from math import cos, radians, sin

from tests.support.positions import changed


def _negated(data, *keys):
    loads = data["load_cases"][0]
    return changed(data, loads=[{key: -value if key in keys else value for key, value in loads.items()}])


def _cross_section(data):
    return data, _negated(data, "Vy", "Vz", "My", "Mz")


def _load_introduction(data):
    return data, _negated(data, "Vz", "Mz")


def _member(data):
    """From its other end."""
    given = data["load_cases"][0]
    loads = {key: value for key, value in given.items() if key in ("N", "Vy", "Vz")}
    other = {key: value if key == "N" else -value for key, value in loads.items()}
    for key in ("My", "Mz"):
        start, middle, end = (given.get(key + place, 0) for place in ("", "_mid", "_end"))
        loads |= {key: start, f"{key}_mid": middle, f"{key}_end": end}
        other |= {key: end, f"{key}_mid": middle, f"{key}_end": start}
    return changed(data, loads=[loads]), changed(data, loads=[other])


def _weld_group(data):
    """Turned by 180° in its plane."""
    turned = _negated(data, "Vy", "Vz", "My", "Mz")
    for line in turned["lines"]:
        line |= {end: [-each for each in line[end]] for end in ("start", "end")}
    if point := turned["group"].get("load_point"):
        point[1:] = [-each for each in point[1:]]
    return data, turned


def _splice(data):
    """By the forces of the other beam."""
    loads, kink = data["load_cases"][0], 2 * radians(data["beam"].get("slope", 0))
    N, V = loads.get("N", 0), loads.get("Vz", 0)
    other = {"N": N * cos(kink) - V * sin(kink), "Vz": -V * cos(kink) - N * sin(kink)}
    return data, changed(data, loads=[loads | other])


def _column_joint(data):
    """With a beam on each side, from behind. A diagonal would point the other way, so there is none."""
    first = {key: data[key] for key in ("beam", "haunch", "welds", "plate", "bolts") if key in data}
    data = changed(data, {"second": data.get("second", first), "diagonal_stiffener": None})
    data["second"]["welds"]["method"] = data["welds"].get("method", "directional")
    behind = changed(data, dict.fromkeys(first) | data["second"] | {"second": first})
    swap = {"N": "N_2", "Vz": "Vz_2", "My": "My_2"}
    swap |= {second: key for key, second in swap.items()}
    behind["load_cases"] = [{swap.get(key, key): value for key, value in data["load_cases"][0].items()}]
    return data, _negated(behind, "Vz_c", "My_c")


MIRRORS = {
    "end-plate-joint": _column_joint,
    "welded-joint": _column_joint,
    "end-plate-splice": _splice,
    "weld-group": _weld_group,
    "cross-section": _cross_section,
    "member": _member,
    "load-introduction": _load_introduction,
}
