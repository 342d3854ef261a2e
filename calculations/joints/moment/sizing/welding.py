"""Throats and stiffeners for a candidate, and what they cost."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import ceil

from calculations.engine.cost import Cost, fillet_cm3
from calculations.engine.design_space import PLATES, THROATS, Candidate, Ladder
from calculations.joints.moment.geometry import LEVELS, Beam, Joint, Side, Stiffeners
from calculations.sheet.text import Text
from catalog.i_section import DENSITY

# A larger fillet also shortens the plate's span and widens the column web's share, but only a little.
_A_LITTLE = ("moment", "axial", "column_web", "column_flange")
_STIFFENERS = Text("stiffeners t = {t}, a = {a_f} / {a_w}", "Steifen t = {t}, a = {a_f} / {a_w}")
_NO_STIFFENERS = Text("no stiffeners", "ohne Steifen")


def _throats(beam: Beam) -> dict[str, float | None]:
    return {"top_flange": beam.top_throat, "web": beam.web_throat, "bottom_flange": beam.bottom_throat}


def throat_ladders(joint: Joint) -> Iterator[Ladder]:
    """Butt welds stay butt welds."""
    is_bolted = joint.sides[0].plate is not None
    for key in _throats(joint.sides[0].beam):
        if any(_throats(side.beam)[key] for side in joint.sides):
            # The welds of a welded joint form one section, in which each relieves the others.
            welds = {f"weld_{key}": 1.0, "weld_haunch": 1.0} if is_bolted else {"weld_": 1.0}
            yield Ladder(key, THROATS, welds, _A_LITTLE)


def design_throats(side: Side, sizes: Mapping[str, float]) -> tuple[Beam, Candidate]:
    throats = {key: now and sizes.get(key, now) for key, now in _throats(side.beam).items()}
    top, web, bottom = throats.values()
    beam = replace(side.beam, top_throat=top, web_throat=web, bottom_throat=bottom)
    section = beam.section
    around_flange = 2 * section.b - section.t_w - 2 * section.root
    volume = sum(_weld_cm3(throat, around_flange, section.t_f) for throat in (top, bottom))
    volume += _weld_cm3(web, 2 * sum(end - start for start, end in beam.webs), section.t_w)
    if haunch := beam.haunch:
        # Unless they are set apart, the haunch's welds follow the beam's.
        at_plate = bottom if haunch.flange_throat == side.beam.bottom_throat else haunch.flange_throat
        at_beam = web if haunch.beam_throat == side.beam.web_throat else haunch.beam_throat
        beam = replace(beam, haunch=replace(haunch, flange_throat=at_plate, beam_throat=at_beam))
        volume += _weld_cm3(at_plate, around_flange, section.t_f) + _weld_cm3(
            at_beam, 2 * haunch.length, section.t_w
        )
    changes = {
        f"{side.prefix}welds.{key}": throat for key, throat in throats.items() if throat and key in sizes
    }
    summary = Text.same("a = " + " / ".join(f"{throat:g}" if throat else "–" for throat in throats.values()))
    return beam, Candidate(changes, Cost(weld_cm3=volume), (summary,))


def _weld_cm3(throat: float | None, length: float, thickness: float) -> float:
    """A butt weld counts as fillets of half the part's thickness."""
    return fillet_cm3(throat or thickness / 2, length)


def stiffener_ladders(joint: Joint) -> list[Ladder]:
    assert joint.column is not None
    section = joint.column.section
    # Thinner stiffeners would be class 4 in any steel.
    thicknesses = [t for t in PLATES if t >= (section.b - section.t_w) / 2 / 16] or [PLATES[-1]]
    welds = {"stiffener_flange_weld": 1.0, "stiffener_web_weld": 1.0}
    helps = {"stiffener_flange_section": 0.0, "stiffener_web_section": 0.0, "stiffener_slenderness": 0.0}
    helps |= dict.fromkeys(("moment", "axial", "column_web", "panel_shear"), 2.0)
    ample = max(thicknesses[0], 2 * joint.sides[0].beam.section.t_f)
    return [
        Ladder("stiffeners", thicknesses, helps, ample=ample),
        *(Ladder(id, THROATS, {id: power}) for id, power in welds.items()),
    ]


def design_stiffeners(
    joint: Joint, has_stiffeners: bool | None, sizes: Mapping[str, float]
) -> tuple[Stiffeners | None, Candidate]:
    """New stiffeners span the column's flanges, at both levels. Existing ones keep their other keys."""
    column = joint.column
    if column is None or not (has_stiffeners or (has_stiffeners is None and column.stiffeners)):
        return None, Candidate(
            {"stiffeners": None} if has_stiffeners is False else {},
            Cost(),
            (_NO_STIFFENERS,) if column else (),
        )
    section, changes = column.section, {}
    levels = tuple(level for level in LEVELS if level == "bottom" or not column.tension_plate)
    stiffeners = column.stiffeners or Stiffeners(
        0, (section.b - section.t_w) / 2, ceil(section.root), None, None, levels
    )
    if has_stiffeners:
        t, a_f, a_w = sizes["stiffeners"], sizes["stiffener_flange_weld"], sizes["stiffener_web_weld"]
        stiffeners = replace(stiffeners, t=t, flange_throat=a_f, web_throat=a_w)
        changes = {"stiffeners.thickness": t, "stiffeners.flange_weld": a_f, "stiffeners.web_weld": a_w}
    count = 2 * len(
        {round(side.beam.outer(level).centre) for side in joint.sides for level in stiffeners.levels}
    )
    volume = _weld_cm3(stiffeners.flange_throat, 4 * (stiffeners.b - stiffeners.cope), stiffeners.t)
    volume += _weld_cm3(stiffeners.web_throat, 2 * (section.h_w - 2 * stiffeners.cope), stiffeners.t)
    cost = Cost(
        steel_kg=count * stiffeners.b * section.h_w * stiffeners.t * DENSITY,
        parts=count,
        weld_cm3=count * volume,
    )
    summary = _STIFFENERS.format(
        t=stiffeners.t, a_f=stiffeners.flange_throat or "–", a_w=stiffeners.web_throat or "–"
    )
    return stiffeners, Candidate(changes, cost, (summary,))
