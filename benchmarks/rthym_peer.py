"""Runs a case with rthym-moc, in its own environment. Each line read is a case, and each written its
result.
"""

from __future__ import annotations

import json
import math
import sys
import time
from typing import Any

import numpy as np
import rthym_moc as moc

FOOT, INCH, GPM, POUND, G = 0.3048, 0.0254, 6.30902e-5, 0.45359237, 9.80665
POCKET = 1.0  # ft³ of air at the start. With none, its air valve lets the water boil before it opens.


def filled(record: Any, **values: object) -> Any:
    for name, value in values.items():
        setattr(record, name, value)
    return record


def solver_of(case: dict[str, Any]) -> Any:
    """A sump, a pump, and equal pipes between nodes 0 (the pump's delivery) to the last (a tank)."""
    solver, bore, flow = moc.MOCSolver(), case["bore"], case["flow"]
    heads, crowns = np.array(case["heads"]), case["crowns"]
    last = len(heads) - 1

    def node(name: object, kind: str, head: float, level: float, **values: object) -> None:
        solver.add_node(
            filled(
                moc.NodeInput(), id=str(name), type=kind, head=head / FOOT, elevation=level / FOOT, **values
            )
        )

    def pipe(start: object, end: object, length: float, loss: float) -> None:
        roughness = (10.67 * length * flow**1.852 / bore**4.871 / loss) ** (1 / 1.852)
        solver.add_pipe(
            filled(
                moc.PipeInput(), id=f"{start}-{end}", from_node=str(start), to_node=str(end),
                length=length / FOOT, diameter=bore / INCH, roughness=roughness, flow_gpm=flow / GPM,
                youngs_modulus=case["modulus"], wall_thickness=bore / INCH / 50, poissons_ratio=0.0,
            )
        )  # fmt: skip

    reach, device = case["reach"], case["device"]
    node("sump", "PressureBoundary", 0, -50)
    node(
        "pump", "Pump", 0, -50, design_head=heads[0] / FOOT, design_flow=flow / GPM, current_speed=100.0,
        has_power=False, inertia_wr2=case["inertia"] / POUND / FOOT**2, speed_rpm=1480.0, efficiency=0.8,
    )  # fmt: skip
    pipe("sump", "pump", 2 * reach, 1e-4)
    names = ["pump", *range(1, last + 1)]
    if device and device["at"] == 0:
        names[0] = 0
        pipe("pump", 0, 2 * reach, 1e-4)
    for at in range(names[0] == "pump", last):
        if not device or at != device["at"]:
            node(at, "Junction", heads[at], crowns[at])
        elif device["air"]:
            # Its orifice loses k·Q² with a coefficient of 1.
            size = math.sqrt(4 / math.pi / math.sqrt(2 * G * device["outflow_k"]))
            node(
                at, "HydropneumaticTank", heads[at], crowns[at], diameter=size / INCH, polytropic_n=1.2,
                gas_volume=device["air"] / FOOT**3, tank_volume=1e5, loss_coeff_out=1.0,
                loss_coeff_in=math.sqrt(device["outflow_k"] / device["inflow_k"]),
            )  # fmt: skip
        else:
            node(
                at, "AirValve", heads[at], crowns[at], diameter=device["inlet"] / INCH, gas_volume=POCKET,
                air_release_diameter=device["outlet"] / INCH, tank_volume=1e5, loss_coeff_in=0.6,
                loss_coeff_out=0.6,
            )  # fmt: skip
    node(last, "PressureBoundary", heads[last], crowns[last])
    for at in range(last):
        pipe(names[at], names[at + 1], case["length"] / last, heads[at] - heads[at + 1])
    return solver


if __name__ == "__main__":
    for line in sys.stdin:
        case = json.loads(line)
        solver, start = solver_of(case), time.process_time()
        found = solver.run(case["seconds"], case["step"], -14.35, case["step"], 0.0)["node_head"]
        seconds = time.process_time() - start
        heads = [FOOT * np.array(found[str(at)]) for at in range(1, len(case["heads"]))]
        result = {
            "seconds": seconds,
            "high": [each.max() for each in heads],
            "low": [each.min() for each in heads],
        }
        print(json.dumps(result), flush=True)
