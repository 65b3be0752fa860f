"""A pytest plugin that gives Qanat the default integer of NumPy 1 on Windows, which has 32 bits.

Qanat's modules are rewritten as they are imported. Kernels are left alone: numba's integers have 64 bits
everywhere, and the kernels are compiled again for the arrays that they are now given.
"""

import ast
import builtins
from importlib.machinery import SourceFileLoader

import numpy as np

# What gives the default integer, unless it is given a wider one. Indices, as of argsort, are always wide.
REDUCTIONS = {"sum", "cumsum", "prod", "cumprod"}
CONSTRUCTORS = {
    *("array", "asarray", "ascontiguousarray", "atleast_1d", "arange", "full", "where", "select", "repeat"),
    *("tile", "append", "insert", "concatenate", "stack", "column_stack", "hstack", "vstack", "diff", "sort"),
    *("setdiff1d", "union1d", "add", "subtract", "multiply", "minimum", "maximum", "clip"),
}


def is_wide(value):
    if isinstance(value, (list, tuple)):
        return any(map(is_wide, value))
    if isinstance(value, (np.ndarray, np.generic)):
        return value.dtype in (np.int64, np.uint32, np.uint64)
    if isinstance(value, (type, np.dtype)):
        return np.dtype(value) == np.int64
    return isinstance(value, int) and not -(2**31) <= value < 2**31


def narrowed(function, /, *arguments, **options):
    result = function(*arguments, **options)
    if not isinstance(result, (np.ndarray, np.generic)) or result.dtype != np.int64:
        return result
    if function is np.where and len(arguments) == 1:
        return result
    given = [getattr(function, "__self__", None), *arguments, *options.values()]
    return result if is_wide(given[:2] if function is np.repeat else given) else result.astype(np.int32)


class Narrowing(ast.NodeTransformer):
    def visit_Call(self, call):
        self.generic_visit(call)
        if not isinstance(call.func, ast.Attribute):
            return call
        name, of_numpy = call.func.attr, getattr(call.func.value, "id", "") == "np"
        if of_numpy or name in {"astype", *REDUCTIONS}:
            for argument in (*call.args, *(keyword.value for keyword in call.keywords)):
                if getattr(argument, "id", "") == "int":
                    argument.id = "_default_integer"
        if name in REDUCTIONS or (of_numpy and name in CONSTRUCTORS):
            call.func, call.args = ast.Name("_windows_call", ast.Load()), [call.func, *call.args]
        return call


def get_code(loader, name, original=SourceFileLoader.get_code):
    if not name.startswith("qanat.") or name.endswith("_kernel"):
        return original(loader, name)
    tree = Narrowing().visit(ast.parse(loader.get_data(loader.path)))
    return compile(ast.fix_missing_locations(tree), loader.path, "exec", dont_inherit=True)


builtins._windows_call, builtins._default_integer = narrowed, np.int32
SourceFileLoader.get_code = get_code
