"""Adding layers to a GeoPackage in one transaction, and leaving its other layers as they are.

The file is changed in place, since QGIS may have it open: SQLite copes with that, a replaced file does not.
GDAL writes each layer to a scratch GeoPackage, and the tables are copied from there in SQL. GDAL cannot be
trusted with the user's file: on a full disk SQLite rolls back, and GDAL goes on outside any transaction.
"""

from __future__ import annotations

import sqlite3
import struct
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.gdal_calls import gdal_errors, gdal_silenced

_PATIENCE = 120  # s, for another run or program to finish with the file
_COMMIT_BYTES = 16_384  # the header page and its journal
_SYSTEMS = "gpkg_spatial_ref_sys"
_FIRST_CUSTOM_SYSTEM = 100_000
# The columns by which a GeoPackage's own tables name the layer that a row describes.
_OWNER_COLUMNS = ("table_name", "tile_matrix_set_name", "tpudt_name")
_STYLE_NAME = "Qanat"
_STYLE_TABLE = """CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
    f_table_catalog TEXT, f_table_schema TEXT, f_table_name TEXT, f_geometry_column TEXT, styleName TEXT,
    styleQML TEXT, styleSLD TEXT, description TEXT, owner TEXT, ui TEXT, useAsDefault BOOLEAN,
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')))"""

_Row = dict[str, Any]


@dataclass(frozen=True)
class PackageLayer:
    """A layer to be, and the scratch GeoPackage that holds just that layer, under the same name."""

    name: str
    file: Path
    qml: str = ""


class PackageChange:
    """A change that is held in memory, with the file locked and untouched, until `commit`."""

    def __init__(self, path: Path) -> None:
        self._path, self._is_new = path, not path.exists()
        with self._explained():
            self._package = sqlite3.connect(path, timeout=0.25, isolation_level=None)

    def prepare(self, layers: Sequence[PackageLayer], progress: Progress) -> int:
        """Add or replace `layers`, in order. Returns the bytes of free disk that the commit needs."""
        package = self._package
        with self._explained():
            self._lock(progress)
            for layer in layers:
                _drop(package, layer.name)
            for layer in layers:
                with closing(sqlite3.connect(layer.file)) as staged:
                    _copy(staged, package, layer.name, progress)
            for layer in layers:
                if layer.qml:
                    _save_default_style(package, layer)
            if _pragma(package, "journal_mode") == "wal":
                return _COMMIT_BYTES + 2 * sum(layer.file.stat().st_size + len(layer.qml) for layer in layers)
            size = _pragma(package, "page_count") * _pragma(package, "page_size")
            return _COMMIT_BYTES + max(size - self._path.stat().st_size, 0)

    def commit(self) -> None:
        with self._explained():
            self._package.execute("COMMIT")

    def close(self) -> None:
        """What was not committed is rolled back."""
        self._package.close()
        with suppress(OSError):
            if self._is_new and not self._path.stat().st_size:
                self._path.unlink()

    def _lock(self, progress: Progress) -> None:
        deadline = time.monotonic() + _PATIENCE
        while not self._package.in_transaction:
            progress.check()
            try:
                self._package.execute("PRAGMA cache_spill = OFF")
                self._package.execute("BEGIN EXCLUSIVE")
            except sqlite3.OperationalError as error:
                if "locked" not in str(error) or time.monotonic() > deadline:
                    raise

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            raise InputError(
                tr(
                    "{path} cannot be changed ({cause}), and is left as it was. Check that the disk has "
                    "room, and close the file in other programs.",
                    path=self._path,
                    cause=error,
                )
            ) from error


def check_package(path: Path) -> None:
    with gdal_silenced():
        driver = gdal.IdentifyDriver(str(path))
    if driver is None or driver.ShortName != "GPKG":
        raise InputError(
            tr("{path} exists and is not a GeoPackage. Remove it, or choose another name.", path=path)
        )


def first_layer(path: Path) -> str:
    """The vector layer that opens when none is named; nothing while another run has the file."""
    with suppress(InputError), gdal_errors(str(path)):
        package = ogr.Open(str(path))
        return package.GetLayer(0).GetName() if package and package.GetLayerCount() else ""
    return ""


def has_one_raster(path: Path) -> bool:
    with suppress(InputError), gdal_errors(str(path)):
        package = gdal.Open(str(path))
        return bool(package and package.RasterCount)
    return False


def _drop(package: sqlite3.Connection, name: str) -> None:
    for table in _tables(package):
        if table.lower() == name.lower():
            for own in _own_tables(package, table):
                package.execute(f"DROP TABLE IF EXISTS {_quoted(own)}")
    for table, owner in _registers(package):
        package.execute(f"DELETE FROM {_quoted(table)} WHERE lower({owner}) = lower(?)", [name])  # nosec B608


def _copy(staged: sqlite3.Connection, package: sqlite3.Connection, name: str, progress: Progress) -> None:
    if not (present := _tables(package)):
        for field in ("application_id", "user_version"):
            package.execute(f"PRAGMA {field} = {_pragma(staged, field)}")
    own = _own_tables(staged, name)
    shared = [table for table in _tables(staged) if table.startswith("gpkg_") and table not in present]
    schema = [item for item in _rows(staged, "sqlite_master") if item["tbl_name"] in {*own, *shared}]
    for item in schema:
        if item["type"] == "table":
            package.execute(item["sql"])
    systems = _shared_systems(staged, package)
    for table, owner in _registers(staged):
        rows = [row for row in _rows(staged, table) if row[owner] in (name, *shared)]
        for row in rows:
            row.pop("id", None)
            if "srs_id" in row:
                row["srs_id"] = systems.get(row["srs_id"], row["srs_id"])
        if "metadata" not in table:
            _insert(package, table, rows, progress)
    shapes = _shape_columns(staged, name)
    for table in own:
        _insert(package, table, (_in_systems(row, shapes, systems) for row in _rows(staged, table)), progress)
    # Last, since triggers call functions that only GDAL defines.
    for item in schema:
        if item["type"] != "table" and item["sql"]:
            package.execute(item["sql"])


def _shared_systems(staged: sqlite3.Connection, package: sqlite3.Connection) -> dict[int, int]:
    """The id in `package` of each CRS of `staged`, which is added there if it is new."""

    def identity(row: _Row) -> tuple[object, ...]:
        authority = row["organization"].upper()
        is_custom = authority == "NONE" and row["srs_id"] > 0
        return authority, row["definition"] if is_custom else row["organization_coordsys_id"]

    known = {identity(row): row["srs_id"] for row in _rows(package, _SYSTEMS)}
    taken, ids = {row["srs_id"] for row in _rows(package, _SYSTEMS)}, {}
    for row in _rows(staged, _SYSTEMS):
        if identity(row) not in known:
            free = max(*taken, _FIRST_CUSTOM_SYSTEM) + 1 if row["srs_id"] in taken else row["srs_id"]
            _insert(package, _SYSTEMS, [{"definition_12_063": "undefined", **row, "srs_id": free}])
            known[identity(row)] = free
            taken.add(free)
        ids[row["srs_id"]] = known[identity(row)]
    return ids


def _in_systems(row: _Row, shapes: Sequence[str], systems: Mapping[int, int]) -> _Row:
    """Each geometry repeats the id of its CRS, in its header."""
    for column in shapes:
        if blob := row.get(column):
            form = "<i" if blob[3] & 1 else ">i"
            (old,) = struct.unpack_from(form, blob, 4)
            row[column] = blob[:4] + struct.pack(form, systems.get(old, old)) + blob[8:]
    return row


def _save_default_style(package: sqlite3.Connection, layer: PackageLayer) -> None:
    if "layer_styles" not in _tables(package):
        package.execute(_STYLE_TABLE)
        entry = {"table_name": "layer_styles", "data_type": "attributes", "identifier": "layer_styles"}
        _insert(package, "gpkg_contents", [{**entry, "srs_id": 0}])
    package.execute(
        "DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = ?", [layer.name, _STYLE_NAME]
    )
    package.execute("UPDATE layer_styles SET useAsDefault = 0 WHERE f_table_name = ?", [layer.name])
    style = {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": layer.name,
        "f_geometry_column": "".join(_shape_columns(package, layer.name)),
        "styleName": _STYLE_NAME,
        "styleQML": layer.qml,
        "useAsDefault": 1,
    }
    _insert(package, "layer_styles", [style])


def _own_tables(package: sqlite3.Connection, name: str) -> list[str]:
    """A layer's table, and its spatial index if it has one."""
    indexes = {f"rtree_{name}_{column}" for column in _shape_columns(package, name)}
    return [name, *indexes.intersection(_tables(package))]


def _shape_columns(package: sqlite3.Connection, name: str) -> list[str]:
    rows = _rows(package, "gpkg_geometry_columns") if "gpkg_geometry_columns" in _tables(package) else ()
    return [row["column_name"] for row in rows if row["table_name"] == name]


def _registers(package: sqlite3.Connection) -> list[tuple[str, str]]:
    """The tables that describe layers, each with the column that names the layer."""
    return [
        (table, column)
        for table in _tables(package)
        if table.startswith("gpkg_")
        for column in _columns(package, table)
        if column in _OWNER_COLUMNS
    ]


def _tables(package: sqlite3.Connection) -> list[str]:
    return [name for (name,) in package.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]


def _columns(package: sqlite3.Connection, table: str) -> list[str]:
    return [name for (name,) in package.execute("SELECT name FROM pragma_table_info(?)", [table])]


def _rows(package: sqlite3.Connection, table: str) -> Iterator[_Row]:
    cursor = package.execute(f"SELECT * FROM {_quoted(table)}")  # nosec B608
    names = [column[0] for column in cursor.description]
    return (dict(zip(names, values)) for values in cursor)


def _insert(
    package: sqlite3.Connection, table: str, rows: Iterable[_Row], progress: Progress | None = None
) -> None:
    """What the table has no column for is left out."""
    columns = _columns(package, table)
    for row in rows:
        if progress is not None:
            progress.check()
        given = [column for column in columns if column in row]
        names, marks = ", ".join(map(_quoted, given)), ", ".join("?" * len(given))
        statement = f"INSERT INTO {_quoted(table)} ({names}) VALUES ({marks})"  # nosec B608
        package.execute(statement, [row[column] for column in given])


def _pragma(package: sqlite3.Connection, name: str) -> Any:
    return package.execute(f"PRAGMA {name}").fetchone()[0]


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
