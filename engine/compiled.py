"""Compiling hot loops with numba. Kernels live in files named `*_kernel.py`."""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, Callable, TypeVar, cast

from .code_signing import compiler_refusal, own_signature
from .errors import MissingDependencyError
from .fingerprint import fingerprint

F = TypeVar("F", bound=Callable[..., Any])

FAILURE: Exception | None = None
if own_signature().runs_generated_code:
    try:
        import numba
    except (ImportError, OSError) as error:
        FAILURE = error
else:
    FAILURE = MissingDependencyError(compiler_refusal())

AVAILABLE = FAILURE is None


def kernel(function: F) -> F:
    """Compile `function`, cached on disk and free of the GIL. Without numba it stays plain Python."""
    return _compile(function)


def lean_kernel(function: F) -> F:
    """A kernel that allocates nothing, and so passes arrays on without counting references."""
    return _compile(function, _nrt=False)


def inlined(function: F) -> F:
    """A few lines that become part of each kernel that calls them."""
    return _compile(function, _nrt=False, forceinline=True)


def _compile(function: F, **options: bool) -> F:
    """numba looks only at a kernel's own file for changes, though it freezes what the kernel imports.

    It files compiled code under the function's name, so the name gets a fingerprint of all those sources.
    """
    if not AVAILABLE:
        return function
    source = Path(function.__code__.co_filename)
    mark = fingerprint(source)
    function.__qualname__ += f"_{mark}"
    compiled = numba.njit(cache=True, nogil=True, error_model="numpy", **options)(function)
    if hasattr(compiled, "stats"):
        _drop_stale(Path(compiled.stats.cache_path), source.stem, mark)
    return cast(F, compiled)


@cache
def _drop_stale(folder: Path, module: str, mark: str) -> None:
    for file in folder.glob(f"{module}.*.nb[ic]"):
        if mark not in file.name:
            with suppress(OSError):
                file.unlink()
