"""The first routes of a study, traced once for as long as the land and the terminals stay as they are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.options import RouteOptions
from ...engine.routing.planning import distinct_routes
from ...engine.routing.route import Leg, Route, RouteKind
from ...engine.routing.surface import CostSurface
from ...engine.terminals import Terminal
from ..reuse.keys import key_of
from ..reuse.store import user_store
from ..reuse.transcript import Transcript, repeat, transcribing

_MONEY = "money", "price", "prices", "price_label"  # which only rerouting and the design read
_DERIVED = ("vertices",)  # a k-d tree of the links' points


def first_routes(
    surface: CostSurface, terminals: Sequence[Terminal], options: RouteOptions, progress: Progress
) -> list[Route]:
    """`distinct_routes` before rerouting, from an earlier run if that had the same to go on."""
    # Of a demand, the search asks only whether there is one: a tree leaves no dry point as a dead end.
    terminals = [replace(each, demand=float(bool(each.demand))) for each in terminals]
    store = user_store()
    if store is None:
        return distinct_routes(surface, terminals, options, progress, is_final=False)
    key = key_of("routes", surface, terminals, options, ignoring=(*_MONEY, *_DERIVED))
    if (stored := store.get(key)) is not None:
        progress.info(tr("Reused from an earlier run: the first routes."))
        repeat(stored["said"], progress)
        return [_route(each) for each in stored["routes"]]
    said: Transcript = []
    routes = distinct_routes(surface, terminals, options, transcribing(progress, said), is_final=False)
    store.put(key, {"said": said, "routes": [_plain(route) for route in routes]})
    return routes


def _plain(route: Route) -> dict[str, Any]:
    legs = [
        [leg.start, leg.end, leg.points.tolist(), *map(float, (leg.length, leg.land_cost, leg.crest))]
        for leg in route.legs
    ]
    return {"number": route.number, "kind": route.kind.value, "legs": legs}


def _route(plain: dict[str, Any]) -> Route:
    legs = tuple(
        Leg(start, end, np.array(points), *figures) for start, end, points, *figures in plain["legs"]
    )
    return Route(plain["number"], legs, RouteKind(plain["kind"]))
