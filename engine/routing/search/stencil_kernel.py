"""`flat_price` for eight steps from a cell at once, in the processor's vector registers.

numba vectorises only loops, so the few operations are given to LLVM directly. They are the same on every
processor, and LLVM splits them to fit its registers.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Callable

from ...compiled import AVAILABLE

Move = tuple[int, int]
LANES = 8
_CHUNK = 4  # cells of a row that are read together
# The share of a step's length in each cell. A share of 0 is a corner, and gives NaN if the cell is forbidden.
_SHARES: dict[Move, dict[Move, float]] = {
    (0, 1): {(0, 0): 1 / 2, (0, 1): 1 / 2},
    (1, 1): {(0, 0): 1 / 2, (1, 1): 1 / 2, (0, 1): 0, (1, 0): 0},
    (1, 2): {(0, 0): 1 / 4, (1, 2): 1 / 4, (0, 1): 1 / 4, (1, 1): 1 / 4},
    (1, 3): {(0, 0): 1 / 6, (1, 3): 1 / 6, (0, 1): 1 / 3, (1, 2): 1 / 3, (1, 1): 0, (0, 2): 0},
    (2, 3): {(0, 0): 1 / 6, (2, 3): 1 / 6, (0, 1): 1 / 12, (2, 2): 1 / 12, (1, 1): 1 / 4, (1, 2): 1 / 4},
}


def _in_every_octant() -> dict[Move, list[tuple[Move, float]]]:
    return {
        (r * step[a], c * step[1 - a]): [((r * at[a], c * at[1 - a]), share) for at, share in shares.items()]
        for step, shares in _SHARES.items()
        for a in (0, 1)
        for r in (1, -1)
        for c in (1, -1)
    }


_CROSSED = _in_every_octant()
MOVES = sorted(_CROSSED, key=lambda move: (math.hypot(*move), move))


class _Lanes:
    """Vectors of eight numbers, as LLVM instructions."""

    def __init__(self, builder: Any) -> None:
        from llvmlite import ir

        self.builder, self.ir = builder, ir

    def constant(self, values: Sequence[float], kind: Any = None) -> Any:
        return self.ir.Constant(self.ir.VectorType(kind or self.ir.DoubleType(), len(values)), list(values))

    def picked(self, first: Any, second: Any, lanes: Sequence[int]) -> Any:
        return self.builder.shuffle_vector(first, second, self.constant(lanes, self.ir.IntType(32)))

    def repeated(self, value: Any) -> Any:
        one = self.builder.bitcast(value, self.ir.VectorType(value.type, 1))
        return self.picked(one, one, [0] * LANES)

    def place(self, data: Any, index: Any, kind: Any, count: int) -> Any:
        """The address of `count` elements from `index` on."""
        vector = self.ir.VectorType(kind, count)
        return self.builder.bitcast(self.builder.gep(data, [index]), vector.as_pointer())

    def around(self, data: Any, kind: Any, cell: Any, columns: Any, moves: Sequence[Move]) -> Any:
        """The values at these moves from `cell`. It may read one cell beyond the farthest of a row."""
        builder, reach = self.builder, max(abs(part) for move in moves for part in move)
        starts = [(dr, -reach if dc + reach < _CHUNK else reach + 1 - _CHUNK) for dr, dc in moves]
        chunks, parts = sorted(set(starts)), []
        for dr, dc in chunks:
            index = builder.add(builder.add(cell, builder.mul(columns, cell.type(dr))), cell.type(dc))
            parts.append(builder.load(self.place(data, index, kind, _CHUNK), align=4))
        while len(parts) > 1:
            both = range(2 * parts[0].type.count)
            parts = [self.picked(a, b, both) for a, b in zip(parts[::2], [*parts[1::2], parts[-1]])]
        lanes = [_CHUNK * chunks.index(start) + move[1] - start[1] for start, move in zip(starts, moves)]
        return builder.fpext(self.picked(parts[0], parts[0], lanes), self.constant([0] * LANES).type)

    def mean_costs(self, cost: Any, cell: Any, columns: Any, moves: Sequence[Move]) -> Any:
        """The cost of a metre along each move."""
        builder, ir, crossed = self.builder, self.ir, [_CROSSED[move] for move in moves]
        here = self.repeated(builder.fpext(builder.load(builder.gep(cost, [cell])), ir.DoubleType()))
        total = builder.fmul(here, self.constant([cells[0][1] for cells in crossed]))
        for term in range(1, max(map(len, crossed))):
            places, shares = zip(
                *(cells[term] if term < len(cells) else (cells[1][0], 0) for cells in crossed)
            )
            costs = self.around(cost, ir.FloatType(), cell, columns, places)
            total = builder.fadd(total, builder.fmul(costs, self.constant(shares)))
        return total

    def append_lanes(self, chosen: Any, first: Any, slots: Any, count: Any) -> Any:
        """Write `first` plus the number of each chosen lane from `slots[count]` on, without a branch."""
        from numba.core import cgutils

        builder, ir = self.builder, self.ir
        byte, word = ir.IntType(8), ir.IntType(32)
        orders = [sorted(range(LANES), key=lambda lane: not bits >> lane & 1) for bits in range(1 << LANES)]
        table = cgutils.make_bytearray(bytes(lane for order in orders for lane in order))
        table = cgutils.global_constant(builder, builder.module.get_unique_name("lane_orders"), table)
        bits = builder.zext(builder.bitcast(chosen, byte), count.type)
        row = self.place(
            builder.bitcast(table, byte.as_pointer()), builder.mul(bits, bits.type(LANES)), byte, LANES
        )
        lanes = builder.zext(builder.load(row, align=1), ir.VectorType(word, LANES))
        numbers = builder.add(lanes, self.repeated(builder.trunc(first, word)))
        builder.store(numbers, self.place(slots, count, word, LANES), align=4)
        return builder.add(count, builder.ctpop(bits))


def _offering(moves: Sequence[Move]) -> Callable[..., int]:
    """A function for kernels that offers these eight steps from a cell well inside the grid.

    Its arguments are the flat costs and the labels; the cell and the grid's columns; the cell's label, the
    cell size and the toll; `prices` and the first of eight slots in them, where the keys go; and `slots`
    with their count, to which it adds those whose key beats the label. It returns the new count.
    """

    def in_python(*arguments: Any) -> int:
        cost, labels, cell, columns, start, size, toll, prices, first, slots, count = arguments
        for slot, move in enumerate(moves, first):
            mean = sum(share * float(cost[cell + dr * columns + dc]) for (dr, dc), share in _CROSSED[move])
            prices[slot], slots[count] = start + (mean + toll) * (size * math.hypot(*move)), slot
            count += int(prices[slot] < (labels[cell + move[0] * columns + move[1]] or math.inf))
        return count

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        cost, labels, cell, columns, start, size, toll, prices, first, slots, count = (
            context.make_array(kind)(context, builder, value).data if hasattr(kind, "ndim") else value
            for kind, value in zip(signature.args, arguments)
        )
        lanes = _Lanes(builder)
        lengths = builder.fmul(lanes.repeated(size), lanes.constant([math.hypot(*move) for move in moves]))
        means = builder.fadd(lanes.mean_costs(cost, cell, columns, moves), lanes.repeated(toll))
        keys = builder.fadd(lanes.repeated(start), builder.fmul(means, lengths))
        old = lanes.around(labels, start.type, cell, columns, moves)
        is_new = builder.fcmp_ordered("==", old, lanes.constant([0.0] * LANES))
        old = builder.select(is_new, lanes.constant([math.inf] * LANES), old)
        builder.store(keys, lanes.place(prices, first, start.type, LANES), align=8)
        return lanes.append_lanes(builder.fcmp_ordered("<", keys, old), first, slots, count)

    if not AVAILABLE:
        return in_python
    from numba import types
    from numba.extending import intrinsic

    def typed(
        _: Any,
        cost: Any,
        labels: Any,
        cell: Any,
        columns: Any,
        start: Any,
        size: Any,
        toll: Any,
        prices: Any,
        first: Any,
        slots: Any,
        count: Any,
    ) -> Any:
        whole, real = types.int64, types.float64
        return whole(cost, labels, whole, whole, real, real, real, prices, whole, slots, whole), emit

    return intrinsic(typed)


offer_adjacent, offer_knights, offer_camels, offer_zebras = (
    _offering(MOVES[first : first + LANES]) for first in range(0, len(MOVES), LANES)
)
