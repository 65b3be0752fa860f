"""Friction in a full pipe, with EPANET 2.2's constants so that the two agree."""

from __future__ import annotations

import enum

import numpy as np
from numpy.typing import ArrayLike

FOOT = 0.3048
GRAVITY = 9.80665  # m/s²
WATER_WEIGHT = 1000 * GRAVITY  # N/m³
HAZEN_WILLIAMS_EXPONENT = 1.852
HAZEN_WILLIAMS_FACTOR = 4.727 * FOOT ** (4.871 - 3 * HAZEN_WILLIAMS_EXPONENT)  # 10.667
EPANET_GRAVITY = 32.2 * FOOT
VISCOSITY = 1.1e-5 * FOOT**2  # m²/s, water at 20 °C


class HeadLossLaw(enum.Enum):
    HAZEN_WILLIAMS = "H-W"
    DARCY_WEISBACH = "D-W"


def velocity(flow: ArrayLike, diameter: ArrayLike) -> np.ndarray:
    """Mean velocity (m/s) of `flow` (m³/s) in a bore of `diameter` (m)."""
    return np.abs(flow) / (np.pi / 4 * np.square(diameter))


def friction_slope(
    flow: ArrayLike,
    diameter: ArrayLike,
    roughness: ArrayLike,
    law: HeadLossLaw = HeadLossLaw.HAZEN_WILLIAMS,
) -> np.ndarray:
    """Head lost (m) in a metre of pipe. `roughness` is C, or for Darcy-Weisbach mm."""
    diameter, roughness = np.asarray(diameter, dtype=float), np.asarray(roughness, dtype=float)
    if law is HeadLossLaw.HAZEN_WILLIAMS:
        return HAZEN_WILLIAMS_FACTOR * (np.abs(flow) / roughness) ** HAZEN_WILLIAMS_EXPONENT / diameter**4.871
    speed = velocity(flow, diameter)
    reynolds = np.maximum(speed * diameter / VISCOSITY, 1e-12)
    return friction_factor(reynolds, roughness / 1000 / diameter) * speed**2 / (2 * EPANET_GRAVITY * diameter)


def friction_factor(reynolds: np.ndarray, relative_roughness: np.ndarray) -> np.ndarray:
    """Laminar below Re 2,000, Swamee-Jain above 4,000, and the cubic that joins their values and slopes."""

    def swamee_jain(number: ArrayLike) -> np.ndarray:
        return 0.25 / np.log10(relative_roughness / 3.7 + 5.74 / np.power(number, 0.9)) ** 2

    t = np.clip(reynolds / 2000 - 1, 0, 1)
    end, end_slope = swamee_jain(4000.0), (swamee_jain(4001.0) - swamee_jain(3999.0)) * 1000
    start, start_slope = 0.032, -0.032
    between = (1 - t) ** 2 * ((1 + 2 * t) * start + t * start_slope)
    between = between + t**2 * ((3 - 2 * t) * end + (t - 1) * end_slope)
    turbulent = swamee_jain(np.maximum(reynolds, 4000.0))
    return np.where(reynolds <= 2000, 64 / reynolds, np.where(reynolds < 4000, between, turbulent))


def parallel_share(
    flow: float, diameter: np.ndarray, roughness: np.ndarray, other: tuple[float, float], law: HeadLossLaw
) -> np.ndarray:
    """The flow that each pipe takes of `flow`, beside one of the `other` diameter and roughness."""
    low, high = np.zeros(len(diameter)), np.full(len(diameter), flow)
    for _ in range(45):
        own = (low + high) / 2
        is_less = friction_slope(own, diameter, roughness, law) < friction_slope(flow - own, *other, law)
        low, high = np.where(is_less, own, low), np.where(is_less, high, own)
    return low
