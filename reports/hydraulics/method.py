"""How the design was found, and what it leaves to later stages."""

from __future__ import annotations

import numpy as np

from ...engine.hydraulics.option import Method
from ...engine.messages import tr
from ..frame import Section
from ..markup import bullets, paragraph, subheading
from .results import MainResults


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
    limits = [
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
        tr("Only the routes shown were compared. Another route may be cheaper."),
    ]
    parts = [
        paragraph(ground),
        paragraph(life_cycle, searches[results.study.method]),
        subheading(tr("Limits")),
        bullets(limits),
    ]
    return Section(tr("Method and limits"), parts)
