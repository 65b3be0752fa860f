"""Putting finished files in place: all of them, or none."""

from __future__ import annotations

import uuid
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path

from ...engine.errors import InputError
from ...engine.progress import Progress
from ...layers.writing.geopackage import PackageChange, PackageLayer
from .destinations import unwritable
from .open_files import OpenFiles
from .transit import Transit


class Stage:
    """`files` maps each target to its finished file, or to None if what is there is stale and must go."""

    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self.files: dict[Path, Path | None] = {}
        self.folders: list[Path] = []
        self.packages: dict[Path, list[PackageLayer]] = {}
        self._made_folders: list[Path] = []
        self._transits: dict[Path, Transit] = {}

    def new_folder(self) -> Path:
        folder = self._scratch / f"staged-{uuid.uuid4().hex[:8]}"
        folder.mkdir()
        return folder

    def commit(self, open_files: OpenFiles, progress: Progress) -> None:
        """All that needs room on a disk comes first, so that the rest is only renaming."""
        target = Path()
        try:
            with ExitStack() as packages:
                for target in self.folders:
                    self._make_folder(target)
                for target, file in self.files.items():
                    progress.check()
                    if file is not None:
                        self._transit(target).receive(file, target.name)
                changes = []
                # In one order for all runs, so that no two wait for each other.
                for target in sorted(self.packages):
                    transit = self._transit(target)
                    changes.append(change := PackageChange(target))
                    packages.callback(change.close)
                    transit.reserve(change.prepare(self.packages[target], progress))
                progress.check()
                for target in filter(Path.is_file, self.files):
                    open_files.move(partial(self._transit(target).displace, target.name), self.files)
                target = Path()
                for transit in self._transits.values():
                    transit.place()
                    transit.release()
                for change in changes:
                    change.commit()
        except BaseException as error:
            self._undo()
            if isinstance(error, OSError):
                raise InputError(unwritable(target if target.name else error.filename, error)) from error
            raise
        for transit in self._transits.values():
            transit.close()

    def _transit(self, target: Path) -> Transit:
        if target.parent not in self._transits:
            self._make_folder(target.parent)
            self._transits[target.parent] = Transit(target.parent)
        return self._transits[target.parent]

    def _make_folder(self, folder: Path) -> None:
        for item in reversed([folder, *folder.parents]):
            if not item.is_dir():
                item.mkdir(exist_ok=True)
                self._made_folders.append(item)

    def _undo(self) -> None:
        for transit in self._transits.values():
            transit.undo()
        for folder in reversed(self._made_folders):
            with suppress(OSError):
                folder.rmdir()
