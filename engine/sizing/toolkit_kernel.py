"""Heads and flows from EPANET's toolkit, called from compiled code so that threads can share the work."""

from __future__ import annotations

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from ..epanet.project import LinkValue, NodeValue
from .solver.inner import inner
from .tables import DIAMETER, FILE_DIAMETER, FILE_ROUGHNESS, Tables, Work

FUNCTIONS = ("EN_setlinkvalue", "EN_initH", "EN_runH", "EN_getnodevalue", "EN_getlinkvalue", "EN_nextH")
_SET_LINK, _INITIALISE, _RUN, _GET_NODE, _GET_LINK, _NEXT = range(6)
_WIDTH, _ROUGHNESS, _STATUS = int(LinkValue.DIAMETER), int(LinkValue.ROUGHNESS), int(LinkValue.INITIAL_STATUS)
_FLOW, _HEAD, _DEMAND = int(LinkValue.FLOW), int(NodeValue.HEAD), int(NodeValue.DEMAND)
_LEAKAGE = int(NodeValue.LEAKAGE)
_UNBALANCED, _FIRST_ERROR = 1, 100


@intrinsic
def _call(_: Any, address: Any, arguments: Any) -> Any:
    """Call the C function at `address`, which returns an int, with a tuple of arguments."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        unpacked = [builder.extract_value(values[1], index) for index in range(len(arguments))]
        kind = ir.FunctionType(ir.IntType(32), [each.type for each in unpacked])
        return builder.call(builder.inttoptr(values[0], kind.as_pointer()), unpacked)

    return types.int32(address, arguments), generate


@inner
def solve_in_epanet(tables: Tables, work: Work, design: np.ndarray, case: int, afresh: bool) -> bool:
    """Fill the heads, demands and flows of a loading. `afresh` forgets the last flows, as a new run would."""
    project, functions, options = work.projects[case], work.functions, tables.options
    for link in tables.free:
        option, index = design[link], np.int32(link + 1)
        if work.known[case, link] != option:
            work.known[case, link], is_built = option, options[link, option, DIAMETER] > 0
            if options[link, 0, DIAMETER] == 0:
                _call(functions[_SET_LINK], (project, index, np.int32(_STATUS), 1.0 if is_built else 0.0))
            if is_built:
                _call(
                    functions[_SET_LINK],
                    (project, index, np.int32(_WIDTH), options[link, option, FILE_DIAMETER]),
                )
                _call(
                    functions[_SET_LINK],
                    (project, index, np.int32(_ROUGHNESS), options[link, option, FILE_ROUGHNESS]),
                )
    _call(functions[_INITIALISE], (project, np.int32(10 if afresh else 0)))
    return solve_period(tables, work, case)


@inner
def next_period(work: Work, case: int) -> int:
    """The seconds that the run moves on, which are 0 at its end."""
    _call(work.functions[_NEXT], (work.projects[case], work.clock.ctypes.data))
    return int(work.clock[0])


@inner
def solve_period(tables: Tables, work: Work, case: int) -> bool:
    project, functions, cell = work.projects[case], work.functions, work.cell
    code = _call(functions[_RUN], (project, work.clock.ctypes.data))
    for node in range(work.heads.shape[1]):
        _call(functions[_GET_NODE], (project, np.int32(node + 1), np.int32(_HEAD), cell.ctypes.data))
        work.heads[case, node] = cell[0] * tables.scales[0]
        _call(functions[_GET_NODE], (project, np.int32(node + 1), np.int32(_DEMAND), cell.ctypes.data))
        demand = cell[0]
        if tables.leaks and node < tables.junctions:  # as a demand, it would count towards resilience
            _call(functions[_GET_NODE], (project, np.int32(node + 1), np.int32(_LEAKAGE), cell.ctypes.data))
            demand -= cell[0]
        work.demands[case, node] = demand * tables.scales[1]
    for link in range(work.flows.shape[1]):
        _call(functions[_GET_LINK], (project, np.int32(link + 1), np.int32(_FLOW), cell.ctypes.data))
        work.flows[case, link] = cell[0] * tables.scales[1]
    return code != _UNBALANCED and code < _FIRST_ERROR
