"""The best drawdowns and depths for given wells and pipes, by sequential quadratic programming."""

from __future__ import annotations

import warnings
from functools import lru_cache

import numpy as np

from ..deferred import optimize
from ..progress import Progress
from .model import Field, State

_NUDGE, _SLACK = 1e-6, 1e-5  # m


def is_feasible(field: Field, state: State, flow: float | None) -> bool:
    meets = flow is None or abs(state.flows.sum() / flow - 1) < 1e-6
    return bool(meets and field.slack(state).min(initial=0) > -_SLACK)


def polished(field: Field, start: State, flow: float | None, progress: Progress) -> State | None:
    """A local optimum that gives `flow`, or with None the greatest flow. None if no feasible one was met."""
    on = np.flatnonzero(start.is_on)
    size, limited = len(on), np.isfinite(field.max_flow[on])
    rows = np.concatenate([np.ones(3 * size, bool), limited])
    # A unit of cost is about what a metre in a well is worth, and a unit of flow what it yields.
    per_metre = float(field.safe_yield(np.ones(1))[on].mean()) if size else 1.0
    scale, found = (
        max(float(start.total), 1e-9) / (2000 * max(size, 1)),
        [start] * is_feasible(field, start, flow),
    )

    def state_at(values: np.ndarray) -> State:
        drawdowns, columns = (
            np.array(np.broadcast_to(each, (*values.shape[:-1], len(each))))
            for each in (start.drawdowns, start.columns)
        )
        drawdowns[..., on], columns[..., on] = (
            np.maximum(values[..., :size], field.least_drawdown[on]),
            values[..., size:],
        )
        return field.state(start.is_on, start.choices, drawdowns, columns)

    def figures(values: np.ndarray) -> np.ndarray:
        """The objective, the surplus of flow, and the slacks."""
        state = state_at(values)
        given = state.flows.sum(axis=-1) / per_metre
        # Making a well shallower is priced as a saving, so that the cost has no kink at its present depth.
        refund = (field.terms.casing_price + field.terms.drilling[0][1]) * np.maximum(
            field.depth - state.depths, 0
        ).sum(axis=-1)
        cost = -given if flow is None else (state.total - refund) / scale
        slacks = field.slack(state).reshape(*values.shape[:-1], -1)[..., rows]
        return np.concatenate([np.stack([cost, given - (flow or 0) / per_metre], axis=-1), slacks], axis=-1)

    @lru_cache(maxsize=1)
    def slopes(key: bytes) -> np.ndarray:
        progress.check()
        values = np.frombuffer(key)
        table = figures(values + _NUDGE * np.vstack([np.zeros(2 * size), np.eye(2 * size)]))
        return np.ascontiguousarray((table[1:] - table[0]).T / _NUDGE)

    def keep(values: np.ndarray) -> None:
        if is_feasible(field, state := state_at(values), flow):
            found.append(state)

    def part(which: slice, kind: str) -> dict[str, object]:
        return {"type": kind, "fun": lambda x: figures(x)[which], "jac": lambda x: slopes(x.tobytes())[which]}

    if size:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore", RuntimeWarning)
            result = optimize.minimize(
                lambda x: figures(x)[0],
                np.concatenate([start.drawdowns[on], start.columns[on]]),
                jac=lambda x: slopes(x.tobytes())[0].copy(),
                method="SLSQP",
                bounds=[(least, None) for least in np.tile(field.least_drawdown[on], 2)],
                constraints=[
                    part(slice(2, None), "ineq"),
                    *([] if flow is None else [part(slice(1, 2), "eq")]),
                ],
                callback=keep,
                options={"maxiter": 150, "ftol": 1e-6 * size},
            )
            keep(result.x)
    return min(
        found, key=lambda state: -state.flows.sum() if flow is None else float(state.total), default=None
    )
