"""The report on one design of a stored front, which has no DEM, land or rival routes."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.epanet.check import EpanetCheck
from ...engine.hydraulics.design import Design
from ...engine.hydraulics.option import Method, Option, Role
from ...engine.hydraulics.stored import StoredMain
from ...engine.hydraulics.study import MainStudy
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.terminals import Terminal
from ..frame import Section, page
from ..markup import key_figures, note, number, paragraph
from .basis import basis_section
from .epanet import epanet_section
from .long_profile import profile_section
from .quantities import quantities_section
from .results import MainResults
from .route_map import map_section
from .schedule import schedule_section
from .surge import protection_sentence, surge_section

_SECTIONS = (
    map_section,
    profile_section,
    surge_section,
    schedule_section,
    quantities_section,
    epanet_section,
    basis_section,
)


def stored_report(
    stored: StoredMain,
    check: EpanetCheck,
    written: int,
    recommended: int,
    front_name: str,
    crs_name: str,
    progress: Progress,
) -> str:
    """The text of one HTML file. `check` is of the design with the number `written`."""
    design = check.network.design
    options = [_option(written, design, written == recommended)]
    if written != recommended:
        options.append(_option(recommended, stored.design(recommended), True))
    study = MainStudy((design.alignment,), stored.basis, Method.EXACT, tuple(options), {}, ())
    results = MainResults(
        study, check, _terminals(design), catalogue_name=front_name, crs_name=crs_name, number=1
    )
    sections = [_summary(results), *(section(results) for section, _ in progress.each(_SECTIONS))]
    title = tr("Design {design} on route {route}", design=written, route=design.alignment.route)
    return page(title, tr("Preliminary hydraulic design"), sections, progress.warnings)


def _option(number: int, design: Design, is_recommended: bool) -> Option:
    return Option(
        number, design.alignment.route, design.figures, False, is_recommended, Role.NONE, False, False
    )


def _terminals(design: Design) -> Sequence[Terminal]:
    legs = design.alignment.legs
    towns = (
        Terminal(leg.end, leg.points[-1, 0], leg.points[-1, 1], leg.demand) for leg in legs if leg.demand
    )
    return [Terminal(legs[0].start, legs[0].points[0, 0], legs[0].points[0, 1]), *towns]


def _summary(results: MainResults) -> Section:
    figures, best = results.design.figures, results.study.recommended
    standing = (
        tr("Design {design} on route {route} is recommended.", design=best.number, route=best.route)
        if results.option.recommended
        else tr(
            "This design was chosen by its number. The study recommends design {design} on route {route}, "
            "with a life-cycle cost of {cost}.",
            design=best.number,
            route=best.route,
            cost=results.money(best.figures.lifecycle_cost),
        )
    )
    tiles = key_figures(
        [
            (tr("Life-cycle cost"), results.money(figures.lifecycle_cost)),
            (tr("Capital cost"), results.money(figures.capital_cost)),
            (tr("Energy a year"), f"{number(figures.energy_kwh_yr / 1000)} MWh"),
            (tr("Friction loss"), f"{number(figures.headloss, 1)} m"),
            (tr("Length"), f"{number(results.design.alignment.length / 1000, 1)} km"),
            (tr("Highest ground"), f"{number(results.design.alignment.crest)} m"),
            (tr("Pump stations"), str(figures.stations)),
            (tr("Break-pressure tanks"), str(figures.tanks)),
        ]
    )
    prices = tr(
        "M is a million. Prices are those of the study: if it used the built-in ones, they are illustrative."
    )
    return Section(tr("Summary"), [paragraph(standing, protection_sentence(results)), tiles, note(prices)])
