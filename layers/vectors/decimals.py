"""How many decimals an attribute table shows. The values themselves stay whole."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from .records import Records

_LIMIT = 1e18


def decimals_for(values: np.ndarray) -> int:
    """About five digits of the greatest value, and two of the least if two decimals show them."""
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    if not sizes.size:
        return 0
    greatest, least = (math.floor(math.log10(size)) for size in (sizes.max(), sizes.min()))
    most = max(min(4 - greatest, max(3, 3 - greatest)), min(1 - least, 2), 0)
    return next((fewer for fewer in range(most) if (sizes.round(fewer) == sizes.round(most)).all()), most)


def show_rounded(layer: QgsVectorLayer, records: Records) -> None:
    """`layer` has the fields of `records`."""
    for index, kind in enumerate(records.fields.values()):
        if kind is float:
            shown = decimals_for(np.array([values[index] for _, values in records.rows], dtype=float))
            settings = {
                "Precision": shown,
                "Min": -_LIMIT,
                "Max": _LIMIT,
                "AllowNull": True,
                "Style": "SpinBox",
            }
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", settings))
