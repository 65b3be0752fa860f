"""Simulated annealing over layouts: the corridors, their lines and dates, and what each source gives."""

from __future__ import annotations

import numpy as np

from ..compiled import kernel
from .evaluation_kernel import evaluate
from .tables import BOOSTED, CORRIDOR, FAULT, LINES, PINNED, SINCE, SIZE, Tables, Work

INFEASIBLE = 1e30


@kernel
def score(tables: Tables, rows: np.ndarray, shares: np.ndarray, work: Work) -> float:
    total = evaluate(tables, rows, shares, work, True)
    return INFEASIBLE * (1 + work.costs[FAULT]) if work.costs[FAULT] else total


@kernel
def _exchange(
    tables: Tables, rows: np.ndarray, count: int, parents: np.ndarray, rng: np.random.Generator
) -> int:
    """Open a corridor, mostly a short one, and as a rule close a new one on the loop that it makes."""
    node = int(rng.random() * len(parents))
    corridor = tables.near[
        node, int(tables.near.shape[1] ** rng.random() ** 1.5 - 1 + rng.random()) % tables.near.shape[1]
    ]
    if (rows[:count, CORRIDOR] == corridor).any():
        return -1
    is_on_loop = np.zeros(count, np.bool_)
    for node in tables.ends[corridor]:
        while parents[node] >= 0:
            is_on_loop[parents[node]] ^= tables.conductances[rows[parents[node], CORRIDOR]] == 0
            node = tables.ends[rows[parents[node], CORRIDOR]].sum() - node
    loop = np.flatnonzero(is_on_loop)
    row = loop[int(rng.random() * len(loop))] if len(loop) and rng.random() < 0.96 else count
    if row == len(rows):
        return -1
    rows[row], rows[row, SIZE:SINCE] = 0, -1
    rows[row, CORRIDOR], rows[row, SIZE], rows[row, BOOSTED] = (
        corridor,
        len(tables.sizes) - 1,
        rng.random() < 0.1,
    )
    if row == count and rng.random() < 0.5:
        rows[row, SINCE] = int(rng.random() * len(tables.order))
    return max(count, row + 1)


@kernel
def _move(
    tables: Tables,
    rows: np.ndarray,
    count: int,
    shares: np.ndarray,
    parents: np.ndarray,
    rng: np.random.Generator,
) -> int:
    """The number of rows afterwards, or -1 if nothing changed."""
    kind, row, sizes = rng.random(), int(rng.random() * count), len(tables.sizes)
    lines, least = (rows[row, SIZE:SINCE] >= 0).sum(), int(tables.conductances[rows[row, CORRIDOR]] == 0)
    if kind < 0.55 or count == 0:
        return _exchange(tables, rows, count, parents, rng)
    if kind < 0.68:
        rows[row, BOOSTED] ^= 1
    elif kind < 0.8 and lines and sizes > 1:
        rows[row, PINNED] = rng.random() < 0.7
        rows[row, SIZE + int(rng.random() * lines)] = int(rng.random() * sizes)
    elif 0.8 <= kind < 0.84 and lines < LINES:
        rows[row, SIZE + lines], rows[row, SINCE + lines] = (
            int(rng.random() * sizes),
            int(rng.random() * len(tables.order)),
        )
        if lines and rng.random() < 0.3:
            rows[row, SIZE] = int(rng.random() * sizes)
    elif 0.84 <= kind < 0.9 and lines > least:
        rows[row, SIZE + lines - 1] = -1
    elif 0.84 <= kind < 0.9 and least:
        rows[row] = rows[count - 1]
        return count - 1
    elif 0.9 <= kind < 0.95 and lines and len(tables.order) > 1:
        rows[row, SINCE + int(rng.random() * lines)] = int(rng.random() * len(tables.order))
    elif kind >= 0.95 and len(shares) > 1:
        at = int(rng.random() * len(shares))
        shares[at] = min(max(shares[at] + rng.normal() * 10 ** (-2 * rng.random()), 0.0), 1.0)
    else:
        return -1
    return count


@kernel
def anneal(
    tables: Tables,
    start: np.ndarray,
    first_shares: np.ndarray,
    work: Work,
    hot: float,
    cold: float,
    moves: int,
    rng: np.random.Generator,
    stop: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, float]:
    """The best rows and shares met, with their score. It ends early when `stop[0]` is set."""
    rows, count, shares = (
        np.zeros((len(work.counts), start.shape[1]), np.int64),
        len(start),
        first_shares.copy(),
    )
    rows[:count] = start
    current = score(tables, rows[:count], shares, work)
    parents, best = work.parents.copy(), (rows[:count].copy(), shares.copy(), current)
    for move in range(moves):
        if stop[0]:
            break
        trial, trial_shares = rows[: count + 1].copy(), shares.copy()
        size = _move(tables, trial, count, trial_shares, parents, rng)
        if size < 0:
            continue
        value = score(tables, trial[:size], trial_shares, work)
        if value <= current - hot * (cold / hot) ** (move / moves) * np.log(1 - rng.random()):
            rows[:size], count, shares, current = trial[:size], size, trial_shares, value
            parents[:] = work.parents
            if value < best[2] * (1 - 1e-12):
                best = (rows[:count].copy(), shares.copy(), value)
    return best
