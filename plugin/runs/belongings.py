"""Which of the things in a run's folder are the run's own."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from pathlib import Path

from .record import RECORD, KeptRun

_LEFT_BY_READERS = "-wal", "-shm", ".aux.xml", ".ovr"
_SHAPEFILE = ".shx", ".dbf", ".prj", ".cpg"
_OF_EVERY_PACKAGE = "gpkg_", "rtree_", "sqlite_", "layer_styles"


def written_for(outputs: Iterable[Path]) -> Iterator[str]:
    """The names of these files, and of those that are written with them."""
    for path in outputs:
        yield path.name
        for suffix in (".qml", *(_SHAPEFILE if path.suffix.lower() == ".shp" else ())):
            yield path.stem + suffix


def tables_in(run: KeptRun) -> dict[Path, set[str]]:
    """Of each of its GeoPackages. One that cannot be read may hold anything, and has the table "?"."""
    found = {}
    for path in (run.folder / Path(name).name for name in run.files):
        if path.suffix.lower() == ".gpkg" and path.is_file():
            found[path] = {"?"}
            with suppress(sqlite3.Error), closing(sqlite3.connect(path, timeout=1)) as package:
                rows = package.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")
                found[path] = {name for (name,) in rows if not name.startswith(_OF_EVERY_PACKAGE)}
    return found


def shared_files(run: KeptRun) -> list[Path]:
    """Its GeoPackages into which someone has since saved a layer or a project."""
    return [path for path, tables in tables_in(run).items() if tables - set(run.tables)]


def own_files(run: KeptRun, but: Iterable[Path] = ()) -> list[Path]:
    """The record is last, so that a run that is only partly deleted stays in the list."""
    spared = {path.name for path in but}
    written = [name for each in run.files if (name := Path(each).name) not in spared]
    names = [name + ending for name in written for ending in ("", *_LEFT_BY_READERS)]
    return [path for name in dict.fromkeys([*names, RECORD]) if (path := run.folder / name).is_file()]


def remove_files(run: KeptRun, but: Iterable[Path] = ()) -> None:
    for file in own_files(run, but):
        file.unlink(missing_ok=True)
    with suppress(OSError):  # It stays if it holds other files.
        run.folder.rmdir()
