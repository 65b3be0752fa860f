"""Crossing two good designs by districts: each is often the better one in some part of the network."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from .tables import COST, Tables


def supply_order(tables: Tables, flows: np.ndarray) -> np.ndarray:
    """The free links, in an order that keeps together all that one link mainly supplies."""
    upper, lower = np.where((flows >= 0)[:, None], tables.ends, tables.ends[:, ::-1]).T.tolist()
    feeder = {lower[link]: link for link in np.argsort(np.abs(flows), kind="stable").tolist()}
    fed = defaultdict(list)
    for node, link in feeder.items():
        if node < tables.junctions:
            fed[upper[link]].append(node)
    stack = [node for node in range(len(tables.elevations)) if node >= tables.junctions or node not in feeder]
    places, count = np.zeros(len(tables.elevations), int), 0
    while stack:
        node = stack.pop()
        places[node], count = count, count + 1
        stack.extend(fed[node])
    return tables.free[np.argsort(places[lower][tables.free], kind="stable")]


def cheaper_grafts(
    tables: Tables,
    order: np.ndarray,
    host: np.ndarray,
    donor: np.ndarray,
    most: int,
    generator: np.random.Generator,
) -> np.ndarray:
    """At most `most` designs that are cheaper than `host`, each with a stretch of `order` from `donor`."""
    links = order[host[order] != donor[order]]
    dearer = tables.options[links, donor[links], COST] - tables.options[links, host[links], COST]
    totals = np.cumsum([0.0, *dearer])
    first, last = np.nonzero(np.triu(totals[None] < totals[:, None] - 1e-9))
    # Short stretches are the likeliest to fit.
    chosen = np.argsort(generator.random(len(first)) * (last - first))[:most]
    places, grafts = np.arange(len(links)), np.tile(host, (len(chosen), 1))
    is_taken = (first[chosen, None] <= places) & (places < last[chosen, None])
    grafts[:, links] = np.where(is_taken, donor[links], host[links])
    return grafts
