"""Solves gas networks with pandapipes, in its own environment: a list of them in, their pressures out."""

from __future__ import annotations

import json
import math
import sys
from typing import Any

import pandapipes as pp
from pandapipes.component_models.component_toolbox import p_correction_height_air as ambient

NORMAL_BAR, NORMAL_KELVIN, AIR = 1.01325, 273.15, 1.2922  # and the air's kg/m³ there


def pressures(case: dict[str, Any]) -> list[float]:
    """Of each junction, in bar absolute. Only those of the source and the stations' outlets are given."""
    gas, density = case["gas"], AIR * case["gas"]["gravity"]
    fluid = pp.create_constant_fluid(
        "gas", "gas", density=density, viscosity=case["viscosity"], heat_capacity=2200,
        molar_mass=28.96 * gas["gravity"], compressibility=gas["compressibility"], der_compressibility=0,
    )  # fmt: skip
    net = pp.create_empty_network(fluid=fluid)
    kilograms = 1e6 / 86_400 * density * gas["base_pressure"] / NORMAL_BAR
    kilograms *= NORMAL_KELVIN / gas["base_temperature"]
    for taken in case["taken"]:
        junction = pp.create_junction(net, case["bar"], gas["temperature"])
        pp.create_sink(net, junction, taken * kilograms)
    pp.create_ext_grid(net, case["source"], case["bar"] - ambient(0), gas["temperature"])
    for start, end, km, mm in case["pipes"]:
        # Without a roughness, the one at which fully rough flow has the case's friction factor.
        roughness = case["roughness"] or 3.71 * mm * 10 ** (-0.5 / math.sqrt(gas["friction"]))
        pp.create_pipe_from_parameters(net, start, end, km, mm, k_mm=roughness, sections=8)
    for inlet, outlet, bar in case["stations"]:
        pp.create_pressure_control(net, inlet, outlet, outlet, bar - ambient(0), check_controllability=False)
    pp.pipeflow(net, friction_model="colebrook" if case["roughness"] else "nikuradse", max_iter_hyd=200)
    return [bar + ambient(0) for bar in net.res_junction.p_bar]


if __name__ == "__main__":
    print(json.dumps([pressures(case) for case in json.load(sys.stdin)]))
