"""Where files wait beside their targets, and what becomes of them when a run is killed."""

from __future__ import annotations

import errno
import os
import re
import shutil
import time
import uuid
from contextlib import suppress
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

_NAME = re.compile(r"(\.qanat-[0-9a-f]{12})(\.lock)?")
_DAY = 86_400  # s; a lock of another computer counts for this long
_HOUR = 3600


class Transit:
    """A hidden folder in `folder`, locked while its run lives.

    New files arrive in `new`. Then all earlier ones move to `old`, and only then the new ones into place. So
    whenever a run is killed, one of the two sets can be made whole, and the next run there does that.
    """

    def __init__(self, folder: Path) -> None:
        _recover(folder)
        self._folder, self._home = folder, folder / f".qanat-{uuid.uuid4().hex[:12]}"
        self._placed: list[Path] = []
        self._lock = _lock_of(self._home)
        if not self._lock.tryLock(0):
            denied = self._lock.error() == QLockFile.LockError.PermissionError
            code = errno.EACCES if denied else errno.ENOSPC
            raise OSError(code, os.strerror(code))

    def receive(self, file: Path, name: str) -> None:
        with self._made("new", name).open("wb") as copy, file.open("rb") as original:
            shutil.copyfileobj(original, copy)
            copy.flush()
            os.fsync(copy.fileno())  # A network drive reports a full disk only now.

    def reserve(self, size: int) -> None:
        """Hold `size` more bytes of the disk until `release`."""
        with self._made("reserve").open("ab") as file:
            for left in range(size, 0, -(2**20)):
                file.write(os.urandom(min(left, 2**20)))

    def release(self) -> None:
        (self._home / "reserve").unlink(missing_ok=True)

    def displace(self, name: str) -> None:
        if (self._folder / name).is_file():
            (self._folder / name).rename(self._made("old", name))

    def place(self) -> None:
        if (self._home / "new").is_dir():
            for file in sorted((self._home / "new").rename(self._home / "placing").iterdir()):
                try:
                    self._placed.append(file.replace(self._folder / file.name))
                except OSError as error:
                    error.filename = self._folder / file.name
                    raise

    def undo(self) -> None:
        for file in self._placed:
            with suppress(OSError):
                file.unlink()
        shutil.rmtree(self._home / "placing", ignore_errors=True)
        self.close(keep=not _restore(self._home / "old", self._folder))

    def close(self, keep: bool = False) -> None:
        if not keep:
            _discard(self._home)
        self._lock.unlock()

    def _made(self, *parts: str) -> Path:
        path = self._home.joinpath(*parts)
        path.parent.mkdir(parents=True, exist_ok=True)
        return path


def _recover(folder: Path) -> None:
    for name in {match[1] for match in map(_NAME.fullmatch, os.listdir(folder)) if match}:
        home = folder / name
        with suppress(OSError):
            if home.is_file():  # left by 0.1.0
                if time.time() - home.stat().st_mtime > _HOUR:
                    home.unlink()
            elif (lock := _lock_of(home)).tryLock(0):
                if _restore(home / ("placing" if (home / "placing").is_dir() else "old"), folder):
                    _discard(home)
                lock.unlock()


def _restore(files: Path, folder: Path) -> bool:
    """Move `files` to `folder`, but never over what has been put there since. False if one is stuck."""
    is_whole = True
    for file in list(files.iterdir()) if files.is_dir() else ():
        try:
            if not (folder / file.name).exists():
                file.rename(folder / file.name)
        except OSError:
            is_whole = False
    return is_whole


def _discard(home: Path) -> None:
    # `old` goes first: without `placing` beside it, it would be taken for the set to restore.
    for folder in (home / "old", home):
        shutil.rmtree(folder, ignore_errors=True)


def _lock_of(home: Path) -> QLockFile:
    lock = QLockFile(f"{home}.lock")
    lock.setStaleLockTime(1000 * _DAY)
    return lock
