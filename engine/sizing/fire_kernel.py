"""A fire at one hydrant after another, in EPANET's toolkit."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel
from ..epanet.project import NodeValue
from .toolkit_kernel import _call

FUNCTIONS = ("EN_setbasedemand", "EN_initH", "EN_runH", "EN_getnodevalue")
_SET_DEMAND, _INITIALISE, _RUN, _GET_NODE = range(4)
_HEAD, _AFRESH = int(NodeValue.HEAD), 10
_UNBALANCED, _FIRST_ERROR = 1, 100
HOPELESS = -1000.0  # m


class Fires(NamedTuple):
    """By hydrant: its junction in `nodes`, the number of its last demand, what that `rests` at, and its
    `own_lows`. `lows` is by junction; both are least heads (m). `scales` are the file's units of length, and
    of a demand before the multiplier.
    """

    project: int
    functions: np.ndarray
    nodes: np.ndarray
    categories: np.ndarray
    rests: np.ndarray
    own_lows: np.ndarray
    lows: np.ndarray
    scales: np.ndarray
    cell: np.ndarray
    clock: np.ndarray


@lean_kernel
def fire_margin(fires: Fires, hydrant: int, flow: float) -> tuple[float, int]:
    """The least head to spare (m) while the hydrant gives `flow` (m³/s), and the junction that has it."""
    project, functions, cell = fires.project, fires.functions, fires.cell
    index, category = np.int32(fires.nodes[hydrant] + 1), np.int32(fires.categories[hydrant])
    _call(functions[_SET_DEMAND], (project, index, category, fires.rests[hydrant] + flow / fires.scales[1]))
    _call(functions[_INITIALISE], (project, np.int32(_AFRESH)))
    code = _call(functions[_RUN], (project, fires.clock.ctypes.data))
    _call(functions[_SET_DEMAND], (project, index, category, fires.rests[hydrant]))
    least, weakest = np.inf, fires.nodes[hydrant]
    if code == _UNBALANCED or code >= _FIRST_ERROR:
        return HOPELESS, weakest
    for node in range(len(fires.lows)):
        _call(functions[_GET_NODE], (project, np.int32(node + 1), np.int32(_HEAD), cell.ctypes.data))
        low = fires.own_lows[hydrant] if node == fires.nodes[hydrant] else fires.lows[node]
        if not cell[0] * fires.scales[0] - low >= least:
            least, weakest = cell[0] * fires.scales[0] - low, node
    return least if least == least else HOPELESS, weakest
