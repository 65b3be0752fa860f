"""The boundaries of the method of characteristics.

A joint is a place with one head, where pipes end at its ports. The waves that arrive make it a linear source:
its head is `source` less `resistance` times the flow that is drawn. A link carries water between two joints,
or between a joint and an open level. A joint has at most one link and one device, so each is solved in closed
form.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..compiled import inlined

ATMOSPHERE, VAPOUR = 10.33, 0.24  # m of water, absolute
POLYTROPIC = 1.2
AIR_SPEED, CHOKED_SPEED = 128.0, 200.0  # m/s through an orifice: for a metre of water, and at most
PLAIN, VESSEL, AIR_VALVE, RELIEF, FEED = range(5)
ORIFICE, PUMP, REDUCER, CLOSING = range(4)
_YIELDING = 0.2  # of its resistance, as a link feels a joint that holds air or vapour

PORT = np.dtype(
    [("node", np.int64), ("reach", np.int64), ("admittance", np.float64), ("leaving", np.float64)]
)
"""The pipe is upstream of the joint if its reach is before its node."""
JOINT = np.dtype(
    [
        ("first", np.int64),  # its ports
        ("end", np.int64),
        ("device", np.int64),
        ("resistance", np.float64),  # of its pipes together
        ("crown", np.float64),
        ("vapour", np.float64),  # the head at which water boils
        ("level", np.float64),  # at which its device opens
        (
            "outflow",
            np.float64,
        ),  # k of a vessel or feed tank; m/(m³/s) of a relief valve; m² that let air out
        ("inflow", np.float64),  # k of a vessel; m² that let air in
        ("gas", np.float64),  # p·Vⁿ of a vessel; m³ of free air at an air valve
        ("void", np.float64),  # m³ of air or vapour, or of water that a feed tank has given
        ("most_void", np.float64),
        ("flow", np.float64),  # from its device
        ("source", np.float64),
        ("drawn", np.float64),  # by its link
        ("head", np.float64),
    ]
)
LINK = np.dtype(
    [
        ("kind", np.int64),
        ("before", np.int64),  # joints, or -1 for the open `level`
        ("after", np.int64),
        ("level", np.float64),  # or a reducing valve's setting
        ("loss", np.float64),  # k of k·Q²
        ("duty", np.float64),  # the steady flow
        ("shutoff", np.float64),  # of a pump
        ("speed", np.float64),  # of a pump, over its duty speed
        ("seconds", np.float64),  # of a pump's rundown or a valve's closing; infinite if nothing happens
    ]
)


@inlined
def _through(drive: float, resistance: float, loss: float) -> float:
    """The flow Q for which resistance·Q + loss·Q·|Q| = drive."""
    return 2 * drive / (resistance + math.sqrt(resistance**2 + 4 * loss * abs(drive)))


@inlined
def _vessel(joint: Any, step: float) -> tuple[float, float]:
    """The head of a vessel's air is the first less the second times its outflow, by the trapezoidal rule."""
    pressure = joint["gas"] / joint["void"] ** POLYTROPIC
    stiffness = POLYTROPIC * pressure / joint["void"] * step / 2
    return pressure - ATMOSPHERE + joint["crown"] - stiffness * joint["flow"], stiffness


@inlined
def _felt(joint: Any, step: float) -> tuple[float, float]:
    """The source and resistance that a link meets at a joint, with its device made linear."""
    source, resistance = joint["source"], joint["resistance"]
    if joint["device"] == VESSEL:
        head, stiffness = _vessel(joint, step)
        throttle = abs(joint["flow"]) * (joint["outflow"] if joint["flow"] >= 0 else joint["inflow"])
        head, stiffness = head + throttle * joint["flow"], stiffness + 2 * throttle
        both = resistance + stiffness
        return (source * stiffness + head * resistance) / both, resistance * stiffness / both
    if joint["flow"] != 0 or (joint["void"] > 0 and joint["device"] != FEED):
        return joint["head"] + _YIELDING * resistance * joint["drawn"], _YIELDING * resistance
    return source, resistance


@inlined
def pass_link(link: Any, joints: np.ndarray, time: float, step: float) -> None:
    """A pump has a parabolic curve and a check valve, and half its torque when no water flows."""
    above, upstream = (link["level"], 0.0) if link["before"] < 0 else _felt(joints[link["before"]], step)
    below, downstream = (link["level"], 0.0) if link["after"] < 0 else _felt(joints[link["after"]], step)
    drive = above - below + link["shutoff"] * link["speed"] ** 2
    flow = _through(drive, upstream + downstream, link["loss"])
    if link["kind"] == CLOSING:
        flow = link["duty"] * (1 - time / link["seconds"] if time < link["seconds"] else 0.0)
    elif link["kind"] == REDUCER:
        flow = max(min(flow, (link["level"] - below) / downstream), 0.0)
    elif link["kind"] == PUMP:
        flow = max(flow, 0.0) if link["seconds"] > 0 else 0.0
        if link["seconds"] > 0:
            link["speed"] /= 1 + step * (link["speed"] + flow / link["duty"]) / (2 * link["seconds"])
    if link["before"] >= 0:
        joints[link["before"]]["drawn"] = flow
    if link["after"] >= 0:
        joints[link["after"]]["drawn"] = -flow


@inlined
def settle(joint: Any, step: float) -> float:
    """The joint's head, once the flow of its link is known."""
    resistance = joint["resistance"]
    head = joint["source"] - resistance * joint["drawn"]
    if joint["device"] == VESSEL:
        air, stiffness = _vessel(joint, step)
        flow = _through(
            air - head, resistance + stiffness, joint["outflow"] if air > head else joint["inflow"]
        )
        joint["void"] = max(joint["void"] + step * (flow + joint["flow"]) / 2, joint["void"] / 2)
        joint["flow"], head = flow, head + resistance * flow
    elif joint["device"] == AIR_VALVE:
        head = _vent(joint, head, step)
    elif joint["device"] == FEED:
        joint["flow"] = _through(max(joint["level"] - head, 0.0), resistance, joint["outflow"])
        joint["void"] += step * joint["flow"]
        head += resistance * joint["flow"]
    else:
        # A cavity takes up what the pipes draw at vapour pressure, and is filled before the head can rise.
        wanting = joint["void"] * resistance / step + joint["vapour"] - head
        joint["void"], head = (
            max(wanting, 0.0) * step / resistance,
            joint["vapour"] - min(wanting, 0.0) if joint["void"] > 0 or wanting > 0 else head,
        )
        if joint["device"] == RELIEF:
            joint["flow"] = -max(head - joint["level"], 0.0) / (resistance + joint["outflow"])
            head += resistance * joint["flow"]
    joint["most_void"] = max(joint["most_void"], joint["void"])
    return head


@inlined
def _vent(joint: Any, head: float, step: float) -> float:
    """Air comes in as if it could not be squeezed, stays at the valve, and is squeezed at one temperature."""
    level, give = joint["level"], step / joint["resistance"]
    if joint["void"] == 0 and head >= level:
        return head
    at_atmosphere = joint["void"] + give * (level - head)
    if at_atmosphere > joint["gas"]:
        suction = _through(at_atmosphere - joint["gas"], step * joint["inflow"] * AIR_SPEED, give) ** 2
        joint["void"] = joint["gas"] = at_atmosphere - give * suction
        return level - suction
    before = max(joint["head"] - level, 0.0)
    released = joint["outflow"] * min(AIR_SPEED * math.sqrt(before), CHOKED_SPEED) * (1 + before / ATMOSPHERE)
    gas = joint["gas"] = max(joint["gas"] - step * released, at_atmosphere, 0.0)
    middle = (at_atmosphere + give * ATMOSPHERE) / 2
    pressure = (math.sqrt(middle**2 + give * ATMOSPHERE * (gas - at_atmosphere)) - middle) / give
    joint["void"] = at_atmosphere + give * pressure if gas > 0 else 0.0
    return level + pressure
