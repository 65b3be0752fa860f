"""A bounded folder of results. Whatever goes wrong with it, the work is merely done again.

An entry is one ZIP file, whose checksums show damage. It appears by a rename, so runs side by side never
see half of one. It holds JSON and data files, and nothing that runs.
"""

from __future__ import annotations

import json
import os
import re
import shutil
import time
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QStandardPaths

from ...engine.scratch import scratch_file

CAPACITY = 2_000_000_000  # bytes
_LARGEST_ENTRY = 0.25  # of the capacity
_ABANDONED_AFTER = 3600  # s
_FACTS = "facts.json"
_OWN_FILE = re.compile(r"[0-9a-f]{64}\.zip|qanat-[0-9a-f]+\.part")


@dataclass(frozen=True)
class Store:
    """Holds `capacity` bytes at most, and leaves as many free on its disk. The least recently used go."""

    folder: Path
    capacity: int = CAPACITY

    def get(self, key: str, files: Mapping[str, Path] | None = None) -> Any:
        """The facts under `key`, with its files copied to the paths given. None if any of it is missing."""
        path = self.folder / f"{key}.zip"
        try:
            with zipfile.ZipFile(path) as entry:
                stored_key, facts = json.loads(entry.read(_FACTS))
                if stored_key != key:
                    return None
                for name, target in (files or {}).items():
                    with entry.open(name) as source, open(target, "wb") as copy:
                        shutil.copyfileobj(source, copy, 1 << 20)
        except Exception:  # A damaged archive raises errors of a dozen kinds.
            for target in (files or {}).values():
                _remove(target)
            return None
        with suppress(OSError):
            os.utime(path)
        return facts

    def put(self, key: str, facts: Any, files: Mapping[str, Path] | None = None) -> None:
        """`facts` is anything but None that JSON holds."""
        text, partial = json.dumps([key, facts]), None
        with suppress(OSError):
            size = len(text) + sum(file.stat().st_size for file in (files or {}).values())
            self.folder.mkdir(0o700, parents=True, exist_ok=True)
            room = shutil.disk_usage(self.folder).free - self.capacity
            if size > min(_LARGEST_ENTRY * self.capacity, room):
                return
            partial = scratch_file(self.folder, ".part")
            with zipfile.ZipFile(partial, "w", strict_timestamps=False) as entry:
                entry.writestr(_FACTS, text)
                for name, file in (files or {}).items():
                    entry.write(file, name)
            # Windows refuses while another run reads that entry, which is then as good as this one.
            partial.replace(self.folder / f"{key}.zip")
            self._trim()
        if partial is not None:
            _remove(partial)

    def _trim(self) -> None:
        found = []
        with os.scandir(self.folder) as listing:
            for file in (each for each in listing if _OWN_FILE.fullmatch(each.name)):
                with suppress(OSError):
                    found.append((file.stat().st_mtime, file.stat().st_size, file.path))
        total = 0
        for used, size, path in sorted(found, reverse=True):
            if path.endswith(".part"):
                is_spare = time.time() - used > _ABANDONED_AFTER
            else:
                total += size
                is_spare = total > self.capacity
            if is_spare:
                _remove(Path(path))


def user_store() -> Store | None:
    """The store in this user's cache folder, or in `QANAT_REUSE_FOLDER`. None with `QANAT_REUSE=0`."""
    if os.environ.get("QANAT_REUSE") == "0":
        return None
    if chosen := os.environ.get("QANAT_REUSE_FOLDER"):
        return Store(Path(chosen))
    caches = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericCacheLocation)
    return Store(Path(caches, "qanat", "reuse")) if caches else None


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
