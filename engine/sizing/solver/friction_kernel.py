"""The friction of many pipes at once, by the laws of `hydraulics.headloss` and Chezy-Manning's.

The C library's powers and logarithms would take most of the solver's time. Here a number is split into its
power of two and its mantissa, whose function is a polynomial that is right to seven digits. The loops then
have no calls or branches, so the processor takes several pipes in each instruction.
"""

from __future__ import annotations

import math
from typing import Any, Callable

import numpy as np
from numba import types
from numba.extending import intrinsic

from ...hydraulics.headloss import HAZEN_WILLIAMS_EXPONENT
from .inner import inner, inner_inlined
from .records import (
    DARCY_WEISBACH,
    FLOW,
    GRADIENT,
    HAZEN_WILLIAMS,
    LEAST_GRADIENT,
    LINEAR,
    LOSS,
    MINOR,
    RESISTANCE,
    REYNOLDS,
    ROUGHNESS,
)


def _fitted(function: Callable[[np.ndarray], np.ndarray], degree: int) -> tuple[float, ...]:
    """Through Chebyshev's points between 1 and 2, in powers of the distance from 1.5, highest first."""
    places = np.cos(np.pi * (np.arange(degree + 1) + 0.5) / (degree + 1)) / 2
    return tuple(np.polyfit(places, function(places + 1.5), degree).round(13).tolist())


_OCTAVES = np.arange(2048.0) - 1023
_HAZEN = _fitted(lambda x: x ** (HAZEN_WILLIAMS_EXPONENT - 1), 7)
_HAZEN_OCTAVES = 2 ** (_OCTAVES * (HAZEN_WILLIAMS_EXPONENT - 1))
_SMOOTH, _SMOOTH_OCTAVES = _fitted(lambda x: x**-0.9, 9), 5.74 * 2 ** (_OCTAVES * -0.9)
_LOGARITHM = _fitted(np.log, 8)
_LN2, _QUARTER_LN10_SQUARED = math.log(2), 0.25 * math.log(10) ** 2
_MANTISSA, _ONE = (1 << 52) - 1, 1023 << 52


@intrinsic
def _polynomial(_: Any, coefficients: Any, place: Any) -> Any:
    """Horner's rule, with fused multiplications and additions where the processor has them."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        total = builder.extract_value(values[0], 0)
        for index in range(1, len(coefficients)):
            product = builder.fmul(total, values[1], flags=("contract",))
            total = builder.fadd(product, builder.extract_value(values[0], index), flags=("contract",))
        return total

    return types.float64(coefficients, place), generate


@inner_inlined
def _split(number: float) -> tuple[int, float]:
    """The place of a number in `_OCTAVES`, and its mantissa less 1.5."""
    bits: Any = np.float64(number).view(np.int64)
    return (bits >> 52) & 2047, np.int64(bits & _MANTISSA | _ONE).view(np.float64) - 1.5


@inner_inlined
def _darcy(reynolds: float, roughness: float) -> tuple[float, float]:
    """From Re 2,000 on, the friction factor and its slope against the logarithm of the flow."""
    octave, place = _split(reynolds if reynolds > 4000 else 4000.0)
    smooth = _SMOOTH_OCTAVES[octave] * _polynomial(_SMOOTH, place)
    octave, place = _split(roughness + smooth)
    logarithm = np.int32(octave - 1023) * _LN2 + _polynomial(_LOGARITHM, place)
    inverse = 1 / ((roughness + smooth) * logarithm)
    factor = _QUARTER_LN10_SQUARED * (inverse * (roughness + smooth)) ** 2
    slope = 1.8 * smooth * inverse * factor
    # The cubic that joins the laminar law to Swamee and Jain's.
    t, second, third = (
        reynolds * 0.0005 - 1,
        3 * factor - 0.5 * slope - 0.032,
        0.5 * slope - 2 * factor + 0.032,
    )
    cubic = 0.032 + t * (t * (second + t * third) - 0.032)
    change = (1 + t) * (t * (2 * second + 3 * t * third) - 0.032)
    return cubic if reynolds < 4000 else factor, change if reynolds < 4000 else slope


@inner
def rub(links: np.ndarray, count: int, law: int) -> None:
    """Fill the losses and gradients of the first `count` slots. For Darcy, LINEAR is the laminar law."""
    flows, losses, gradients = links[FLOW], links[LOSS], links[GRADIENT]
    resistances, minors, linears = links[RESISTANCE], links[MINOR], links[LINEAR]
    if law == HAZEN_WILLIAMS:
        for slot in range(count):
            size = abs(flows[slot])
            octave, place = _split(size)
            ratio = resistances[slot] * _HAZEN_OCTAVES[octave] * _polynomial(_HAZEN, place)
            minor, linear = minors[slot] * size, linears[slot]
            losses[slot] = (ratio + minor + linear) * flows[slot]
            gradients[slot] = HAZEN_WILLIAMS_EXPONENT * ratio + (2 * minor + linear + LEAST_GRADIENT)
    elif law == DARCY_WEISBACH:
        per_flow, roughness = links[REYNOLDS], links[ROUGHNESS]
        for slot in range(count):
            size = abs(flows[slot])
            reynolds, minor, linear = size * per_flow[slot], minors[slot] * size, linears[slot]
            factor, slope = _darcy(reynolds, roughness[slot])
            ratio, rise = resistances[slot] * size * factor, resistances[slot] * size * (2 * factor + slope)
            losses[slot] = ((ratio if reynolds > 2000 else linear) + minor) * flows[slot]
            gradients[slot] = (rise if reynolds > 2000 else linear) + (2 * minor + LEAST_GRADIENT)
    else:
        for slot in range(count):
            ratio = (resistances[slot] + minors[slot]) * abs(flows[slot])
            losses[slot] = (ratio + linears[slot]) * flows[slot]
            gradients[slot] = 2 * ratio + linears[slot] + LEAST_GRADIENT
