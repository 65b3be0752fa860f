"""Kernels that only other kernels call. Unpacking records for Python would be most of their compiling."""

from __future__ import annotations

from ...compiled import F, inlined, lean_kernel


def inner(function: F) -> F:
    return _unwrapped(lean_kernel(function))


def inner_inlined(function: F) -> F:
    return _unwrapped(inlined(function))


def _unwrapped(compiled: F) -> F:
    getattr(compiled, "targetoptions", {}).update(no_cpython_wrapper=True, no_cfunc_wrapper=True)
    return compiled
