"""How the design was found, and what it leaves to later stages."""

from __future__ import annotations

import numpy as np

from ...engine.hydraulics.basis import DesignBasis
from ...engine.hydraulics.option import Method
from ...engine.messages import tr
from ..frame import Section
from ..markup import bullets, paragraph, subheading
from .results import MainResults, route_name


def method_section(results: MainResults) -> Section:
    spacing = max(np.hypot(*np.diff(leg.points, axis=0).T).max() for leg in results.design.alignment.legs)
    ground = tr(
        "The ground was read from the elevation model at most {spacing:.0f} m apart along each route. At "
        "each of those points the pressure is held above the least allowed, and within any rating "
        "both when water flows and at shut-off.",
        spacing=spacing,
    )
    basis = results.study.basis
    life_cycle = tr(
        "Each route's design of least life-cycle cost was found by dynamic programming along its profile, in "
        "head steps of {step:g} m. A station, a tank or a change of pipe was considered about every "
        "{sites:g} m.",
        step=basis.head_step,
        sites=basis.site_spacing,
    )
    if basis.is_full:
        ground = tr(
            "The ground was read at most {spacing:.0f} m apart along each route. The pipe lies under at "
            "least {cover:g} m of cover, at gradients that lead air to its valves. At each of those points "
            "the pressure is held above the least allowed, and at the invert within any rating, both when "
            "water flows and at shut-off.",
            spacing=spacing,
            cover=basis.rate("cover"),
        )
        life_cycle = tr(
            "Each route's design of least life-cycle cost was found by dynamic programming along its "
            "profile, in head steps of {step:g} m. A station, a booster, a tank, a reducing valve or a "
            "change of pipe was considered about every {sites:g} m, and a deeper cut or a tunnel at the "
            "chief crests.",
            step=basis.head_step,
            sites=basis.site_spacing,
        )
    searches = {
        Method.EXACT: tr(
            "The front of each route, with one pipe type to a leg, was found exactly, by combining the legs' "
            "choices and dropping those that are beaten."
        ),
        Method.MOPSO: tr(
            "The front of each route was searched by a particle swarm (MOPSO, seed {seed}), which may miss "
            "better designs.",
            seed=results.seed,
        ),
        Method.NSGA2: tr(
            "The front of each route was searched by a genetic algorithm (NSGA-II, seed {seed}), which may "
            "miss better designs.",
            seed=results.seed,
        ),
    }
    limits = _full_limits(basis) if basis.is_full else _simple_limits()
    limits.append(tr("Only the routes shown were compared. Another route may be cheaper."))
    parts = [
        paragraph(ground),
        paragraph(life_cycle, searches[results.study.method]),
        paragraph(_gaps(results)),
        subheading(tr("Limits")),
        bullets(limits),
    ]
    return Section(tr("Method and limits"), parts)


def _gaps(results: MainResults) -> str:
    gaps = [
        f"{route_name(route)}: {results.study.gap(best):.1%}" for route, best in results.best_by_route.items()
    ]
    return tr(
        "A proven lower bound shows how far the pipes and works of each route's best design can at most be "
        "above the least life-cycle cost on those sites. {gaps}.",
        gaps="; ".join(gaps),
    )


def _simple_limits() -> list[str]:
    return [
        tr("This is a preliminary design. The pipe follows the elevation model, which is no survey."),
        tr(
            "The main runs at its design flow for as long as each year's water takes. Storage at the "
            "delivery points, which that needs, is not designed."
        ),
        tr("Only pipe friction is counted. Bends, valves and fittings add a little loss."),
        tr("Surge (water hammer) is only screened, and may call for stronger pipe or for protection."),
        tr(
            "Costs leave out land, crossings, valves, power lines, maintenance and renewals, unless the "
            "given prices include them."
        ),
    ]


def _full_limits(basis: DesignBasis) -> list[str]:
    return [
        tr(
            "This is a preliminary design. Its levels are no better than the heights that it was given, and "
            "trench and tunnel are priced with no knowledge of rock or groundwater."
        ),
        tr(
            "The main runs at its design flow for as long as each year's water takes. Storage at the "
            "deliveries is sized for a typical day's pattern, with no reserve for fire."
        ),
        tr(
            "Bends and valves are taken to lose {share:g}% of the friction.", share=basis.rate("minor losses")
        ),
        tr(
            "Surge (water hammer) is simulated for this design and for the best few of each route. The other "
            "pumped designs carry an allowance for their protection. 'Surge' lists what a specialist must "
            "still confirm."
        ),
        tr(
            "Costs include trench, fittings, storage, protection from surge, upkeep and the renewal of "
            "pumps. Land, crossings, power lines and roads count only where they were given and priced. "
            "Design fees, taxes and contingencies are left out."
        ),
    ]
