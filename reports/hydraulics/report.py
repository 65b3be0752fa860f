"""The report on a main. Each section is a function of `MainResults`, in a file of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...engine.hydraulics.choice import lifecycle_costs
from ...engine.messages import tr
from ...engine.progress import Progress
from ..frame import page
from ..markup import callout
from ..routing.comparison import comparison_sections
from .alternatives import alternatives_section
from .basis import basis_section
from .energy import energy_section
from .epanet import epanet_section
from .fronts import fronts_section
from .long_profile import main_profile_section, profile_section
from .method import method_section
from .quantities import quantities_section
from .recommendation import margins_section, recommendation_section
from .results import MainResults
from .route_map import map_section
from .routes import routes_section
from .rules import rules_section
from .schedule import schedule_section
from .surge import surge_section

DECISION = (recommendation_section, map_section, alternatives_section, main_profile_section)
DETAILS = (
    margins_section,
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
_SECOND_PAGE = DECISION.index(alternatives_section)
_ROOM_FOR_WARNINGS = 4  # printed lines of the first page
_LINE = 110  # characters


def main_report(results: MainResults, warnings: Sequence[str], progress: Progress) -> str:
    """The report as the text of one HTML file."""
    source, *towns = results.terminals
    if len(towns) == 1:
        title = tr("Water main from {source} to {town}", source=source.name, town=towns[0].name)
    else:
        title = tr(
            "Water main from {source} to {count} delivery points", source=source.name, count=len(towns)
        )
    made = [section(results) for section, _ in progress.each((*DECISION, *DETAILS))]
    decision, details = list(filter(None, made[: len(DECISION)])), made[len(DECISION) :]
    if results.comparison is not None:
        after = DETAILS.index(routes_section) + 1
        details[after:after] = comparison_sections(
            results.comparison, lifecycle_costs(results.study), results.study.recommended.route
        )
    has_room = sum(1 + len(warning) // _LINE for warning in warnings) <= _ROOM_FOR_WARNINGS
    if not has_room:
        pointer = tr(
            "Read them before relying on the design: all {count} follow the profile.", count=len(warnings)
        )
        parts = [*decision[0].parts, callout(tr("Warnings from this run"), [pointer])]
        decision[0] = replace(decision[0], parts=parts)
    sections = [
        *(
            replace(section, style="decision turns" if index == _SECOND_PAGE else "decision")
            for index, section in enumerate(decision)
        ),
        rules_section(results),
        *(replace(section, is_folded=True) for section in filter(None, details)),
    ]
    subtitle = tr("Route comparison and preliminary hydraulic design")
    return page(title, subtitle, sections, warnings, warn_after=1 if has_room else len(decision))
