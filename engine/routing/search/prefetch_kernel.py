"""A hint to the processor that an array element will soon be read."""

from __future__ import annotations

from typing import Any

from ...compiled import AVAILABLE


def _emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    from llvmlite import ir
    from numba.core import cgutils

    array = context.make_array(signature.args[0])(context, builder, arguments[0])
    word, pointer = ir.IntType(32), ir.IntType(8).as_pointer()
    shape = ir.FunctionType(ir.VoidType(), [pointer, word, word, word])
    hint = cgutils.get_or_insert_function(builder.module, shape, "llvm.prefetch.p0")
    for_reading, keep_close, is_data = word(0), word(3), word(1)
    address = builder.bitcast(builder.gep(array.data, [arguments[1]]), pointer)
    builder.call(hint, [address, for_reading, keep_close, is_data])
    return context.get_dummy_value()


def prefetch(array: Any, index: Any) -> None:
    """Start loading `array[index]` of a flat array. An index outside it does no harm."""


if AVAILABLE:
    from numba import types
    from numba.extending import intrinsic

    prefetch = intrinsic(lambda _, array, index: (types.void(array, types.int64), _emit))
