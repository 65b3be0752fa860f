"""One band of a user's raster, read window by window."""

from __future__ import annotations

import math
import threading
from contextlib import nullcontext

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRectangle

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.gdal_calls import gdal_errors
from ..qgis_compat import crs_wkt, provider_of
from ..tables.units import LENGTH, squashed
from .map_grid import TILE, MapGrid, Window, clipped, shape_of, within
from .projections import Reprojection, crs_on_grid

UNDECLARED_NO_DATA = -9999
_ABSURD_MAGNITUDE = 1e30
# Virtual rasters share the files behind them, and the libraries of some formats serve one thread only.
_READING = threading.Lock()


class RasterSource:
    """Values with scale and offset applied, and NaN for no data. For one thread at a time.

    Pixel coordinates are (column, row), and whole numbers are the corners of cells.
    """

    def __init__(self, layer: QgsRasterLayer, band: int = 1) -> None:
        self.layer, self.band = layer, band
        self.name: str = layer.name()
        # The layer's CRS and NoData, not the file's: the user may have set them in QGIS.
        self.crs: QgsCoordinateReferenceSystem = layer.crs()
        self._dataset = _open(layer)
        self._band = self._dataset.GetRasterBand(band)
        provider = provider_of(layer)
        self._user_no_data = [(span.min(), span.max()) for span in provider.userNoDataValues(band)]
        flags = self._band.GetMaskFlags()
        self._mask = None if flags in (gdal.GMF_ALL_VALID, gdal.GMF_NODATA) else self._band.GetMaskBand()
        last = self._dataset.GetRasterBand(self._dataset.RasterCount)
        # GDAL takes an alpha band for the mask only where it holds whole numbers.
        if (
            self._mask is None
            and band != last.GetBand()
            and last.GetColorInterpretation() == gdal.GCI_AlphaBand
        ):
            self._mask = last
        self._no_data = self._band.GetNoDataValue() if provider.useSourceNoDataValue(band) else None
        self._scale, self._offset = self._band.GetScale() or 1.0, self._band.GetOffset() or 0.0
        narrow = self._band.DataType in (gdal.GDT_Byte, gdal.GDT_Int16, gdal.GDT_UInt16, gdal.GDT_Float32)
        self.dtype = np.float32 if narrow else np.float64
        self.shape: tuple[int, int] = self._dataset.RasterYSize, self._dataset.RasterXSize
        left, a, b, top, c, d = self._dataset.GetGeoTransform()
        if self._dataset.GetGeoTransform(can_return_null=True) is None:
            d = -1.0  # as QGIS draws it
        self.origin = np.array([left, top])
        self.axes = np.array([[a, c], [b, d]])  # the map's step for one column, and for one row
        self.tiles_read: Window = slice(0, 0), slice(0, 0)
        """Whole tiles that hold every cell that has been read."""
        self._reading = nullcontext() if self._dataset.GetDriver().ShortName == "GTiff" else _READING
        self._cached_row = 0
        self._reprojections: dict[str, Reprojection] = {}

    @classmethod
    def for_grid(
        cls, layer: QgsRasterLayer, map_grid: MapGrid, progress: Progress, band: int = 1
    ) -> RasterSource:
        source = cls(layer, band)
        source.crs = crs_on_grid(source.name, source.crs, source.extent, map_grid, progress)
        return source

    def twin(self) -> RasterSource:
        """The same band, opened again for another thread."""
        twin = RasterSource(self.layer, self.band)
        twin.crs = self.crs
        return twin

    @property
    def files(self) -> list[str]:
        return self._dataset.GetFileList() or []

    @property
    def extent(self) -> QgsRectangle:
        rows, columns = self.shape
        corners = self.points(np.array([[0, 0], [columns, 0], [0, rows], [columns, rows]]))
        return QgsRectangle(*corners.min(axis=0), *corners.max(axis=0))

    @property
    def is_picture(self) -> bool:
        """Whether the band holds colours, and no measurement."""
        meaning, bands = self._band.GetColorInterpretation(), self._dataset.RasterCount
        is_bytes = self._band.DataType == gdal.GDT_Byte
        is_colour = meaning in (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand)
        return is_colour or (is_bytes and (bands > 2 or meaning == gdal.GCI_PaletteIndex))

    @property
    def is_bytes(self) -> bool:
        return self._band.DataType == gdal.GDT_Byte and (self._scale, self._offset) == (1, 0)

    def height_unit(self) -> float | None:
        return height_unit(self._band)

    def points(self, pixels: np.ndarray) -> np.ndarray:
        """Pixel coordinates as points in the raster's own CRS."""
        return self.origin + pixels @ self.axes

    def pixels(self, points: np.ndarray, crs: QgsCoordinateReferenceSystem) -> np.ndarray:
        """The pixel coordinates of (n, 2) points in `crs`."""
        points = self.reprojection_from(crs)(points)
        if self.crs.isGeographic():
            # A raster may count longitudes from 0 to 360, or lie across the antimeridian.
            turns = np.round((points[:, 0] - self.extent.center().x()) / 360)
            points = np.column_stack([points[:, 0] - 360 * turns, points[:, 1]])
        return (points - self.origin) @ np.linalg.inv(self.axes)

    def reprojection_from(self, crs: QgsCoordinateReferenceSystem) -> Reprojection:
        key = crs_wkt(crs)
        if key not in self._reprojections:
            self._reprojections[key] = Reprojection(crs, self.crs)
        return self._reprojections[key]

    def read(self, window: Window) -> np.ndarray:
        """The cells of `window`, which may reach beyond the raster."""
        inside = clipped(window, self.shape)
        if inside == window:
            return self._read_inside(window)
        values = np.full(shape_of(window), np.nan, self.dtype)
        if 0 not in shape_of(inside):
            values[within(inside, window)] = self._read_inside(inside)
        return values

    def count_as_read(self, window: Window) -> None:
        rows, columns = (
            slice(
                int(min(span.start // TILE * TILE, known.start if known.stop else span.start)),
                int(max(-(-span.stop // TILE) * TILE, known.stop)),
            )
            for span, known in zip(window, self.tiles_read)
        )
        self.tiles_read = rows, columns

    def _read_inside(self, window: Window) -> np.ndarray:
        self.count_as_read(window)
        rows, columns = window
        area = int(columns.start), int(rows.start), *map(int, shape_of(window)[::-1])
        values: np.ndarray = np.empty(shape_of(window), self.dtype)
        with self._reading, gdal_errors(self.name):
            if rows.start != self._cached_row:
                # GDAL would otherwise keep a second copy of all that was read, up to 5% of memory.
                self._dataset.FlushCache()
                self._cached_row = rows.start
            self._band.ReadAsArray(*area, buf_obj=values)
            mask = None if self._mask is None else self._mask.ReadAsArray(*area)
        if mask is None and self._is_plain(values):
            return values
        absent = ~(np.abs(values) < _ABSURD_MAGNITUDE)
        if mask is not None:
            absent |= mask == 0
        if self._no_data is not None and abs(self._no_data) < _ABSURD_MAGNITUDE:
            absent |= values == self.dtype(self._no_data)
        if (self._scale, self._offset) != (1, 0):
            values[absent] = 0
            filler = values == UNDECLARED_NO_DATA
            values = np.where(filler, values, values * self._scale + self._offset)
        for low, high in self._user_no_data:
            absent |= (math.isnan(low) | (values >= low)) & (math.isnan(high) | (values <= high))
        values[absent] = np.nan
        return values

    def _is_plain(self, values: np.ndarray) -> bool:
        """Whether the range of the values shows that they stand as they are."""
        if self._user_no_data or (self._scale, self._offset) != (1, 0) or not values.size:
            return False
        low, high = values.min(), values.max()
        no_data = self._no_data
        if no_data is not None and abs(no_data) < _ABSURD_MAGNITUDE and low <= self.dtype(no_data) <= high:
            return False
        return bool(low > -_ABSURD_MAGNITUDE / 2 and high < _ABSURD_MAGNITUDE / 2)


def height_unit(band: gdal.Band) -> float | None:
    """The metres in a unit of the band, if the band, its metadata or its vertical CRS says."""
    dataset = band.GetDataset()
    notes = {key.lower(): value for each in (dataset, band) for key, value in each.GetMetadata().items()}
    for stated in (band.GetUnitType(), *map(notes.get, ("units", "unit", "unittype", "zunits", "z_units"))):
        if size := LENGTH.size(squashed(stated or "")):
            return size
    reference = dataset.GetSpatialRef()
    return reference.GetTargetLinearUnits("VERT_CS") if reference and reference.IsCompound() else None


def _open(layer: QgsRasterLayer) -> gdal.Dataset:
    if not layer.isValid() or layer.providerType() != "gdal":
        raise InputError(
            tr(
                "The raster '{name}' is missing, or is not a file of values. Repair its data source, "
                "or export it as a GeoTIFF and use that.",
                name=layer.name(),
            )
        )
    path, *suffixes = layer.source().split("|")
    options = [suffix[len("option:") :] for suffix in suffixes if suffix.startswith("option:")]
    with gdal_errors(layer.name()):
        dataset = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=options)
        if dataset and dataset.GetGCPCount() and dataset.GetGeoTransform(can_return_null=True) is None:
            dataset = gdal.Warp("", dataset, format="VRT", dstAlpha=True)
    return dataset
