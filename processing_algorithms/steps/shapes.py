"""An input that may be a layer or a plain table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.progress import Progress
from ...layers.epanet.input import shapes_of
from ...layers.rasters.projections import true_metre_crs
from ...layers.tables import Column, Row
from ..framework import Inputs


def metric_crs(inputs: Inputs, kinds: Mapping[str, str], progress: Progress) -> QgsCoordinateReferenceSystem:
    """True metres for the first of these inputs that is a layer with a CRS; invalid if none is."""
    for layer in map(inputs.spatial_layer, kinds, kinds.values()):
        if layer is not None and layer.crs().isValid() and layer.featureCount():
            margin = 0.001 if layer.crs().isGeographic() else 100
            return true_metre_crs(layer.crs(), layer.extent().buffered(margin), layer.name(), progress)
    return QgsCoordinateReferenceSystem()


def shaped_rows(
    inputs: Inputs,
    name: str,
    kind: str,
    columns: Sequence[Column],
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> list[tuple[Row, np.ndarray]]:
    """Each row with its vertices in `crs`, or with one point of NaN."""
    if (layer := inputs.spatial_layer(name, kind)) is not None:
        return list(shapes_of(layer, columns, inputs.meanings.of_table(name), crs, crs, progress))
    return [(row, np.full((1, 2), np.nan)) for row in inputs.required_table(name, columns).rows]
