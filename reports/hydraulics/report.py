"""The report on a main. Each section is a function of `MainResults`, in a file of its own."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.hydraulics.choice import lifecycle_costs
from ...engine.messages import tr
from ...engine.progress import Progress
from ..frame import page
from ..routing.comparison import comparison_sections
from .basis import basis_section
from .energy import energy_section
from .epanet import epanet_section
from .fronts import fronts_section
from .long_profile import profile_section
from .method import method_section
from .quantities import quantities_section, surge_section
from .recommendation import recommendation_section
from .results import MainResults
from .route_map import map_section
from .routes import routes_section
from .schedule import schedule_section
from .weights import weights_section

SECTIONS = (
    recommendation_section,
    map_section,
    weights_section,
    routes_section,
    fronts_section,
    energy_section,
    profile_section,
    surge_section,
    schedule_section,
    quantities_section,
    epanet_section,
    basis_section,
    method_section,
)


def main_report(results: MainResults, warnings: Sequence[str], progress: Progress) -> str:
    """The report as the text of one HTML file."""
    source, *towns = results.terminals
    if len(towns) == 1:
        title = tr("Water main from {source} to {town}", source=source.name, town=towns[0].name)
    else:
        title = tr(
            "Water main from {source} to {count} delivery points", source=source.name, count=len(towns)
        )
    sections = [section(results) for section, _ in progress.each(SECTIONS)]
    if results.comparison is not None:
        after = SECTIONS.index(routes_section) + 1
        sections[after:after] = comparison_sections(results.comparison, lifecycle_costs(results.study))
    return page(title, tr("Route comparison and preliminary hydraulic design"), sections, warnings)
