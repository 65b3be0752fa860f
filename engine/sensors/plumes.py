"""What each scenario contaminates, and when."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .flow_history import FlowHistory

VERSION = 2
"""Of the transport and its results. Other machines must have the same."""


class Plumes(NamedTuple):
    """For each scenario, from its `bounds`: the `nodes` that it touches, by their steps of `arrivals`.

    A node that never reaches the threshold comes last. `consumed` is the volume (m³) drunk by each step.
    """

    bounds: np.ndarray
    nodes: np.ndarray
    arrivals: np.ndarray
    consumed: np.ndarray

    def of(self, scenario: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        own = slice(self.bounds[scenario], self.bounds[scenario + 1])
        return self.nodes[own], self.arrivals[own], self.consumed[scenario]


def gathered(plumes: Sequence[tuple[np.ndarray, np.ndarray, np.ndarray]]) -> Plumes:
    orders = [np.argsort(arrivals, kind="stable") for _, arrivals, _ in plumes]
    return Plumes(
        np.cumsum([0, *map(len, orders)]),
        np.concatenate([nodes[order] for (nodes, _, _), order in zip(plumes, orders)]),
        np.concatenate([arrivals[order] for (_, arrivals, _), order in zip(plumes, orders)]),
        np.array([consumed for _, _, consumed in plumes]),
    )


def combined(
    singles: Sequence[tuple[np.ndarray, np.ndarray, np.ndarray]],
) -> tuple[np.ndarray, np.ndarray, np.ndarray] | None:
    """Single entries as one scenario, if their plumes share no node; otherwise None.

    Where they meet, nothing can be added: a setpoint only tops up, and two traces may pass the threshold.
    """
    nodes, arrivals, consumed = zip(*singles)
    touched = np.concatenate(nodes)
    return (
        (touched, np.concatenate(arrivals), np.sum(consumed, axis=0))
        if len(np.unique(touched)) == len(touched)
        else None
    )


def traced(
    version: int, flow_history: Sequence[Any], settings: Sequence[Any], scenarios: np.ndarray
) -> tuple[np.ndarray, ...]:
    """One task, here or on a cluster's worker: it takes and gives only plain values.

    `settings` are the steps watched, the steps injected, each start's step, and then the rest of a
    `Release`.
    """
    from .transport_kernel import Release, trace

    if version != VERSION:
        raise RuntimeError(
            f"this worker has version {VERSION} of Qanat's transport, and the study needs {version}"
        )
    steps, injected, starts, *source = settings
    record, found = FlowHistory(*flow_history), []
    parcels, behind = np.empty((0, 2)), np.empty(0, np.int32)
    for start, *entries in scenarios.tolist():
        consumed = np.empty(steps + 1)
        while True:
            event = np.array(entries), Release(starts[start], injected, *source)
            nodes, arrivals = trace(record, *event, parcels, behind, consumed)
            if len(nodes):
                break
            room = max(4 * len(behind), 8 * len(record.ends) + 4096)
            parcels, behind = np.empty((room, 2)), np.empty(room, np.int32)
        found.append((nodes, arrivals, consumed))
    return tuple(gathered(found))
