"""Wylie and Streeter's air valve in a plain method of characteristics, to judge between two solvers."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy.optimize import brentq

G, ATMOSPHERE, GAS = 9.80665, 10.33, 287.0 * 288.0  # m/s²; m of water; R·T of air


def _nozzle(bore: float, before: float, after: float) -> float:
    """Isentropic flow, as m³/s of air at a metre of absolute head."""
    ratio = max(after / before, 0.528)
    return (
        0.6
        * math.pi
        / 4
        * bore**2
        * before
        * math.sqrt(7 * GAS * max(ratio ** (10 / 7) - ratio ** (12 / 7), 0))
    )


def air_valve_envelope(case: dict[str, Any]) -> np.ndarray:
    """The highest and lowest heads at the case's nodes, after its pump stops at once. Water never boils."""
    step, valve, count = case["step"], case["device"], round(case["length"] / case["reach"])
    impedance = case["reach"] / step / (G * math.pi / 4 * case["bore"] ** 2)
    heads, every = (
        np.linspace(case["heads"][0], case["heads"][-1], count + 1),
        count // (len(case["heads"]) - 1),
    )
    resistance, at = (heads[0] - heads[1]) / case["flow"] ** 2, valve["at"] * every
    arriving, leaving = np.full((2, count + 1), case["flow"])
    high, low, volume, air, vacuum = heads.copy(), heads.copy(), 0.0, 0.0, valve["level"] - ATMOSPHERE

    def pocket(head: float, full: float) -> tuple[float, float]:
        """Its volume, and that times its absolute head, a step later. With no air the head would be
        `full`.
        """
        gained = _nozzle(valve["inlet"], ATMOSPHERE, head - vacuum) if head < valve["level"] else 0.0
        lost = _nozzle(valve["outlet"], head - vacuum, ATMOSPHERE) if head > valve["level"] else 0.0
        return volume + (2 if at else 1) * step * (head - full) / impedance, max(
            air + step * (gained - lost), 0.0
        )

    def imbalance(head: float, full: float) -> float:
        size, held = pocket(head, full)
        return (head - vacuum) * size - held

    for _ in range(round(case["seconds"] / step)):
        plus = (heads + leaving * (impedance - resistance * np.abs(leaving)))[:-1]
        minus = (heads - arriving * (impedance - resistance * np.abs(arriving)))[1:]
        heads = np.concatenate([minus[:1], (plus[:-1] + minus[1:]) / 2, heads[-1:]])
        if air > 0 or heads[at] < valve["level"]:
            head = brentq(imbalance, vacuum + 0.01, 1e4, args=(heads[at],))
            (volume, air), heads[at] = pocket(head, heads[at]), head
        arriving[1:], leaving[:-1] = (plus - heads[1:]) / impedance, (heads[:-1] - minus) / impedance
        high, low = np.maximum(high, heads), np.minimum(low, heads)
    return np.array([high, low])[:, ::every]
