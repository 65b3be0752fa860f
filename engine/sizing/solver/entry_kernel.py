"""The solver's two entries, which other kernels call by their addresses.

numba optimises a callee's code again within every kernel above it, which for the solver takes seconds each.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numba import typeof, types
from numba.extending import intrinsic

from ..loops import Loops, State
from . import run_kernel
from .inner import inner_inlined

_SOLVE, _ADVANCE = range(2)


def link_entries(loops: Loops, state: State) -> None:
    """Compile or load the entries for these records, and put their addresses in the state."""
    records, row = (typeof(loops), typeof(state), types.int64), types.float64[::1]
    entries: dict[int, tuple[Any, tuple[Any, ...]]] = {
        _SOLVE: (run_kernel.solve_moment, (*records, types.float64[:, ::1], row, row, row)),
        _ADVANCE: (run_kernel.advance, (*records, row, row)),
    }
    for at, (entry, arguments) in entries.items():
        entry.compile(arguments)
        compiled = entry.overloads[arguments]
        if compiled.signature.return_type != types.int64:
            raise TypeError(f"{entry.__name__} must return an int64, as its callers expect")
        state.entries[at] = compiled.library.get_pointer_to_function(compiled.fndesc.llvm_func_name)


@intrinsic
def _call(_: Any, address: Any, arguments: Any) -> Any:
    """Call the kernel at `address`, which returns an int64, with a tuple of arguments."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        kinds, convention = list(arguments), context.call_conv
        unpacked = [builder.extract_value(values[1], index) for index in range(len(kinds))]
        callee = builder.inttoptr(values[0], convention.get_function_type(types.int64, kinds).as_pointer())
        return convention.call_function(builder, callee, types.int64, kinds, unpacked)[1]

    return types.int64(address, arguments), generate


@inner_inlined
def solve_moment(
    loops: Loops,
    state: State,
    case: int,
    memory: np.ndarray,
    heads: np.ndarray,
    flows: np.ndarray,
    demands: np.ndarray,
) -> bool:
    return _call(state.entries[_SOLVE], (loops, state, np.int64(case), memory, heads, flows, demands)) > 0


@inner_inlined
def advance(loops: Loops, state: State, case: int, heads: np.ndarray, flows: np.ndarray) -> int:
    return _call(state.entries[_ADVANCE], (loops, state, np.int64(case), heads, flows))
