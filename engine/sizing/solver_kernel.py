"""The loss of one pipe at one flow."""

from __future__ import annotations

import math

import numpy as np

from ..compiled import inlined
from ..hydraulics.headloss import HAZEN_WILLIAMS_EXPONENT
from .tables import DIAMETER, MINOR, RESISTANCE, REYNOLDS, ROUGHNESS

_SHUT = 1e9  # m for each m³/s
_LEAST_GRADIENT = 1e-6
_QUARTER_LN10_SQUARED = 0.25 * math.log(10) ** 2


@inlined
def _swamee_jain(reynolds: float, roughness: float) -> tuple[float, float]:
    """The friction factor, and the slope of its logarithm against that of the flow."""
    smooth = 5.74 * reynolds**-0.9
    logarithm = math.log(roughness + smooth)
    return _QUARTER_LN10_SQUARED / logarithm**2, 1.8 * smooth / ((roughness + smooth) * logarithm)


@inlined
def _loss(options: np.ndarray, link: int, option: int, flow: float, is_darcy: bool) -> tuple[float, float]:
    """The head lost and its gradient, by the law of `hydraulics.headloss`."""
    if options[link, option, DIAMETER] == 0:
        return _SHUT * flow, _SHUT
    size, resistance = abs(flow), options[link, option, RESISTANCE]
    reynolds = size * options[link, option, REYNOLDS]
    if not is_darcy:
        ratio, power = resistance * size ** (HAZEN_WILLIAMS_EXPONENT - 1), HAZEN_WILLIAMS_EXPONENT
    elif reynolds <= 2000:
        ratio, power = resistance * 64 / options[link, option, REYNOLDS], 1.0
    else:
        factor, slope = _swamee_jain(max(reynolds, 4000.0), options[link, option, ROUGHNESS])
        if reynolds < 4000:
            t, rise = reynolds / 2000 - 1, factor * slope / 2
            cubic = (1 - t) ** 2 * 0.032 * (1 + t) + t * t * ((3 - 2 * t) * factor + (t - 1) * rise)
            change = 0.032 * (t - 1) * (1 + 3 * t) + 6 * t * (1 - t) * factor + t * (3 * t - 2) * rise
            factor, slope = cubic, (1 + t) * change / cubic
        ratio, power = resistance * factor * size, 2 + slope
    minor = options[link, option, MINOR] * size
    return (ratio + minor) * flow, power * ratio + 2 * minor + _LEAST_GRADIENT
