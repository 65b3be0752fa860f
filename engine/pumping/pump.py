"""A pump's curves at any speed, by regression and the affinity laws."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..hydraulics.headloss import WATER_WEIGHT
from ..messages import tr
from ..progress import Progress

_LOOSE_FIT = 0.03


@dataclass(frozen=True, eq=False)
class CurvePoints:
    """A catalogue's flows (m³/s), heads (m), speeds (rpm) and powers (kW).

    One speed may serve all points, and a power may be NaN.
    """

    flows: np.ndarray
    heads: np.ndarray
    speeds: np.ndarray
    powers: np.ndarray

    def __post_init__(self) -> None:
        for name in ("flows", "heads", "speeds", "powers"):
            object.__setattr__(self, name, np.full(len(self.flows), getattr(self, name), dtype=float))


@dataclass(frozen=True)
class Pump:
    """With n the speed over `rated_speed`: H = a·Q² + b·Q·n + c·n², and P/n³ is the cubic `power` in Q/n.

    The catalogue ends at `last_flow`. Efficiency falls with the square of the slowing, by the fraction
    `slow_loss` at half speed.
    """

    rated_speed: float
    head: tuple[float, ...]
    power: tuple[float, ...]
    last_flow: float
    best_flow: float
    best_efficiency: float
    slow_loss: float = 0.0

    def head_at(self, flow: ArrayLike, speed: ArrayLike) -> np.ndarray:
        (a, b, c), q, n = self.head, np.asarray(flow), np.asarray(speed) / self.rated_speed
        return a * q * q + b * q * n + c * n * n

    def power_at(self, flow: ArrayLike, speed: ArrayLike) -> np.ndarray:
        """Beyond the catalogue the cubic is held to the best efficiency, which it might otherwise pass."""
        (a, b, c, d), q, n = self.power, np.asarray(flow), np.asarray(speed) / self.rated_speed
        least = hydraulic_power(q, self.head_at(q, speed)) / self.best_efficiency
        drawn = np.maximum(((a * q + b * n) * q + c * n * n) * q + d * n**3, least)
        return drawn / np.maximum(1 - 4 * self.slow_loss * (1 - n) ** 2, 0.05)


def hydraulic_power(flow: ArrayLike, head: ArrayLike) -> np.ndarray:
    """In kW."""
    return WATER_WEIGHT / 1000 * np.multiply(flow, head)


def fit_pump(points: CurvePoints, slow_loss: float = 0.0, progress: Progress | None = None) -> Pump:
    """A pump's curves by least squares, after each point is brought to the highest speed.

    Args:
        points: at least three flows with a head and a power.
        slow_loss: the fraction of its efficiency that the pump loses at half speed.
        progress: gets a warning if the fit is loose.
    """
    progress = progress or Progress()
    rated = float(points.speeds.max())
    ratios, known = points.speeds / rated, np.isfinite(points.powers)
    flows, heads, powers = points.flows / ratios, points.heads / ratios**2, (points.powers / ratios**3)[known]
    if len(np.unique(flows[known])) < 3:
        raise InputError(
            tr(
                "The pump's curve needs at least three flows that have a head and a power or efficiency. Add "
                "rows."
            )
        )
    head = np.polyfit(flows, heads, 2)
    power = np.polyfit(flows[known], powers, min(3, len(np.unique(flows[known])) - 1))
    if head[0] > 0:
        head = np.array([0, *np.polyfit(flows, heads, 1)])
    span = np.linspace(flows[known].min(), flows.max(), 2001)
    if head[2] <= 0 or np.polyval(np.polyder(head), span[-1]) >= 0 or np.polyval(power, span).min() <= 0:
        raise InputError(
            tr(
                "The pump's head must fall as its flow rises, and its power must stay above 0. Check the "
                "curve."
            )
        )
    efficiencies = hydraulic_power(span, np.polyval(head, span)) / np.polyval(power, span)
    if not 0.05 < efficiencies.max() <= 1:
        raise InputError(
            tr(
                "The curve gives a best efficiency of {value:.0%}. Check that it is in L/s, metres and kW.",
                value=efficiencies.max(),
            )
        )
    misfit = max(
        np.abs(np.polyval(head, flows) - heads).max() / heads.max(),
        np.abs(np.polyval(power, flows[known]) - powers).max() / powers.max(),
    )
    if misfit > _LOOSE_FIT:
        progress.warn(
            tr(
                "The fitted curves miss a point of the catalogue by {share:.1%}. Look at the fit in the "
                "report.",
                share=misfit,
            )
        )
    cubic = (0.0,) * (4 - len(power)) + tuple(power.tolist())
    return Pump(
        rated,
        tuple(head.tolist()),
        cubic,
        float(span[-1]),
        float(span[efficiencies.argmax()]),
        float(efficiencies.max()),
        slow_loss,
    )
