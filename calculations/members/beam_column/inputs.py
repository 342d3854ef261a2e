"""The inputs of a member."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, model_validator

from calculations.inputs import Inputs, Number, Table, entry
from calculations.mechanics.moment_diagram import SpanLoad
from calculations.members.inputs import AnalysisOptions, SteelSection, Web, web_entry
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.sheet.units import KNM, MM

_SHORTEST = 100
_TOO_SHORT = Text(
    "Give at least 100 mm, or 0 for a member that is restrained all along.",
    "Geben Sie mindestens 100 mm an oder 0 für einen durchgehend gehaltenen Stab.",
)
_RESTRAINED_WITH_M_CR = Text(
    "The member is restrained against lateral-torsional buckling (length 0), so M_cr would have no effect.",
    "Der Stab ist gegen Biegedrillknicken gehalten (Länge 0); M_cr bliebe ohne Wirkung.",
)
_COMPUTED = Text("computed", "berechnet")


def _zero_or_long_enough(length: float) -> float:
    if 0 < length < _SHORTEST:
        raise InputError.at("", _TOO_SHORT)
    return length


BucklingLength = Annotated[Number, AfterValidator(_zero_or_long_enough)]


def _length(label: Text, symbol: str) -> Any:
    return entry(
        label,
        None,
        unit=MM,
        symbol=symbol,
        ge=0,
        le=500_000,
        if_blank=Text("the member's length", "die Stablänge"),
        help=Text("0: restrained all along.", "0: durchgehend gehalten."),
    )


def _override(label: Text, symbol: str, **options: Any) -> Any:
    return entry(
        label, None, symbol=symbol, if_blank=_COMPUTED, is_advanced=True, is_override=True, **options
    )


def _can_buckle_laterally(inputs: "Member") -> bool:
    return inputs.buckling.length_lt != 0


def _is_carbon(inputs: "Member") -> bool:
    return not inputs.member.steel.material.stainless


def _equivalent_moment_factor(symbol: str, en: str, de: str) -> Any:
    label = Text(f"Equivalent moment factor, {en}", f"Äquivalenter Momentenbeiwert, {de}")
    return _override(label, symbol, ge=0.4, le=1, is_relevant=_is_carbon)


class Bar(SteelSection):
    length: Number = entry(Text("Length", "Stablänge"), unit=MM, symbol="L", ge=_SHORTEST, le=100_000)


class Buckling(Table):
    length_y: BucklingLength | None = _length(Text("Buckling length about y", "Knicklänge um y"), "L_cr,y")
    length_z: BucklingLength | None = _length(Text("Buckling length about z", "Knicklänge um z"), "L_cr,z")
    length_t: BucklingLength | None = _length(Text("Torsional buckling length", "Drillknicklänge"), "L_cr,T")
    length_lt: BucklingLength | None = _length(
        Text("Lateral-torsional buckling length", "Biegedrillknicklänge"), "L_LT"
    )
    sway: bool = entry(
        Text("Sway mode about y", "Verschiebliches System (Knicken um y)"), False, is_relevant=_is_carbon
    )
    sway_z: bool = entry(
        Text("Sway mode about z", "Verschiebliches System (Knicken um z)"), False, is_relevant=_is_carbon
    )
    ends_held: bool = entry(
        Text("Both ends are held: no cantilever", "Beide Enden sind gehalten: kein Kragarm"),
        False,
        help=Text(
            "Needed only where the forces look like a cantilever's.",
            "Nur nötig, wenn die Schnittgrößen denen eines Kragarms gleichen.",
        ),
    )
    span_load: SpanLoad = entry(
        Text("Load within the span", "Last im Feld"),
        "uniform",
        choices={
            "uniform": Text("Uniform load", "Gleichlast"),
            "point": Text("Point load at mid-length", "Einzellast in Stabmitte"),
        },
    )
    load_height: Number = entry(
        Text("Height of the load above the shear centre", "Lastangriff über dem Schubmittelpunkt"),
        0.0,
        unit=MM,
        symbol="z_g",
        ge=-5000,
        le=5000,
        is_relevant=_can_buckle_laterally,
        help=Text("h/2 for a load on the top flange.", "h/2 bei Lastangriff am Obergurt."),
    )
    ltb_method: Literal["rolled", "general"] = entry(
        Text("Curves for lateral-torsional buckling", "Biegedrillknicklinien"),
        "rolled",
        choices={
            "rolled": Text(
                "6.3.2.3, rolled or equivalent welded", "6.3.2.3, gewalzt oder gleichartig geschweißt"
            ),
            "general": Text("6.3.2.2, general case", "6.3.2.2, allgemeiner Fall"),
        },
        is_relevant=lambda inputs: _can_buckle_laterally(inputs) and _is_carbon(inputs),
    )
    C1: Number | None = _override(
        Text("Moment factor", "Momentenbeiwert"), "C_1", ge=0.3, le=5, is_relevant=_can_buckle_laterally
    )
    C2: Number | None = _override(
        Text("Factor on the load's height", "Beiwert der Lastangriffshöhe"),
        "C_2",
        ge=0,
        le=3,
        is_relevant=_can_buckle_laterally,
    )
    M_cr: Number | None = _override(
        Text("Elastic critical moment", "Ideales Biegedrillknickmoment"), "M_cr", unit=KNM, ge=0.01, le=1e6
    )
    k_c: Number | None = _override(
        Text("Correction factor for the moment diagram", "Korrekturbeiwert für den Momentenverlauf"),
        "k_c",
        ge=0.4,
        le=1,
        is_relevant=lambda inputs: (
            _can_buckle_laterally(inputs) and _is_carbon(inputs) and inputs.buckling.ltb_method == "rolled"
        ),
    )
    C_my: Number | None = _equivalent_moment_factor("C_my", "about y", "um y")
    C_mz: Number | None = _equivalent_moment_factor("C_mz", "about z", "um z")
    C_mLT: Number | None = _equivalent_moment_factor("C_mLT", "lateral-torsional", "Biegedrillknicken")

    @model_validator(mode="after")
    def _uses_its_critical_moment(self) -> Self:
        if self.length_lt == 0 and self.M_cr is not None:
            raise InputError.at("M_cr", _RESTRAINED_WITH_M_CR)
        return self


class MemberOptions(AnalysisOptions):
    stations_confirmed: bool = entry(
        Text("The stations hold as they are", "Die Stellen gelten wie angegeben"),
        False,
        is_advanced=True,
        help=Text(
            "Even if shear forces and moments are not in equilibrium, or stop short of an end.",
            "Auch wenn Querkräfte und Momente nicht im Gleichgewicht stehen oder vor dem Stabende aufhören.",
        ),
    )


class Member(Inputs):
    member: Bar = entry(Text("Member", "Stab"))
    buckling: Buckling = entry(Text("Buckling", "Stabilität"), Buckling)
    web: Web = web_entry()
    options: MemberOptions = entry(Text("Options", "Optionen"), MemberOptions)

    def with_buckling(self, **changes: float | None) -> Self:
        return self.model_copy(update={"buckling": self.buckling.model_copy(update=changes)})

    def buckling_length(self, key: str) -> float:
        given: float | None = getattr(self.buckling, key)
        return self.member.length if given is None else given

    def spans_member(self, key: str) -> bool:
        """Whether a buckling length is the member's own, so that the moment diagram is the segment's."""
        return abs(self.buckling_length(key) - self.member.length) < 1
