"""What the buckling checks share: the member, and the user's lengths and factors."""

from dataclasses import dataclass

from calculations.inputs import describe
from calculations.members.beam_column.inputs import Buckling, Member
from calculations.members.beam_column.internal_forces import InternalForces
from calculations.sections.design_basis import USER_DEFINED
from calculations.sections.resistance.context import ISectionContext
from calculations.sheet import Line, Operand, Text

CANTILEVER = Text("An end is free", "Ein Ende ist frei")
OTHER_SEGMENT = Text(
    "The buckling length is not the member's, so its moment diagram is not known",
    "Die Knicklänge ist nicht die Stablänge; ihr Momentenverlauf ist daher nicht bekannt",
)
_SPECS = {field.key: field.spec for field in describe(Buckling)}
_OVERRIDDEN = Text(
    "{symbol} = {value} is user-defined, and holds for every load case.",
    "{symbol} = {value} ist benutzerdefiniert und gilt für alle Lastfallkombinationen.",
)
_HINT = Text(
    "Shorten the {length} by restraints, or choose a stiffer section.",
    "Verkürzen Sie die {length} durch Halterungen oder wählen Sie ein steiferes Profil.",
)


@dataclass(frozen=True)
class BucklingContext:
    section: ISectionContext
    inputs: Member
    forces: InternalForces
    is_cantilever: bool
    """The factors for the moment diagram hold only between fork supports."""

    def put(self, key: str) -> Line | None:
        """An input of the table `buckling`, unless it is blank or 0."""
        sheet, spec = self.section.sheet, _SPECS[key]
        value = self.inputs.buckling_length(key) if "length" in key else getattr(self.inputs.buckling, key)
        if value is None or (value == 0 and not spec.is_override):
            return None
        caption = spec.label
        if spec.is_override:
            caption += USER_DEFINED
            shown = Text.same("{value} {unit}").format(value=value, unit=spec.unit.label)
            text = _OVERRIDDEN.format(symbol=spec.symbol, value=shown if spec.unit.id else value)
            sheet.warn("buckling-overridden", text)
        return sheet.given(spec.symbol, value, spec.unit, caption, key=f"buckling.{key}")

    def check(self, id: str, title: Text, utilisation: Operand, *lengths: str, is_free: bool = True) -> None:
        if not is_free:
            title, utilisation = title + Text(" (restrained)", " (gehalten)"), 0
        label = _SPECS[lengths[0]].label
        hint = _HINT.format(length=Text(label.en[0].lower() + label.en[1:], label.de))
        keys = (*(f"buckling.{key}" for key in lengths), "member.section")
        self.section.sheet.check(id, title, utilisation, hint=hint, keys=keys)
