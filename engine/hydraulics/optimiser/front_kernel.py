"""Mains with one pipe to a leg: their front by Nemhauser and Ullmann's merging, and their works."""

from __future__ import annotations

import numpy as np

from ...compiled import kernel
from .labels_kernel import (
    CEILING,
    CHOICE,
    COST,
    HEAD,
    LEVEL,
    OPEN,
    PARENT,
    SHUTOFF,
    TOLERANCE,
    TOP,
    WIDTH,
    copy_row,
    joined,
    put,
    undominated,
    works_price,
)
from .plan_kernel import Main


@kernel
def can_serve(main: Main, leg: int, pipe: int, head: float) -> bool:
    """Whether a pipe can deliver `head` at the end of a leg, from an open level at its start.

    Works ask less of the pipe upstream than anything else does, so they are put wherever they can stand.
    """
    shutoff, is_open = np.inf, False
    for index in range(main.bounds[leg + 1] - 1, main.bounds[leg] - 1, -1):
        segment = main.table[index]
        head = max(head + main.losses[index, pipe], main.needs[index, pipe])
        shutoff = min(shutoff, main.rated[index, pipe])
        is_open = works_price(segment, head, shutoff) < np.inf
        if is_open:
            head, shutoff = segment[LEVEL], np.inf
    return is_open


@kernel
def summed_front(points: np.ndarray, additions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The front of all sums of a point and an addition, each with its origin: point × additions + addition.

    `points` is a front by rising cost, so each addition shifts it into another, which is merged in.
    """
    room = len(points) * len(additions)
    best, merged = np.empty((room, 2)), np.empty((room, 2))
    origins, merged_origins = np.empty(room, dtype=np.int32), np.empty(room, dtype=np.int32)
    size = 0
    for addition in range(len(additions)):
        old, new, count, least = 0, 0, 0, np.inf
        while old < size or new < len(points):
            cost, loss, origin = np.inf, np.inf, new * len(additions) + addition
            if new < len(points):
                cost, loss = points[new, 0] + additions[addition, 0], points[new, 1] + additions[addition, 1]
            if old < size and best[old, 0] <= cost:
                cost, loss, origin = best[old, 0], best[old, 1], origins[old]
                old += 1
            else:
                new += 1
            # Sums that differ only by rounding are one point.
            if loss < least * (1 - 1e-12):
                if count and cost <= merged[count - 1, 0] * (1 + 1e-12):
                    count -= 1
                merged[count, 0], merged[count, 1], merged_origins[count] = cost, loss, origin
                least = loss
                count += 1
        best, merged, origins, merged_origins, size = merged, best, merged_origins, origins, count
    return best[:size].copy(), origins[:size].copy()


@kernel
def cheapest_works(main: Main, pipes: np.ndarray) -> np.ndarray:
    """The sites of the cheapest stations and tanks for a pipe to each leg, all of which `can_serve`.

    No label is thinned, so this is exact. A label's PARENT is the node of its next works. Node i below
    the number of segments is works at site i, and a later one joins two branches; `links` holds what follows.
    """
    table, parents, bounds = main.table, main.parents, main.bounds
    links = np.full((len(table), 2), -1)
    arriving = [np.empty((0, WIDTH)) for _ in parents]
    pending = []
    for leg in range(len(parents) - 1, -1, -1):
        parent, labels = parents[leg], _up_leg(arriving[leg], main, leg, pipes[leg], links)
        if parent < 0:
            pending.append(bounds[leg])
        elif len(arriving[parent]) == 0:
            arriving[parent] = labels
        else:
            pairs = undominated(joined(arriving[parent], labels))
            forks = np.empty((len(pairs), 2), dtype=np.int64)
            for row in range(len(pairs)):
                forks[row, 0] = arriving[parent][int(pairs[row, PARENT]), PARENT]
                forks[row, 1] = labels[int(pairs[row, CHOICE]), PARENT]
                pairs[row, PARENT] = len(links) + row
            links = np.concatenate((links, forks))
            arriving[parent] = pairs
    works = np.zeros(len(table), dtype=np.int8)
    while pending:
        node = pending.pop()
        if node >= 0:
            if node < len(table):
                works[node] = OPEN
            pending.append(links[node, 0])
            pending.append(links[node, 1])
    return works


@kernel
def _up_leg(arriving: np.ndarray, main: Main, leg: int, pipe: int, links: np.ndarray) -> np.ndarray:
    """Carry labels from a leg's end to its start. They stay in order of rising cost."""
    first, end = main.bounds[leg], main.bounds[leg + 1]
    labels = np.empty((len(arriving) + end - first + 1, WIDTH))
    put(labels, 0, -np.inf, np.inf, 0.0, 0.0, -1.0, 0.0)
    labels[: len(arriving)] = arriving
    count = max(len(arriving), 1)
    for index in range(end - 1, first - 1, -1):
        segment = main.table[index]
        loss, need, top = main.losses[index, pipe], main.needs[index, pipe], segment[TOP]
        rated = min(main.rated[index, pipe], segment[CEILING])
        kept, cheapest, last_head, last_shutoff = 0, np.inf, np.inf, -np.inf
        for row in range(count):
            head, shutoff = max(labels[row, HEAD] + loss, need), min(labels[row, SHUTOFF], rated)
            cost, node = labels[row, COST], labels[row, PARENT]
            if cost >= cheapest and head >= segment[LEVEL] - 10 * TOLERANCE:
                continue
            if head > min(shutoff, top) + 2 * TOLERANCE or (head >= last_head and shutoff <= last_shutoff):
                continue
            labels[kept, HEAD], labels[kept, SHUTOFF] = head, shutoff
            labels[kept, COST], labels[kept, PARENT] = cost, node
            kept, last_head, last_shutoff = kept + 1, head, shutoff
            cost += works_price(segment, head, shutoff)
            if cost < cheapest:
                cheapest, links[index, 0] = cost, node
        count = kept
        if cheapest < np.inf:
            while kept and labels[kept - 1, COST] > cheapest:
                copy_row(labels, kept - 1, labels, kept)
                kept -= 1
            put(labels, kept, segment[LEVEL], np.inf, cheapest, 0.0, index, 0.0)
            count += 1
    return labels[:count]
