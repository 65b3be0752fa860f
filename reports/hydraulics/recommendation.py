"""What to build, and why."""

from __future__ import annotations

from collections.abc import Iterator

from ...engine.hydraulics.design import Figures
from ...engine.hydraulics.profile import Alignment
from ...engine.messages import tr
from ..frame import Section
from ..markup import amount, bullets, key_figures, note, number, paragraph, subheading
from .results import MainResults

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
        tr("It needs no pumping.") if figures.stations == 0 else "",
        _standing(results),
    )
    tiles = key_figures(
        [
            (tr("Life-cycle cost"), results.money(figures.lifecycle_cost)),
            (tr("Capital cost"), results.money(figures.capital_cost)),
            (tr("Energy a year"), f"{number(figures.energy_kwh_yr / 1000)} MWh"),
            (tr("Friction loss"), f"{number(figures.headloss, 1)} m"),
            (tr("Length"), f"{number(alignment.length / 1000, 1)} km"),
            (tr("Highest ground"), f"{number(alignment.crest)} m"),
            (tr("Pump stations"), str(figures.stations)),
            (tr("Break-pressure tanks"), str(figures.tanks)),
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
        return Section(tr("Chosen design"), [summary, tiles, note(prices), paragraph(_verdict(results))])
    reasons = [*_against_other_routes(results), *_against_other_sizes(results), _verdict(results)]
    return Section(
        tr("Recommendation"), [summary, tiles, note(prices), subheading(tr("Why")), bullets(reasons)]
    )


def _standing(results: MainResults) -> str:
    best = results.study.recommended
    if not results.option.recommended:
        return tr(
            "Over its life it costs {excess} more than the recommended design {design}, on route {route}.",
            excess=_excess(results.option.figures, best.figures),
            design=best.number,
            route=best.route,
        )
    return tr(
        "It has the least life-cycle cost of the designs found: its capital cost, and the present worth of "
        "{years} years of energy.",
        years=results.study.basis.years,
    )


def _against_other_routes(results: MainResults) -> Iterator[str]:
    chosen, best = results.study.recommended, results.best_by_route
    barred = [route.number for route in results.routes if route.breach]
    for route in barred:
        yield tr("Route {route} is left out of the choice, since it breaks a rule of the land.", route=route)
    others = [option for route, option in best.items() if route != chosen.route and route not in barred]
    if not others:
        return
    second = min(others, key=lambda option: option.figures.lifecycle_cost)
    yield tr(
        "The next best route is route {route}. Its best design costs {excess} more over its life, "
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
    easiest = min(results.study.alignments, key=lambda alignment: alignment.land_cost)
    own = results.design.alignment
    if easiest.land_cost <= 0:
        return
    if own.land_cost <= easiest.land_cost:
        yield tr("Route {route} also has the least land cost.", route=own.route)
        return
    yield tr(
        "Route {route} has the least land cost, {share:.1%} below that of route {chosen}.",
        route=easiest.route,
        share=1 - easiest.land_cost / own.land_cost,
        chosen=own.route,
    ) + _drawback(results, easiest)


def _drawback(results: MainResults, rival: Alignment) -> str:
    best, own = results.best_by_route.get(rival.route), results.design
    if best is None:
        return " " + tr("It has no feasible design.")
    saving = best.figures.lifecycle_cost - own.figures.lifecycle_cost
    text = " " + tr(
        "The recommended design saves {saving} of that route's life-cycle cost, or {share:.1%}.",
        saving=results.money(saving),
        share=saving / (best.figures.lifecycle_cost or 1),
    )
    if rival.crest > own.alignment.crest + _NOTABLE_CLIMB:
        crests = {"crest": number(rival.crest), "own": number(own.alignment.crest)}
        text += " " + tr("That route climbs to {crest} m, against {own} m.", **crests)
    return text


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
    if results.check.agrees:
        return tr("EPANET, run on the exported model, confirms the design's heads.")
    return tr("EPANET does not confirm the design's heads. See the EPANET check before relying on it.")


def _excess(other: Figures, chosen: Figures) -> str:
    excess = other.lifecycle_cost - chosen.lifecycle_cost
    return (
        f"{amount(excess)} ({excess / chosen.lifecycle_cost:.1%})"
        if chosen.lifecycle_cost
        else amount(excess)
    )


def _differences(other: Figures, chosen: Figures) -> str:
    def signed(value: float) -> str:
        return ("+" if value >= 0.5 else "−" if value <= -0.5 else "") + amount(abs(value))

    land = other.land_outlay - chosen.land_outlay
    return tr(
        "differs by {pipes} in pipes, {works} in stations and tanks, and {energy} in energy",
        pipes=signed(other.pipe_cost - chosen.pipe_cost),
        works=signed(other.works_cost - chosen.works_cost),
        energy=signed(other.energy_cost - chosen.energy_cost),
    ) + (tr(", with {land} in land", land=signed(land)) if land else "")
