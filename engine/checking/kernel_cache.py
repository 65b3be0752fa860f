"""Which parts are compiled, and which process may compile one. numba is not loaded to find out."""

from __future__ import annotations

import hashlib
import os
import platform
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from ..fingerprint import fingerprint
from .parts import Part

_ENGINE = Path(__file__).parents[1]
_POLL = 0.1  # s


def cache_folder() -> Path:
    """The marks lie where numba keeps the kernels, so that they are deleted together."""
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    return Path(chosen) if chosen else _ENGINE / "__pycache__"


def is_compiled(part: Part, compiler: str) -> bool:
    """`compiler` is the version of numba."""
    try:
        return _file(part.name, "ready").read_text(encoding="ascii") == _state(compiler)
    except (OSError, ValueError):
        return False


def mark_compiled(part: Part, compiler: str) -> None:
    _file(part.name, "ready").write_text(_state(compiler), encoding="ascii")


@contextmanager
def sole_compiler(part: Part) -> Iterator[None]:
    """Waits until no other process compiles the subject. The system frees the lock of one that is killed."""
    cache_folder().mkdir(parents=True, exist_ok=True)
    with _file(part.subject, "lock").open("ab") as file:
        while not _took_lock(file.fileno()):
            time.sleep(_POLL)
        yield


def _took_lock(descriptor: int) -> bool:
    if sys.platform == "win32":
        import msvcrt

        with suppress(PermissionError):
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
            return True
    else:
        import fcntl

        with suppress(BlockingIOError):
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            return True
    return False


def _file(name: str, kind: str) -> Path:
    """Several copies of Qanat, and several Pythons, may share a cache."""
    owner = _digest((str(_ENGINE), sys.version_info[:2], platform.machine()))
    return cache_folder() / f"qanat-{owner}-{name}.{kind}"


@cache
def _state(compiler: str) -> str:
    """numba also drops a kernel whose file has another date, as all have after an upgrade."""
    kernels = sorted(_ENGINE.rglob("*_kernel.py"))
    return _digest((compiler, [(fingerprint(file), file.stat().st_mtime) for file in kernels]))


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:12]
