"""The fields of the solver's tables, in SI units. Unsigned indices spare the kernels a test of the sign."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

from ...hydraulics.headloss import FOOT

HAZEN_WILLIAMS, DARCY_WEISBACH, CHEZY_MANNING = range(3)
# The rows of `State.links`. The first six are a law: LINEAR is for a shut pipe, and USUAL is the gradient at
# a usual velocity.
RESISTANCE, MINOR, ROUGHNESS, REYNOLDS, LINEAR, USUAL, FLOW, LOSS, GRADIENT = range(9)
# The rows of `State.groups`.
AROUND, TOTAL, STEEPNESS = range(3)
# A device is any link that is more than a pipe. The first nine kinds are numbered as in EPANET.
CHECK_VALVE, PIPE, PUMP, PRV, PSV, PBV, FCV, TCV, GPV, EMITTER = range(10)
CONSTANT_POWER, POWER_LAW, POINTS = range(3)
# BLOCKED is by a tank or by too great a lift. A HELPLESS valve is open since it cannot keep its setting.
BLOCKED, CLOSED, OPEN, ACTIVE, HELPLESS = range(5)
BELOW, ABOVE, TIMER, TIME_OF_DAY = range(4)
# The roles of a rule's clauses, and then what they test and how, numbered as in EPANET.
IF, AND, OR, THEN, ELSE = range(1, 6)
OF_DEMAND, OF_HEAD, OF_GRADE, OF_LEVEL, OF_PRESSURE, OF_FLOW, OF_STATUS, OF_SETTING = range(8)
OF_POWER, OF_TIME, OF_CLOCK, OF_FILLING, OF_DRAINING, OF_INFLOW, OF_TANK = range(8, 15)
EQUAL, UNEQUAL, AT_MOST, AT_LEAST, UNDER, OVER = range(6)

NO_SETTING = -1e10
SHUT = 1e8 / FOOT**2  # m for each m³/s, as in EPANET
LEAST_GRADIENT = 1e-5
HEAD_MARGIN, FLOW_MARGIN = 0.0005 * FOOT, 0.0001 * FOOT**3  # within which EPANET switches nothing
DAY = 86_400


def _fields(indices: str = "", integers: str = "", numbers: str = "") -> np.dtype:
    kinds = (numbers, np.float64), (integers, np.int32), (indices, np.uint32)
    return np.dtype([(name, kind) for names, kind in kinds for name in names.split()], align=True)


TERM = _fields("row column", numbers="weight")
PLACE = _fields("row column")
UPDATE = _fields("target first second")
# `sign` is the slot's direction in its group, and `way` that of the link in the slot.
SLOT = _fields("link group", numbers="sign way")
TWIN = _fields("slot main")
BRANCH = _fields("node parent slot", numbers="sign")
# A pump lifts by `shutoff` - `factor` × flow ^ `exponent`, or by the points from `first` to `last`. A valve's
# `factor` makes a `minor` loss of a coefficient. `datum` is the elevation of the node whose pressure counts,
# and `root` the source that the tree joins it to. `guard` is the tank that may block the link. The law is
# taken at `anchor` for one step, if that is set. `order` is the clause that rules have chosen for it.
DEVICE = _fields(
    "slot link start end root first last",
    "kind shape status start_tank end_tank guard is_switched order",
    "setting minor shutoff factor exponent rated datum anchor before",
)
# The points from `first` to `last` are heads and volumes.
TANK = _fields("node first last", "overflows", "lowest highest least most volume head inflow")
# `tank` is -1 for a junction, and `level` a head or a time.
CONTROL = _fields("device node", "kind tank status", "setting level volume")
# A premise compares (its `subject`'s quantity - `datum`) × `scale`, which is in the file's units, to `value`.
CLAUSE = _fields("subject", "role quantity relation status", "value datum scale priority")
# `moving` counts the slots that are not branches, and `holders` the first devices, which are PRVs and PSVs.
FACTS = _fields(
    "moving holders junctions loadings cycle",
    "law duration step pattern_step pattern_start report_step rule_step start_clock has_switches",
)
# `handed` counts the loadings that went to EPANET, and `steps` those of Newton's method.
CLOCK = _fields("moment", "time report", "signature handed steps")


def table(kind: np.dtype, rows: Iterable[Mapping[str, float]]) -> np.ndarray:
    """Fields that a row lacks are 0."""
    return np.array([tuple(row.get(name, 0) for name in kind.names or ()) for row in rows], kind)


def columns(kind: np.dtype, names: str, rows: Iterable[Iterable[float]]) -> np.ndarray:
    values = np.array(list(rows), float).reshape(-1, len(names.split()))
    filled = np.zeros(len(values), kind)
    for name, column in zip(names.split(), values.T):
        filled[name] = column
    return filled
