"""A space frame gives six forces. Sizeable ones that a kind cannot verify are ignored only by name."""

from calculations.engine.position import PositionData
from calculations.engine.unverified import unverified_forces
from calculations.kinds.position_file import parse_inputs
from calculations.sheet.text import Text
from calculations.tables.questions import Answers

IGNORE_KEY = "ignore:"

_UNVERIFIED = Text(
    "The table has {size}, which this position does not verify.",
    "Die Tabelle enthält {size}; das weist diese Position nicht nach.",
)
_IGNORE = Text(
    "Ignore it; the report gives its largest value", "Vernachlässigen; der Bericht nennt den Größtwert"
)


def ignoring_unverified(position: PositionData, answers: Answers) -> PositionData:
    ignored = list(position.inputs.options.ignore)
    for each in unverified_forces(position):
        if (key := each.force.key) not in ignored and not each.is_negligible:
            answers.ask(IGNORE_KEY + key, _UNVERIFIED.format(size=each.size), {"yes": _IGNORE})
            ignored.append(key)
    inputs = position.inputs_dict()
    inputs["options"] = inputs.get("options", {}) | {"ignore": ignored}
    return parse_inputs(inputs).with_loads(position.loads)
