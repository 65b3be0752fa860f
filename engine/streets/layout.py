"""From streets, sources and consumers to a town's network."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from ..requirements import require_compiler
from ..routing.lines import plan_length, points_along
from .merging import filled_heights, merged
from .plan import Connections, Source, TownPlan
from .segments import Segments
from .stations import Pieces, Stations
from .tapping import components, consumers_reached, taps, with_sources
from .ways import Ground, Way, lie_beside, street_graph

_SHORT_SPAN = 60.0  # m; a shorter bridge or tunnel is as good as on the ground
_LONG_LEAD = 200.0  # m
_SITE_STEP = 25.0  # m
_SCRAP = 0.05  # of the largest network of streets, by their consumers


@dataclass(frozen=True)
class Supply:
    """A source at (`x`, `y`), with its `head` in metres above the datum if that is known."""

    name: str
    x: float
    y: float
    head: float | None = None


@dataclass(frozen=True, eq=False)
class Consumers:
    """(n, 2) `points` with their mean `demands` in m³/s. With a `total`, those who are served share that in
    proportion to their demands.
    """

    points: np.ndarray
    demands: np.ndarray
    names: Sequence[str] = ()
    total: float | None = None


def lay_out_town(
    ways: Sequence[Way],
    supplies: Sequence[Supply],
    consumers: Consumers,
    ground: Ground,
    *,
    reach: float = 100.0,
    loops: float = 0.1,
    gap: float = 5.0,
    pipe_price: float = 60.0,
    min_pressure: float = 20.0,
    siting: Callable[[np.ndarray], np.ndarray] | None = None,
    progress: Progress | None = None,
) -> TownPlan:
    """The least-cost tree along the streets to each consumer, and then the loops that best guard it.

    Args:
        ways: the streets and existing pipes.
        supplies: the sources.
        consumers: where water is drawn.
        ground: gives the heights at (n, 2) points.
        reach: the longest connection to a consumer (m).
        loops: the share of the tree's length that loops may add.
        gap: streets that stop this short (m) are joined.
        pipe_price: of a metre of usual pipe, against which the streets' surcharges are weighed.
        min_pressure: of several sources, a consumer gets one this far above it (m), if any is.
        siting: is given points along the town's streets, and returns where the sources are to stand instead.
        progress: gets progress and warnings, and may cancel.
    """
    progress = progress or Progress()
    require_compiler()
    from .looping import closing_loops
    from .tiers import tiered_tree

    graph, parts = street_graph(ways, ground, gap, progress.part(0, 0.2))
    if not parts:
        raise InputError(tr("No street may have a pipe. Check STREET_PRICES, and that the DEM covers them."))
    sites = np.array([(supply.x, supply.y) for supply in supplies], float)
    _check_sites(supplies, sites, ground)
    counts = consumers_reached(graph, parts, consumers.points, reach)
    counts[counts < _SCRAP * counts.max() / len(supplies)] = 0
    if siting is not None:
        sites = siting(
            np.concatenate([points_along(parts[i].points, _SITE_STEP) for i in np.flatnonzero(counts)])
        )
    graph, parts, sources = with_sources(graph, parts, sites, counts, reach)
    _check_sources(supplies, sources, parts, graph.ends, progress)
    stations = Stations(graph)
    found = taps(stations, parts, sources, consumers.points, reach)
    served = np.flatnonzero(np.isfinite(found))
    names = list(consumers.names) or [str(number + 1) for number in range(len(found))]
    demands = _demands(consumers, served, names, reach, progress)
    pieces, tapped = stations.cut(found[served])

    lengths = np.diff(pieces.spans).ravel()
    is_existing = np.array([way.is_existing for way in parts])[pieces.street]
    prices = np.array([1 + way.surcharge / pipe_price for way in parts])[pieces.street]
    costs = np.where(is_existing, 0.0, lengths * prices)
    heads = np.array([np.inf if supply.head is None else supply.head for supply in supplies], float)
    needs = ground(consumers.points[served]) + min_pressure
    tree = tiered_tree(pieces.ends, costs, sources, heads, tapped, needs, progress.part(0.3, 0.6))
    laid = _fed(pieces, tree.edges | is_existing, sources)
    closing = closing_loops(
        pieces.ends,
        costs,
        lengths,
        laid,
        sources,
        np.bincount(tapped, demands[served], len(pieces.points)),
        loops * float(lengths[laid].sum()),
        progress.part(0.6, 0.85),
        barred=_doubles(parts, pieces, laid),
    )
    is_loop = closing.edges & ~is_existing
    laid = _fed(pieces, laid | closing.edges | is_existing, sources)
    if stray := float(lengths[is_existing & ~laid].sum()):
        progress.warn(tr("{length:,.0f} m of existing pipe join nothing, and are left out.", length=stray))

    is_off_ground = np.array([bool(w.is_overpass) and plan_length(w.points) > _SHORT_SPAN for w in parts])
    traits = [(w.kind, w.surcharge, str((w.diameter, w.roughness)), o) for w, o in zip(parts, is_off_ground)]
    kinds: dict[int, Hashable] = {
        piece: (traits[pieces.street[piece]], is_loop[piece]) for piece in np.flatnonzero(laid).tolist()
    }
    pipes = merged(
        stations, pieces, kinds, is_off_ground[pieces.street], sources, tapped, ground, progress.part(0.85, 1)
    )
    nodes, tap_points, service = np.full(len(found), -1), consumers.points.copy(), np.full(len(found), np.nan)
    nodes[served], tap_points[served] = pipes.node_of[tapped], pieces.points[tapped]
    service[served] = np.hypot(*(tap_points - consumers.points)[served].T)
    heights = filled_heights(consumers.points, ground)
    heights[served] = np.where(np.isnan(heights[served]), pipes.elevations[nodes[served]], heights[served])
    like = [parts[street] for street in pieces.street[pipes.like]]
    return TownPlan(
        points=pipes.points,
        elevations=pipes.elevations,
        demands=np.bincount(nodes[served], demands[served], len(pipes.points)),
        ends=pipes.ends,
        paths=pipes.paths,
        lengths=np.array([plan_length(path) for path in pipes.paths]),
        classes=[way.kind for way in like],
        surcharges=np.array([way.surcharge for way in like], float),
        is_existing=is_existing[pipes.like],
        diameters=np.array([way.diameter for way in like]),
        roughness=np.array([way.roughness for way in like]),
        is_loop=is_loop[pipes.like],
        sources=_used(supplies, pipes.node_of[sources], progress),
        connections=Connections(consumers.points, tap_points, nodes, demands, heights, service, names),
        tree_cost=tree.cost,
        tree_bound=tree.bound,
        dry_before=closing.dry_before,
        dry_after=closing.dry_after,
    )


def _check_sites(supplies: Sequence[Supply], sites: np.ndarray, ground: Ground) -> None:
    if not supplies:
        raise InputError(tr("The town has no source. Give at least one point."))
    if outside := [supply.name for supply, height in zip(supplies, ground(sites)) if np.isnan(height)]:
        raise InputError(
            tr(
                "The DEM has no height at these sources: {names}. Move them, or use a DEM that covers them.",
                names=listed(outside),
            )
        )


def _check_sources(
    supplies: Sequence[Supply], nodes: np.ndarray, ways: Sequence[Way], ends: np.ndarray, progress: Progress
) -> None:
    leads = {start: plan_length(way.points) for way, start in zip(ways, ends[:, 0]) if way.is_lead}
    seen: dict[int, Supply] = {}
    for supply, node in zip(supplies, nodes):
        if (other := seen.setdefault(node, supply)) is not supply:
            raise InputError(
                tr("The sources '{a}' and '{b}' are at one place. Keep one.", a=other.name, b=supply.name)
            )
        if leads.get(node, 0) > _LONG_LEAD:
            progress.warn(
                tr(
                    "The source '{name}' is joined to the streets by {length:,.0f} m of straight pipe, "
                    "whatever lies between. To choose its way, add that to the streets.",
                    name=supply.name,
                    length=leads[node],
                )
            )


def _demands(
    consumers: Consumers, served: np.ndarray, names: Sequence[str], reach: float, progress: Progress
) -> np.ndarray:
    demands = np.array(consumers.demands, float)
    if not demands[served].sum() > 0:
        raise InputError(
            tr(
                "No consumer with a demand is within {reach:g} m of a street that a source reaches. Move the "
                "source, or raise MAX_CONNECTION or MAX_GAP.",
                reach=reach,
            )
        )
    unserved = np.setdiff1d(np.arange(len(demands)), served)
    if len(unserved):
        message = tr(
            "Consumers that are not served, being more than {reach:g} m from any street that a source "
            "reaches: {count:,}, with {share:.1%} of the demand ({names}).",
            reach=reach,
            count=len(unserved),
            share=demands[unserved].sum() / demands.sum(),
            names=listed([names[index] for index in unserved]),
        )
        shared = "" if consumers.total is None else tr("The others share all of TOTAL_DEMAND.")
        progress.warn(f"{message} {shared}".strip())
    if consumers.total is None:
        return demands
    demands[unserved] = 0
    return demands * (consumers.total / demands.sum())


def _fed(pieces: Pieces, chosen: np.ndarray, sources: np.ndarray) -> np.ndarray:
    """Those of the `chosen` pieces that they join to a source."""
    part = components(pieces.ends[chosen], len(pieces.points))
    return chosen & np.isin(part[pieces.ends[:, 0]], part[sources])


def _doubles(ways: Sequence[Way], pieces: Pieces, laid: np.ndarray) -> np.ndarray:
    """The pieces that would only double an existing pipe, and so close no loop worth the name."""
    is_existing = np.array([way.is_existing for way in ways])
    if not is_existing.any():
        return is_existing[pieces.street]
    pipes = Segments([way.points for way in ways if way.is_existing])
    is_double = (lie_beside([way.points for way in ways], pipes) & ~is_existing)[pieces.street]
    # The shortest tie from each dry place of a street stays, so that a loop can reach the pipe.
    is_wet = np.isin(pieces.ends[:, 0], pieces.ends[laid])
    ties = np.flatnonzero(np.array([way.is_lead for way in ways])[pieces.street] & ~is_wet)
    ties = ties[np.argsort(np.diff(pieces.spans[ties]).ravel(), kind="stable")]
    is_double[ties[np.unique(pieces.ends[ties, 0], return_index=True)[1]]] = False
    return is_double & ~laid


def _used(supplies: Sequence[Supply], nodes: np.ndarray, progress: Progress) -> list[Source]:
    if idle := [supply.name for supply, node in zip(supplies, nodes) if node < 0]:
        progress.warn(tr("Sources that the cheapest network does not use: {names}.", names=listed(idle)))
    return [Source(each.name, int(node), each.head) for each, node in zip(supplies, nodes) if node >= 0]
