"""Arrays of coordinates as OGR features."""

from __future__ import annotations

import struct
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from osgeo import ogr

_TYPES = {str: ogr.OFTString, float: ogr.OFTReal, int: ogr.OFTInteger}


def new_layer(source: Any, name: str, kind: int, fields: Mapping[str, type]) -> Any:
    layer = source.CreateLayer(name, None, kind)
    for field, type_ in fields.items():
        layer.CreateField(ogr.FieldDefn(field, _TYPES[type_]))
    return layer


def add_feature(layer: Any, shape: np.ndarray, values: Sequence[Any], style: str = "") -> None:
    """`shape` is a point, or the rows of a line, with or without heights. `values` fill the first fields."""
    kind = 1000 * (shape.shape[-1] == 3) + shape.ndim
    head = struct.pack("<BI", 1, kind) + (struct.pack("<I", len(shape)) if shape.ndim == 2 else b"")
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkb(head + shape.astype("<f8").tobytes()))
    for index, value in enumerate(values):
        feature.SetField(index, value if isinstance(value, str) else float(value))
    if style:
        feature.SetStyleString(style)
    layer.CreateFeature(feature)
