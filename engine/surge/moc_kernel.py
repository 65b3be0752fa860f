"""The method of characteristics, at a Courant number of 1, with steady friction and discrete vapour cavities.

Reach i joins node i to node i + 1. Its state is two waves, H + B·Q going `forward` and H − B·Q going
`backward`, each as it will arrive one step later. So a node needs no division and no branch, and the
processor takes several at once. All runs lie in one row of nodes; what that computes at a joint's nodes is
overwritten.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..compiled import inlined, kernel, lean_kernel
from .joints_kernel import AIR_VALVE, FEED, pass_link, settle

_GROWTH = 0.25  # m: an envelope that widens by less has settled
_AFTER_LOW, _AFTER_HIGH = 4.0, 1.3  # A swing's highest head comes by 4 times as late as its lowest.


class Pipes(NamedTuple):
    """By node: the `share` of the forward wave in its head, its `vapour` head and its `steady` head. By
    reach: the loss of head for the square of B·Q, and that `wave` B·Q of the steady flow.
    """

    share: np.ndarray
    vapour: np.ndarray
    steady: np.ndarray
    friction: np.ndarray
    wave: np.ndarray


class Boundaries(NamedTuple):
    joints: np.ndarray
    ports: np.ndarray
    links: np.ndarray


class Clock(NamedTuple):
    """A wave goes to the farthest end and back in `round_trip` steps of `step` seconds. A run lasts from
    `least` to `most` steps, and between those until its envelope has settled.
    """

    step: float
    round_trip: int
    least: int
    most: int


class _Waves(NamedTuple):
    forward: np.ndarray
    backward: np.ndarray


class _Nodes(NamedTuple):
    """A `cavity` is measured by the head that would fill it in a step."""

    head: np.ndarray
    cavity: np.ndarray
    high: np.ndarray
    low: np.ndarray


@kernel
def run(
    pipes: Pipes, ends: Boundaries, clock: Clock, watched: np.ndarray, trace: np.ndarray
) -> tuple[np.ndarray, np.ndarray, int]:
    """The highest and lowest head of each node, and the number of steps. `trace` gets the `watched`
    joints' heads.
    """
    steady = pipes.steady
    nodes, marks = (
        _Nodes(steady.copy(), np.zeros(len(steady)), steady.copy(), steady.copy()),
        np.stack((steady, steady)),
    )
    waves = _Waves(steady[1:] + pipes.wave, steady[:-1] - pipes.wave)
    steps, last, pause = 0, max(clock.least, 2 * clock.round_trip), 2 * (clock.round_trip // 16 + 1)
    while steps < min(last, clock.most):
        for _ in range(min(pause, clock.most - steps)):
            steps += 1
            _meet(pipes, waves, nodes)
            _join(ends, pipes.friction, waves, nodes.head, steps * clock.step, clock.step)
            _cross(pipes.friction, waves, nodes)
            for port in ends.ports:
                (waves.backward if port["reach"] < port["node"] else waves.forward)[port["reach"]] = port[
                    "leaving"
                ]
            for column in range(len(watched)):
                trace[steps, column] = ends.joints[watched[column]]["head"]
        for joint in ends.joints:
            # Heads stand still while a column slows behind air or a feed tank, and rise when it returns.
            if (joint["device"] == AIR_VALVE and joint["void"] > 0) or (
                joint["device"] == FEED and joint["flow"] > 0
            ):
                last = max(last, steps + 2 * clock.round_trip)
        if _has_moved(nodes.high, marks[0]):
            last = max(last, int(_AFTER_HIGH * steps) + 2 * clock.round_trip)
        if _has_moved(nodes.low, marks[1]):
            last = max(last, int(_AFTER_LOW * steps) + 2 * clock.round_trip)
    return nodes.high, nodes.low, steps


@inlined
def _meet(pipes: Pipes, waves: _Waves, nodes: _Nodes) -> None:
    """The head at each node, from the waves that arrive."""
    for reach in range(len(waves.forward) - 1):
        node = np.uint64(reach + 1)
        forward, backward, vapour = waves.forward[np.uint64(reach)], waves.backward[node], pipes.vapour[node]
        head = backward + pipes.share[node] * (forward - backward) - nodes.cavity[node]
        nodes.cavity[node], nodes.head[node] = _larger(vapour - head, 0.0), _larger(head, vapour)


@inlined
def _cross(friction: np.ndarray, waves: _Waves, nodes: _Nodes) -> None:
    """The waves that leave each node, and the envelope."""
    for index in range(len(friction)):
        reach, after = np.uint64(index), np.uint64(index + 1)
        forward = _leaving(nodes.head[reach], waves.backward[reach], friction[reach])
        waves.backward[reach] = _leaving(nodes.head[after], waves.forward[reach], friction[reach])
        waves.forward[reach] = forward
    for index in range(len(nodes.head)):
        node = np.uint64(index)
        head, low = nodes.head[node], nodes.low[node]
        nodes.high[node], nodes.low[node] = _larger(head, nodes.high[node]), head if head < low else low


@inlined
def _larger(first: float, second: float) -> float:
    return first if first > second else second


@inlined
def _leaving(head: float, arriving: float, friction: float) -> float:
    """The wave that goes back along a reach. Friction can stop a flow, but not turn it."""
    wave = head - arriving
    return head + wave * _larger(1 - friction * abs(wave), 0.0)


@inlined
def _join(
    ends: Boundaries, friction: np.ndarray, waves: _Waves, heads: np.ndarray, time: float, step: float
) -> None:
    """The two sides of a line valve share a node and not a head, so each port keeps its own wave."""
    for joint in ends.joints:
        inflow = 0.0
        for index in range(joint["first"], joint["end"]):
            port = ends.ports[np.uint64(index)]
            inflow += port["admittance"] * _arriving(waves, port)
        joint["source"] = inflow * joint["resistance"]
    for link in ends.links:
        pass_link(link, ends.joints, time, step)
    for joint in ends.joints:
        head = joint["head"] = settle(joint, step)
        for index in range(joint["first"], joint["end"]):
            port = ends.ports[np.uint64(index)]
            port["leaving"] = _leaving(head, _arriving(waves, port), friction[np.uint64(port["reach"])])
            heads[np.uint64(port["node"])] = head


@inlined
def _arriving(waves: _Waves, port: Any) -> Any:
    reach = np.uint64(port["reach"])
    return waves.forward[reach] if port["reach"] < port["node"] else waves.backward[reach]


@lean_kernel
def _has_moved(envelope: np.ndarray, marks: np.ndarray) -> bool:
    """If it has, the marks move up to it."""
    has_moved = False
    for node in range(len(marks)):
        has_moved |= abs(envelope[node] - marks[node]) > _GROWTH
    for node in range(len(marks) if has_moved else 0):
        marks[node] = envelope[node]
    return has_moved
