"""The report on traced routes."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.messages import tr
from ...engine.routing.analysis.comparison import Comparison, land_costs
from ...engine.routing.route import RouteKind
from ...engine.terminals import Terminal
from ..frame import Section, page
from ..hydraulics.results import Land, Relief, route_key, route_name
from ..hydraulics.route_map import draw_route, finished_map, ground_map, map_grid
from ..markup import NOTHING, Column, note, number, paragraph, table
from .comparison import comparison_sections


def routes_report(
    comparison: Comparison,
    terminals: Sequence[Terminal],
    relief: Relief | None,
    land: Land,
    crs_name: str,
    warnings: Sequence[str],
) -> str:
    """The report as the text of one HTML file."""
    costs = land_costs([route for route in comparison.routes if not route.breach])
    grid, best = map_grid(comparison.routes), min(costs, key=costs.__getitem__)
    ground = ground_map(grid, relief, land, terminals)
    for route in comparison.routes:
        is_own = route.kind is RouteKind.OWN
        label = tr("Route {number} (own)", number=route.number) if is_own else route_name(route.number)
        draw_route(
            ground.chart,
            route.number,
            [leg.points for leg in route.legs],
            label,
            route.number == best,
            is_own,
        )
    chart = finished_map(ground, tr("The routes on the cost of the land. Grid north is up."), crs_name)
    sections = [_side_by_side(comparison, best), chart, *comparison_sections(comparison)]
    title = tr("Routes from {source}", source=terminals[0].name)
    return page(title, tr("Route comparison by land cost"), sections, warnings)


def _side_by_side(comparison: Comparison, best: int) -> Section:
    columns = [
        Column(tr("Route"), is_text=True),
        Column(tr("Kind"), is_text=True),
        Column(tr("Length"), "km"),
        Column(tr("Highest ground"), "m"),
        Column(tr("Land cost")),
        Column(tr("Above the best"), "%"),
    ]
    least = land_costs(comparison.routes)[best]
    rows = [
        (
            route_key(route.number),
            tr("own; breaks a rule") if route.breach else route.kind.label,
            number(route.length / 1000, 2),
            number(route.crest),
            number(route.land_cost),
            number(100 * (route.land_cost / least - 1), 1) if least else NOTHING,
        )
        for route in comparison.routes
    ]
    marked = [index for index, route in enumerate(comparison.routes) if route.number == best]
    parts = [
        paragraph(tr("Route {number} has the least land cost of those that break no rule.", number=best)),
        table(columns, rows, marked),
        note(tr("Land cost is the land's score summed along the route. It is not money.")),
    ]
    return Section(tr("Routes compared"), parts)
