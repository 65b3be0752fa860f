"""What to build, and why."""

from __future__ import annotations

from collections.abc import Iterator

from ...engine.hydraulics.design import Design, Figures, WorksKind
from ...engine.hydraulics.details.quantities import bill_of
from ...engine.messages import tr
from ...engine.surge.schedule import estimate_text
from ...engine.weighting.criteria import Rule
from ..frame import Section
from ..markup import amount, bullets, key_figures, note, number, paragraph
from .results import MainResults
from .surge import protection_sentence
from .trade_off import trade_off_lines

# Unit prices at this stage of a project are seldom known better than this.
_CLOSE_CALL = 0.02
_NOTABLE_CLIMB = 25  # m


def recommendation_section(results: MainResults) -> Section:
    design, option = results.design, results.option
    figures, alignment = design.figures, design.alignment
    diameters = sorted({round(stretch.pipe.diameter * 1000) for stretch in design.stretches})
    sizes = f"{diameters[0]}–{diameters[-1]}" if len(diameters) > 1 else str(diameters[0])
    facts = {"design": option.number, "route": option.route}
    summary = paragraph(
        tr("Design {design} on route {route} is recommended.", **facts)
        if option.recommended
        else tr("Design {design} on route {route} was chosen by its number.", **facts),
        tr(
            "It carries {flow} L/s from {source} through {length} km of {sizes} mm pipe.",
            flow=number(sum(leg.demand for leg in alignment.legs) * design.flow_factor * 1000, 1),
            source=alignment.legs[0].start,
            length=number(alignment.length / 1000, 1),
            sizes=sizes,
        ),
        _along_lines(results),
        *_laying(results),
        tr("It needs no pumping.") if figures.stations == 0 else "",
        _standing(results),
        protection_sentence(results),
    )
    tiles = key_figures(
        [
            (tr("Life-cycle cost"), results.money(figures.lifecycle_cost)),
            (tr("Capital cost"), results.money(figures.capital_cost)),
            (tr("Energy a year"), f"{number(figures.energy_kwh_yr / 1000)} MWh"),
            (tr("Head loss") if design.is_full else tr("Friction loss"), f"{number(figures.headloss, 1)} m"),
            (tr("Length"), f"{number(alignment.length / 1000, 1)} km"),
            (tr("Highest ground"), f"{number(alignment.crest)} m"),
            (tr("Pump stations"), str(figures.stations)),
            _breaks(design),
        ]
    )
    if results.catalogue_name is None:
        prices = tr(
            "M is a million. The pipe prices are the built-in, illustrative ones: they serve to compare "
            "designs, not to set a budget."
        )
    else:
        prices = tr("Costs are in the currency of the pipe catalogue. M is a million.")
    if not option.recommended:
        if design.is_full:
            prices += " " + tr("The life-cycle cost includes energy, upkeep and renewals.")
        if estimate := estimate_text(design, results.charted.figures.capital_cost):
            prices += " " + estimate
        return Section(tr("Chosen design"), [summary, tiles, note(prices), paragraph(_verdict(results))])
    reasons = [*trade_off_lines(results), *_left_out(results)]
    if not results.choice.weight:
        reasons += _against_other_routes(results)
    return Section(
        tr("Recommendation"), [summary, tiles, note(prices), bullets([*reasons, _verdict(results)])]
    )


def margins_section(results: MainResults) -> Section | None:
    reasons = [
        *(_against_other_routes(results) if results.choice.weight else ()),
        *_against_other_sizes(results),
    ]
    reasons += _crests(results)
    return Section(tr("Margins of the recommended design"), [bullets(reasons)]) if reasons else None


def _breaks(design: Design) -> tuple[str, str]:
    kinds = [works.kind for works in design.works]
    tanks, valves = kinds.count(WorksKind.TANK), kinds.count(WorksKind.REDUCING_VALVE)
    if valves:
        return tr("Tanks + reducing valves"), f"{tanks} + {valves}"
    return tr("Break-pressure tanks"), str(tanks)


def _laying(results: MainResults) -> Iterator[str]:
    design = results.design
    if tunnel := sum(item.quantity for item in bill_of(design, results.study.basis) if item.kind == "tunnel"):
        yield tr("Of the pipe, {length} m are in tunnel.", length=number(tunnel))
    if kept := sum(each.length for each in design.stretches if each.is_existing or each.beside):
        yield tr(
            "It uses {kept} km of existing pipe, and lays a second pipe beside {doubled} km of that.",
            kept=number(kept / 1000, 1),
            doubled=number(sum(each.length for each in design.stretches if each.beside) / 1000, 1),
        )


def _along_lines(results: MainResults) -> str:
    split = results.comparison.splits.get(results.option.route) if results.comparison else None
    names = [
        each.name for each in (results.land.criteria if results.land else ()) if each.rule is Rule.FOLLOW
    ]
    if split is None or not names:
        return ""
    return tr(
        "In plan, {along} km run along {names} and {across} km across country.",
        along=number(split.along_lines / 1000, 1),
        names=", ".join(names),
        across=number(split.across_country / 1000, 1),
    )


def _standing(results: MainResults) -> str:
    best = results.study.recommended
    if not results.option.recommended:
        is_cheaper = results.option.figures.lifecycle_cost < best.figures.lifecycle_cost
        facts = {
            "excess": _excess(results.option.figures, best.figures),
            "design": best.number,
            "route": best.route,
        }
        if is_cheaper:
            return tr(
                "Over its life it costs {excess} less than the recommended design {design}, on route "
                "{route}.",
                **facts,
            )
        return tr(
            "Over its life it costs {excess} more than the recommended design {design}, on route {route}.",
            **facts,
        )
    if results.design.is_full and results.choice.weight:
        return tr(
            "It has the best balance of land cost and life-cycle cost, which is the capital cost and the "
            "present worth of {years} years of energy, upkeep and renewals.",
            years=results.study.basis.years,
        )
    if results.design.is_full:
        return tr(
            "It has the least life-cycle cost of the designs found: its capital cost, and the present worth "
            "of {years} years of energy, upkeep and renewals.",
            years=results.study.basis.years,
        )
    if results.choice.weight:
        return tr(
            "It has the best balance of land cost and life-cycle cost, which is the capital cost and the "
            "present worth of {years} years of energy.",
            years=results.study.basis.years,
        )
    return tr(
        "It has the least life-cycle cost of the designs found: its capital cost, and the present worth of "
        "{years} years of energy.",
        years=results.study.basis.years,
    )


def _left_out(results: MainResults) -> Iterator[str]:
    for route in results.routes:
        if route.breach:
            yield tr(
                "Route {route} is left out of the choice, since it breaks a rule of the land.",
                route=route.number,
            )


def _against_other_routes(results: MainResults) -> Iterator[str]:
    chosen = results.study.recommended
    others = [
        each for each in results.best_by_route.values() if each.route != chosen.route and not each.is_barred
    ]
    if not others:
        return
    second = min(others, key=lambda option: option.figures.lifecycle_cost)
    if second.figures.lifecycle_cost < chosen.figures.lifecycle_cost:
        yield tr(
            "The cheapest route is route {route}. Its best design costs {excess} less over its life, and "
            "{parts}.",
            route=second.route,
            excess=_excess(second.figures, chosen.figures),
            parts=_differences(second.figures, chosen.figures),
        )
        return
    yield tr(
        "The next cheapest route is route {route}. Its best design costs {excess} more over its life, "
        "and {parts}.",
        route=second.route,
        excess=_excess(second.figures, chosen.figures),
        parts=_differences(second.figures, chosen.figures),
    )
    if second.figures.lifecycle_cost < (1 + _CLOSE_CALL) * chosen.figures.lifecycle_cost:
        yield tr(
            "That margin is under {share:.0%}, so access, land rights or ground conditions may fairly decide "
            "between the two.",
            share=_CLOSE_CALL,
        )


def _crests(results: MainResults) -> Iterator[str]:
    crests = {each.route: each.crest for each in results.study.alignments}
    own, rival = results.choice.recommended.route, results.choice.least_land.route
    if crests[rival] > crests[own] + _NOTABLE_CLIMB:
        yield tr(
            "Route {route}, of least land cost, climbs to {crest} m, against {own} m.",
            route=rival,
            crest=number(crests[rival]),
            own=number(crests[own]),
        )


def _against_other_sizes(results: MainResults) -> Iterator[str]:
    chosen = results.study.recommended.figures
    same_route = [option.figures for option in results.options_by_route[results.study.recommended.route]]
    cheapest = min(same_route, key=lambda figures: figures.pipe_cost)
    wider = [figures for figures in same_route if figures.headloss < chosen.headloss / 2]
    if cheapest.pipe_cost < chosen.pipe_cost:
        yield tr(
            "The cheapest pipes on this route would save {saving} at first, but cost {excess} more over the "
            "main's life once stations, tanks and energy are counted.",
            saving=amount(chosen.pipe_cost - cheapest.pipe_cost),
            excess=_excess(cheapest, chosen),
        )
    if wider:
        best = min(wider, key=lambda figures: figures.lifecycle_cost)
        yield tr(
            "The best design found with under half the friction loss, {loss} m, would cost {excess} more "
            "over the main's life.",
            loss=number(best.headloss, 1),
            excess=_excess(best, chosen),
        )


def _verdict(results: MainResults) -> str:
    if results.check.agrees and not all(day.refills for day in results.check.tanks):
        return tr("EPANET confirms the design's heads, but not every tank refills. See the EPANET check.")
    if results.check.agrees:
        return tr("EPANET, run on the exported model, confirms the design's heads.")
    return tr("EPANET does not confirm the design's heads. See the EPANET check before relying on it.")


def _excess(other: Figures, chosen: Figures) -> str:
    excess = abs(other.lifecycle_cost - chosen.lifecycle_cost)
    return (
        f"{amount(excess)} ({excess / chosen.lifecycle_cost:.1%})"
        if chosen.lifecycle_cost
        else amount(excess)
    )


def _differences(other: Figures, chosen: Figures) -> str:
    def signed(value: float) -> str:
        return ("+" if value >= 0.5 else "−" if value <= -0.5 else "") + amount(abs(value))

    land, ground = other.land_outlay - chosen.land_outlay, other.map_cost - chosen.map_cost
    laying, upkeep = other.laying_cost - chosen.laying_cost, other.upkeep_cost - chosen.upkeep_cost
    protection = other.protection_cost - chosen.protection_cost
    return (
        tr(
            "differs by {pipes} in pipes, {works} in stations and tanks, and {energy} in energy",
            pipes=signed(other.pipe_cost - chosen.pipe_cost),
            works=signed(other.works_cost - chosen.works_cost),
            energy=signed(other.energy_cost - chosen.energy_cost),
        )
        + (
            tr(
                ", with {laying} in laying and {upkeep} in upkeep",
                laying=signed(laying),
                upkeep=signed(upkeep),
            )
            if laying or upkeep
            else ""
        )
        + (
            tr(", with {protection} in protection from surge", protection=signed(protection))
            if protection
            else ""
        )
        + (tr(", with {ground} in ground and crossings", ground=signed(ground)) if ground else "")
        + (tr(", with {land} in land", land=signed(land)) if land else "")
    )
