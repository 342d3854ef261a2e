"""Changes to a weld group, as the workspace's tests need them."""

import numpy as np

from calculations.inputs.load_cases import LoadCases
from calculations.kinds.position_file import parse
from projects.positions.saving import save_position
from tests.support.positions import changed


def edited(content, changes):
    return parse(changed(content.to_dict(), changes))


def titled(content, title):
    return edited(content, {"title": title})


def pulled(content, *forces):
    """Under one load case for each axial force."""
    names = [f"LC {number}" for number in range(1, len(forces) + 1)]
    return content.with_loads(LoadCases(names, {"N": np.array(forces, float)}))


def save(position, author, content, **options):
    position.refresh_from_db()
    return save_position(position, author, content, version=position.version, **options)
